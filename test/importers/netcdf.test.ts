// The fixtures and their values come from test/fixtures/importers/make.py.
import { epochIn } from '@main/importers/time/epoch'
import { expect, test } from 'vitest'
import { polynya, scratchFile, scratchPath } from '../support/product'
import { fixture, read } from './support'

test.each(['conventions.nc', 'conventions-4.nc'])('follows the attributes in %s', async (name) => {
  const { times, values, report, said, asked } = await read(fixture(name))
  expect(times).toEqual(['2020-01-13T06:00', '2020-01-13T07:00', '2020-01-13T08:00'])
  expect(values).toEqual({
    significantWaveHeight: [null, 1.5, null],
    windSpeed: [null, 8.5, null],
    peakPeriod: [null, 10, null],
    iceThickness: [null, 1.5, null],
    seaTemperature: [1, 2, 3],
  })
  expect(report.variables.seaTemperature.flagged).toBe(2)
  expect(said('outside-valid-range')).toHaveLength(2)
  // A daily maximum is not the temperature itself.
  expect(asked).toEqual(['columns airTemperature'])
})

// The expected times are those of cftime's num2date.
test.each([
  ['hours since 1-1-1 00:00:0.0', 17_067_072, '1948-01-01T00:00'],
  ['nanoseconds since 1970-01-01', 1.5788952e18, '2020-01-13T06:00'],
  ['d since 2020-1-1', 12.25, '2020-01-13T06:00'],
  ['months since 1960-01-01', 720.5, '2020-01-01T00:00'],
])('counts %s', (unit, count, time) => {
  expect(new Date(epochIn(unit).timeOf(count)).toISOString().slice(0, 16)).toBe(time)
})

test.each(['grid.nc', 'grid-4.nc'])('suggests the point of %s nearest the field that has waves', async (name) => {
  const { report } = await read(fixture(name), {}, { latitude: 69.05, longitude: 57.1 })
  expect(report.questions).toMatchObject([{ about: 'point', suggestion: '69.5,57' }])
  expect(report.questions[0].options[0].label).toMatch(/^69°N 57°E, 6\.8 km from the field, some variables only/)

  const chosen = await read(fixture(name), { point: '69.9, 58.2' })
  expect([chosen.asked, chosen.values.significantWaveHeight]).toEqual([[], [2, 2.1, 2.2]])
  expect(chosen.said('grid-point')).toEqual([expect.stringContaining('70°N 58°E')])
  await expect(read(fixture(name), { point: 'north' })).rejects.toThrow(/a latitude and a longitude/)
})

test.each([
  ['polar-grid.nc', '70.5°N 140.5°W', [3, 3, 3]],
  ['ragged.nc', '71,58', [2, 3, 4]],
])('picks a point out of %s', async (name, point, heights) => {
  expect((await read(fixture(name))).asked).toEqual(['point'])
  expect((await read(fixture(name), { point })).values).toEqual({ significantWaveHeight: heights })
})

test("the command line suggests by the project's field, and takes --point", () => {
  const [project, grid] = [scratchPath('grid.polynya'), scratchFile('grid.nc', fixture('grid.nc'))]
  polynya(['example', 'dolginskoye', project])
  const study = polynya(['get', project]).json()
  Object.assign(study.field, { latitudeDeg: 70.2, longitudeDeg: 56 })
  polynya(['set', project, scratchFile('placed.json', JSON.stringify(study))])
  expect(polynya(['import', project, grid])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--point 70,57 '),
  })
  expect(polynya(['import', project, grid, '--point', '70,57']).status).toBe(0)
})
