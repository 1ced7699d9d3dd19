// Files that could give a wrong number, or lose a variable, without a word.
import { readDataset } from '@main/importers/dataset'
import { usableSeries } from '@main/importers/usable'
import { describe, expect, test } from 'vitest'
import { read } from './support'

const day = (i) => new Date(Date.UTC(2020, 0, 13 + i)).toISOString().slice(0, 10)
const table = (header, rows) => `${header}\n${rows.map((cells, i) => `${day(i)},${cells}\n`).join('')}`

describe('aligned names one space apart', () => {
  test.each([
    ['      Date   Wind dir Wind speed Air temp', '2020-01-13        200         12    -14.0'],
    ['      Date   Wind dir\u00a0Wind speed Air temp', '2020-01-13        200         12    -14.0'],
    ['Date       Wind dir Wind speed Air temp', '2020-01-13 200      12         -14.0'],
    ['      date   wind dir wind speed air temp', '2020-01-13        200         12    -14.0'],
    ['Date       Wind direction Wind speed Air temp', '2020-01-13      200           12      -14.0'],
  ])('stay apart in %j', async (header, row) => {
    const { values } = await read(`${header}\n${row}\n`, { units: { windSpeed: 'm/s', airTemperature: 'degC' } })
    expect(values).toEqual({ windDirection: [200], windSpeed: [12], airTemperature: [-14] })
  })
})

test('blank cells in fixed widths keep their rows, and a minus may touch the number before it', async () => {
  const rows = ['2020  1 13  400 10.0 -14.0', '2020  1 14       9.8 -12.6', '2020  1 15  400      -11.5']
  const answers = (column) => ({ columns: { airTemperature: column }, units: { airTemperature: 'degC' } })
  expect((await read(`${rows.join('\n')}\n`, answers('Column 6'))).values.airTemperature).toEqual([-14, -12.6, -11.5])
  const touching =
    'Date         Tmax  Tair\n2020-01-13  -2.50 -4.50\n2020-01-14 -12.50-14.50\n2020-01-15  -9.00-11.50\n'
  expect((await read(touching, answers('Tair'))).values.airTemperature).toEqual([-4.5, -14.5, -11.5])
})

describe('flags', () => {
  const frost = (code) => `air_temperature,-5,degC,${code},SN1:0`
  test.each([
    ['Copernicus', table('TIME,VHM0,VHM0_QC', ['1,1', '9,4', '2,2'])],
    ['Copernicus in the long form', table('time,variable,value,value_qc', ['VHM0,1,1', 'VHM0,9,4', 'VHM0,2,2'])],
    ['Frost', table('referenceTime,elementId,value,unit,qualityCode,sourceId', ['0', '6.0', '2'].map(frost))],
    ['eKlima', table('Date,St.no,TAM,fTAM', ['1,-5.1,2', '1,-6.1,5', '1,-7.1,4'])],
    ['LCD', table('DATE,REPORT_TYPE,HourlyDryBulbTemperature', ['FM-15,14', 'FM-15,99s', 'FM-15,15'])],
    [
      'GHCN in the long form',
      table('date,station,datatype,value,attributes', ['1,TAVG,-5.5,",,W"', '1,TAVG,-6.5,",I,W"', '1,TAVG,-7.5,",,W"']),
    ],
    ['IOOS', table('time,Hs (m),Hs_qc_agg', ['1,1', '9,4', '2,2'])],
    ['GESLA', table('Date,Sea level (m),Use-in-analysis flag', ['1,1', '9,0', '2,1'])],
    ['words', table('Date,Hs (m),Hs flag', ['1,good', '9,bad', '2,not evaluated'])],
    ['a legend', `# QC: 1 = good, 3 = doubtful\n${table('Date,Hs (m),QC', ['1,1', '9,3', '2,1'])}`],
    ['a letter among bare numbers', table('Date,Water level (m)', ['1.1', '9.9M', '1.2'])],
  ])('of %s mark the one doubted value', async (_, text) => {
    const { report, said } = await read(text)
    expect(Object.values(report.variables)).toMatchObject([{ count: 3, flagged: 1 }])
    expect(said('unknown-flags')).toEqual([])
  })

  test('of BODC tell improbable, null and interpolated values apart', async () => {
    const rows = ['2.0000 ', '9.9000M', '-99.0000N', '2.1000T'].map(
      (cell, i) => `     ${i + 1}) 2020/01/13 0${i}:00:00 ${cell.padStart(12)}`,
    )
    const { values, report } = await read(
      `  Cycle    Date      Time      ASLVBG02\n Number yyyy mm dd hh mi ssf           f\n${rows.join('\n')}\n`,
    )
    expect([values.waterLevel, report.variables.waterLevel.flagged]).toEqual([[2, 9.9, null, 2.1], 1])
  })

  test('leave very uncertain values to degree-days only, and erroneous ones to nothing', async () => {
    const bytes = Buffer.from(table('Date,St.no,TAM,fTAM', ['1,-5,2', '1,-6,5', '1,-7,7']))
    const { times, columns } = await readDataset([{ name: 'a', bytes }])
    const used = (keep) => [...usableSeries(times, columns.airTemperature, keep).values]
    expect([used(false), used('estimates'), used(true)]).toEqual([[-5], [-5, -6], [-5, -6, -7]])
  })
})

