import type { FacilityKind } from './layout'
import type { Rig } from './scenario'
import type { Concept } from './screening'
import { type Blocks, type Parts, type ScenarioEntry, type ScenarioInput, STARTERS, starterParts } from './starters'
import type { Study } from './study'

/** Guesses, which are marked as such. */
const TYPICAL = { wells: 30, secondCentreKm: 10 }

const kindOf = ({ substructure }: Concept['blocks']): FacilityKind =>
  substructure === 'floater' ? 'fpso' : substructure === 'truss' ? 'jacket' : 'gravityBase'

function rigKindOf({ drilling }: Concept['blocks'], isFloater: boolean): Rig['kind'] {
  if (drilling === 'conventionalJackUp' || drilling === 'arcticJackUp') return drilling
  return drilling === 'floatingRig' || isFloater ? 'floating' : 'arcticJackUp'
}

function addDryWells(
  { wells, rigs }: Parts,
  make: Blocks,
  { id, name }: ScenarioEntry<'facilities'>,
  count: number,
): void {
  const injectors = Math.floor(count / 3)
  wells.push(
    make.producers(`${id}-producers`, `${name} producers`, id, count - injectors, 'platform'),
    make.injectors(`${id}-injectors`, `${name} injectors`, id, injectors, 'platform'),
  )
  rigs.push(make.platformRig(`${id}-rig`, `${name} rig`, id))
}

/** Sends a processing platform's oil and gas on their way. */
function addExport({ facilities }: Parts, make: Blocks, plant: ScenarioEntry<'facilities'>, { blocks }: Concept): void {
  plant.loadsTankers = blocks.export !== 'pipeline'
  if (blocks.export !== 'pipeline' && blocks.export !== 'tankersAndGasLine') return
  const line = make.lineToShore
  Object.assign(plant, plant.loadsTankers ? { gasToId: 'terminal', gasLine: line } : { hostId: 'terminal', line })
  facilities.push(make.terminal('terminal'))
}

/** The facilities, wells and rigs that a concept's blocks call for, with their sizes and costs left to the estimate. */
export function partsOfConcept(concept: Concept, study: Study): Parts & Pick<ScenarioInput, 'gasUse'> {
  const { blocks, wellCount, waterDepth, topsideMass, structureId } = concept
  const make = starterParts(study)
  const parts = STARTERS.empty.parts()
  const kind = kindOf(blocks)
  const hasPlatform = blocks.substructure !== null || (blocks.subsea === null && blocks.host !== 'existingHost')
  const hasDryWells = hasPlatform && kind !== 'fpso'
  const isTiedBack =
    !hasPlatform || (hasDryWells && (blocks.host === 'existingHost' || blocks.processing === 'wellheadOnly'))
  const toHost = { hostId: 'host', line: make.lineToHost }
  const toPlatform = (isApart: boolean) => ({
    hostId: 'platform',
    line: isApart ? { lengthKm: TYPICAL.secondCentreKm } : {},
  })

  if (hasPlatform) {
    const isOwnBase =
      kind === 'gravityBase' && study.structures.some((each) => each.id === structureId && each.kind === kind)
    const platform: ScenarioEntry<'facilities'> = {
      ...make.facility('platform', kind === 'fpso' ? 'FPSO' : 'Platform', isTiedBack ? 'wellheadPlatform' : kind),
      ...(isTiedBack && toHost),
      waterDepth,
      structureId: isOwnBase && !isTiedBack ? structureId : null,
      typedOver: topsideMass ? { topside: { size: topsideMass } } : {},
    }
    parts.facilities.push(platform)
    if (hasDryWells) addDryWells(parts, make, platform, wellCount ?? TYPICAL.wells)
    if (!isTiedBack) addExport(parts, make, platform, concept)
  }
  if (hasPlatform && blocks.host === 'twoPlatforms') {
    const second = {
      ...make.facility('wellhead', 'Wellhead platform', 'wellheadPlatform'),
      ...toPlatform(true),
      waterDepth,
    }
    parts.facilities.push(second)
    addDryWells(parts, make, second, wellCount ?? TYPICAL.wells)
  }
  if (blocks.subsea !== null || !hasDryWells) {
    const subsea = STARTERS.tieBack.parts(make)
    parts.facilities.push({ ...subsea.facilities[0], ...(hasPlatform ? toPlatform(hasDryWells) : toHost), waterDepth })
    parts.wells.push(...subsea.wells)
    const rigKind = rigKindOf(blocks, hasPlatform && kind === 'fpso')
    parts.rigs.push({ ...subsea.rigs[0], kind: rigKind, name: rigKind === 'floating' ? 'Floating rig' : 'Jack-up' })
  }
  if (isTiedBack) parts.facilities.push(make.host('host'))
  return { ...parts, gasUse: blocks.export === 'tankersAndGasLine' && !isTiedBack ? 'sold' : 'reinjected' }
}
