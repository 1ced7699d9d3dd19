export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, i) => 10 ** i)
const MISSING_WORD = /^([-–—−.*/?x]+|n\/?[ad]|nan|null|none|mm?|missing|#[\w/!?]+|k\.?a\.?|н\/д|нет( данных)?)$/i

export const isMissingWord = (cell: string): boolean => cell === '' || MISSING_WORD.test(cell)

/** What the marks in a column's numbers show of its decimal mark. */
export interface MarkTally {
  /** Marks that can only be decimal. */
  points: number
  commas: number
  /** Marks that could also part thousands, as in 1,234. */
  doubtfulPoints: number
  doubtfulCommas: number
  /** Whole numbers just short of a thousand, beside which 1.020 is hardly a little over one. */
  hundreds: number
}

export const newTally = (): MarkTally => ({ points: 0, commas: 0, doubtfulPoints: 0, doubtfulCommas: 0, hundreds: 0 })

function parseUnusual(cell: string, decimal?: 'point' | 'comma'): number {
  if (!/[\d０-９]/.test(cell) || cell.length > 40) return Number.NaN
  let plain = cell
    .replace(/[０-９．－]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'|^="|"$/g, '')
    .replace(/[−–—]/g, '-')
    .replace(/^([+-])\s+/, '$1')
    .replace(/^\((.+)\)$|^(\d.*)-$/, '-$1$2')
    .replace(/(?<=^[+-]?\d{1,3}|[\s'’]\d{3})[\s'’](?=\d{3}(\D|$))/g, '')
  const hasBoth = plain.includes('.') && plain.includes(',')
  const mark = hasBoth ? (plain.lastIndexOf(',') > plain.lastIndexOf('.') ? 'comma' : 'point') : decimal
  if (mark === 'point' && /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.|$)/.test(plain)) plain = plain.replaceAll(',', '')
  if (mark === 'comma' && /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,|$)/.test(plain)) plain = plain.replaceAll('.', '')
  plain = plain.replace(',', '.')
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(plain) ? Number(plain) : Number.NaN
}

/** NaN unless the whole cell is a number. Either mark is taken as decimal, unless `decimal` says which is. */
export function parseNumber(cell: string, tally?: MarkTally, decimal?: 'point' | 'comma'): number {
  const sign = cell.charCodeAt(0)
  const first = sign === 45 || sign === 43 ? 1 : 0
  let digits = 0
  let markAt = -1
  for (let i = first; i < cell.length; i++) {
    const code = cell.charCodeAt(i)
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48)
    else if (markAt < 0 && (code === 46 || code === 44)) markAt = i
    else return parseUnusual(cell, decimal)
  }
  const digitCount = cell.length - first - (markAt < 0 ? 0 : 1)
  if (digitCount <= 0) return Number.NaN
  if (digitCount > 15) return parseUnusual(cell, decimal)
  if (markAt >= 0) {
    const decimals = cell.length - markAt - 1
    const isComma = cell.charCodeAt(markAt) === 44
    const isDoubtful = decimals === 3 && markAt > first && markAt - first <= 3 && cell.charCodeAt(first) !== 48
    if (tally && isDoubtful) tally[isComma ? 'doubtfulCommas' : 'doubtfulPoints']++
    else if (tally && isComma) tally.commas++
    else if (tally) tally.points++
    // Both are exact, so the quotient is the nearest double, as Number() would give.
    if (!(isDoubtful && decimal === (isComma ? 'point' : 'comma'))) digits /= POWERS_OF_TEN[decimals]
  } else if (tally && digits >= 100 && digits < 999) tally.hundreds++
  return sign === 45 ? -digits : digits
}

export const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell))

/** Where a column's marks could as well part thousands, the likelier decimal mark. The whole table is evidence. */
export function doubtedMark(own: MarkTally, all: MarkTally[], commasAreDecimal: boolean): 'point' | 'comma' | null {
  const usesPoints = all.some(({ points }) => points > 0)
  const usesCommas = all.some(({ commas }) => commas > 0)
  if (own.doubtfulPoints > 0 && own.points === 0) {
    if (usesCommas || own.doubtfulCommas > 0 || (own.hundreds > 0 && !usesPoints)) return 'comma'
  }
  if (own.doubtfulCommas > 0 && own.commas === 0) {
    if (usesPoints || (own.hundreds > 0 && !usesCommas)) return 'point'
    if (!usesCommas && !commasAreDecimal) return 'comma'
  }
  return null
}
