import { MONTHS, MS_PER_HOUR } from '@shared/calendar'
import { countOf, formatNumber } from '@shared/format'
import type { ImportReport } from '@shared/importing'
import { plainValue } from '@shared/views/scales'
import { num, type TableSpec } from '@shared/views/table'
import type { ReactNode } from 'react'
import { api } from '../../api/client'
import { update } from '../../api/edits'
import { useProject, useProjectQuery } from '../../api/project'
import { DataTable } from '../../components/DataTable'
import { Answer, Warnings } from '../../components/Notices'
import { Columns, Panel } from '../../components/Panel'
import { Toggle } from '../../fields/Inputs'
import type { Subject } from './Climate'

const MOST_RUNS_SHOWN = 100

export function skippedTable({ skipped }: ImportReport): TableSpec {
  const numbers = (lines: [number, number][]): string =>
    lines
      .slice(0, MOST_RUNS_SHOWN)
      .map(([from, to]) => (from === to ? from : `${from}–${to}`))
      .join(', ') + (lines.length > MOST_RUNS_SHOWN ? ', …' : '')
  return {
    title: 'Skipped lines',
    headers: ['File', 'Skipped because', 'Count', 'Lines'],
    rows: skipped.map(({ file, reason, count, lines }) => [
      { text: file.length > 24 ? `${file.slice(0, 22)}…` : file, hint: file },
      reason,
      num(count),
      numbers(lines),
    ]),
  }
}

type Years = { year: number; months: number[] }[]

const percent = (share: number) => ({ number: share, unit: 'fraction', decimals: 0, shade: share })

const monthlyCoverageTable = (years: Years, stepMs: number): TableSpec => ({
  title: 'Coverage by month (%)',
  headers: ['Year', ...MONTHS, 'All'],
  rows: years.map(({ year, months }) => [
    String(year),
    ...months.map(percent),
    percent(months.reduce((total, share) => total + share) / 12),
  ]),
  note: `The usual step is ${countOf(stepMs / MS_PER_HOUR, 'hour')}.`,
})

function yearlyCoverageTable(years: Years): TableSpec {
  const held = years.filter(({ months }) => months[0] > 0).length
  return {
    title: 'Coverage',
    headers: ['From', 'To', 'Years with a value', 'Coverage (%)'],
    rows: [[String(years[0].year), String(years[years.length - 1].year), num(held), percent(held / years.length)]],
    note: 'The record has one value a year, so it gives extremes, and no statistics by month.',
  }
}

export function Quality(subject: Subject): ReactNode {
  const { datasetId, variable } = subject
  const { study, readings, edit } = useProject()
  const coverage = useProjectQuery(['coverage', subject], (project) => api.site.coverage.query({ project, ...subject }))
  const { report } = readings[datasetId]
  const { count = 0, flagged = 0, impossible = 0 } = report.variables[variable] ?? {}
  const kept = study.datasets.find(({ id }) => id === datasetId)?.keepSuspect ?? []
  const keep = (isKept: boolean): Promise<boolean> =>
    edit(
      update<string[]>(`datasets.${datasetId}.keepSuspect`, (present) => [
        ...present.filter((other) => other !== variable),
        ...(isKept ? [variable] : []),
      ]),
      'Suspect values',
    )
  return (
    <>
      <Panel>
        <p>
          {countOf(count, 'value')}, of which {formatNumber(flagged)} flagged by the publisher and{' '}
          {formatNumber(impossible)} impossible. {countOf(report.repeatedTimes, 'repeated time')}.
        </p>
        {flagged + impossible > 0 && (
          <Toggle
            label="Include flagged and impossible values in the analyses"
            checked={kept.includes(variable)}
            onValue={keep}
          />
        )}
        <Warnings warnings={report.warnings} />
      </Panel>
      <Answer to={coverage}>
        {({ years, gaps, gapCount, stepMs }) => (
          <Columns shares={[3, 2]}>
            <DataTable
              maxHeight={440}
              table={
                report.timeResolution === 'year' ? yearlyCoverageTable(years) : monthlyCoverageTable(years, stepMs)
              }
            />
            <div className="stack">
              <DataTable
                maxHeight={230}
                table={{
                  title: `${countOf(gapCount, 'gap')}, longest first`,
                  headers: ['After', 'Before', 'Days'],
                  rows: gaps.map(({ after, before, days }) => [
                    String(plainValue(after, 'time')),
                    String(plainValue(before, 'time')),
                    num(days, '', 1),
                  ]),
                }}
              />
              <DataTable maxHeight={180} table={skippedTable(report)} />
            </div>
          </Columns>
        )}
      </Answer>
    </>
  )
}
