import { InputError, type Warning } from '@shared/errors'
import { type FieldInfo, infoOf, parseOrRefuse } from '@shared/fields'
import { asInput, type Figure, type FigureInput, figure, type Method } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import { z } from 'zod'

type Inputs<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape, z.core.$strict>>
export type Caution = Warning | false | null | undefined

interface Declaration<Shape extends z.ZodRawShape, Outputs> extends Method {
  id: string
  /** Where the method holds, in a sentence or two that match its cautions and bounds. */
  range: string
  inputs: Shape
  outputs: { [Key in keyof NoInfer<Outputs>]: FieldInfo }
  /** A plain function on numbers. It throws an InputError where the inputs have no answer. */
  compute: (inputs: Inputs<Shape>) => Outputs
  /** Where the method is used outside its range. */
  cautions?: (inputs: Inputs<Shape>, outputs: NoInfer<Outputs>) => Caution[]
}

export interface ModelResult<Outputs> {
  outputs: Outputs
  warnings: Warning[]
}

export interface Model<Shape extends z.ZodRawShape, Outputs> extends Declaration<Shape, Outputs> {
  schema: z.ZodObject<Shape, z.core.$strict>
  /** Checks the inputs, computes, and gathers the cautions. */
  run(inputs: unknown): ModelResult<Outputs>
}

/** What the registry needs of a model, whatever its inputs are. */
export interface AnyModel extends Method {
  id: string
  range: string
  inputs: z.ZodRawShape
  outputs: Record<string, FieldInfo>
  schema: z.ZodType
  compute: (inputs: never) => object
  run(inputs: unknown): ModelResult<object>
}

function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value)
  return typeof value !== 'object' || value === null || Object.values(value).every(isFiniteThroughout)
}

export const warningsOf = (cautions: Caution[]): Warning[] => cautions.filter((caution) => !!caution)

export function defineModel<Shape extends z.ZodRawShape, Outputs extends object>(
  declaration: Declaration<Shape, Outputs>,
): Model<Shape, Outputs> {
  const schema = z.strictObject(declaration.inputs, 'The inputs must be a JSON object.')
  return {
    ...declaration,
    schema,
    run(raw) {
      const inputs = parseOrRefuse(schema, raw)
      const outputs = declaration.compute(inputs)
      if (!isFiniteThroughout(outputs))
        throw new InputError(`${declaration.title} has no finite answer for these inputs.`)
      return { outputs, warnings: warningsOf(declaration.cautions?.(inputs, outputs) ?? []) }
    },
  }
}

export type Answer = ModelResult<object> | { error: { field: string; message: string } }

/** A refusal in the place of its answer. Anything else is thrown on. */
export function asAnswer(error: unknown): Answer {
  if (error instanceof InputError) return { error: { field: error.field, message: error.message } }
  throw error
}

export const output = (label: string, unit = '', symbol?: string): FieldInfo => ({
  label,
  unit,
  ...(symbol && { symbol }),
})

/** An input under its symbol in the model's formula. Wrap the whole schema, `default` and `optional` included. */
export const symbol = <Schema extends z.ZodType>(tex: string, schema: Schema): Schema =>
  schema.meta({ ...schema.meta(), symbol: tex })

export const methodOf = ({ title, formula, reduced, source }: Method): Method => ({
  title,
  formula,
  ...(reduced && { reduced }),
  source,
})

export function outside(label: string, value: number, [low, high]: [number, number], unit = ''): Caution {
  const shown = (number: number): string => formatQuantity(number, unit)
  return (
    (value < low || value > high) && {
      code: 'outside-range',
      message: `${label} is ${shown(value)}, outside the method's range of ${shown(low)} to ${shown(high)}.`,
    }
  )
}

/** Where an input came from: in words, or as the figure or input that it is, which can then be opened from here. */
export type Origin = string | Figure | FigureInput

function listedInput(info: FieldInfo, value: number | string, from: Origin = 'Default of the method'): FigureInput {
  if (typeof from === 'string') return { ...info, value, origin: from }
  const { symbol: _elsewhere, ...source } = 'warnings' in from ? asInput(from) : from
  return { ...source, ...info, value }
}

/** One output of a model as a figure that lists the inputs, each with the origin that the caller knows for it. */
export function explain<Shape extends z.ZodRawShape, Outputs extends object>(
  model: Model<Shape, Outputs>,
  inputs: z.input<Model<Shape, Outputs>['schema']>,
  key: keyof Outputs,
  origins: Partial<Record<keyof Shape, Origin>>,
): Figure {
  return explainResult(model, inputs, model.run(inputs), key, origins)
}

export function explainResult<Shape extends z.ZodRawShape, Outputs extends object>(
  model: Model<Shape, Outputs>,
  inputs: unknown,
  { outputs, warnings }: ModelResult<Outputs>,
  key: keyof Outputs,
  origins: Partial<Record<string, Origin>>,
): Figure {
  const listed = Object.entries(model.schema.parse(inputs)).flatMap(([name, value]): FigureInput[] =>
    typeof value === 'number' || typeof value === 'string'
      ? [listedInput(infoOf(model.inputs[name]), value, origins[name])]
      : [],
  )
  const { label, unit, ...named } = model.outputs[key]
  return figure(label, unit, Number(outputs[key]), { ...named, method: methodOf(model), inputs: listed, warnings })
}
