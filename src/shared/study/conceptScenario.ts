import type { Concept } from './screening'
import { type ScenarioInput, STARTERS, starterParts } from './starters'
import type { Study } from './study'

/** The facilities, wells and rigs that a concept's blocks call for, with typical figures to be replaced. */
export function partsOfConcept(
  { blocks, wellCount, waterDepth }: Concept,
  study: Study,
): Pick<ScenarioInput, 'facilities' | 'wells' | 'rigs'> {
  const make = starterParts(study)
  const { facilities, wells, rigs } = STARTERS.empty.parts()
  const isExisting = blocks.host === 'existingHost'
  const hasPlatform = blocks.substructure !== null || (blocks.subsea === null && !isExisting)
  const hasDryWells = hasPlatform && blocks.substructure !== 'floater'
  const hasSubsea = blocks.subsea !== null || !hasDryWells

  function addPlatform(id: string, name: string, topside: string, hostId: string | null): void {
    const count = wellCount ?? 30
    facilities.push({ ...make.platform(id, name, topside), hostId, waterDepth, wellSlots: hasDryWells ? count : 0 })
    if (!hasDryWells) return
    const injectors = Math.floor(count / 3)
    wells.push(
      make.producers(`${id}-producers`, `${name} producers`, id, count - injectors, 'platform'),
      make.injectors(`${id}-injectors`, `${name} injectors`, id, injectors, 'platform'),
    )
    rigs.push(make.platformRig(`${id}-rig`, `${name} rig`, id))
  }

  if (hasPlatform)
    addPlatform(
      'platform',
      'Platform',
      isExisting || blocks.processing === 'wellheadOnly' ? 'wellheadTopside' : 'processTopside',
      isExisting ? 'pipeline' : null,
    )
  if (blocks.host === 'twoPlatforms') addPlatform('wellhead', 'Wellhead platform', 'wellheadTopside', 'pipeline')
  if (hasSubsea) {
    const subsea = STARTERS.tieBack.parts(make)
    facilities.push({ ...subsea.facilities[0], waterDepth })
    wells.push(...subsea.wells)
    rigs.push({
      ...subsea.rigs[0],
      kind:
        blocks.drilling === 'conventionalJackUp' || blocks.drilling === 'floatingRig'
          ? 'conventionalJackUp'
          : 'arcticJackUp',
    })
  }
  if (facilities.some(({ hostId }) => hostId === 'pipeline'))
    facilities.push({
      ...make.pipeline('pipeline', 'Pipeline'),
      hostId: hasPlatform && !isExisting ? 'platform' : null,
    })
  return { facilities, wells, rigs }
}
