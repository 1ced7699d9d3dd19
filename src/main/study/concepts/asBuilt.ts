import { InputError } from '@shared/errors'
import { type FeasibleConcept, isProposed } from '@shared/results/concepts'
import type { CostComparison } from '@shared/results/estimate'
import { parseBrief } from '@shared/study/brief'
import type { CostBasis } from '@shared/study/costBasis'
import { NO_RECORDS, recordsFrom } from '../recordsCopy'
import { studyOfBrief } from './brief'
import { searchConcepts } from './search'

/** The best plan for a brief that fixes what was built. It refuses with the reason where there is none. */
export function planAsBuilt(
  given: unknown,
  basis: Partial<Pick<CostBasis, 'rates' | 'regionalFactor'>> = {},
): FeasibleConcept {
  const brief = parseBrief(given)
  const study = studyOfBrief(brief)
  Object.assign(study.costBasis, basis)
  const [best] = searchConcepts(study, recordsFrom(NO_RECORDS), brief.only).concepts
  if (!isProposed(best)) throw new InputError(best.reason)
  return best
}

/** What records of investment cover: all but export and ships. */
export function recordedCostOf({
  capex,
  capexByLine,
  capexRange,
}: FeasibleConcept): Pick<CostComparison, 'ours' | 'range'> {
  const ours = capex - (capexByLine.export ?? 0) - (capexByLine.tankers ?? 0)
  return { ours, range: [(ours * capexRange[0]) / capex, (ours * capexRange[1]) / capex] }
}
