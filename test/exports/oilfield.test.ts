import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { polynya, scratchPath } from '../support/product'

test('a project in oilfield units has them in its report, and stores what it did', () => {
  const [project, report] = [scratchPath('oilfield.polynya'), scratchPath('oilfield.html')]
  polynya(['example', 'dolginskoye', project])
  const study = { ...polynya(['get', project]).json(), units: 'oilfield' }
  polynya(['set', project, '-'], { input: JSON.stringify(study) })
  expect(polynya(['get', project]).json()).toEqual(study)

  expect(polynya(['export', project, report]).status).toBe(0)
  const words = readFileSync(report, 'utf8').replace(/<[^>]*>/g, ' ')
  // The example stands in 50 m of water.
  expect(words).toMatch(/Water depth at mean sea level \(ft\)\s+164\s/)
})
