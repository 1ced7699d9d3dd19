import { summariseTrials } from '@main/study/uncertainty/summary'
import { runTrials } from '@main/study/uncertainty/trials'
import { caseOf } from '@main/study/uncertainty/whatIf'
import { parseStudy } from '@shared/study/study'
import { recordsOf, smallStudy, usd } from './study'

/**
 * The small field, undiscounted, and a rival that costs twice as much and gives a quarter more oil.
 * Their NPVs are 87,600 × (price − 10) − 1,000,000 and 109,500 × (price − 10) − 2,000,000.
 */
export function rivals(uncertainty = {}, economics = {}) {
  const study = smallStudy({ economics: { discountRate: 0, ...economics } })
  const [large] = smallStudy({
    scenario: { id: 'large', name: 'Large' },
    facility: { id: 'big', name: 'Big host', costs: [{ id: 'top', line: 'topside', cost: usd(2e6) }] },
    wells: { id: 'good', name: 'Good wells', facilityId: 'big', initialRateTonnesPerDay: 12.5 },
  }).scenarios
  return parseStudy({ ...study, scenarios: [...study.scenarios, large], uncertainty })
}

export const normal = (id, mean, sd) => ({ id, distribution: { distribution: 'normal', mean, sd } })

/** A Monte Carlo run on this thread, with each scenario's NPVs. */
export function trialsOf(study, records = recordsOf()) {
  const given = caseOf(study, records)
  const { trials } = given.uncertainty
  const npvs = new Float64Array(trials * given.scenarios.length)
  let piece = 0
  const sums = runTrials(given, npvs, () => piece++)
  const each = given.scenarios.map((_, i) => [...npvs.subarray(i * trials, (i + 1) * trials)])
  return { ...summariseTrials(given, npvs, sums), each }
}
