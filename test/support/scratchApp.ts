import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { scratchFolder } from './projects'

/** A copy of the built app whose `electron` package is only the given files, so that nothing can start a download. */
export function scratchApp(electronFiles = {}) {
  const root = scratchFolder()
  for (const part of ['package.json', 'bin', 'migrations', 'out']) cpSync(part, join(root, part), { recursive: true })
  mkdirSync(join(root, 'node_modules/electron'), { recursive: true })
  for (const name of readdirSync('node_modules').filter((name) => name !== 'electron' && !name.startsWith('.')))
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction')
  for (const [name, text] of Object.entries(electronFiles)) {
    const path = join(root, 'node_modules/electron', name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text, { mode: 0o755 })
  }
  return root
}
