import { Button } from '@mantine/core'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { moneyUnit, shownUnit } from '@shared/format'
import { isFeasible, type ScenarioResult, type YearRow } from '@shared/results/scenario'
import { describeChanges, differencesOf } from '@shared/study/differences'
import { type Change, valueAt } from '@shared/study/paths'
import { DRILLING_ORDERS, GAS_USES, PLANNING_SEASONS, YEARLY_SERIES, type YearlyKey } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { type ReactNode, useState } from 'react'
import { remove, set } from '../api/edits'
import { useProject } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Panel } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { byId, Choice } from '../fields/Inputs'
import { SeriesField } from '../fields/SeriesField'
import { type InputsProps, RemoveEntry } from './inputs'

const VOLUMES: Partial<Record<YearlyKey, ReturnType<typeof shownUnit>>> = {
  oilBarrels: shownUnit('bbl'),
  gasM3: shownUnit('Sm³ gas'),
  waterM3: { symbol: 'million m³', scale: 1e-6 },
  co2Tonnes: { symbol: 'thousand t', scale: 1e-3 },
}

const yearsOf = (result?: ScenarioResult): YearRow[] => (result && isFeasible(result) ? result.years : [])

function PastedSeries({ scenario, result }: InputsProps): ReactNode {
  const { study, tryEdit, edit, editFromResults } = useProject()
  const [key, setKey] = useState<YearlyKey>(keysOf(scenario.overrides)[0] ?? 'oilBarrels')
  const path = `scenarios.${scenario.id}.overrides.${key}`
  const label = `Pasted ${YEARLY_SERIES[key]}`
  const pasted = scenario.overrides[key] ?? null
  const startFromComputed = (): Promise<boolean> =>
    editFromResults(({ results }) => {
      const years = yearsOf(results.scenarios.find(({ id }) => id === scenario.id))
      if (years.length === 0) throw new InputError('The scenario no longer has a computed series.')
      return [set(path, { firstYear: years[0].year, values: years.map((row) => Math.round(row[key])) })]
    }, label)
  return (
    <Panel title="Replace a yearly series">
      <Choice<YearlyKey>
        label="Series"
        value={key}
        options={keysOf(YEARLY_SERIES).map((value) => ({
          value,
          label: YEARLY_SERIES[value] + (scenario.overrides[value] ? ' (replaced)' : ''),
        }))}
        onValue={setKey}
      />
      <SeriesField
        key={key}
        label={YEARLY_SERIES[key]}
        unit={VOLUMES[key] ?? shownUnit(moneyUnit(study.economics.currency))}
        value={pasted}
        onValue={(series) => tryEdit([series ? set(path, series) : remove(path)], label)}
      />
      <div className="row">
        {pasted && (
          <Button size="compact-xs" onClick={() => edit([remove(path)], label)}>
            Back to the computed series
          </Button>
        )}
        {!pasted && yearsOf(result).length > 0 && (
          <Button size="compact-xs" onClick={startFromComputed}>
            Start from the computed series
          </Button>
        )}
      </div>
      <p className="note">Money is of the day. Years that you leave out are zero.</p>
    </Panel>
  )
}

export function PlanInputs({ scenario, result }: InputsProps): ReactNode {
  const { study } = useProject()
  const at = `scenarios.${scenario.id}`
  const concept = study.concepts.find(({ scenarioId }) => scenarioId === scenario.id)
  const base = study.scenarios.find(({ id }) => id === scenario.baseId)
  const differences =
    base && describeChanges(differencesOf(base, scenario), [study, `scenarios.${base.id}`], [study, at])
  const hasLooseWells = scenario.wells.some(({ role, reservoirId }) => role === 'producer' && reservoirId === null)
  const hasAssociatedGas = study.field.reservoirs.some(
    ({ id, fluid }) => fluid === 'oil' && scenario.wells.some(({ reservoirId }) => reservoirId === id),
  )
  const orphans = (latest: Study): Change[] =>
    latest.scenarios
      .filter(({ baseId }) => baseId === scenario.id)
      .map(({ id }) => set(`scenarios.${id}.baseId`, valueAt(latest, `${at}.baseId`)))
  return (
    <>
      <Panel>
        <div className="fields">
          <Field path={`${at}.name`} label="Name" />
          <Field
            path={`${at}.baseId`}
            label="Variant of"
            options={byId(
              study.scenarios.filter((other) => other !== scenario),
              'None',
            )}
          />
          <Field path={`${at}.description`} label="Description" multiline wide />
          <Field path={`${at}.planningSeason`} options={PLANNING_SEASONS} />
          <Field path={`${at}.drillingOrder`} options={DRILLING_ORDERS} />
          {hasAssociatedGas && <Field path={`${at}.gasUse`} options={GAS_USES} />}
          {hasLooseWells && <Field path={`${at}.reservesTonnes`} millions placeholder="none" />}
          <Field path={`${at}.iceManagementPerDay`} per="/ice day" />
          <Field path={`${at}.contingency`} />
          {(hasLooseWells || scenario.co2KgPerBarrel > 0) && <Field path={`${at}.co2KgPerBarrel`} />}
          <Fields at={at} keys={['preDrilling', 'stopsAtEconomicLimit']} />
        </div>
        {concept && (
          <p className="note">
            This is the scenario of the concept “{concept.name}”, whose scores can follow its results.
          </p>
        )}
        <RemoveEntry path={at} name="this scenario" also={orphans} />
      </Panel>
      {differences && (
        <DataTable
          table={{
            title: `Differences from “${base.name}”`,
            headers: ['Input', 'There', 'Here'],
            rows: differences.map(({ what, before, after }) => [what, before, after]),
            note: 'In everything else it follows that scenario.',
          }}
        />
      )}
      <PastedSeries scenario={scenario} result={result} />
    </>
  )
}
