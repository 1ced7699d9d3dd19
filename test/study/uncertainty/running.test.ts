import { differencesOf, updateVariants } from '@shared/study/differences'
import { expect, test } from 'vitest'
import { normal, rivals, trialsOf } from '../../support/uncertainty'

test('a scenario that is not in the running is never the best of a trial, and keeps its NPVs', () => {
  // The two are worth the same at 10 + 1,000,000 / 21,900 = 55.7 USD/bbl.
  const study = rivals({ trials: 1000, inputs: [normal('oilPrice', 55.7, 10)] })
  const both = trialsOf(study)
  expect(both.scenarios[1].chanceOfBest).toBeCloseTo(0.5, 1)
  study.scenarios[1].isInRunning = false
  const one = trialsOf(study)
  expect(one.scenarios.map(({ chanceOfBest }) => chanceOfBest)).toEqual([1, 0])
  expect(one.each).toEqual(both.each)
})

test('a variant stays in the running when its base is taken out', () => {
  const before = rivals()
  before.scenarios[1] = { ...before.scenarios[0], id: 'variant', baseId: before.scenarios[0].id }
  const after = structuredClone(before)
  after.scenarios[0].isInRunning = false
  updateVariants(before, after)
  expect(after.scenarios[1].isInRunning).toBe(true)
  expect(differencesOf(...after.scenarios)).toEqual([])
})
