import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { Robustness, Screening } from '@shared/results/screening'
import type { Study } from '@shared/study/study'
import { formatChance } from '@shared/views/uncertainty'
import { acceptability, smallestFlip } from '../../models/screening/robustness'
import { matrixOf } from './evaluate'

/** Fewer for a large matrix, which must still answer as one types. */
const weightingsFor = (cells: number): number => (cells <= 100 ? 200_000 : 20_000)

export function robustnessOf(study: Study, screening: Screening): Robustness {
  const { concepts, criteria, scales, weights, values } = matrixOf(study, screening.concepts)
  if (concepts.length < 2) throw new InputError('Robustness needs at least two ranked concepts.')
  const names = concepts.map((i) => study.concepts[i].name)
  const [lows, highs] = (['low', 'high'] as const).map((end) =>
    values.map((row, i) =>
      row.map((value, j) => {
        const { id, link } = study.criteria[criteria[j]]
        const [least, most] = scales[j].scale ?? [-Infinity, Infinity]
        return Math.max(least, Math.min(most, link ? value : (study.concepts[concepts[i]].scores[id][end] ?? value)))
      }),
    ),
  )
  const samples = weightingsFor(concepts.length * criteria.length)
  const { method } = study.screening
  const { rankShares } = acceptability.compute({ criteria: scales, values, lows, highs, method, samples, seed: 1 })
  const leaders = [...concepts.keys()].filter((row) => screening.concepts[concepts[row]].standing?.rank === 1)
  const oftenest = rankShares.map(([first]) => first).indexOf(Math.max(...rankShares.map(([first]) => first)))
  const flip = leaders.length === 1 ? smallestFlip(method, scales, values, weights) : null
  const share = (value: number): string => formatQuantity(value, 'fraction')
  const leader = `“${names[leaders[0]]}”`
  return {
    concepts: names,
    rankShares,
    samples,
    method,
    sentences: [
      `${leader} comes first in ${formatChance(rankShares[leaders[0]][0])} of all weightings${leaders.includes(oftenest) ? '' : `, but “${names[oftenest]}” does so more often, in ${formatChance(rankShares[oftenest][0])}`}.`,
      flip
        ? `“${names[flip.winner]}” overtakes ${leader} if “${study.criteria[criteria[flip.criterion]].name}” ${flip.to > flip.from ? 'rises' : 'falls'} from ${share(flip.from)} to ${share(flip.to)} of the weight, the smallest such change.`
        : leaders.length > 1
          ? 'The lead is a tie, so the slightest change can settle it.'
          : `No change of a single weight takes the lead from ${leader}.`,
    ],
  }
}
