import { z } from 'zod'
import { choice, count, fraction, identifier, keysOf, name, nonNegative, orEmpty, positive, quantity } from '../fields'
import { typedOverSchema } from './costBasis'
import { money } from './economics'
import { varies } from './varying'

export const WELL_ROLES = { producer: 'Producer', injector: 'Injector' }
export const JOSHI_VARIANTS = {
  joshi: 'Joshi, without π',
  joshiWithPi: 'Joshi, with π (as Egorov)',
  economides: 'Economides',
}

export const joshiInputs = {
  variant: choice('Variant', keysOf(JOSHI_VARIANTS)),
  permeabilityMd: positive('Horizontal permeability', 'mD'),
  verticalPermeabilityMd: positive('Vertical permeability', 'mD'),
  viscosityCp: positive('Oil viscosity', 'cP'),
  formationVolumeFactor: positive('Formation volume factor'),
  thickness: positive('Reservoir thickness', 'm'),
  length: positive('Horizontal length', 'm'),
  drainageRadius: positive('Drainage radius', 'm'),
  wellboreRadius: positive('Wellbore radius', 'm'),
}

const belowOne = (label: string): z.ZodNumber => quantity(label, 'fraction', { min: 0, below: 1 })

interface Group {
  role: string
  reservoirId: string | null
  inflow: object | null
}
const produces = ({ role }: Group): boolean => role === 'producer'
const RATE = { id: 'rate', label: 'Initial rate', moves: 'production', family: 'wellRate' } as const

export const wellGroupSchema = z.strictObject({
  id: identifier,
  name,
  facilityId: identifier,
  role: choice('Role', keysOf(WELL_ROLES)).default('producer'),
  /** With a reservoir, the decline and the water follow from what is left in it. Without one, nothing limits the wells. */
  reservoirId: orEmpty(identifier.meta({ label: 'Reservoir', unit: '' })),
  count: varies(count('Number of wells', 500), {
    moves: 'schedule',
    family: 'producers',
    isForEach: true,
    when: ({ reservoirId }: Group) => reservoirId !== null,
  }),
  /** Left empty, it is estimated. */
  cost: varies(orEmpty(money('Cost per well')), { label: 'Cost', moves: 'costs', family: 'capex', isForEach: true }),
  /** At zero, a well on a reservoir has the reservoir's rate. */
  initialRateTonnesPerDay: varies(nonNegative('Initial rate', 't/day', 100_000).default(0), {
    ...RATE,
    when: (group: Group) => produces(group) && !group.inflow,
  }),
  /** Gives the initial rate in place of the typed one. */
  inflow: z
    .strictObject({
      ...joshiInputs,
      drawdownBar: varies(positive('Drawdown', 'bar', 1000), { ...RATE, unit: 'bar of drawdown', when: produces }),
    })
    .nullable()
    .default(null),
  /** The share by which the rate falls in the first year. */
  declinePerYear: varies(belowOne('First-year decline').default(0), {
    id: 'decline',
    label: 'Decline',
    moves: 'production',
    most: 0.95,
    family: 'decline',
    when: (group: Group) => produces(group) && group.reservoirId === null,
  }),
  declineExponent: quantity('Arps exponent b', '', { min: 0, max: 2 }).default(0),
  terminalDeclinePerYear: belowOne('Terminal decline rate').default(0),
  uptime: varies(fraction('Uptime').default(1), { moves: 'production', most: 1, when: produces }),
  /** Where there is no platform rig, a repair waits for open water. */
  failuresPerYear: varies(nonNegative('Failures per well', 'a year', 20).default(0), {
    id: 'failures',
    label: 'Failures',
    moves: 'production',
    when: produces,
  }),
  repairDays: nonNegative('Repair time', 'days', 365).default(14),
  initialWaterCut: belowOne('Initial water cut').default(0),
  finalWaterCut: belowOne('Final water cut').default(0),
  waterCutYears: positive('Water cut rises over', 'years', 100).default(15),
  typedOver: typedOverSchema,
  injectionM3PerDay: nonNegative('Injection rate', 'm³/day', 100_000).default(0),
})
export type WellGroup = z.output<typeof wellGroupSchema>
