import { formatQuantity } from '../format'
import type { FeasibleScenario } from '../results/scenario'
import type { Screening } from '../results/screening'
import type { Study } from '../study/study'

/** Timing alone moves the oil produced by a few per cent. */
const UNLIKE_OIL_RATIO = 1.25

/** What a reader of the verdict on the best scenario and the next would otherwise take for granted. */
export function verdictCaveats(ranked: FeasibleScenario[]): { message: string }[] {
  const pair = ranked.slice(0, 2)
  const caveats: string[] = []
  if (pair.length > 0 && pair.every(({ figures }) => figures.taxes.value === 0))
    caveats.push('No tax is charged, so the figures after tax are those before tax.')
  const [more, less] = pair
    .map(({ name, figures }) => ({ name, oil: figures.oil.value ?? 0 }))
    .sort((a, b) => b.oil - a.oil)
  if (less && less.oil > 0 && more.oil > UNLIKE_OIL_RATIO * less.oil)
    caveats.push(
      `“${more.name}” produces ${formatQuantity(more.oil / less.oil - 1, 'fraction')} more oil than “${less.name}”, so they differ in what they recover as well as in how.`,
    )
  return caveats.map((message) => ({ message }))
}

/** NPV takes no account of gates, so the best scenario or the next may stand on a base that fails its checks. */
export function gateCaveats(
  ranked: FeasibleScenario[],
  { concepts }: Study,
  screening: Screening,
): { message: string }[] {
  return ranked.slice(0, 2).flatMap((scenario) =>
    screening.concepts
      .filter(({ id }) => concepts.some((concept) => concept.id === id && concept.scenarioId === scenario.id))
      .flatMap(({ name, gates }) =>
        gates
          .filter(({ status }) => status === 'fails')
          .map((gate) => ({
            message: `“${scenario.name}” is the scenario of the concept “${name}”, which fails the gate “${gate.name}”. ${gate.reason}`,
          })),
      ),
  )
}
