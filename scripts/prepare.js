// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
// With --installed, npm is in the middle of installing, and only the build is looked at.
import './checkNode.js'
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { BUNDLED_NODE } from '../bin/nodeVersion.js'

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
if (!process.argv.includes('--installed') && installed < lastChange('package-lock.json')) {
  console.error('Installing dependencies…')
  // No package needs its install script, and so nothing can ask for Python or a compiler.
  npm(`${installed ? 'install --no-save' : 'ci'} --ignore-scripts --include=dev --include=optional --loglevel error`)
}

// The tests need that Node on the PATH, and npm 10 removes its link along with the packages for other systems.
if (existsSync(`node_modules/${BUNDLED_NODE}`) && !existsSync('node_modules/.bin/node'))
  npm(`rebuild ${BUNDLED_NODE} --ignore-scripts --silent`)

const sources = Math.max(...['src', 'electron.vite.config.ts', 'package-lock.json'].map(lastChange))
if (Math.min(lastChange('out/main/cli.js'), lastChange('out/renderer/index.html')) < sources) {
  console.error('Building…')
  npm('run --silent build')
}
