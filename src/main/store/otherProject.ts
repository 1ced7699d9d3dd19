import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { explainFailure } from './failures'
import { Project } from './project'
import { checkHeader } from './recognise'

/** Reads a passing copy, since opening the file itself would upgrade an old format, or play back a journal. */
export function readOtherProject<T>(path: string, read: (project: Project) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'polynya-'))
  const copy = new Project(join(folder, basename(path)))
  try {
    try {
      checkHeader(path)
      for (const ending of ['', '-journal', '-wal'].filter((side) => existsSync(path + side))) {
        copyFileSync(path + ending, copy.path + ending)
        chmodSync(copy.path + ending, 0o600)
      }
    } catch (error) {
      throw explainFailure(error, path)
    }
    return read(copy)
  } finally {
    copy.close()
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
