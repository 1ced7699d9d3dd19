import { basename } from 'node:path'
import { InputError } from '@shared/errors'

export const damaged = (path: string, how: string): InputError =>
  new InputError(`${basename(path)} is damaged: ${how}. It is left untouched; open a backup or an earlier copy.`)

const CAUSES: [code: RegExp, explanation: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'could not be saved: the disk is full. It is as it was before.'],
  [
    /^(ENOENT|ENOTDIR|ELOOP|SQLITE_READONLY_DBMOVED)/,
    'was not found. It or its folder may have been moved, renamed or deleted.',
  ],
  [
    /^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM)/,
    'or its folder is read-only, locked or open in another program. Nothing was changed.',
  ],
  [
    /^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/,
    'is in use by another program. Nothing was changed; close it there and try again.',
  ],
  [/^EISDIR/, 'is a folder, not a file.'],
  [/^EEXIST/, 'is already the name of a file.'],
  [/^ENAMETOOLONG/, 'is too long a name for a file.'],
  [
    /^(EIO|ENXIO|ENODEV|ESTALE|ETIMEDOUT|EHOSTDOWN|SQLITE_IOERR)/,
    'could not be read or written: the disk may be full or disconnected. It is as it was before.',
  ],
]

export function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return ''
  return 'code' in error ? String(error.code) : codeOf(error.cause)
}

/** Puts a failure of the disk or of SQLite in words. Anything else is returned as it is. */
export function explainFailure(error: unknown, path: string): unknown {
  const code = codeOf(error)
  if (/^SQLITE_(CORRUPT|NOTADB|ERROR|TOOBIG)/.test(code) || error instanceof SyntaxError)
    return damaged(path, 'part of it cannot be read')
  const cause = CAUSES.find(([pattern]) => pattern.test(code))
  return cause ? new InputError(`${basename(path)} ${cause[1]}`) : error
}
