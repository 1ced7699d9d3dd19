// better-sqlite3 ships its binaries, and its package.json says "gypfile": false. Installing from a lock file, npm reads
// that key from the lock alone, and without it starts node-gyp, which needs Python. npm drops the key whenever it
// rewrites the lock, so this script puts it back.
import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'

const LOCK = 'package-lock.json'

if (existsSync(LOCK)) {
  const lock = JSON.parse(readFileSync(LOCK, 'utf8'))
  const entry = lock.packages['node_modules/better-sqlite3']
  if (entry.gypfile !== false) {
    const { atime, mtime } = statSync(LOCK)
    entry.gypfile = false
    writeFileSync(LOCK, `${JSON.stringify(lock, null, 2)}\n`)
    // A newer lock would be taken for a change of dependencies.
    utimesSync(LOCK, atime, mtime)
  }
}
