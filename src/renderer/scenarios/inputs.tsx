import { Button } from '@mantine/core'
import type { ScenarioResult } from '@shared/results/scenario'
import { describePath } from '@shared/study/differences'
import type { Change } from '@shared/study/paths'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { type MouseEvent, type ReactNode, useState } from 'react'
import { showDone } from '../api/client'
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
  const { study, edit } = useProject()
  async function discard(event: MouseEvent): Promise<void> {
    // The second click of a double click would land on the next entry's button.
    if (event.detail > 1) return
    const entry = describePath(study, path)
    if (await edit((latest) => [...(also?.(latest) ?? []), remove(path)], `Remove ${entry}`))
      showDone(`Removed “${entry}”.`)
  }
  return (
    <Button className="push" size="compact-xs" maw="100%" onClick={discard}>
      Remove {name}
    </Button>
  )
}
