import { disagreementsOf } from '@main/exports/report/story/disagreements'
import { consideredTables, overlookedBy } from '@main/exports/report/story/dropped'
import { adviceOf } from '@main/exports/report/story/recommendation'
import { roughly } from '@main/exports/report/story/rounding'
import { parseStudy } from '@shared/study/study'
import { cellText, num } from '@shared/views/table'
import { expect, test } from 'vitest'
import { resultsOf, usd } from '../support/study'
import { normal, rivals, trialsOf } from '../support/uncertainty'

/** The two are worth the same at 55.7 USD/bbl, above which the large one leads. */
function dossierAt(price) {
  const study = rivals({ trials: 1000, inputs: [normal('oilPrice', price, 10)] }, { oilPrice: usd(price) })
  return { study, results: resultsOf(study), trials: { ok: true, value: trialsOf(study) }, robustness: { ok: false } }
}

test.each([
  // The large one wins with a chance of Φ((price − 55.7) / 10).
  [75, /^Take “Large” forward\. It is worth 5\.12 million USD/],
  [60, /^Take “Large” forward, but keep “.*” open/],
  [56, /^Take both “Large” and “(.*)” forward\..*“\1” has the better low case/],
  [15, /^Take no scenario further/],
])('at %d USD/bbl the advice is as firm as the lead', (price, advice) => {
  expect(adviceOf(dossierAt(price)).join(' ')).toMatch(advice)
})

test('a rival that is safer is named, with the reason', () => {
  expect(disagreementsOf(dossierAt(60))).toEqual([
    expect.stringMatching(
      /does best at the low prices and in the low case of the trials, since it puts 1 million USD less capital/,
    ),
  ])
  expect(disagreementsOf(dossierAt(120))).toEqual([])
})

test('a screening figure has three digits, and a year keeps its four', () => {
  const cells = [
    num(885_742e6, 'money:RUB'),
    num(2.4e6, 'money:RUB'),
    num(2_512_615, 't'),
    num(2031, 'year'),
    num(0.406),
  ]
  const [shown] = roughly({ title: '', headers: [], rows: [cells] }).rows
  expect(shown.map((cell) => cellText(cell).replaceAll('\u00a0', ' '))).toEqual([
    '886 000',
    '2',
    '2 510 000',
    '2031',
    '0.406',
  ])
})

test('an older report keeps its ticks and texts, and a logo must be a PNG', () => {
  const sections = { calculations: { included: true }, screening: { included: false, text: 'Ours.' } }
  expect(parseStudy({ name: 'Old', report: { sections } }).report.sections).toMatchObject({
    ...sections,
    basis: { included: true },
  })
  expect(() => parseStudy({ name: 'Odd', report: { logo: 'https://example.com/logo.png' } })).toThrow(/must be a PNG/)
})

test('a proposal that was kept is listed with the figures of its scenario, and a better one is not passed over', () => {
  const dossier = dossierAt(75)
  const proposal = (name, host, npv) => ({
    name,
    host,
    npv,
    capex: 1e6,
    status: 'feasible',
    reason: null,
    figures: { firstProduction: {} },
  })
  const concepts = [
    proposal('Island', 'island', 9e6),
    proposal('Large', 'jacket', 1),
    { name: 'FPSO', reason: 'Too much ice.' },
  ]
  const [{ rows }] = consideredTables({ ...dossier, search: { concepts } })
  expect(rows.map((row) => [row[0], cellText(row[1]), cellText(row[3])])).toEqual([
    ['Island', '9', 'Not short-listed, though it has the highest NPV of these.'],
    ['Large', '5.12', 'Short-listed'],
    ['FPSO', '–', 'Ruled out. Too much ice.'],
  ])
  expect(overlookedBy({ ...dossier, search: { concepts } })).toEqual([
    { message: expect.stringMatching(/^“Island” is not on the short list/) },
  ])
})
