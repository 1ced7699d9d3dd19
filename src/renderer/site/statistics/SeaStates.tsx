import { countOf } from '@shared/format'
import { VARIABLES } from '@shared/variables'
import { seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { num } from '@shared/views/table'
import type { ReactNode } from 'react'
import { api } from '../../api/client'
import { useProjectQuery } from '../../api/project'
import { Chart } from '../../components/Chart'
import { DataTable } from '../../components/DataTable'
import { Answer, Warnings } from '../../components/Notices'
import { Columns } from '../../components/Panel'

const CONTOUR_COLOURS = [COLOURS.green, COLOURS.orange, COLOURS.red]

export function SeaStates({ datasetId }: { datasetId: string }): ReactNode {
  const scatter = useProjectQuery(['scatter', datasetId], (project) => api.site.scatter.query({ project, datasetId }))
  const contour = useProjectQuery(['contour', datasetId], (project) => api.site.contour.query({ project, datasetId }))
  const classOf = (edges: number[], i: number): string => `${edges[i]}–${edges[i + 1]}`
  return (
    <>
      <Answer to={contour}>
        {({ period, contours, points, warnings }) => (
          <Columns shares={[2, 1]}>
            <Chart
              height={320}
              chart={{
                title: 'Environmental contours (IFORM)',
                x: { label: `${VARIABLES[period].label} (s)` },
                y: { label: 'Significant wave height (m)' },
                series: [
                  seriesOf('Sea states, thinned', COLOURS.grey, 'points', points, (point) => [
                    point.period,
                    point.height,
                  ]),
                  ...contours.map(({ returnPeriodYears, heights, periods }, i) =>
                    seriesOf(
                      countOf(returnPeriodYears, 'year'),
                      CONTOUR_COLOURS[i],
                      'path',
                      [...heights, heights[0]],
                      (height, at) => [periods[at % periods.length], height],
                    ),
                  ),
                ],
              }}
            />
            <div className="stack">
              <DataTable
                table={{
                  title: 'Highest sea state on each contour',
                  headers: ['Years', 'Hs (m)', 'Associated period (s)'],
                  rows: contours.map(({ returnPeriodYears, highest, associatedPeriod }) => [
                    num(returnPeriodYears),
                    num(highest, 'm', 1),
                    num(associatedPeriod, 's', 1),
                  ]),
                  note: 'From all three-hour sea states, taken as independent, so it differs from a fit to storm peaks.',
                }}
              />
              <Warnings warnings={warnings} />
            </div>
          </Columns>
        )}
      </Answer>
      <Answer to={scatter}>
        {({ period, heightEdges, periodEdges, counts }) => {
          const most = Math.max(...counts.flat())
          const rows = counts.map((row, i) => [
            classOf(heightEdges, i),
            ...row.map((number) => (number > 0 ? { number, unit: '', shade: Math.sqrt(number / most) } : '')),
          ])
          return (
            <DataTable
              table={{
                title: `Number of sea states, by height (m) down and ${VARIABLES[period].label.toLowerCase()} (s) across`,
                headers: ['Hs', ...counts[0].map((_, i) => classOf(periodEdges, i))],
                rows,
              }}
            />
          )
        }}
      </Answer>
    </>
  )
}
