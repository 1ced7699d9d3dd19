import { type FieldInfo, infoOf, unwrap } from '@shared/fields'
import type { Method } from '@shared/figure'
import type { z } from 'zod'
import { runMonteCarlo } from '../jobs/monteCarlo'
import { Threads } from '../jobs/threads'
import { type Answer, asAnswer } from '../models/model'
import { MODELS, modelById } from '../models/registry'
import { monteCarlo } from '../models/reliability/monteCarlo'

export interface InputDescription extends FieldInfo {
  type: string
  required: boolean
  default?: unknown
  options?: string[]
}

export interface ModelDescription extends Method {
  id: string
  range: string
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
  return MODELS.map(({ id, title, source, formula, range, inputs, outputs }) => ({
    id,
    title,
    source,
    formula,
    range,
    outputs,
    inputs: Object.fromEntries(Object.entries(inputs).map(([key, schema]) => [key, describeInput(schema)])),
  }))
}

/** One input is answered or refused. In a list, a refusal takes the place of its answer. */
export async function calculate(modelId: string, input: unknown, threads = new Threads()): Promise<Answer | Answer[]> {
  const model = modelById(modelId)
  const run = async (one: unknown): Promise<Answer> =>
    model === monteCarlo ? runMonteCarlo(one, threads, { joinIn: true }) : model.run(one)
  if (!Array.isArray(input)) return run(input)
  const answers: Answer[] = []
  for (const one of input) {
    answers.push(await run(one).catch(asAnswer))
  }
  return answers
}
