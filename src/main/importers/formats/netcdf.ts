import { dayOf, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { InputError, type Warning } from '@shared/errors'
import { type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { type NetcdfVariable, sizeOf, withClassicVariables, withHdf5Variables } from './netcdfVariables'

const TIME_UNITS =
  /^(second|minute|hour|day)s? since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?)(?::(\d\d?))?(?::(\d\d?))?)?/i
const STEP_MS: Record<string, number> = { second: 1000, minute: 60_000, hour: MS_PER_HOUR, day: MS_PER_DAY }
const DEFAULT_FILL = { float: 9e36, short: -32767 }

interface Column {
  name: string
  description: string
  unit: string
  at(row: number): number
}

function timesOf(time: NetcdfVariable): number[] {
  const calendar = time.text('calendar')?.toLowerCase() ?? 'standard'
  const [, step, ...parts] = TIME_UNITS.exec(time.text('units') ?? '') ?? []
  const [year, month, day, hour, minute, second] = parts.map((part) => Number(part ?? 0))
  if (!/standard|gregorian/.test(calendar) || (year < 1583 && !calendar.startsWith('proleptic'))) {
    throw new InputError(`Its time (${time.text('units')}, ${calendar} calendar) does not map onto real dates.`)
  }
  const origin = dayOf(year, month, day) * MS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000
  return Array.from(time.read(), (value) => Math.round((origin + value * STEP_MS[step.toLowerCase()]) / 1000) * 1000)
}

function unpacker(variable: NetcdfVariable): (index: number) => number {
  const raw = variable.read()
  const missing = [variable.number('_FillValue') ?? DEFAULT_FILL.short, variable.number('missing_value')]
  const [scale, offset] = [variable.number('scale_factor') ?? 1, variable.number('add_offset') ?? 0]
  return (index) =>
    missing.includes(raw[index]) || raw[index] > DEFAULT_FILL.float ? Number.NaN : raw[index] * scale + offset
}

/** One column for a plain series, one for each height of a profile, and none for a spectrum or a map. */
function columnsOf(variable: NetcdfVariable, timeName: string, all: NetcdfVariable[]): Column[] {
  const axes = variable.dimensions.filter(({ name, size }) => size > 1 || name === timeName)
  const other = axes.find(({ name }) => name !== timeName)
  if (axes.length > 2 || (other && !/^(height|level|depth|z|expver)/.test(other.name))) return []
  const read = unpacker(variable)
  const describe = {
    description: variable.text('standard_name')?.replace('unknown', '') || variable.text('long_name') || '',
    unit: variable.text('units') ?? '',
  }
  if (!other) return [{ name: variable.name, ...describe, at: read }]
  const rows = sizeOf(variable) / other.size
  const at = (row: number, level: number): number =>
    read(axes[0] === other ? level * rows + row : row * other.size + level)
  const levels = Array.from(all.find(({ name }) => name === other.name)?.read() ?? [])
  if (other.name !== 'expver')
    return levels.map((level, i) => ({ name: `${variable.name}_${level}m`, ...describe, at: (row) => at(row, i) }))
  // ERA5 keeps final and preliminary values side by side; each time has one of them.
  return [
    {
      name: variable.name,
      ...describe,
      at: (row) => levels.map((_, i) => at(row, i)).find(Number.isFinite) ?? Number.NaN,
    },
  ]
}

function pointSeriesGrid(variables: NetcdfVariable[], warnings: Warning[]): Grid {
  const time = variables
    .filter((variable) => variable.dimensions.length === 1 && TIME_UNITS.test(variable.text('units') ?? ''))
    .sort((a, b) => sizeOf(b) - sizeOf(a))[0]
  if (!time)
    throw new InputError('The NetCDF file has no dates: no variable has units such as "hours since 1900-01-01".')
  const timeName = time.dimensions[0].name
  const times = timesOf(time)
  checkLimit('lines', times.length)
  const series = variables.filter(
    (variable) => variable !== time && variable.dimensions.some(({ name }) => name === timeName),
  )
  const perVariable = series.map((variable) => columnsOf(variable, timeName, variables))
  const columns = perVariable.flat()
  checkLimit('columns', columns.length)
  const notPoints = series.filter((_, i) => perVariable[i].length === 0)
  if (notPoints.length > 0) {
    const shape = notPoints[0].dimensions.map(({ name, size }) => `${size} ${name}`).join(' × ')
    const message = `${notPoints.map(({ name }) => name).join(', ')}: not a series at one point (${shape}).`
    if (columns.length === 0) throw new InputError(`${message} Extract the site's grid point first.`)
    warnings.push({ code: 'not-a-point', message: `Left out ${message}` })
  }
  const heading = [
    ['time', ...columns.map(({ name }) => name)],
    ['', ...columns.map(({ description }) => description)],
    ['', ...columns.map(({ unit }) => (unit === '1' ? '(0 - 1)' : unit))],
  ]
  const cell = (value: number): string => (Number.isFinite(value) ? String(Number(value.toPrecision(7))) : '')
  const stamp = (ms: number): string => (Math.abs(ms) < 8e15 ? new Date(ms).toISOString().slice(0, 19) : '')
  return gridOfRows('NetCDF', '', heading.length + times.length, (row) => {
    const index = row - heading.length
    return heading[row] ?? [stamp(times[index]), ...columns.map((column) => cell(column.at(index)))]
  })
}

export async function netcdfGrid(bytes: Uint8Array, layout: 'classic' | 'hdf5', warnings: Warning[]): Promise<Grid> {
  const withVariables = layout === 'classic' ? withClassicVariables : withHdf5Variables
  try {
    return await withVariables(bytes, (variables) => pointSeriesGrid(variables, warnings))
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The NetCDF file is cut off or damaged.')
  }
}
