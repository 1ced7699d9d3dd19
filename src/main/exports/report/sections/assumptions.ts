import { type Blocks, findingsTable, table } from '../blocks'
import type { Dossier } from '../dossier'
import { assumptionsOf, overridesOf, warningsOf } from '../register'

/** Entries that assume the same, as the cases of one study do, share a row. */
function sharedOnce(rows: string[][]): string[][] {
  const parted = rows.map(([input, ...rest]) => ({ path: input.split(' › '), rest }))
  const alike = Map.groupBy(parted, ({ path, rest }, i) =>
    path.length > 1 ? JSON.stringify([path.slice(1), rest]) : i,
  )
  return [...alike.values()].map((same) => {
    const [{ path, rest }] = same
    return [[same.map((row) => row.path[0]).join('; '), ...path.slice(1)].join(' › '), ...rest]
  })
}

export function assumptionsSection(dossier: Dossier): Blocks {
  return [
    table({
      title: 'Assumptions',
      headers: ['Input', 'Value', 'Why it is assumed'],
      rows: sharedOnce(assumptionsOf(dossier)),
      note: "These are the inputs marked as assumed. A variant also takes those of its base. Inputs left at a method's default are marked so in the calculation sheets.",
    }),
    table({ title: 'Overrides', headers: ['Input', 'Value', 'In place of'], rows: overridesOf(dossier) }),
    findingsTable({ title: 'Warnings', headers: ['Warning', 'Concerns'], rows: warningsOf(dossier) }),
  ]
}
