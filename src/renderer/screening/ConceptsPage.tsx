import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { BLOCK_SLOTS, BLOCKS, type Block, type Slot } from '@shared/study/blocks'
import { partsOfConcept } from '@shared/study/conceptScenario'
import { type Change, valueAt } from '@shared/study/paths'
import type { Concept } from '@shared/study/screening'
import { freeColour, withOwnIds } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import { COLOURS } from '@shared/views/palette'
import type { ReactNode } from 'react'
import { add, freeName, newId, remove, set } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { Problem } from '../components/Notices'
import { Panel } from '../components/Panel'
import { TEXT } from '../fields/codecs'
import { Field } from '../fields/Field'
import { byId, TypedInput } from '../fields/Inputs'
import { RemoveEntry } from '../scenarios/inputs'
import { noteGuesses } from '../scenarios/notes'
import { useRoute } from '../shell/route'
import { ConceptPicker } from './ConceptPicker'

function BlockRow({ concept, slot }: { concept: Concept; slot: Slot }): ReactNode {
  const blocks: Record<string, Block> = BLOCKS[slot]
  const block: Block | undefined = blocks[concept.blocks[slot] ?? '']
  const options = { '': 'None', ...Object.fromEntries(Object.entries(blocks).map(([key, { name }]) => [key, name])) }
  return (
    <div className="row" style={{ flexWrap: 'nowrap' }}>
      <Field path={`concepts.${concept.id}.blocks.${slot}`} width={220} options={options} />
      <svg
        viewBox="0 0 48 40"
        width={60}
        height={50}
        role="img"
        aria-label={block?.name ?? 'None'}
        style={{ flex: 'none' }}
      >
        {block && <rect y={20} width={48} height={18} fill={COLOURS.sky} fillOpacity={0.25} />}
        <path d={block?.schematic} fill="none" stroke="currentColor" strokeWidth={1.1} strokeLinejoin="round" />
      </svg>
      {block && (
        <p style={{ flex: 1 }}>
          {block.description} <span className="good">For:</span> <span className="muted">{block.pros}</span>{' '}
          <span className="bad">Against:</span> <span className="muted">{block.cons}</span>
        </p>
      )}
    </div>
  )
}

function ConceptEditor({ concept }: { concept: Concept }): ReactNode {
  const { study, edit, tryEdit } = useProject()
  const screening = useResults('screening')
  const { go, href } = useRoute()
  const at = `concepts.${concept.id}`
  const failed =
    screening.concepts.find(({ id }) => id === concept.id)?.gates.filter(({ status }) => status === 'fails') ?? []
  async function makeScenario(): Promise<void> {
    const id = newId()
    const changes = (latest: Study): Change[] => {
      const present = valueAt(latest, at) as Concept
      const scenario = {
        id,
        name: freeName(present.name.slice(0, 190), latest.scenarios),
        description: present.description,
        colour: freeColour(latest),
        ...withOwnIds(partsOfConcept(present, latest), id),
      }
      return [add('scenarios', scenario), set(`${at}.scenarioId`, id), noteGuesses(latest, scenario)]
    }
    if (await edit(changes, `Make a scenario of ${concept.name}`)) go('scenarios', id)
  }
  return (
    <>
      {failed.map(({ name, reason }) => (
        <Problem key={name}>
          <strong>Fails the gate “{name}”.</strong> {reason}
        </Problem>
      ))}
      <Panel>
        <div className="fields" style={{ gridTemplateColumns: 'repeat(3, 1fr)' }}>
          <Field path={`${at}.name`} label="Name" />
          <Field path={`${at}.structureId`} label="Its structure" options={byId(study.structures, 'None')} />
          <Field path={`${at}.scenarioId`} label="Its scenario" options={byId(study.scenarios, 'None')} />
          <Field path={`${at}.waterDepth`} placeholder="the site's" />
          <Field path={`${at}.topsideMass`} />
          <Field path={`${at}.wellCount`} placeholder="from its scenario" />
          <Field path={`${at}.description`} label="Description" wide />
          {study.screening.gates.map(({ id, name }) => (
            <TypedInput
              key={id}
              label={`Fails “${name}” because`}
              placeholder="it passes"
              value={concept.failedGates[id] ?? ''}
              codec={TEXT}
              onValue={(reason) =>
                tryEdit(
                  [reason ? set(`${at}.failedGates.${id}`, reason) : remove(`${at}.failedGates.${id}`)],
                  `Gate ${name}`,
                )
              }
            />
          ))}
        </div>
        <div className="row">
          {concept.scenarioId ? (
            <Button component="a" href={href('scenarios', concept.scenarioId)}>
              Open its scenario
            </Button>
          ) : (
            <Button variant="filled" onClick={makeScenario}>
              Make it a scenario
            </Button>
          )}
          <RemoveEntry path={at} name="this concept" />
        </div>
      </Panel>
      <Panel title="Building blocks">
        {keysOf(BLOCK_SLOTS).map((slot) => (
          <BlockRow key={slot} concept={concept} slot={slot} />
        ))}
      </Panel>
    </>
  )
}

export const ConceptsPage = (): ReactNode => (
  <ConceptPicker>{(concept) => <ConceptEditor concept={concept} />}</ConceptPicker>
)
