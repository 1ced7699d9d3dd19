import { Button } from '@mantine/core'
import type { Concept } from '@shared/study/screening'
import { type ReactNode, useState } from 'react'
import { add } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { Columns, Empty, Panel } from '../components/Panel'
import { newConcept } from './matrixEdits'

/** The list of concepts, beside whatever is shown of the chosen one. */
export function ConceptPicker({ children }: { children(concept: Concept): ReactNode }): ReactNode {
  const { study, edit } = useProject()
  const screening = useResults('screening')
  const [chosen, choose] = useState('')
  const concept = study.concepts.find(({ id }) => id === chosen) ?? study.concepts[0]
  const create = async (): Promise<void> => {
    const fresh = newConcept(study.concepts)
    if (await edit([add('concepts', fresh)], 'Add a concept')) choose(fresh.id)
  }
  if (!concept)
    return (
      <Empty
        title="No concepts yet"
        advice="A concept is one way to develop the field, put together from building blocks."
      >
        <Button variant="filled" onClick={create}>
          Add a concept
        </Button>
      </Empty>
    )
  return (
    <Columns shares={[2, 9]}>
      <Panel>
        <div>
          {screening.concepts.map(({ id, name, gates }) => (
            <button
              type="button"
              className="choice"
              key={id}
              aria-current={id === concept.id ? 'true' : undefined}
              onClick={() => choose(id)}
            >
              <span>{name}</span>
              {gates.some(({ status }) => status === 'fails') && <span className="bad">fails a gate</span>}
            </button>
          ))}
        </div>
        <Button onClick={create}>Add a concept</Button>
      </Panel>
      <div className="stack" key={concept.id}>
        {children(concept)}
      </div>
    </Columns>
  )
}
