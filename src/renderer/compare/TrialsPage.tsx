import { formatQuantity, shownUnit } from '@shared/format'
import type { DriverInfo } from '@shared/results/uncertainty'
import type { Distribution } from '@shared/study/distributions'
import { measureOf, typedAboutOf } from '@shared/study/uncertainty'
import { spreadOrigin, uncertainInputInWords } from '@shared/views/spreads'
import { amongRunning, driversChart, pairIn, trialsChart, trialsTable } from '@shared/views/uncertainty'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { add, remove } from '../api/edits'
import { useProject, useProjectQuery } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { AddMenu } from '../components/EntryChips'
import { LongRun } from '../components/LongRun'
import { Warnings } from '../components/Notices'
import { Columns, Panel, RemoveButton } from '../components/Panel'
import { Spans } from '../components/Picture'
import { CorrelationTable, DistributionFields } from '../fields/DistributionFields'
import { Field } from '../fields/Field'
import type { Pair } from './pair'

const spreadOf = ({ step, base }: DriverInfo): number => (step ? step / 2 : base / 10)

/** A triangle about the plan, within what the input can be. */
function firstGuess(driver: DriverInfo): Distribution {
  const { base, min, max } = driver
  const round = (value: number): number => Number(value.toPrecision(4))
  const reach = 2 * spreadOf(driver)
  return {
    distribution: 'triangular',
    min: round(Math.max(min, base - reach)),
    mode: round(base),
    max: round(Math.min(max, base + reach)),
  }
}

function UncertainInputs(): ReactNode {
  const { study, edit } = useProject()
  const { inputs } = study.uncertainty
  const drivers = useProjectQuery(['drivers'], (project) => api.uncertainty.drivers.query({ project })).data
  if (!drivers) return <Panel title="Uncertain inputs" />
  const defaults = drivers.flatMap(({ id, drawn }) => (drawn && !inputs.some((input) => input.id === id) ? drawn : []))
  const labelOf = (id: string): string =>
    drivers.find((driver) => driver.id === id)?.label ?? `${id} (in no feasible scenario)`
  const fix = (id: string): Promise<boolean> =>
    edit(
      ({ uncertainty }) => [
        ...uncertainty.correlations
          .filter(({ first, second }) => first === id || second === id)
          .map((link) => remove(`uncertainty.correlations.${link.id}`)),
        remove(`uncertainty.inputs.${id}`),
      ],
      `Fix ${labelOf(id)}`,
    )
  const vary = (driver: DriverInfo): Promise<boolean> =>
    edit(
      [
        add('uncertainty.inputs', {
          id: driver.id,
          distribution: driver.drawn?.distribution ?? firstGuess(driver),
          typedAbout: typedAboutOf(driver),
        }),
      ],
      `Vary ${driver.label}`,
    )
  return (
    <Panel title="Uncertain inputs">
      {defaults.map((input) => (
        <div key={input.id}>
          <strong>{labelOf(input.id)}</strong>
          <p className="note">
            {spreadOrigin(input.id)}: {uncertainInputInWords(input, drivers)}.
          </p>
        </div>
      ))}
      {defaults.length > 0 && (
        <p className="muted">These vary by themselves. To type another spread for one, add it below.</p>
      )}
      {inputs.length + defaults.length === 0 && (
        <p className="muted">Add the inputs that you are least sure of. The tornado shows which of them matter.</p>
      )}
      {inputs.map((input) => {
        const { id, distribution } = input
        const driver = drivers.find((candidate) => candidate.id === id)
        const measure = driver && measureOf(input, driver)
        return (
          <div key={id}>
            <div className="row">
              <strong>{labelOf(id)}</strong>
              {driver && <span className="note">planned {formatQuantity(driver.base, driver.unit)}</span>}
              <span className="push">
                <RemoveButton name={labelOf(id)} onClick={() => fix(id)} />
              </span>
            </div>
            {measure && measure !== driver && (
              <p className="note">
                Typed about {formatQuantity(measure.base, measure.unit)}, and now applied in proportion to the plan.
              </p>
            )}
            {driver && measure && (
              <div className="row bottom">
                <DistributionFields
                  path={`uncertainty.inputs.${id}.distribution`}
                  name={driver.label}
                  distribution={distribution}
                  unit={shownUnit(measure.unit)}
                  centre={measure.base}
                  spread={spreadOf({ ...driver, ...measure })}
                />
              </div>
            )}
          </div>
        )
      })}
      <AddMenu
        label="Add an uncertain input"
        choices={drivers
          .filter(({ id }) => !inputs.some((input) => input.id === id))
          .map((driver) => [driver.label, () => vary(driver)])}
      />
      <CorrelationTable
        path="uncertainty.correlations"
        inputs={Object.fromEntries(inputs.map(({ id }) => [id, labelOf(id)]))}
      />
    </Panel>
  )
}

export function TrialsPage({ first, second }: Pair): ReactNode {
  const { scenarios } = useProject().study
  const ids = second ? [first.id, second.id] : [first.id]
  const settings = (
    <>
      <Field path="uncertainty.trials" width={100} />
      <Field path="uncertainty.seed" width={70} />
      <Field path="uncertainty.seasonSpreadDays" width={190} placeholder="from the record" />
    </>
  )
  return (
    <Columns shares={[9, 11]}>
      <UncertainInputs />
      <div className="stack">
        <LongRun name="Monte Carlo" route={api.uncertainty.trials} settings={settings}>
          {(run) => {
            const trials = amongRunning(run, scenarios, ids)
            const pair = second && pairIn(trials, first.id, second.id)
            const own = trials.scenarios.filter(({ id }) => ids.includes(id))
            return (
              <>
                <Warnings warnings={trials.warnings} />
                <DataTable table={trialsTable(trials, trials.currency, pair)} />
                <Chart chart={trialsChart(trials, trials.currency)} />
                {pair && <Spans chart={driversChart('What drives the difference', pair)} />}
                {own.map((each) => (
                  <Spans key={each.id} chart={driversChart(`What drives the NPV of “${each.name}”`, each)} />
                ))}
              </>
            )
          }}
        </LongRun>
      </div>
    </Columns>
  )
}
