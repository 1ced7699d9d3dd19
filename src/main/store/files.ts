import { randomUUID } from 'node:crypto'
import { closeSync, existsSync, fsyncSync, linkSync, openSync, renameSync, rmSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { InputError } from '@shared/errors'
import { codeOf, explainFailure } from './failures'

export const PROJECT_EXTENSION = '.polynya'

/** Two and a half seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** A virus scanner or a sync tool opens each new file for a moment, and until it lets go Windows refuses to touch it. */
function patiently<T>(act: () => T): T {
  for (const pause of PAUSES_MS) {
    try {
      return act()
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  return act()
}

const remove = (path: string): void => patiently(() => rmSync(path, { force: true }))

export function discard(path: string): void {
  try {
    remove(path)
  } catch {
    // Tidying up must not hide the failure that led to it.
  }
}

function flush(file: number): void {
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

/** Makes a new name in it survive a power cut. */
function flushFolder(folder: string): void {
  try {
    flush(openSync(folder, 'r'))
  } catch {
    // Windows and some shares cannot sync a folder, and the file is in its place all the same.
  }
}

function writeAside(path: string, fill: (temporary: string) => void, place: (temporary: string) => void): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`
  try {
    fill(temporary)
    flush(patiently(() => openSync(temporary, 'r+')))
    patiently(() => place(temporary))
    flushFolder(dirname(path))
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
