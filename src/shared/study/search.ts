import { z } from 'zod'
import { choice, count, keysOf, orEmpty, year } from '../fields'
import { money } from './economics'

/** What a concept is built around. */
export const HOSTS = {
  gravityBase: 'Gravity base',
  jacket: 'Jacket',
  island: 'Artificial island',
  fpso: 'FPSO',
  semi: 'Semi-submersible',
  wellheadTieBack: 'Wellhead platform tie-back',
  subseaTieBack: 'Subsea tie-back',
  subseaToShore: 'Subsea to shore',
}
export type HostKind = keyof typeof HOSTS

/** What the concepts that Polynya proposes must keep within. */
export const searchSchema = z.strictObject({
  maxCapex: orEmpty(money('Most CAPEX')),
  latestFirstProduction: orEmpty(year('First production by')),
  barredHosts: z
    .array(choice('A barred host', keysOf(HOSTS)))
    .max(keysOf(HOSTS).length)
    .meta({ label: 'Barred hosts', unit: '' })
    .default([]),
})

export const MOST_PRODUCERS = 400

/** Choices that are fixed. The rest are still sought. */
export const onlySchema = z.strictObject({
  host: choice('The host', keysOf(HOSTS)).optional(),
  export: z
    .string('The export must be a text.')
    .regex(/tanker|pipe/i, 'The export must hold the word "tankers" or "pipeline", or both.')
    .optional(),
  producers: count('Producers', MOST_PRODUCERS, 1).optional(),
  injectors: count('Injectors', MOST_PRODUCERS).optional(),
})
export type Only = z.output<typeof onlySchema>
