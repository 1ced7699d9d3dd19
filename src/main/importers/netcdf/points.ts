// Which of a file's grid points or stations stands for the site.
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { checkLimit } from '../limits'
import {
  describeDistance,
  describePosition,
  kilometresBetween,
  type Position,
  readPosition,
  writePosition,
} from '../places'
import { type Reading, warn } from '../reading'
import { unpack } from './conventions'
import { countIn, type Dimension, type NetcdfVariable, only, rangesOf, type Selection, sizeOf } from './variable'

const PLACE_AXIS = /^(lat|lon|[xy]c?$|r(lat|lon)|station|n_?stat|node|point|site|location|timeseries)/i
const MOST_POINTS_OFFERED = 25
/** How many values of a variable are looked at to tell where it has data, and at how many times at the least. */
const VALUES_PROBED = 2_000_000
const FEWEST_TIMES_PROBED = 5

interface Points {
  /** None where the stations' readings follow one another along a single axis. */
  axes: Dimension[]
  count: number
  positionOf(point: number): Position | null
  /** In that case, the station of each reading. */
  pointOfRow?: number[]
}

export interface ChosenPoint {
  axes: Dimension[]
  selection: Selection
  isOwnRow(row: number): boolean
  /** For the user; empty where there was no choice. */
  name: string
}

function coordinatesIn(all: NetcdfVariable[]): (NetcdfVariable | undefined)[] {
  const find = (unit: RegExp, names: RegExp): NetcdfVariable | undefined =>
    all.find(({ text }) => names.test(text('standard_name') ?? '')) ??
    all.find(({ name, text }) => unit.test(text('units') ?? '') || names.test(name))
  return [
    find(/^degrees?_?n(orth)?$/i, /^(nav_)?lat(itude)?$/i),
    find(/^degrees?_?e(ast)?$/i, /^(nav_)?lon(gitude)?$/i),
  ]
}

const indicesOf = (point: number, axes: Dimension[]): number[] =>
  axes.map(({ size }, axis) => Math.floor(point / sizeOf(axes.slice(axis + 1))) % size)

function positionsAlong(axes: Dimension[], coordinates: (NetcdfVariable | undefined)[]): Points['positionOf'] {
  const [latitudeAt, longitudeAt] = coordinates.map((coordinate) => {
    if (!coordinate) return () => Number.NaN
    const places = coordinate.dimensions.map(({ name }) => axes.findIndex((axis) => axis.name === name))
    // A position that is given anew at each time is taken at the first.
    const fixed = coordinate.dimensions.filter((_, i) => places[i] < 0)
    const { values } = unpack(coordinate, new Map(fixed.map(({ name }) => [name, only(0)])))
    const own = places.filter((axis) => axis >= 0)
    return (indices: number[]) => values[own.reduce((flat, axis) => flat * axes[axis].size + indices[axis], 0)]
  })
  return (point) => {
    const indices = indicesOf(point, axes)
    const [latitude, longitude] = [latitudeAt(indices), longitudeAt(indices)]
    return Number.isFinite(latitude + longitude) ? { latitude, longitude } : null
  }
}

