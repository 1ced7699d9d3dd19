import { Button } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { labelWithUnit } from '@shared/format'
import { type Change, valueAt } from '@shared/study/paths'
import { fieldAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { Plus } from 'lucide-react'
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react'
import { showError } from '../api/client'
import { add, remove, set } from '../api/edits'
import { useProject } from '../api/project'
import { CopyMenu } from '../components/DataTable'
import { pastedNumbers } from '../components/decimalMark'
import { useDisplay } from '../components/display'
import { RemoveButton } from '../components/Panel'
import { type Codec, codecAt, type Look, pastedCells } from './codecs'
import { Field } from './Field'
import { inUnits } from './inUnits'

export interface InputColumn<Row> extends Look {
  key: string
  header?: string
  width?: number | string
  placeholder?: string
  multiline?: boolean
  /** Shown in place of the field, where a row has nothing to type. */
  instead?(row: Row): ReactNode
}

interface Props<Row> {
  /** Of a list in the study. */
  path: string
  /** What one row is called. */
  noun: string
  columns: InputColumn<Row>[]
  create(): { id: string }
  numbered?: boolean
}

export const showNothingPasted = (error: unknown): void => showError(`Nothing was pasted. ${messageOf(error)}`)

export function cellPosition(target: EventTarget): [row: number, column: number] | null {
  const cell = (target as HTMLElement).closest<HTMLElement>('[data-cell]')
  return cell ? (cell.dataset.cell?.split(' ').map(Number) as [number, number]) : null
}

/** Enter and the up and down arrows move between rows, as in a spreadsheet. */
export function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key]
  const at = step && event.target instanceof HTMLInputElement && cellPosition(event.target)
  const next = at && event.currentTarget.querySelector<HTMLInputElement>(`[data-cell="${at[0] + step} ${at[1]}"] input`)
  if (!next) return
  event.preventDefault()
  next.focus()
  next.select()
}

/** A list of the study as a table of fields. A range pasted from Excel fills it from the focused cell, adding rows as needed. */
export function InputTable<Row extends { id: string }>({
  path,
  noun,
  columns,
  create,
  numbered,
}: Props<Row>): ReactNode {
  const { study, edit, tryEdit } = useProject()
  const rows = valueAt(study, path) as Row[]
  const headerOf = ({ key, header }: InputColumn<Row>): string =>
    header ?? (fieldAt(`${path}.row.${key}`).label || 'Name')
  const display = useDisplay()
  /** As the column's fields have it, so that a paste and a copy are in the units on show. */
  function codecOf(column: InputColumn<Row>): Codec {
    const at = `${path}.row.${column.key}`
    return inUnits(codecAt(at, column), `${fieldAt(at).label}, ${headerOf(column)} of ${noun}`, display)
  }

  /** A row of headings has words, and no number, in every column that takes numbers. */
  function isHeading(texts: string[], firstColumn: number): boolean {
    const numeric = texts.filter((_, j) => {
      const column = columns.at(firstColumn + j)
      return column && codecOf(column).isNumeric
    })
    return numeric.length > 1 && numeric.every((text) => /^\s*\p{L}/u.test(text))
  }

  function paste(event: ClipboardEvent): void {
    const [cells, at] = [pastedCells(event.clipboardData.getData('text/plain')), cellPosition(event.target)]
    if (
      !at ||
      cells.flat().length < 2 ||
      (event.target instanceof HTMLTextAreaElement && cells.every(({ length }) => length < 2))
    )
      return
    event.preventDefault()
    if (cells.length > 1 && isHeading(cells[0], at[1])) cells.shift()
    const asNumber = pastedNumbers(cells.flat())
    const changes = (latest: Study): Change[] =>
      cells.flatMap((texts, i) => {
        const existing = (valueAt(latest, path) as Row[]).at(at[0] + i)
        const row = existing ?? create()
        const values = columns.slice(at[1], at[1] + texts.length).map((column, j) => {
          const cellPath = `${path}.${row.id}.${column.key}`
          const codec = codecOf(column)
          return set(cellPath, codec.read(codec.isNumeric ? asNumber(texts[j]) : texts[j], valueAt(row, column.key)))
        })
        return existing ? values : [add(path, row), ...values]
      })
    tryEdit(changes, `Paste ${cells.length} rows`).catch(showNothingPasted)
  }

  const values = (): (number | string)[][] => [
    columns.map((column) => labelWithUnit(headerOf(column), codecOf(column).symbol)),
    ...rows.map((row) =>
      columns.map((column) => {
        const codec = codecOf(column)
        const text = codec.show(valueAt(row, column.key))
        return codec.isNumeric && text !== '' ? Number(text) : text
      }),
    ),
  ]

  return (
    <div>
      {rows.length > 0 && (
        <table className="table inputs" onPaste={paste} onKeyDown={moveBetweenRows}>
          <thead>
            <tr>
              {numbered && <td style={{ width: 24 }} />}
              {columns.map((column) => (
                <th key={column.key} style={{ width: column.width }}>
                  {headerOf(column)}
                </th>
              ))}
              <td style={{ width: 28 }} />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={row.id}>
                {numbered && (
                  <th scope="row" className="muted">
                    {i + 1}
                  </th>
                )}
                {columns.map(({ key, instead, width: _, ...look }, j) => (
                  <td key={key} data-cell={`${i} ${j}`}>
                    {instead?.(row) ?? (
                      <Field
                        {...look}
                        path={`${path}.${row.id}.${key}`}
                        label={`${headerOf(columns[j])} of ${noun} ${i + 1}`}
                        hideLabel
                      />
                    )}
                  </td>
                ))}
                <td>
                  <RemoveButton
                    name={`${noun} ${i + 1}`}
                    onClick={() => edit([remove(`${path}.${row.id}`)], `Remove a ${noun}`)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="row" style={{ marginTop: 4 }}>
        <Button
          size="compact-xs"
          leftSection={<Plus size={12} />}
          onClick={() => edit([add(path, create())], `Add a ${noun}`)}
        >
          Add a {noun}
        </Button>
        {rows.length > 0 && (
          <span className="push">
            <CopyMenu title={`${noun} table`} values={values} />
          </span>
        )}
      </div>
    </div>
  )
}
