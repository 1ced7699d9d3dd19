import { InputError, type Warning } from '@shared/errors'
import { type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { type Epoch, epochIn } from '../time/epoch'
import { type NetcdfVariable, sizeOf, withClassicVariables, withHdf5Variables } from './netcdfVariables'

const DEFAULT_FILL = { float: 9e36, short: -32767, int: -2147483647 }
const LEVEL_AXIS = /^(height|(pressure_)?level|depth|z|expver)/i
const FIRST_GREGORIAN_YEAR = 1583

interface Column {
  name: string
  description: string
  unit: string
  at(row: number): number
}

const epochOf = (variable: NetcdfVariable): Epoch | null => epochIn(variable.text('units') ?? '')

function timesOf(time: NetcdfVariable): number[] {
  const calendar = time.text('calendar')?.toLowerCase() ?? 'standard'
  const epoch = epochOf(time)
  const isGregorian =
    calendar.startsWith('proleptic') ||
    (/standard|gregorian/.test(calendar) && (epoch?.year ?? 0) >= FIRST_GREGORIAN_YEAR)
  if (!epoch || !isGregorian) {
    throw new InputError(`Its time (${time.text('units')}, ${calendar} calendar) does not map onto real dates.`)
  }
  checkLimit('lines', sizeOf(time))
  const read = unpacker(time)
  return Array.from({ length: sizeOf(time) }, (_, row) => epoch.timeOf(read(row)))
}

function unpacker(variable: NetcdfVariable): (index: number) => number {
  const raw = variable.read()
  const fill = variable.number('_FillValue')
  const missing = [
    variable.number('missing_value'),
    ...(fill === undefined ? [DEFAULT_FILL.short, DEFAULT_FILL.int] : [fill]),
  ]
  const [scale, offset] = [variable.number('scale_factor') ?? 1, variable.number('add_offset') ?? 0]
  return (index) =>
    missing.includes(raw[index]) || raw[index] > DEFAULT_FILL.float ? Number.NaN : raw[index] * scale + offset
}

/** One column for a plain series, one for each level of a profile, and none for a spectrum or a map. */
function columnsOf(variable: NetcdfVariable, timeName: string, all: NetcdfVariable[]): Column[] {
  const axes = variable.dimensions.filter(({ name, size }) => size > 1 || name === timeName)
  const axis = axes.find(({ name }) => name !== timeName)
  if (axes.length > 2 || (axis && !LEVEL_AXIS.test(axis.name))) return []
  const { name } = variable
  const read = unpacker(variable)
  const description = variable.text('standard_name')?.replace('unknown', '') || variable.text('long_name') || ''
  const column = { name, description, unit: variable.text('units') ?? '' }
  if (!axis) return [{ ...column, at: read }]

  checkLimit('columns', axis.size)
  const rows = sizeOf(variable) / axis.size
  const indexOf = (row: number, level: number): number =>
    axes[0] === axis ? level * rows + row : row * axis.size + level
  const levels = Array.from({ length: axis.size }, (_, level) => level)
  if (axis.name === 'expver') {
    // ERA5 keeps final and preliminary values side by side; each time has one of them.
    const at = (row: number): number =>
      levels.map((level) => read(indexOf(row, level))).find(Number.isFinite) ?? Number.NaN
    return [{ ...column, at }]
  }

  // A buoy's sensor fills one depth and leaves the rest empty. Its flags go with it.
  const measured = all.find((other) => `${other.name}_QC` === name) ?? variable
  const readMeasured = measured === variable ? read : unpacker(measured)
  const isUsed = (level: number): boolean => {
    for (let row = 0; row < rows; row++) if (Number.isFinite(readMeasured(indexOf(row, level)))) return true
    return false
  }
  const used = levels.filter(isUsed)
  const coordinate = all.find((other) => other.name === axis.name)
  const positions = coordinate?.read()
  const nameAt = (level: number): string => {
    if (used.length <= 1 && /^depth/i.test(axis.name)) return name
    const place = positions
      ? `${Number(positions[level].toPrecision(4))}${coordinate?.text('units') ?? 'm'}`
      : `level${level + 1}`
    return `${measured.name}_${place}${measured === variable ? '' : '_QC'}`
  }
  return (used.length > 0 ? used : [0]).map((level) => ({
    ...column,
    name: nameAt(level),
    at: (row) => read(indexOf(row, level)),
  }))
}

/** Seven digits are all that a single-precision number has: 1.1 and not 1.100000023. */
function cellOf(value: number): string {
  if (!Number.isFinite(value)) return ''
  const size = Math.abs(value)
  if (size === 0 || size >= 1e7) return String(value)
  const scale = 10 ** Math.min(12, 6 - Math.floor(Math.log10(size)))
  return String(Math.round(value * scale) / scale)
}

const stampOf = (time: number): string => (Math.abs(time) < 8e15 ? new Date(time).toISOString().slice(0, 19) : '')

function pointSeriesGrid(variables: NetcdfVariable[], warnings: Warning[]): Grid {
  const time = variables
    .filter((variable) => variable.dimensions.length === 1 && epochOf(variable))
    .sort((a, b) => sizeOf(b) - sizeOf(a))[0]
  if (!time)
    throw new InputError('The NetCDF file has no dates: no variable has units such as "hours since 1900-01-01".')
  const timeName = time.dimensions[0].name
  const times = timesOf(time)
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
  const only = (isUnused: boolean[]): Grid['cells'] => {
    const taken = columns.map((column, i) => (isUnused[i + 1] ? null : column))
    return (row) => {
      const index = row - heading.length
      if (index < 0) return heading[row]
      return [stampOf(times[index]), ...taken.map((column) => (column ? cellOf(column.at(index)) : ''))]
    }
  }
  return {
    ...gridOfRows('NetCDF', '', heading.length + times.length, only([])),
    startsWithDigit: (row) => row >= heading.length,
    only,
  }
}

export async function netcdfGrid(bytes: Uint8Array, layout: 'classic' | 'hdf5', warnings: Warning[]): Promise<Grid> {
  const withVariables = layout === 'classic' ? withClassicVariables : withHdf5Variables
  try {
    return await withVariables(bytes, (variables) => pointSeriesGrid(variables, warnings))
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The NetCDF file is cut off or damaged.')
  }
}
