import { Button } from '@mantine/core'
import { MONTHS, MS_PER_DAY, parseIsoDate } from '@shared/calendar'
import { labelWithUnit, shownUnit } from '@shared/format'
import { parseTypedDate } from '@shared/typedInput'
import { VARIABLES, type Variable } from '@shared/variables'
import { dashed, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { plainValue } from '@shared/views/scales'
import { num } from '@shared/views/table'
import { type ReactNode, useState } from 'react'
import { api } from '../../api/client'
import { useProjectQuery } from '../../api/project'
import { Chart } from '../../components/Chart'
import { DataTable } from '../../components/DataTable'
import { Answer } from '../../components/Notices'
import { Columns } from '../../components/Panel'
import { optional } from '../../fields/codecs'
import { TypedInput } from '../../fields/Inputs'

export interface Subject {
  datasetId: string
  variable: Variable
}

function describe(variable: Variable): { title: string; unit: string; axis: string; scale: number } {
  const { label, unit } = VARIABLES[variable]
  return { title: label, unit, axis: labelWithUnit(label, unit), scale: shownUnit(unit).scale }
}

const TIME = optional({
  symbol: '',
  isNumeric: false,
  show: (time) => String(plainValue(Number(time), 'time')).slice(0, 10),
  read: (text) => parseIsoDate(parseTypedDate(text)) * MS_PER_DAY,
})

export function TimeSeries(subject: Subject): ReactNode {
  const [range, setRange] = useState<{ from?: number; to?: number }>({})
  const points = useProjectQuery(['series', subject, range], (project) =>
    api.site.timeSeries.query({ project, ...subject, ...range }),
  )
  const { title, axis, scale } = describe(subject.variable)
  const actions = (
    <>
      {(['from', 'to'] as const).map((end) => (
        <TypedInput
          key={end}
          hideLabel
          width={110}
          label={`Show ${end}`}
          placeholder={`${end} date`}
          codec={TIME}
          value={range[end]}
          onValue={(time) => setRange({ ...range, [end]: time ?? undefined })}
        />
      ))}
      <Button size="compact-xs" onClick={() => setRange({})}>
        Show all
      </Button>
    </>
  )
  return (
    <Answer to={points}>
      {(rows) => (
        <Chart
          height={430}
          actions={actions}
          onRange={(from, to) => setRange({ from, to })}
          note="Drag across the chart to zoom. A long record is drawn by the lowest and highest value of each stretch, so no peak is lost."
          chart={{
            title,
            x: { label: 'Time', kind: 'time' },
            y: { label: axis },
            series: [
              seriesOf(title, COLOURS.blue, 'line', rows, ({ time, value }) => [
                time,
                value === null ? null : value * scale,
              ]),
            ],
          }}
        />
      )}
    </Answer>
  )
}

export function Monthly(subject: Subject): ReactNode {
  const months = useProjectQuery(['monthly', subject], (project) => api.site.monthly.query({ project, ...subject }))
  const { unit, axis, scale } = describe(subject.variable)
  return (
    <Answer to={months}>
      {(rows) => {
        const line = (name: string, colour: string, key: 'min' | 'p10' | 'mean' | 'p90' | 'max') =>
          seriesOf(name, colour, 'line', MONTHS, (_, i) => [
            i,
            rows.filter(({ month }) => month === i + 1).map((row) => row[key] * scale)[0] ?? null,
          ])
        const series = [
          line('Highest', COLOURS.red, 'max'),
          dashed(line('90%', COLOURS.orange, 'p90')),
          line('Mean', COLOURS.ink, 'mean'),
          dashed(line('10%', COLOURS.sky, 'p10')),
          line('Lowest', COLOURS.blue, 'min'),
        ]
        return (
          <Columns>
            <Chart
              height={330}
              chart={{ title: 'By month', x: { label: 'Month', names: MONTHS }, y: { label: axis }, series }}
            />
            <DataTable
              table={{
                title: `${axis}, by month`,
                headers: ['Month', 'Values', 'Lowest', '10%', 'Mean', '90%', 'Highest', 'Standard deviation'],
                rows: rows.map((row) => [
                  MONTHS[row.month - 1],
                  num(row.count),
                  ...[row.min, row.p10, row.mean, row.p90, row.max, row.standardDeviation].map((value) =>
                    num(value, unit, 2),
                  ),
                ]),
              }}
            />
          </Columns>
        )
      }}
    </Answer>
  )
}

export function Distribution(subject: Subject): ReactNode {
  const levels = useProjectQuery(['exceedance', subject], (project) =>
    api.site.exceedance.query({ project, ...subject }),
  )
  const { unit, axis, scale } = describe(subject.variable)
  const share = 'Readings above it (%)'
  return (
    <Answer to={levels}>
      {(rows) => (
        <Columns shares={[2, 1]}>
          <Chart
            height={420}
            chart={{
              title: 'Exceedance',
              x: { label: axis },
              y: { label: share, kind: 'log' },
              series: [
                seriesOf(
                  'Above',
                  COLOURS.blue,
                  'line',
                  rows.filter((row) => row.share > 0),
                  (row) => [row.level * scale, 100 * row.share],
                ),
              ],
            }}
          />
          <DataTable
            maxHeight={420}
            table={{
              title: 'Share above each level',
              headers: [axis, share],
              rows: rows.map((row) => [num(row.level, unit), num(row.share, 'fraction', 3)]),
            }}
          />
        </Columns>
      )}
    </Answer>
  )
}
