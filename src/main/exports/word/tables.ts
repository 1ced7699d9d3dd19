import { COLOURS } from '@shared/views/palette'
import { type Cell, cellText, type TableSpec } from '@shared/views/table'
import { Paragraph, Table, TableCell, TableRow, TextRun } from 'docx'
import { hexOf } from '../office/colours'
import { columnShares } from '../office/columns'
import { isDense, isKeptTogether, lookOf, numberColumns, remarksOn, WARNED } from '../report/grid'
import { TABLE_POINTS, TEXT_WIDTH } from './styles'
import { runsOf, styled } from './text'

const TWIPS_PER_POINT = 20

/** With no borders of its own, a table takes those of its style. */
function tableOf(style: string, shares: number[], rows: TableRow[]): Table {
  return new Table({
    style,
    rows,
    layout: 'fixed',
    width: { size: 100, type: 'pct' },
    columnWidths: shares.map((share) => Math.floor(share * TEXT_WIDTH)),
    tableLook: { firstRow: true, noHBand: true, noVBand: true },
  })
}

/** Word joins two tables that have no paragraph between them. */
const after = (): Paragraph => new Paragraph({ style: 'AfterTable' })

export function wordTable(spec: TableSpec): (Table | Paragraph)[] {
  const [isNumber, isSmall, remarks] = [numberColumns(spec), isDense(spec), remarksOn(spec)]
  const isWhole = isKeptTogether(spec)
  const rowOf = (cells: Cell[], index: number): TableRow =>
    new TableRow({
      cantSplit: true,
      tableHeader: index === 0 || undefined,
      children: spec.headers.map((_, column) => {
        const cell = cells[column] ?? null
        const { tone, colour, shade, isWarned } = lookOf(cell)
        const isFollowed = index < spec.rows.length || remarks !== ''
        const paragraph = new Paragraph({
          style: (index === 0 ? 'TableHeading' : 'TableText') + (isSmall ? 'Small' : ''),
          alignment: isNumber[column] ? 'right' : undefined,
          keepNext: (isFollowed && (index < 2 || isWhole)) || undefined,
          children: [
            ...(colour ? [new TextRun({ text: '■\u00a0', color: hexOf(colour) })] : []),
            ...(isWarned ? runsOf(WARNED, { style: 'mark' }) : []),
            ...runsOf(cellText(cell), { style: tone === 'strong' ? 'strong-text' : tone }),
          ],
        })
        return new TableCell({
          children: [paragraph],
          verticalAlign: index === 0 ? 'bottom' : undefined,
          shading: shade > 0 ? { fill: hexOf(COLOURS.blue, shade) } : undefined,
        })
      }),
    })
  const shares = columnShares(spec, TEXT_WIDTH / TWIPS_PER_POINT / TABLE_POINTS[isSmall ? 'dense' : 'full'])
  return [
    tableOf('ReportTable', shares, [spec.headers, ...spec.rows].map(rowOf)),
    remarks ? styled('Note', remarks) : after(),
  ]
}

export function sideBySide(columns: Paragraph[][], widths = columns.map(() => 1)): (Table | Paragraph)[] {
  const row = new TableRow({ cantSplit: true, children: columns.map((children) => new TableCell({ children })) })
  const total = widths.reduce((sum, width) => sum + width, 0)
  return [
    tableOf(
      'SideBySide',
      widths.map((width) => width / total),
      [row],
    ),
    after(),
  ]
}
