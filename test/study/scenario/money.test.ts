import { TAX_PRESETS } from '@shared/study/taxPresets'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, small, total, usd } from '../../support/study'

// Every expected value here is worked out on paper from the small field: 29,200 barrels, 1,460,000 of revenue and
// 292,000 of OPEX in each of three years, after 1,000,000 of CAPEX.
const MARGIN = 1_168_000
const NPV = -1e6 + MARGIN * (1 / 1.1 + 1 / 1.21 + 1 / 1.331)
const expectColumns = (result, columns) => {
  for (const [key, values] of Object.entries(columns)) expectClose(result.column(key), values, 1e-9, 1e-6)
}

test('the headline figures of an untaxed field', () => {
  const field = small()
  expectColumns(field, { year: [2020, 2021, 2022, 2023], netCashFlow: [-1e6, MARGIN, MARGIN, MARGIN] })
  const expected = {
    npv: NPV,
    npvBeforeTax: NPV,
    profitabilityIndex: 1 + NPV / 1e6,
    npvOverCapex: NPV / 1e6,
    payback: 1 + 1e6 / MARGIN,
    breakEvenPrice: 10 + (40 * 1e6) / (NPV + 1e6),
    unitTechnicalCost: 10 + 1e6 / 87_600,
    deepestExposure: 1e6,
    oil: 87_600,
    lastProduction: 2023,
  }
  for (const [key, value] of Object.entries(expected)) expectClose(field.value(key), value)
})

describe('money over time', () => {
  test('inflation raises the flows and the IRR, and leaves a real NPV alone', () => {
    const field = small({ economics: { inflation: 0.05 } })
    expectColumns(field, { netCashFlow: [-1e6, MARGIN * 1.05, MARGIN * 1.05 ** 2, MARGIN * 1.05 ** 3] })
    expectClose(field.value('npv'), NPV)
    expectClose(field.value('unitTechnicalCost'), 10 + 1e6 / 87_600)
    expectClose(1 + field.value('irr'), 1.05 * (1 + small().value('irr')))
    expect(field.figures.irr.warnings[0].message).toContain('15.5%')
  })

  test('a nominal price and rate are taken as typed, while costs still rise', () => {
    const field = small({ economics: { inflation: 0.05, priceTerms: 'nominal', discountTerms: 'nominal' } })
    expectColumns(field, {
      revenue: [0, 1_460_000, 1_460_000, 1_460_000],
      opex: [0, 306_600, 321_930, 338_026.5],
      discountFactor: [1, 1 / 1.1, 1 / 1.21, 1 / 1.331],
    })
    expect(codes(field.figures.irr)).toEqual([])
  })

  test('mid-year flows come half a year sooner', () => {
    expectClose(small({ economics: { discounting: 'mid' } }).value('npv'), NPV * Math.sqrt(1.1))
  })

  test('spending before the valuation year is compounded, and said', () => {
    const field = small({ economics: { valuationYear: 2022 } })
    expectClose(field.value('npv'), NPV * 1.21)
    expect(codes(field)).toContain('before-valuation')
  })

  test('yearly prices in the second currency', () => {
    const field = small({
      economics: {
        exchangeRate: 2,
        oilPrice: { amount: 1, currency: 'second' },
        oilPrices: { firstYear: 2019, values: [1, 2, 30, 40, 50] },
      },
    })
    expectColumns(field, { revenue: [0, 29_200 * 60, 29_200 * 80, 29_200 * 100] })
    expectClose(field.value('breakEvenPrice'), small().value('breakEvenPrice') / 2)
    expectClose(field.value('unitTechnicalCost'), small().value('unitTechnicalCost') / 2)
  })
})

