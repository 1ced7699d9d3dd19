import { chanceSentence } from '@shared/views/uncertainty'
import { expect, test } from 'vitest'
import { normal, rivals, trialsOf } from '../support/uncertainty'

test('a chance from trials that drew no input says so', () => {
  const sentenceWith = (inputs) =>
    chanceSentence(trialsOf(rivals({ trials: 100, seasonSpreadDays: 5, inputs })), 's', 'large')
  expect(sentenceWith([])).toMatch(/of 100 trials, with prices, costs and well rates held fixed.$/)
  expect(sentenceWith([normal('oilPrice', 50, 5)])).toMatch(/of 100 trials.$/)
})
