import { z } from 'zod'
import {
  calendarDate,
  choice,
  count,
  fraction,
  identifier,
  keysOf,
  name,
  nonNegative,
  numbers,
  positive,
  prose,
  quantity,
  toggle,
} from '../fields'
import { formatQuantity } from '../format'
import { money, optionalMoney, yearlySeries } from './economics'
import { facilityOperations } from './operations'
import { wellGroupSchema } from './wells'

export const FACILITY_COST_LINES = {
  topside: 'Topside',
  substructure: 'Substructure',
  subsea: 'Subsea',
  pipeline: 'Pipeline',
  tankers: 'Tankers',
  installation: 'Installation',
  protection: 'Ice protection',
  other: 'Other',
}
export const CAPEX_LINES = { ...FACILITY_COST_LINES, wells: 'Wells', rigHire: 'Rig hire', contingency: 'Contingency' }
export type CapexLine = keyof typeof CAPEX_LINES

export const COST_BASES = { each: 'item', km: 'km', template: 'template' }
export const RIG_KINDS = {
  platform: 'Platform rig',
  arcticJackUp: 'Arctic jack-up',
  conventionalJackUp: 'Conventional jack-up',
}
export const DRILLING_ORDERS = { interleaved: 'Groups in step', listed: 'Group by group' }
export const PLANNING_SEASONS = { median: 'The median season', cautious: 'A cautious season (9 in 10 are longer)' }

/** The yearly series that can be replaced by pasted ones. */
export const YEARLY_SERIES = {
  oilBarrels: 'Oil',
  waterM3: 'Water',
  co2Tonnes: 'CO₂',
  revenue: 'Revenue',
  opex: 'OPEX',
  capex: 'CAPEX',
  abandonment: 'Abandonment',
  extractionTax: 'Royalty and extraction tax',
  propertyTax: 'Property tax',
  payrollTax: 'Payroll tax',
  profitTax: 'Profit tax',
  specialTax: 'Special tax',
}
export type YearlyKey = keyof typeof YEARLY_SERIES
export const TAX_KEYS = ['extractionTax', 'propertyTax', 'payrollTax', 'profitTax', 'specialTax'] as const

const total = (shares: number[]): number => shares.reduce((sum, share) => sum + share, 0)

const costItemSchema = z.strictObject({
  id: identifier,
  line: choice('Cost line', keysOf(FACILITY_COST_LINES)),
  cost: money('Cost'),
  basis: choice('Per', keysOf(COST_BASES)).default('each'),
  /** A number of items or kilometres. Templates are counted from the facility's slots instead. */
  quantity: nonNegative('Quantity', '', 100_000).default(1),
})
export type CostItem = z.output<typeof costItemSchema>

const facilitySchema = z.strictObject({
  id: identifier,
  name,
  /** The part of the field that it drains, if not one of its own. */
  part: z.string().trim().max(100).meta({ label: 'Part of the field', unit: '' }).default(''),
  readyDate: calendarDate('Ready date'),
  /** Puts off the ready date, but not the spending. */
  delayDays: quantity('Delay', 'days', { min: -3650, max: 7300 }).default(0),
  wellSlots: count('Well slots', 500).default(0),
  slotsPerTemplate: count('Slots in a template', 50, 1).default(4),
  /** The facility that its oil passes through next; none if it exports by itself. */
  hostId: identifier.nullable().default(null),
  /** Left empty, it is the design basis's. */
  waterDepth: positive('Water depth', 'm', 4000).nullable().default(null),
  oilCapacityTonnesPerDay: positive('Oil capacity', 't/day').nullable().default(null),
  liquidCapacityM3PerDay: positive('Liquid capacity', 'm³/day').nullable().default(null),
  costs: z.array(costItemSchema).max(50).default([]),
  /** Shares of the cost by year; the last falls in the year in which building ends. */
  phasing: numbers('Phasing', 'fraction', 1, 15, { min: 0, max: 1 })
    .refine((shares) => Math.abs(total(shares) - 1) < 1e-6, {
      error: ({ input }) =>
        `Phasing must add up to 100%, not ${formatQuantity(total(input as number[]), 'fraction', 6)}.`,
    })
    .meta({ label: 'Phasing', unit: 'fraction' })
    .default([1]),
  fixedOpex: optionalMoney('Fixed OPEX'),
  tariffPerBarrel: optionalMoney('Tie-back tariff'),
  abandonment: optionalMoney('Abandonment'),
  ...facilityOperations,
})
export type Facility = z.output<typeof facilitySchema>

