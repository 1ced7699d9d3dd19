import { CALIBRATION } from '@main/models/costs/calibration'
import { caseOf, WhatIf } from '@main/study/uncertainty/whatIf'
import { dateParts } from '@shared/calendar'
import { figureBehind } from '@shared/figure'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { breakdownTable } from '@shared/views/estimate'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { estimated, inIce } from '../../support/estimated'
import { expectClose } from '../../support/matchers'
import { codes, day, recordsOf, small, total, usd } from '../../support/study'

const SITES = { jacket: 100, gravityBase: 60, island: 10, fpso: 300, semi: 300, wellheadPlatform: 70, template: 300 }
const rising = (values) => values.every((value, i) => i === 0 || value > values[i - 1])

describe.each(Object.entries(SITES))('an estimated %s', (kind, depth) => {
  const result = estimated({ kind, depth })

  test('has a breakdown and bills that both add up to its CAPEX', () => {
    expect(result.years[0].year).toBe(2030)
    expectClose(total(result.breakdown.flatMap(({ byLine }) => Object.values(byLine))), result.value('capex'))
    const billed = result.estimate.bills
      .filter(({ isPerWell }) => !isPerWell)
      .flatMap(({ rows }) => rows.filter(({ account }) => account !== 'opex' && account !== 'abandonment'))
    expectClose(
      total(billed.map(({ cost }) => cost.value)),
      result.value('capex') - result.line('wells') - result.line('rigHire'),
    )
    expect(breakdownTable(result, 'USD').rows.map(([label]) => label)).not.toContainEqual(
      expect.stringMatching(/Inflation/),
    )
  })

  test('is within a factor of two of the regression', () => {
    const { ours, regression } = result.estimate.crossCheck
    expect(Math.abs(Math.log(ours.value / regression.value))).toBeLessThan(Math.LN2)
  })

  test('opens every figure behind its NPV, and each has the value that was listed', () => {
    let opened = 0
    const open = (figure) => {
      for (const input of figure.inputs.filter(({ opens, label }) => opens && !label.endsWith('discounted'))) {
        const behind = figureBehind(input)
        expectClose(behind.value, input.value)
        opened++
        open(behind)
      }
    }
    for (const input of result.figures.npv.inputs.filter(({ opens }) => opens)) open(figureBehind(input))
    expect(opened).toBeGreaterThan(50)
  })

  test('costs more in deeper water, and never much more for a metre', () => {
    fc.assert(
      fc.property(fc.double({ min: 0.8, max: 1.15, noNaN: true }), (share) => {
        const [here, deeper] = [1, 1.01].map((step) => estimated({ kind, depth: depth * share * step }).value('capex'))
        expect(deeper / here).toSatisfy((ratio) => ratio > 1 && ratio < 1.02)
      }),
      { numRuns: 5 },
    )
  })
})

describe('typing over', () => {
  const plain = estimated()
  const typed = (typedOver, more) => estimated({ facility: { typedOver, ...more } })

  test('a size moves what is sized from it, and keeps the estimate beside it', () => {
    const heavy = typed({ topside: { size: 30e6 } })
    expect(heavy.row('topside')).toMatchObject({ size: 30e6, estimatedSize: plain.row('topside').size })
    expectClose(heavy.row('topside').cost.value, 30_000 * plain.row('topside').rate)
    expect(heavy.row('jacket').size).toBeGreaterThan(plain.row('jacket').size)
    expect(heavy.value('firstOil')).toBeGreaterThan(plain.value('firstOil'))
  })

  test('any size gives an answer or a reason, and never a fault', () => {
    const keys = [...plain.estimate.bills[0].sizes, ...plain.estimate.bills[0].rows].map(({ key }) => key)
    for (const key of keys)
      for (const size of [0, 1e12]) {
        const { reason, figures } = typed({ [key]: { size } })
        expect(reason ?? Number.isFinite(figures.npv.value), key).toBeTruthy()
      }
    expect(typed({ buildingTime: { size: 400 } }).reason).toMatch(/more than 30 years to build/)
  })

  test('a rate or a cost is used as it stands', () => {
    expectClose(typed({ jacket: { rate: 5000 } }).line('substructure'), 5 * plain.row('jacket').size)
    expectClose(typed({ jacket: { rate: 5000, cost: 1e8 } }).line('substructure'), 1e8)
  })

  test('a typed cost item stands for its whole line, and narrows the range', () => {
    const own = typed({}, { costs: [{ id: 'top', line: 'topside', cost: usd(2e9) }] })
    expectClose(own.line('topside'), 2e9)
    expectClose(own.line('substructure'), plain.line('substructure'))
    expect(own.estimate.high.value / own.value('capex')).toBeLessThan(plain.estimate.high.value / plain.value('capex'))
  })

  test('an item under Other comes on top of the estimate', () => {
    expectClose(
      typed({}, { costs: [{ id: 'odd', line: 'other', cost: usd(1e7) }] }).value('capex'),
      plain.value('capex') + 1e7,
    )
  })

  test("a library rate replaces the built-in one before the study's factors", () => {
    const rate = estimated({ costBasis: { rates: { jacket: 2 * COST_LIBRARY.jacket.value } } }).row('jacket').rate
    expectClose(rate, 2 * COST_LIBRARY.jacket.value * CALIBRATION.cost.facilities)
  })
})

