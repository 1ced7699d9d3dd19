import { describe, expect, test } from 'vitest'
import { polynya, scratchFile } from '../support/product'
import { read } from './support'

/** One column on consecutive days. */
const column = (header, ...cells) => `Date;${header}\n${cells.map((cell, i) => `2020-01-${10 + i};${cell}\n`).join('')}`

const QUESTIONS = [
  [
    'dateOrder',
    'Date,Hs (m)\n01/02/2020,1\n02/02/2020,2\n',
    { dateOrder: 'mdy' },
    { times: ['2020-01-02', '2020-02-02'] },
  ],
  [
    'units windSpeed',
    column('Wind speed', 18, 9),
    { units: { windSpeed: 'kn' } },
    { values: { windSpeed: [9.26, 4.63] } },
  ],
  [
    'units airTemperature',
    column('Air temperature', 14, 32),
    { units: { airTemperature: 'degF' } },
    { values: { airTemperature: [-10, 0] } },
  ],
  [
    'units airTemperature',
    column('Air temperature (°C)', 263.15, 273.15),
    { units: { airTemperature: 'K' } },
    { values: { airTemperature: [-10, 0] } },
  ],
  [
    'units airTemperature',
    column('Air temperature (°C) x10', -52, 11),
    { units: { airTemperature: '0.1 degC' } },
    { values: { airTemperature: [-5.2, 1.1] } },
  ],
  [
    'columns significantWaveHeight',
    column('Hs buoy (m);Hs model (m)', '1;3', '2;4'),
    { columns: { significantWaveHeight: 'Hs model (m)' } },
    { values: { significantWaveHeight: [3, 4] } },
  ],
  [
    'station',
    column('Station;Hs (m)', 'A;1', 'B;2', 'A;3'),
    { station: 'B' },
    { values: { significantWaveHeight: [2] } },
  ],
  [
    'station',
    column('Station ID;Name;Hs (m)', '1;Cape;1', '2;Cape;2'),
    { station: 'Cape 2' },
    { values: { significantWaveHeight: [2] } },
  ],
  [
    'time',
    'Start date,End date,Hs (m)\n2020-01-13,2020-01-15,1\n2020-01-20,2020-01-21,2\n',
    { time: 'End date' },
    { times: ['2020-01-15', '2020-01-21'] },
  ],
  ['table', `${column('Hs (m)', 1, 2)}\n${column('Tp (s)', 8, 9)}`, { table: '2' }, { values: { peakPeriod: [8, 9] } }],
  [
    'decimal',
    'Date\tIce thickness (mm)\n2020-01-13\t1,250\n2020-01-14\t1,300\n',
    { decimal: 'point' },
    { values: { iceThickness: [1.25, 1.3] } },
  ],
  [
    'decimal',
    column('Ice thickness (mm);Hs (m)', '1.250;1,5', '1.300;2,5'),
    { decimal: 'comma' },
    { values: { iceThickness: [1.25, 1.3], significantWaveHeight: [1.5, 2.5] } },
  ],
  [
    'decimal',
    column('Ice thickness (mm)', '980', '1.020'),
    { decimal: 'comma' },
    { values: { iceThickness: [0.98, 1.02] } },
  ],
  [
    'station',
    'Date,Lat,Lon,Hs (m)\n2020-01-13,70,50,1\n2020-01-13,70,51,2\n2020-01-14,70,50,3\n2020-01-14,70,51,4\n',
    { station: '70/51' },
    { values: { significantWaveHeight: [2, 4] } },
  ],
]

test.each(QUESTIONS)('asks about %s in %j, and follows the answer', async (question, text, answer, expected) => {
  expect((await read(text)).asked).toEqual([question])
  expect(await read(text, answer)).toMatchObject({ ...expected, asked: [] })
})

test('an inferred unit is said', async () => {
  const { values, said } = await read(column('Air temperature', 263.15, 268.65))
  expect([values, said('unit-inferred')]).toEqual([{ airTemperature: [-10, -4.5] }, [expect.stringContaining('in K')]])
})