describe('tax presets', () => {
  test('Dolginskoye', () => {
    const field = small({ economics: { oilPrice: usd(500), tax: { ...TAX_PRESETS.dolginskoye, wageShare: 0.25 } } })
    expectColumns(field, {
      // 3,650 t at 3,000.
      extractionTax: [0, 10_950_000, 10_950_000, 10_950_000],
      // 2.2% of the mean residual: 1,000,000 → 900,000 → 800,000 → written off at closure.
      propertyTax: [0, 20_900, 18_700, 8800],
      // 30% of a quarter of 292,000.
      payrollTax: [0, 21_900, 21_900, 21_900],
      profitTax: [0, 0, 0, 0],
      // 14,600,000 − 292,000 − the above.
      netCashFlow: [-1e6, 3_315_200, 3_317_400, 3_327_300],
    })
  })

  test('royalty and profit tax', () => {
    const field = small({ economics: { tax: TAX_PRESETS.royaltyAndProfit } })
    expectColumns(field, {
      extractionTax: [0, 146_000, 146_000, 146_000],
      // 30% of 1,022,000 less depreciation of 100,000, 100,000 and the last 800,000.
      profitTax: [0, 276_600, 276_600, 66_600],
      netCashFlow: [-1e6, 745_400, 745_400, 955_400],
    })
    expectClose(field.value('npvBeforeTax'), NPV)
  })

  test('Norway', () => {
    const field = small({
      economics: { tax: TAX_PRESETS.norway },
      facility: { costs: [{ id: 'top', line: 'topside', cost: usd(1_200_000) }] },
    })
    expectColumns(field, {
      // Depreciation is 200,000 thrice and then 600,000, so the bases are −200,000, 968,000, 968,000 and 568,000.
      // The loss moves to the second year.
      profitTax: [0, 168_960, 212_960, 124_960],
      // 71.8% of the cash flow less that tax: −1,200,000, 999,040, 955,040 and 1,043,040.
      specialTax: [-861_600, 717_310.72, 685_718.72, 748_902.72],
      netCashFlow: [-338_400, 281_729.28, 269_321.28, 294_137.28],
    })
    expectClose(field.value('taxes') / (3 * MARGIN - 1_200_000), 0.78, 1e-4)
  })

  test('a special loss that is not paid out is carried forward', () => {
    expectColumns(small({ economics: { tax: { specialRate: 0.5, refundsSpecialLosses: false } } }), {
      specialTax: [0, 84_000, 584_000, 584_000],
    })
  })
})

describe('costs', () => {
  const byLine = (field, line) => field.column('capexByLine').map((lines) => lines[line] ?? 0)

  test('items, kilometres, templates, a second currency, phasing and contingency', () => {
    const costs = [
      { id: 'a', line: 'tankers', cost: { amount: 100, currency: 'second' }, quantity: 2 },
      { id: 'b', line: 'pipeline', cost: usd(10), basis: 'km', quantity: 20 },
      { id: 'c', line: 'subsea', cost: usd(40), basis: 'template' },
    ]
    const field = small({
      economics: { exchangeRate: 3 },
      facility: { costs, wellSlots: 9, phasing: [0.25, 0.75] },
      scenario: { contingency: 0.1 },
    })
    expectClose(
      ['tankers', 'pipeline', 'subsea', 'contingency'].map((line) => total(byLine(field, line))),
      [600, 200, 120, 92],
    )
    expectColumns(field, { year: [2019, 2020, 2021, 2022, 2023], capex: [253, 759, 0, 0, 0] })
  })

  test('wells, day rate, standby and a mobilisation for each season', () => {
    const field = small({
      wells: { count: 4, cost: usd(500) },
      rig: { dayRate: usd(100), standbyRate: usd(1), mobilisation: usd(7000) },
    })
    expectClose(byLine(field, 'wells'), [1500, 500, 0, 0])
    // It stops on 3 October 2020, waits 90 days to the new year and 185 more to 5 July.
    expectClose(byLine(field, 'rigHire'), [9000 + 7000 + 90, 3000 + 7000 + 185, 0, 0])
  })

  test('fixed OPEX, tariff, CO₂, ice management and abandonment', () => {
    const field = small({
      site: { designBasis: { firstIce: '11-02' } },
      economics: { co2Price: usd(100) },
      scenario: { co2KgPerBarrel: 10, iceManagementPerDay: usd(100) },
      facility: { fixedOpex: usd(5000), tariffPerBarrel: usd(2), abandonment: usd(70_000) },
    })
    // 120 days of open water from 5 July leave 245.25 of ice.
    const opex = 292_000 + 5000 + 58_400 + 292 * 100 + 24_525
    expectColumns(field, { opex: [0, opex, opex, opex, 0], abandonment: [0, 0, 0, 0, 70_000] })
    expect([field.value('capex'), field.irrs.length, field.value('irr')]).toEqual([1e6, 2, field.irrs[1]])
    expect(field.figures.irr.inputs.at(-1)).toMatchObject({
      label: expect.stringContaining('Another rate'),
      value: field.irrs[0],
    })
  })

  test('a delay puts off the oil and the fixed OPEX, not the spending', () => {
    const field = small({ facility: { delayDays: 73, fixedOpex: usd(1000) } })
    expectColumns(field, { capex: [1e6, 0, 0, 0], opex: [0, 0.8 * 293_000, 293_000, 293_000] })
  })
})

