// Made-up readings in the containers and shapes that publishers deliver.
import { gzipSync } from 'node:zlib'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { fixture, read } from './support'

const HOURS = ['2020-01-13T06:00', '2020-01-13T07:00']
const zip = (members) =>
  zipSync(Object.fromEntries(Object.entries(members).map(([name, content]) => [name, Buffer.from(content)])))
const count = (length, of) => Array.from({ length }, (_, i) => of(i))

describe('a zip', () => {
  const waves = 'Time,Hs (m)\n2020-01-13 06:00,1.5\n2020-01-13 07:00,2.5\n'

  test('gives its data, and names its notes', async () => {
    const { values, said, asked } = await read(
      zip({
        'README.txt': 'Wave heights from 2020',
        '__MACOSX/._waves.csv': '\0\0\0',
        'stations.txt': 'STAID,START,STOP\n1,19500101,20200101\n',
        'data/waves.csv.gz': gzipSync(waves),
        'data/wind.csv': 'Time,Wind speed (m/s)\n2020-01-13 08:00,5\n',
      }),
    )
    expect([values, asked]).toEqual([{ significantWaveHeight: [1.5, 2.5, null], windSpeed: [null, null, 5] }, []])
    expect(said('archive-notes')).toEqual([expect.stringMatching(/README.txt and stations.txt/)])
  })

  test('names a member that cannot be read, with the cause', async () => {
    const { said } = await read(zip({ '2019.nc': fixture('in-situ.nc').subarray(0, -10), '2020.csv': waves }))
    expect(said('archive-unread')).toEqual([expect.stringMatching(/2019.nc.*cut off/)])
  })

  test('of two stations is asked about, and may hold a workbook', async () => {
    expect((await read(zip({ a: waves, b: waves.replace('1.5', '7') }))).asked).toEqual(['files'])
    expect((await read(zip({ 'a.xlsx': fixture('colleague.xlsx') }))).report.rows).toBe(3)
  })

  test('takes a named column from the member that has it', async () => {
    const members = zip({ a: waves, b: 'Time,X\n2020-01-13 08:00,5\n' })
    const { values } = await read(members, { columns: { windSpeed: 'X' }, units: { windSpeed: 'm/s' } })
    expect(Object.keys(values)).toEqual(['windSpeed', 'significantWaveHeight'])
    await expect(read(members, { columns: { windSpeed: 'Y' } })).rejects.toThrow(/no column "Y"/)
  })
})

describe('a workbook', () => {
  test.each(['old.xls', 'old-1904.xls'])('%s is read under its merged header', async (name) => {
    const { times, values } = await read(fixture(name))
    expect(times).toEqual([...HOURS, '2020-01-13T08:00'])
    expect(values).toEqual({
      windSpeed: [9.26, 4.63, 18.52],
      windDirection: [270, 40, 50],
      iceThickness: [0.9, 0.91, 0.92],
    })
  })

  test.each([10, 512, 2048])('that lacks its last %i bytes is refused', (lost) =>
    expect(read(fixture('old.xls').subarray(0, -lost))).rejects.toThrow(/cut off/),
  )

  test('counts from 1904 where LibreOffice says so', async () => {
    const parts = unzipSync(fixture('colleague-1904.xlsx'))
    const workbook = String(Buffer.from(parts['xl/workbook.xml'])).replace('date1904="1"', 'date1904="true"')
    expect(workbook).toContain('date1904="true"')
    expect((await read(zip({ ...parts, 'xl/workbook.xml': workbook }))).times[0]).toBe(HOURS[0])
  })
})

