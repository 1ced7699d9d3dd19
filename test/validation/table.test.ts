import { modelById } from '@main/models/registry'
import { judge, within } from '@main/validation/check'
import { methodsMarkdown } from '@main/validation/markdown'
import { methodSheets } from '@main/validation/methods'
import { runCase } from '@main/validation/runCase'
import { validationTable } from '@main/validation/table'
import { differenceOf } from '@shared/views/checks'
import katex from 'katex'
import { describe, expect, test } from 'vitest'

// Between them, these two bergy-bit cases strike each kind of member; all five would take minutes.
const rows = (await Promise.all([null, 1, 3].map((simulated) => validationTable(simulated)))).flat()
const sheets = methodSheets()

test('every row that should agree does, within its tolerance', () => {
  const expected = rows.filter(({ tolerance }) => tolerance !== null)
  expect(expected.length).toBeGreaterThan(80)
  expect(expected.filter(({ ours, theirs, tolerance }) => !(Math.abs(ours / theirs - 1) <= tolerance))).toEqual([])
  expect(rows.filter(({ verdict }) => verdict === 'disagrees')).toEqual([])
})

test('every other row gives its reason, and every row says who gave the value', () => {
  expect(rows.filter(({ verdict, reason }) => verdict !== 'agrees' && !/\w.*\.$/.test(reason))).toEqual([])
  expect(rows.filter(({ by }) => !by)).toEqual([])
})

test('a source is blamed only where we do get something else', () => {
  const blamed = rows.filter(({ verdict }) => verdict === 'sourceAtFault')
  expect(blamed.filter(({ ours, theirs }) => Math.abs(ours / theirs - 1) < 0.002)).toEqual([])
})

test('a value out of tolerance, or a refused case, shows as a disagreement', () => {
  const row = judge({ theirs: -100, ours: -102, unit: '' }, within(0.01))
  expect([row.verdict, differenceOf(row)]).toEqual(['disagrees', '−2.0%'])
  const inputs = { method: 'zubov', freezingDegreeDays: -1 }
  expect(runCase({ model: 'ice.growth', inputs, claim: within(0.01), theirs: { thickness: 1 } })).toMatchObject([
    { ours: null, verdict: 'disagrees', reason: expect.stringMatching(/negative/) },
  ])
})

describe.each(sheets)('$id', ({ id, formula, range, worked, unchecked }) => {
  test('is confirmed from outside, or says that it is not', () => {
    expect(rows.some(({ model, verdict }) => model === id && verdict === 'agrees')).toBe(unchecked === null)
  })

  test('has a range, a formula that renders and a worked input that gives an answer', () => {
    expect(range).toMatch(/^[A-Z].{20,}\.$/)
    katex.renderToString(formula, { displayMode: true, strict: true })
    expect(modelById(id).run(JSON.parse(JSON.stringify(worked.inputs))).outputs).toBeTruthy()
  })
})

test('docs/methods.md is current (if not, `npm run docs`)', async () => {
  await expect(methodsMarkdown(sheets, rows)).toMatchFileSnapshot('../../docs/methods.md')
})
