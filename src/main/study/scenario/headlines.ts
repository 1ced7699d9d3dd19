import type { Figure } from '@shared/figure'
import type { Headline, YearRow } from '@shared/results/scenario'
import type { Study } from '@shared/study/study'
import { milestoneFigures } from './headlines/milestones'
import { perBarrelFigures } from './headlines/perBarrel'
import { returnFigures } from './headlines/returns'
import { totalFigures } from './headlines/totals'
import { volumeFigures } from './headlines/volumes'
import type { Outcome } from './outcome'

export function headlinesOf(study: Study, outcome: Outcome, rows: YearRow[]): Record<Headline, Figure> {
  const evaluated = { ...outcome, study, rows }
  const { deepestExposure, ...returns } = returnFigures(evaluated)
  // In the order of HEADLINES, which the command line's JSON keeps.
  return {
    ...returns,
    ...perBarrelFigures(evaluated),
    deepestExposure,
    ...totalFigures(evaluated),
    ...volumeFigures(evaluated),
    ...milestoneFigures(evaluated),
  }
}
