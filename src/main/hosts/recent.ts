import { statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { z } from 'zod'
import type { ProjectEntry } from '../api/host'
import { readUserFile, writeUserFile } from '../store/userFolder'

const MOST_RECENT = 20
/** File systems allow 255 bytes, and backups and temporary files add to the name. */
const LONGEST_NAME_BYTES = 180

const LIST_FILE = 'recent.json'

/** The paths of the projects last opened, in either window. */
export const recentPaths = (): string[] => readUserFile(LIST_FILE, z.array(z.string())) ?? []

export const recentFolder = (): string | undefined => recentPaths().map(dirname)[0]

export function noteRecent(path: string): void {
  try {
    writeUserFile(LIST_FILE, [...new Set([path, ...recentPaths()])].slice(0, MOST_RECENT))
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
