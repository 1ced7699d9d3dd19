import { keysOf } from '@shared/fields'
import { FLOATING_RIG_NAME, newFloatingRig, presetProvenance } from '@shared/study/floatingRigPreset'
import { STRUCTURE_PRESETS, structureInDepth } from '@shared/study/structurePresets'
import { type ReactNode, useState } from 'react'
import { add, addNotes, type Changes, freeName, newId } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { AddMenu, EntryChips } from '../components/EntryChips'
import { Empty, Scroll } from '../components/Panel'
import { PaneTabs } from '../components/ScreenTabs'
import { useRoute } from '../shell/route'
import { FloatingRigWorkbench } from './bergy/FloatingRigWorkbench'
import { SideBySide } from './SideBySide'
import { Simulations } from './Simulations'
import { SizeDialog } from './SizeDialog'
import { StructureInputs } from './StructureInputs'
import { StructureResults } from './StructureResults'
import { StructureSweep } from './StructureSweep'

const ALL = 'side-by-side'

function AddStructure(): ReactNode {
  const { study, edit } = useProject()
  const { designBasis } = useResults('structures')
  const { go } = useRoute()
  const [isSizing, setSizing] = useState(false)
  const choices = keysOf(STRUCTURE_PRESETS).map((key): [string, () => unknown] => [
    STRUCTURE_PRESETS[key].name,
    async () => {
      const name = freeName(STRUCTURE_PRESETS[key].name, study.structures)
      const structure = structureInDepth(key, newId(), name, designBasis.waterDepth.value)
      if (await edit([add('structures', structure)], `Add ${structure.name}`)) go('structures', structure.id)
    },
  ])
  async function addFloatingRig(): Promise<void> {
    const rig = newFloatingRig(newId(), freeName(FLOATING_RIG_NAME, study.structures))
    const changes: Changes = (latest) => [add('structures', rig), addNotes(latest, presetProvenance(rig))]
    if (await edit(changes, `Add ${rig.name}`)) go('structures', rig.id)
  }
  choices.unshift(['A gravity base sized for this site…', () => setSizing(true)])
  choices.push([FLOATING_RIG_NAME, addFloatingRig])
  return (
    <>
      <AddMenu label="Add a structure" choices={choices} filled={study.structures.length === 0} />
      {isSizing && <SizeDialog id={null} onClose={() => setSizing(false)} />}
    </>
  )
}

export function StructuresScreen(): ReactNode {
  const { study } = useProject()
  const results = useResults('structures')
  const { place } = useRoute()
  const index = Math.max(
    0,
    study.structures.findIndex(({ id }) => id === place),
  )
  const [structure, result] = [study.structures[index], results.structures[index]]
  if (!structure) {
    return (
      <Empty
        title="No structures yet"
        advice="Pick one to see its wave and ice loads under the design basis. Start from a published design, or have a gravity base sized for the site."
      >
        <AddStructure />
      </Empty>
    )
  }
  const entries = [
    ...study.structures.map(({ id, name }) => ({ id, name })),
    ...(study.structures.length > 1 ? [{ id: ALL, name: 'All side by side' }] : []),
  ]
  const props = { structure, result }
  return (
    <>
      <EntryChips screen="structures" current={place === ALL ? ALL : structure.id} entries={entries}>
        <AddStructure />
      </EntryChips>
      {place === ALL ? (
        <SideBySide />
      ) : structure.kind === 'floatingRig' ? (
        <FloatingRigWorkbench key={structure.id} rig={structure} result={result} />
      ) : (
        <div className="workbench narrow" key={structure.id}>
          <div>
            <StructureInputs structure={structure} />
          </div>
          <Scroll label="Results">
            <PaneTabs
              pages={{
                loads: ['Loads and checks', <StructureResults key="loads" {...props} />],
                sweep: ['Sweep', <StructureSweep key="sweep" {...props} />],
                simulation: ['Monte Carlo', <Simulations key="simulation" result={result} />],
              }}
            />
          </Scroll>
        </div>
      )}
    </>
  )
}