describe('the economic limit', () => {
  // Revenue less variable OPEX is 842,000, 421,000 and 211,000.
  const fading = { wells: { declinePerYear: 0.5 }, facility: { fixedOpex: usd(300_000), abandonment: usd(500) } }

  test('closes the field before its first losing year, and abandons it the year after', () => {
    const field = small(fading)
    expect(field.value('lastProduction')).toBe(2022)
    expect(codes(field)).toContain('economic-limit')
    expect(field.years.at(-1)).toMatchObject({ year: 2023, oilBarrels: 0, netCashFlow: -500 })
    expect(small({ ...fading, scenario: { stopsAtEconomicLimit: false } }).value('lastProduction')).toBe(2023)
  })

  test('a break-even price at which the NPV only steps over zero says so', () => {
    // 2023 starts to pay at a price of 40. That puts off abandonment by a year, which lifts the NPV by 68,301.
    const overrides = { oilBarrels: { firstYear: 2021, values: [50_000, 20_000, 10_000] } }
    const costs = [{ id: 'top', line: 'topside', cost: usd(620_000) }]
    const field = small({
      scenario: { overrides },
      facility: { costs, fixedOpex: usd(300_000), abandonment: usd(1e6) },
    })
    expectClose(field.value('breakEvenPrice'), 40)
    expect(codes(field.figures.breakEvenPrice)).toEqual(['npv-steps'])
  })
})

describe('pasted series', () => {
  const from2021 = (...values) => ({ firstYear: 2021, values })

  test('what follows from a pasted series is recomputed, and fixed OPEX ends with the oil', () => {
    const field = small({
      economics: { tax: { royaltyRate: 0.1 } },
      facility: { fixedOpex: usd(7) },
      scenario: { overrides: { oilBarrels: from2021(1000, 2000) } },
    })
    expectColumns(field, { revenue: [0, 50_000, 100_000], opex: [0, 10_007, 20_007], extractionTax: [0, 5000, 10_000] })
    expect(field.warnings.at(-1).message).toBe('Pasted series replace the computed oil.')
  })

  test.each([
    'waterM3',
    'co2Tonnes',
    'revenue',
    'opex',
    'capex',
    'abandonment',
    'extractionTax',
    'propertyTax',
    'payrollTax',
    'profitTax',
    'specialTax',
  ])('%s is taken whole, even after the last oil', (key) => {
    const overrides = { oilBarrels: from2021(1000, 1000), [key]: from2021(1, 2, 3) }
    expectColumns(small({ scenario: { overrides, stopsAtEconomicLimit: false } }), { [key]: [0, 1, 2, 3] })
  })

  test('operating costs past the last year are left out, and said', () => {
    const field = small({ scenario: { overrides: { opex: from2021(1, 2, 3, 4) } } })
    expect(field.value('opex')).toBe(6)
    expect(codes(field)).toContain('series-overruns')
  })

  test('oil pasted before the wells flow pays its tariff and ice management', () => {
    const field = small({
      site: { designBasis: { firstIce: '11-02' } },
      rig: { availableFrom: '2023-01-01' },
      facility: { tariffPerBarrel: usd(2) },
      scenario: { iceManagementPerDay: usd(100), overrides: { oilBarrels: from2021(1000) } },
    })
    expectColumns(field, { opex: [0, 12_000 + 24_525] })
  })
})
