import { rankByNpv } from '@shared/results/scenario'
import { parseStudy } from '@shared/study/study'
import { chanceSentence } from '@shared/views/uncertainty'
import { gateCaveats } from '@shared/views/verdict'
import { expect, test } from 'vitest'
import { resultsOf } from '../support/study'
import { normal, rivals, trialsOf } from '../support/uncertainty'

test('a leading scenario whose concept fails a gate is said to', () => {
  const study = { ...rivals(), screening: { gates: [{ id: 'permit', name: 'Permit' }] } }
  const caveatsWith = (failedGates) => {
    const linked = parseStudy({ ...study, concepts: [{ id: 'c', name: 'Big', scenarioId: 'large', failedGates }] })
    const { scenarios, screening } = resultsOf(linked)
    return gateCaveats(rankByNpv(scenarios), linked, screening).map(({ message }) => message)
  }
  expect(caveatsWith({})).toEqual([])
  expect(caveatsWith({ permit: 'Refused.' })).toEqual([
    expect.stringMatching(/“Big”, which fails the gate “Permit”. Refused.$/),
  ])
})

test('a chance from trials that drew no input says so', () => {
  const sentenceWith = (inputs) =>
    chanceSentence(trialsOf(rivals({ trials: 100, seasonSpreadDays: 5, inputs })), 's', 'large')
  expect(sentenceWith([])).toMatch(/of 100 trials, with prices, costs and well rates held fixed.$/)
  expect(sentenceWith([normal('oilPrice', 50, 5)])).toMatch(/of 100 trials.$/)
})