const each = (recordAt) => [recordAt(HOURS[0], -5), recordAt(HOURS[1], -7.5)]
const NAME = 'Air temperature (°C)'
const JSON_LAYOUTS = {
  records: each((time, value) => ({ time, [NAME]: value })),
  'columns with their units': {
    latitude: 70,
    hourly_units: { time: 'iso8601', temperature_2m: '°C' },
    hourly: { time: HOURS, temperature_2m: [-5, -7.5] },
  },
  'rows under names': {
    table: { columnNames: ['time', 'air_temperature'], columnUnits: ['UTC', 'degree_C'], rows: each((...row) => row) },
  },
  'observations at each time': {
    '@type': 'ObservationResponse',
    data: each((referenceTime, value) => ({
      sourceId: 'SN1:0',
      referenceTime,
      observations: [
        { elementId: 'air_temperature', value, unit: 'degC', level: { unit: 'm', value: 2 }, qualityCode: 0 },
      ],
    })),
  },
  features: {
    features: each((LOCAL_DATE, TEMP) => ({
      geometry: { type: 'Point', coordinates: [-60, 70] },
      properties: { CLIMATE_IDENTIFIER: '1', LOCAL_DATE, TEMP },
    })),
  },
  'nested forecasts': {
    properties: {
      meta: { units: { air_temperature: 'celsius' } },
      timeseries: each((time, air_temperature) => ({ time, data: { instant: { details: { air_temperature } } } })),
    },
  },
  'values by date': {
    geometry: { coordinates: [57, 69, 0] },
    properties: { parameter: { T2M: { 2020011306: -5, 2020011307: -7.5 } } },
    parameters: { T2M: { units: 'C', longname: 'Temperature at 2 Meters' } },
  },
  'values of one parameter': {
    parameter: { key: '1', name: 'Lufttemperatur', unit: 'celsius' },
    value: each((time, value) => ({ date: Date.parse(`${time}Z`), value: String(value), quality: 'G' })),
  },
  'columns by row number': { time: { 0: HOURS[0], 1: HOURS[1] }, [NAME]: { 0: -5, 1: -7.5 } },
  'records by time': Object.fromEntries(each((time, value) => [time, { [NAME]: value }])),
  'an index beside rows': { columns: [NAME], index: HOURS, data: [[-5], [-7.5]] },
  'a header and rows': [['time', NAME], ...each((...row) => row)],
}

test.each([
  ...Object.entries(JSON_LAYOUTS).map(([name, layout]) => [name, JSON.stringify(layout, null, 1)]),
  [
    'Python writes it',
    JSON.stringify(each((time, value) => ({ time, [NAME]: value, rain: 0 }))).replaceAll(':0}', ':NaN}'),
  ],
  ['a record on each line', JSON_LAYOUTS.records.map((record) => JSON.stringify(record)).join('\n')],
])('reads JSON as %s', async (_, text) => {
  const { times, values, asked } = await read(text)
  expect({ times, values, asked }).toEqual({ times: HOURS, values: { airTemperature: [-5, -7.5] }, asked: [] })
})

test("reads GHCN's .dly, with its flags, and names a damaged line", async () => {
  const month = (element, value, flagged) =>
    `RSM00000001202002${element}${count(31, (day) => (day < 29 ? `${String(value).padStart(5)} ${day === flagged ? 'I' : ' '}S` : '-9999   ')).join('')}`
  const lines = [month('TMAX', -50), month('TMIN', -150, 3), month('PRCP', 0), month('TAVG', -99).slice(0, 100)]
  const { report, said } = await read(`${lines.join('\r\n')}\r\n`)
  expect(report).toMatchObject({ rows: 29, first: '2020-02-01T00:00', last: '2020-02-29T00:00' })
  expect(report.variables.airTemperature).toMatchObject({ count: 29, mean: -10, flagged: 1 })
  expect(said('skipped-lines')).toEqual([expect.stringContaining('line 4')])
})

test("reads GHCN's monthly means, and its list by station", async () => {
  const monthly = await read(`RSM000000012020TAVG${count(12, (i) => (i === 1 ? '-9999   ' : '-2515  G')).join('')}\n`)
  expect([monthly.times[1], monthly.values.airTemperature[1], monthly.report.rows]).toEqual(['2020-03-01', -25.15, 11])
  const listed = await read('RSM00000001,20200113,TMAX,-50,,,S,\nRSM00000001,20200113,TMIN,-150,,I,S,0700\n')
  expect(listed.report.variables.airTemperature).toMatchObject({ count: 1, mean: -10, flagged: 1 })
})

test('reads sea levels with twelve hours on a line', async () => {
  const half = (which, value) =>
    `001A Test  2020 113${which}${count(12, (hour) => String(hour === 1 ? 9999 : value + hour).padStart(5)).join('')}`
  const { times, values } = await read(
    `001A Testhavn   Nowhere   2020 70100N 030050E 0000 3 00000R MM\n${half(1, 500)}\n${half(2, 10_000)}\n`,
  )
  expect([times[12], times.length]).toEqual(['2020-01-13T12:00', 24])
  expect([0, 1, 12].map((hour) => values.waterLevel[hour])).toEqual([0.5, null, 10])
})

