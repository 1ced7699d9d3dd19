import { readFileSync } from 'node:fs'
import { readDataset } from '@main/importers/dataset'

export const fixture = (name) => readFileSync(`test/fixtures/importers/${name}`)

const rounded = (value) => (Number.isNaN(value) ? null : Number(value.toFixed(3)) + 0)

/** Imports text or bytes, or a list of them, and gives the record in plain lists. */
export async function read(content, choices = {}, near = undefined) {
  const files = (Array.isArray(content) ? content : [content]).map((each, i) => ({
    name: `file-${i + 1}`,
    bytes: Buffer.from(each),
  }))
  const { report, times, columns } = await readDataset(files, choices, undefined, near)
  return {
    report,
    times: Array.from(times, (time) => new Date(time).toISOString().slice(0, 16).replace('T00:00', '')),
    values: Object.fromEntries(
      Object.entries(columns).map(([name, { values }]) => [name, Array.from(values, rounded)]),
    ),
    asked: report.questions.map(({ about, variable }) => (variable ? `${about} ${variable}` : about)),
    said: (code) => report.warnings.filter((warning) => warning.code === code).map(({ message }) => message),
  }
}

const CYRILLIC_TO_1251 = 0x410 - 0xc0

export const windows1251 = (text) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (/[А-я]/.test(letter) ? CYRILLIC_TO_1251 : 0)))
