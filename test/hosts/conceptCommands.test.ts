import { expect, test } from 'vitest'
import { polynya, scratchPath } from '../support/product'

const BRIEF = { waterDepth: 65, oilM3: 80e6, ice: { thickness: 1.4 } }

test('a saved screening holds its leading concepts, and one more can be kept', () => {
  const project = scratchPath()
  const { concepts } = polynya(['screen', '-', '--json', '--save', project], { input: JSON.stringify(BRIEF) }).json()
  expect(polynya(['concepts', project, '--keep', '1']).stderr).toContain(`Kept “${concepts[0].name}”`)
  const { scenarios } = polynya(['compare', project, '--json']).json()
  for (const { npv } of [scenarios[0], scenarios.at(-1)]) expect(npv / concepts[0].npv).toBeCloseTo(1, 6)
})

test('a brief that is refused names its cause', () => {
  const { status, stderr } = polynya(['screen', '-'], { input: JSON.stringify({ ...BRIEF, waterDepth: -5 }) })
  expect([status, stderr]).toEqual([2, expect.stringContaining('Water depth')])
})
