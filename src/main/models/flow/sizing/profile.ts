import type { LineDuty, LineSize, ProfilePoint } from '@shared/results/lines'
import { hydrateFormsAt } from '../hydrates'
import { temperatureAt } from './heat'
import { pressureBefore, seabedOutletPressure } from './hydraulics'
import { isWellStream } from './rules'
import { depressionFor, leastTemperature } from './sizeLine'
import { Stream } from './stream'

const PIECES = 24

/** From the inlet to the outlet. A line too long to heat is shown unheated, and one that nothing gets through has none. */
export function profileOf(duty: LineDuty, size: LineSize): ProfilePoint[] {
  const { length, inletDepth, outletDepth } = duty
  const { bore, count, wall, protection, hydrateTemperature, inletPressure } = size
  const stream = new Stream(duty)
  const carried = size.carriedShare || 1
  const rise = inletDepth - outletDepth
  const run = Math.max(length, Math.abs(rise))
  const marched = [seabedOutletPressure(stream, bore, carried / count)]
  for (let piece = 0; piece < PIECES; piece++)
    marched.unshift(pressureBefore(stream, bore, carried / count, marched[0], run / PIECES, rise / PIECES, 1))
  const foot = marched[PIECES]
  const hasDrop = duty.hasInletRiser && inletDepth > 0 && !isWellStream(duty.service)
  if (!hasDrop && size.carriedShare === 0 && marched[0] > 2 * inletPressure) return []
  // These finer steps end a percent or so from the sizing's, and are brought to its inlet pressure.
  const misfit = hasDrop ? 0 : inletPressure - marched[0]

  const pipe = { stream, bore, count, wall, carried, pressureLoss: Math.max(0, inletPressure - foot) }
  const works = size.reason === null
  const floor = works && protection === 'heated' ? leastTemperature(duty, hydrateTemperature) : -Infinity
  const depression =
    protection === 'glycol' && hydrateTemperature !== null
      ? depressionFor(duty, hydrateTemperature, size.arrivalTemperature)
      : 0
  const pointAt = (distance: number, pressure: number): ProfilePoint => {
    const hydrate = hydrateTemperature === null ? null : hydrateFormsAt(pressure, duty.gasGravity)
    return {
      distance,
      pressure,
      temperature: Math.max(floor, temperatureAt(pipe, size.uValue * Math.PI * bore, distance)),
      hydrateTemperature: hydrate,
      inhibitedTemperature: hydrate === null || depression === 0 ? null : hydrate - depression,
    }
  }
  return [
    ...(hasDrop ? [pointAt(0, inletPressure)] : []),
    ...marched.map((pressure, i) => pointAt((length * i) / PIECES, pressure + misfit * (1 - i / PIECES))),
    ...(foot === duty.deliveryPressure ? [] : [pointAt(length, duty.deliveryPressure)]),
  ]
}
