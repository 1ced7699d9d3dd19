// Names, notes and marks that change what a number means.
import { expect, test } from 'vitest'
import { read } from './support'

const table = (header, ...lines) => `Date,${header}\n${lines.map((line, i) => `2020-01-${13 + i},${line}\n`).join('')}`

test.each([
  ['Wave direction (deg to)', '90', { waveDirection: [270] }],
  ['Wave propagation direction (deg)', '90', { waveDirection: [270] }],
  ['Wave propagation direction from (deg)', '90', { waveDirection: [90] }],
  ['Wave direction (deg; oceanographic convention)', '90', { waveDirection: [270] }],
  ['Wind direction relative to north (deg)', '90', { windDirection: [90] }],
  ['Relative wind speed (m/s),Apparent wind direction (deg)', '4,90', {}],
  ['Astronomical tide level (m),Water level residual (m),Ice thickness growth (cm)', '1,0.2,3', {}],
  [
    '10-min air temp (°C),Max air temp (°C),Wind speed 10 min mean (m/s)',
    '-5,-1,4',
    { airTemperature: [-5], windSpeed: [4] },
  ],
  ['PTemp_C_Avg,AirTC_Avg (°C),WS_ms_Avg,WS_ms_Max', '3,-5,4,9', { airTemperature: [-5], windSpeed: [4] }],
  ['Current ice thickness (cm)', '40', { iceThickness: [0.4] }],
  ['Black ice thickness (cm),Total ice thickness (cm)', '30,40', { iceThickness: [0.4] }],
  ['Ice thickness (in)', '12 1/2', { iceThickness: [0.318] }],
  [
    'Hs (m),Wave direction (deg),Temperature (°C)',
    '1,90,-9',
    { significantWaveHeight: [1], waveDirection: [90], airTemperature: [-9] },
  ],
])('reads %s', async (header, line, values) => {
  const record = await read(table(header, line))
  expect([record.values, record.asked]).toEqual([values, []])
})

test.each([
  ['Hs (m),Wave direction (deg),Temperature (°C)', '1,90,6'],
  ['Temperature (°C),Salinity (psu)', '-4,5'],
  ['Mean hut temperature (°C)', '18'],
])('asks whether the temperature in %s is of the air', async (header, line) => {
  expect((await read(table(header, line))).asked).toEqual(['columns airTemperature'])
})

test.each([
  ['Wave directions are given as going towards', 270],
  ['Wave directions are coming from, current directions going towards', 90],
  ['Wave directions are not given as going towards', 90],
])('follows the note "%s"', async (note, direction) => {
  const { values, said } = await read(`${note}\n\n${table('Hs (m),Wave direction (deg)', '1,90')}`)
  expect(values.waveDirection).toEqual([direction])
  expect(said('direction-turned')).toHaveLength(direction === 90 ? 0 : 1)
})

test.each([
  ['-77 = missing\n', '-77', ''],
  ['', '-77', '\nMissing value: -77\n'],
  ['', '-88.8', ''],
  ['', '-7999', ''],
])('takes a code as missing: %j %s %j', async (title, code, footer) => {
  const { values } = await read(title + table('Air temperature (°C)', '-5', code, '-7') + footer)
  expect(values.airTemperature).toEqual([-5, null, -7])
})

test('keeps a number with a footnote, and says so', async () => {
  const { values, said } = await read(table('Ice thickness (cm)', '40', '45*'))
  expect(values.iceThickness).toEqual([0.4, 0.45])
  expect(said('footnoted-numbers')).toHaveLength(1)
})

test('asks for the unit under a row of scale factors', async () => {
  const text = 'Date,Wind speed\nunit,m/s\nscale,0.1\n2020-01-13,45\n2020-01-14,23\n'
  expect((await read(text)).asked).toEqual(['units windSpeed'])
})

const first = 'Date,Air temperature,Wind speed\n,°C,m/s\n2020-01-13,-5,4\n2020-01-14,-7,5\n'
const rest = '2020-01-15,14,18\n2020-01-16,-4,9\n'

test.each(['', 'Date,Air temperature,Wind speed\n'])(
  'starts another table where the units change, after %j',
  async (header) => {
    const text = `${first}${header},°F,kn\n${rest}`
    expect((await read(text)).asked).toEqual(['table'])
    expect((await read(text, { table: '2' })).values).toEqual({ airTemperature: [-10, -20], windSpeed: [9.26, 4.63] })
    expect((await read(`${first}${header},°C,m/s\n${rest}`)).times).toHaveLength(4)
  },
)
