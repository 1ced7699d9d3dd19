import { type Blocks, table } from '../blocks'
import type { Dossier } from '../dossier'
import { assumptionsOf, overridesOf, warningsOf } from '../register'

export function assumptionsSection(dossier: Dossier): Blocks {
  return [
    table({
      title: 'Assumptions',
      headers: ['Input', 'Value', 'Why it is assumed'],
      rows: assumptionsOf(dossier),
      note: "These are the inputs marked as assumed. A variant also takes those of its base. Inputs left at a method's default are marked so in the calculation sheets.",
    }),
    table({ title: 'Overrides', headers: ['Input', 'Value', 'In place of'], rows: overridesOf(dossier) }),
    table({ title: 'Warnings', headers: ['Warning', 'Concerns'], rows: warningsOf(dossier) }),
  ]
}
