import type { Trials } from '@shared/results/uncertainty'
import { indicesOf } from './sensitivity'
import { summariseTrials } from './summary'
import { runTrials } from './trials'
import type { Case } from './whatIf'

/** A chance is then within about three points of the long run's. */
const QUICK_TRIALS = 1000

/** The first trials of the long run, for some of its scenarios. */
export function quickTrialsOf(all: Case, ids: string[], trials = QUICK_TRIALS): Trials {
  const indices = indicesOf(all, ids)
  const given = {
    ...all,
    scenarios: indices.map((index) => all.scenarios[index]),
    seasons: indices.map((index) => all.seasons[index]),
    uncertainty: { ...all.uncertainty, trials },
  }
  const npvs = new Float64Array(trials * indices.length)
  let piece = 0
  return summariseTrials(
    given,
    npvs,
    runTrials(given, npvs, () => piece++),
  )
}
