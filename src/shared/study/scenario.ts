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
  orEmpty,
  positive,
  prose,
  quantity,
  toggle,
  year,
} from '../fields'
import { formatQuantity } from '../format'
import { typedOverSchema } from './costBasis'
import { money, optionalMoney, yearlySeries } from './economics'
import { facilityLayout } from './layout'
import { facilityOperations } from './operations'
import { varies } from './varying'
import { wellGroupSchema } from './wells'

export const FACILITY_COST_LINES = {
  topside: 'Topside',
  substructure: 'Substructure',
  subsea: 'Subsea',
  pipeline: 'Pipeline',
  export: 'Export',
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
  floating: 'Floating rig',
}
export const GAS_USES = { reinjected: 'Reinjected', sold: 'Sold', flared: 'Flared' }
export const DRILLING_ORDERS = { interleaved: 'Groups in parallel', listed: 'Group by group' }
export const PLANNING_SEASONS = { median: 'The median season', cautious: 'A cautious season (9 in 10 are longer)' }

/** The yearly series that can be replaced by pasted ones. */
export const YEARLY_SERIES = {
  oilBarrels: 'Oil',
  gasM3: 'Gas sold',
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

/** It is nothing unless it is given, and is estimated when it is cleared. */
const estimable = (label: string) =>
  money(label)
    .nullable()
    .default(() => ({ amount: 0, currency: 'main' as const }))

const capacity = (id: string, label: string, unit: string) =>
  varies(orEmpty(positive(label, unit)), { id, moves: 'production' })

const costItemSchema = z.strictObject({
  id: identifier,
  line: choice('Cost line', keysOf(FACILITY_COST_LINES)),
  cost: varies(money('Cost'), {
    moves: 'costs',
    family: 'capex',
    isPart: ({ basis, quantity }: { basis: string; quantity: number }) => basis === 'template' || quantity !== 1,
  }),
  basis: choice('Per', keysOf(COST_BASES)).default('each'),
  /** A number of items or kilometres. Templates are counted from the facility's slots instead. */
  quantity: nonNegative('Quantity', '', 100_000).default(1),
})
export type CostItem = z.output<typeof costItemSchema>

export const facilitySchema = z.strictObject({
  id: identifier,
  name,
  /** The part of the field that it drains, if not one of its own. */
  part: z.string().trim().max(100).meta({ label: 'Part of the field', unit: '' }).default(''),
  ...facilityLayout,
  /** Whether its capacities and each line of cost that is not typed are estimated from its kind, duty and site. */
  isEstimated: toggle('Estimate what is not typed').default(false),
  /** Left empty, it is estimated. */
  readyDate: orEmpty(calendarDate('Ready date')),
  /** Puts off the ready date, but not the spending. */
  delayDays: varies(quantity('Delay', 'days', { min: -3650, max: 7300 }).default(0), {
    id: 'delay',
    label: 'Added delay',
    moves: 'schedule',
    shift: [0, 180, 3650],
  }),
  /** Cleared, there are as many as it has wells. */
  wellSlots: count('Well slots', 500).nullable().default(0),
  slotsPerTemplate: count('Slots per template', 50, 1).default(4),
  /** The facility that its oil passes through next; none if it exports by itself. */
  hostId: identifier.nullable().default(null),
  /** Left empty, it is the design basis's. */
  waterDepth: positive('Water depth', 'm', 4000).nullable().default(null),
  oilCapacityTonnesPerDay: capacity('oilCapacity', 'Oil capacity', 't/day'),
  liquidCapacityM3PerDay: capacity('liquidCapacity', 'Liquid capacity', 'm³/day'),
  gasCapacityM3PerDay: capacity('gasCapacity', 'Gas capacity', 'Sm³/day'),
  /** From this year it lowers the pressure that gas wells flow against. */
  compressionYear: orEmpty(year('Compression from')),
  costs: z.array(costItemSchema).max(50).default([]),
  /** Shares of the cost by year; the last is that of the twelve months up to the ready date. */
  phasing: numbers('Phasing', 'fraction', 1, 15, { min: 0, max: 1 })
    .refine((shares) => Math.abs(total(shares) - 1) < 1e-6, {
      error: ({ input }) =>
        `Phasing must add up to 100%, not ${formatQuantity(total(input as number[]), 'fraction', 6)}.`,
    })
    .meta({ label: 'Phasing', unit: 'fraction' })
    .nullable()
    .default([1]),
  fixedOpex: varies(estimable('Fixed OPEX'), { id: 'opex', moves: 'costs' }),
  tariffPerBarrel: varies(optionalMoney('Tie-back tariff'), {
    id: 'tariff',
    label: 'Tariff',
    moves: 'costs',
    unit: '/bbl',
  }),
  gasTariff: varies(optionalMoney('Gas tariff'), { moves: 'costs', unit: '/Sm³' }),
  abandonment: varies(estimable('Abandonment'), { moves: 'costs' }),
  typedOver: typedOverSchema,
  ...facilityOperations,
})
export type Facility = z.output<typeof facilitySchema>

const HIRE = { id: 'hire', label: 'Hire', moves: 'costs' } as const

export const rigSchema = z.strictObject({
  id: identifier,
  name,
  kind: choice('Kind of rig', keysOf(RIG_KINDS)),
  /** Where a platform rig stands. Jack-ups drill at the facilities that have no rig of their own. */
  facilityId: identifier.nullable().default(null),
  /** This and the time for a well are estimated where they are left empty. */
  availableFrom: orEmpty(calendarDate('Available from')),
  daysPerWell: varies(orEmpty(quantity('Drilling time per well', 'days', { min: 1, max: 1000 })), {
    id: 'time',
    moves: 'schedule',
    family: 'jackUpTime',
    isInFamily: ({ kind }: { kind: string }) => kind !== 'platform',
  }),
  /** Left empty, it is typical of its kind. */
  maxWaterDepth: orEmpty(positive('Maximum water depth', 'm', 4000)),
  dayRate: varies(estimable('Day rate'), { ...HIRE, unit: '/day' }),
  standbyRate: varies(optionalMoney('Standby rate'), { ...HIRE, unit: '/day' }),
  /** Paid for each season that a jack-up works, and once for a platform rig. */
  mobilisation: varies(estimable('Mobilisation'), HIRE),
  /** An Arctic jack-up among the structures, whose allowable ice bounds the stop thickness. */
  structureId: identifier.nullable().default(null),
  stopThickness: positive('Operating ice limit', 'm', 5).default(0.3),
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
  /** One that is not is still evaluated and shown, but is never ranked or recommended. */
  isInRunning: toggle('In the running').default(true),
  drillingOrder: choice('Drilling order', keysOf(DRILLING_ORDERS)).default('interleaved'),
  preDrilling: toggle('Jack-ups may drill before the facility is ready').default(true),
  planningSeason: choice('Plans on', keysOf(PLANNING_SEASONS)).default('median'),
  /** Estimated dates run from it. Left empty, it is the first day of the valuation year. */
  approvalDate: orEmpty(calendarDate('Approval')),
  /** Of the wells that have no reservoir. */
  reservesTonnes: varies(orEmpty(positive('Reserves cap', 't')), {
    id: 'reserves',
    label: 'Reserves',
    moves: 'production',
  }),
  /** What is left of an oil reservoir's gas after the fuel. */
  gasUse: choice('Associated gas is', keysOf(GAS_USES)).default('reinjected'),
  contingency: varies(fraction('Contingency').default(0), { moves: 'costs', most: 1 }),
  iceManagementPerDay: varies(optionalMoney('Ice management'), { id: 'ice', moves: 'costs', unit: '/day' }),
  /** Replaces the CO₂ of fuel and flaring, unless it is zero. */
  co2KgPerBarrel: nonNegative('CO₂ intensity', 'kg/bbl', 1000).default(0),
  stopsAtEconomicLimit: toggle('Stop at the economic limit').default(true),
  facilities: z.array(facilitySchema).max(100).default([]),
  wells: z.array(wellGroupSchema).max(100).default([]),
  rigs: z.array(rigSchema).max(50).default([]),
  /** Money in these is of the day, in the project's currency. Years that one leaves out are zero. */
  overrides: z.partialRecord(choice('Series', keysOf(YEARLY_SERIES)), yearlySeries('Pasted series')).default({}),
})
export type Scenario = z.output<typeof scenarioSchema>

interface Slotted {
  wellSlots: number
  slotsPerTemplate: number
}

export const wellsAt = ({ wells }: Pick<Scenario, 'wells'>, facilityId: string): number =>
  wells.reduce((sum, group) => sum + (group.facilityId === facilityId ? group.count : 0), 0)
export const withSlots = <Each extends Facility>(
  facility: Each,
  scenario: Pick<Scenario, 'wells'>,
): Each & Slotted => ({
  ...facility,
  wellSlots: facility.wellSlots ?? wellsAt(scenario, facility.id),
})
export const templatesOf = ({ wellSlots, slotsPerTemplate }: Slotted): number => Math.ceil(wellSlots / slotsPerTemplate)
export const quantityOf = (item: CostItem, facility: Slotted): number =>
  item.basis === 'template' ? templatesOf(facility) : item.quantity
