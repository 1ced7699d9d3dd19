// Random tables are written in random dialects, and must come back as they went in.
import { gzipSync } from 'node:zlib'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { read, windows1251 } from './support'

const LANGUAGES = ['english', 'norwegian', 'german', 'russian']
const TIME_NAMES = [
  ['Date', 'Time', 'Year', 'Month', 'Day', 'Hour'],
  ['Dato', 'Tid', 'År', 'Måned', 'Dag', 'Klokkeslett'],
  ['Datum', 'Uhrzeit', 'Jahr', 'Monat', 'Tag', 'Stunde'],
  ['Дата', 'Время', 'Год', 'Месяц', 'День', 'Час'],
]
const same = (value) => value

/** Each unit has the range of what is written, in tenths, and its definition. */
const COLUMNS = {
  airTemperature: {
    names: ['Air temperature', 'Lufttemperatur', 'Lufttemperatur', 'Температура воздуха'],
    units: [
      ['°C', -450, 250, same],
      ['°F', -400, 800, (value) => ((value - 32) * 5) / 9],
      ['K', 2300, 3000, (value) => value - 273.15],
    ],
  },
  windSpeed: {
    names: ['Wind speed', 'Vindhastighet', 'Windgeschwindigkeit', 'Скорость ветра'],
    units: [
      ['m/s', 0, 350, same],
      ['kn', 0, 700, (value) => (value * 1852) / 3600],
      ['km/h', 0, 980, (value) => value / 3.6],
    ],
  },
  significantWaveHeight: {
    names: ['Hs', 'Signifikant bølgehøyde', 'Signifikante Wellenhöhe', 'Высота значительных волн'],
    units: [
      ['m', 0, 150, same],
      ['ft', 0, 450, (value) => value * 0.3048],
    ],
  },
  iceThickness: {
    names: ['Ice thickness', 'Istykkelse', 'Eisdicke', 'Толщина льда'],
    units: [['cm', 1000, 2500, (value) => value / 100]],
  },
  lookAlike: { names: ['Dew point', 'Duggpunkt', 'Taupunkt', 'Точка росы'], units: [['°C', -450, 100, null]] },
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
const TIME_STYLES = {
  iso: ({ y, m, d, h }) => [`${y}-${m}-${d}T${h}:00:00`],
  offset: ({ y, m, d, h }) => [`${y}-${m}-${d} ${h}:00+03:00`],
  dayFirst: ({ y, m, d, h }) => [`${d}.${m}.${y} ${h}:00`],
  monthFirst: ({ y, m, d, h }) => [`${+m}/${+d}/${y} ${h % 12 || 12}:00 ${h < 12 ? 'AM' : 'PM'}`],
  monthName: ({ y, m, d, h }) => [`${d}-${MONTHS[m - 1]}-${y.slice(2)} ${h}:00`],
  compact: ({ y, m, d, h }) => [`${y}${m}${d}${h}`],
  serial: ({ ms }, number) => [number(ms / 86_400_000 + 25_569, 5)],
  twoColumns: ({ y, m, d, h }) => [`${d}/${m}/${y}`, `${h}:00`],
  fourColumns: ({ y, m, d, h }) => [y, m, d, h],
}

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  codePage: (text, language) => {
    const plain = text.replaceAll('−', '-')
    return LANGUAGES[language] === 'russian' ? windows1251(plain) : Buffer.from(plain, 'latin1')
  },
  gzip: (text) => gzipSync(text),
}

const oneKeyOf = (object) => fc.constantFrom(...Object.keys(object))

const tables = fc.integer({ min: 4, max: 30 }).chain((rows) => {
  const column = (variable) =>
    fc.constantFrom(...COLUMNS[variable].units).chain(([unit, min, max, stored]) => {
      const reading = fc.integer({ min, max }).map((tenths) => tenths / 10)
      const rest = fc.array(fc.option(reading, { freq: 8 }), { minLength: rows - 1, maxLength: rows - 1 })
      return fc.tuple(reading, rest).map(([first, others]) => ({ variable, unit, stored, values: [first, ...others] }))
    })
  return fc.record({
    // The 13th of a month settles which comes first.
    times: fc
      .tuple(fc.integer({ min: 1950, max: 2030 }), fc.nat(11), fc.constantFrom(1, 3, 25))
      .map(([year, month, step]) => Array.from({ length: rows }, (_, i) => Date.UTC(year, month, 13, i * step))),
    columns: fc
      .shuffledSubarray(Object.keys(COLUMNS), { minLength: 2 })
      .chain((names) => fc.tuple(...names.map(column))),
  })
})

