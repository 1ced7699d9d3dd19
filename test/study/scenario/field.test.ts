import { bridgeBetween } from '@shared/results/scenario'
import { TAX_PRESETS } from '@shared/study/taxPresets'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, day, small, smallStudy, total, usd } from '../../support/study'

const M3_PER_BARREL = 42 * 231 * 0.0254 ** 3

test('a pre-drilled well waits for its host; without pre-drilling it waits for the next season', () => {
  expect(small().value('firstOil')).toBe(day('2021-01-01'))
  expect(small({ scenario: { preDrilling: false } }).value('firstOil')).toBe(day('2021-08-04'))
})

test('a platform rig starts when its platform is ready', () => {
  const field = small({ rig: { kind: 'platform', facilityId: 'host' }, wells: { count: 2 } })
  expect([field.value('firstOil'), field.value('lastWell')]).toEqual([day('2021-01-31'), day('2021-03-02')])
})

test('nothing flows until every facility on the way is ready, and each takes its tariff', () => {
  const facilities = [
    { id: 'host', name: 'Template', readyDate: '2021-01-01', wellSlots: 1, hostId: 'hub', tariffPerBarrel: usd(1) },
    { id: 'hub', name: 'Hub', readyDate: '2023-01-01', tariffPerBarrel: usd(2) },
  ]
  expectClose(small({ scenario: { facilities } }).column('opex'), [0, 0, 0, 29_200 * 13])
})

test('a season too short for one well is infeasible, unless wells may be suspended', () => {
  expect(small({ rig: { seasonDays: 20 } })).toMatchObject({
    status: 'infeasible',
    reason: 'Rig has a season of 20 days, too short for one well of 30 days.',
  })
  expect(small({ rig: { seasonDays: 20, suspendsOverWinter: true } }).value('firstOil')).toBe(day('2021-07-05') + 17)
})

test('wells that do not fit before the last year are counted and cost nothing', () => {
  const field = small({ wells: { count: 15, cost: usd(1) } })
  expectClose(field.value('capex'), 1e6 + 12)
  expect(field.warnings.map(({ message }) => message).join()).toContain('3 wells cannot be drilled')
})

test('uptime, capacity and water, in barrels, tonnes and cubic metres', () => {
  expectClose(small({ wells: { uptime: 0.9 } }).value('oil'), 0.9 * 87_600)
  const field = small({ facility: { oilCapacityTonnesPerDay: 4 }, wells: { initialWaterCut: 0.75 } })
  const { oilTonnes, oilBarrels, waterM3, liquidM3 } = field.years[1]
  expectClose(
    [oilTonnes, oilBarrels, waterM3, liquidM3],
    [1460, 11_680, 3 * 11_680 * M3_PER_BARREL, 4 * 11_680 * M3_PER_BARREL],
    1e-8,
  )
  expect(codes(field)).toContain('capacity')
})

test('the water cut rises in a line with the age of the well', () => {
  const { years } = small({ wells: { finalWaterCut: 0.8, waterCutYears: 2 } })
  expectClose(
    years.slice(1).map((row) => row.waterM3 / row.liquidM3),
    [0.2, 0.6, 0.8],
    1e-3,
  )
})

test('production stops at the reserves cap, and capacity is not blamed for the years after', () => {
  const field = small({ scenario: { reservesTonnes: 2000 }, facility: { oilCapacityTonnesPerDay: 4 } })
  expectClose(field.column('oilTonnes'), [0, 1460, 540], 1e-8)
  expect(codes(field)).toContain('reserves')
  expect(field.warnings.find(({ code }) => code === 'capacity').message).toContain('2 years')
})

test('a subsea well waits for open water to be mended, and a platform well does not', () => {
  const failing = { site: { designBasis: { firstIce: '11-02' } }, wells: { failuresPerYear: 1, repairDays: 0 } }
  expectClose(small(failing).value('oil') / 87_600, 1 - Math.exp(-245.25 / 365.25) + 120 / 365.25)
  expectClose(small({ ...failing, rig: { kind: 'platform', facilityId: 'host' } }).wells[0].uptime.value, 1)
  expect(small({ wells: failing.wells }).status).toBe('incomplete')
})