/** CF's ragged arrays, or a plain table whose times repeat for each of a few positions. */
function pointsByRow(all: NetcdfVariable[], time: Dimension, times: Float64Array): Points | null {
  const coordinates = coordinatesIn(all)
  const counts = all.find(({ text }) => text('sample_dimension') === time.name)
  const index = all.find(({ text, dimensions }) => text('instance_dimension') && dimensions[0]?.name === time.name)
  const stations =
    counts?.dimensions[0] ??
    all.flatMap(({ dimensions }) => dimensions).find(({ name }) => name === index?.text('instance_dimension'))
  if (stations) {
    const pointOfRow = counts
      ? Array.from(counts.read()).flatMap((count, point) => Array<number>(Math.min(count, time.size)).fill(point))
      : Array.from(index?.read() ?? [])
    return { axes: [], count: stations.size, positionOf: positionsAlong([stations], coordinates), pointOfRow }
  }
  const isByRow = coordinates.every(
    (coordinate) =>
      coordinate?.dimensions.some(({ name }) => name === time.name) && sizeOf(coordinate.dimensions) === time.size,
  )
  if (!isByRow || new Set(times).size > 0.6 * times.length) return null
  const positionAt = positionsAlong([time], coordinates)
  const places = [...Map.groupBy(times.keys(), (row) => JSON.stringify(positionAt(row))).values()]
  const pointOfRow: number[] = Array(time.size)
  for (const [point, rows] of places.entries()) for (const row of rows) pointOfRow[row] = point
  return { axes: [], count: places.length, positionOf: (point) => positionAt(places[point][0]), pointOfRow }
}

function pointsOnAxes(all: NetcdfVariable[], readings: NetcdfVariable[], time: Dimension): Points {
  const coordinates = coordinatesIn(all)
  const located = coordinates.flatMap((coordinate) => coordinate?.dimensions.map(({ name }) => name) ?? [])
  const isPlace = ({ name, size }: Dimension): boolean =>
    size > 1 && name !== time.name && (located.includes(name) || PLACE_AXIS.test(name))
  const [axes = []] = readings.map(({ dimensions }) => dimensions.filter(isPlace)).sort((a, b) => b.length - a.length)
  return { axes, count: sizeOf(axes), positionOf: positionsAlong(axes, coordinates) }
}

/** At which points a variable has any value, going by times spread over the record. */
function pointsWithData(variable: NetcdfVariable, { axes, count, pointOfRow }: Points, time: Dimension): Uint8Array {
  const perTime = sizeOf(variable.dimensions) / time.size
  // An odd step does not keep landing on the same hour or month.
  const step = pointOfRow ? 1 : Math.ceil(time.size / Math.max(FEWEST_TIMES_PROBED, VALUES_PROBED / perTime)) | 1
  const selection: Selection = new Map([[time.name, [0, time.size, step]]])
  const sizes = rangesOf(variable.dimensions, selection).map(countIn)
  const indexAlong = ({ name }: Dimension): ((flat: number) => number) => {
    const axis = variable.dimensions.findIndex((dimension) => dimension.name === name)
    const stride = sizes.slice(axis + 1).reduce((product, size) => product * size, 1)
    return (flat) => (axis < 0 ? 0 : Math.floor(flat / stride) % sizes[axis])
  }
  const [rowOf, ...indices] = [time, ...axes].map(indexAlong)
  const found = new Uint8Array(count)
  unpack(variable, selection).values.forEach((value, flat) => {
    if (Number.isNaN(value)) return
    found[pointOfRow?.[rowOf(flat)] ?? axes.reduce((point, { size }, i) => point * size + indices[i](flat), 0)] = 1
  })
  return found
}

interface Ranked {
  point: number
  position: Position | null
  /** It has every variable that any point has. Over land a weather model has wind, but no waves. */
  isComplete: boolean
}

/** The points that have data, nearest first. */
function ranked(points: Points, readings: NetcdfVariable[], time: Dimension, target: Position | null): Ranked[] {
  const held = new Uint16Array(points.count)
  for (const variable of readings)
    for (const [point, has] of pointsWithData(variable, points, time).entries()) held[point] += has
  const most = held.reduce((a, b) => Math.max(a, b), 0)
  const distances = Float64Array.from(held, (count, point) => {
    const position = count > 0 && target && points.positionOf(point)
    return position ? kilometresBetween(position, target) : Number.MAX_VALUE
  })
  const order = Array.from(held.keys())
    .filter((point) => held[point] > 0)
    .sort((a, b) => distances[a] - distances[b])
  const nearestComplete = order.find((point) => held[point] === most) ?? 0
  return [...new Set([...order.slice(0, MOST_POINTS_OFFERED), nearestComplete])].map((point) => ({
    point,
    position: points.positionOf(point),
    isComplete: held[point] === most,
  }))
}

