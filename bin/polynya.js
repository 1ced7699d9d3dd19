#!/usr/bin/env node
// Picks a runtime before anything is loaded: better-sqlite3 crashes without a message on Node 20.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const program = new URL('../out/main/cli.js', import.meta.url)
const [major, minor] = process.versions.node.split('.').map(Number)

function stop(message) {
  console.error(`polynya: ${message}`)
  process.exit(1)
}

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path))
  } catch {
    return undefined
  }
}

if (!existsSync(program)) stop('it has not been built yet. Run "npm run build".')

if (major > 22 || (major === 22 && minor >= 14)) {
  // Compiled code is kept between runs, for worker threads too.
  const { directory } = module.enableCompileCache()
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory
  await import(program.href)
} else {
  const runtime =
    bundledNode() ?? stop('use Node 22.14 or later, or run "npm rebuild node" with install scripts allowed.')
  const child = spawn(runtime, [fileURLToPath(program), ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, POLYNYA_LAUNCHER_PID: String(process.pid) },
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => stop(`could not start ${runtime}: ${error.message}`))
  child.on('exit', (code) => process.exit(code ?? 1))
}
