import type { Drive, ReserveCase, Reservoir } from '../study/reservoir'

export type ReservoirProperty = Exclude<
  keyof Reservoir,
  'id' | 'name' | 'fluid' | 'drive' | 'recoverable' | 'inPlace' | 'place' | 'outline'
>

/** A reservoir with a typical value wherever it had none. */
export interface FilledReservoir
  extends Pick<Reservoir, 'id' | 'name' | 'fluid' | 'place' | 'outline'>,
    Record<ReservoirProperty, number> {
  drive: Drive
  recoverable: Record<ReserveCase, number>
  inPlace: Record<ReserveCase, number>
  /** Reservoir m³ for a standard m³ of oil. */
  volumeFactor: number
  /** A gas reservoir's pressure as it empties. */
  pressures: number[]
  /** Why each value that was left empty is what it is, by its path within the reservoir. */
  assumed: Record<string, string>
}

/** The path of a number within a reservoir. */
export type ReservoirPath = ReservoirProperty | `${'recoverable' | 'inPlace'}.${ReserveCase}`

/** A scenario's NPV against the number of producers on its reservoirs. */
export interface WellCounts {
  scenarioId: string
  planned: number
  best: number
  /** The NPV is null where the scenario cannot work with so many. */
  points: { producers: number; npv: number | null }[]
}
