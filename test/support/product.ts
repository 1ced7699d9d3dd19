import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const LAUNCHER = resolve('bin/polynya.js')

let files = 0

/** A path in this test file's own temporary folder. */
export const scratchPath = (name = `project-${++files}.polynya`) => join(process.env.POLYNYA_HOME, name)

export function scratchFile(name, content) {
  writeFileSync(scratchPath(name), content)
  return scratchPath(name)
}

/** Runs the built command line. */
export function polynya(words, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...words], {
    encoding: 'utf8',
    maxBuffer: 1e8,
    ...options,
  })
  return { status, stdout, stderr, json: () => JSON.parse(stdout) }
}

/** Daily temperatures from 1 August 2010, with 15 degrees of frost from September to April. */
export function hardWinterCsv(winters = 1) {
  const days = Array.from({ length: 365 * winters }, (_, day) => new Date(Date.UTC(2010, 7, 1 + day)))
  const rows = days.map(
    (date) => `${date.toISOString().slice(0, 10)},${date.getUTCMonth() >= 4 && date.getUTCMonth() <= 7 ? 4 : -16.8}`,
  )
  return `Date,Air temperature (°C)\n${rows.join('\n')}\n`
}
