import { Button } from '@mantine/core'
import { formatQuantity } from '@shared/format'
import { sameValue } from '@shared/study/paths'
import type { Simulation } from '@shared/study/simulation'
import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { add, set } from '../api/edits'
import { type ModelInfo, useModels } from '../api/models'
import { useProject } from '../api/project'
import { Answer, Warnings } from '../components/Notices'
import { newSimulation, SimulationEditor } from '../structures/Simulations'
import { type Sheet, SIMULATION, useCalculation, type Values } from './queries'

interface Props {
  sheet: Sheet
  inputs: Values
}

/** These fit or solve something for each draw, so a first run is kept small. */
const SLOW_MODELS = /^(extremes\.|operations\.weatherWindow|vessels\.heaveResponse|ice\.(addedMass|bergyBit))/

/** Only a continuous number that has a value can be drawn, and only a single number can be studied. */
function drawable(model: ModelInfo, { shapes }: Sheet, inputs: Values, outputs: Values): ModelInfo {
  const isDrawable = (key: string): boolean => {
    const shape = shapes[key]
    return shape.kind === 'number' && !shape.isWhole && typeof inputs[key] === 'number'
  }
  return {
    ...model,
    inputs: Object.fromEntries(Object.entries(model.inputs).filter(([key]) => isDrawable(key))),
    outputs: Object.fromEntries(Object.entries(model.outputs).filter(([key]) => typeof outputs[key] === 'number')),
  }
}

function heldFixed({ inputs, uncertain }: Simulation, { shapes }: Sheet): string {
  return Object.entries(shapes)
    .flatMap(([key, shape]) => {
      const value = inputs[key]
      if (uncertain.some(({ id }) => id === key)) return []
      if (shape.kind === 'choice') return `${shape.label} = ${shape.options[String(value)]}`
      return typeof value === 'number' ? `${shape.label} = ${formatQuantity(value, shape.unit, 4)}` : []
    })
    .join('; ')
}

function Runs({ sheet, inputs, outputs, model }: Props & { outputs: Values; model: ModelInfo }): ReactNode {
  const { study, edit } = useProject()
  const usable = drawable(model, sheet, inputs, outputs)
  if (Object.keys(usable.inputs).length === 0 || Object.keys(usable.outputs).length === 0)
    return (
      <p className="panel muted">
        A run draws single numbers and studies a single number, and this method works on lists.
      </p>
    )
  const fresh = (): object => ({
    ...newSimulation(usable, study.simulations, { inputs }),
    ...(SLOW_MODELS.test(sheet.id) && { samples: 200 }),
  })
  return (
    <>
      {study.simulations
        .filter(({ model: id, structureId }) => id === sheet.id && structureId === null)
        .map((simulation) => (
          <div key={simulation.id} className="stack">
            {!sameValue(simulation.inputs, inputs) && (
              <div className="row">
                <Warnings
                  warnings={[{ message: "This run keeps its own inputs, which differ from the calculator's." }]}
                />
                <Button
                  size="compact-xs"
                  onClick={() =>
                    edit([set(`simulations.${simulation.id}.inputs`, inputs)], "Take the calculator's inputs")
                  }
                >
                  Take the calculator's inputs
                </Button>
              </div>
            )}
            <p className="note">Held fixed: {heldFixed(simulation, sheet) || 'nothing else'}.</p>
            <SimulationEditor
              simulation={simulation}
              model={drawable(model, sheet, simulation.inputs, outputs)}
              fixed={simulation.inputs}
            />
          </div>
        ))}
      <div className="row">
        <Button
          leftSection={<Plus size={13} />}
          onClick={() => edit([add('simulations', fresh())], 'Add a Monte Carlo run')}
        >
          Add a Monte Carlo run
        </Button>
        <span className="note">
          It starts from the calculator's inputs, is saved in the project, and goes into the report.
        </span>
      </div>
    </>
  )
}

export function MethodSimulations({ sheet, inputs }: Props): ReactNode {
  const model = useModels().find(({ id }) => id === sheet.id)
  const calculation = useCalculation(sheet.id, inputs)
  if (sheet.id === SIMULATION)
    return (
      <p className="panel muted">
        This method already draws random seas. For a long run, which you can follow and cancel, add a floating rig on
        the Structures screen.
      </p>
    )
  return (
    <Answer to={calculation}>
      {({ outputs }) => model && <Runs sheet={sheet} inputs={inputs} outputs={outputs} model={model} />}
    </Answer>
  )
}
