import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const scratch = mkdtempSync(join(tmpdir(), 'polynya-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** The median time of several runs in milliseconds, after one to warm up. */
export async function medianMs(work, runs = 5) {
  await work()
  const times = []
  for (let run = 0; run < runs; run++) {
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)]
}

/** Processor time of all threads, which a busy machine stretches less than it does the clock. */
export async function processorMs(work) {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

/** Median times, taken in turns so that a busy spell of the machine slows all alike. */
export function inTurns(works, runs = 7) {
  const timeOf = (work) => {
    const start = performance.now()
    work()
    return performance.now() - start
  }
  const rounds = Array.from({ length: runs }, () => works.map(timeOf))
  return works.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[Math.floor(runs / 2)])
}

function run(command, words, input) {
  const { status, stdout, stderr } = spawnSync(command, words, { input, encoding: 'utf8', maxBuffer: 1e9 })
  if (status !== 0) throw new Error(`${command} ${words.join(' ')} failed: ${stderr}`)
  return stdout
}

/** A whole process, start-up included. */
export const polynya = (words, input) => run(process.execPath, ['bin/polynya.js', ...words], input)

/** A function that runs Python with a module, or null where there is none. Debian's packages serve the system's Python. */
export function pythonWith(module) {
  const found = ['/usr/bin/python3', 'python3', 'python'].find(
    (command) =>
      (!command.startsWith('/') || existsSync(command)) && spawnSync(command, ['-c', `import ${module}`]).status === 0,
  )
  if (!found) console.log(`  no baseline: Python with ${module} is not installed`)
  return found ? (words) => run(found, words) : null
}

export function report(what, ms, { target, baseline } = {}) {
  const shown = (time) => (time < 1000 ? `${time.toPrecision(3)} ms` : `${(time / 1000).toPrecision(3)} s`)
  const notes = [
    target && `target ${shown(target)}${ms > target ? ', MISSED' : ''}`,
    baseline && `${baseline.name} ${shown(baseline.ms)}, ratio ${(ms / baseline.ms).toFixed(2)}`,
  ].filter(Boolean)
  console.log(`  ${what}: ${shown(ms)}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`)
}
