// Known series are written in random layouts and spoiled. Only the right values or a message will do.
import { InputError } from '@shared/errors'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { read } from './support'

const SERIES = {
  airTemperature: {
    names: ['Air temp', 'Air temperature', 'ATMP'],
    unit: 'degC',
    at: (i) => (-12 + 9 * Math.sin(i)).toFixed(1),
  },
  windSpeed: { names: ['Wind speed', 'WSPD'], unit: 'm/s', at: (i) => (9 + 5 * Math.cos(i * 0.7)).toFixed(1) },
  windDirection: {
    names: ['Wind dir', 'Wind direction', 'WDIR'],
    unit: 'deg',
    at: (i) => String(20 + ((i * 37) % 330)),
  },
  significantWaveHeight: { names: ['Hs', 'Sig wave height'], unit: 'm', at: (i) => (2 + Math.sin(i * 1.3)).toFixed(2) },
  peakPeriod: { names: ['Tp', 'Peak period'], unit: 's', at: (i) => (9.5 + 2 * Math.cos(i)).toFixed(1) },
}
const isoAt = (i) => new Date(Date.UTC(2020, 0, 13, 1 + 6 * i)).toISOString().slice(0, 16)
const TIMES = [
  { names: ['Time'], cells: (iso) => [iso] },
  { names: ['Date', 'Time'], cells: (iso) => iso.split('T') },
  { names: ['Date', 'Time'], cells: (iso) => [iso.slice(0, 10).split('-').reverse().join('.'), iso.slice(11)] },
  { names: ['Year', 'Month', 'Day', 'Hour'], cells: (iso) => iso.split(/\D/).slice(0, 4) },
]

const layouts = fc.record({
  variables: fc.shuffledSubarray(Object.keys(SERIES), { minLength: 2 }),
  naming: fc.nat(5),
  time: fc.constantFrom(...TIMES),
  separator: fc.constantFrom(',', ';', '\t', 'left', 'right', 'right'),
  gap: fc.integer({ min: 1, max: 3 }),
  hasUnitRow: fc.boolean(),
  hasBlanks: fc.boolean(),
  title: fc.constantFrom('', 'Station North\n', '# Measured at 10 m\n#\n'),
  rows: fc.integer({ min: 8, max: 30 }),
})

const isBlank = ({ hasBlanks }, row, column) => hasBlanks && (row + 2 * column) % 5 === 3

function cellsOf(layout) {
  const { variables, naming, time, hasUnitRow, rows } = layout
  const series = variables.map((variable) => SERIES[variable])
  const names = series.map(({ names, unit }) => names[naming % names.length] + (hasUnitRow ? '' : ` (${unit})`))
  const header = [
    [...time.names, ...names],
    ...(hasUnitRow ? [[...time.names.map(() => ''), ...series.map(({ unit }) => unit)]] : []),
  ]
  const data = Array.from({ length: rows }, (_, row) => [
    ...time.cells(isoAt(row)),
    ...series.map(({ at }, column) => (isBlank(layout, row, column) ? '' : at(row))),
  ])
  return [header, data]
}

function writerOf({ separator, gap }, table) {
  if (separator.length === 1) return (cells) => cells.join(separator)
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)))
  const pad = (cell, column) =>
    separator === 'left' ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)
  return (cells) => cells.map(pad).join(' '.repeat(gap))
}

/** Each gives the lines that replace one row and the next. */
const SPOILERS = {
  nothing: (write, cells, next) => [write(cells), write(next)],
  'a lost line end': (write, cells, next) => [write(cells) + write(next)],
  'a remark': (write, cells, next) => [write(cells), 'Sensor cleaned', write(next)],
  'a word for a value': (write, cells, next, column) => [write(cells.with(column, 'err')), write(next)],
  'a long word for a value': (write, cells, next, column) => [
    write(cells.with(column, 'sensor_out_of_order_today')),
    write(next),
  ],
  'a cell too many': (write, cells, next, column) => [write(cells.toSpliced(column, 0, '7')), write(next)],
  'a cell too few': (write, cells, next, column) => [
    write(cells).replace(new RegExp(`[,;\\t ]+${cells[column] || 'none'}(?![\\d.:])`), ''),
    write(next),
  ],
  'a broken date': (write, cells, next) => [write(cells.with(0, cells[0].replace(/\d/, 'x'))), write(next)],
}

