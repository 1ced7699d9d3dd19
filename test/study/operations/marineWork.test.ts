import { vesselChoice } from '@main/study/operations/vessels'
import { settingOf } from '@main/study/setting'
import { egorovVessels } from '@shared/study/operationPresets'
import { parseStudy } from '@shared/study/study'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, recordsOf, resultsOf, smallStudy, usd } from '../../support/study'

/** The small field, whose one template takes two days of work and as long in waiting. */
function field(facility = {}, { installation = {}, protection = {}, keel = 5 } = {}) {
  const designBasis = { waterDepth: { value: 20 }, keelDepth: { value: keel }, tidalRange: { value: 2 } }
  const study = smallStudy({ site: { designBasis } })
  Object.assign(study.scenarios[0].facilities[0], { wellSlots: 4, slotsPerTemplate: 4, ...facility })
  const steps = [{ id: 'lift', name: 'Lift', durationHours: 48, maxWaveHeight: 2 }]
  return parseStudy({
    ...study,
    operations: {
      plans: [{ id: 'lift', name: 'Lift', steps, typedAvailability: 0.5 }],
      vessels: egorovVessels(study.economics),
      installation: { operationId: 'lift', shortestPeriod: 8.6, longestPeriod: 9.5, ...installation },
      protection,
    },
  })
}
const scenarioOf = (...given) => resultsOf(field(...given)).scenarios[0]
const addedCapex = (...given) => scenarioOf(...given).figures.capex.value - scenarioOf().figures.capex.value
const choice = (installation) => vesselChoice(settingOf(field({}, { installation }), recordsOf()), 1).vessels

test('Seven Arctic and Thialf can do the job and BOA Deep C resonates, as Egorov finds', () => {
  const vessels = choice()
  expect(vessels.map(({ id, rank }) => [id, rank])).toEqual([
    ['seven-arctic', 1],
    ['thialf', 2],
    ['boa-deep-c', null],
    ['boa-barge', null],
  ])
  expectClose(vessels[0].craneUtilisation.value, (1.3 * 300) / 1000)
  expect(vessels[2].resonanceMargin.value).toBe(0)
})

test('a scenario pays four days of hire and the mobilisation of the vessel that it asks for', () => {
  expectClose(addedCapex({ installedBy: 'best' }), 4 * 300e3 + 3e6)
  expectClose(addedCapex({ installedBy: 'thialf' }), 4 * 700e3 + 10e6)
})

test('an unfit vessel is warned of, and with none fit the scenario stops', () => {
  expect(codes(scenarioOf({ installedBy: 'boa-barge' }))).toContain('unfit-vessel')
  expect(scenarioOf({ installedBy: 'best' }, { installation: { templateMass: 20e6 } }).status).toBe('infeasible')
})

test('protection is a cost line, and stops the scenario if it cannot be dug or has no price', () => {
  const isProtected = { isProtected: true }
  const protection = { diggingCost: usd(10), coverCost: usd(5e5), sideSlope: 0 }
  // At low tide the equipment is 12 m down, so a keel of 14 m needs 4 m dug under a floor of 40 by 30 m.
  expectClose(
    [5, 11, 14].map((keel) => addedCapex(isProtected, { keel, protection })),
    [0, 5e5, 48_000],
    1e-9,
    1e-6,
  )
  expect(scenarioOf(isProtected, { keel: 14, protection: { deepestHole: 3 } }).status).toBe('infeasible')
  expect(scenarioOf(isProtected, { keel: 14 }).status).toBe('incomplete')
})
