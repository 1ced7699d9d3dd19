import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { z } from 'zod'
import type { ProjectEntry } from '../api/host'
import { writeWhole } from '../store/files'

const MOST_RECENT = 20
/** File systems allow 255 bytes, and backups and temporary files add to the name. */
const LONGEST_NAME_BYTES = 180

const listFile = (): string => join(process.env.POLYNYA_HOME ?? join(homedir(), '.polynya'), 'recent.json')

/** The paths of the projects last opened, in either window. */
export function recentPaths(): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(listFile(), 'utf8')))
  } catch {
    return []
  }
}

export const recentFolder = (): string | undefined => recentPaths().map(dirname)[0]

export function noteRecent(path: string): void {
  try {
    mkdirSync(dirname(listFile()), { recursive: true })
    const paths = [...new Set([path, ...recentPaths()])].slice(0, MOST_RECENT)
    writeWhole(listFile(), (temporary) => writeFileSync(temporary, JSON.stringify(paths)))
  } catch {
    // The list is a convenience, and no reason to keep a project from opening.
  }
}

/** None if the file is gone or out of reach, as on a share that is not connected. */
export function entryFor(path: string, project: string): ProjectEntry[] {
  try {
    const stats = statSync(path)
    const name = basename(path).replace(/\.polynya$/i, '')
    return stats.isFile() ? [{ project, name, folder: dirname(path), changedAt: stats.mtimeMs }] : []
  } catch {
    return []
  }
}

/** A name that every system accepts for a file. */
export function safeFileName(name: string): string {
  const letters = [...name.toWellFormed().replace(/[\p{Cc}<>:"/\\|?*]/gu, '-')].slice(0, 100)
  while (Buffer.byteLength(letters.join('')) > LONGEST_NAME_BYTES) letters.pop()
  const safe = letters.join('').replace(/^[.\s]+|[.\s]+$/g, '')
  return safe === '' || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe) ? `Project ${safe}`.trim() : safe
}
