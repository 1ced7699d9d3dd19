import { z } from 'zod'
import { type FieldInfo, infoOf, unwrap } from '../fields'
import type { FigureInput } from '../figure'
import { currencyOf, type Money } from './economics'
import { EGOROV_VESSELS, egorovVessels } from './operationPresets'
import { sameValue, valueAt } from './paths'
import { defaultBaseLimits, PUBLISHED_LIMITS } from './screening'
import { presetOf } from './structurePresets'
import { type Provenance, type Study, studySchema } from './study'

function childSchemas(schema: z.core.$ZodType, key: string): z.core.$ZodType[] {
  const { def } = (unwrap(schema) as z.core.$ZodTypes)._zod
  if (def.type === 'array') return [def.element]
  if (def.type === 'union') return def.options.flatMap((option) => childSchemas(option, key))
  return def.type === 'object' && Object.hasOwn(def.shape, key) ? [def.shape[key]] : []
}

const MOST_PATHS_KEPT = 20_000
/** Every evaluation asks for the same few hundred paths, and a path's schema never changes. */
const SCHEMAS = new Map<string, z.core.$ZodType | undefined>()

/** Where several kinds of entry have the key, the first kind's schema. */
function schemaAt(path: string): z.core.$ZodType | undefined {
  if (SCHEMAS.has(path)) return SCHEMAS.get(path)
  const [found] = path
    .split('.')
    .reduce<z.core.$ZodType[]>((schemas, key) => schemas.flatMap((schema) => childSchemas(schema, key)), [studySchema])
  if (SCHEMAS.size >= MOST_PATHS_KEPT) SCHEMAS.clear()
  SCHEMAS.set(path, found)
  return found
}

type Field = Readonly<FieldInfo & { type: string; nullable: boolean }>

/** Every evaluation asks for hundreds of fields, and trying null on each is slow. */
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

/** The same input in the scenario of which this one is a variant. */
function pathInBase({ scenarios }: Study, path: string): string | null {
  const [list, id, ...rest] = path.split('.')
  const baseId = list === 'scenarios' && scenarios.find((scenario) => scenario.id === id)?.baseId
  return baseId ? [list, baseId, ...rest].join('.') : null
}

function fromPreset({ structures }: Study, path: string, value: unknown): Provenance | null {
  const [list, id, ...rest] = path.split('.')
  const structure = list === 'structures' ? structures.find((candidate) => candidate.id === id) : undefined
  const preset = structure && presetOf(structure)
  const holds = (values: object): boolean => value !== undefined && sameValue(valueAt(values, rest.join('.')), value)
  if (preset && holds({ ...preset.published, basis: preset.conditions }))
    return { kind: 'source', text: preset.source, value: null }
  return preset && holds(preset.assumed) ? { kind: 'assumption', text: 'no source gives it', value: null } : null
}

/** The vessels and the limits of bases that every project starts with. */
function fromLibrary({ economics }: Study, path: string, value: unknown): Provenance | null {
  const [, list, id, key] = path.split('.')
  const holds = (entry: unknown): boolean => value !== null && key !== 'name' && sameValue(valueAt(entry, key), value)
  const noted = (published: unknown, ours: unknown, text: string): Provenance | null =>
    holds(published)
      ? { kind: 'source', text, value: null }
      : holds(ours)
        ? { kind: 'assumption', text: 'the source does not give it', value: null }
        : null
  if (value === undefined || key === undefined) return null
  if (list === 'baseLimits')
    return noted(valueAt(PUBLISHED_LIMITS, id), valueAt(defaultBaseLimits(), id), 'Egorov (2018), table 2-2')
  if (list !== 'vessels') return null
  return noted(
    EGOROV_VESSELS.find(({ published }) => published.id === id)?.published,
    valueAt(egorovVessels(economics), id),
    'Egorov (2018), section 3.6',
  )
}

/** The source or assumption behind an input, unless the user has since typed another value. */
export function provenanceAt(study: Study, path: string): Provenance | null {
  const value = valueAt(study, path)
  const rate = study.costRates.find(({ id }) => id === valueAt(value, 'rateId'))
  if (rate) return { kind: 'source', text: `Cost library: ${rate.name} (${rate.source}, ${rate.date})`, value: null }
  for (let at: string | null = path; at !== null; at = pathInBase(study, at)) {
    const noted = Object.hasOwn(study.provenance, at) ? study.provenance[at] : null
    if (noted && sameValue(noted.value, value)) return noted
  }
  return fromPreset(study, path, value) ?? fromLibrary(study, path, value)
}

export function originAt(study: Study, path: string): string {
  const noted = provenanceAt(study, path)
  if (noted) return noted.kind === 'assumption' ? `Assumed: ${noted.text}` : noted.text
  const def = schemaAt(path)?._zod.def
  return def && 'defaultValue' in def && sameValue(def.defaultValue, valueAt(study, path)) ? 'Default' : 'Typed'
}

/** A study's input, as a figure lists it. `per` completes the unit of a price: '/bbl'. */
export function inputAt(study: Study, path: string, options: { label?: string; per?: string } = {}): FigureInput {
  const { label, unit } = fieldAt(path)
  const value = valueAt(study, path)
  const common = { label: options.label ?? label, origin: originAt(study, path) }
  if (unit !== 'money') return { ...common, unit, value: typeof value === 'number' ? value : String(value) }
  const price = value as Money
  return { ...common, unit: currencyOf(price, study.economics) + (options.per ?? ''), value: price.amount }
}

/** Notes where the present values of some inputs came from. */
export function noteProvenance(study: Study, kind: Provenance['kind'], text: string, paths: string[]): void {
  for (const path of paths) {
    const value = valueAt(study, path)
    if (value === undefined) throw new Error(`No input at ${path}`)
    study.provenance[path] = { kind, text, value: structuredClone(value) as Provenance['value'] }
  }
}
