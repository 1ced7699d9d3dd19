import { cellText, type TableSpec } from '@shared/views/table'
import { sum } from '../../models/statistics/descriptive'

/** In ems of Arial, and on the wide side: text that is wider than thought wraps where it should not. */
export function emsOf(text: string): number {
  let ems = 0
  for (const sign of text)
    ems += /[ \u00a0.,:;!'’|iljtfr()/-]/.test(sign)
      ? 0.31
      : /[\u2e80-\u{10ffff}mwMW%]/u.test(sign)
        ? 0.95
        : /\p{Lu}/u.test(sign)
          ? 0.72
          : 0.57
  return ems
}

/** How many lines some text takes in a width of that many ems. */
export function linesOf(text: string, ems: number): number {
  let lines = 0
  for (const paragraph of text.split('\n')) {
    let used = 0
    lines++
    for (const word of paragraph.split(' ').map(emsOf)) {
      if (used > 0 && used + word > ems) [lines, used] = [lines + 1, 0]
      lines += Math.max(0, Math.ceil(word / ems) - 1)
      used += (word % ems) + emsOf(' ')
    }
  }
  return lines
}

export const CELL_PADDING_EMS = 1.1
const LONGEST_WORD_EMS = 14

/** Each column's share of a table that is that many ems wide. No word is broken while there is room for all. */
export function columnShares({ headers, rows }: TableSpec, ems: number): number[] {
  const columns = headers.map((header, column) => {
    const cells = rows.map((row) => row[column] ?? null)
    // Room for a swatch or the mark of a warning.
    const extra = [header, ...cells].some(
      (cell) => typeof cell === 'object' && cell && ('colour' in cell || 'figure' in cell),
    )
    const texts = cells.map(cellText)
    const words = [cellText(header), ...texts].flatMap((text) =>
      text.length <= 16 && text !== cellText(header) ? text : text.split(' '),
    )
    const padding = CELL_PADDING_EMS + (extra ? 1 : 0)
    const least = Math.min(LONGEST_WORD_EMS, 1.06 * Math.max(...words.map(emsOf))) + padding
    const whole = Math.max(0.55 * emsOf(cellText(header)), ...texts.map(emsOf)) + padding
    return { least, wanted: Math.max(least, Math.min(whole, 0.7 * ems)) }
  })
  const [least, wanted] = [sum(columns.map((each) => each.least)), sum(columns.map((each) => each.wanted))]
  const eased = wanted > least ? Math.min(1, Math.max(0, (ems - least) / (wanted - least))) : 0
  const widths = columns.map((each) => each.least + eased * (each.wanted - each.least))
  return widths.map((width) => width / sum(widths))
}
