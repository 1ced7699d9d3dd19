import type { FilledReservoir } from '@shared/results/field'
import type { BuiltScenario } from '@shared/study/built'
import type { UncertainInput } from '@shared/study/uncertainty'
import { estimateErrorsOf, spreadOf } from './estimateSpread'

/** The spreads that follow from the study itself. A distribution that is typed for the same input takes their place. */
export function defaultInputsOf(
  typed: UncertainInput[],
  reservoirs: FilledReservoir[],
  scenarios: BuiltScenario[],
): UncertainInput[] {
  const isTyped = (...ids: string[]): boolean => typed.some(({ id }) => ids.includes(id))
  const costs = isTyped('capex') ? [] : estimateErrorsOf(scenarios).filter(({ id }) => !isTyped(id))
  const reserves = reservoirs.flatMap(({ id: reservoirId, recoverable }): UncertainInput[] => {
    const id = `reservoir_${reservoirId}_reserves`
    const isDrawnOn = scenarios.some(({ wells }) => wells.some((group) => group.reservoirId === reservoirId))
    if (!isDrawnOn || isTyped(id, 'reserves') || recoverable.low === recoverable.high) return []
    return [{ id, distribution: { distribution: 'lowMiddleHigh', ...recoverable }, typedAbout: null }]
  })
  return [...reserves, ...costs.map(spreadOf)]
}
