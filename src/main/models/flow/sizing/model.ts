import { InputError, type Warning } from '@shared/errors'
import { choice, keysOf, nonNegative, quantity, toggle } from '@shared/fields'
import { formatQuantity } from '@shared/format'
import { LINE_SERVICES, type LineDuty, type LineSize } from '@shared/results/lines'
import { apiGravityInput } from '../../fluids/blackOil'
import { gasGravityInput } from '../../fluids/gas'
import { defineModel, output, outside, warningsOf } from '../../model'
import { SMALL_PIPE } from '../beggsBrill'
import { LARGEST_FITTED_DEPRESSION } from '../hydrates'
import { lengthInput } from '../inputs'
import { capacityOf, depressionFor, sizeLine } from './sizeLine'

export const TYPICAL_WAX_TEMPERATURE = 25
/** Lighter oils than this flow cold without help. */
const HEAVY_OIL = 18

/** Where a sized line takes its methods outside their range. */
export function lineCautions(duty: LineDuty, size: LineSize): Warning[] {
  const { service, gasGravity } = duty
  const { hydrateTemperature, arrivalTemperature } = size
  return warningsOf([
    duty.gasPerDay > 0 && duty.oilPerDay + duty.waterPerDay > 0 && SMALL_PIPE,
    duty.gasPerDay > 0 && outside("The gravity of a line's gas", gasGravity, [0.55, 0.9]),
    size.protection === 'glycol' &&
      hydrateTemperature !== null &&
      depressionFor(duty, hydrateTemperature, arrivalTemperature) > LARGEST_FITTED_DEPRESSION && {
        code: 'outside-range',
        message: `The glycol must lower the hydrate temperature by more than the ${LARGEST_FITTED_DEPRESSION} K for which Hammerschmidt's equation holds, so its dose is rough.`,
      },
    service === 'oilExport' &&
      arrivalTemperature < duty.waxTemperature && {
        code: 'wax',
        message: `Exported oil cools below its wax temperature of ${formatQuantity(duty.waxTemperature, '°C')}, so its line must be pigged. Gelling after a stop is not checked.`,
      },
    duty.oilPerDay > 0 &&
      duty.apiGravity < HEAVY_OIL && {
        code: 'heavy-oil',
        message: `The viscosity of an oil heavier than ${HEAVY_OIL} °API is little more than a guess, and so is the bore of its line.`,
      },
  ])
}

const CARRIES: Record<LineDuty['service'], ('oilPerDay' | 'gasPerDay' | 'waterPerDay')[]> = {
  oilStream: ['oilPerDay', 'gasPerDay', 'waterPerDay'],
  gasStream: ['gasPerDay', 'oilPerDay', 'waterPerDay'],
  oilExport: ['oilPerDay'],
  gasExport: ['gasPerDay', 'oilPerDay'],
  waterInjection: ['waterPerDay'],
  gasInjection: ['gasPerDay'],
}

function checkRates(duty: LineDuty): void {
  const carried = CARRIES[duty.service]
  const what = (key: string): string => key.replace('PerDay', '')
  const service = LINE_SERVICES[duty.service].toLowerCase()
  if (duty[carried[0]] < 1e-3)
    throw new InputError(`A line for ${service} needs a rate of ${what(carried[0])}.`, carried[0])
  const stray = CARRIES.oilStream.find((key) => duty[key] > 0 && !carried.includes(key))
  if (stray) throw new InputError(`A line for ${service} carries no ${what(stray)}.`, stray)
}

const pressure = (label: string) => quantity(label, 'Pa', { min: 1e5, max: 100e6 })

