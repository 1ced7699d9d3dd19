import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { convert } from './libreOffice'

export { hasLibreOffice } from './libreOffice'

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const decoded = (xml) =>
  xml
    .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${name.slice(1)}`)))
    .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
const textOf = (xml) => [...xml.matchAll(/<t(?: [^>]*)?>([^<]*)</g)].map(([, words]) => decoded(words)).join('')

/** Sheets by name, each a map from address to `{ value, formula, isError }`. It shares no code with the product. */
export function readWorkbook(bytes) {
  const files = unzipSync(bytes)
  const part = (path) => strFromU8(files[`xl/${path}.xml`])
  const strings = part('sharedStrings').split('<si>').slice(1).map(textOf)
  const cellsOf = (xml) =>
    [...xml.matchAll(/<c r="(\w+)"([^>/]*)>(.*?)<\/c>/gs)].map(([, address, attributes, inner]) => {
      const type = / t="(\w+)"/.exec(attributes)?.[1] ?? 'n'
      const raw = /<v>([^<]*)</.exec(inner)?.[1]
      const value = raw === undefined ? raw : type === 's' ? strings[raw] : type === 'n' ? Number(raw) : decoded(raw)
      return [address, { value, formula: /<f[^>]*>([^<]*)/.exec(inner)?.[1], isError: type === 'e' }]
    })
  return new Map(
    [...part('workbook').matchAll(/<sheet [^>]*?name="([^"]*)"/g)].map(([, name], i) => [
      decoded(name),
      new Map(cellsOf(part(`worksheets/sheet${i + 1}`))),
    ]),
  )
}

/** The number of the first row that has this label in column A. */
export function rowOf(sheet, label) {
  const found = [...sheet].find(([address, { value }]) => /^A\d/.test(address) && value === label)
  if (!found) throw new Error(`No row "${label}"`)
  return Number(found[0].slice(1))
}

export const valueIn = (sheet, label, column, below = 0) => sheet.get(column + (rowOf(sheet, label) + below))?.value

/** Types into cells, given as `[sheet, row label, column, value]`, and removes every formula's cached value. */
export function edited(bytes, edits) {
  const [files, book] = [unzipSync(bytes), readWorkbook(bytes)]
  for (const [i, [name, sheet]] of [...book].entries()) {
    const path = `xl/worksheets/sheet${i + 1}.xml`
    let xml = strFromU8(files[path]).replace(/(?: t="str")?>(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, '>$1')
    if (xml.includes('</f><v>')) throw new Error('A cached value is left')
    for (const [, label, column, value] of edits.filter(([target]) => target === name)) {
      const address = column + rowOf(sheet, label)
      const content = typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`
      xml = xml.replace(new RegExp(`<c r="${address}"[^>]*?(?:/>|>.*?</c>)`), `<c r="${address}"${content}</c>`)
    }
    files[path] = strToU8(xml)
  }
  return zipSync(files, { level: 1 })
}

export function recalculated(workbooks, folder) {
  mkdirSync(folder, { recursive: true })
  const paths = workbooks.map((bytes, i) => {
    writeFileSync(join(folder, `${i}.xlsx`), bytes)
    return join(folder, `${i}.xlsx`)
  })
  const out = convert(paths, 'xlsx', folder)
  return workbooks.map((_, i) => readWorkbook(readFileSync(join(out, `${i}.xlsx`))))
}
