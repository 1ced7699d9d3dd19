import { jackUpTemplate, platformTemplate, tieBackTemplate } from '@main/examples/templates'
import { taxSchema } from '@shared/study/economics'
import { verdictCaveats } from '@shared/views/verdict'
import { expect, test } from 'vitest'
import { resultsOf } from '../../support/study'

test.each([platformTemplate, tieBackTemplate, jackUpTemplate])('the template $title compares at once', (template) => {
  const { scenarios, verdict } = resultsOf(template.build([]))
  expect(scenarios.map(({ status }) => status)).toEqual(['feasible', 'feasible'])
  expect(scenarios.map(({ estimate }) => estimate.low.value < estimate.high.value)).toEqual([true, true])
  expect(verdict).toContain('beats')
  expect(verdictCaveats(scenarios)).toEqual([])
})

test('a verdict says when no tax is charged, and when one side drains a larger field', () => {
  const study = tieBackTemplate.build([])
  study.economics.tax = taxSchema.parse({})
  // With no reservoir, nothing limits what more wells produce.
  for (const { wells } of study.scenarios)
    for (const group of wells)
      Object.assign(group, { reservoirId: null, initialRateTonnesPerDay: 1000, declinePerYear: 0.1 })
  study.scenarios[1].wells[0].count *= 2
  const [tax, oil] = verdictCaveats(resultsOf(study).scenarios).map(({ message }) => message)
  expect(tax).toContain('No tax')
  expect(oil).toMatch(/^“B: Own platform” produces [\d.]+% more oil than “A: Tie-back”/)
})
