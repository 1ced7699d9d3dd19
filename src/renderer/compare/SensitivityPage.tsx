import { Checkbox } from '@mantine/core'
import { listOf, shownUnit } from '@shared/format'
import { isFeasible } from '@shared/results/scenario'
import type { DriverInfo } from '@shared/results/uncertainty'
import { drawSwitching, MOST_DRAWN, switchingNote, switchingTable } from '@shared/views/switching'
import { tableValues } from '@shared/views/table'
import { drawWinnerMap, type Measure, spiderChart, tornadoChart, WINNER_MAP_NOTE } from '@shared/views/uncertainty'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery, useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Answer, Warnings } from '../components/Notices'
import { Columns, Entry } from '../components/Panel'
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

function WinnerMap({ drivers, pair }: { drivers: DriverInfo[]; pair: string[] }): ReactNode {
  const scenarios = useResults('compare').scenarios.filter(({ isInRunning }) => isInRunning)
  const hasOthers = scenarios.some(({ id }) => !pair.includes(id))
  const leftOut = scenarios.filter((result) => !isFeasible(result)).map(({ name }) => `“${name}”`)
  const [isAmongAll, setAmongAll] = useState(false)
  const ids = isAmongAll ? undefined : pair
  const [chosen, choose] = useState<Axis[]>([])
  const axes = [0, 1].map((i) =>
    drivers.some(({ id }) => id === chosen[i]?.id) ? chosen[i] : { id: drivers[i].id },
  ) as [Axis, Axis]
  const map = useProjectQuery(['winner map', axes, ids], (project) =>
    api.uncertainty.winnerMap.query({ project, axes, ids }),
  )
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
        {(answer) => (
          <Picture
            draw={(width) => drawWinnerMap(answer, width)}
            note={
              isAmongAll && leftOut.length > 0
                ? `${WINNER_MAP_NOTE} It leaves out what cannot be evaluated as planned: ${listOf(leftOut)}.`
                : WINNER_MAP_NOTE
            }
            actions={
              hasOthers && (
                <Checkbox
                  label="All in the running"
                  checked={isAmongAll}
                  onChange={(event) => setAmongAll(event.target.checked)}
                />
              )
            }
          />
        )}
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
        const { pair, swings, switching, warnings } = answer
        const measure: Measure = pair.length < 2 ? 0 : chosen === 'difference' ? chosen : (Number(chosen) as Measure)
        return (
          <>
            <Columns shares={pair.length > 1 ? [3, 2] : [1]}>
              <div className="stack">
                <Spans chart={tornadoChart(answer, measure, currency)} />
                <div className="row bottom">
                  {pair.length > 1 && (
                    <Choice<string>
                      label="Show"
                      width={230}
                      value={chosen}
                      options={[
                        { value: 'difference', label: 'The difference' },
                        ...pair.map(({ name }, i) => ({ value: String(i), label: name })),
                      ]}
                      onValue={choose}
                    />
                  )}
                  <Field path="uncertainty.swing" width={100} />
                  <p className="note" style={{ flex: 1 }}>
                    An input with a distribution swings between its P90 (low) and P10 (high) instead.
                  </p>
                </div>
              </div>
              {pair.length > 1 && (
                <Picture
                  draw={(width) => drawSwitching(answer, width)}
                  values={() => tableValues(switchingTable(answer))}
                  note={switchingNote(answer)}
                />
              )}
            </Columns>
            <Warnings warnings={warnings} />
            {switching.length > MOST_DRAWN && (
              <Entry name={`All ${switching.length} switching values`}>
                <DataTable table={switchingTable(answer)} />
              </Entry>
            )}
            <Columns>
              <Chart chart={spiderChart(answer, measure, currency)} height={380} />
              {pair.length > 1 && swings.length > 1 && (
                <WinnerMap pair={ids} drivers={swings.map(({ driver }) => driver)} />
              )}
            </Columns>
          </>
        )
      }}
    </Answer>
  )
}
