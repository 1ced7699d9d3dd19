import { shownUnit } from '@shared/format'
import type { DriverInfo } from '@shared/results/uncertainty'
import { drawWinnerMap, type Measure, spiderChart, tornadoChart, WINNER_MAP_NOTE } from '@shared/views/uncertainty'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Answer } from '../components/Notices'
import { Columns } from '../components/Panel'
import { Picture, Spans } from '../components/Picture'
import { numberCodec, optional } from '../fields/codecs'
import { Field } from '../fields/Field'
import { Choice, TypedInput } from '../fields/Inputs'
import type { Pair } from './pair'

interface Axis {
  id: string
  from?: number
  to?: number
}

function WinnerMap({ drivers }: { drivers: DriverInfo[] }): ReactNode {
  const [chosen, choose] = useState<Axis[]>([])
  const axes = [0, 1].map((i) =>
    drivers.some(({ id }) => id === chosen[i]?.id) ? chosen[i] : { id: drivers[i].id },
  ) as [Axis, Axis]
  const map = useProjectQuery(['winner map', axes], (project) => api.uncertainty.winnerMap.query({ project, axes }))
  return (
    <div className="stack">
      {axes.map((axis, i) => {
        const change = (next: Axis): void => choose(axes.with(i, next))
        const codec = optional(numberCodec(shownUnit(drivers.find(({ id }) => id === axis.id)?.unit ?? '')))
        const side = ['Across', 'Up'][i]
        return (
          <div className="row bottom" key={side}>
            <Choice
              label={side}
              width={240}
              value={axis.id}
              options={drivers.map(({ id, label }) => ({ value: id, label }))}
              onValue={(id) => change({ id })}
            />
            {(['from', 'to'] as const).map((end) => (
              <TypedInput
                key={end}
                hideLabel
                width={140}
                label={`${side}, ${end}`}
                placeholder={end}
                codec={codec}
                value={axis[end]}
                onValue={(value) => change({ ...axis, [end]: value ?? undefined })}
              />
            ))}
          </div>
        )
      })}
      <Answer to={map}>
        {(answer) => <Picture draw={(width) => drawWinnerMap(answer, width)} note={WINNER_MAP_NOTE} />}
      </Answer>
    </div>
  )
}

export function SensitivityPage({ first, second }: Pair): ReactNode {
  const { currency } = useProject().study.economics
  const ids = second ? [first.id, second.id] : [first.id]
  const sensitivity = useProjectQuery(['sensitivity', ids], (project) =>
    api.uncertainty.sensitivity.query({ project, ids }),
  )
  const [chosen, choose] = useState('difference')
  return (
    <Answer to={sensitivity}>
      {(answer) => {
        const { pair, switching, swings } = answer
        const measure: Measure = pair.length < 2 ? 0 : chosen === 'difference' ? chosen : (Number(chosen) as Measure)
        const note = `${swings.length} inputs were each moved alone, from 2% of the plan to five times it. The nearest flip comes first.`
        return (
          <>
            {pair.length > 1 && (
              <DataTable
                maxHeight={172}
                table={{
                  title: 'What would change the verdict',
                  headers: ['Switching values'],
                  rows:
                    switching.length > 0
                      ? switching.map(({ sentence }) => [sentence])
                      : [['No single input flips it.']],
                  note,
                }}
              />
            )}
            <div className="row bottom">
              {pair.length > 1 && (
                <Choice<string>
                  label="Show"
                  width={260}
                  value={chosen}
                  options={[
                    { value: 'difference', label: 'The difference between the two' },
                    ...pair.map(({ name }, i) => ({ value: String(i), label: name })),
                  ]}
                  onValue={choose}
                />
              )}
              <Field path="uncertainty.swing" width={100} />
              <p className="note" style={{ marginBottom: 5 }}>
                An input with a distribution swings between its 10% and 90% points instead.
              </p>
            </div>
            <Spans chart={tornadoChart(answer, measure, currency)} />
            <Columns>
              <Chart chart={spiderChart(answer, measure, currency)} height={380} />
              {pair.length > 1 && swings.length > 1 && <WinnerMap drivers={swings.map(({ driver }) => driver)} />}
            </Columns>
          </>
        )
      }}
    </Answer>
  )
}