test.each([
  ['blanks', ','],
  ['zeros', '0.00,0.00'],
])("MEDS goes on with the buoy's own waves after its %s", async (_, empty) => {
  const rows = ['C1,1,1.5,8,1.4,7', ...Array(3).fill(`C1,0,${empty},2.5,9`)]
  const { values, said } = await read(table('DATE,STN_ID,Q_FLAG,VCAR,VTPK,VWH$,VTP$', rows))
  expect(values).toEqual({ significantWaveHeight: [1.5, 2.5, 2.5, 2.5], peakPeriod: [8, 9, 9, 9] })
  expect(said('column-continued')).toHaveLength(2)
})

test.each(['valid,drct,sknt', 'Date,Wind direction (deg),Wind speed (kn)'])(
  'a calm under %s is no north wind',
  async (header) => {
    expect((await read(table(header, ['0,0', '360,5']))).values.windDirection).toEqual([null, 360])
  },
)

test('a station with no maximum or minimum gives its daily mean', async () => {
  const { values } = await read(table('DATE,STATION,TAVG,TMAX,TMIN', ['1,-5.5,,', '1,-6.5,,']))
  expect(values).toEqual({ airTemperature: [-5.5, -6.5] })
})

describe('a jump in level', () => {
  const jumps = async (header, valueAt) =>
    (
      await read(
        table(
          `Date,${header}`,
          Array.from({ length: 730 }, (_, i) => valueAt(i).toFixed(2)),
        ),
      )
    ).said('level-jump')
  const sea = (i) => 1.2 + 0.5 * Math.sin(i * 1.7) + 0.4 * Math.cos(i / 58)

  test('is dated, whether it lasts or not', async () => {
    expect(await jumps('Hs (m)', (i) => sea(i) * (i < 400 ? 1 : 10))).toEqual([expect.stringContaining('16 Feb 2021')])
    expect(await jumps('Wind speed (m/s)', (i) => sea(i) * (i > 200 && i < 400 ? 0.5 : 5))).toHaveLength(1)
  })

  test('is not the turn of the seasons', async () => {
    expect(await jumps('Hs (m)', sea)).toEqual([])
    expect(await jumps('Air temperature (°C)', (i) => Math.min(1, -8 - 20 * Math.cos(i / 58)) + sea(i) - 1)).toEqual([])
  })
})

test.each([
  ['Wind gust (m/s)', 'gusts'],
  ['Partition1 Significant Wave Height (m)', 'part of the sea state'],
  ['Dew point temperature (°C)', 'not the temperature of the air'],
  ['FanCurrent', 'an electric current'],
  ['Wind speed (Bft)', 'no unit of that variable'],
  ['Wave height (m)', 'is taken from "Hs (m)"'],
  ['Eastward wind (m/s)', 'without the other'],
])('%s is named as not taken', async (name, reason) => {
  const { values, asked, said } = await read(table(`Date,Hs (m),${name}`, ['1.5,3', '2.5,4']))
  expect([Object.keys(values), asked]).toEqual([['significantWaveHeight'], []])
  expect(said('columns-left-out')[0]).toContain(`"${name}" (`)
  expect(said('columns-left-out')[0]).toContain(reason)
})

test.each([
  '# NULL VALUE -9.9\n# COLUMN 1 Date\n# COLUMN 2 Time\n# COLUMN 3 Sea level (cm)\n#\n2020-01-13 06:00 50\n2020-01-13 07:00 -9.9\n',
  '% Missing: -9.9\n% 1: date and time\n% 2: sea level (cm)\n2020-01-13 06:00 50\n2020-01-13 07:00 -9.9\n',
  '# Missing: -9.9\n#x1;sea_surface_height_above_geoid;Level;cm\ntime,x1\n2020-01-13 06:00,50\n2020-01-13 07:00,-9.9\n',
  '# Missing: -9.9\n# ZZ - water level, observed [cm]\ntime,ZZ\n2020-01-13 06:00,50\n2020-01-13 07:00,-9.9\n',
])('reads the legend of %j', async (text) => {
  const { times, values } = await read(text)
  expect([times[1], values]).toEqual(['2020-01-13T07:00', { waterLevel: [0.5, null] }])
})

test("a direction from a grid's own components says that it may not be from north", async () => {
  const { said } = await read(table('time,x_wind (m/s),y_wind (m/s)', ['3,4']))
  expect(said('grid-direction')).toHaveLength(1)
})

test('the rivals of a column that the user has named need no mention', async () => {
  const { report } = await read(table('Date,Hs A (m),Hs B (m)', ['1,2']), {
    columns: { significantWaveHeight: 'Hs B (m)' },
  })
  expect(report.warnings).toEqual([])
})
