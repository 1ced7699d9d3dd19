import { copyFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { scratchFolder } from './projects'

export const FIXTURES = resolve('test/fixtures/projects')
export const fixtureOf = (format) => join(FIXTURES, `format-${format}.polynya`)

/** Opening a fixture itself would upgrade it. */
export function copyOfFixture(format) {
  const path = join(scratchFolder(), 'field.polynya')
  copyFileSync(fixtureOf(format), path)
  return path
}
