import type { Warning } from '@shared/errors'
import { countOf, formatQuantity, listOf, lowerFirst } from '@shared/format'
import type { ImportReport, SkippedLines, VariableSummary } from '@shared/importing'
import { FILE_UNITS, VARIABLES, type Variable } from '@shared/variables'
import { type Column, QUALITY } from './values/convert'

export function summarise({ values, quality }: Column): Omit<VariableSummary, 'column' | 'unitInFile' | 'unitOrigin'> {
  let count = 0
  let total = 0
  let min = Infinity
  let max = -Infinity
  let flagged = 0
  let impossible = 0
  for (let row = 0; row < values.length; row++) {
    const value = values[row]
    if (Number.isNaN(value)) continue
    count++
    total += value
    if (value < min) min = value
    if (value > max) max = value
    if (quality[row] === QUALITY.impossible) impossible++
    else if (quality[row] !== QUALITY.good) flagged++
  }
  return { count, min, max, mean: total / count, suspect: flagged + impossible, flagged, impossible }
}

export function suspectWarning(variable: Variable, { flagged, impossible }: VariableSummary): Warning[] {
  if (flagged + impossible === 0) return []
  const { label, unit, possible } = VARIABLES[variable]
  const range = possible.map((limit) => formatQuantity(limit, unit)).join(' to ')
  const causes = [
    flagged > 0 && `${flagged} flagged by the publisher`,
    impossible > 0 && `${impossible} impossible (outside ${range})`,
  ]
  const message = `Analyses leave out some values of ${lowerFirst(label)}: ${causes.filter(Boolean).join(' and ')}.`
  return [{ code: 'suspect-values', message }]
}

export function estimatesWarning(temperature: Column | undefined): Warning[] {
  if (!temperature?.quality.includes(QUALITY.estimated)) return []
  const count = temperature.quality.filter((quality) => quality === QUALITY.estimated).length
  const message = `Degree-days still count ${countOf(count, 'air temperature')} that the publisher calls very uncertain, as better than a gap.`
  return [{ code: 'estimated-values', message }]
}

/** Rows at one time that hold different variables complete each other, and are no repeats. */
export function repeatsOf(
  times: Float64Array,
  columns: Column[],
  isLong: boolean,
): { count: number; warnings: Warning[] } {
  let [count, conflicts] = [0, 0]
  for (let row = 1; row < times.length; row++) {
    if (times[row] !== times[row - 1]) continue
    const start = row - 1
    const firsts = columns.map(({ values }) => values[start])
    for (; times[row] === times[start]; row++) {
      const own = columns.map(({ values }) => values[row])
      const clashes = own.flatMap((value, i) => (Number.isNaN(value - firsts[i]) ? [] : value !== firsts[i]))
      const isEmpty = own.every(Number.isNaN)
      if (clashes.length > 0 || (isEmpty && !isLong)) count++
      if (clashes.includes(true)) conflicts++
      for (const [i, value] of own.entries()) if (Number.isNaN(firsts[i])) firsts[i] = value
    }
  }
  if (count === 0) return { count, warnings: [] }
  const differing = conflicts > 0 ? `, ${conflicts} with other values` : ''
  const message = `${countOf(count, 'row')} repeated an earlier time${differing}. Analyses take the first reading at each time.`
  return { count, warnings: [{ code: 'repeated-times', message }] }
}

/** Titles, comments and blank lines are only listed; a line that might have been data is also a warning. */
export function skippedWarning({ file, reason, count, lines }: SkippedLines): Warning[] {
  if (!/date|cells/.test(reason)) return []
  return [
    {
      code: 'skipped-lines',
      message: `${countOf(count, 'line')} of ${file} skipped, first line ${lines[0][0]}: ${reason}.`,
    },
  ]
}

/** One message for all the columns whose unit came from the publisher's profile. */
export function publisherUnitsWarning(variables: ImportReport['variables']): Warning[] {
  const assumed = Object.values(variables)
    .filter(({ unitOrigin }) => unitOrigin === 'publisher')
    .map(({ column, unitInFile }) => `"${column}" in ${FILE_UNITS[unitInFile].label}`)
  const message = `Where the file states no unit, it is read as this publisher delivers it: ${listOf(assumed)}.`
  return assumed.length > 0 ? [{ code: 'unit-inferred', message }] : []
}
