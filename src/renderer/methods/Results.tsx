import type { FieldInfo } from '@shared/fields'
import { type Figure, figure, noFigure } from '@shared/figure'
import { labelWithUnit, listOf, lowerFirst } from '@shared/format'
import { isContainer } from '@shared/study/paths'
import { type SimulationOutputs, simulationCharts, simulationTable } from '@shared/views/simulation'
import { type Cell, num, type TableSpec } from '@shared/views/table'
import type { ReactNode } from 'react'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings } from '../components/Notices'
import { Panel } from '../components/Panel'
import { Stats } from '../components/Value'
import { numbersIn } from './numbersIn'
import { type Calculation, MONTE_CARLO, type Sheet, useSheets } from './queries'

type Props = Calculation & { sheet: Sheet }
type Output = FieldInfo & { value: unknown }
type List = FieldInfo & { value: unknown[] }

/** Inputs that the listed outputs follow entry by entry. */
const AXES = ['returnPeriodsYears', 'frequencies']

const isList = (output: Output): output is List => Array.isArray(output.value) && output.value.length > 0
const holdsRecords = ({ value }: List): boolean => isContainer(value[0]) && !Array.isArray(value[0])

function wordsFor(value: unknown, sheet: Sheet): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value !== 'string') return 'none'
  const choices = Object.values(sheet.shapes).flatMap((shape) => (shape.kind === 'choice' ? [shape.options] : []))
  return choices.find((options) => value in options)?.[value] ?? value
}

function figureOf({ label, unit, value }: Output, { sheet, inputs, warnings }: Props): Figure {
  if (typeof value !== 'number') return { ...noFigure(label, unit, ''), instead: wordsFor(value, sheet), method: sheet }
  return figure(label, unit, value, {
    method: sheet,
    inputs: numbersIn(sheet.shapes, inputs).map((input) => ({ ...input, origin: 'The calculator' })),
    warnings: warnings.map(({ message }) => ({ code: '', message })),
  })
}

/** Lists of one length side by side, and a table of its own for a list of lists. */
function tablesOf(lists: List[], { sheet, inputs }: Props): TableSpec[] {
  const cell = (value: unknown, unit: string): Cell =>
    typeof value === 'number' ? num(value, unit) : wordsFor(value, sheet)
  const isWide = ({ value: [first], label }: List): boolean => Array.isArray(first) && !isInterval(label)
  const counted = sheet.id.startsWith('screening.') ? 'Concept' : 'No.'
  const axis = AXES.find((key) => key in sheet.shapes)
  const along = axis && { ...sheet.shapes[axis], value: inputs[axis] as number[] }
  return [...Map.groupBy(lists, (list) => (isWide(list) ? list : list.value.length)).values()].map((group) => ({
    title: listOf(group.map(({ label }, i) => (i ? lowerFirst(label) : label))),
    headers: [
      along ? labelWithUnit(along.label, along.unit) : counted,
      ...group.flatMap(({ label, unit, value: [first] }) => {
        if (!Array.isArray(first)) return labelWithUnit(label, unit)
        return isInterval(label)
          ? ['95% from', 'to']
          : first.map((_, j) => labelWithUnit(`${/rank/.test(label) ? 'Rank' : 'No.'} ${j + 1}`, unit))
      }),
    ],
    rows: group[0].value.map((_, i) => [
      along ? num(along.value[i], along.unit) : String(i + 1),
      ...group.flatMap(({ value, unit }) => [value[i]].flat().map((entry) => cell(entry, unit))),
    ]),
  }))
}

const isInterval = (label: string): boolean => label.startsWith('95%')

function MonteCarloResults({ inputs, outputs }: Props): ReactNode {
  const subject = useSheets().data?.find(({ id }) => id === inputs.model)?.outputs[String(inputs.output)]
  const result = outputs as unknown as SimulationOutputs
  return (
    subject && (
      <>
        <DataTable table={simulationTable(result, subject)} />
        {simulationCharts(result, subject).map((chart) => (
          <Chart key={chart.title} chart={chart} height={190} />
        ))}
      </>
    )
  )
}

function ModelResults(props: Props): ReactNode {
  const all: Output[] = Object.entries(props.sheet.outputs).map(([key, info]) => ({
    ...info,
    value: props.outputs[key],
  }))
  const [singles, lists] = [all.filter((output) => !isList(output)), all.filter(isList)]
  // Their entries declare no units, and a bare number would mislead.
  const records = lists.filter(holdsRecords)
  return (
    <>
      {singles.length > 0 && (
        <Panel title="Results">
          <Stats figures={singles.map((output) => figureOf(output, props))} />
          {records.length > 0 && (
            <p className="note">
              The Structures screen also shows: {listOf(records.map(({ label }) => lowerFirst(label)))}.
            </p>
          )}
        </Panel>
      )}
      {tablesOf(
        lists.filter((list) => !holdsRecords(list)),
        props,
      ).map((table) => (
        <DataTable key={table.title} table={table} maxHeight={260} />
      ))}
    </>
  )
}

export function Results(props: Props): ReactNode {
  return (
    <>
      <Warnings warnings={props.warnings} />
      {props.sheet.id === MONTE_CARLO ? <MonteCarloResults {...props} /> : <ModelResults {...props} />}
    </>
  )
}
