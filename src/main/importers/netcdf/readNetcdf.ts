import { isoTime, MS_PER_DAY } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { startsWith } from '../formats/archive'
import type { Found } from '../found'
import { checkLimit } from '../limits'
import { mapColumns } from '../meaning/mapping'
import { identifyPublisher } from '../meaning/publishers'
import { meaningOf } from '../meaning/vocabulary'
import { pickOption, type Reading, warn } from '../reading'
import { headingOf } from '../table/headings'
import { type Columns, SAMPLE_ROWS } from '../table/table'
import { QUALITY } from '../values/convert'
import { classicVariables } from './classic'
import { badFlagTest, flagsOf, isTime, timesOf, unpack } from './conventions'
import { withHdf5Variables } from './hdf5'
import { choosePoint } from './points'
import { headingFor, isReadingAlong, readSeries, type Series, seriesOf } from './series'
import { type Dimension, type NetcdfVariable, sizeOf } from './variable'

const axisOf = ({ dimensions }: NetcdfVariable): Dimension => dimensions.reduce((a, b) => (b.size > a.size ? b : a))
const isKnown = (variable: NetcdfVariable): boolean => meaningOf(headingFor(variable)) !== null

/** Seven digits are all that a single-precision number has: 1.1 and not 1.100000023. */
function toSevenDigits(value: number): number {
  const size = Math.abs(value)
  if (!(size > 0 && size < 1e7)) return value
  const scale = 10 ** Math.min(12, 6 - Math.floor(Math.log10(size)))
  return Math.round(value * scale) / scale
}

/** A buoy's file can have a clock for each sensor. The one that times most of our variables is taken. */
function chooseTime(all: NetcdfVariable[], reading: Reading): NetcdfVariable {
  const known = all.filter(isKnown)
  const clocks = all
    .filter((variable) => variable.dimensions.length > 0 && isTime(variable))
    .filter(
      (variable) =>
        sizeOf(variable.dimensions) === axisOf(variable).size && !/_b(ou)?nds$|bounds$/i.test(variable.name),
    )
    .map((time) => ({
      time,
      timed: known.filter((variable) => isReadingAlong(variable, axisOf(time))).length,
      // Beside a forecast's own time stands that of the run that made it.
      isMain: Number(time.text('standard_name') === 'time' || /^(valid_)?time$/i.test(time.name)),
    }))
    .sort((a, b) => b.timed - a.timed || axisOf(b.time).size - axisOf(a.time).size || b.isMain - a.isMain)
  if (clocks.length === 0)
    throw new InputError('The NetCDF file has no dates: no series has units such as "hours since 1900-01-01".')
  const options = clocks.map(({ time }) => ({ value: time.name, label: time.name }))
  const taken = pickOption(reading, 'time', options, {
    isSettled: true,
    suggestion: options[0].value,
    text: '',
    evidence: '',
  })
  return clocks[options.findIndex(({ value }) => value === taken)].time
}

/** Marks the rows that a variable's flags, or those of the time, call bad. */
function markFlagged(
  { layers }: Series,
  flags: NetcdfVariable[],
  rows: number[],
  quality: Uint8Array,
  length: number,
  reading: Reading,
): void {
  for (const flag of flags) {
    const isBad = badFlagTest(flag)
    const { values } = unpack(flag, layers[0])
    if (!isBad || values.length !== length) {
      warn(
        reading,
        'unknown-flags',
        `The quality codes in "${flag.name}" are not applied, since their meaning is not known.`,
      )
    } else for (const [i, row] of rows.entries()) if (isBad(values[row])) quality[i] = QUALITY.flagged
  }
}

function whyNoSeries(variable: NetcdfVariable, time: Dimension): string {
  const shape = variable.dimensions.map(({ name, size }) => `${size} ${name}`).join(' × ')
  return isReadingAlong(variable, time)
    ? `not a series at one point: ${shape}`
    : `not timed by "${time.name}"; --time picks another`
}

