import { checkLimit } from '../limits'
import type { Heading } from '../table/heading'
import { headingOf } from '../table/headings'
import { isFlag, isTime, type Unpacked, unpack } from './conventions'
import { type Dimension, type NetcdfVariable, only, type Selection } from './variable'

const LEVEL_AXIS = /^(height|(pressure_?)?lev(el)?|dep[ht]|z|alt|expver|bins?$|n_?lev)/i

/** One variable at one level and place, over time. */
export interface Series {
  variable: NetcdfVariable
  heading: Heading
  /** ERA5 keeps final and preliminary values side by side, and each time has one of them. Others have one layer. */
  layers: Selection[]
}

/** The axes along which a variable is more than a series at one place. */
export const otherAxes = ({ dimensions }: NetcdfVariable, known: Dimension[]): Dimension[] =>
  dimensions.filter(({ name, size }) => size > 1 && !known.some((axis) => axis.name === name))

export const isReadingAlong = (variable: NetcdfVariable, time: Dimension): boolean =>
  variable.dimensions.some(({ name }) => name === time.name) && !isTime(variable) && !isFlag(variable)

export function headingFor({ name, text }: NetcdfVariable, label = name, column = 0): Heading {
  const standardName = text('standard_name')?.replace(/^unknown$/, '')
  const title = text('long_name') ?? ''
  // A daily maximum has the standard name of the quantity itself.
  const extreme =
    /time: (maximum|minimum)/.exec(text('cell_methods') ?? '')?.[1] ?? /^(?:daily )?(maximum|minimum)/i.exec(title)?.[1]
  const unit = text('units') === '1' ? '(0 - 1)' : text('units')
  const remarks = [standardName || title, extreme, unit].filter((remark): remark is string => Boolean(remark))
  return headingOf(label, column, remarks)
}

export function readSeries({ variable, layers }: Pick<Series, 'variable' | 'layers'>): Unpacked {
  const [first, ...others] = layers.map((layer) => unpack(variable, layer))
  for (const { values } of others)
    first.values = first.values.map((value, i) => (Number.isNaN(value) ? values[i] : value))
  return first
}

function levelName(axis: Dimension, level: number, all: NetcdfVariable[]): string {
  const coordinate = all.find(({ name, dimensions }) => name === axis.name && dimensions.length === 1)
  if (!coordinate) return `level${level + 1}`
  const unit = coordinate.text('units')?.replace(/^met(er|re)s?$/, 'm') ?? 'm'
  return `${Number(coordinate.read()[level].toPrecision(4))}${unit}`
}

/** One series for a plain variable, one for each level of a profile, and none for a spectrum or an ensemble. */
export function seriesOf(
  variable: NetcdfVariable,
  known: Dimension[],
  place: Selection,
  all: NetcdfVariable[],
): Series[] {
  const [axis, ...more] = otherAxes(variable, known)
  if (!axis) return [{ variable, heading: headingFor(variable), layers: [place] }]
  if (more.length > 0 || !LEVEL_AXIS.test(axis.name)) return []
  checkLimit('columns', axis.size)
  const layers = Array.from(
    { length: axis.size },
    (_, level): Selection => new Map([...place, [axis.name, only(level)]]),
  )
  if (axis.name === 'expver') return [{ variable, heading: headingFor(variable), layers }]

  // A buoy's sensor fills one depth and leaves the rest empty.
  const used = layers.filter((layer) => unpack(variable, layer).values.some(Number.isFinite))
  const isOneSensor = used.length <= 1 && /^dep/i.test(axis.name)
  return (used.length > 0 ? used : [layers[0]]).map((layer) => {
    const label = isOneSensor ? variable.name : `${variable.name}_${levelName(axis, layers.indexOf(layer), all)}`
    return { variable, heading: headingFor(variable, label), layers: [layer] }
  })
}
