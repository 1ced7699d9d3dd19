import { InputError } from '../errors'
import type { Facility, Scenario } from './scenario'
import type { Study } from './studySchema'

function checkGasRoute({ facilities }: Scenario, facility: Facility, path: string): void {
  let next = facility.gasToId ?? facility.hostId
  for (let steps = 0; next !== null; steps++) {
    const host = facilities.find(({ id }) => id === next)
    if (!host) throw new InputError(`The gas of ${facility.name} goes to a facility that is not in the scenario.`, path)
    if (steps >= facilities.length) throw new InputError(`The gas of ${facility.name} would go round in a loop.`, path)
    next = host.gasToId ?? host.hostId
  }
}

/** What the scenarios' facilities point to. */
export function checkLayouts({ field, structures, scenarios }: Study): void {
  for (const scenario of scenarios)
    for (const facility of scenario.facilities) {
      const { id, name, atId, gasToId, structureId } = facility
      const path = `scenarios.${scenario.id}.facilities.${id}`
      const whose = `${name} of "${scenario.name}"`
      if (gasToId !== null) checkGasRoute(scenario, facility, `${path}.gasToId`)
      if (atId !== null && ![...field.hosts, ...field.landfalls].some((entry) => entry.id === atId))
        throw new InputError(
          `${whose} needs the host or landfall that it stands at. Move or remove it first.`,
          `${path}.atId`,
        )
      if (structureId !== null && !structures.some((each) => each.id === structureId && each.kind === 'gravityBase'))
        throw new InputError(
          `${whose} stands on no gravity base of the project. Choose another structure first.`,
          `${path}.structureId`,
        )
    }
}
