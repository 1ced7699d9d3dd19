import { expect, test } from 'vitest'
import { tieBack } from '../support/layouts'
import { polynya, scratchPath } from '../support/product'

test('the command line gives a layout as numbers and as tables, and the reason where a line fails', () => {
  const project = scratchPath('layout.polynya')
  polynya(['example', 'dolginskoye', project])
  const layoutAt = (km) => {
    expect(polynya(['set', project, '-'], { input: JSON.stringify(tieBack(km)) }).status).toBe(0)
    return polynya(['compare', project, '--json']).json().scenarios[0].layout
  }
  const [failed] = layoutAt(600).lines
  expect(failed).toMatchObject({ length: 600_000, reason: expect.stringMatching(/wax and hydrates/) })
  expect(failed).not.toHaveProperty('bore')
  expect(layoutAt(40).lines[0]).toMatchObject({ service: 'oilStream', length: 40_000, protection: 'pipeInPipe' })
  expect(polynya(['show', project, 'scenarios']).stdout).toMatch(/Oil well stream from template to host\s+40 /)
})
