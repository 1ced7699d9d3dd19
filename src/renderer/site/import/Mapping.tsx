import { keysOf, parseOrRefuse } from '@shared/fields'
import { formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import {
  DATE_ORDERS,
  ENCODINGS,
  type ImportChoices,
  type ImportReport,
  importChoicesSchema,
  NO_COLUMN,
  type Question,
} from '@shared/importing'
import { FILE_UNITS, VARIABLE_NAMES, VARIABLES, type Variable } from '@shared/variables'
import { type ReactNode, useState } from 'react'
import { More } from '../../components/Panel'
import { listCodec, numberCodec, optional } from '../../fields/codecs'
import { Choice, TypedInput } from '../../fields/Inputs'
import { TimeColumns } from './TimeColumns'

export type Answer = (question: Pick<Question, 'about' | 'variable'>, value: string) => void

const UNIT_ORIGINS = {
  file: 'stated in the file',
  publisher: "the publisher's",
  inferred: 'inferred from the values',
  user: 'your choice',
}
const ALTERNATIVES = {
  table: 'Table',
  time: 'Time column',
  station: 'Station',
  files: 'Files',
  point: 'Grid point',
} as const

interface Props {
  choices: ImportChoices
  onAnswer: Answer
}

function MappingRow({
  variable,
  report,
  choices,
  onAnswer,
}: Props & { variable: Variable; report: ImportReport }): ReactNode {
  const { label, unit, fileUnits } = VARIABLES[variable]
  const summary = report.variables[variable]
  const column = summary?.column ?? choices.columns?.[variable] ?? NO_COLUMN
  const columns = [...new Set([column, ...report.preview.headers])].filter((header) => header !== NO_COLUMN)
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>
        <Choice
          hideLabel
          label={`Column of ${lowerFirst(label)}`}
          value={column}
          options={[{ value: NO_COLUMN, label: 'Left out' }, ...columns.map((value) => ({ value, label: value }))]}
          onValue={(value) => onAnswer({ about: 'columns', variable }, value)}
        />
      </td>
      {summary ? (
        <>
          <td>
            <Choice
              hideLabel
              label={`Unit of ${lowerFirst(label)}`}
              value={summary.unitInFile}
              options={fileUnits.map((value) => ({ value, label: FILE_UNITS[value].label }))}
              onValue={(value) => onAnswer({ about: 'units', variable }, value)}
            />
          </td>
          <td className="muted">{UNIT_ORIGINS[summary.unitOrigin]}</td>
          <td className="number">{formatNumber(summary.count)}</td>
          {(['min', 'mean', 'max'] as const).map((key) => (
            <td key={key} className="number">
              {formatQuantity(summary[key], unit)}
            </td>
          ))}
        </>
      ) : (
        <td colSpan={6} />
      )}
    </tr>
  )
}

export function MappingTable({ report, ...props }: Props & { report: ImportReport }): ReactNode {
  const [added, setAdded] = useState<Variable[]>([])
  const shown = VARIABLE_NAMES.filter(
    (variable) => report.variables[variable] || props.choices.columns?.[variable] || added.includes(variable),
  )
  const others = VARIABLE_NAMES.filter((variable) => !shown.includes(variable)).map((value) => ({
    value,
    label: VARIABLES[value].label,
  }))
  return (
    <>
      {shown.length === 0 && report.questions.length === 0 && (
        <p>No column has a name that Polynya knows. Add a variable, and pick its column.</p>
      )}
      {shown.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th>Variable</th>
              <th style={{ width: 250 }}>Column</th>
              <th colSpan={2}>Unit in the file</th>
              {['Values', 'Lowest', 'Mean', 'Highest'].map((header) => (
                <th key={header} className="number">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((variable) => (
              <MappingRow key={variable} variable={variable} report={report} {...props} />
            ))}
          </tbody>
        </table>
      )}
      <Choice<Variable | ''>
        hideLabel
        width={200}
        label="Add a variable"
        value=""
        options={[{ value: '', label: 'Add a variable…' }, ...others]}
        onValue={(variable) => variable && setAdded([...added, variable])}
      />
    </>
  )
}

export function ReadingChoices({
  report,
  choices,
  onChoices,
  onAnswer,
}: Props & { report: ImportReport | null; onChoices(choices: ImportChoices): void }): ReactNode {
  const change = (key: keyof ImportChoices) => (value: unknown) =>
    onChoices(parseOrRefuse(importChoicesSchema, { ...choices, [key]: value || undefined }))
  const number = numberCodec({ symbol: '', scale: 1 })
  const automatic = { '': 'From the file' }
  return (
    <More label="How the file is read">
      <div className="fields">
        {keysOf(ALTERNATIVES).map((about) => {
          const found = report?.alternatives[about]
          return (
            found && (
              <Choice
                key={about}
                label={ALTERNATIVES[about]}
                value={found.taken}
                options={found.options}
                onValue={(value) => onAnswer({ about }, value)}
              />
            )
          )
        })}
        <Choice
          label="Order of dates"
          value={choices.dateOrder ?? ''}
          options={{ ...automatic, ...DATE_ORDERS }}
          onValue={change('dateOrder')}
        />
        <Choice
          label="Decimal mark"
          value={choices.decimal ?? ''}
          options={{ ...automatic, point: 'Point', comma: 'Comma' }}
          onValue={change('decimal')}
        />
        <Choice<string>
          label="Encoding"
          value={choices.encoding ?? ''}
          options={{ ...automatic, ...Object.fromEntries(ENCODINGS.map((name) => [name, name])) }}
          onValue={change('encoding')}
        />
        <TypedInput
          label="Two-digit years start in"
          placeholder="1940"
          value={choices.centuryStart}
          codec={optional(number)}
          onValue={change('centuryStart')}
        />
        <TypedInput
          label="Other codes for a missing value"
          placeholder="-1; 77"
          value={choices.missing}
          codec={optional(listCodec(number))}
          onValue={change('missing')}
        />
      </div>
      {report && report.first !== '' && !report.format.startsWith('NetCDF') && (
        <div style={{ marginTop: 12 }}>
          <p className="muted">Or give the time in another way:</p>
          <TimeColumns headers={report.preview.headers} choices={choices} onChoices={onChoices} />
        </div>
      )}
    </More>
  )
}
