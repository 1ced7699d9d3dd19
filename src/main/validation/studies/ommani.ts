import { InputError } from '@shared/errors'
import type { CheckRow } from '@shared/results/methods'
import { studyImpacts } from '../../models/bergy/impacts'
import { impactsModel } from '../../models/bergy/models'
import { gumbelByMoments } from '../../models/bergy/statistics'
import { comparisonRows, PUBLISHED_RIGS, publishedSpec } from '../../study/bergy/comparison'
import { atFault, type Claim, judge, unlike, within } from '../check'

/** Case 1 of their table 7, in m/s. */
const SPEEDS = { mean: 1.66, mode: 1.15, expected: 1.47, p90: 3.13 }

/** Their mean and mode fix the fit, which then shows what their other columns are. */
export function gumbelRows(): CheckRow[] {
  const deviation = (SPEEDS.mean - SPEEDS.mode) / -gumbelByMoments(0, 1).mode
  const fit = gumbelByMoments(SPEEDS.mean, deviation)
  const row = (what: string, theirs: number, ours: number, claim: Claim): CheckRow =>
    judge(
      {
        model: null,
        quantity: `Gumbel fit to the published bergy-bit speeds: ${what}`,
        unit: 'm/s',
        theirs,
        ours,
        by: 'Ommani et al., table 7, case 1',
      },
      claim,
    )
  return [
    row('90th percentile', SPEEDS.p90, fit.p90, within(0.01)),
    row('median, beside their "expected"', SPEEDS.expected, fit.median, within(0.01)),
    row(
      'expected value',
      SPEEDS.expected,
      fit.mean,
      atFault('The column headed as expected values holds medians, which lie lower.'),
    ),
  ]
}

/** Simulates one of their cases, counted from 1. It takes seconds, so it is kept out of the table that opens with the screen. */
export function simulatedRows(caseNumber: number): CheckRow[] {
  const rig = PUBLISHED_RIGS[caseNumber - 1]
  if (!rig) throw new InputError(`The paper has cases 1 to ${PUBLISHED_RIGS.length}.`)
  return comparisonRows(studyImpacts(publishedSpec(rig)), rig).map(
    ({ quantity, unit, published, ours, source, remark }) =>
      judge({ model: impactsModel.id, quantity, unit, theirs: published, ours, by: source }, unlike(remark)),
  )
}
