import { InputError } from '@shared/errors'
import { parseOrRefuse, unwrap } from '@shared/fields'
import { type Correlation, type Distribution, distributionSchema } from '@shared/study/distributions'
import { isContainer } from '@shared/study/paths'
import type { z } from 'zod'
import { findModel, PLAIN_MODELS } from '../catalogue'
import type { AnyModel } from '../model'
import type { Random } from './random'
import { columnSampler, fromNormal } from './sampling'

/** Few enough for the columns to stay in the processor's cache. */
export const BATCH = 1024

interface Variable {
  path: string[]
  distribution: Distribution
}

/** Puts each distribution's median in its place, and lists them. */
function withMedians(node: unknown, path: string[], found: Variable[]): unknown {
  if (!isContainer(node)) return node
  if (Array.isArray(node)) return node.map((entry, i) => withMedians(entry, [...path, String(i)], found))
  if (!('distribution' in node) || path.length === 0)
    return Object.fromEntries(
      Object.entries(node).map(([key, entry]) => [key, withMedians(entry, [...path, key], found)]),
    )
  return within(path, () => {
    const distribution = parseOrRefuse(distributionSchema, node)
    found.push({ path, distribution })
    return fromNormal(distribution)(0)
  })
}

function within<T>(path: string[], work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.message, [...path, error.field].filter(Boolean).join('.'))
      : error
  }
}

function schemaAt(model: AnyModel, path: string[]): z.ZodNumber {
  const schema = path.reduce<z.core.$ZodType>((parent, key) => {
    const { def } = (unwrap(parent) as z.core.$ZodTypes)._zod
    return def.type === 'object' ? def.shape[key] : def.type === 'array' ? def.element : parent
  }, model.schema)
  return unwrap(schema) as z.ZodNumber
}

/** Runs the rows from `cursor.row` up to `count` into `results`. If the model throws, the cursor is left on that row. */
type RowRunner = (results: Float64Array, cursor: { row: number }, count: number) => void

/**
 * Writing an input under a key held in a variable costs more than a whole ice formula, so the loop is compiled with the
 * keys spelled out. They have all passed the model's strict schema. A row that holds NaN is passed over.
 */
function compileRows(
  model: AnyModel,
  state: unknown,
  paths: string[][],
  columns: Float64Array[],
  output: string,
): RowRunner {
  const at = (path: string[]): string => path.map((key) => `[${JSON.stringify(key)}]`).join('')
  const source = `const [${paths.map((_, i) => `column${i}`)}] = columns
    return (results, cursor, count) => {
      for (let row = cursor.row; row < count; row++) {
        if (results[row] !== results[row]) continue
        cursor.row = row
        ${paths.map((path, i) => `state${at(path)} = column${i}[row]`).join('\n')}
        const value = compute(state)${at([output])}
        if (!Number.isFinite(value)) throw notFinite
        results[row] = value
      }
    }`
  const notFinite = new InputError(`The output "${output}" is not a finite number.`)
  return new Function('compute', 'state', 'columns', 'notFinite', source)(model.compute, state, columns, notFinite)
}

function nextStray(column: Float64Array, from: number, count: number, low: number, high: number): number {
  let row = from
  while (row < count && column[row] > low && column[row] < high) row++
  return row
}

export interface TrialSpec {
  model: string
  output: string
  inputs: Record<string, unknown>
  correlations: Correlation[]
}

/** The message is asked for only where it is kept, since wording it is slow. */
type Refuse = (row: number, field: string, message: () => string) => void

/** A model bound to its uncertain inputs. */
export interface Trial {
  model: AnyModel
  /** The inputs of the draw that was run last. */
  state: unknown
  /** Fills `results`, a batch at most, with the output of new draws. A refused draw is NaN. */
  run(random: Random, results: Float64Array, refuse: Refuse): void
}

export function trialOf(spec: TrialSpec): Trial {
  const model = findModel(PLAIN_MODELS, spec.model)
  const variables: Variable[] = []
  const parsed = within(['inputs'], () => parseOrRefuse(model.schema, withMedians(spec.inputs, [], variables)))
  // Built key by key, a parsed object is a hash table to V8. One read from JSON has fixed fields, and is far quicker.
  const state: unknown = JSON.parse(JSON.stringify(parsed))
  if (!Object.hasOwn(model.outputs, spec.output))
    throw new InputError(
      `${model.id} has no output "${spec.output}". It has: ${Object.keys(model.outputs).join(', ')}.`,
      'output',
    )
  if (variables.length === 0)
    throw new InputError('No input has a distribution, so there is nothing to draw.', 'inputs')
  const paths = variables.map(({ path }) => path)
  const names = paths.map((path) => path.join('.'))
  const schemas = paths.map((path) => schemaAt(model, path))
  const counted = schemas.findIndex(({ isInt }) => isInt)
  if (counted >= 0)
    throw new InputError('A whole number cannot be drawn from a distribution.', `inputs.${names[counted]}`)
  const draw = columnSampler(
    names,
    variables.map(({ distribution }) => distribution),
    spec.correlations,
  )
  const columns = variables.map(() => new Float64Array(BATCH))
  const runRows = compileRows(model, state, paths, columns, spec.output)

  function refuseStrays(index: number, results: Float64Array, refuse: Refuse): void {
    const [schema, column] = [schemas[index], columns[index]]
    const [low, high] = [schema.minValue ?? -Infinity, schema.maxValue ?? Infinity]
    const count = results.length
    for (
      let row = nextStray(column, 0, count, low, high);
      row < count;
      row = nextStray(column, row + 1, count, low, high)
    ) {
      if (Number.isNaN(results[row])) continue
      results[row] = Number.NaN
      refuse(
        row,
        names[index],
        () => schema.safeParse(column[row]).error?.issues[0].message ?? 'A draw fell on a limit.',
      )
    }
  }

  return {
    model,
    state,
    run(random, results, refuse) {
      draw(random, columns, results.length)
      results.fill(0)
      for (const index of columns.keys()) refuseStrays(index, results, refuse)
      for (const cursor = { row: 0 }; cursor.row < results.length; cursor.row++) {
        try {
          runRows(results, cursor, results.length)
          return
        } catch (error) {
          if (!(error instanceof InputError)) throw error
          results[cursor.row] = Number.NaN
          refuse(cursor.row, error.field, () => error.message)
        }
      }
    },
  }
}
