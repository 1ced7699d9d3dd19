import type { PlanePoint } from './layout'

/** A square of the field's plane, which reaches `radius` metres to each side of its middle. */
export interface MapWindow extends PlanePoint {
  radius: number
}

/** Metres east and north of the field's centre. */
export type EastNorth = [east: number, north: number]

export interface GraticuleLine {
  kind: 'parallel' | 'meridian'
  label: string
  points: EastNorth[]
}

/** The earth behind a map. */
export interface Backdrop {
  /** Land is whatever an odd number of these rings surround. */
  land: EastNorth[][]
  graticule: GraticuleLine[]
}

/** A place that is probably not the one that was meant. */
export interface PlaceDoubt {
  /** Null for what all scenarios share. */
  scenarioId: string | null
  /** Of the input that holds the place. */
  path: string
  message: string
}
