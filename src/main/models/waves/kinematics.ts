import { GRAVITY } from '../constants'

export interface WaveSize {
  height: number
  period: number
  depth: number
}

/** Any of the theories, as harmonics of the phase θ = kx − ωt, the first harmonic first. */
export interface Wave extends WaveSize {
  wavenumber: number
  /** Amplitudes of the surface. */
  surface: number[]
  /** Amplitudes of the horizontal velocity at still-water level. */
  velocity: number[]
  /** Wheeler's stretching: the still-water values hold at the moving surface. */
  isStretched?: boolean
}

/** The linear dispersion relation, by Newton's method. */
export function linearWavenumber(period: number, depth: number): number {
  const deep = ((2 * Math.PI) / period) ** 2 * (depth / GRAVITY)
  let kd = deep / Math.sqrt(Math.tanh(deep))
  for (let iteration = 0; iteration < 6; iteration++) {
    const tanh = Math.tanh(kd)
    kd -= (kd * tanh - deep) / (tanh + kd * (1 - tanh * tanh))
  }
  return kd / depth
}

export const linearWavelength = (period: number, depth: number): number =>
  (2 * Math.PI) / linearWavenumber(period, depth)

export function airyWave({ height, period, depth }: WaveSize): Wave {
  const wavenumber = linearWavenumber(period, depth)
  return {
    height,
    period,
    depth,
    wavenumber,
    surface: [height / 2],
    velocity: [(Math.PI * height) / period / Math.tanh(wavenumber * depth)],
  }
}

export function elevationAt({ surface }: Wave, phase: number): number {
  const twiceCos = 2 * Math.cos(phase)
  let [previous, cos, total] = [1, twiceCos / 2, 0]
  for (let j = 0; j < surface.length; j++) {
    total += surface[j] * cos
    const next = twiceCos * cos - previous
    previous = cos
    cos = next
  }
  return total
}

/** Velocities and local accelerations: u along the wave, w upward. */
export interface Flow {
  u: number
  w: number
  du: number
  dw: number
}

export const stillFlow = (): Flow => ({ u: 0, w: 0, du: 0, dw: 0 })

/** Returns a function that fills in the flow at a phase and an elevation, with a 1/7-power current added. */
export function flowField(wave: Wave, surfaceCurrent = 0): (phase: number, elevation: number, flow: Flow) => Flow {
  const { wavenumber, depth } = wave
  const frequency = (2 * Math.PI) / wave.period
  // cosh(jk(z + d))/cosh(jkd) is written in decaying exponentials, which cannot overflow in deep water.
  const bottom = Math.exp(-2 * wavenumber * depth)
  const amplitudes = wave.velocity.map((amplitude, j) => amplitude / (1 + bottom ** (j + 1)))
  return (phase, elevation, flow) => {
    const z = wave.isStretched ? ((elevation + depth) * depth) / (depth + elevationAt(wave, phase)) - depth : elevation
    const rise = Math.exp(wavenumber * z)
    const fall = rise > 0 ? bottom / rise : 0
    const cos1 = Math.cos(phase)
    const sin1 = Math.sin(phase)
    let [up, down, cos, sin] = [rise, fall, cos1, sin1]
    let [u, w, du, dw] = [0, 0, 0, 0]
    for (let j = 1; j <= amplitudes.length; j++) {
      const along = amplitudes[j - 1] * (up + down)
      const across = amplitudes[j - 1] * (up - down)
      u += along * cos
      w += across * sin
      du += j * along * sin
      dw -= j * across * cos
      up *= rise
      down *= fall
      const next = cos * cos1 - sin * sin1
      sin = sin * cos1 + cos * sin1
      cos = next
    }
    flow.u = u + currentAt(surfaceCurrent, depth, elevation)
    flow.w = w
    flow.du = frequency * du
    flow.dw = frequency * dw
    return flow
  }
}

/** Above still water it keeps its surface value. */
export function currentAt(surfaceCurrent: number, depth: number, elevation: number): number {
  return surfaceCurrent === 0 || elevation >= 0
    ? surfaceCurrent
    : surfaceCurrent * Math.exp(Math.log(Math.max(0, 1 + elevation / depth)) / 7)
}
