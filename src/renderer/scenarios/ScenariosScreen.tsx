import { noteProvenance } from '@shared/study/provenance'
import { type Scenario, scenarioSchema } from '@shared/study/scenario'
import { freeColour, guessedInputsOf, type ScenarioInput, STARTERS, starterParts } from '@shared/study/starters'
import { seriesColour } from '@shared/views/palette'
import type { ReactNode } from 'react'
import { add, freeName, newId, set, useProject } from '../api/project'
import { AddMenu, EntryChips } from '../components/EntryChips'
import { Empty, Scroll } from '../components/Panel'
import { PaneTabs } from '../components/ScreenTabs'
import { useRoute } from '../shell/route'
import { CostLibrary, MoneyInputs, TaxInputs } from './EconomicsInputs'
import { FacilityInputs } from './FacilityInputs'
import { PlanInputs } from './PlanInputs'
import { RigInputs } from './RigInputs'
import { ScenarioResults } from './ScenarioResults'
import { WellInputs } from './WellInputs'

function AddScenario({ current }: { current?: Scenario }): ReactNode {
  const { study, edit } = useProject()
  const { go } = useRoute()
  const create = async (name: string, rest: Partial<ScenarioInput>, isStarter = false): Promise<void> => {
    const scenario = {
      ...rest,
      id: newId(),
      name: freeName(name.slice(0, 190), study.scenarios),
      colour: freeColour(study),
    }
    const changes = [add('scenarios', scenario)]
    if (isStarter) {
      const noted = { ...study, scenarios: [scenarioSchema.parse(scenario)], provenance: { ...study.provenance } }
      noteProvenance(noted, 'assumption', 'a typical figure, to be replaced', guessedInputsOf(scenario))
      changes.push(set('provenance', noted.provenance))
    }
    if (await edit(changes, `Add ${scenario.name}`)) go('scenarios', scenario.id)
  }
  const choices = Object.values(STARTERS).map(({ name, parts }): [string, () => unknown] => [
    name,
    () => create(name, parts(starterParts(study)), true),
  ])
  if (current) {
    choices.push(
      [
        'A variant of this one, which follows it',
        () => create(`${current.name}, variant`, { ...current, baseId: current.id }),
      ],
      ['A copy of this one', () => create(`${current.name}, copy`, { ...current, baseId: null })],
    )
  }
  return <AddMenu label="Add a scenario" choices={choices} filled={!current} />
}

export function ScenariosScreen(): ReactNode {
  const { study, results } = useProject()
  const { place } = useRoute()
  const index = Math.max(
    0,
    study.scenarios.findIndex(({ id }) => id === place),
  )
  const [scenario, result] = [study.scenarios[index], results.scenarios[index]]
  if (!scenario) {
    return (
      <Empty
        title="No scenarios yet"
        advice="A scenario is a set of facilities, wells and rigs. Start from a platform or a subsea tie-back, which come with typical figures for you to replace."
      >
        <AddScenario />
      </Empty>
    )
  }
  const props = { scenario, result }
  return (
    <>
      <EntryChips
        screen="scenarios"
        current={scenario.id}
        entries={study.scenarios.map(({ id, name, colour }) => ({ id, name, colour: seriesColour(colour) }))}
      >
        <AddScenario current={scenario} />
      </EntryChips>
      <div className="workbench">
        <div>
          <PaneTabs
            pages={{
              facilities: ['Facilities', <FacilityInputs key={scenario.id} {...props} />],
              wells: ['Wells', <WellInputs key={scenario.id} {...props} />],
              rigs: ['Rigs', <RigInputs key={scenario.id} {...props} />],
              plan: ['Plan', <PlanInputs key={scenario.id} {...props} />],
              money: ['Money', <MoneyInputs key="money" />],
              tax: ['Tax', <TaxInputs key="tax" />],
              library: ['Cost library', <CostLibrary key="library" />],
            }}
          />
        </div>
        <Scroll label="Results" className="stack">
          <ScenarioResults result={result} />
        </Scroll>
      </div>
    </>
  )
}
