// The fixtures and their values come from test/fixtures/importers/make.py.
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { fixture, read } from './support'

const HOURS = ['2020-01-13T06:00', '2020-01-13T07:00', '2020-01-13T08:00']

test.each(['era5-packed.nc', 'era5-valid-time.nc'])('reads %s, with wind from its components', async (name) => {
  const { times, values, asked } = await read(fixture(name))
  expect({ times, asked }).toEqual({ times: HOURS, asked: [] })
  expect(values).toEqual({
    airTemperature: [-5, -10, -20],
    windSpeed: [5, 5, 6],
    windDirection: [216.87, 0, 90],
    significantWaveHeight: [1.5, null, 2.25],
    peakPeriod: [8.5, null, 9],
    iceConcentration: [0, 0.9, 0.25],
  })
})

test('reads NORA3 at 10 m, and turns its wave direction to where waves come from', async () => {
  const { times, values } = await read(gzipSync(fixture('nora3.nc')))
  expect(times).toEqual(HOURS)
  expect(values).toEqual({
    windSpeed: [5, 6, 7],
    significantWaveHeight: [1.5, 2, 2.25],
    peakPeriod: [8.5, 8, 9],
    waveDirection: [270, 0, 170],
  })
})

test('reads a buoy whose sensors each fill one depth, with its quality flags', async () => {
  const { times, values, report } = await read(fixture('in-situ.nc'))
  expect(times).toEqual(['2020-01-13T06:00', '2020-01-13T12:00', '2020-01-13T18:00'])
  expect(values).toEqual({ significantWaveHeight: [1.5, 9, 2.25] })
  expect(report.variables.significantWaveHeight.flagged).toBe(1)
})

test('asks for a point of a map with no coordinates by its number', async () => {
  expect((await read(fixture('era5-area.nc'))).asked).toEqual(['point'])
  expect((await read(fixture('era5-area.nc'), { point: '2' })).values.airTemperature).toEqual([-5, -10, -20])
})

test.each(['colleague.xlsx', 'colleague-1904.xlsx'])('reads the sheet of readings in %s', async (name) => {
  const { times, values, asked } = await read(fixture(name))
  expect(times).toEqual(HOURS)
  expect(values).toEqual({
    windSpeed: [9.26, 4.63, 0],
    windDirection: [270, 40, null],
    significantWaveHeight: [1.5, null, 2.25],
  })
  // A cell shown as 90% holds 0.9, which the row of units would make 0.9%.
  expect(asked).toEqual(['units iceConcentration'])
})

test.each(['era5-packed.nc', 'in-situ.nc', 'era5-valid-time.nc', 'colleague.xlsx'])('refuses %s when cut off', (name) =>
  expect(read(fixture(name).subarray(0, -10))).rejects.toThrow(/cut off/),
)
