import type { Warning } from '@shared/errors'
import { type Figure, type FigureInput, figure, opening } from '@shared/figure'
import type { z } from 'zod'
import { explainResult, type Model, methodOf, type Origin, warningsOf } from '../../models/model'

/** A size as the estimate passes it on. A search reads only its value, so the rest is put off until it is asked for. */
export interface Quantity {
  label: string
  unit: string
  value: number
  explain(): Figure
  /** The rows of its bill whose costs it includes, so that a workbook can add them up too. */
  addsUp?: { key: string; cost: number }[]
  /** Where its own method is used outside its range. */
  cautions?(): Warning[]
}

export type Sources = Record<string, Quantity | Origin | undefined>

const isQuantity = (source: Quantity | Origin): source is Quantity => typeof source !== 'string' && 'explain' in source

export const inputOf = ({ label, unit, value, explain }: Quantity, origin = 'Estimated'): FigureInput =>
  opening({ label, unit, value, origin }, explain)

/** A count or a size that the scenario states, or that another step has worked out. */
export const stated = (label: string, unit: string, value: number, origin: string): Quantity => ({
  label,
  unit,
  value,
  explain: () => figure(label, unit, value, { origin }),
})

/** One that follows from others by a rule that a sentence can state. */
export const byRule = (
  label: string,
  unit: string,
  value: number,
  rule: string,
  from: () => FigureInput[],
): Quantity => ({
  label,
  unit,
  value,
  explain: () => figure(label, unit, value, { origin: rule, inputs: from() }),
})

export const sumOf = (label: string, unit: string, parts: Quantity[]): Quantity =>
  byRule(
    label,
    unit,
    parts.reduce((total, { value }) => total + value, 0),
    'The sum of these.',
    () => parts.map((part) => inputOf(part)),
  )

export interface Sized<Outputs> {
  (key: keyof Outputs): Quantity
  outputs: Outputs
}

/** Runs a model's plain function, and gives any of its outputs as a quantity. */
export function sizedBy<Shape extends z.ZodRawShape, Outputs extends object>(
  model: Model<Shape, Outputs>,
  inputs: Parameters<Model<Shape, Outputs>['compute']>[0],
  sources: () => Partial<Record<keyof Shape, Quantity | Origin>>,
): Sized<Outputs> {
  const outputs = model.compute(inputs)
  const cautions = (): Warning[] => warningsOf(model.cautions?.(inputs, outputs) ?? [])
  function explain(key: keyof Outputs): Figure {
    const origins = Object.entries(sources() as Sources).map(([name, source]) => [
      name,
      source && isQuantity(source) ? inputOf(source) : source,
    ])
    const { error } = model.schema.safeParse(inputs)
    if (!error) return explainResult(model, inputs, { outputs, warnings: cautions() }, key, Object.fromEntries(origins))
    // A size that was typed can lie beyond what the method's calculator takes.
    const { label, unit } = model.outputs[key]
    const warnings = [{ code: 'outside-range', message: error.issues[0].message }]
    return figure(label, unit, Number(outputs[key]), { method: methodOf(model), warnings })
  }
  const quantityOf = (key: keyof Outputs): Quantity => {
    const { label, unit } = model.outputs[key]
    return { label, unit, value: Number(outputs[key]), explain: () => explain(key), cautions }
  }
  quantityOf.outputs = outputs
  return quantityOf
}
