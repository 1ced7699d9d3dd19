import { randomUUID } from 'node:crypto'
import { closeSync, existsSync, fsyncSync, linkSync, openSync, renameSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { explainFailure } from './failures'

export const PROJECT_EXTENSION = '.polynya'

export function discard(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // Tidying up must not hide the failure that led to it.
  }
}

function flush(path: string): void {
  const file = openSync(path, 'r+')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

function writeAside(path: string, fill: (temporary: string) => void, place: (temporary: string) => void): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`
  try {
    fill(temporary)
    flush(temporary)
    place(temporary)
  } catch (error) {
    throw explainFailure(error, path)
  } finally {
    discard(temporary)
    discard(`${temporary}-journal`)
  }
}

/** Fills a file under another name and then moves it into place, so that a failure leaves nothing half-written. */
export function writeWhole(path: string, fill: (temporary: string) => void): void {
  writeAside(path, fill, (temporary) => renameSync(temporary, path))
}

function refuseExisting(path: string): void {
  if (existsSync(path))
    throw new InputError(`${basename(path)} already exists, and Polynya never overwrites a project.`)
}

/** As `writeWhole`, for a project: it replaces nothing, not even a file that appears while it is being filled. */
export function writeNewProject(path: string, fill: (temporary: string) => void): void {
  refuseExisting(path)
  writeAside(path, fill, (temporary) => {
    refuseExisting(path)
    // SQLite would play the journal of a crashed, since deleted namesake into the new file.
    rmSync(`${path}-journal`, { force: true })
    try {
      linkSync(temporary, path)
    } catch {
      // Unlike a rename, a link fails if the name is taken; but memory sticks and some shares have none.
      refuseExisting(path)
      renameSync(temporary, path)
    }
  })
}
