// Whether several files are parts of one record. Two stations joined unasked would give a climate that neither has.
import { dayOfTime } from '@shared/calendar'
import { countOf, formatQuantity, listOf, lowerFirst } from '@shared/format'
import { ALL_STATIONS, type Option } from '@shared/importing'
import { isDirection, VARIABLES, type Variable } from '@shared/variables'
import { extent } from '../models/statistics/descriptive'
import type { ReadFile } from './readFile'
import { pickOption, type Reading } from './reading'
import { QUALITY } from './values/convert'

/** Of a variable's possible range: 0.4 °C, 0.25 m/s of wind or 7 cm of wave, which is what rounding in another unit does. */
const ROUNDING_SHARE = 0.003
const ROUNDING_OF_DIRECTIONS = 10
/** Daily means of readings at different hours agree less closely than the readings themselves. */
const LEEWAY_OF_MEANS = 3
const MOST_FILES_COMPARED = 20

type Span = [first: number, last: number]

/** The mean of a file's good values within a span, under each key that their times give. */
function meansBy(file: ReadFile, variable: Variable, span: Span, keyOf: (time: number) => number): Map<number, number> {
  const column = file.variables.get(variable)
  const sums = new Map<number, [total: number, count: number]>()
  for (const [row, value] of column?.values.entries() ?? []) {
    const time = file.times[row]
    if (time < span[0] || time > span[1] || Number.isNaN(value) || column?.quality[row] !== QUALITY.good) continue
    const [total, count] = sums.get(keyOf(time)) ?? [0, 0]
    sums.set(keyOf(time), [total + value, count + 1])
  }
  return new Map([...sums].map(([key, [total, count]]) => [key, total / count]))
}

/** How far apart two files are on average, at the times or on the days that they share; NaN if they share none. */
function meanGap(files: ReadFile[], variable: Variable, span: Span, keyOf: (time: number) => number): number {
  const [one, other] = files.map((file) => meansBy(file, variable, span, keyOf))
  const gaps = [...one]
    .map(([key, value]) => Math.abs(value - (other.get(key) ?? Number.NaN)))
    .filter(Number.isFinite)
    .map((gap) => (isDirection(variable) ? Math.min(gap, 360 - gap) : gap))
  return gaps.reduce((total, gap) => total + gap, 0) / gaps.length
}

function disagreementOf(one: ReadFile, other: ReadFile, span: Span): string | undefined {
  for (const variable of [...one.variables.keys()].filter((held) => other.variables.has(held))) {
    const { label, unit, possible } = VARIABLES[variable]
    const rounding = isDirection(variable) ? ROUNDING_OF_DIRECTIONS : ROUNDING_SHARE * (possible[1] - possible[0])
    const atTimes = meanGap([one, other], variable, span, (time) => time)
    const byDay = Number.isNaN(atTimes) && !isDirection(variable)
    const gap = byDay ? meanGap([one, other], variable, span, dayOfTime) : atTimes
    if (gap > rounding * (byDay ? LEEWAY_OF_MEANS : 1)) {
      return `Where ${one.reading.fileName} and ${other.reading.fileName} overlap, they differ in ${lowerFirst(label)} by ${formatQuantity(gap, unit)} on average.`
    }
  }
  return undefined
}

function firstDisagreement(files: ReadFile[]): string | undefined {
  const spans = files.map(({ times }) => extent(times))
  for (const [i, file] of files.entries()) {
    const overlaps = files
      .slice(0, i)
      .map((earlier, k) => {
        const span: Span = [Math.max(spans[i][0], spans[k][0]), Math.min(spans[i][1], spans[k][1])]
        return { earlier, span }
      })
      .filter(({ span }) => span[0] <= span[1])
    for (const { earlier, span } of overlaps.slice(-MOST_FILES_COMPARED)) {
      const found = disagreementOf(earlier, file, span)
      if (found) return found
    }
  }
  return undefined
}

/** The files that make up the record: all, unless they look like different records. Then it is asked. */
export function filesToJoin(files: ReadFile[], reading: Reading): ReadFile[] {
  if (files.length === 1) return files
  const byName = new Map(
    files.flatMap(({ reading: { station } }) => (station ? [[station.toLowerCase(), station]] : [])),
  )
  const stations = [...byName.values()].map((name) => `"${name}"`)
  const evidence =
    stations.length > 1 ? `They name different stations: ${listOf(stations.slice(0, 5))}.` : firstDisagreement(files)
  // An answer holds even once the variable that raised the question has been left out.
  if (!evidence && (reading.choices.files ?? ALL_STATIONS) === ALL_STATIONS) return files

  const groups = Map.groupBy(files, ({ reading: { station, fileName } }, i) => {
    const isNameShared = files.some((other, k) => k !== i && other.reading.fileName === fileName)
    const named = stations.length > 1 && byName.get(station?.toLowerCase() ?? '')
    return named || (isNameShared ? `${fileName} (${i + 1})` : fileName)
  })
  const rowsOf = (group: ReadFile[]): number => group.reduce((rows, { times }) => rows + times.length, 0)
  const options = [...groups]
    .sort((a, b) => rowsOf(b[1]) - rowsOf(a[1]))
    .map(([value, group]): Option => ({ value, label: `only ${value} (${countOf(rowsOf(group), 'row')})` }))
  const all = { value: ALL_STATIONS, label: 'all, as one record' }
  const takesAll = reading.choices.station === ALL_STATIONS
  const taken = pickOption(reading, 'files', [...options, all], {
    isSettled: takesAll,
    suggestion: takesAll ? ALL_STATIONS : options[0].value,
    text: 'These files do not look like one record. Which one represents the site?',
    evidence: evidence ?? '',
  })
  if (taken !== ALL_STATIONS) return groups.get(taken) ?? files
  reading.warnings.push({ code: 'mixed-stations', message: `The files are joined as one record. ${evidence}` })
  return files
}
