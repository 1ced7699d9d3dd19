import { z } from 'zod'
import { choice, count, fraction, identifier, keysOf, name, nonNegative, positive, quantity } from '../fields'
import { money } from './economics'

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

export const wellGroupSchema = z.strictObject({
  id: identifier,
  name,
  facilityId: identifier,
  role: choice('Role', keysOf(WELL_ROLES)).default('producer'),
  count: count('Number of wells', 500),
  cost: money('Cost of a well'),
  initialRateTonnesPerDay: nonNegative('Initial rate', 't/day', 100_000).default(0),
  /** Gives the initial rate in place of the typed one. */
  inflow: z
    .strictObject({ ...joshiInputs, drawdownBar: positive('Drawdown', 'bar', 1000) })
    .nullable()
    .default(null),
  /** The share by which the rate falls in the first year. */
  declinePerYear: belowOne('First-year decline').default(0),
  declineExponent: quantity('Arps exponent b', '', { min: 0, max: 2 }).default(0),
  terminalDeclinePerYear: belowOne('Terminal decline a year').default(0),
  uptime: fraction('Uptime').default(1),
  /** Where there is no platform rig, a repair waits for open water. */
  failuresPerYear: nonNegative('Failures a well', 'a year', 20).default(0),
  repairDays: nonNegative('Repair time', 'days', 365).default(14),
  initialWaterCut: belowOne('Water cut at first').default(0),
  finalWaterCut: belowOne('Water cut at last').default(0),
  waterCutYears: positive('Water cut rises over', 'years', 100).default(15),
  injectionM3PerDay: nonNegative('Injection rate', 'm³/day', 100_000).default(0),
})
export type WellGroup = z.output<typeof wellGroupSchema>