/** In fixed widths, values can move into the very places of others. No reader could tell. */
function isWellFormed(line, write, width) {
  const ruler = write(
    Array(width)
      .fill('')
      .map((_, column) => String.fromCharCode(65 + column)),
  )
  const places = [...ruler.matchAll(/[A-Z]/g)].map(({ index }) => index)
  const words = [...line.matchAll(/\S+/g)]
  const cells = places.map(
    (place) => words.find(({ 0: word, index }) => index <= place && place < index + word.length)?.[0] ?? '',
  )
  return write(cells).trimEnd() === line.trimEnd()
}

const MESSAGES = ['skipped-lines', 'unreadable-cells', 'short-rows', 'long-rows', 'other-table']

test('a spoiled table gives the right values, or says what it lost', () =>
  fc.assert(
    fc.asyncProperty(
      layouts,
      fc.constantFrom(...Object.keys(SPOILERS)),
      fc.nat(),
      fc.nat(),
      async (layout, spoiler, row, cell) => {
        const [header, data] = cellsOf(layout)
        const write = writerOf(layout, [...header, ...data])
        const [at, column] = [row % (data.length - 1), layout.time.names.length + (cell % layout.variables.length)]
        const lines = data.map(write).toSpliced(at, 2, ...SPOILERS[spoiler](write, data[at], data[at + 1], column))
        if (
          spoiler.startsWith('a cell') &&
          layout.separator.length > 1 &&
          isWellFormed(lines[at], write, data[0].length)
        )
          return
        const text = `${layout.title}${[...header.map(write), ...lines].join('\n')}\n`
        const record = await read(text).catch((error) => error)
        if (record instanceof Error) {
          expect(spoiler !== 'nothing' && record instanceof InputError, `${record.stack}\n${text}`).toBe(true)
          return
        }

        const isTold = MESSAGES.some((code) => record.said(code).length > 0)
        for (const [place, variable] of layout.variables.entries()) {
          const values = record.values[variable]
          expect(values, `${variable} is lost from\n${text}`).toBeDefined()
          for (const i of data.keys()) {
            const value = values[record.times.indexOf(isoAt(i))] ?? null
            const right = isBlank(layout, i, place) ? null : Number(SERIES[variable].at(i)) + 0
            // Only the spoiled rows may suffer, and never without a word.
            if (value !== right)
              expect((i === at || i === at + 1) && isTold, `${variable} in row ${i} of\n${text}`).toBe(true)
          }
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 300), seed: Number(process.env.SEED ?? 15), endOnFailure: true },
  ))

test('rows read straight from the bytes come out as quoted ones do, which are read by cells', () => {
  const cells = fc.constantFrom(
    '1.5',
    '-0.25',
    '12',
    '0',
    '',
    ' 2.5',
    '2.5 ',
    '-',
    '.5',
    '7.',
    '1e1',
    'NaN',
    '999',
    '-9',
    '+3',
    '1.234',
    '1.2.3',
    '9M',
  )
  const clocks = fc.constantFrom('00:00', '06:30', '24:00', '25:00', '6:30', '06:61', '06:30:15', '06:30Z', '06:3x', '')
  const rows = fc.array(
    fc.tuple(fc.constantFrom(13, 13, 13, 14), fc.oneof(clocks, fc.constantFrom('07:00', '08:10')), cells, cells),
    { minLength: 8, maxLength: 30 },
  )
  return fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom(',', ';'),
      fc.constantFrom('\n', '\r\n'),
      async (table, separator, newline) => {
        const readWith = (note) => {
          const lines = table.map(([day, clock, ...values]) =>
            [`2020-01-${day} ${clock}`, note, ...values].join(separator),
          )
          const header = ['Time', 'Note', 'Water level (m)', 'Air temperature (°C)'].join(separator)
          return read(['# Missing: -9', header, ...lines, ''].join(newline)).then(({ report }) => report, String)
        }
        expect(await readWith('a')).toEqual(await readWith('"a"'))
      },
    ),
    { numRuns: 100, seed: 15 },
  )
})
