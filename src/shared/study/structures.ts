import { z } from 'zod'
import { floatingRigSchema } from './floatingRig'
import { floatingRigFault } from './floatingRigGeometry'
import type { Change } from './paths'
import type { Scenario } from './scenario'
import type { Simulation } from './simulation'
import { bottomFoundedSchemas, geometryFault } from './structure'

export const structureSchema = z.discriminatedUnion(
  'kind',
  [...bottomFoundedSchemas, floatingRigSchema],
  'That is no known kind of structure.',
)
export type Structure = z.output<typeof structureSchema>
export type StructureInput = z.input<typeof structureSchema>

export const structureFault = (structure: Structure): [message: string, field: string] | null =>
  structure.kind === 'floatingRig' ? floatingRigFault(structure) : geometryFault(structure)

/** The changes that let a structure be removed. */
export function unlinkStructure(
  { scenarios, simulations }: { scenarios: Scenario[]; simulations: Simulation[] },
  id: string,
): Change[] {
  return [
    ...simulations
      .filter(({ structureId }) => structureId === id)
      .map((run): Change => ({ op: 'remove', path: `simulations.${run.id}` })),
    ...scenarios.flatMap((scenario) =>
      scenario.rigs
        .filter(({ structureId }) => structureId === id)
        .map(
          (rig): Change => ({ op: 'set', path: `scenarios.${scenario.id}.rigs.${rig.id}.structureId`, value: null }),
        ),
    ),
  ]
}
