import { type Entry, FormulaError, FUNCTIONS, operate, type Value } from './functions'
import { type Expression, parseFormula } from './parse'
import type { Book, Cell, Sheet } from './sheet'

/**
 * Gives what each cell shows. Previewers and Excel's protected view calculate nothing, so the file must hold the
 * results, and taking them from the formulas themselves means that the two cannot drift apart.
 */
export function calculatorOf({ sheets, names }: Book): (sheet: Sheet, cell: Cell | null | undefined) => Entry {
  const known = new Map<Cell, Entry>()
  const sheetsByName = new Map(sheets.map((sheet) => [sheet.name, sheet]))
  const named = new Map([...names].map(([name, target]) => [name, parseFormula(target)]))
  const missing = (what: string): never => {
    throw new Error(`A formula of the workbook refers to ${what}, which it does not have.`)
  }

  function shownIn(sheet: Sheet, cell: Cell | null | undefined): Entry {
    if (!cell?.formula) return cell?.value ?? null
    const value = known.get(cell) ?? evaluate(parseFormula(cell.formula), sheet) ?? 0
    if (Array.isArray(value) || (typeof value === 'number' && !Number.isFinite(value)))
      throw new FormulaError(`On the sheet "${sheet.name}", ${cell.formula} gives no finite number.`)
    known.set(cell, value)
    return value
  }

  function call(name: string, operands: Expression[], sheet: Sheet): Value {
    if (name === 'IF') return evaluate(operands[evaluate(operands[0], sheet) ? 1 : 2], sheet)
    if (name !== 'IFERROR') return (FUNCTIONS[name] ?? missing(name))(...operands.map((each) => evaluate(each, sheet)))
    try {
      return evaluate(operands[0], sheet)
    } catch (error) {
      if (error instanceof FormulaError) return evaluate(operands[1], sheet)
      throw error
    }
  }

  function evaluate(expression: Expression, sheet: Sheet): Value {
    switch (expression.kind) {
      case 'literal':
        return expression.value
      case 'name':
        return evaluate(named.get(expression.name) ?? missing(expression.name), sheet)
      case 'operation':
        return operate(expression.operator, evaluate(expression.left, sheet), evaluate(expression.right, sheet))
      case 'call':
        return call(expression.name, expression.operands, sheet)
      case 'cells': {
        const { from, to, sheet: name } = expression
        const home = name === null ? sheet : (sheetsByName.get(name) ?? missing(name))
        const entries: Entry[] = []
        for (let row = from[1]; row <= to[1]; row++)
          for (let column = from[0]; column <= to[0]; column++) entries.push(shownIn(home, home.rows[row]?.[column]))
        return entries.length === 1 ? entries[0] : entries
      }
    }
  }

  return shownIn
}
