import type { LayoutResult } from '@shared/results/layout'
import {
  isTwoPhase,
  linesTable,
  pressureChart,
  roundTripChart,
  SMALL_PIPE_NOTE,
  storageChart,
  tankersTable,
  temperatureChart,
} from '@shared/views/layout'
import { cellText, type TableSpec } from '@shared/views/table'
import { Fragment, type ReactNode, useState } from 'react'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Columns } from '../components/Panel'
import { byId, Choice } from '../fields/Inputs'

/** A column for each row, since a pane is too narrow for so many figures abreast. */
const sideways = ({ headers, rows, ...rest }: TableSpec): TableSpec => ({
  ...rest,
  headers: ['', ...rows.map(([name]) => cellText(name))],
  rows: headers.slice(1).map((header, i) => [header, ...rows.map((row) => row[i + 1])]),
})

/** Each line's sizing, and the profile of one: at first a well stream, where hydrates decide. */
export function Lines({ layout }: { layout: LayoutResult }): ReactNode {
  const [chosen, choose] = useState('')
  const flowing = layout.lines.filter(({ profile }) => profile.length > 0)
  const line =
    flowing.find(({ id }) => id === chosen) ??
    flowing.find(({ size }) => size.hydrateTemperature !== null) ??
    flowing.at(0)
  return (
    <>
      {line && (
        <>
          <Choice label="Along the line" value={line.id} options={byId(flowing)} onValue={choose} />
          <Columns>
            <Chart
              chart={{ ...pressureChart(line), title: 'Pressure' }}
              height={210}
              note={isTwoPhase(line) ? SMALL_PIPE_NOTE : undefined}
            />
            <Chart chart={{ ...temperatureChart(line), title: 'Temperature' }} height={210} />
          </Columns>
        </>
      )}
      <DataTable table={sideways(linesTable(layout))} />
    </>
  )
}

export function Tankers({ layout }: { layout: LayoutResult }): ReactNode {
  return (
    <>
      {layout.exports.map((shipping) => (
        <Fragment key={shipping.facilityId}>
          {layout.exports.length > 1 && (
            <h3>From {layout.facilities.find(({ id }) => id === shipping.facilityId)?.name}</h3>
          )}
          <Chart chart={storageChart(shipping)} height={190} />
          <Chart chart={roundTripChart(shipping)} height={160} />
        </Fragment>
      ))}
      <DataTable table={sideways(tankersTable(layout))} />
    </>
  )
}