describe('quality', () => {
  test.each([
    ['Wind speed (kn)', [18, 99.9, 9], 'windSpeed', [9.26, null, 4.63]],
    ['Wind speed (km/h)', [72, 99, 90], 'windSpeed', [20, 27.5, 25]],
    ['Ice thickness (cm)', [95, 99, 999], 'iceThickness', [0.95, 0.99, null]],
    ['Wind direction (deg)', [99, 999, 270], 'windDirection', [99, null, 270]],
    ['Wind direction (deg)', [-90, 10, 170], 'windDirection', [270, 10, 170]],
    ['Current direction, coming from (deg)', [270, 90, 0], 'currentDirection', [90, 270, 180]],
  ])('tells readings from codes in "%s": %j', async (header, cells, variable, expected) => {
    expect((await read(column(header, ...cells))).values).toEqual({ [variable]: expected })
  })

  test.each([
    ['Hs (m)', [1, 97, 2], 'significantWaveHeight'],
    ['Wind direction (deg)', [270, -9, 10], 'windDirection'],
  ])('counts an impossible value in "%s" as suspect', async (header, cells, variable) => {
    const { report } = await read(column(header, ...cells))
    expect(report.variables[variable]).toMatchObject({ count: 3, suspect: 1, impossible: 1 })
  })

  test('lists each skipped line with its reason', async () => {
    const { report } = await read('Title\nDate,Hs (m)\n2020-01-13,1\n\n2020-02-30,2\n2020-01-14,3\n2020-01-15,3\nEnd\n')
    expect(Object.fromEntries(report.skipped.map(({ reason, lines }) => [reason, lines]))).toEqual({
      'it is above the table': [[1, 1]],
      'it is a header': [[2, 2]],
      'it is blank': [[4, 4]],
      'it has no readable date': [[5, 5]],
      'it is below the table': [[8, 8]],
    })
  })

  test('overlapping files repeat times, and files of different variables do not', async () => {
    const overlapping = await read([column('Hs (m)', 1, 2), column('Hs (m)', 1, 3)], { files: 'all' })
    expect(overlapping.said('repeated-times')).toEqual([expect.stringMatching(/^2 rows.*1 with other values/)])
    expect((await read([column('Hs (m)', 1, 2), column('Tp (s)', 8, 9)])).report.repeatedTimes).toBe(0)
  })

  test('warns when a remark cuts the record in two', async () => {
    const { said } = await read(`${column('Hs (m)', 1, 2)}\nSensor replaced;new serial number\n2020-01-20;3\n`)
    expect(said('other-table')).toEqual([expect.stringContaining('line 6')])
  })

  test('one stray byte does not change the encoding', async () => {
    const bytes = Buffer.concat([Buffer.from(column('Толщина льда, см', 50, 60)), Buffer.from([0xe9, 10])])
    expect((await read(bytes)).values).toEqual({ iceThickness: [0.5, 0.6] })
  })

  test('says that a number in brackets is taken as negative', async () => {
    const { values, said } = await read(column('Air temperature (°C)', '(5.2)', 1))
    expect([values.airTemperature, said('bracketed-numbers').length]).toEqual([[-5.2, 1], 1])
  })
})

describe('on the command line', () => {
  test('an unsettled variable is left out, with the flag that settles it', () => {
    const path = scratchFile('wind.csv', column('Wind speed;Hs (m)', '18;1', '9;2'))
    const unsettled = polynya(['inspect', path, '--json'])
    expect(Object.keys(unsettled.json().variables)).toEqual(['significantWaveHeight'])
    expect(unsettled.stderr).toContain('--unit windSpeed=')
    expect(polynya(['inspect', path, '--json', '--unit', 'windSpeed=kn']).json().variables.windSpeed.max).toBeCloseTo(
      9.26,
    )
  })

  test('unsettled dates refuse the file', () => {
    const path = scratchFile('dates.csv', 'Date,Hs (m)\n01/02/2020,1\n02/02/2020,2\n')
    expect(polynya(['inspect', path])).toMatchObject({ status: 2, stderr: expect.stringContaining('--date-order') })
    expect(polynya(['inspect', path, '--json', '--date-order', 'dmy']).json().first).toBe('2020-02-01T00:00')
  })
})
