import { pressureAfter } from './gasTank'
import { shareTaken, shareWithSupport, waterOilRatio } from './oilTank'

/** The producers of one group that draw on one tank. Volumes are standard m³ of the tank's main fluid. */
export interface Stream {
  /** Of each well, less what failures cost. */
  ratePerDay: number
  /** The share of the time for which the wells and the plant run. */
  uptime: number
  /** By step of time. A well that also draws on other tanks counts in part. */
  wellDays: number[]
  /** The step from which compressors lower the pressure that the wells flow against. */
  compressedFrom: number
  /** In the step at hand: first what the wells could give, and then what the limits leave of it. */
  volume: number
}

/** A reservoir, or the part of one that some wells share, as it empties step by step. */
export interface Tank {
  readonly streams: Stream[]
  /** What comes with a cubic metre of the main fluid. The water and the injection are those of the step at hand. */
  readonly oilPerUnit: number
  readonly gasPerUnit: number
  waterPerUnit: number
  injectedPerUnit: number
  /** Sets each stream's volume to its potential. */
  offer(step: number): void
  /** Takes the streams' volumes out. */
  give(): void
}

const volumeOf = (streams: Stream[]): number => {
  let total = 0
  for (const { volume } of streams) total += volume
  return total
}

export interface OilTankInputs {
  reserves: number
  exponent: number
  gasOilRatio: number
  volumeFactor: number
  /** Where water must be injected. Injectors are counted by the producers that they can support. */
  flood: { withoutInjection: number; supportedDays: number[]; plannedSupport: number } | null
  hasAquifer: boolean
}

export class OilTank implements Tank {
  readonly oilPerUnit = 1
  readonly gasPerUnit: number
  waterPerUnit = 0
  injectedPerUnit = 0
  readonly streams: Stream[]
  private readonly inputs: OilTankInputs
  private produced = 0
  private lastVolume = 0
  private support = 0

  constructor(inputs: OilTankInputs, streams: Stream[]) {
    this.inputs = inputs
    this.streams = streams
    this.gasPerUnit = inputs.gasOilRatio
  }

  offer(step: number): void {
    const { flood, exponent, hasAquifer, volumeFactor } = this.inputs
    let wellDays = 0
    for (const stream of this.streams) {
      wellDays += stream.wellDays[step]
      stream.volume = stream.ratePerDay * stream.uptime * stream.wellDays[step]
    }
    const atFirstRate = volumeOf(this.streams)
    if (atFirstRate === 0) return
    // An injector that comes ahead of its producers sweeps no more than it will later, and a producer that comes ahead
    // of its injector does not undo the sweep.
    const present = flood ? Math.min(1, flood.plannedSupport, flood.supportedDays[step] / wellDays) : 0
    const support = Math.max(this.support, present)
    this.support = support
    const reserves = this.inputs.reserves * (flood ? shareWithSupport(support, flood.withoutInjection) : 1)
    const potential = reserves * shareTaken(1 - this.produced / reserves, atFirstRate / reserves, exponent)
    for (const stream of this.streams) stream.volume *= potential / atFirstRate
    // The water is that of the step's middle. It is judged from the last step, so that idle potential brings none.
    const halfway = (this.produced + Math.min((reserves - this.produced) / 4, this.lastVolume) / 2) / reserves
    this.waterPerUnit = (hasAquifer ? 1 : support) * waterOilRatio(Math.min(1, halfway))
    this.injectedPerUnit = support * (volumeFactor + this.waterPerUnit)
  }

  give(): void {
    this.lastVolume = volumeOf(this.streams)
    this.produced += this.lastVolume
  }
}

export interface GasTankInputs {
  gasInPlace: number
  condensatePerGas: number
  exponent: number
  /** From `depletionCurve`. */
  pressures: readonly number[]
  /** The share of the gas that is out when the wells die: without compression, and with it. */
  naturalRecovery: number
  compressedRecovery: number
}

export class GasTank implements Tank {
  readonly oilPerUnit: number
  readonly gasPerUnit = 1
  waterPerUnit = 0
  injectedPerUnit = 0
  readonly streams: Stream[]
  private readonly inputs: GasTankInputs
  private shareOut = 0

  constructor(inputs: GasTankInputs, streams: Stream[]) {
    this.inputs = inputs
    this.streams = streams
    this.oilPerUnit = inputs.condensatePerGas
  }

  private lastShare(stream: Stream, step: number): number {
    return step >= stream.compressedFrom ? this.inputs.compressedRecovery : this.inputs.naturalRecovery
  }

  offer(step: number): void {
    const { pressures, exponent, gasInPlace, naturalRecovery } = this.inputs
    const firstDrive = pressures[0] ** 2 - pressureAfter(pressures, naturalRecovery) ** 2
    const squared = pressureAfter(pressures, this.shareOut) ** 2
    for (const stream of this.streams) {
      const drive = Math.max(0, squared - pressureAfter(pressures, this.lastShare(stream, step)) ** 2)
      stream.volume = stream.ratePerDay * stream.uptime * stream.wellDays[step] * (drive / firstDrive) ** exponent
    }
    // Within a step the rate falls with the gas that is left to give, so no number of wells can overdraw the tank.
    const atThisRate = volumeOf(this.streams)
    for (const stream of this.streams) {
      const effort = atThisRate / (gasInPlace * (this.lastShare(stream, step) - this.shareOut))
      stream.volume = effort > 0 ? (stream.volume * -Math.expm1(-effort)) / effort : 0
    }
  }

  give(): void {
    this.shareOut += volumeOf(this.streams) / this.inputs.gasInPlace
  }
}
