#!/usr/bin/env node
// Picks a runtime before anything is loaded: better-sqlite3 crashes without a message on a Node that is too old for it.
// The syntax is Node 12's, so that an old Node gets as far as the advice.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BUNDLED_NODE, wrongNode } from './nodeVersion.js'

/** That of better-sqlite3's binaries. Node has it from 22.14 and 23.6. */
const NEEDED_NODE_API = 10
const program = new URL('../out/main/cli.js', import.meta.url)

function stop(message) {
  console.error(`polynya: ${message}`)
  process.exit(1)
}

function bundledNode() {
  const require = createRequire(import.meta.url)
  try {
    const manifest = require.resolve(`${BUNDLED_NODE}/package.json`)
    return join(dirname(manifest), require(manifest).bin.node)
  } catch (_) {
    return undefined
  }
}

function runHere() {
  // Compiled code is kept between runs, for worker threads too.
  const { directory } = module.enableCompileCache()
  if (directory && !process.env.NODE_COMPILE_CACHE) process.env.NODE_COMPILE_CACHE = directory
  import(program.href)
}

function handOver() {
  const runtime =
    bundledNode() || stop('the Node that comes with it was not installed, so it needs Node 22.14, or 24 or later.')
  const child = spawn(runtime, [fileURLToPath(program), ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, POLYNYA_LAUNCHER_PID: String(process.pid) },
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => stop(`could not start ${runtime}: ${error.message}`))
  child.on('exit', (code) => process.exit(code === null ? 1 : code))
}

// Once built, the program needs none of the tools that shut out the early releases of Node 20 and 22.
const isBuilt = existsSync(program)
const advice = wrongNode(process.versions.node)
if (advice && (!isBuilt || Number.parseInt(process.versions.node, 10) < 20)) {
  console.error(advice)
  process.exit(1)
}
if (!isBuilt) stop('it has not been built yet. Run "npm start".')

if (Number(process.versions.napi) >= NEEDED_NODE_API) runHere()
else handOver()
