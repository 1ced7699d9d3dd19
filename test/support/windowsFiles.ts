import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { resolve, sep } from 'node:path'
import { onTestFinished } from 'vitest'

const DESCRIPTORS = '/proc/self/fd'

export const systemError = (code, path) => Object.assign(new Error(`${code}: ${path}`), { code })

/** The files at or under a path that this process has open. Only Linux tells. */
export function openFiles(path) {
  if (process.platform !== 'linux') return []
  const targets = fs.readdirSync(DESCRIPTORS).flatMap((number) => {
    try {
      return fs.readlinkSync(`${DESCRIPTORS}/${number}`)
    } catch {
      return []
    }
  })
  return targets.filter((target) => (target + sep).startsWith(resolve(String(path)) + sep))
}

function replace(name, replacement) {
  fs[name] = replacement
  syncBuiltinESMExports()
}

/** Wraps one of node:fs's functions, for the product too, until the test ends. */
export function intercept(name, wrapper) {
  const real = fs[name]
  replace(name, (...words) => wrapper(() => real(...words), ...words))
  onTestFinished(() => replace(name, real))
}

const PATHS_TAKEN = { rmSync: 1, unlinkSync: 1, renameSync: 2 }
const plain = { ...fs }

/** Makes Linux refuse, as Windows does, to delete, move or replace a file that is open. */
export function refuseOpenFiles() {
  for (const [name, pathCount] of Object.entries(PATHS_TAKEN))
    replace(name, (...words) => {
      const [open] = words.slice(0, pathCount).flatMap(openFiles)
      if (open) throw systemError('EBUSY', `${open} is still open, so Windows would refuse this`)
      return plain[name](...words)
    })
}

/** For a test of what only Linux and macOS allow. */
export const renameWhileOpen = plain.renameSync
