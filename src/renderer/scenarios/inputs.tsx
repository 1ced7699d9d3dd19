import { Button } from '@mantine/core'
import type { ScenarioResult } from '@shared/results/scenario'
import type { Change } from '@shared/study/paths'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { type ReactNode, useState } from 'react'
import { remove } from '../api/edits'
import { useProject } from '../api/project'

export interface InputsProps {
  scenario: Scenario
  result: ScenarioResult
}

/** Entries that were there when the page opened start folded, but for a lone one; one just added starts open. */
export function useStartsOpen(entries: { id: string }[]): (id: string) => boolean {
  const [first] = useState(entries)
  return (id) => first.length === 1 || !first.some((entry) => entry.id === id)
}

interface RemoveProps {
  path: string
  name: string
  /** Mends what refers to the entry. */
  also?(latest: Study): Change[]
}

export function RemoveEntry({ path, name, also }: RemoveProps): ReactNode {
  const { edit } = useProject()
  return (
    <Button
      className="push"
      size="compact-xs"
      maw="100%"
      onClick={() => edit((latest) => [...(also?.(latest) ?? []), remove(path)], `Remove ${name}`)}
    >
      Remove {name}
    </Button>
  )
}