export const rigSchema = z.strictObject({
  id: identifier,
  name,
  kind: choice('Kind of rig', keysOf(RIG_KINDS)),
  /** Where a platform rig stands. Jack-ups drill at the facilities that have no rig of their own. */
  facilityId: identifier.nullable().default(null),
  availableFrom: calendarDate('Available from'),
  daysPerWell: quantity('Time for a well', 'days', { min: 1, max: 1000 }),
  dayRate: optionalMoney('Day rate'),
  standbyRate: optionalMoney('Standby rate'),
  /** Paid for each season that a jack-up works, and once for a platform rig. */
  mobilisation: optionalMoney('Mobilisation'),
  /** An Arctic jack-up among the structures, whose allowable ice bounds the stop thickness. */
  structureId: identifier.nullable().default(null),
  stopThickness: positive('Stops at ice thickness', 'm', 5).default(0.3),
  leaveBeforeIceDays: nonNegative('Leaves before first ice', 'days', 365).default(7),
  /** Overrides the season that the site's data gives. */
  seasonDays: nonNegative('Season override', 'days', 365).nullable().default(null),
  /** After the stop, to get away. */
  demobilisationDays: nonNegative('Demobilisation', 'days', 100).default(7),
  /** The ice that it must be gone before. Left empty, it is its structure's allowable ice. */
  designThickness: positive('Design ice thickness', 'm', 5).nullable().default(null),
  keepsReliefTime: toggle('Keep time for a same-season relief well').default(false),
  suspendsOverWinter: toggle('May suspend a well over the winter').default(false),
  reentryDays: nonNegative('Re-entry', 'days', 100).default(7),
})
export type Rig = z.output<typeof rigSchema>

export const scenarioSchema = z.strictObject({
  id: identifier,
  name,
  description: prose,
  /** Its place in the palette, which it keeps when scenarios come and go. */
  colour: count('Colour', 1000).default(0),
  /** A variant follows this scenario in everything but its differences from it. */
  baseId: identifier.nullable().default(null),
  drillingOrder: choice('Drilling order', keysOf(DRILLING_ORDERS)).default('interleaved'),
  preDrilling: toggle('Jack-ups may drill before the facility is ready').default(true),
  planningSeason: choice('Plans on', keysOf(PLANNING_SEASONS)).default('median'),
  reservesTonnes: positive('Reserves cap', 't').nullable().default(null),
  contingency: fraction('Contingency').default(0),
  iceManagementPerDay: optionalMoney('Ice management'),
  co2KgPerBarrel: nonNegative('CO₂ intensity', 'kg/bbl', 1000).default(0),
  stopsAtEconomicLimit: toggle('Stop at the economic limit').default(true),
  facilities: z.array(facilitySchema).max(100).default([]),
  wells: z.array(wellGroupSchema).max(100).default([]),
  rigs: z.array(rigSchema).max(50).default([]),
  /** Money in these is of the day, in the project's currency. Years that one leaves out are zero. */
  overrides: z.partialRecord(choice('Series', keysOf(YEARLY_SERIES)), yearlySeries('Pasted series')).default({}),
})
export type Scenario = z.output<typeof scenarioSchema>

export const templatesOf = ({ wellSlots, slotsPerTemplate }: Facility): number =>
  Math.ceil(wellSlots / slotsPerTemplate)
export const quantityOf = (item: CostItem, facility: Facility): number =>
  item.basis === 'template' ? templatesOf(facility) : item.quantity