test('the market, the region and your own factor scale all but the ships', () => {
  const recorded = (costBasis) => estimated({ costBasis }).estimate.crossCheck.ours.value
  expectClose(recorded({ regionalFactor: 0.8, ownFactor: 1.5 }), 1.2 * recorded({}))
  expectClose(recorded({ marketBrent: 120 }), 1.5 ** CALIBRATION.marketExponent * recorded({}))
  expectClose(estimated({ costBasis: { marketBrent: 120 } }).line('tankers'), estimated().line('tankers'))
})

test('dollars of 2024 become the currency and the money of the valuation year', () => {
  const economics = {
    valuationYear: 2030,
    lastYear: 2070,
    currency: 'NOK',
    secondCurrency: 'USD',
    exchangeRate: 10,
    inflation: 0.02,
  }
  const topside = (changes) => estimated(changes).breakdown[0].byLine.topside
  expectClose(topside({ economics }), 10 * 1.02 ** 6 * topside())
  expect(estimated({ economics: { ...economics, secondCurrency: 'EUR' } }).reason).toMatch(/how many NOK a dollar buys/)
})

describe('in ice', () => {
  const base = (thickness, more) => estimated({ kind: 'gravityBase', depth: 40, basis: inIce(thickness), ...more })

  test('thicker ice makes a base heavier and dearer, and the NPV lower', () => {
    const results = [1.2, 1.8, 2.4].map((thickness) => base(thickness))
    expect(rising(results.map((each) => each.row('concrete').size))).toBe(true)
    expect(rising(results.map((each) => each.line('substructure')))).toBe(true)
    expect(rising(results.map((each) => -each.value('npv')))).toBe(true)
  })

  test('the range is wider, and the allowances are called assumptions', () => {
    const width = ({ estimate: { low, high } }) => high.value / low.value
    expect(width(base(1.2))).toBeGreaterThan(1.15 * width(estimated()))
    expect(codes(base(1.2))).toContain('arctic-assumption')
    expect(codes(estimated())).not.toContain('arctic-assumption')
  })

  test('a short summer takes two seasons to install in, and none rules the base out', () => {
    const until = (firstIce, ice) =>
      estimated({ kind: 'gravityBase', depth: 40, ice, basis: { ...inIce(1.2), firstIce } })
    const [long, short] = ['08-25', '08-05'].map(
      (firstIce) => Object.values(until(firstIce).estimate.readyDates)[0].value,
    )
    expectClose(short - long, 365, 0, 21)
    expect(until('08-03', { clearance: '07-28' })).toMatchObject({
      status: 'infeasible',
      reason: expect.stringMatching(/days of open water/),
    })
  })

  test('a base is ready only in open water, whenever it is approved', () => {
    for (let month = 10; month <= 21; month++) {
      const approvalDate = `${2029 + Math.ceil(month / 12)}-${String(((month - 1) % 12) + 1).padStart(2, '0')}-01`
      const [{ value: ready }] = Object.values(base(1.2, { scenario: { approvalDate } }).estimate.readyDates)
      expect(dateParts(ready).month).toBeGreaterThanOrEqual(8)
      expect(ready - day(approvalDate)).toBeGreaterThan(3 * 365)
    }
  })
})

test("a tie-back's host is ready with its template, and its wells are drilled by then", () => {
  const result = estimated({ kind: 'template', depth: 300 })
  const [template, host] = Object.values(result.estimate.readyDates).map(({ value }) => value)
  expect(host).toBe(template)
  expectClose(result.value('firstOil'), template, 0, 1)
  expectClose(result.value('lastWell'), template, 0, 2)
  expect(result.line('export')).toBe(0)
})

test('what the site lacks is named, and a scenario in which all is typed has no estimate', () => {
  expect(estimated({ basis: { waterDepth: {} } }).reason).toMatch(/water depth/i)
  expect(codes(estimated({ basis: { iceThickness: {} } }))).toContain('estimate-without-ice')
  expect(small().estimate).toBeNull()
})

test("the trials' default spread is the estimate's 80% range, unless a spread of cost is typed", () => {
  const result = estimated()
  const given = caseOf(result.study, recordsOf())
  const spreads = given.uncertainty.inputs.filter(({ id }) => id.startsWith('estimate'))
  const variance = total(spreads.map(({ distribution: { mean, sd } }) => Math.log1p((sd / mean) ** 2)))
  expectClose(Math.exp(1.28155 * Math.sqrt(variance)), result.estimate.high.value / result.value('capex'), 1e-5)

  const whatIf = new WhatIf(given)
  const [dearer] = whatIf.npvsAt([0], [whatIf.driver('estimate'), 1.1])
  const discounted = result.figures.npv.inputs.find(({ label }) => label === 'CAPEX, discounted').value
  expectClose(dearer, result.value('npv') - 0.1 * discounted, 1e-6)

  const inputs = [{ id: 'capex', distribution: { distribution: 'uniform', min: 0.9, max: 1.2 } }]
  const typed = caseOf(estimated({ uncertainty: { inputs } }).study, recordsOf())
  expect(typed.uncertainty.inputs.filter(({ id }) => id.startsWith('estimate'))).toEqual([])
})
