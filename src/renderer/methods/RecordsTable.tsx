import { Button } from '@mantine/core'
import { attempt } from '@shared/errors'
import { labelWithUnit } from '@shared/format'
import type { InputShape } from '@shared/results/methods'
import { withValue } from '@shared/withValue'
import { Plus } from 'lucide-react'
import type { ClipboardEvent, ReactNode } from 'react'
import { showError } from '../api/client'
import { newId } from '../api/edits'
import { CopyMenu } from '../components/DataTable'
import { pastedNumbers } from '../components/decimalMark'
import { Panel, RemoveButton } from '../components/Panel'
import { pastedCells } from '../fields/codecs'
import { cellPosition, moveBetweenRows } from '../fields/InputTable'
import { InputField } from './InputFields'
import type { Values } from './queries'
import { codecOf } from './shapeCodec'

interface Props {
  title: string
  shapes: Record<string, InputShape>
  rows: Values[]
  onRows(change: (rows: Values[]) => Values[]): void
}

/** A list of records as a table of fields. A pasted range fills it from the focused cell, adding rows as needed. */
export function RecordsTable({ title, shapes, rows, onRows }: Props): ReactNode {
  // An id, or a key that a model takes and ignores, has no label.
  const columns = Object.entries(shapes).filter(([, { label }]) => label)
  const headers = columns.map(([, { label, unit }]) => labelWithUnit(label, unit))
  const blankRow = (): Values => ({
    ...Object.fromEntries(
      columns.flatMap(([key, shape]) => (shape.kind === 'choice' ? [[key, Object.keys(shape.options)[0]]] : [])),
    ),
    ...('id' in shapes && { id: newId() }),
  })

  function paste(event: ClipboardEvent): void {
    const [cells, at] = [pastedCells(event.clipboardData.getData('text/plain')), cellPosition(event.target)]
    if (!at || cells.flat().length < 2) return
    event.preventDefault()
    const asNumber = pastedNumbers(cells.flat())
    const pasted = attempt(() =>
      cells.map((texts, i) =>
        columns
          .slice(at[1], at[1] + texts.length)
          .reduce(
            (row, [key, shape], j) =>
              withValue(row, [key], codecOf(shape).read(shape.kind === 'number' ? asNumber(texts[j]) : texts[j])),
            rows[at[0] + i] ?? blankRow(),
          ),
      ),
    )
    if (pasted.ok) onRows((now) => now.toSpliced(at[0], cells.length, ...pasted.value))
    else showError(`Nothing was pasted. ${pasted.reason}`)
  }

  const values = (): (number | string)[][] => [
    headers,
    ...rows.map((row) =>
      columns.map(([key, shape]) => {
        const text = codecOf(shape).show(row[key])
        return shape.kind === 'number' && text !== '' ? Number(text) : text
      }),
    ),
  ]

  return (
    <Panel
      title={title}
      actions={
        <>
          <Button
            size="compact-xs"
            leftSection={<Plus size={12} />}
            onClick={() => onRows((now) => [...now, blankRow()])}
          >
            Add a row
          </Button>
          <CopyMenu title={title} values={values} />
        </>
      }
    >
      {rows.length > 0 && (
        <table
          className="table inputs"
          style={{ maxWidth: 170 * columns.length + 60 }}
          onPaste={paste}
          onKeyDown={moveBetweenRows}
        >
          <thead>
            <tr>
              <td style={{ width: 24 }} />
              {headers.map((header) => (
                <th key={header}>{header}</th>
              ))}
              <td style={{ width: 28 }} />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i}>
                <th scope="row" className="muted">
                  {i + 1}
                </th>
                {columns.map(([key, shape], j) => (
                  <td key={key} data-cell={`${i} ${j}`}>
                    <InputField
                      shape={shape}
                      cell={`${shape.label} of row ${i + 1}`}
                      value={row[key]}
                      onValue={(value) => onRows((now) => withValue(now, [String(i), key], value))}
                    />
                  </td>
                ))}
                <td>
                  <RemoveButton name={`row ${i + 1}`} onClick={() => onRows((now) => now.toSpliced(i, 1))} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  )
}
