// What a variable's attributes say of its numbers, by the CF conventions: sections 2.5.1, 3.4, 3.5, 4.4 and 8.1.
import { InputError } from '@shared/errors'
import { DOUBTED } from '../meaning/flags'
import { epochIn } from '../time/epoch'
import { StampReader } from '../time/stamps'
import type { NetcdfVariable, Selection } from './variable'

/** What the library writes where nothing was, by the size of the type. Bytes have no such value. */
const DEFAULT_FILLS: Record<string, number> = {
  signed2: -32767,
  signed4: -2147483647,
  signed8: -(2 ** 63),
  unsigned2: 65535,
  unsigned4: 4294967295,
  unsigned8: 2 ** 64,
}
const LEAST_FLOAT_FILL = 9e36
/** OceanSITES and Copernicus: probably bad, and bad. */
const BAD_BY_DEFAULT = [3, 4]

export interface Unpacked {
  /** NaN where missing. */
  values: Float64Array
  /** How many were missing only by being outside the valid range. */
  invalid: number
}

export function unpack(variable: NetcdfVariable, selection?: Selection): Unpacked {
  const { type, numbers, text, isFloat } = variable
  const wrap = type.kind === 'signed' && text('_Unsigned')?.toLowerCase() === 'true' ? 2 ** (8 * type.bytes) : 0
  // An attribute in double precision must still equal a value in single.
  const asStored = (value: number): number =>
    type.kind === 'float' && type.bytes === 4 ? Math.fround(value) : value < 0 ? value + wrap : value
  const fills = numbers('_FillValue').length > 0 ? numbers('_FillValue') : [DEFAULT_FILLS[type.kind + type.bytes]]
  const missing = [...fills, ...numbers('missing_value')].map(asStored)
  const [scale = 1, offset = 0] = [numbers('scale_factor')[0], numbers('add_offset')[0]]
  // The range is of the packed numbers, but some writers give it unpacked, which its type betrays.
  const isRangeUnpacked = type.kind !== 'float' && ['valid_range', 'valid_min', 'valid_max'].some(isFloat)
  const [least = -Infinity, most = Infinity] = ['valid_min', 'valid_max']
    .map((name, end) => numbers('valid_range')[end] ?? numbers(name)[0])
    .map((limit) => (limit === undefined || isRangeUnpacked ? limit : asStored(limit)))
  const slack = isRangeUnpacked ? Math.abs(scale) / 2 : 0

  const stored = variable.read(selection)
  const values = new Float64Array(stored.length).fill(Number.NaN)
  let invalid = 0
  for (let i = 0; i < values.length; i++) {
    const packed = stored[i] < 0 ? stored[i] + wrap : stored[i]
    if (!(Math.abs(packed) < LEAST_FLOAT_FILL) || missing.includes(packed)) continue
    const value = packed * scale + offset
    const judged = isRangeUnpacked ? value : packed
    if (judged < least - slack || judged > most + slack) invalid++
    else values[i] = value
  }
  return { values, invalid }
}

export const isTime = (variable: NetcdfVariable): boolean => epochIn(variable.text('units') ?? '') !== null

/** In UTC, and NaN where a time is missing. */
export function timesOf(time: NetcdfVariable): Float64Array {
  const calendar = time.text('calendar')?.toLowerCase() ?? 'standard'
  const epoch = epochIn(time.text('units') ?? '', calendar.startsWith('proleptic'))
  if (!epoch || !(epoch.isMonthly || /standard|gregorian|^utc$/.test(calendar)))
    throw new InputError(`Its time (${time.text('units')}, ${calendar} calendar) does not map onto real dates.`)
  const stamps = new StampReader()
  return unpack(time).values.map((count) => stamps.counted(epoch.timeOf(count) - epoch.offset))
}

export const isFlag = ({ name, text }: NetcdfVariable): boolean =>
  text('flag_meanings') !== undefined ||
  /(status|quality)_flag$/.test(text('standard_name') ?? '') ||
  /_(qc|quality_control|flags?)$/i.test(name)

/** The flags that go with a variable: those that it lists, and any that are named after it. */
export function flagsOf({ name, text }: NetcdfVariable, all: NetcdfVariable[]): NetcdfVariable[] {
  const listed = text('ancillary_variables')?.split(/[\s,]+/) ?? []
  const isNamedAfter = (flag: string): boolean =>
    flag.replace(/_(seadatanet_)?(qc|quality_control|flags?)$/i, '') === name
  return all.filter(
    (other) => other.name !== name && isFlag(other) && (listed.includes(other.name) || isNamedAfter(other.name)),
  )
}

/** Tells a bad flag from a good one. Null if the file does not say what its flags mean. */
export function badFlagTest({ name, text, numbers }: NetcdfVariable): ((flag: number) => boolean) | null {
  const meanings = text('flag_meanings')?.split(/[\s,]+/) ?? []
  const [values, masks] = [numbers('flag_values'), numbers('flag_masks')]
  if (meanings.length === 0 || Math.max(values.length, masks.length) !== meanings.length)
    return name.endsWith('_QC') ? (flag) => BAD_BY_DEFAULT.includes(flag) : null
  const bad = meanings.flatMap((meaning, i) => (DOUBTED.test(meaning.replaceAll('_', ' ')) ? i : []))
  if (masks.length === 0) return (flag) => bad.some((i) => flag === values[i])
  return (flag) => bad.some((i) => (values.length > 0 ? (flag & masks[i]) === values[i] : (flag & masks[i]) !== 0))
}
