// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

function lastChange(path) {
  if (!existsSync(path)) return 0
  const stats = statSync(path)
  if (!stats.isDirectory()) return stats.mtimeMs
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))))
}

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { stdio: ['ignore', 2, 2], shell: true })
  if (status !== 0) process.exit(status ?? 1)
}

const installed = lastChange('node_modules/.package-lock.json')
if (installed < lastChange('package-lock.json')) {
  console.error('Installing dependencies…')
  npm(`${installed ? 'install' : 'ci'} --include=dev --loglevel error`)
}

const sources = Math.max(...['src', 'electron.vite.config.ts', 'package-lock.json'].map(lastChange))
if (Math.min(lastChange('out/main/cli.js'), lastChange('out/renderer/index.html')) < sources) {
  console.error('Building…')
  npm('run --silent build')
}
