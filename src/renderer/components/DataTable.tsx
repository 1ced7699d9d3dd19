import { ActionIcon, Menu } from '@mantine/core'
import { unitLabelOf } from '@shared/units/labels'
import { withEvenColumns, withFewDigits } from '@shared/views/evenColumns'
import { tableIn } from '@shared/views/restatedTable'
import { type Cell, cellText, isNumeric, type TableSpec, tableValues } from '@shared/views/table'
import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import { DecimalMarkItems } from './decimalMark'
import { useDisplay } from './display'
import { Panel, Scroll, Swatch } from './Panel'
import { copyValues, downloadCsv } from './sharing'
import { Value } from './Value'

export function CopyMenu({
  title,
  values,
  children,
}: {
  title: string
  values?(): (number | string)[][]
  /** A chart's ways to be saved as a picture. */
  children?: ReactNode
}): ReactNode {
  // A chart's numbers do not say what they are of, so its title goes with them.
  const rows = (): (number | string)[][] => [...(children ? [[title]] : []), ...(values?.() ?? [])]
  return (
    <Menu>
      <Menu.Target>
        <ActionIcon size={24} aria-label={`Copy or save: ${title}`} title="Copy or save">
          <Copy size={14} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {children}
        {values && <Menu.Item onClick={() => copyValues(rows())}>Copy the numbers for Excel</Menu.Item>}
        {values && <Menu.Item onClick={() => downloadCsv(title, rows())}>Save as CSV</Menu.Item>}
        {values && <DecimalMarkItems />}
      </Menu.Dropdown>
    </Menu>
  )
}

export function contentOf(cell: Cell): ReactNode {
  if (cell === null || typeof cell === 'string' || 'number' in cell) return cellText(withFewDigits(cell))
  if ('figure' in cell) return <Value figure={cell.figure} shown={cellText(withFewDigits(cell))} />
  return (
    <span className={cell.tone} title={cell.hint}>
      {cell.colour && <Swatch colour={cell.colour} />}
      {cell.text}
    </span>
  )
}

function shadeOf(cell: Cell): string | undefined {
  const shade = cell && typeof cell === 'object' && 'number' in cell ? cell.shade : undefined
  return shade ? `color-mix(in srgb, var(--accent) ${Math.round(4 + 36 * shade)}%, transparent)` : undefined
}

interface GridProps {
  table: TableSpec
  maxHeight?: number
}

/** Shows no title, so a table whose title names its unit is restated by whoever shows that. */
export function Grid({ table, maxHeight }: GridProps): ReactNode {
  const display = useDisplay()
  const shown = unitLabelOf(table.title, display) ? table : tableIn(table, display)
  return <Cells table={withEvenColumns(shown)} maxHeight={maxHeight} />
}

function Cells({ table, maxHeight }: GridProps): ReactNode {
  const alignment = table.headers.map((_, column) =>
    table.rows.some((row) => isNumeric(row[column] ?? null)) ? 'number' : undefined,
  )
  return (
    <>
      <Scroll label={table.title} maxHeight={maxHeight}>
        <table className="table">
          <thead>
            <tr>
              {table.headers.map((header, column) =>
                header === '' ? (
                  <td key={column} />
                ) : (
                  <th key={column} className={alignment[column]}>
                    {contentOf(header)}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={alignment[column]} style={{ background: shadeOf(cell) }}>
                    {contentOf(cell)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {table.note && <p className="note">{table.note}</p>}
    </>
  )
}

export function DataTable({
  table,
  maxHeight,
  actions,
}: {
  table: TableSpec
  maxHeight?: number
  actions?: ReactNode
}): ReactNode {
  const shown = tableIn(table, useDisplay())
  return (
    <Panel
      title={shown.title}
      actions={
        <>
          {actions}
          <CopyMenu title={shown.title} values={() => tableValues(shown)} />
        </>
      }
    >
      <Cells table={withEvenColumns(shown)} maxHeight={maxHeight} />
    </Panel>
  )
}
