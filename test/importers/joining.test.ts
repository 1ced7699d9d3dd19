import { expect, test } from 'vitest'
import { read } from './support'

const days = (header, cell, from = 1, clock = '') =>
  `Date,${header}\n${Array.from({ length: 10 }, (_, i) => `2020-01-${String(from + i).padStart(2, '0')}${clock},${cell(from + i)}\n`).join('')}`
const air = (level, from, clock) => days('Air temperature (°C)', (day) => level + (day % 3), from, clock)

test('files that disagree where they overlap are asked about, and one can be kept', async () => {
  const files = [air(-22), air(3)]
  const { report } = await read(files)
  expect(report.questions).toMatchObject([{ about: 'files', evidence: expect.stringContaining('by 25') }])
  const kept = await read(files, { files: 'file-2' })
  expect([kept.asked, kept.report.variables.airTemperature.min]).toEqual([[], 3])
  const joined = await read(files, { files: 'all' })
  expect([joined.report.rows, joined.said('mixed-stations').length]).toEqual([20, 1])
})

test('so are files read at different hours of the same days', async () => {
  expect((await read([air(-22, 1, ' 06:00'), air(3, 1, ' 06:50')])).asked).toEqual(['files'])
})

test('files that follow one another, or agree but for rounding, are joined unasked', async () => {
  expect((await read([air(-22), air(3, 11)])).asked).toEqual([])
  const fahrenheit = days('Air temperature (°F)', (day) => Math.round((-22 + (day % 3)) * 1.8 + 32), 5)
  expect((await read([air(-22), fahrenheit])).asked).toEqual([])
})

test.each([
  ['a column', (name, from) => days('Station,Hs (m)', () => `${name},1`, from)],
  ['a title', (name, from) => `Station: ${name}\n${days('Hs (m)', () => 1, from)}`],
])('files that name different stations in %s are asked about, overlap or not', async (_, fileOf) => {
  const files = [fileOf('North', 1), fileOf('South', 11), fileOf('North', 21)]
  expect((await read(files)).report.questions).toMatchObject([{ about: 'files', suggestion: 'North' }])
  expect((await read(files, { files: 'North' })).report.rows).toBe(20)
})
