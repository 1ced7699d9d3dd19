import type { BuiltScenario } from '@shared/study/built'
import { sameValue } from '@shared/study/paths'

// What scenarios have in common, and so must move together.

interface Member<Entry> {
  entry: Entry
  scenario: BuiltScenario
}

/** A variant's entry goes by the name that it has in the first of its bases. */
function originalName<Entry extends { id: string; name: string }>(member: Member<Entry>, all: Member<Entry>[]): string {
  const inBase = all.find(({ scenario }) => scenario.id === member.scenario.baseId)
  return inBase ? originalName(inBase, all) : member.entry.name
}

/** Entries with one id are the same thing in a variant, and in a copy until they are renamed. */
export function sameEntries<Entry extends { id: string; name: string }>(
  scenarios: BuiltScenario[],
  list: (scenario: BuiltScenario) => Entry[],
): { id: string; name: string; members: Member<Entry>[] }[] {
  const members = scenarios.flatMap((scenario) => list(scenario).map((entry) => ({ entry, scenario })))
  const groups = [...Map.groupBy(members, ({ entry }) => entry.id)].flatMap(([id, withId]) =>
    [...Map.groupBy(withId, (member) => originalName(member, withId)).values()].map((same, _, { length }) => ({
      id: length > 1 ? `${id}-${same[0].scenario.id}` : id,
      same,
    })),
  )
  return groups.map(({ id, same }) => {
    const [{ entry, scenario }] = same
    const isAmbiguous = groups.some((other) => other.id !== id && other.same[0].entry.name === entry.name)
    return {
      id,
      name: isAmbiguous ? `${entry.name} (${scenario.name})` : entry.name,
      members: same,
    }
  })
}

/** A scenario, and the variants that would follow it if this input were typed anew. */
export const withFollowers = (
  base: BuiltScenario,
  key: keyof BuiltScenario,
  scenarios: BuiltScenario[],
): BuiltScenario[] => [
  base,
  ...scenarios
    .filter((variant) => variant.baseId === base.id && sameValue(variant[key], base[key]))
    .flatMap((variant) => withFollowers(variant, key, scenarios)),
]
