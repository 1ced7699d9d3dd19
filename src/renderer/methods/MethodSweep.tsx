import type { FieldInfo } from '@shared/fields'
import { countOf, formatQuantity } from '@shared/format'
import { isContainer } from '@shared/study/paths'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { api, type Outputs } from '../api/client'
import { Answer, Warnings } from '../components/Notices'
import { SweepView, useSweepChoice } from '../components/SweepView'
import { Choice } from '../fields/Inputs'
import { LONGEST_LIST, type NumericInput, numbersIn } from './numbersIn'
import { type Sheet, SIMULATION, type Values } from './queries'

type Steps = Outputs['models']['sweep']

/** What a user comes for, where a model lists something else first. */
const MAIN_OUTPUTS = ['horizontal', 'returnLevels.0', 'crest', 'totalVolume', 'heights.0', 'rateCmPerHour', 'mass']

/** Where a model's first number is not the one to vary. */
const FIRST_SWEPT: Record<string, string> = {
  'operations.weatherWindow': 'limit',
  'ice.ridge': 'keelThickness',
  'screening.acceptability': 'values.0.0',
}

function numberAt({ answer }: Steps[number], key: string): number | null {
  const found = key
    .split('.')
    .reduce<unknown>((node, part) => isContainer(node) && node[part], 'outputs' in answer && answer.outputs)
  return typeof found === 'number' ? found : null
}

/** Each output that is a number at some step, the first entries of lists included. */
function plottable({ outputs }: Sheet, steps: Steps): (FieldInfo & { key: string })[] {
  const positions = [...Array(LONGEST_LIST).keys()]
  return Object.entries(outputs)
    .flatMap(([key, { label, unit }]) => [
      { key, label, unit },
      ...positions.map((i) => ({ key: `${key}.${i}`, label: `${label}, no. ${i + 1}`, unit })),
      ...positions.map((i) => ({ key: `${key}.${i}.0`, label: `${label}, no. ${i + 1}, first column`, unit })),
    ])
    .filter(({ key }) => steps.some((step) => numberAt(step, key) !== null))
    .sort((a, b) => Number(a.key.includes('.')) - Number(b.key.includes('.')))
}

/** One line for each kind of warning, with where it applies. */
function warningsAlong(steps: Steps, { unit }: FieldInfo): { message: string }[] {
  const raised = steps.flatMap(({ at, answer }) =>
    'warnings' in answer ? answer.warnings.map((warning) => ({ ...warning, at })) : [],
  )
  const kindOf = ({ message }: { message: string }): string => message.replace(/[\d.\u00a0−]+/g, '')
  return [...Map.groupBy(raised, kindOf).values()].map((same) => {
    const [first, last] = [same[0], same[same.length - 1]].map(({ at }) => formatQuantity(at, unit))
    const where =
      same.length > 1 ? `At ${countOf(same.length, 'step')} from ${first} to ${last}; at the first` : `At ${first}`
    return { message: `${where}: ${same[0].message}` }
  })
}

function Sweep({ sheet, inputs, numbers }: Props & { numbers: NumericInput[] }): ReactNode {
  const { input, from, to, controls } = useSweepChoice(numbers, FIRST_SWEPT[sheet.id])
  const [chosen, choose] = useState('')
  const isWhole = numbers.some((each) => each.key === input.key && each.isWhole)
  const request = {
    model: sheet.id,
    inputs,
    key: input.key,
    isWhole,
    from,
    to,
    steps: sheet.id === SIMULATION ? 5 : 33,
  }
  const sweep = useQuery({
    queryKey: ['model sweep', request],
    queryFn: async () => ({ input, steps: await api.models.sweep.query(request) }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  })
  const outputs = sweep.data ? plottable(sheet, sweep.data.steps) : []
  const output =
    [chosen, ...MAIN_OUTPUTS].flatMap((wanted) => outputs.filter(({ key }) => key === wanted)).at(0) ?? outputs.at(0)
  return (
    <>
      <div className="row bottom">
        {controls}
        <Choice
          label="Against"
          width={240}
          value={output?.key ?? ''}
          options={outputs.map(({ key, label }) => ({ value: key, label }))}
          onValue={choose}
        />
      </div>
      <p className="note">The other inputs are the calculator's.</p>
      <Answer to={sweep}>
        {({ input: swept, steps }) => {
          const rows = steps.map((step) => ({
            at: step.at,
            value: output ? numberAt(step, output.key) : null,
            reason: 'error' in step.answer ? step.answer.error.message : 'There is no such value here.',
          }))
          if (!output) return <p className="panel muted">No step has an answer. {rows[0].reason}</p>
          return (
            <>
              <Warnings warnings={warningsAlong(steps, swept)} />
              <SweepView input={swept} output={output} rows={rows} />
            </>
          )
        }}
      </Answer>
    </>
  )
}

interface Props {
  sheet: Sheet
  inputs: Values
}

export function MethodSweep(props: Props): ReactNode {
  const numbers = numbersIn(props.sheet.shapes, props.inputs)
  if (numbers.length === 0) return <p className="panel muted">These inputs have no single number to sweep.</p>
  return <Sweep {...props} numbers={numbers} />
}
