import { blocking, type Found, serious } from '@shared/findings'
import { formatQuantity, lowerFirst } from '@shared/format'
import { jackUpsOf, jackUpWells } from '@shared/study/routes'
import type { Rig, Scenario } from '@shared/study/scenario'
import type { Concept } from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import type { Setting } from '../../setting'
import { conceptGates } from './gates'

/** Metres of water. They are assumptions: the deepest jack-ups stand in about 150 m, and ice calls for shorter legs. */
export const RIG_DEPTHS: Record<Rig['kind'], [least: number, most: number]> = {
  platform: [0, Infinity],
  arcticJackUp: [0, 80],
  conventionalJackUp: [0, 150],
  floating: [60, 3000],
}

/** A variant answers for the concepts of its base, unless it has one of its own. */
export function conceptsOf(study: Study, scenario: Pick<Scenario, 'id' | 'baseId'>): Concept[] {
  const own = study.concepts.filter(({ scenarioId }) => scenarioId === scenario.id)
  const base = own.length === 0 && study.scenarios.find(({ id }) => id === scenario.baseId)
  return base ? conceptsOf(study, base) : own
}

function rigDepths(scenario: Scenario, { designBasis }: Setting): Found[] {
  const sites = scenario.facilities.filter(({ id }) =>
    jackUpWells(scenario).some(({ facilityId }) => facilityId === id),
  )
  return sites.flatMap((facility) =>
    jackUpsOf(scenario).map((rig) => {
      const depth = facility.waterDepth ?? designBasis.waterDepth.value
      const [least, typical] = RIG_DEPTHS[rig.kind]
      const most = rig.maxWaterDepth ?? typical
      if (depth === null || (depth >= least && depth <= most)) return null
      const limit =
        depth < least ? `needs at least ${formatQuantity(least, 'm')}` : `works in up to ${formatQuantity(most, 'm')}`
      const assumed = depth < least || rig.maxWaterDepth === null ? ' (assumed)' : ''
      const message = `${rig.name} cannot drill at ${facility.name}: the water is ${formatQuantity(depth, 'm')} deep, and it ${limit}${assumed}.`
      return blocking('rig-depth', `scenarios.${scenario.id}.rigs.${rig.id}.kind`, message)
    }),
  )
}

function failedStructures(scenario: Scenario, { structure }: Setting): Found[] {
  const rigs = jackUpWells(scenario).length > 0 ? scenario.rigs.filter(({ kind }) => kind === 'arcticJackUp') : []
  return [...scenario.facilities, ...rigs].map(({ structureId }) => {
    const result = structure(structureId)
    if (!result || result.verdict === 'passes') return null
    const path = `structures.${structureId}`
    return result.verdict === 'fails'
      ? blocking('structure-fails', path, `"${result.name}" fails its checks on the Structures screen.`)
      : serious('structure-unchecked', path, `"${result.name}" could not be fully checked. ${result.summary}`)
  })
}

function failedGates(scenario: Scenario, setting: Setting): Found[] {
  return conceptsOf(setting.study, scenario).flatMap((concept) =>
    conceptGates(concept, setting, scenario).map(
      ({ name, status, reason }) =>
        status === 'fails' &&
        blocking(
          'failed-gate',
          `concepts.${concept.id}`,
          `The concept “${concept.name}” fails the gate “${name}”${reason ? `: ${name === 'Structure' ? reason : lowerFirst(reason)}` : '.'}`,
        ),
    ),
  )
}

/** What stands in the way of building a scenario, whatever it would earn. */
export const obstaclesOf = (scenario: Scenario, setting: Setting): Found[] => [
  ...failedGates(scenario, setting),
  ...failedStructures(scenario, setting),
  ...rigDepths(scenario, setting),
]
