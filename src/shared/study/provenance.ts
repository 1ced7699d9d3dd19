import { z } from 'zod'
import { type FieldInfo, infoOf, unwrap } from '../fields'
import type { FigureInput } from '../figure'
import { currencyOf, type Money } from './economics'
import { EGOROV_VESSELS, egorovVessels } from './operationPresets'
import { isContainer, keptByPath, keysIn, sameValue, valueAt } from './paths'
import { defaultBaseLimits, PUBLISHED_LIMITS } from './screening'
import { presetOf } from './structurePresets'
import { type Provenance, type Study, studySchema } from './study'

function childSchemas(schema: z.core.$ZodType, key: string): z.core.$ZodType[] {
  const { def } = (unwrap(schema) as z.core.$ZodTypes)._zod
  if (def.type === 'array') return [def.element]
  if (def.type === 'union') return def.options.flatMap((option) => childSchemas(option, key))
  return def.type === 'object' && Object.hasOwn(def.shape, key) ? [def.shape[key]] : []
}

/** Where several kinds of entry have the key, the first kind's schema. */
const schemaAt = keptByPath(
  (path): z.core.$ZodType | null =>
    keysIn(path).reduce<z.core.$ZodType[]>(
      (schemas, key) => schemas.flatMap((schema) => childSchemas(schema, key)),
      [studySchema],
    )[0] ?? null,
)

type Field = Readonly<FieldInfo & { type: string; nullable: boolean }>

/** Many paths share a schema, and trying null on it is slow. */
const FIELDS = new WeakMap<z.core.$ZodType, Field>()

/** The label and unit of the input at a path. */
export function fieldAt(path: string): Field {
  const schema = schemaAt(path)
  if (!schema) return { label: '', unit: '', type: '', nullable: false }
  const field = FIELDS.get(schema) ?? {
    ...infoOf(schema),
    type: unwrap(schema)._zod.def.type,
    nullable: z.safeParse(schema, null).success,
  }
  FIELDS.set(schema, field)
  return field
}

/** A path that has just been put together is slow to look up. Its first copy has been looked up before. */
const firstCopyOf = keptByPath((path) => path)
const pathsByScenario = keptByPath(() => new Map<string, string>())

/** The same input in the scenario of which this one is a variant. */
export function pathInBase({ scenarios }: Study, path: string): string | null {
  const keys = keysIn(path)
  const baseId = keys[0] === 'scenarios' && scenarios.find(({ id }) => id === keys[1])?.baseId
  if (!baseId) return null
  const paths = pathsByScenario(path)
  const inBase = paths.get(baseId) ?? keys.with(1, baseId).join('.')
  paths.set(baseId, inBase)
  return inBase
}

function fromPreset({ structures }: Study, path: string, value: unknown): Provenance | null {
  const [, id, ...rest] = keysIn(path)
  const structure = structures.find((candidate) => candidate.id === id)
  const preset = structure && presetOf(structure)
  const holds = (values: object): boolean => value !== undefined && sameValue(valueAt(values, rest.join('.')), value)
  if (preset && holds({ ...preset.published, basis: preset.conditions }))
    return { kind: 'source', text: preset.source, value: null }
  return preset && holds(preset.assumed) ? { kind: 'assumption', text: 'no source gives it', value: null } : null
}

const BASE_LIMITS = defaultBaseLimits()

/** The vessels and the limits of bases that every project starts with. */
function fromLibrary({ economics }: Study, path: string, value: unknown): Provenance | null {
  const [, list, id, key] = keysIn(path)
  if (value === undefined || value === null || key === undefined || key === 'name') return null
  const holds = (entry: unknown): boolean => sameValue(valueAt(entry, key), value)
  const noted = (published: unknown, ours: () => unknown, text: string): Provenance | null =>
    holds(published)
      ? { kind: 'source', text, value: null }
      : holds(valueAt(ours(), id))
        ? { kind: 'assumption', text: 'the source does not give it', value: null }
        : null
  if (list === 'baseLimits') return noted(valueAt(PUBLISHED_LIMITS, id), () => BASE_LIMITS, 'Egorov (2018), table 2-2')
  if (list !== 'vessels') return null
  return noted(
    EGOROV_VESSELS.find(({ published }) => published.id === id)?.published,
    () => egorovVessels(economics),
    'Egorov (2018), section 3.6',
  )
}

/** The project's own note on an input, or on the same input of a variant's base. */
export function noteOn(study: Study, path: string, value = valueAt(study, path)): Provenance | null {
  for (let at: string | null = path; at !== null; at = pathInBase(study, at)) {
    const noted = Object.hasOwn(study.provenance, at) ? study.provenance[at] : null
    if (noted && sameValue(noted.value, value)) return noted
  }
  return null
}

/** The source or assumption behind an input, unless the user has since typed another value. */
export function provenanceAt(study: Study, path: string, value = valueAt(study, path)): Provenance | null {
  const rate = isContainer(value) && study.costRates.find(({ id }) => id === value.rateId)
  if (rate) return { kind: 'source', text: `Cost library: ${rate.name} (${rate.source}, ${rate.date})`, value: null }
  return noteOn(study, path, value) ?? (keysIn(path)[0] === 'structures' ? fromPreset : fromLibrary)(study, path, value)
}

export function originAt(study: Study, path: string, value = valueAt(study, path)): string {
  const noted = provenanceAt(study, path, value)
  if (noted) return noted.kind === 'assumption' ? `Assumed: ${noted.text}` : noted.text
  const def = schemaAt(path)?._zod.def
  return def && 'defaultValue' in def && sameValue(def.defaultValue, value) ? 'Default' : 'Typed'
}

/** A study's input, as a figure lists it. `per` completes the unit of a price: '/bbl'. */
export function inputAt(study: Study, given: string, options: { label?: string; per?: string } = {}): FigureInput {
  const path = firstCopyOf(given)
  const field = fieldAt(path)
  const value = valueAt(study, path)
  const [label, origin] = [options.label ?? field.label, originAt(study, path, value)]
  if (field.unit !== 'money')
    return { label, origin, unit: field.unit, value: typeof value === 'number' ? value : String(value) }
  const price = value as Money
  return { label, origin, unit: currencyOf(price, study.economics) + (options.per ?? ''), value: price.amount }
}

/** Notes where the present values of some inputs came from. */
export function noteProvenance(study: Study, kind: Provenance['kind'], text: string, paths: string[]): void {
  for (const path of paths) {
    const value = valueAt(study, path)
    if (value === undefined) throw new Error(`No input at ${path}`)
    study.provenance[path] = { kind, text, value: structuredClone(value) as Provenance['value'] }
  }
}
