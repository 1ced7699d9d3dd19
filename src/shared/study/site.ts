import { z } from 'zod'
import { choice, count, identifier, keysOf, monthDay, name, positive, prose } from '../fields'
import { VARIABLE_NAMES } from '../variables'
import { designBasisSchema } from './designBasis'

export const GROWTH_METHODS = { lebedev: 'Lebedev', zubov: 'Zubov', stefan: 'Stefan' }
export type GrowthMethod = keyof typeof GROWTH_METHODS

const variable = choice('Variable', VARIABLE_NAMES)

export const datasetSchema = z.strictObject({
  id: identifier,
  name,
  credit: prose,
  /** Names the stored files, import choices and series, which never change once written. */
  reading: identifier,
  /** Variables whose flagged and impossible values the user wants in the analyses. */
  keepSuspect: z.array(variable).default([]),
})
export type Dataset = z.output<typeof datasetSchema>

export const iceSettingsSchema = z.strictObject({
  growthMethod: choice('Ice growth formula', keysOf(GROWTH_METHODS)).default('lebedev'),
  clearance: monthDay('Ice clears on').default('07-05'),
  clearanceFrom: choice('Ice clearance from', ['typed', 'observed']).default('typed'),
  firstIceThickness: positive('First ice', 'm', 1).default(0.05),
  thicknessOfInterest: positive('Thickness of interest', 'm', 5).default(0.3),
  longestFilledGapDays: count('Longest gap to fill', 31)
    .meta({ label: 'Longest gap to fill', unit: 'days' })
    .default(7),
})
export type IceSettings = z.output<typeof iceSettingsSchema>

export const siteSchema = z.strictObject({
  /** The dataset that stands for the site, for each variable. */
  sources: z.partialRecord(variable, identifier).default({}),
  ice: iceSettingsSchema.prefault({}),
  designBasis: designBasisSchema.prefault({}),
})
