import { formatWinterDay, winterName } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import { formatNumber, formatQuantity } from '@shared/format'
import type { IceClimate, WinterDate } from '@shared/results/site'
import { GROWTH_METHODS } from '@shared/study/site'
import { type ChartSpec, dashed, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { GROWTH_COLOURS, iceSpreadTable, iceTrendCharts, wintersTable } from '@shared/views/site'
import { num, signed } from '@shared/views/table'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery, useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Answer, Warnings } from '../components/Notices'
import { Columns, Empty, Panel } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { Choice } from '../fields/Inputs'

const METHODS = keysOf(GROWTH_METHODS)

function OneWinter({ climate: { winters } }: { climate: IceClimate }): ReactNode {
  const { ice } = useProject().study.site
  const [chosen, choose] = useState('')
  const winter =
    winters.find(({ startYear }) => String(startYear) === chosen) ??
    winters.findLast(({ complete }) => complete) ??
    winters[0]
  const { startYear } = winter
  const days = useProjectQuery(['winter', startYear], (project) => api.site.winter.query({ project, startYear }))
  const x = { label: `Winter ${winterName(startYear)}`, kind: 'winterDay' } as const
  const dated = (label: string, { day, shortfall }: WinterDate): string =>
    `${label}: ${shortfall ? 'too little data' : day === null ? 'never' : formatWinterDay(day)}`
  const thickness = formatQuantity(ice.thicknessOfInterest, 'm')
  const picker = (
    <Choice
      hideLabel
      width={100}
      label="Winter"
      value={String(startYear)}
      options={winters.map((each) => ({ value: String(each.startYear), label: winterName(each.startYear) }))}
      onValue={choose}
    />
  )
  return (
    <Answer to={days}>
      {(all) => {
        const rows = all.slice(
          all.findIndex(({ temperature }) => temperature !== null),
          all.findLastIndex(({ temperature }) => temperature !== null) + 1,
        )
        const growth: ChartSpec = {
          title: 'Ice growth',
          x,
          y: { label: 'Thickness (m)' },
          series: METHODS.map((method) =>
            seriesOf(GROWTH_METHODS[method], GROWTH_COLOURS[method], 'line', rows, (row) => [
              row.day,
              row[method] ?? null,
            ]),
          ),
          guides: [{ axis: 'y', at: ice.thicknessOfInterest, label: thickness }],
        }
        return (
          <Columns shares={[1, 1, 1]}>
            <Chart
              actions={picker}
              chart={{
                title: 'Air temperature',
                x,
                y: { label: 'Daily mean (°C)' },
                series: [seriesOf('Air', COLOURS.red, 'line', rows, (row) => [row.day, row.temperature])],
                guides: [{ axis: 'y', at: -1.8, label: '−1.8 °C' }],
              }}
            />
            <Chart
              chart={{
                title: 'Freezing degree-days',
                x,
                y: { label: 'Sum (°C·days)' },
                series: [seriesOf('Sum', COLOURS.blue, 'line', rows, (row) => [row.day, row.degreeDays])],
              }}
              note={winter.shortfall ? `Only a lower bound: ${winter.shortfall}.` : undefined}
            />
            <Chart
              chart={growth}
              note={`By ${GROWTH_METHODS[ice.growthMethod]}. ${dated('First ice', winter.firstIce)}; ${dated(thickness, winter.chosenThickness)}. Melt is not modelled.`}
            />
          </Columns>
        )
      }}
    </Answer>
  )
}

function MeasuredIce(): ReactNode {
  const measured = useProjectQuery(['measured ice'], (project) => api.site.measuredIce.query({ project }))
  return (
    <Answer to={measured}>
      {({ fit, points, curves, winters }) => (
        <Columns>
          <Chart
            height={280}
            note={`Fitted to the growing ice: h = ${formatNumber(100 * fit.coefficient)} θ^${formatNumber(fit.exponent, 2)} cm, with an RMS error of ${formatQuantity(fit.rmsError, 'm', 2)}.`}
            chart={{
              title: 'Measured ice against the formulas',
              x: { label: 'Freezing degree-days θ (°C·days)' },
              y: { label: 'Thickness (m)', include: [0] },
              series: [
                seriesOf('Measured', COLOURS.grey, 'points', points, (point) => [point.degreeDays, point.thickness]),
                dashed(seriesOf('Fitted', COLOURS.ink, 'line', curves, (row) => [row.degreeDays, row.fitted])),
                ...METHODS.map((method) =>
                  seriesOf(GROWTH_METHODS[method], GROWTH_COLOURS[method], 'line', curves, (row) => [
                    row.degreeDays,
                    row[method],
                  ]),
                ),
              ],
            }}
          />
          <DataTable
            maxHeight={330}
            table={{
              title: "Each formula's gap to the thickest measured ice",
              headers: ['Winter', 'Measured (m)', ...METHODS.map((method) => `${GROWTH_METHODS[method]} (%)`)],
              rows: winters.map(({ startYear, measured: thickest, gaps }) => [
                winterName(startYear),
                num(thickest, 'm', 2),
                ...METHODS.map((method) => signed(gaps[method], 'fraction', 0)),
              ]),
              note: 'A negative gap means that the formula gives thinner ice than was measured.',
            }}
          />
        </Columns>
      )}
    </Answer>
  )
}

export function IcePage(): ReactNode {
  const { study } = useProject()
  const results = useResults('site')
  if (!results.iceClimate.ok)
    return (
      <Empty
        title="No ice without temperatures"
        advice="Import a station file with air temperatures, and tick its air temperature as site data."
      />
    )
  const climate = results.iceClimate.value
  const { ice } = study.site
  return (
    <>
      <Panel title={`Ice grown from “${climate.datasetName}”`}>
        <div className="fields">
          <Field path="site.ice.growthMethod" options={GROWTH_METHODS} />
          <Field path="site.ice.clearance" isMonthDay />
          <Fields at="site.ice" keys={['firstIceThickness', 'thicknessOfInterest', 'longestFilledGapDays']} />
        </div>
        <Warnings warnings={climate.warnings} />
      </Panel>
      {climate.winters.length > 0 && <OneWinter climate={climate} />}
      <DataTable table={iceSpreadTable(climate)} />
      {climate.winters.length > 2 && (
        <Columns>
          {iceTrendCharts(climate, ice).map((chart) => (
            <Chart key={chart.title} chart={chart} />
          ))}
        </Columns>
      )}
      {study.site.sources.iceThickness && <MeasuredIce />}
      <DataTable table={wintersTable(climate, ice)} maxHeight={420} />
    </>
  )
}
