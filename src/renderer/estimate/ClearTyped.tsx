import { Button } from '@mantine/core'
import type { ReactNode } from 'react'
import { set } from '../api/edits'
import { useProject } from '../api/project'
import { typedCountOf } from './BillTable'

/** A scenario with no result shows no bills, so this is the way back from a typed size that stopped it. */
export function ClearTyped({ scenarioId }: { scenarioId: string }): ReactNode {
  const { study, edit } = useProject()
  const scenario = study.scenarios.find(({ id }) => id === scenarioId)
  return (['facilities', 'wells'] as const).flatMap((list) =>
    (scenario?.[list] ?? []).flatMap(({ id, name, typedOver }) =>
      typedCountOf(typedOver) === 0 ? (
        []
      ) : (
        <Button
          key={list + id}
          style={{ alignSelf: 'start', flex: 'none' }}
          onClick={() =>
            edit([set(`scenarios.${scenarioId}.${list}.${id}.typedOver`, {})], `${name}: back to the estimate`)
          }
        >
          Clear what is typed over the estimate of {name}
        </Button>
      ),
    ),
  )
}
