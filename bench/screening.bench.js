import { largeMatrix } from './largeProject.js'
import { medianMs, pythonWith, report } from './measure.js'
import { importSource, recordsOf } from './source.js'

const WEIGHTINGS = 200_000

export default async function () {
  const { parseStudy, evaluateStudy, robustnessOf, acceptability, concepts } = await importSource('screening', [
    'shared/study/study.ts',
    'main/study/evaluate.ts',
    'main/study/screening/robustness.ts',
    'main/models/screening/robustness.ts',
    'main/examples/dolginskoyeConcepts.ts',
  ])
  const values = concepts.map(({ scores }) => Object.values(scores).map(({ value }) => value))
  const criteria = values[0].map(() => ({ better: 'lower', scale: [0, 5] }))
  const weigh = () => acceptability.run({ criteria, values, samples: WEIGHTINGS, seed: 1 }).outputs.rankShares
  const python = pythonWith('numpy')
  const theirs =
    python && JSON.parse(python(['bench/screening.baseline.py', JSON.stringify(values), String(WEIGHTINGS)]))
  if (theirs && weigh().some((row, i) => row.some((share, rank) => Math.abs(share - theirs.shares[i][rank]) > 0.01)))
    throw new Error('Polynya and NumPy disagree on the ranks, so they did not do the same job.')
  report('200,000 weightings of the example', await medianMs(weigh), {
    target: 1000,
    baseline: theirs && { name: 'NumPy', ms: theirs.ms },
  })

  const input = largeMatrix(50, 30)
  const rerank = () => evaluateStudy(parseStudy(input), recordsOf()).screening
  report('check and rank 50 concepts by 30 criteria, under four sets of weights', await medianMs(rerank))
  const [study, screening] = [parseStudy(input), rerank()]
  report('their robustness, which the app leaves to a thread', await medianMs(() => robustnessOf(study, screening)))
}
