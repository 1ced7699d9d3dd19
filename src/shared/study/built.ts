import type { FacilityKind } from './layout'
import type { CostItem, Facility, Rig, Scenario } from './scenario'
import type { WellGroup } from './wells'

// A scenario as it would be built: every size, date and cost is there, typed or estimated. It is plain JSON, and the
// schedule, production and cash flow read nothing else of the scenario.

type Filled<Entry, Keys extends keyof Entry> = Omit<Entry, Keys> & { [Key in Keys]: NonNullable<Entry[Key]> }

/** The ids of the cost items that an estimate adds start with the first of these, or are the second. */
export const ESTIMATED_ITEM = 'estimated-'
export const REBUILDING_ITEM = 'host-rebuilding'

export interface BuiltCost extends CostItem {
  /** It is spent in this year, and not by its facility's phasing. */
  year?: number
}

/** The share of a year's oil that tankers can lift. */
export interface Lifted {
  planned: number
  /** In each winter of the record. */
  byWinter: number[]
  /** At each whole standard deviation, from a mild winter through the planned one, in the middle, to a hard one. */
  bySeverity: number[]
}

/** What the layout allows through a facility, beside its own capacity. Rates are standard m³ a day. */
export interface Throughput {
  oilPerDay?: number
  liquidPerDay?: number
  gasPerDay?: number
  /** Oil equivalent, by year, held before the first and after the last. */
  spareCapacity?: { firstYear: number; values: number[] }
  lifted?: Lifted
  /** Of the pumps, compressors and heating of its lines, at full rate. */
  power?: number
}

export interface BuiltFacility
  extends Filled<Facility, 'wellSlots' | 'readyDate' | 'phasing' | 'fixedOpex' | 'abandonment'> {
  costs: BuiltCost[]
  throughput?: Throughput
  /** The day on which building starts, where an estimated phasing begins with a part of a year. */
  buildsFrom?: number
}
export type BuiltWells = Filled<WellGroup, 'cost'>
export type BuiltRig = Filled<Rig, 'availableFrom' | 'daysPerWell' | 'dayRate' | 'mobilisation'>

/** The part of a reservoir that these drilling centres reach, and no others. */
export interface DrainedPart {
  reservoirId: string
  share: number
  facilityIds: string[]
}

export interface BuiltScenario extends Omit<Scenario, 'facilities' | 'wells' | 'rigs'> {
  facilities: BuiltFacility[]
  wells: BuiltWells[]
  rigs: BuiltRig[]
  /** A reservoir that has no parts here is within reach of all its wells. */
  drainage?: DrainedPart[]
  /** For the trials: the scatter of ln(cost), the kind that costs most, and the wells and rigs whose costs are estimated. */
  estimated?: { scatter: number; mainKind: FacilityKind | null; wellIds: string[]; rigIds: string[] }
}
