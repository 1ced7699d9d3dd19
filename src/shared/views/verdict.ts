import type { Finding } from '../findings'
import { formatQuantity } from '../format'
import type { FeasibleScenario } from '../results/scenario'

/** Timing alone moves the oil produced by a few per cent. */
const UNLIKE_OIL_RATIO = 1.25

/** What a reader of the verdict on the best scenario and the next would otherwise take for granted. */
export function verdictCaveats(ranked: FeasibleScenario[]): { message: string }[] {
  const pair = ranked.slice(0, 2)
  const caveats: string[] = []
  if (pair.length > 0 && pair.every(({ figures }) => figures.taxes.value === 0))
    caveats.push('No tax is charged, so the figures after tax are those before tax.')
  const [more, less] = pair
    .map(({ name, figures }) => ({ name, oil: figures.oilEquivalent.value ?? 0 }))
    .sort((a, b) => b.oil - a.oil)
  // Where reservoirs limit both, recovering more is part of being the better scenario.
  const isUnlimited = pair.some(({ figures }) => figures.recovery.value === null)
  if (isUnlimited && less && less.oil > 0 && more.oil > UNLIKE_OIL_RATIO * less.oil)
    caveats.push(
      `“${more.name}” produces ${formatQuantity(more.oil / less.oil - 1, 'fraction')} more oil than “${less.name}”, so they differ in what they recover as well as in how.`,
    )
  return caveats.map((message) => ({ message }))
}

/** Why any of these scenarios cannot be built, each under its name. */
export const obstaclesTo = (results: FeasibleScenario[]): Finding[] =>
  results.flatMap(({ name, warnings }) =>
    warnings
      .filter(({ severity }) => severity === 'blocking')
      .map((finding) => ({ ...finding, message: `“${name}” cannot be built. ${finding.message}` })),
  )
