import { sanitizeAttributeValue, sanitizeTextContent } from 'write-excel-file/utility'
import type { Entry } from './functions'
import { type Accepts, at, type Book, columnName, onSheet, type Sheet } from './sheet'

/** XML cannot hold control characters, so XLSX spells them _x0007_, and must then guard text that looks like that. */
export const spelled = (text: string): string =>
  text
    .toWellFormed()
    .replace(
      /_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )

function withResults(xml: string, results: Map<string, Entry>): string {
  return xml.replace(/<c r="(\w+)"([^>]*)>(<f>[^<]*<\/f>)/g, (_, address: string, rest: string, formula: string) => {
    const result = results.get(address)
    return typeof result === 'string'
      ? `<c r="${address}"${rest} t="str">${formula}<v>${sanitizeTextContent(spelled(result))}</v>`
      : `<c r="${address}"${rest}>${formula}<v>${Number(result)}</v>`
  })
}

function validation(address: string, accepts: Accepts): string {
  const [type, limits, message] =
    'options' in accepts
      ? ['list', [`"${accepts.options.join(',')}"`], `Choose ${accepts.options.join(' or ')}.`]
      : [
          accepts.whole ? 'whole' : 'decimal',
          [accepts.min, accepts.max],
          `Type a ${accepts.whole ? 'whole ' : ''}number ${accepts.max < 1e7 ? `from ${accepts.min} to ${accepts.max}` : accepts.min > 0 ? 'above 0' : 'of 0 or more'}.`,
        ]
  const formulas = limits.map((limit, i) => `<formula${i + 1}>${sanitizeTextContent(String(limit))}</formula${i + 1}>`)
  return `<dataValidation type="${type}" showErrorMessage="1" error="${sanitizeAttributeValue(message)}" sqref="${address}">${formulas.join('')}</dataValidation>`
}

/** Adds what the library does not write: the formulas' results, limits on inputs, the tab's colour and page fitting. */
export function finishSheet(xml: string, sheet: Sheet, results: Map<string, Entry>): string {
  const validations = sheet.rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell?.accepts ? validation(at(column, row + 1), cell.accepts) : [])),
  )
  const checks = validations.length > 0 ? `<dataValidations>${validations.join('')}</dataValidations>` : ''
  const tab = sheet.tabColour ? `<tabColor rgb="FF${sheet.tabColour.slice(1).toUpperCase()}"/>` : ''
  const { across = 1, down = 0 } = sheet.pages ?? {}
  return withResults(xml, results)
    .replace(/<worksheet[^>]*>/, (start) => `${start}<sheetPr>${tab}<pageSetUpPr fitToPage="1"/></sheetPr>`)
    .replace(/(xSplit="0"[^>]*activePane=")bottomRight/, '$1bottomLeft')
    .replace('<pageMargins', (margins) => checks + margins)
    .replace(
      /<pageSetup([^>]*)\/>/,
      (_, rest: string) =>
        `<pageSetup${rest} fitToWidth="${across}" fitToHeight="${down}"/><headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>`,
    )
}

/** Adds the defined names, repeats frozen headers on each printed page, and has Excel recalculate on opening. */
export function finishBook(xml: string, { sheets, names }: Book): string {
  const defined = (attributes: string, target: string): string =>
    `<definedName ${attributes}>${sanitizeTextContent(target)}</definedName>`
  const titles = sheets.flatMap(({ name, frozen }, index) => {
    if (!frozen) return []
    const parts = [
      ...(frozen.columns > 0 ? [`$A:$${columnName(frozen.columns - 1)}`] : []),
      ...(frozen.rows > 0 ? [`$1:$${frozen.rows}`] : []),
    ]
    const target = parts.map((part) => onSheet(name, part)).join(',')
    return defined(`name="_xlnm.Print_Titles" localSheetId="${index}"`, target)
  })
  const all = [...[...names].map(([name, target]) => defined(`name="${name}"`, target)), ...titles]
  return xml
    .replace('<definedNames/>', () => `<definedNames>${all.join('')}</definedNames>`)
    .replace('<calcPr/>', '<calcPr fullCalcOnLoad="1"/>')
}
