import { Button } from '@mantine/core'
import { hazardsFor } from '@shared/study/hazards'
import type { Concept, Risk } from '@shared/study/screening'
import { drawRiskMatrix } from '@shared/views/screening'
import type { ReactNode } from 'react'
import { add, freeName, newId } from '../api/edits'
import { useProject } from '../api/project'
import { Panel } from '../components/Panel'
import { Picture } from '../components/Picture'
import { InputTable } from '../fields/InputTable'
import { ConceptPicker } from './ConceptPicker'

function Register({ concept }: { concept: Concept }): ReactNode {
  const { edit } = useProject()
  const path = `concepts.${concept.id}.risks`
  const hazards = hazardsFor(concept)
  const unrated = concept.risks.filter(
    ({ likelihood, consequence }) => likelihood === null || consequence === null,
  ).length
  return (
    <>
      <Panel
        title={`Risks of ${concept.name}`}
        actions={
          hazards.length > 0 && (
            <Button
              variant={concept.risks.length === 0 ? 'filled' : 'default'}
              onClick={() =>
                edit(
                  hazards.map((hazard) => add(path, { id: newId(), ...hazard })),
                  'Add the checklist',
                )
              }
            >
              Add {hazards.length} hazards from the Arctic checklist
            </Button>
          )
        }
      >
        <InputTable<Risk>
          numbered
          path={path}
          noun="risk"
          create={() => ({ id: newId(), name: freeName('Risk', concept.risks) })}
          columns={[
            { key: 'name', header: 'Hazard', width: '36%' },
            { key: 'likelihood', width: 80, placeholder: '1–5' },
            { key: 'consequence', width: 92, placeholder: '1–5' },
            { key: 'mitigation', header: 'Mitigation' },
          ]}
        />
      </Panel>
      {concept.risks.length > 0 && (
        <Picture
          draw={(width) => drawRiskMatrix(concept, width)}
          note={`Numbers are rows of the register; 1 is rare or slight, and 5 likely or grave.${unrated > 0 ? ` ${unrated} not rated yet.` : ''}`}
        />
      )}
    </>
  )
}

export const RisksPage = (): ReactNode => <ConceptPicker>{(concept) => <Register concept={concept} />}</ConceptPicker>
