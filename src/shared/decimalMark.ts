import { InputError } from './errors'

export const DECIMAL_MARKS = ['.', ','] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

export const MARK_NAMES: Record<DecimalMark, string> = { '.': 'point', ',': 'comma' }

/** Takes nb-NO, POSIX's nb_NO.UTF-8, and macOS's en_NO or en_US@rg=nozzzz. Null for a name that is no locale. */
export function decimalMarkOf(locale: string): DecimalMark | null {
  if (/^(C|POSIX)\b/.test(locale)) return '.'
  const [, language, own] = /^([a-z]{2,3})(?:[-_][A-Z][a-z]{3})?(?:[-_]([A-Z]{2}))?\b/.exec(locale) ?? []
  if (!language) return null
  const region = /\brg[=-]([a-z]{2})/.exec(locale)?.[1].toUpperCase() ?? own
  let format = new Intl.NumberFormat(region ? `${language}-${region}` : language)
  // English has no format of its own for most regions, and systems then use that of the region's main language.
  if (region && !format.resolvedOptions().locale.endsWith(region))
    format = new Intl.NumberFormat(new Intl.Locale(`und-${region}`).maximize())
  return format.format(1.5).includes(',') ? ',' : '.'
}

/** "1,205" and "1.205": either a thousand and more, or one and a bit. */
const AMBIGUOUS = /^\s*[+\-−–]?\s*[1-9]\d{0,2}([.,])\d{3}\s*%?\s*$/
const GROUPED = /^\s*[+\-−–]?\s*[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+\s*%?\s*$/
const WITH_FRACTION = /^\s*[+\-−–]?[\d\s'’.,]*?([.,])\d+(e[+-]?\d+)?\s*%?\s*$/i

const otherThan = (mark: string): DecimalMark => (mark === '.' ? ',' : '.')

/** The decimal mark that a cell can only have been written with. */
function markShownBy(cell: string): string | undefined {
  const groupedBy = GROUPED.exec(cell)?.[1]
  if (groupedBy) return otherThan(groupedBy)
  const mark = AMBIGUOUS.test(cell) ? undefined : WITH_FRACTION.exec(cell)?.[1]
  // A date such as 5.7.2024 has it twice.
  return mark && cell.indexOf(mark) === cell.lastIndexOf(mark) ? mark : undefined
}

/**
 * Gives a function that rewrites a pasted cell which could be read in two ways, so that it can be read in only one.
 * The user's mark decides, unless other cells of the same paste were plainly written with the other.
 */
export function settlingMarks(cells: string[], mark: DecimalMark): (cell: string) => string {
  const foreign = cells.find((cell) => markShownBy(cell) === otherThan(mark))
  return (cell) => {
    const groupedBy = GROUPED.exec(cell)?.[1]
    if (groupedBy) return cell.replaceAll(groupedBy, '')
    const separator = AMBIGUOUS.exec(cell)?.[1]
    if (!separator) return cell
    const [asFraction, asThousands] = [cell.replace(separator, '.'), cell.replace(separator, '')]
    if (!foreign) return separator === mark ? asFraction : asThousands
    if (separator !== mark) return asFraction
    throw new InputError(
      `${cell.trim()} could be ${asFraction.trim()} or ${asThousands.trim()}: your decimal mark is the ${MARK_NAMES[mark]}, but “${foreign.trim()}” is not written so. Choose the mark under a table’s copy button.`,
    )
  }
}
