import { execFileSync } from 'node:child_process'
import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, medianMs, polynya, pythonWith, report, scratch } from './measure.js'

const MOST_MEGABYTES = 500
const SHARE_OF_PANDAS = 0.75
const ROWS_A_PIECE = 5000
const NAMES = ['Time', 'Air temperature (degC)', 'Wind speed (m/s)', 'Hs (m)', 'Tp (s)']

const plain = (iso, values) => [`${iso.slice(0, 10)} ${iso.slice(11, 19)}`, ...values].join(',')
const continental = (iso, values) =>
  `${iso.slice(0, 10).split('-').reverse().join('.')} ${iso.slice(11, 16)};${values.join(';').replaceAll('.', ',')}`

function readingAt(row, lineOf) {
  const swing = Math.abs(Math.sin(row / 97) * Math.cos(row / 13))
  const values = [30 * swing - 20, 25 * swing, 8 * swing, 4 + 10 * swing].map((value) => value.toFixed(2))
  return `${lineOf(new Date(Date.UTC(2000, 0, 1) + row * 600_000).toISOString(), values)}\n`
}

/** Written in pieces to keep this process small: on Linux a child's peak memory starts at its parent's size. */
function writeRecord(rows, lineOf) {
  const path = join(scratch, `${lineOf.name}-${rows}.csv`)
  writeFileSync(path, `${NAMES.join(lineOf === plain ? ',' : ';')}\n`)
  for (let first = 0; first < rows; first += ROWS_A_PIECE) {
    appendFileSync(path, Array.from({ length: ROWS_A_PIECE }, (_, i) => readingAt(first + i, lineOf)).join(''))
  }
  return path
}

function peakMegabytes(path) {
  const probe = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))"
  const output = execFileSync(process.execPath, ['--import', probe, 'bin/polynya.js', 'inspect', path, '--json'])
  return Math.round((Number(String(output).trim().split('\n').at(-1)) * 1024) / 1e6)
}

const inspectMs = (path) => medianMs(() => polynya(['inspect', path, '--json']))

export default async function () {
  const large = writeRecord(1_000_000, plain)
  const python = pythonWith('pandas')
  const [largeMs, pandasMs] = inTurns([
    () => polynya(['inspect', large, '--json']),
    () => python?.(['bench/import.baseline.py', large]),
  ])
  const baseline = python && { name: 'pandas', ms: pandasMs }
  report('inspect a million rows of five columns', largeMs, {
    target: baseline && SHARE_OF_PANDAS * baseline.ms,
    baseline,
  })

  const megabytes = Math.max(...Array.from({ length: 3 }, () => peakMegabytes(large)))
  console.log(
    `  peak memory: ${megabytes} MB (target ${MOST_MEGABYTES} MB${megabytes > MOST_MEGABYTES ? ', MISSED' : ''})`,
  )

  const usualMs = await inspectMs(writeRecord(100_000, plain))
  report('inspect a tenth of the rows', usualMs)
  console.log(`  ten times the rows cost ${(largeMs / usualMs).toFixed(1)} times as much, start-up included`)

  report('a million rows with decimal commas and day-first dates', await inspectMs(writeRecord(1_000_000, continental)))
}
