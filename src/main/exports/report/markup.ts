import { escapeMarkup as escaped, toSvg } from '@shared/views/svg'
import { type Cell, cellText, isNumeric, type TableSpec } from '@shared/views/table'
import katex from 'katex'
import type { Block, Sheet } from './blocks'

/** A longer table may break between its rows, and repeats its header. */
const MOST_ROWS_KEPT_TOGETHER = 22
const MOST_COLUMNS_AT_FULL_SIZE = 7
const WARNED = '▲'

const isWarned = (cell: Cell): boolean =>
  !!cell && typeof cell === 'object' && 'figure' in cell && cell.figure.warnings.length > 0

function cellMarkup(tag: 'td' | 'th', cell: Cell, isNumber: boolean): string {
  const details = cell && typeof cell === 'object' ? cell : {}
  const text = cellText(cell)
  const classes = [
    isNumber && 'number',
    text.length <= 16 && tag === 'td' && 'short',
    'tone' in details && details.tone,
  ]
    .filter(Boolean)
    .join(' ')
  const shade =
    'shade' in details && Number(details.shade) > 0
      ? ` style="background:rgb(21 128 196/${(0.4 * Number(details.shade)).toFixed(2)})"`
      : ''
  const swatch =
    'colour' in details && details.colour
      ? `<span class="swatch" style="background:${escaped(String(details.colour))}"></span>`
      : ''
  const mark = isWarned(cell) ? `<span class="mark">${WARNED}</span>` : ''
  return `<${tag}${classes && ` class="${classes}"`}${shade}>${swatch}${mark}${escaped(text)}</${tag}>`
}

function gridMarkup({ headers, rows, note }: TableSpec, caption = ''): string {
  const isNumber = headers.map((_, column) => rows.some((row) => isNumeric(row[column] ?? null)))
  const line = (tag: 'td' | 'th', cells: Cell[]): string =>
    `<tr>${cells.map((cell, column) => cellMarkup(tag, cell, isNumber[column])).join('')}</tr>`
  const remarks = [note, rows.flat().some(isWarned) && `${WARNED} marks a figure that has a warning.`]
    .filter(Boolean)
    .join(' ')
  const classes = [
    rows.length <= MOST_ROWS_KEPT_TOGETHER && 'whole',
    headers.length > MOST_COLUMNS_AT_FULL_SIZE && 'dense',
  ].filter(Boolean)
  // The caption is a row of the header, so that a table that runs on is named on each page.
  const title = caption && `<tr><td class="caption" colspan="${headers.length}">${caption}</td></tr>`
  return `<div class="table ${classes.join(' ')}"><table><thead>${title}${line('th', headers)}</thead><tbody>${rows.map((row) => line('td', row)).join('')}</tbody></table>${remarks && `<p class="note">${escaped(remarks)}</p>`}</div>`
}

/** Set inline, so that a long formula breaks at its operators instead of running off the page. */
function mathMarkup(tex: string): string {
  const lines = tex.replace(/\\(begin|end)\{(aligned|gathered)\}|&/g, '').split('\\\\')
  return lines
    .map((line) => `\\displaystyle ${line.replace(/,\s*\\q?quad/g, '$&\\allowbreak ')}`)
    .map(
      (line) =>
        `<div class="math">${katex.renderToString(line, { throwOnError: false, strict: false, output: 'html' })}</div>`,
    )
    .join('')
}

function sheetMarkup({ title, formula, source, workings, table }: Sheet, number: number): string {
  const worked = workings.map(
    ({ name, tex }) =>
      `<div class="working"><p class="note">${escaped(name.replace(/: utilisation$/, '') || 'With the values')}:</p><div>${mathMarkup(tex)}</div></div>`,
  )
  return `<article class="sheet"><div class="method"><h4>Sheet ${number}. ${escaped(title)}</h4><p class="note">${escaped(source.replace(/\.?$/, '.'))}</p>${mathMarkup(formula)}</div>${worked.join('')}${gridMarkup(table)}</article>`
}

/** Sets blocks as HTML, numbering tables, figures and sheets as they come. */
export class Typesetter {
  private tables = 0
  private figures = 0
  private sheets = 0

  markup(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return `<h3>${escaped(block.text)}</h3>`
      case 'paragraph':
      case 'lead':
      case 'note':
        return `<p class="${block.kind}">${escaped(block.text)}</p>`
      case 'list':
      case 'warnings':
        return `<ul class="${block.kind}">${block.items.map((item) => `<li>${escaped(item)}</li>`).join('')}</ul>`
      case 'table':
        return gridMarkup(block.table, `<b>Table ${++this.tables}.</b> ${escaped(block.table.title)}`)
      case 'sheet':
        return sheetMarkup(block.sheet, ++this.sheets)
      case 'pictures': {
        const figures = block.drawings.map(
          (drawing) =>
            `<figure>${toSvg(drawing, { hasCaption: true })}<figcaption><b>Figure ${++this.figures}.</b> ${escaped(drawing.title)}${block.note ? `. <span class="muted">${escaped(block.note)}</span>` : ''}</figcaption></figure>`,
        )
        return `<div class="pictures">${figures.join('')}</div>`
      }
    }
  }
}