function readVariables(all: NetcdfVariable[], reading: Reading): Found {
  const time = chooseTime(all, reading)
  const axis = axisOf(time)
  checkLimit('lines', axis.size)
  const allTimes = timesOf(time)
  const readings = all.filter((variable) => isReadingAlong(variable, axis))
  const point = choosePoint(all, readings.some(isKnown) ? readings.filter(isKnown) : readings, axis, allTimes, reading)
  const own = Array.from(allTimes.keys()).filter(point.isOwnRow)
  const rows = own.filter((row) => !Number.isNaN(allTimes[row]))
  if (rows.length === 0) throw new InputError(`Its time, "${time.name}", holds no real date.`)
  if (rows.length < own.length)
    warn(
      reading,
      'skipped-lines',
      `${countOf(own.length - rows.length, 'record')} of ${reading.fileName} skipped, having no valid time.`,
    )
  const times = Float64Array.from(rows, (row) => allTimes[row])

  const series = readings.flatMap((variable) => seriesOf(variable, [axis, ...point.axes], point.selection, all))
  checkLimit('columns', series.length)
  const unread = all.filter(
    (variable) =>
      isKnown(variable) &&
      variable.dimensions.length > 0 &&
      !isTime(variable) &&
      !series.some((each) => each.variable === variable),
  )
  if (series.length === 0) {
    const [first] = [...unread, ...readings]
    throw new InputError(
      first ? `"${first.name}" is ${whyNoSeries(first, axis)}.` : 'The NetCDF file has times but no readings.',
    )
  }
  const unpacked = series.map(readSeries)
  const values = unpacked.map((each) => Float64Array.from(rows, (row) => toSevenDigits(each.values[row])))
  const headings = [
    headingOf(time.name, 0),
    ...series.map(({ heading }, i) => ({ ...heading, column: i + 1, isEmpty: !values[i].some(Number.isFinite) })),
  ]
  const columns: Columns = {
    headings,
    notes: [],
    timeSources: [],
    publisher: identifyPublisher([...headings, ...all.map(({ name }) => headingOf(name, 0))]),
    sample: Array.from(times.subarray(0, SAMPLE_ROWS), (moment, i) => [
      isoTime(moment),
      ...values.map((column) => (Number.isNaN(column[i]) ? '' : String(column[i]))),
    ]),
  }
  const raws = mapColumns(columns, reading).map((mapping) => {
    const quality = new Uint8Array(rows.length)
    const read = mapping.headings.map(({ column, label }) => {
      if (column === 0) throw new InputError(`"${label}" is the time.`, `columns.${mapping.variable}`)
      const [one, { invalid }] = [series[column - 1], unpacked[column - 1]]
      markFlagged(one, [...flagsOf(one.variable, all), ...flagsOf(time, all)], rows, quality, axis.size, reading)
      if (invalid > 0)
        warn(
          reading,
          'outside-valid-range',
          `${countOf(invalid, 'value')} of "${label}" outside the file's own valid range taken as missing.`,
        )
      return {
        values: values[column - 1].map((value) => (reading.choices.missing?.includes(value) ? Number.NaN : value)),
      }
    })
    return { mapping, columns: read, quality }
  })
  return {
    columns,
    times,
    raws,
    isLong: false,
    format: point.name ? `NetCDF, at ${point.name}` : 'NetCDF',
    timeColumn: time.name,
    timeResolution: times.every((moment) => moment % MS_PER_DAY === 0) ? 'day' : 'time',
    unread: unread
      .filter(({ text }) => !text('flag_meanings'))
      .map((variable) => ({ label: variable.name, reason: whyNoSeries(variable, axis) })),
  }
}

/** Reads the numbers straight from the file, with the meaning that its attributes give them. */
export async function readNetcdf(bytes: Uint8Array, reading: Reading): Promise<Found> {
  try {
    if (startsWith(bytes, 'CDF')) return readVariables(classicVariables(bytes), reading)
    return await withHdf5Variables(bytes, (variables) => readVariables(variables, reading))
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The NetCDF file is cut off or damaged.')
  }
}
