import { expect, test } from 'vitest'
import { expectClose } from '../support/matchers'
import { lacksShared, sharedBytes } from '../support/sharedData'
import { read } from './support'

const bytesOf = (file) => sharedBytes(`data/metocean/${file}`)

const isAbsent = lacksShared('data/metocean')
if (isAbsent) test.skip('reads the real metocean files')

test.each(isAbsent ? [] : JSON.parse(String(bytesOf('expected.json'))))('reads $file', async (expected) => {
  const { report } = await read(bytesOf(expected.file))
  expect(report.questions.filter(({ variable }) => !variable)).toEqual([])
  expect(report.rows).toBe(expected.rows)
  for (const end of ['first', 'last']) expect(report[end]).toMatch(new RegExp(`^${expected[end]}`))
  for (const [variable, { count, min, max, mean }] of Object.entries(expected.variables)) {
    const found = report.variables[variable]
    expectClose([found?.count, found?.min, found?.max, found?.mean], [count, min, max, mean], 0, 1e-4)
  }
})
