import { InputError } from '@shared/errors'
import { type FieldInfo, infoOf, unwrap } from '@shared/fields'
import type { Method } from '@shared/figure'
import type { z } from 'zod'
import type { ModelResult } from '../models/model'
import { MODELS, modelById } from '../models/registry'

export interface InputDescription extends FieldInfo {
  type: string
  required: boolean
  default?: unknown
  options?: string[]
}

export interface ModelDescription extends Method {
  id: string
  inputs: Record<string, InputDescription>
  outputs: Record<string, FieldInfo>
}

function describeInput(schema: z.core.$ZodType): InputDescription {
  const { def } = (unwrap(schema) as z.core.$ZodTypes)._zod
  const outer = schema._zod.def
  return {
    ...infoOf(schema),
    type: def.type,
    required: schema._zod.optin === undefined,
    ...('defaultValue' in outer && { default: outer.defaultValue }),
    ...(def.type === 'enum' && { options: Object.values(def.entries).map(String) }),
  }
}

export function describeModels(): ModelDescription[] {
  return MODELS.map(({ id, title, source, formula, inputs, outputs }) => ({
    id,
    title,
    source,
    formula,
    outputs,
    inputs: Object.fromEntries(Object.entries(inputs).map(([key, schema]) => [key, describeInput(schema)])),
  }))
}

export type Answer = ModelResult<object> | { error: { field: string; message: string } }

/** One input is answered or refused. In a list, a refusal takes the place of its answer. */
export function calculate(modelId: string, input: unknown): Answer | Answer[] {
  const model = modelById(modelId)
  if (!Array.isArray(input)) return model.run(input)
  return input.map((one) => {
    try {
      return model.run(one)
    } catch (error) {
      if (error instanceof InputError) return { error: { field: error.field, message: error.message } }
      throw error
    }
  })
}
