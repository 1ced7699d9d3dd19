// Dates written as one run of digits that does not start with a full year, and so pass for other kinds of time.
import type { DateOrder } from '@shared/importing'
import type { Heading } from '../table/heading'
import { columnOf, type Sample } from '../table/sample'
import type { DateSource } from './source'
import { StampReader } from './stamps'

/** More different counts than a month has days are never all dates by chance. */
const PAST_CHANCE = 31

const LAYOUTS: { digits: number; groups: RegExp; spelt: string; orders: DateOrder[] }[] = [
  { digits: 6, groups: /^(\d\d)(\d\d)(\d\d)$/, spelt: '$1.$2.$3', orders: ['ymd', 'dmy', 'mdy'] },
  { digits: 8, groups: /^(\d\d)(\d\d)(\d{4})$/, spelt: '$1.$2.$3', orders: ['dmy', 'mdy'] },
  { digits: 8, groups: /^(\d\d)(\d\d)(\d\d)(\d\d)$/, spelt: '$1.$2.$3 $4:00', orders: ['ymd'] },
  { digits: 10, groups: /^(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, spelt: '$1.$2.$3 $4:$5', orders: ['ymd'] },
]

/** Reads such a column, unless its `usual` reading (as 19470101, or as a count) does as well. */
export function inDigitRun(
  { column, label, words }: Heading,
  sample: Sample,
  usual: DateSource | null,
): DateSource | null {
  const cells = columnOf(sample, column)
  if (!cells.every((cell) => /^\d{5,10}$/.test(cell))) return null
  const unread = usual ? sample.filter((row) => Number.isNaN(usual.read(row, new StampReader()))).length : Infinity
  const isUsualOut = unread > 0 || /(^| )(yymmdd|ddmmyy|mmddyy)/.test(words)
  const isUnlikeACount = cells.some((cell) => cell[0] === '0') || new Set(cells).size > PAST_CHANCE
  if (!isUsualOut && !(usual?.isCount && isUnlikeACount)) return null

  for (const { digits, groups, spelt, orders } of LAYOUTS) {
    // A spreadsheet drops the leading zero.
    const spell = (cell = ''): string =>
      (cell.length === digits - 1 ? `0${cell}` : cell.length === digits ? cell : '').replace(groups, spelt)
    const readsAll = (order: DateOrder): boolean =>
      (isUsualOut || order === 'ymd') && cells.every((cell) => !Number.isNaN(new StampReader(order).read(spell(cell))))
    if (!orders.some(readsAll)) continue
    return {
      columns: [column],
      note: `In "${label}", ${cells[0]} is read as the date ${spell(cells[0])}.`,
      read: (row, stamps) => stamps.read(spell(row[column])),
    }
  }
  return null
}
