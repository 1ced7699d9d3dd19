import { decidingRows } from '@shared/views/deciding'
import { comparisonTable } from '@shared/views/scenarios'
import { drawSwitching } from '@shared/views/switching'
import { cellText, cellValue } from '@shared/views/table'
import { amongRunning } from '@shared/views/uncertainty'
import { expect, test } from 'vitest'
import { resultsOf, smallStudy, usd } from '../support/study'

const resultOf = (name, changes = {}) =>
  resultsOf(smallStudy({ ...changes, scenario: { id: name, name } })).scenarios[0]
const plain = resultOf('Plain')
const dear = resultOf('Dear', { facility: { costs: [{ id: 'top', line: 'topside', cost: usd(1.5e6) }] } })

test('less CAPEX and more NPV are better, whichever comes first, and a tie is not marked', () => {
  expect(decidingRows([plain, dear]).map(({ better }) => better)).toEqual([0, 0, 0, 0, null, null])
  expect(decidingRows([dear, plain]).map(({ better }) => better)).toEqual([1, 1, 1, 1, null, null])
  expect(cellValue(decidingRows([plain, dear])[1].difference)).toBeCloseTo(-0.5)
  expect(decidingRows([plain]).every(({ better, difference }) => better === null && difference === null)).toBe(true)
})

test('the difference stands beside the two that it compares', () => {
  const { headers, rows } = comparisonTable([plain, resultOf('Other'), dear], [dear, plain])
  expect(headers.map(cellText)).toEqual(['', 'Dear', 'Plain', 'Difference', 'Other'])
  const capex = rows.find(([label]) => label.startsWith('CAPEX'))
  expect(capex.slice(1).map(cellValue)).toEqual([1.5, 1, 0.5, 1])
  const inOrder = comparisonTable([plain, resultOf('Other'), dear], [dear, plain], 'last')
  expect(inOrder.headers.map(cellText)).toEqual(['', 'Plain', 'Other', 'Dear', 'Difference'])
})

test('a switching value is drawn at its distance from the plan, on its side', () => {
  const flipAt = (value) => ({ driver: { base: 50, unit: 'USD/bbl' }, value, condition: 'it moves', sentence: '' })
  const pair = ['A', 'B'].map((name, colour) => ({ name, colour }))
  const { shapes } = drawSwitching({ pair, npvs: [1, 2], switching: [55, 30, 200].map(flipAt) }, 400)
  const [near, far] = shapes.filter(({ tag }) => tag === 'circle').map(({ attributes }) => attributes.cx - 200)
  expect(far / near).toBeCloseTo(-4, 1)
  const words = shapes.map(({ text }) => text)
  expect(words).toEqual(expect.arrayContaining(['“A” overtakes “B” if…', '+10%', '−40%', '+300%']))
  expect(shapes.filter(({ tag }) => tag === 'path')).toHaveLength(1)
})

test('the trials show those in the running, and any that is being compared', () => {
  const scenarios = ['a', 'b', 'c'].map((id) => ({ id, isInRunning: id === 'a' }))
  expect(amongRunning({ scenarios }, scenarios, ['a', 'c']).scenarios.map(({ id }) => id)).toEqual(['a', 'c'])
})
