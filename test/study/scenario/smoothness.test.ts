import { cohortsOf } from '@main/models/production/cohorts'
import { outcomeOf } from '@main/study/scenario/outcome'
import { settingOf } from '@main/study/setting'
import { isoDate } from '@shared/calendar'
import { TAX_PRESETS } from '@shared/study/taxPresets'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { day, recordsOf, small, smallStudy, total, usd } from '../../support/study'

const CAPEX = 1.3e9
const TAXES = [
  TAX_PRESETS.royaltyAndProfit,
  TAX_PRESETS.norway,
  { ...TAX_PRESETS.royaltyAndProfit, propertyRate: 0.022 },
]

/** A platform with its own rig, so that no season puts a real step into it. */
function platform(tax, { facility = {}, wells = {}, rig = {}, scenario = {}, economics = {} } = {}) {
  return smallStudy({
    economics: { valuationYear: 2026, lastYear: 2055, oilPrice: usd(75), tax, ...economics },
    facility: {
      readyDate: '2031-01-01',
      wellSlots: 40,
      phasing: [0.2, 0.4, 0.4],
      costs: [{ id: 'top', line: 'topside', cost: usd(1e9) }],
      fixedOpex: usd(50e6),
      ...facility,
    },
    wells: { count: 14, cost: usd(20e6), initialRateTonnesPerDay: 1300, declinePerYear: 0.16, ...wells },
    rig: {
      kind: 'platform',
      facilityId: 'host',
      availableFrom: '2027-01-01',
      daysPerWell: 80,
      seasonDays: null,
      ...rig,
    },
    scenario: { stopsAtEconomicLimit: false, ...scenario },
  })
}

const npvOf = (study) => outcomeOf(settingOf(study, recordsOf()), study.scenarios[0]).flow.npv

/** From, to, the direction in which the NPV must move (0 for either), and the input. */
const SWEEPS = {
  'the ready date': [0, 800, 0, (x) => ({ facility: { readyDate: isoDate(day('2030-06-01') + x) } })],
  'a delay': [0, 800, -1, (x) => ({ facility: { delayDays: x } })],
  'the date of the rig': [0, 800, -1, (x) => ({ rig: { availableFrom: isoDate(day('2031-01-01') + x) } })],
  'the time for a well': [40, 200, -1, (x) => ({ rig: { daysPerWell: x } })],
  'the first rate': [500, 3000, 1, (x) => ({ wells: { initialRateTonnesPerDay: x } })],
  'the decline': [0.01, 0.4, -1, (x) => ({ wells: { declinePerYear: x } })],
  'the exponent b': [0, 2, 1, (x) => ({ wells: { declineExponent: x } })],
  'the capacity': [3000, 20_000, 1, (x) => ({ facility: { oilCapacityTonnesPerDay: x } })],
  'the reserves cap': [5e6, 25e6, 1, (x) => ({ scenario: { reservesTonnes: x } })],
  'the oil price': [30, 120, 1, (x) => ({ economics: { oilPrice: usd(x) } })],
}

describe.each(Object.entries(SWEEPS))('%s', (_, [from, to, direction, changes]) => {
  test('moves the NPV the right way, and without a jump', async () => {
    const isDate = to === 800
    await fc.assert(
      fc.property(fc.constantFrom(...TAXES), fc.integer({ min: 0, max: 90 }), (tax, start) => {
        const npvAt = (x) => npvOf(platform(tax, changes(x)))
        let [low, high] = [start, start + 10].map((share) => from + ((to - from) * share) / 100)
        expect(direction * (npvAt(high) - npvAt(low))).toBeGreaterThanOrEqual(-1e-6 * CAPEX)
        // Halving toward the steeper half ends on a jump, if there is one.
        while (high - low > (isDate ? 1 : 1e-5 * (to - from))) {
          const middle = isDate ? Math.round((low + high) / 2) : (low + high) / 2
          if (Math.abs(npvAt(middle) - npvAt(low)) > Math.abs(npvAt(high) - npvAt(middle))) high = middle
          else low = middle
        }
        expect(Math.abs(npvAt(high) - npvAt(low))).toBeLessThan(0.003 * CAPEX)
      }),
      { numRuns: 4 },
    )
  })
})

test.each(TAXES)('no day of the year is a cliff under $name', (tax) => {
  const npvs = Array.from({ length: 100 }, (_, i) =>
    npvOf(platform(tax, { facility: { readyDate: isoDate(day('2030-10-01') + i) } })),
  )
  expect(Math.max(...npvs.slice(1).map((npv, i) => Math.abs(npv - npvs[i])))).toBeLessThan(0.002 * CAPEX)
})

test('a share of the phasing is spent over the twelve months up to its date', () => {
  // 2 July 2022 is 182 days into a year of 365.
  const field = small({ facility: { readyDate: '2022-07-02', phasing: [0.4, 0.6] } })
  const [before, after] = [183 / 365, 182 / 365]
  expectClose(field.column('capex').slice(0, 3), [4e5 * before, 4e5 * after + 6e5 * before, 6e5 * after])
})

test('the same wells give the same NPV however they are split into groups', async () => {
  const study = platform(TAXES[0])
  const [producers] = study.scenarios[0].wells
  const kinds = [
    producers,
    { ...producers, count: 5, initialRateTonnesPerDay: 400 },
    { ...producers, role: 'injector', count: 9 },
  ]
  const npvWith = (wells) =>
    npvOf(
      platform(TAXES[0], { scenario: { wells: wells.map((group, i) => ({ ...group, id: `w${i}`, name: `W${i}` })) } }),
    )
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), (size) => {
      const split = kinds.flatMap((group) =>
        Array.from({ length: Math.ceil(group.count / size) }, (_, i) => ({
          ...group,
          count: Math.min(size, group.count - i * size),
        })),
      )
      expectClose(npvWith(split), npvWith(kinds))
    }),
    { numRuns: 8 },
  )
})

test('six cohorts stand for all the wells of a year', () => {
  const starts = Array.from({ length: 120 }, (_, i) => day('2030-01-02') + 3 * i)
  const hyperbolic = (start) => 1 / (1 + (0.5 * 0.6 * (day('2031-01-01') - start)) / 365) ** 2
  const cohorts = cohortsOf(starts)
  expect(cohorts).toHaveLength(6)
  expectClose(
    total(cohorts.map(({ start, weight }) => weight * hyperbolic(start))),
    total(starts.map(hyperbolic)),
    1e-6,
  )
})
