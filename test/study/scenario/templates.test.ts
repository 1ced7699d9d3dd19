import { jackUpTemplate, platformTemplate, tieBackTemplate } from '@main/examples/templates'
import { expect, test } from 'vitest'
import { resultsOf } from '../../support/study'

test.each([platformTemplate, tieBackTemplate, jackUpTemplate])('the template $title compares at once', (template) => {
  const { scenarios, verdict } = resultsOf(template.build([]))
  expect(scenarios.map(({ status }) => status)).toEqual(['feasible', 'feasible'])
  expect(verdict).toContain('beats')
})
