import type { InputShape } from '@shared/results/methods'
import { isContainer } from '@shared/study/paths'
import type { SweptInput } from '../components/SweepView'

/** Beyond this a list is a record of data, not a handful of settings. */
export const LONGEST_LIST = 12

export interface NumericInput extends SweptInput {
  isWhole: boolean
}

function numbersAt(shape: InputShape, value: unknown, key: string, label: string): NumericInput[] {
  if (shape.kind === 'number')
    return typeof value === 'number' ? [{ key, label, unit: shape.unit, value, isWhole: shape.isWhole }] : []
  if (shape.kind === 'list' && Array.isArray(value) && value.length <= LONGEST_LIST)
    return value.flatMap((entry, i) => numbersAt(shape.of, entry, `${key}.${i}`, `${label}, no. ${i + 1}`))
  if (shape.kind !== 'group' || !isContainer(value)) return []
  return Object.entries(shape.fields).flatMap(([name, field]) =>
    numbersAt(field, value[name], `${key}.${name}`, `${label}: ${field.label}`),
  )
}

/** Each number among a model's inputs, by its dotted path; the plain ones first. */
export const numbersIn = (shapes: Record<string, InputShape>, inputs: Record<string, unknown>): NumericInput[] =>
  Object.entries(shapes)
    .flatMap(([key, shape]) => numbersAt(shape, inputs[key], key, shape.label))
    .sort((a, b) => Number(a.key.includes('.')) - Number(b.key.includes('.')))
