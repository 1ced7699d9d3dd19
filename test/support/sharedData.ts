import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** Public data that may not be redistributed, in a folder beside the checkout. */
const pathOf = (path) => resolve('../shared', path)

export const sharedBytes = (path) => readFileSync(pathOf(path))
export const sharedText = (path) => String(sharedBytes(path))

/** For `skipIf`. It writes past the reporter, which would only count the skipped tests. */
export function lacksShared(path) {
  const isAbsent = !existsSync(pathOf(path))
  if (isAbsent) process.stderr.write(`Skipped the tests that read ../shared/${path}, which is absent.\n`)
  return isAbsent
}