test('reads a current meter by the start, step and widths in its header', async () => {
  const file = (records) => `*2020/03/01 10:00:00.00
*FILE
    START TIME          : UTC 2020/01/13 06:00:00.000
    TIME INCREMENT      : 0 1 0 0 0  ! (day hr min sec ms)
    NUMBER OF RECORDS   : ${records}
    $TABLE: CHANNELS
       1 Temperature          'deg C'
       2 Direction:Geog(to)   degrees
       3 Speed                cm/s
    $END
    $TABLE: CHANNEL DETAIL
       1  -99.999   ' '        7  F
       2  -99.9     ' '        5  F
       3  -99.99    ' '        6  F
    $END
*END OF HEADER
  2.500100.5120.00
  2.400-99.9-99.99
`
  const { times, values } = await read(file(2))
  expect([times, values]).toEqual([
    HOURS,
    { seaTemperature: [2.5, 2.4], currentSpeed: [1.2, null], currentDirection: [100.5, null] },
  ])
  await expect(read(file(3))).rejects.toThrow(/promises 3 records/)
})

describe('a table with a column for each', () => {
  const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
  const TITLE = 'Air temperature (°C)'
  const twelve = (year, mark) => count(12, (month) => (-(year - 2000) - (month + 1) / 100).toFixed(2)).join(mark)
  const years = (mark, end = '') => [2001, 2002].map((year) => `${year}${mark}${twelve(year, mark)}${end}`).join('\n')
  const answers = { columns: { airTemperature: 'Value' }, units: { airTemperature: 'degC' } }

  test.each([
    ['names, and a mean', `${TITLE}\nYear,${MONTHS},Annual\n${years(',', ',-9')}`],
    ['numbers', `Station 1\n${TITLE}\nYear;${count(12, (i) => i + 1).join(';')}\n${years(';')}`],
    [
      'Roman numerals',
      `Температура воздуха, °C\nГод\t${'I II III IV V VI VII VIII IX X XI XII'.replaceAll(' ', '\t')}\tГод\n${years('\t', '\t-9')}`,
    ],
    ['aligned names', `${TITLE}\nYEAR   ${MONTHS.join('   ').toUpperCase()}\n${years(' ')}`],
    [
      'a parameter on each row',
      `T2M     Temperature at 2 Meters (C)\nPARAMETER,YEAR,${MONTHS},ANN\n${years(',', ',-9').replace(/^/gm, 'T2M,')}`,
    ],
    [
      'years across',
      `${TITLE}\nMonth,2001,2002,2003\n${MONTHS.map((name, i) => `${name},${-1 - (i + 1) / 100},${-2 - (i + 1) / 100},`).join('\n')}`,
    ],
    ['no header', years(' '), answers],
  ])('month: %s', async (_, text, choices) => {
    const { times, values, asked, report } = await read(`${text}\n`, choices)
    expect([asked, times.length, report.timeResolution]).toEqual([[], 24, 'month'])
    expect([times[13], values.airTemperature[13]]).toEqual(['2002-02-01', -2.02])
  })

  test('month of a winter', async () => {
    const { times } = await read(
      'Ice thickness (cm)\nWinter,Nov,Dec,Jan,Feb\n1987/88,20,50,80,100\n1988/89,,40,70,90\n',
    )
    expect(times.slice(0, 5)).toEqual(['1987-11-01', '1987-12-01', '1988-01-01', '1988-02-01', '1988-12-01'])
  })

  const days = (last, filler) => count(31, (day) => (day < last ? -(day + 1) / 10 : filler))
  const yearbook = (year) =>
    `${TITLE}, ${year}\nDay,${MONTHS}\n${count(31, (day) => `${day + 1},${-(day + 1) / 10},${day < 28 ? -(day + 1) / 10 : ''},,,,,,,,,,`).join('\n')}`
  test.each([
    ['year and month', `${TITLE}\nYear,Month,${count(31, (i) => i + 1)}\n2001,1,${days(31)}\n2001,2,${days(28, -999)}`],
    [
      'a month as one cell',
      `${TITLE}\nDate,${count(31, (i) => `D${i + 1}`)}\n2001-01,${days(31)}\n2001-02,${days(28, '')}`,
    ],
    [
      'fixed widths that touch',
      `${TITLE}\nYear Mo ${count(31, (i) => `Day ${i + 1}`.padStart(8)).join('')}\n${[31, 28]
        .map(
          (last, i) =>
            `2001  ${i + 1} ${days(last, 0)
              .map((value) => (value ? `${value.toFixed(1).padStart(7)} ` : '-9999.9M'))
              .join('')}`,
        )
        .join('\n')}`,
    ],
    ['a yearbook', yearbook(2001)],
  ])('day: %s', async (_, text) => {
    const { times, values, said } = await read(`${text}\n`)
    expect([times.length, times.at(-1), values.airTemperature.at(-1)]).toEqual([59, '2001-02-28', -2.8])
    expect(said('skipped-lines')).toEqual([])
  })

  test('year of a yearbook, on pages of their own', async () => {
    const { times, asked } = await read(`${yearbook(2001)}\n\n${yearbook(2002)}\n`)
    expect([asked, times.length, times.at(-1)]).toEqual([[], 118, '2002-02-28'])
  })

  test.each([
    [count(24, (i) => i), '2020-01-13', '2020-01-14T23:00'],
    [count(24, (i) => `H${i + 1}`), '2020-01-13T01:00', '2020-01-15'],
    [['00:00', '06:00', '12:00', '18:00'], '2020-01-13', '2020-01-14T18:00'],
  ])('hour: %s', async (hours, first, last) => {
    const levels = hours.map((_, i) => 100 + i * i)
    const { times, values } = await read(`Sea level (cm)\nDate,${hours}\n2020-01-13,${levels}\n2020-01-14,${levels}\n`)
    expect([times[0], times.at(-1), values.waterLevel[2]]).toEqual([first, last, 1.04])
  })
})

