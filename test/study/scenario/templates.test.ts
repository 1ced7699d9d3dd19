import { jackUpTemplate, platformTemplate, tieBackTemplate } from '@main/examples/templates'
import { taxSchema } from '@shared/study/economics'
import { verdictCaveats } from '@shared/views/verdict'
import { expect, test } from 'vitest'
import { resultsOf } from '../../support/study'

test.each([platformTemplate, tieBackTemplate, jackUpTemplate])('the template $title compares at once', (template) => {
  const { scenarios, verdict } = resultsOf(template.build([]))
  expect(scenarios.map(({ status }) => status)).toEqual(['feasible', 'feasible'])
  expect(verdict).toContain('beats')
  expect(verdictCaveats(scenarios)).toEqual([])
})

test('a verdict says when no tax is charged, and when one side drains a larger field', () => {
  const study = tieBackTemplate.build([])
  study.economics.tax = taxSchema.parse({})
  study.scenarios[1].wells[0].count *= 2
  const [tax, oil] = verdictCaveats(resultsOf(study).scenarios).map(({ message }) => message)
  expect(tax).toContain('No tax')
  expect(oil).toMatch(/^“B: Own platform” produces [\d.]+% more oil than “A: Tie-back”/)
})