describe('any field', () => {
  const share = (most) => fc.nat(most).map((percent) => percent / 100)
  const money = (most) => fc.nat(most).map(usd)
  const fields = fc.record({
    economics: fc.record({
      lastYear: fc.integer({ min: 2025, max: 2045 }),
      inflation: share(8),
      discountRate: share(20),
      priceTerms: fc.constantFrom('real', 'nominal'),
      discounting: fc.constantFrom('end', 'mid'),
      tax: fc.constantFrom(...Object.values(TAX_PRESETS)),
    }),
    scenario: fc.record({
      reservesTonnes: fc.option(fc.integer({ min: 1000, max: 90_000 })),
      contingency: share(30),
      stopsAtEconomicLimit: fc.boolean(),
    }),
    facility: fc.record({
      fixedOpex: money(400_000),
      abandonment: money(500_000),
      liquidCapacityM3PerDay: fc.option(fc.integer({ min: 10, max: 90 })),
    }),
    wells: fc.record({
      count: fc.integer({ min: 1, max: 8 }),
      cost: money(300_000),
      declinePerYear: share(40),
      declineExponent: share(100),
      finalWaterCut: share(90),
    }),
    rig: fc.record({ dayRate: money(2000), mobilisation: money(9000) }),
  })

  test('volumes and money balance', async () => {
    await fc.assert(
      fc.property(fields, (inputs) => {
        const { years, value } = small(inputs)
        for (const row of years) {
          expectClose(total(Object.values(row.oilByPart)), row.oilBarrels)
          expectClose(total(Object.values(row.capexByLine)), row.capex)
          expectClose(row.netCashFlow, row.revenue - row.opex - row.capex - row.abandonment - row.taxes, 0, 1e-5)
        }
        expectClose(total(years.map((row) => row.oilBarrels)), value('oil'))
        expect(value('oil') / 8).toBeLessThan((inputs.scenario.reservesTonnes ?? Infinity) + 1e-6)
        expectClose(total(years.map((row) => row.netCashFlow * row.discountFactor)), value('npv'), 0, 1e-4)
      }),
      { numRuns: 30 },
    )
  })

  test('the NPV is zero at the break-even price, or steps over zero there', async () => {
    await fc.assert(
      fc.property(fields, (inputs) => {
        const { breakEvenPrice } = small(inputs).figures
        const npvAt = (factor) =>
          small({ ...inputs, economics: { ...inputs.economics, oilPrice: usd(factor * breakEvenPrice.value) } }).value(
            'npv',
          )
        if (codes(breakEvenPrice).includes('npv-steps')) expect(npvAt(1 - 1e-8) * npvAt(1 + 1e-8)).toBeLessThan(0)
        else expectClose(npvAt(1), 0, 0, 0.01)
      }),
      { numRuns: 30 },
    )
  })

  test('the bridge sums to the difference', async () => {
    await fc.assert(
      fc.property(fields, fields, (first, second) => {
        const [from, to] = [small(first), small({ ...second, economics: first.economics })]
        // Steps of under half a unit of money are not drawn.
        expectClose(
          total(bridgeBetween(from, to).map(({ change }) => change)),
          to.value('npv') - from.value('npv'),
          0,
          3,
        )
      }),
      { numRuns: 30 },
    )
  })
})

test.each([
  [{ wells: { count: 21 } }, /21 wells but only 20 slots/],
  [{ wells: { cost: usd(-1) } }, /cannot be negative/],
  [{ wells: { facilityId: 'gone' } }, /needs its facility/],
  [{ facility: { hostId: 'host' } }, /loop/],
  [{ facility: { phasing: [0.5, 0.4] } }, /100%, not 90%/],
  [{ scenario: { baseId: 's' } }, /loop of variants/],
  [{ economics: { lastYear: 2019 } }, /last year/],
  [{ economics: { secondCurrency: 'USD' } }, /Both currencies/],
])('refuses %j', (changes, cause) => expect(() => smallStudy(changes)).toThrow(cause))