const dialects = fc.record({
  language: fc.nat(3),
  separator: fc.constantFrom(',', ';', '\t', '|', 'aligned'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: oneKeyOf(ENCODINGS),
  timeStyle: oneKeyOf(TIME_STYLES),
  unitPlace: fc.constantFrom('round', 'square', 'comma', 'row', 'cells'),
  missing: fc.constantFrom('', 'NaN', '-', '-9999', 'n/a'),
  minus: fc.constantFrom('-', '−'),
  above: fc.constantFrom([], ['Site survey 2021', ''], ['# exported 2021-03-04', '# position 69.5 N, 57.3 E']),
  below: fc.constantFrom([], ['', 'Source: our own mast']),
  decimalComma: fc.boolean(),
  quoteAll: fc.boolean(),
  newestFirst: fc.boolean(),
  blankRow: fc.boolean(),
})

function cellsOf({ times, columns }, dialect) {
  const { language, unitPlace } = dialect
  const number = (value, decimals) =>
    value
      .toFixed(decimals)
      .replace('.', dialect.decimalComma ? ',' : '.')
      .replace('-', dialect.minus)
  const stamps = times.map((ms) => {
    const [y, m, d, h] = new Date(ms).toISOString().split(/\D/)
    return TIME_STYLES[dialect.timeStyle]({ y, m, d, h, ms }, number)
  })
  const timeNames =
    stamps[0].length === 4 ? TIME_NAMES[language].slice(2) : TIME_NAMES[language].slice(0, stamps[0].length)
  const names = columns.map(({ variable, unit }) => {
    const suffix = { round: ` (${unit})`, square: ` [${unit}]`, comma: `, ${unit}` }[unitPlace] ?? ''
    return COLUMNS[variable].names[language] + suffix
  })
  const cell = (value, unit) =>
    value === null ? dialect.missing : number(value, 1) + (unitPlace === 'cells' ? ` ${unit}` : '')
  const body = stamps.map((stamp, row) => [...stamp, ...columns.map(({ values, unit }) => cell(values[row], unit))])
  return [
    [...timeNames, ...names],
    ...(unitPlace === 'row' ? [[...timeNames.map(() => ''), ...columns.map(({ unit }) => unit)]] : []),
    ...(dialect.newestFirst ? body.reverse() : body),
  ]
}

function write(table, dialect) {
  const { separator, newline } = dialect
  const rows = cellsOf(table, dialect)
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)) + 2)
  const quoted = (cell) => (dialect.quoteAll || cell.includes(separator) ? `"${cell}"` : cell)
  const lines = rows.map((cells) =>
    separator === 'aligned'
      ? cells.map((cell, i) => cell.padStart(widths[i])).join('')
      : cells.map(quoted).join(separator),
  )
  if (dialect.blankRow) lines.splice(-2, 0, '')
  const text = [...dialect.above, ...lines, ...dialect.below].join(newline) + newline
  return ENCODINGS[dialect.encoding](text, dialect.language)
}

test('a table reads back the same from every dialect', () =>
  fc.assert(
    fc.asyncProperty(tables, dialects, async (table, dialect) => {
      const { times, values, asked } = await read(write(table, dialect))
      const wanted = table.columns.filter(({ stored }) => stored)
      const close = (value, stored) => (value === null ? null : expect.closeTo(stored(value), 2))
      expect({ asked, times: times.map((time) => Date.parse(time.includes('T') ? `${time}Z` : time)), values }).toEqual(
        {
          asked: [],
          times: table.times,
          values: Object.fromEntries(
            wanted.map((each) => [each.variable, each.values.map((value) => close(value, each.stored))]),
          ),
        },
      )
    }),
    { numRuns: 600 },
  ))

test('every line of a file is either a row or listed as skipped', () =>
  fc.assert(
    fc.asyncProperty(tables, dialects, async (table, dialect) => {
      const bytes = write(table, { ...dialect, encoding: 'utf8', newline: '\n' })
      const { rows, skipped } = (await read(bytes)).report
      expect(skipped.reduce((lines, { count }) => lines + count, rows)).toBe(String(bytes).split('\n').length - 1)
    }),
  ))
