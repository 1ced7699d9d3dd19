import { escapeMarkup as escaped, toSvg } from '@shared/views/svg'
import { type Cell, cellText, type TableSpec } from '@shared/views/table'
import katex from 'katex'
import type { Block, Sheet } from './blocks'
import { isDense, isKeptTogether, lookOf, numberColumns, remarksOn, WARNED } from './grid'
import { formulaLines, workingName } from './symbols'

function cellMarkup(tag: 'td' | 'th', cell: Cell, isNumber: boolean): string {
  const { tone, colour, shade, isWarned } = lookOf(cell)
  const text = cellText(cell)
  const classes = [isNumber && 'number', text.length <= 16 && tag === 'td' && 'short', tone].filter(Boolean).join(' ')
  const background = shade > 0 ? ` style="background:rgb(21 128 196/${shade.toFixed(2)})"` : ''
  const swatch = colour ? `<span class="swatch" style="background:${escaped(colour)}"></span>` : ''
  const mark = isWarned ? `<span class="mark">${WARNED}</span>` : ''
  return `<${tag}${classes && ` class="${classes}"`}${background}>${swatch}${mark}${escaped(text)}</${tag}>`
}

function gridMarkup(table: TableSpec, caption = ''): string {
  const { headers, rows } = table
  const [isNumber, remarks] = [numberColumns(table), remarksOn(table)]
  const line = (tag: 'td' | 'th', cells: Cell[]): string =>
    `<tr>${cells.map((cell, column) => cellMarkup(tag, cell, isNumber[column])).join('')}</tr>`
  const classes = [isKeptTogether(table) && 'whole', isDense(table) && 'dense'].filter(Boolean)
  // The caption is a row of the header, so that a table that runs on is named on each page.
  const title = caption && `<tr><td class="caption" colspan="${headers.length}">${caption}</td></tr>`
  return `<div class="table ${classes.join(' ')}"><table><thead>${title}${line('th', headers)}</thead><tbody>${rows.map((row) => line('td', row)).join('')}</tbody></table>${remarks && `<p class="note">${escaped(remarks)}</p>`}</div>`
}

/** Set inline, so that a long formula breaks at its operators instead of running off the page. */
function mathMarkup(tex: string): string {
  return formulaLines(tex)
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
      `<div class="working"><p class="note">${escaped(workingName(name))}</p><div>${mathMarkup(tex)}</div></div>`,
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
        return `<h3${block.startsPage ? ' class="new-page"' : ''}>${escaped(block.text)}</h3>`
      case 'paragraph':
      case 'lead':
      case 'note':
        return `<p class="${block.kind}">${escaped(block.text)}</p>`
      case 'list':
      case 'warnings':
        return `<ul class="${block.kind}">${block.items.map((item) => `<li>${escaped(item)}</li>`).join('')}</ul>`
      case 'facts': {
        const facts = block.facts.map(
          ({ label, value, remark }) =>
            `<div><dt>${escaped(label)}</dt><dd class="strong">${escaped(value)}</dd><dd>${escaped(remark)}</dd></div>`,
        )
        return `<dl class="facts">${facts.join('')}</dl>`
      }
      case 'table':
        return gridMarkup(block.table, `<b>Table ${++this.tables}.</b> ${escaped(block.table.title)}`)
      case 'sheet':
        return sheetMarkup(block.sheet, ++this.sheets)
      case 'pictures': {
        const figures = block.drawings.map(
          (drawing) =>
            `<figure>${toSvg(drawing, { hasCaption: true })}<figcaption><b>Figure ${++this.figures}.</b> ${escaped(drawing.title)}</figcaption></figure>`,
        )
        const remark = block.note ? `<p class="note">${escaped(block.note)}</p>` : ''
        return `<div class="pictures"><div>${figures.join('')}</div>${remark}</div>`
      }
    }
  }
}