export const lineSizing = defineModel({
  id: 'flow.lineSizing',
  title: 'Size of a line, and what keeps it flowing',
  source:
    "Beggs and Brill's gradient for a black oil, with the viscosity of Beal and of Beggs and Robinson, a wall by DNV-ST-F101, and Towler and Mokhatab's hydrate curve. The standard bores, the limits on speed and boosting, the coatings and how far each reaches are our assumptions",
  range:
    'Steady flow over an even seabed, at one mean temperature for the pressure. An oil well stream reaches 80 km and a gas well stream 300 km, as assumed. Slugs, emulsions, cooling after a stop and restart are not computed.',
  formula: String.raw`\begin{aligned}D &= \min\left\{D_{\text{std}} : p_2 + \int_0^L\left|\tfrac{dp}{dx}\right|dx \le p_1,\ v \le 183/\sqrt\rho\right\}\\ T(L) &\ge \max(T_{\text{wax}},\ T_{\text{hyd}} + 3\ \text{K}) \text{ at half the rate, or else heating or glycol}\end{aligned}`,
  inputs: {
    service: choice('Service', keysOf(LINE_SERVICES)),
    length: lengthInput,
    inletDepth: nonNegative('Water depth at the inlet', 'm', 4000),
    outletDepth: nonNegative('Water depth at the outlet', 'm', 4000),
    hasInletRiser: toggle('The inlet is on a deck').default(false),
    hasOutletRiser: toggle('The outlet is on a deck').default(true),
    oilPerDay: nonNegative('Oil or condensate', 'Sm³/day', 1e6).default(0),
    gasPerDay: nonNegative('Gas', 'Sm³/day', 1e9).default(0),
    waterPerDay: nonNegative('Water', 'm³/day', 1e6).default(0),
    apiGravity: apiGravityInput.default(35),
    gasGravity: gasGravityInput.default(0.7),
    supplyPressure: pressure('Pressure at hand at the inlet'),
    deliveryPressure: pressure('Pressure needed at the outlet'),
    shutInPressure: nonNegative('Shut-in pressure', 'Pa', 200e6).default(0),
    inletTemperature: quantity('Inlet temperature', '°C', { min: -2, max: 200 }).default(60),
    seabedTemperature: quantity('Seabed temperature', '°C', { min: -2, max: 35 }).default(4),
    waxTemperature: quantity('Wax appearance temperature', '°C', { min: -2, max: 70 }).default(TYPICAL_WAX_TEMPERATURE),
    keelDepth: nonNegative('Keel depth', 'm', 500).default(0),
    gougeDepth: nonNegative('Gouge depth', 'm', 20).default(1),
    bore: quantity('Bore, if it is given', 'm', { min: 0.02, max: 1.5 }).nullable().default(null),
  },
  outputs: {
    bore: output('Bore', 'm', 'D'),
    count: output('Lines side by side'),
    wall: output('Wall', 'm'),
    steelMass: output('Steel', 'kg'),
    inletPressure: output('Inlet pressure', 'Pa'),
    designPressure: output('Design pressure', 'Pa'),
    carriedShare: output('Share of the rate that gets through', 'fraction'),
    capacity: output('The most it carries, as a share of the rate', 'fraction'),
    protection: output('Against hydrates and wax'),
    uValue: output('U-value, on the bore', 'W/m²K'),
    arrivalTemperature: output('Arrival temperature', '°C'),
    hydrateTemperature: output('Hydrate temperature at the inlet', '°C'),
    glycolRate: output('Lean glycol', 'kg/s'),
    heatingPower: output('Heating in flow', 'W'),
    installedHeating: output('Heating installed', 'W'),
    machine: output('Pump or compressor'),
    machinePower: output('Its shaft power', 'W'),
    fuelPerDay: output('Fuel gas', 'Sm³/day'),
    buriedLength: output('Buried length', 'm'),
    trenchDepth: output('Trench depth', 'm'),
  },
  compute(duty) {
    checkRates(duty)
    const size = sizeLine(duty)
    const { reason, ...sizes } = size
    if (reason !== null) throw new InputError(`The line cannot work: ${reason}.`, 'length')
    return { ...sizes, capacity: capacityOf(duty, size) }
  },
  cautions: (duty, sizes) => [
    ...lineCautions(duty, { ...sizes, reason: null }),
    sizes.carriedShare < 1 && {
      code: 'holds-back',
      message: `The line carries only ${formatQuantity(sizes.carriedShare, 'fraction')} of the rate.`,
    },
  ],
})
