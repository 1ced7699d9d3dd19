import { type FeasibleScenario, inOrderOfMerit } from '@shared/results/scenario'
import { type ReactNode, useState } from 'react'
import { useResults } from '../api/project'
import { byId, Choice } from '../fields/Inputs'

export interface Pair {
  first: FeasibleScenario
  second?: FeasibleScenario
}

/** The two scenarios being compared, at first the best two, with a control to change them where there are more. */
export function usePair(): [Pair | null, ReactNode] {
  const [chosen, choose] = useState<string[]>([])
  const ranked = inOrderOfMerit(useResults('compare').scenarios)
  const first = ranked.find(({ id }) => id === chosen[0]) ?? ranked[0]
  const others = ranked.filter((result) => result !== first)
  const second = others.find(({ id }) => id === chosen[1]) ?? others[0]
  const picker = ranked.length > 2 && (
    <>
      <Choice
        hideLabel
        width={230}
        label="Scenario"
        value={first.id}
        options={byId(ranked)}
        onValue={(id) => choose([id, second.id])}
      />
      against
      <Choice
        hideLabel
        width={230}
        label="Against"
        value={second.id}
        options={byId(others)}
        onValue={(id) => choose([first.id, id])}
      />
    </>
  )
  return [first ? { first, second } : null, picker]
}