const nameOf = ({ point, position }: Ranked): string => (position ? describePosition(position) : `point ${point + 1}`)
const answerFor = ({ point, position }: Ranked): string => (position ? writePosition(position) : String(point + 1))

function askedPosition(answer: string, points: Points): Position | null {
  const position = points.positionOf(0) || points.positionOf(points.count - 1) ? readPosition(answer) : null
  const isNumbered = /^\d+$/.test(answer) && Number(answer) >= 1 && Number(answer) <= points.count
  if (position || isNumbered) return position
  const forms = points.positionOf(0)
    ? 'a latitude and a longitude, such as 69.5,57.25'
    : `a number from 1 to ${points.count}`
  throw new InputError(`It has no point "${answer}". Give ${forms}.`, 'point')
}

function pick(points: Points, readings: NetcdfVariable[], time: Dimension, reading: Reading): Ranked {
  const { near, choices } = reading
  const asked = choices.point === undefined ? null : askedPosition(choices.point, points)
  const middle = points.axes.reduce((point, { size }) => point * size + Math.floor(size / 2), 0)
  const nearest = ranked(points, readings, time, asked ?? near ?? points.positionOf(middle))
  const suggested = nearest.find(({ isComplete }) => isComplete) ?? nearest[0]
  const numbered = { point: Number(choices.point) - 1, position: null, isComplete: true }
  const taken = asked ? nearest[0] : choices.point === undefined ? suggested : numbered
  const options = [...nearest, ...(nearest.some(({ point }) => point === taken.point) ? [] : [taken])].map((each) => {
    const remarks = [
      near && each.position && `${describeDistance(near, each.position)} from the field`,
      !each.isComplete && 'some variables only',
    ]
    return { value: answerFor(each), label: [nameOf(each), ...remarks].filter(Boolean).join(', ') }
  })
  reading.alternatives.point = {
    options,
    taken: answerFor(nearest.find(({ point }) => point === taken.point) ?? taken),
  }
  if (choices.point === undefined && nearest.length > 1) {
    const whence = near ? 'nearest the field' : 'nearest the middle'
    reading.questions.push({
      about: 'point',
      text: `It holds ${countOf(points.count, 'point')}. Which one represents the site?`,
      options,
      suggestion: answerFor(suggested),
      evidence: suggested.position
        ? `Of those with data, ${nameOf(suggested)} is ${whence}${near ? '' : ". The field's position is not known"}.`
        : 'The file gives no positions; the suggestion is the first with data.',
    })
  } else if (taken.position) {
    const [from, origin] =
      asked && kilometresBetween(asked, taken.position) > 0.1 ? [asked, 'the position asked for'] : [near, 'the field']
    if (from)
      warn(
        reading,
        'grid-point',
        `The point taken is ${nameOf(taken)}, ${describeDistance(from, taken.position)} from ${origin}.`,
      )
  }
  return taken
}

/** `readings` are the variables that matter, which the point should have data for. */
export function choosePoint(
  all: NetcdfVariable[],
  readings: NetcdfVariable[],
  time: Dimension,
  times: Float64Array,
  reading: Reading,
): ChosenPoint {
  const points = pointsByRow(all, time, times) ?? pointsOnAxes(all, readings, time)
  const { axes, pointOfRow, count } = points
  if (count <= 1) return { axes, selection: new Map(), isOwnRow: () => true, name: '' }
  checkLimit('points', count)
  const taken = pick(points, readings, time, reading)
  const indices = indicesOf(taken.point, axes)
  return {
    axes,
    selection: new Map(axes.map(({ name }, axis) => [name, only(indices[axis])])),
    isOwnRow: (row) => !pointOfRow || pointOfRow[row] === taken.point,
    name: nameOf(taken),
  }
}
