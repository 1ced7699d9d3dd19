import { dot, levelAxes, type Vector } from '@shared/geometry/vector'
import { GRAVITY } from '../constants'
import type { Random } from '../reliability/random'
import type { Harmonic } from '../waves/spectrum'

const MOST_TERMS = 160
const SERIES_TOLERANCE = 2e-3

export interface Waves {
  harmonics: Harmonic[]
  /** Radians from x toward y. */
  heading: number
  current: Vector
  /** The waves grow from calm over this time. */
  rampTime: number
}

/** The water at a point. Horizontal parts are along the waves. */
export interface Water {
  /** Pressure over ρg. */
  head: number
  /** Under the surface; negative in the air. */
  depth: number
  u: number
  w: number
  du: number
  dw: number
}

/**
 * Long-crested linear waves in deep water, carried by a uniform current. Pressure and velocity are analytic functions
 * of z + is, so one short power series about the ice stands for the sum over all harmonics at every point of its mesh.
 */
export class Sea {
  readonly waves: Waves
  readonly direction: Vector
  readonly phases: Float64Array
  private readonly cosines: Float64Array
  private readonly sines: Float64Array
  /** Four numbers a term: the complex coefficients of pressure head and of velocity. */
  private readonly series = new Float64Array(4 * MOST_TERMS)
  private terms = 0
  private centreAlong = 0
  private centreLevel = 0

  constructor(waves: Waves, random: Random) {
    this.waves = waves
    this.direction = levelAxes(waves.heading)[0]
    this.phases = Float64Array.from(waves.harmonics, () => 2 * Math.PI * random.uniform())
    this.cosines = new Float64Array(this.phases.length)
    this.sines = new Float64Array(this.phases.length)
  }

  ramp(time: number): number {
    return time >= this.waves.rampTime ? 1 : 0.5 - 0.5 * Math.cos((Math.PI * time) / this.waves.rampTime)
  }

  elevation(point: Vector, time: number): number {
    const { harmonics, current } = this.waves
    const distance = dot(point, this.direction) - dot(current, this.direction) * time
    const ramp = this.ramp(time)
    let total = 0
    for (let i = 0; i < harmonics.length; i++) {
      const { amplitude, frequency, wavenumber } = harmonics[i]
      const phase = wavenumber * distance - frequency * time + this.phases[i]
      this.cosines[i] = ramp * amplitude * Math.cos(phase)
      this.sines[i] = ramp * amplitude * Math.sin(phase)
      total += this.cosines[i]
    }
    return total
  }

  /** Readies `sample` for the points within a radius of a centre, and for the surface above them. */
  focus(centre: Vector, radius: number, time: number, isStretched: boolean): void {
    const { series, cosines, sines } = this
    const { harmonics } = this.waves
    const surface = this.elevation(centre, time)
    const deepest = Math.max(0, (isStretched ? surface : 0) - centre[2]) + radius
    const reach = Math.hypot(radius, deepest / 2)
    this.centreAlong = dot(centre, this.direction)
    this.centreLevel = -deepest / 2
    this.terms = termsFor((harmonics.at(-1)?.wavenumber ?? 0) * reach)
    const end = 4 * this.terms
    series.fill(0, 0, end)
    for (let i = 0; i < harmonics.length; i++) {
      const { frequency, wavenumber } = harmonics[i]
      const decay = Math.exp(wavenumber * this.centreLevel)
      let re = decay * cosines[i]
      let im = decay * sines[i]
      for (let at = 0; at < end; at += 4) {
        series[at] += re
        series[at + 1] += im
        series[at + 2] += frequency * re
        series[at + 3] += frequency * im
        re *= wavenumber
        im *= wavenumber
      }
    }
    for (let term = 1, factorial = 1; term < this.terms; factorial *= ++term)
      for (let at = 4 * term; at < 4 * term + 4; at++) series[at] /= factorial
  }

  /**
   * With Wheeler's stretching the pressure is zero on the moving surface, and the acceleration is its gradient.
   * Above the surface the pressure runs on linearly, so that a cut through a mesh edge finds it there.
   */
  sample(distance: number, z: number, isStretched: boolean, water: Water): void {
    const { series } = this
    const y = distance - this.centreAlong
    const last = 4 * (this.terms - 1)
    let surface = 0
    let slope = 0
    if (isStretched) {
      const x = -this.centreLevel
      let im = 0
      let slopeRe = 0
      for (let at = last; at >= 0; at -= 4) {
        const nextSlopeRe = slopeRe * x + slope * y + surface
        slope = slope * x - slopeRe * y - im
        slopeRe = nextSlopeRe
        const next = surface * x - im * y + series[at]
        im = surface * y + im * x + series[at + 1]
        surface = next
      }
    }
    const depth = surface - z
    const x = Math.min(0, -depth) - this.centreLevel
    let re = 0
    let im = 0
    let gradientRe = 0
    let gradientIm = 0
    let u = 0
    let w = 0
    for (let at = last; at >= 0; at -= 4) {
      const nextGradient = gradientRe * x - gradientIm * y + re
      gradientIm = gradientRe * y + gradientIm * x + im
      gradientRe = nextGradient
      const next = re * x - im * y + series[at]
      im = re * y + im * x + series[at + 1]
      re = next
      const nextU = u * x - w * y + series[at + 2]
      w = u * y + w * x + series[at + 3]
      u = nextU
    }
    water.head = re - z + gradientRe * Math.max(0, -depth)
    water.depth = depth
    water.u = u
    water.w = w
    water.du = GRAVITY * (gradientIm + gradientRe * slope)
    water.dw = -GRAVITY * gradientRe
  }
}

/** How many terms the series of e^x needs. */
function termsFor(x: number): number {
  let terms = 1
  for (let size = x; terms < MOST_TERMS && (terms < 4 || size > SERIES_TOLERANCE); size *= x / terms) terms++
  return terms
}
