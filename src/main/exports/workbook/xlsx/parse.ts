import type { Scalar } from './sheet'

export type Expression =
  | { kind: 'literal'; value: Scalar }
  | { kind: 'name'; name: string }
  /** Corners are a column and a row, both from 0. */
  | { kind: 'cells'; sheet: string | null; from: [number, number]; to: [number, number] }
  | { kind: 'operation'; operator: string; left: Expression; right: Expression }
  | { kind: 'call'; name: string; operands: Expression[] }

const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'!|\d+(?:\.\d+)?(?:e[+-]?\d+)?|[\w$]+(?::[\w$]+)?|<[>=]|>=|\S/gi
const ADDRESS = /^\$?([A-Z]{1,3})\$?(\d+)$/
/** From the loosest binding to the tightest. */
const LEVELS = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']]

function cellsOf(sheet: string | null, token: string): Expression | null {
  const corners = token.split(':').map((address): [number, number] | null => {
    const [, letters, row] = ADDRESS.exec(address) ?? []
    if (!letters) return null
    return [[...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(row) - 1]
  })
  return corners[0] && { kind: 'cells', sheet, from: corners[0], to: corners[1] ?? corners[0] }
}

/** Reads the part of Excel's formula language that the workbook is written in. */
export function parseFormula(formula: string): Expression {
  const tokens = formula.match(TOKEN) ?? []
  let next = 0
  const refuse = (): never => {
    throw new Error(`Cannot read the formula ${formula}`)
  }
  const skips = (token: string): boolean => tokens[next] === token && ++next > 0

  function operand(): Expression {
    const token = tokens[next++] ?? refuse()
    if (token === '-')
      return { kind: 'operation', operator: '-', left: { kind: 'literal', value: 0 }, right: operand() }
    if (token === '(') {
      const inner = expression()
      return skips(')') ? inner : refuse()
    }
    if (token[0] === '"') return { kind: 'literal', value: token.slice(1, -1).replaceAll('""', '"') }
    if (token[0] === "'") return cellsOf(token.slice(1, -2).replaceAll("''", "'"), tokens[next++]) ?? refuse()
    if (/^\d/.test(token)) return { kind: 'literal', value: Number(token) }
    if (!skips('(')) return cellsOf(null, token) ?? { kind: 'name', name: token }
    const operands = [expression()]
    while (skips(',')) operands.push(expression())
    return skips(')') ? { kind: 'call', name: token, operands } : refuse()
  }

  function expression(level = 0): Expression {
    if (level === LEVELS.length) return operand()
    let left = expression(level + 1)
    while (LEVELS[level].includes(tokens[next]))
      left = { kind: 'operation', operator: tokens[next++], left, right: expression(level + 1) }
    return left
  }

  const whole = expression()
  return next === tokens.length ? whole : refuse()
}
