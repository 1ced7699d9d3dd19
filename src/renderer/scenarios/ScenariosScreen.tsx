import { type Change, keysIn } from '@shared/study/paths'
import type { Scenario } from '@shared/study/scenario'
import { freeColour, type ScenarioInput, STARTERS, starterParts, withOwnIds } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import { seriesColour } from '@shared/views/palette'
import type { ReactNode } from 'react'
import { add, freeName, newId } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { AddMenu, EntryChips } from '../components/EntryChips'
import { Empty, Scroll } from '../components/Panel'
import { PaneTabs } from '../components/ScreenTabs'
import { useRoute } from '../shell/route'
import { FacilityInputs } from './FacilityInputs'
import { copyNotes, noteGuesses } from './notes'
import { PlanInputs } from './PlanInputs'
import { RigInputs } from './RigInputs'
import { ScenarioResults } from './ScenarioResults'
import { WellInputs } from './WellInputs'

function AddScenario({ current }: { current?: Scenario }): ReactNode {
  const { edit } = useProject()
  const { go } = useRoute()
  async function create(
    name: string,
    partsOf: (latest: Study, id: string) => Partial<ScenarioInput>,
    notesFor: (latest: Study, scenario: ScenarioInput) => Change[],
  ): Promise<void> {
    const id = newId()
    const changes = (latest: Study): Change[] => {
      const scenario = {
        ...partsOf(latest, id),
        id,
        name: freeName(name.slice(0, 190), latest.scenarios),
        colour: freeColour(latest),
      }
      return [add('scenarios', scenario), ...notesFor(latest, scenario)]
    }
    if (await edit(changes, `Add ${name}`)) go('scenarios', id)
  }
  const choices = Object.values(STARTERS).map(({ name, parts }): [string, () => unknown] => [
    name,
    () =>
      create(
        name,
        (latest, id) => withOwnIds(parts(starterParts(latest)), id),
        (latest, made) => [noteGuesses(latest, made)],
      ),
  ])
  if (current) {
    const copy = (baseId: string | null) => (latest: Study) => ({
      ...latest.scenarios.find(({ id }) => id === current.id),
      baseId,
    })
    choices.push(
      ['A variant of this one, which follows it', () => create(`${current.name}, variant`, copy(current.id), () => [])],
      [
        'A copy of this one',
        () => create(`${current.name}, copy`, copy(null), (latest, { id }) => [copyNotes(latest, current.id, id)]),
      ],
    )
  }
  return <AddMenu label="Add a scenario" choices={choices} filled={!current} />
}

/** The page that holds one of a scenario's inputs. */
function pageOf(path: string): string {
  const [, , list = 'facilities'] = keysIn(path)
  return ['facilities', 'wells', 'rigs'].includes(list) ? list : 'plan'
}

export function ScenariosScreen(): ReactNode {
  const { input } = useRoute()
  const { study } = useProject()
  const result = useResults('scenarios').shown
  const scenario = study.scenarios.find(({ id }) => id === result?.id)
  if (!scenario || !result) {
    return (
      <Empty
        title="No scenarios yet"
        advice="A scenario is a set of facilities, wells and rigs. Start from a platform or a subsea tie-back, which are sized and priced from the site and the field."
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
            wanted={input && pageOf(input)}
            pages={{
              facilities: ['Facilities', <FacilityInputs key={scenario.id} {...props} />],
              wells: ['Wells', <WellInputs key={scenario.id} {...props} />],
              rigs: ['Rigs', <RigInputs key={scenario.id} {...props} />],
              plan: ['Plan', <PlanInputs key={scenario.id} {...props} />],
            }}
          />
        </div>
        <Scroll label="Results" className="stack">
          <ScenarioResults {...props} />
        </Scroll>
      </div>
    </>
  )
}
