import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { z } from 'zod'
import type { ProjectEntry } from '../api/host'

const MOST_RECENT = 20

const listFile = (): string => join(process.env.POLYNYA_HOME ?? join(homedir(), '.polynya'), 'recent.json')

/** The paths of the projects last opened, in either window. */
export function recentPaths(): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(listFile(), 'utf8')))
  } catch {
    return []
  }
}

export function noteRecent(path: string): void {
  try {
    mkdirSync(dirname(listFile()), { recursive: true })
    writeFileSync(listFile(), JSON.stringify([...new Set([path, ...recentPaths()])].slice(0, MOST_RECENT)))
  } catch {
    // The list is a convenience, and no reason to keep a project from opening.
  }
}

/** None if the file is gone. */
export function entryFor(path: string, project: string): ProjectEntry[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats
    ? [{ project, name: basename(path).replace(/\.polynya$/i, ''), folder: dirname(path), changedAt: stats.mtimeMs }]
    : []
}

/** A name that every system accepts for a file. */
export function safeFileName(name: string): string {
  const safe = name
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '-')
    .slice(0, 100)
    .replace(/^[.\s]+|[.\s]+$/g, '')
  return safe === '' || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe) ? `Project ${safe}`.trim() : safe
}
