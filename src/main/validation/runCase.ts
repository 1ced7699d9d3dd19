import { attempt } from '@shared/errors'
import { lowerFirst } from '@shared/format'
import type { CheckRow } from '@shared/results/methods'
import { isContainer } from '@shared/study/paths'
import { modelById } from '../models/registry'
import { monteCarlo } from '../models/reliability/monteCarlo'
import { type Case, judge } from './check'

/** A Monte Carlo run's levels are in the unit of the output that it studies. */
function unitOf({ model, inputs }: Case, key: string): string {
  if (model !== monteCarlo.id) return modelById(model).outputs[key].unit
  const studied = monteCarlo.schema.parse(inputs)
  return modelById(studied.model).outputs[studied.output].unit
}

export function runCase(each: Case): CheckRow[] {
  const { model, name, inputs, by, claim } = each
  const { run, outputs } = modelById(model)
  const result = attempt(() => run(inputs).outputs)
  return Object.entries(each.theirs).map(([path, given]) => {
    const keys = path.split('.')
    const [label, theirs] = Array.isArray(given) ? given : [lowerFirst(outputs[path].label), given]
    const found = keys.reduce<unknown>((node, key) => isContainer(node) && node[key], result.ok && result.value)
    const ours = typeof found === 'number' ? found : null
    const row = judge({ model, quantity: `${name}: ${label}`, unit: unitOf(each, keys[0]), theirs, ours, by }, claim)
    return ours === null
      ? { ...row, verdict: 'disagrees', reason: result.ok ? 'We get no value.' : result.reason }
      : row
  })
}
