import { z } from 'zod'
import { choice, count, identifier, keysOf, nonNegative, orEmpty, positive, quantity, toggle } from '../fields'
import { placeSchema } from './place'

export const FACILITY_KINDS = {
  gravityBase: 'Gravity base',
  jacket: 'Jacket',
  island: 'Artificial island',
  fpso: 'FPSO',
  semi: 'Semi-submersible',
  wellheadPlatform: 'Wellhead platform',
  template: 'Subsea template',
  existingHost: 'Existing host',
  landTerminal: 'Land terminal',
}
export type FacilityKind = keyof typeof FACILITY_KINDS

/** Whatever is left empty is worked out. */
const lineSchema = z
  .strictObject({
    lengthKm: orEmpty(positive('Length', 'km', 3000)),
    bore: orEmpty(quantity('Bore', 'm', { min: 0.02, max: 1.5 })),
  })
  .prefault({})

/** What a facility is, where it stands and how it is joined to the others. */
export const facilityLayout = {
  /** Left empty, nothing about it is sized or checked: it is its typed costs and dates. */
  kind: orEmpty(choice('Kind of facility', keysOf(FACILITY_KINDS))),
  place: placeSchema,
  /** The field's host or landfall that an existing host or a land terminal stands for, and takes its place from. */
  atId: orEmpty(identifier.meta({ label: 'Stands at', unit: '' })),
  /** How far from it its wells can reach. */
  reachKm: orEmpty(positive('Drilling reach', 'km', 20)),
  /** A gravity base among the structures. Left empty, one is sized for it. */
  structureId: orEmpty(identifier.meta({ label: 'Structure', unit: '' })),
  /** To its host. */
  line: lineSchema,
  /** Where its sales gas is piped, if that is not where its oil goes. */
  gasToId: orEmpty(identifier.meta({ label: 'Its gas goes to', unit: '' })),
  gasLine: lineSchema,
  loadsTankers: toggle('Its oil leaves by shuttle tanker').default(false),
  storageM3: orEmpty(nonNegative('Oil storage', 'm³', 1e6)),
  /** Whatever is left empty is worked out. */
  fleet: z
    .strictObject({
      tankers: orEmpty(count('Tankers', 80, 1)),
      icebreakers: orEmpty(count('Icebreakers', 80)),
      cargoM3: orEmpty(quantity('Tanker cargo size', 'm³', { min: 1000, max: 400_000 })),
    })
    .prefault({}),
}
