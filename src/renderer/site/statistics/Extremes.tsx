import { parseOrRefuse } from '@shared/fields'
import { formatNumber, labelWithUnit, shownUnit } from '@shared/format'
import { type ExtremeFit, extremeFitSchema, FIT_METHODS, GROWN_ICE } from '@shared/study/designBasis'
import { VARIABLES } from '@shared/variables'
import { seriesOf } from '@shared/views/chart'
import { returnLevelChart } from '@shared/views/extremes'
import { COLOURS } from '@shared/views/palette'
import { muted, num } from '@shared/views/table'
import type { ReactNode } from 'react'
import { api, type Outputs } from '../../api/client'
import { useProjectQuery } from '../../api/project'
import { Chart } from '../../components/Chart'
import { DataTable } from '../../components/DataTable'
import { Answer, Warnings } from '../../components/Notices'
import { Columns } from '../../components/Panel'
import { numberCodec, optional } from '../../fields/codecs'
import { Choice, TypedInput } from '../../fields/Inputs'

type View = Outputs['site']['extremes']

function FitResults({ view, name }: { view: View; name: string }): ReactNode {
  const { unit, levels, observed, extremes, thresholds, parameters } = view
  const { scale } = shownUnit(unit)
  const axis = labelWithUnit(name, unit)
  const end = (value: number | null) => (value === null ? muted('unbounded') : num(value, unit, 2))
  const scan = (title: string, label: string, pick: (row: View['thresholds'][number]) => number): ReactNode => (
    <Chart
      height={180}
      chart={{
        title,
        x: { label: labelWithUnit('Threshold', unit) },
        y: { label },
        series: [seriesOf(title, COLOURS.blue, 'line', thresholds, (row) => [row.threshold * scale, pick(row)])],
      }}
    />
  )
  return (
    <>
      <Warnings warnings={view.warnings} />
      <Columns shares={[4, 3, 3]}>
        <Chart height={260} chart={returnLevelChart(view, name)} />
        <Chart
          height={286}
          chart={{
            title: 'Q–Q plot',
            x: { label: labelWithUnit('Fitted', unit) },
            y: { label: labelWithUnit('Observed', unit) },
            series: [
              seriesOf('', COLOURS.grey, 'line', observed, (row) => [row.fitted * scale, row.fitted * scale]),
              seriesOf('', COLOURS.orange, 'points', observed, (row) => [row.fitted * scale, row.value * scale]),
            ],
          }}
        />
        <DataTable
          table={{
            title: axis,
            headers: ['Years', 'Level', '95% from', 'to'],
            rows: levels.map(({ returnPeriodYears, level, low, high }) => [
              num(returnPeriodYears),
              num(level, unit, 2),
              end(low),
              end(high),
            ]),
            note: `Location ${formatNumber(parameters.location * scale)}, scale ${formatNumber(parameters.scale * scale)}, shape ${formatNumber(parameters.shape, 2)}; ${observed.length} values in ${formatNumber(parameters.recordYears)} years.`,
          }}
        />
      </Columns>
      {thresholds.length > 0 && (
        <Columns shares={[1, 1, 1]}>
          {scan('Mean excess', labelWithUnit('Excess', unit), (row) => row.meanExcess * scale)}
          {scan('Shape by threshold', 'Shape', (row) => row.shape)}
          {scan('100-year level by threshold', labelWithUnit('Level', unit), (row) => row.level * scale)}
        </Columns>
      )}
      <DataTable
        maxHeight={260}
        table={{
          title: 'The extremes behind the fit',
          headers: ['When', axis, 'Coverage (%)', 'In the fit'],
          rows: extremes.map(({ when, value, coverage, used }) => [
            when,
            num(value, unit, 2),
            num(coverage, 'fraction', 0),
            used ? 'yes' : muted('left out'),
          ]),
        }}
      />
    </>
  )
}

export function Extremes({
  fit,
  onFit,
  eitherTail,
}: {
  fit: ExtremeFit
  onFit(fit: ExtremeFit): void
  eitherTail?: boolean
}): ReactNode {
  const view = useProjectQuery(['extremes', fit], (project) => api.site.extremes.query({ project, fit }))
  const { label, unit } = VARIABLES[fit.variable === GROWN_ICE ? 'iceThickness' : fit.variable]
  const change = (key: keyof ExtremeFit) => (value: unknown) =>
    onFit(parseOrRefuse(extremeFitSchema, { ...fit, [key]: value }))
  return (
    <>
      <div className="fields" style={{ gridTemplateColumns: 'repeat(auto-fill, 220px)' }}>
        <Choice label="Method" value={fit.method} options={FIT_METHODS} onValue={change('method')} />
        {eitherTail && (
          <Choice
            label="Extremes"
            value={fit.tail}
            options={{ maxima: 'Highest', minima: 'Lowest' }}
            onValue={change('tail')}
          />
        )}
        {fit.method === 'gpd' && (
          <>
            <TypedInput
              label="Threshold"
              placeholder="passed 1% of the time"
              value={fit.threshold}
              codec={optional(numberCodec(shownUnit(unit)))}
              onValue={change('threshold')}
            />
            <TypedInput
              label="Time between storms"
              value={fit.separationHours}
              codec={numberCodec(shownUnit('h'))}
              onValue={change('separationHours')}
            />
          </>
        )}
        {fit.method !== 'gpd' && fit.variable !== GROWN_ICE && (
          <>
            <Choice
              label="Years"
              value={fit.years}
              options={{ winter: 'August to July', calendar: 'January to December' }}
              onValue={change('years')}
            />
            <TypedInput
              label="Minimum coverage of a year"
              value={fit.minCoverage}
              codec={numberCodec(shownUnit('fraction'))}
              onValue={change('minCoverage')}
            />
          </>
        )}
      </div>
      <Answer to={view}>{(answer) => <FitResults view={answer} name={label} />}</Answer>
    </>
  )
}
