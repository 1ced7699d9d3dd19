import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { dot, levelAxes, type Vector, vectorOf } from '@shared/geometry/vector'
import { type Layout, MODES } from '@shared/study/floatingRig'
import { radians } from '../constants'
import type { Harmonic } from '../waves/spectrum'
import type { Sea, Waves } from './sea'
import { type Response, SlenderRig } from './slenderRig'

type Rows = Layout['responses']

export interface RigPose {
  shift: Vector
  turn: Vector
  velocity: Vector
  spin: Vector
  acceleration: Vector
  spinRate: Vector
}

/** Each mode's rows by rising period. A mode without rows does not move. */
export function responseCurves(rows: Rows): Rows[] {
  if (rows.length === 0) throw new InputError("The rig's RAO table is empty.", 'responses')
  return keysOf(MODES).map((mode) => {
    const curve = rows.filter((row) => row.mode === mode).sort((a, b) => a.period - b.period)
    const twice = curve.find((row, i) => i > 0 && row.period === curve[i - 1].period)
    if (twice) throw new InputError(`The response table has ${mode} twice at ${twice.period} s.`, 'responses')
    return curve
  })
}

/** Linear in period, the phase by the shorter way round; beyond its ends a curve keeps its last value. */
function readCurve(curve: Rows, period: number): [amplitude: number, lead: number] {
  if (curve.length === 0) return [0, 0]
  const below = curve.findLast((row) => row.period <= period) ?? curve[0]
  const above = curve.find((row) => row.period > period) ?? below
  const share = above === below ? 0 : (period - below.period) / (above.period - below.period)
  const swing = ((above.phaseDeg - below.phaseDeg + 900) % 360) - 180
  return [below.amplitude + share * (above.amplitude - below.amplitude), radians(below.phaseDeg + share * swing)]
}

function tabulatedResponse(curves: Rows[], period: number): Response {
  const read = curves.map((curve) => readCurve(curve, period))
  const size = (mode: number): number => (mode < 3 ? read[mode][0] : radians(read[mode][0]))
  return [
    ...read.map(([, lead], mode) => size(mode) * Math.cos(lead)),
    ...read.map(([, lead], mode) => -size(mode) * Math.sin(lead)),
  ]
}

/** The rig's first-order motion in the same harmonics as move the ice. */
export class RigMotion {
  private readonly responses: Response[]
  private readonly frequencies: number[]

  constructor({ hull, responses }: Pick<Layout, 'hull' | 'responses'>, { harmonics, heading, current }: Waves) {
    const [direction] = levelAxes(heading)
    const met = ({ frequency, wavenumber }: Harmonic): number => frequency + wavenumber * dot(current, direction)
    this.frequencies = harmonics.map(met)
    if (hull.motion === 'slenderBody') {
      const rig = new SlenderRig(hull)
      // A wave that a current all but stops would move a rig without moorings without limit.
      this.responses = harmonics.map((wave) => rig.response(wave, direction, Math.max(met(wave), wave.frequency / 2)))
    } else if (hull.motion === 'table') {
      const curves = responseCurves(responses)
      this.responses = harmonics.map(({ frequency }) => tabulatedResponse(curves, (2 * Math.PI) / frequency))
    } else this.responses = []
  }

  poseAt(sea: Sea, time: number): RigPose {
    const motion = new Float64Array(18)
    const ramp = sea.ramp(time)
    for (let i = 0; i < this.responses.length; i++) {
      const response = this.responses[i]
      const phase = sea.phases[i] - this.frequencies[i] * time
      const cos = ramp * sea.waves.harmonics[i].amplitude * Math.cos(phase)
      const sin = ramp * sea.waves.harmonics[i].amplitude * Math.sin(phase)
      for (let mode = 0; mode < 6; mode++) {
        const moved = response[mode] * cos - response[6 + mode] * sin
        motion[mode] += moved
        motion[6 + mode] += this.frequencies[i] * (response[mode] * sin + response[6 + mode] * cos)
        motion[12 + mode] -= this.frequencies[i] * this.frequencies[i] * moved
      }
    }
    const [shift, turn, velocity, spin, acceleration, spinRate] = [0, 3, 6, 9, 12, 15].map((at) =>
      vectorOf((i) => motion[at + i]),
    )
    return { shift, turn, velocity, spin, acceleration, spinRate }
  }
}
