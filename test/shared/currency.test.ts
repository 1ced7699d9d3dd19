import { changeCurrency } from '@shared/study/currency'
import { noteProvenance, provenanceAt } from '@shared/study/provenance'
import { parseStudy } from '@shared/study/study'
import { expect, test } from 'vitest'
import { expectClose } from '../support/matchers'
import { resultsOf, smallStudy, usd } from '../support/study'

/** In dollars, with its abandonment in euros at 1.25, a price series and a pasted tax. */
function mixed() {
  const study = smallStudy({
    economics: { exchangeRate: 1.25, oilPrices: { firstYear: 2020, values: [50, 60] } },
    facility: { abandonment: { amount: 80_000, currency: 'second' }, fixedOpex: usd(1000) },
    scenario: {
      overrides: { propertyTax: { firstYear: 2021, values: [5000] }, waterM3: { firstYear: 2021, values: [7] } },
    },
  })
  noteProvenance(study, 'assumption', 'a guess', ['economics.opexPerBarrel'])
  return study
}
const npvOf = (study) => resultsOf(parseStudy(study)).scenarios[0].figures.npv.value
function changed(...how) {
  const study = mixed()
  changeCurrency(study, ...how)
  return study
}

test('a new project currency converts every sum, and keeps the volumes and the notes', () => {
  const study = changed('main', 'NOK', 10.7)
  expect(study.economics).toMatchObject({ currency: 'NOK', oilPrice: usd(535), exchangeRate: 13.375, dollarRate: 10.7 })
  expectClose(npvOf(study), 10.7 * npvOf(mixed()))
  expect(study.scenarios[0].overrides.waterM3.values).toEqual([7])
  expect(provenanceAt(study, 'economics.opexPerBarrel').text).toBe('a guess')
})

test('a new second currency leaves the NPV as it was', () => {
  const study = changed('second', 'GBP', 0.8)
  expect(study.scenarios[0].facilities[0].abandonment.amount).toBe(64_000)
  expectClose(npvOf(study), npvOf(mixed()))
})

test('naming the other currency makes the two change places, with no rate asked for', () => {
  const study = changed('main', 'EUR')
  expect(study.economics).toMatchObject({ secondCurrency: 'USD', oilPrice: { amount: 50, currency: 'second' } })
  expectClose(npvOf(study), npvOf(mixed()) / 1.25)
})

test('without a rate nothing is relabelled', () => {
  expect(() => changed('main', 'NOK')).toThrow('how many NOK one USD buys')
})