test.each([
  ['Month', ['09.1898', '10.1898'], ['1898-09-01', '1898-10-01']],
  ['Date', ['9/1898', '10/1898'], ['1898-09-01', '1898-10-01']],
  ['Date', ['1898.09', '1898.1'], ['1898-09-01', '1898-10-01']],
  ['Year', ['1898.7083', '1898.7917'], ['1898-09-01', '1898-10-01']],
  ['Date', ['2020001', '2020366'], ['2020-01-01', '2020-12-31']],
  ['Date', ['2018091500.0', '2.018091501E+09'], ['2018-09-15', '2018-09-15T01:00']],
  ['YYYYDDD', ['2020001', '2020060'], ['2020-01-01', '2020-02-29']],
  ['Time', ['2020-001T06:00', '2020-060T07:00'], ['2020-01-01T06:00', '2020-02-29T07:00']],
  ['Julian date', ['2458861.75', '2458862.5'], ['2020-01-13T06:00', '2020-01-14']],
  ['Winter', ['2010/11', '2011/12'], ['2010-01-01', '2011-01-01']],
])('reads a %s of %j', async (name, cells, times) => {
  expect((await read(`${name};Hs (m)\n${cells[0]};1.5\n${cells[1]};2.5\n`)).times).toEqual(times)
})

describe('with no time column that is known', () => {
  const text = 'Hs (m),c,b,a\n1.5,13,1,2020\n2.5,14,1,2020\n'

  test('it is asked for, and taken from the columns named', async () => {
    expect((await read(text)).asked).toEqual(['time'])
    expect((await read(text, { time: 'a+b+c' })).times).toEqual(['2020-01-13', '2020-01-14'])
    expect((await read('n,Hs (m)\n43843.25,1\n43843.5,2\n', { time: 'n' })).times[0]).toBe(HOURS[0])
    await expect(read(text, { time: 'c' })).rejects.toThrow(/"c" holds no dates/)
  })

  test('a start and a step give it', async () => {
    const { times, values } = await read(text, { start: '2020-01-13 06:00', stepMinutes: 60 })
    expect([times, values]).toEqual([HOURS, { significantWaveHeight: [1.5, 2.5] }])
  })

  test('a date in the preamble does not stand in for the readings', async () => {
    const readings = count(12, (i) => `${i}.5 8.1`).join('\n')
    expect((await read(`Version 1.10 2012/11/25 2012/11/25\n\nHs Tp\n${readings}\n`)).asked).toEqual(['time'])
  })

  test.each(['Rok,Miesiac,Dzien', 'Year,Aaa,Bbb'])(
    'a year, month and day named %s are told by their values',
    async (names) => {
      const { times, said } = await read(`${names},Hs (m)\n${count(6, (i) => `2020,1,${13 + i},1.5`).join('\n')}\n`)
      expect([times[5], said('time-inferred').length]).toEqual(['2020-01-18', 1])
    },
  )
})
