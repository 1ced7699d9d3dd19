import { checkGrowth } from '@shared/study/size'
import { parseStudy } from '@shared/study/study'
import { expect, test } from 'vitest'
import { codes, resultsOf, small, smallStudy, usd } from '../../support/study'
import { rivals } from '../../support/uncertainty'

const found = (result, code) => result.warnings.find((finding) => finding.code === code)
const inDepth = (value) => ({ designBasis: { waterDepth: { value } } })

/** At 90 the large scenario leads, with 6.76 million against 6.01, and its concept can be refused a permit. */
function gated(failedGates, more = []) {
  const study = rivals({}, { oilPrice: usd(90) })
  return resultsOf(
    parseStudy({
      ...study,
      scenarios: [...study.scenarios, ...more.map((own) => ({ ...study.scenarios[1], ...own }))],
      screening: { gates: [{ id: 'permit', name: 'Permit' }] },
      concepts: [{ id: 'c', name: 'Big', scenarioId: 'large', failedGates }],
    }),
  )
}

test('a leader that cannot be built is said to be so in the same sentence, with the best that can', () => {
  expect(gated({}).verdict).toBe('“Large” beats “Small” by 752\u00a0000 USD of NPV (13%).')
  const { verdict, scenarios } = gated({ permit: 'Refused.' })
  expect(verdict).toMatch(
    /^“Large” beats “Small” [^.]*, but “Large” cannot be built as it stands, since .*“Permit”: refused; the best that can is “Small”, with 6.01 million USD.$/,
  )
  expect(scenarios[1].warnings[0]).toMatchObject({ code: 'failed-gate', severity: 'blocking', path: 'concepts.c' })
})

test('a variant of a variant answers for the gates of the first base', () => {
  const variants = [
    { id: 'v1', name: 'V1', baseId: 'large' },
    { id: 'v2', name: 'V2', baseId: 'v1' },
  ]
  const blocked = gated({ permit: 'Refused.' }, variants).scenarios.map((each) => codes(each).includes('failed-gate'))
  expect(blocked).toEqual([false, true, true, true])
})

test("a variant's own wells are held to the limits of its base's concept", () => {
  const study = smallStudy({ rig: { kind: 'platform', facilityId: 'host', seasonDays: null }, wells: { count: 19 } })
  const [base] = study.scenarios
  const variant = { ...base, id: 'v', name: 'V', baseId: 's', wells: [{ ...base.wells[0], count: 20 }] }
  const concepts = [{ id: 'c', name: 'Truss', scenarioId: 's', blocks: { substructure: 'truss' } }]
  const { scenarios } = resultsOf(parseStudy({ ...study, scenarios: [base, variant], concepts }))
  expect(scenarios.map((each) => found(each, 'failed-gate')?.message)).toEqual([
    undefined,
    expect.stringMatching(/well count is 20, and a truss takes up to 19/),
  ])
})

test.each([
  ['arcticJackUp', 80, 81],
  ['conventionalJackUp', 150, 400],
  ['floating', 400, 30],
])('a rig of kind %s drills in %d m and not in %d', (kind, fits, fails) => {
  expect(codes(small({ rig: { kind }, site: inDepth(fits) }))).not.toContain('rig-depth')
  expect(
    found(small({ rig: { kind }, facility: { waterDepth: fails }, site: inDepth(fits) }), 'rig-depth'),
  ).toMatchObject({
    severity: 'blocking',
    path: 'scenarios.s.rigs.rig.kind',
  })
})

test('a typed greatest depth replaces the assumed one', () => {
  expect(codes(small({ rig: { maxWaterDepth: 100 }, site: inDepth(95) }))).not.toContain('rig-depth')
})

test('a field that still pays in the last year is named, and one at its limit is not', () => {
  expect(found(small(), 'cut-off')).toMatchObject({ severity: 'serious', path: 'economics.lastYear' })
  expect(found(small(), 'cut-off').message).toContain('2023, while it still earns 1.17 million USD a year')
  const spent = small({ wells: { declinePerYear: 0.8 }, facility: { fixedOpex: usd(100_000) } })
  expect(codes(spent)).toContain('economic-limit')
  expect(codes(spent)).not.toContain('cut-off')
})

test('a facility that waits for its rig, or for its host, is named', () => {
  expect(codes(small())).not.toContain('idle-facility')
  expect(found(small({ rig: { availableFrom: '2022-01-01' } }), 'idle-facility')).toMatchObject({
    message: 'Host is ready on 1 Jan 2021, and then waits 1.6 years for Rig.',
    path: 'scenarios.s.rigs.rig.availableFrom',
  })
  const [host] = smallStudy().scenarios[0].facilities
  const facilities = [
    { ...host, hostId: 'plant' },
    { id: 'plant', name: 'Plant', readyDate: '2023-01-01' },
  ]
  expect(found(small({ scenario: { facilities } }), 'idle-facility').message).toMatch(/waits 2 years for Plant/)
})

test('a hyperbolic decline that never ends is named', () => {
  const wells = { declinePerYear: 0.3, declineExponent: 1.4 }
  expect(codes(small({ wells }))).toContain('unbounded-recovery')
  expect(codes(small({ wells: { ...wells, terminalDeclinePerYear: 0.08 } }))).not.toContain('unbounded-recovery')
})

test.each([
  [{}, 'No facility has a fixed running cost or an abandonment cost, so the NPV is too high.'],
  [{ fixedOpex: usd(1) }, 'No facility has an abandonment cost, so the NPV is too high.'],
  [{ abandonment: usd(1) }, 'No facility has a fixed running cost, so the NPV is too high.'],
  [{ fixedOpex: usd(1), abandonment: usd(1) }, undefined],
])('missing costs: %j', (facility, message) => {
  expect(found(small({ facility }), 'missing-costs')?.message).toBe(message)
})

test('the reserves cap is blamed only if the field gets there', () => {
  const closesEarly = { wells: { declinePerYear: 0.8 }, facility: { fixedOpex: usd(100_000) } }
  const uncapped = small(closesEarly).value('oil') / 8
  const blames = (share) =>
    codes(small({ ...closesEarly, scenario: { reservesTonnes: share * uncapped } })).includes('reserves')
  expect([blames(0.5), blames(1.01)]).toEqual([true, false])
})

test('too many wells are refused as they are added, but a stored study that has them can be cut down', () => {
  const withWells = (groups) => {
    const ids = Array.from({ length: groups }, (_, i) => `f${i}`)
    return smallStudy({
      scenario: {
        facilities: ids.map((id) => ({ id, name: id, readyDate: '2021-01-01', wellSlots: 500 })),
        wells: ids.map((id) => ({ id, name: id, facilityId: id, count: 500, cost: usd(0) })),
      },
    })
  }
  expect(() => checkGrowth(withWells(4), withWells(5))).toThrow(/2\s500 wells, and a scenario can have at most 2\s000/)
  expect(() => checkGrowth(withWells(6), withWells(5))).not.toThrow()
  expect(resultsOf(withWells(5)).scenarios[0]).toMatchObject({
    status: 'incomplete',
    reason: expect.stringContaining('at most'),
  })
})
