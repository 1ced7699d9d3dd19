import { keysOf } from '@shared/fields'
import { shownUnit } from '@shared/format'
import type { StructureResult } from '@shared/results/structure'
import { type ExtremeFit, extremeFitSchema, GROWN_ICE } from '@shared/study/designBasis'
import { distributionAround } from '@shared/study/distributions'
import { isTied, type Simulation } from '@shared/study/simulation'
import { VARIABLES } from '@shared/variables'
import { simulationCharts, simulationTable } from '@shared/views/simulation'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { add, freeName, newId, remove, set } from '../api/edits'
import { type ModelInfo, useModels } from '../api/models'
import { type OpenProject, useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { AddMenu } from '../components/EntryChips'
import { LongRun } from '../components/LongRun'
import { Warnings } from '../components/Notices'
import { Columns, Entry, RemoveButton } from '../components/Panel'
import { CorrelationTable, DistributionFields } from '../fields/DistributionFields'
import { Field } from '../fields/Field'
import { Choice } from '../fields/Inputs'
import { RemoveEntry } from '../scenarios/inputs'

const MAIN_OUTPUTS = ['horizontal', 'baseShear', 'crest']
/** These take milliseconds a draw, where the others take less than a microsecond. */
const SLOW_MODELS = /^(loads\.(morison|diffraction|lattice)|waves\.regular|ice\.multiLeg)/

export function newSimulation(
  model: ModelInfo,
  taken: Simulation[],
  from: { structureId: string } | { inputs: object },
): object {
  const output = MAIN_OUTPUTS.find((key) => key in model.outputs) ?? Object.keys(model.outputs)[0]
  return {
    id: newId(),
    name: freeName(model.title, taken),
    model: model.id,
    output,
    samples: SLOW_MODELS.test(model.id) ? 1000 : 1_000_000,
    ...from,
  }
}

/** The records whose annual maxima are in the same unit as an input. */
function fitsIn(unit: string, { study, readings }: OpenProject): { label: string; fit: ExtremeFit }[] {
  return study.datasets.flatMap(({ id, name }) =>
    keysOf(readings[id].report.variables).flatMap((held) => {
      const variable = held === 'airTemperature' && unit === 'm' ? GROWN_ICE : held
      if (variable !== GROWN_ICE && VARIABLES[variable].unit !== unit) return []
      return {
        label: `${variable === GROWN_ICE ? 'Grown ice' : VARIABLES[variable].label}, ${name}`,
        fit: extremeFitSchema.parse({ datasetId: id, variable }),
      }
    }),
  )
}

function UncertainInput({
  simulation,
  input,
  model,
  value,
}: {
  simulation: Simulation
  input: Simulation['uncertain'][number]
  model: ModelInfo
  value: number
}): ReactNode {
  const open = useProject()
  const at = `simulations.${simulation.id}.uncertain.${input.id}`
  const { label, unit } = model.inputs[input.id] ?? { label: input.id, unit: '' }
  const fits = fitsIn(unit, open)
  const chosen = fits.findIndex(
    ({ fit }) => fit.datasetId === input.fit?.datasetId && fit.variable === input.fit.variable,
  )
  const links = simulation.correlations.filter(({ first, second }) => first === input.id || second === input.id)
  return (
    <div className="row bottom">
      <strong style={{ width: 130, marginBottom: 4 }}>{label}</strong>
      {fits.length > 0 && (
        <Choice
          label="From"
          width={input.fit ? 260 : 90}
          value={String(chosen)}
          options={[{ value: '-1', label: 'Typed' }, ...fits.map((fit, i) => ({ value: String(i), label: fit.label }))]}
          onValue={(i) => open.tryEdit([set(`${at}.fit`, fits[Number(i)]?.fit ?? null)], `Distribution of ${label}`)}
        />
      )}
      {input.fit ? (
        <>
          <Field
            path={`${at}.fit.method`}
            label="Annual maxima"
            width={110}
            options={{ gumbel: 'Gumbel', gev: 'GEV' }}
          />
          <Field path={`${at}.factor`} label="Times" width={70} />
        </>
      ) : (
        <DistributionFields
          path={`${at}.distribution`}
          name={label}
          distribution={input.distribution}
          unit={shownUnit(unit)}
          centre={value}
        />
      )}
      <RemoveButton
        name={label}
        onClick={() =>
          open.edit(
            [...links.map(({ id }) => remove(`simulations.${simulation.id}.correlations.${id}`)), remove(at)],
            `Fix ${label}`,
          )
        }
      />
    </div>
  )
}

export function SimulationEditor({
  simulation,
  model,
  fixed,
}: {
  simulation: Simulation
  model: ModelInfo
  fixed: Record<string, unknown>
}): ReactNode {
  const { study, edit } = useProject()
  const at = `simulations.${simulation.id}`
  const presentValue = (key: string): unknown => fixed[key] ?? model.inputs[key]?.default
  const kind = study.structures.find(({ id }) => id === simulation.structureId)?.kind
  const free = Object.keys(model.inputs).filter(
    (key) =>
      model.inputs[key].type === 'number' &&
      presentValue(key) !== undefined &&
      !isTied(kind, model.id, key) &&
      !simulation.uncertain.some(({ id }) => id === key),
  )
  const outputs = Object.fromEntries(Object.entries(model.outputs).map(([key, { label }]) => [key, label]))
  return (
    <Entry name={simulation.name} startsOpen>
      {simulation.uncertain.map((input) => (
        <UncertainInput
          key={input.id}
          simulation={simulation}
          input={input}
          model={model}
          value={Number(presentValue(input.id) ?? 1)}
        />
      ))}
      <div className="row">
        <AddMenu
          label="Make an input uncertain"
          choices={free.map((key) => [
            model.inputs[key].label,
            () =>
              edit(
                [
                  add(`${at}.uncertain`, {
                    id: key,
                    distribution: distributionAround('normal', Number(presentValue(key))),
                  }),
                ],
                `Vary ${model.inputs[key].label}`,
              ),
          ])}
        />
        <RemoveEntry path={at} name="this run" />
      </div>
      <CorrelationTable
        path={`${at}.correlations`}
        inputs={Object.fromEntries(simulation.uncertain.map(({ id }) => [id, model.inputs[id]?.label ?? id]))}
      />
      <LongRun
        name="Monte Carlo"
        id={simulation.id}
        route={api.structures.simulation}
        settings={
          <>
            <Field path={`${at}.output`} label="Output" width={190} options={outputs} />
            <Field path={`${at}.samples`} width={110} />
            <Field path={`${at}.seed`} width={70} />
          </>
        }
      >
        {({ outputs: result, warnings, subject }) => (
          <>
            <Warnings warnings={warnings} />
            <Columns>
              <DataTable table={simulationTable(result, subject)} />
              {simulationCharts(result, subject).map((chart) => (
                <Chart key={chart.title} chart={chart} height={190} />
              ))}
            </Columns>
          </>
        )}
      </LongRun>
    </Entry>
  )
}

export function Simulations({ result }: { result: StructureResult }): ReactNode {
  const { study, edit } = useProject()
  const models = useModels()
  const choices = models
    .filter(({ id }) => result.calculations.some(({ model }) => model === id))
    .map((model): [string, () => unknown] => [
      model.title,
      () =>
        edit(
          [add('simulations', newSimulation(model, study.simulations, { structureId: result.id }))],
          'Add a Monte Carlo run',
        ),
    ])
  return (
    <>
      {study.simulations
        .filter(({ structureId }) => structureId === result.id)
        .map((simulation) => {
          const model = models.find(({ id }) => id === simulation.model)
          return (
            model && (
              <SimulationEditor
                key={simulation.id}
                simulation={simulation}
                model={model}
                fixed={result.calculations.find((used) => used.model === model.id)?.inputs ?? {}}
              />
            )
          )
        })}
      <p className="note">
        Pick one of this structure's calculations and make some inputs uncertain. The others follow the structure, at
        the water level and heading where the output is largest. A run holds that one calculation, so diffraction leaves
        out the current's drag.
      </p>
      {choices.length > 0 ? (
        <AddMenu label="Add a Monte Carlo run" choices={choices} />
      ) : (
        <p className="muted">{result.summary}</p>
      )}
    </>
  )
}
