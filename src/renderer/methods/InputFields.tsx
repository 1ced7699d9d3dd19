import type { InputShape } from '@shared/results/methods'
import type { ReactNode } from 'react'
import { More } from '../components/Panel'
import { Choice, Toggle, TypedInput } from '../fields/Inputs'
import type { Values } from './queries'
import { codecOf } from './shapeCodec'

type Table = InputShape & { kind: 'list'; of: { kind: 'group' } }

export const isTable = (shape: InputShape): shape is Table => shape.kind === 'list' && shape.of.kind === 'group'

const LONGEST_ON_A_LINE = 6

interface FieldProps {
  shape: InputShape
  value: unknown
  onValue(value: unknown): void
  /** Its name in a table, where the column shows the label and the unit. */
  cell?: string
}

export function InputField({ shape, value, onValue, cell }: FieldProps): ReactNode {
  const framing = { label: cell ?? shape.label, hideLabel: cell !== undefined }
  if (shape.kind === 'toggle') return <Toggle label={framing.label} checked={value === true} onValue={onValue} />
  if (shape.kind === 'choice')
    return <Choice {...framing} value={String(value)} options={shape.options} onValue={onValue} />
  const isList = shape.kind === 'list' && !cell
  const length = Array.isArray(value) ? value.length : 0
  const isMatrix = isList && shape.of.kind === 'list'
  return (
    <TypedInput
      {...framing}
      wide={isList}
      // A one-line field would lose the line ends of a pasted column.
      multiline={isList}
      aside={
        isList &&
        (isMatrix || length > LONGEST_ON_A_LINE) &&
        length > 0 && (
          <span>
            {length} {isMatrix ? 'rows' : 'values'}
          </span>
        )
      }
      placeholder={shape.whenEmpty && 'optional'}
      unit={cell ? false : undefined}
      value={value}
      codec={codecOf(shape)}
      onValue={onValue}
    />
  )
}

interface Props {
  shapes: Record<string, InputShape>
  values: Values
  onValue(path: string[], value: unknown): void
}

/** Every input but the lists of records, which get tables of their own. */
export function InputFields({ shapes, values, onValue }: Props): ReactNode {
  const entries = Object.entries(shapes).filter(([, shape]) => !isTable(shape))
  return (
    <>
      <div className="fields">
        {entries.map(
          ([key, shape]) =>
            shape.kind !== 'group' && (
              <InputField key={key} shape={shape} value={values[key]} onValue={(value) => onValue([key], value)} />
            ),
        )}
      </div>
      {entries.some(([, { kind }]) => kind === 'list') && (
        <p className="note">Paste a list from Excel, or type it with semicolons; then press Tab.</p>
      )}
      {entries.map(
        ([key, shape]) =>
          shape.kind === 'group' && (
            <More key={key} label={shape.label}>
              <InputFields
                shapes={shape.fields}
                values={values[key] as Values}
                onValue={(path, value) => onValue([key, ...path], value)}
              />
            </More>
          ),
      )}
    </>
  )
}
