import { doubtsOf } from '@main/study/map/doubts'
import { studyFindingsOf } from '@main/study/overview/findings'
import { leversOf } from '@main/study/overview/levers'
import { settingOf } from '@main/study/setting'
import { noteProvenance } from '@shared/study/provenance'
import { describe, expect, test } from 'vitest'
import { tieBack } from '../../support/layouts'
import { recordsOf, resultsOf, smallStudy, usd } from '../../support/study'

/** What one a year from 2021 to 2023 is worth at the end of 2020, at 10%. */
const ANNUITY = (1 - 1.1 ** -3) / 0.1
const BARRELS = 29_200

/** The small field, and rivals that differ from it in their CAPEX alone. */
function withRivals(...capexes) {
  const study = smallStudy()
  for (const [i, capex] of capexes.entries()) {
    const rival = { ...structuredClone(study.scenarios[0]), id: `r${i}`, name: `Rival ${i}` }
    rival.facilities[0].costs[0].cost = usd(capex)
    study.scenarios.push(rival)
  }
  return study
}

describe('the assumed inputs that move the verdict', () => {
  function leversWith(study, ...paths) {
    noteProvenance(study, 'assumption', 'a guess', paths)
    return leversOf(study, recordsOf(), study.scenarios).levers
  }

  test('a fifth of the price moves a lone NPV by a fifth of the discounted revenue, and what is typed is left out', () => {
    const levers = leversWith(smallStudy(), 'economics.opexPerBarrel', 'economics.oilPrice')
    expect(levers.map(({ path }) => path)).toEqual(['economics.oilPrice', 'economics.opexPerBarrel'])
    expect(levers[0].leadChange).toBeCloseTo(10 * BARRELS * ANNUITY, 0)
    expect(levers[1].leadChange).toBeCloseTo(2 * BARRELS * ANNUITY, 0)
  })

  test('a price that both get leaves the lead alone, and the rate of one can overturn it', () => {
    const rate = 'scenarios.s.wells.wells.initialRateTonnesPerDay'
    const [first, second] = leversWith(withRivals(1.1e6), 'economics.oilPrice', rate)
    expect(first).toMatchObject({ path: rate, overturns: true })
    expect(first.leadChange).toBeCloseTo(0.2 * 40 * BARRELS * ANNUITY, 0)
    expect(second.overturns).toBe(false)
    expect(second.leadChange).toBeCloseTo(0, 3)
    expect(second.npvChange).toBeCloseTo(10 * BARRELS * ANNUITY, 0)
  })

  test('an uptime of 90% swings by a fifth of its downtime', () => {
    const [lever] = leversWith(smallStudy({ wells: { uptime: 0.9 } }), 'scenarios.s.wells.wells.uptime')
    expect(lever.leadChange).toBeCloseTo(0.02 * 40 * BARRELS * ANNUITY, 0)
  })
})

describe("a study's findings", () => {
  const findingsOf = (study) =>
    studyFindingsOf(settingOf(study, recordsOf()), resultsOf(study).scenarios, doubtsOf(study))

  test('each is said once, with all the scenarios that have it, the best first', () => {
    const found = findingsOf(withRivals(0.5e6, 2e6)).filter(({ code }) => code === 'missing-costs')
    expect(found).toMatchObject([{ stake: 'verdict', scenarioIds: ['r0', 's', 'r1'] }])
  })

  test('what only a scenario far behind has comes after what could change the verdict', () => {
    const study = withRivals(1.1e6, 2e6)
    study.scenarios[2].wells[0].initialRateTonnesPerDay = 0
    const found = findingsOf(study)
    const at = found.findIndex(({ code }) => code === 'no-rate')
    expect(found[at].stake).toBe('scenario')
    expect(at).toBeGreaterThan(found.findLastIndex(({ stake }) => stake === 'verdict'))
  })

  test('a swapped centre comes first, and leads to its latitude', () => {
    const [first] = findingsOf(tieBack(15, { field: { latitudeDeg: 55.4, longitudeDeg: 69.7 } }))
    expect(first).toMatchObject({ path: 'field.latitudeDeg', message: expect.stringContaining('swapped') })
  })
})

test('the reserves and the level of the estimate are tried though nobody assumed them', () => {
  const study = tieBack(15)
  const paths = leversOf(study, recordsOf(), study.scenarios).levers.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['field.reservoirs.main.recoverable.middle', 'costBasis.ownFactor']))
})
