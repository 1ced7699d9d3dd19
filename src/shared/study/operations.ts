import { z } from 'zod'
import { count, fraction, identifier, name, nonNegative, positive, quantity, toggle } from '../fields'
import { optionalMoney } from './economics'

const limit = (schema: z.ZodNumber) => schema.nullable().default(null)

/** A step can run while every reading is strictly within its limits. An empty limit does not apply. */
const stepSchema = z.strictObject({
  id: identifier,
  name,
  durationHours: positive('Duration', 'h', 8760),
  maxWaveHeight: limit(positive('Hs below', 'm', 30)),
  maxPeriod: limit(positive('Tp below', 's', 40)),
  maxWindSpeed: limit(positive('Wind below', 'm/s', 100)),
  minTemperature: limit(quantity('Air above', '°C', { min: -90, max: 50 })),
  maxIceThickness: limit(positive('Ice below', 'm', 10)),
  maxIceConcentration: limit(quantity('Ice cover below', 'fraction', { above: 0, max: 1 })),
})
export type Step = z.output<typeof stepSchema>

export const operationSchema = z.strictObject({
  id: identifier,
  name,
  steps: z.array(stepSchema).max(50).default([]),
  /** Takes this share off the limits on waves and wind, since a forecast may be wrong. */
  forecastMargin: quantity('Forecast margin', 'fraction', { min: 0, max: 0.9 }).default(0),
  /** Serves only where the site has no series for the limits. */
  typedAvailability: limit(quantity('Typed availability', 'fraction', { above: 0, max: 1 })),
})
export type Operation = z.output<typeof operationSchema>

export const hullInputs = {
  mass: positive('Displacement', 'kg'),
  length: positive('Hull or pontoon length', 'm', 500),
  breadth: positive('Hull or pontoon breadth', 'm', 200),
  hulls: count('Hulls', 4, 1).default(1),
}

export const vesselSchema = z.strictObject({
  id: identifier,
  name,
  ...hullInputs,
  draft: positive('Draft', 'm', 60),
  /** Left empty, they are those of a flat plate and of the hulls' own plan. */
  addedMassCoefficient: limit(positive('Added-mass coefficient', '', 3)),
  waterplaneArea: limit(positive('Waterplane area', 'm²')),
  craneCapacity: nonNegative('Crane capacity', 'kg'),
  /** The share of the heave that its compensator takes out. */
  compensation: quantity('Heave compensation', 'fraction', { min: 0, max: 0.99 }).default(0),
  dayRate: optionalMoney('Day rate'),
  mobilisation: optionalMoney('Mobilisation'),
})
export type Vessel = z.output<typeof vesselSchema>

const installationSchema = z.strictObject({
  /** What is done for each template. */
  operationId: identifier.nullable().default(null),
  startMonth: count('Starts in', 12, 1).default(8),
  templateMass: positive('Template weight', 'kg').default(300_000),
  dynamicFactor: quantity('Dynamic factor', '', { min: 1, max: 5 }).default(1.3),
  allowedHeave: positive('Allowed heave amplitude', 'm', 10).default(0.5),
  damping: quantity('Heave damping', 'fraction', { min: 0.01, max: 1 }).default(0.15),
  resonanceMargin: fraction('Margin to resonance').default(0.1),
  /** Left empty, the periods are the middle half of the site's wave record. */
  shortestPeriod: limit(positive('Wave periods, from', 's', 30)),
  longestPeriod: limit(positive('Wave periods, to', 's', 30)),
  workingWaveHeight: positive('Hs for the heave check', 'm', 15).default(1.5),
})

export const protectionInputs = {
  equipmentHeight: positive('Equipment height', 'm', 50).default(7),
  clearance: nonNegative('Clearance under a keel', 'm', 20).default(2),
  gougeDepth: nonNegative('Gouge depth', 'm', 20).default(1),
  floorLength: positive('Floor length', 'm', 500).default(40),
  floorWidth: positive('Floor width', 'm', 500).default(30),
  sideSlope: nonNegative('Side slope, run over rise', '', 20).default(3),
}

export const operationsSchema = z.strictObject({
  reliefWellDays: positive('Time for a relief well', 'days', 365).default(45),
  plans: z.array(operationSchema).max(50).default([]),
  vessels: z.array(vesselSchema).max(100).default([]),
  installation: installationSchema.prefault({}),
  protection: z
    .strictObject({
      ...protectionInputs,
      deepestHole: positive('Maximum excavation depth', 'm', 50).default(12),
      diggingCost: optionalMoney('Excavation cost'),
      coverCost: optionalMoney('Protection cover'),
    })
    .prefault({}),
  salinityPsu: nonNegative('Salinity', 'psu', 45).default(34),
  /** For icing, where the site has no record of it. */
  seaTemperature: limit(quantity('Sea temperature', '°C', { min: -2, max: 35 })),
})

export const BEST_VESSEL = 'best'

export const facilityOperations = {
  /** A vessel's id, or the best of them: its templates' installation is then timed and costed. */
  installedBy: identifier.meta({ label: 'Templates installed by', unit: '' }).nullable().default(null),
  isProtected: toggle('Cost the protection of its templates against ice keels').default(false),
}

/** A step's duration and limits, in the order of their columns. */
export const STEP_KEYS = [
  'durationHours',
  'maxWaveHeight',
  'maxPeriod',
  'maxWindSpeed',
  'minTemperature',
  'maxIceThickness',
  'maxIceConcentration',
]
