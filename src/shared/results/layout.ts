import type { Figure } from '../figure'
import type { IceClass } from '../study/iceClasses'
import type { FacilityKind } from '../study/layout'
import type { Coordinates } from '../study/place'
import type { Fluid } from '../study/reservoir'
import type { LineDuty, LineService, LineSize, ProfilePoint } from './lines'

/** Metres from the field's centre, on a plane that keeps each distance and bearing from there true. */
export interface PlanePoint {
  east: number
  north: number
}

export interface Spot extends PlanePoint {
  /** Null where the study has none to give it. */
  coordinates: Coordinates | null
}

export interface PlacedFacility extends Spot {
  id: string
  name: string
  kind: FacilityKind
  /** One that is not stands at the centre. */
  isPlaced: boolean
  waterDepth: number | null
  /** Of its wells, in m. Null where it has none. */
  reach: number | null
  /** Why it cannot stand here, or null. */
  obstacle: string | null
}

export interface PlacedReservoir extends Spot {
  id: string
  name: string
  fluid: Fluid
  /** Of a circle of its area, which stands for it where it has no outline. */
  radius: number
  outline: PlanePoint[] | null
}

/** One of the field's hosts or landfalls. */
export interface Landmark extends Spot {
  id: string
  name: string
  kind: 'host' | 'landfall'
}

/** What all scenarios share. */
export interface FieldPlan {
  centre: Coordinates | null
  reservoirs: PlacedReservoir[]
  landmarks: Landmark[]
}

export interface LaidLine {
  id: string
  name: string
  service: LineService
  /** Facilities, in the direction of flow. */
  fromId: string
  toId: string
  /** The facility whose inputs describe it and that pays for it: the upstream one, or the one that it injects at. */
  ownerId: string
  /** The owner's input that holds its typed length and bore. An injection line follows the length of `line`. */
  input: 'line' | 'gasLine'
  /** A line that runs through a facility of no kind is priced by that one's typed costs, and not again. */
  isPricedByHand: boolean
  duty: LineDuty
  size: LineSize
}

export interface TankerExport {
  facilityId: string
  /** In m³, and m³ a day. */
  storage: number
  cargo: number
  oilPerDay: number
  /** One way, in m. */
  distance: number
  iceClass: IceClass
  tankers: number
  icebreakers: number
  /** Of the planned year's oil at the full rate. */
  lostShare: number
}

/** Facilities of no kind are left out. */
export interface Layout extends FieldPlan {
  facilities: PlacedFacility[]
  lines: LaidLine[]
  exports: TankerExport[]
  /** By reservoir: the share within reach of a producer. */
  reached: Record<string, number>
}

export type LineFigure =
  'length' | 'bore' | 'wall' | 'inletPressure' | 'arrivalTemperature' | 'power' | 'trenchDepth' | 'capacity'

export interface LineResult extends LaidLine {
  figures: Record<LineFigure, Figure>
  profile: ProfilePoint[]
}

/** By month, from August. */
export interface ExportYear {
  name: string
  iceThickness: number[]
  /** Null where no ship gets through. */
  roundTripDays: (number | null)[]
  /** At the month's end. */
  stored: number[]
  lost: number[]
}

export type ExportFigure =
  'storage' | 'roundTrip' | 'iceClass' | 'tankers' | 'icebreakers' | 'lost' | 'lostInHardWinter'

export interface ExportResult extends TankerExport {
  figures: Record<ExportFigure, Figure>
  planned: ExportYear
  hard: ExportYear
}

/** A layout with what only a reader needs. */
export interface LayoutResult extends Layout {
  lines: LineResult[]
  exports: ExportResult[]
  reachedFigures: Record<string, Figure>
}
