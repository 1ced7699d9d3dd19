import { attempt } from '@shared/errors'
import { countOf, formatQuantity } from '@shared/format'
import type { ScenarioResult } from '@shared/results/scenario'
import type { GateResult } from '@shared/results/screening'
import { BLOCKS } from '@shared/study/blocks'
import { provenanceAt } from '@shared/study/provenance'
import { rigSchema } from '@shared/study/scenario'
import type { Concept } from '@shared/study/screening'
import { protectionOf } from '../operations/protection'
import { platformRigsAt } from '../scenario/schedule'
import type { Setting } from '../setting'

const TYPICAL_WELL_DAYS = 60

const gate = (name: string, fails: boolean, reason: string): GateResult => ({
  name,
  status: fails ? 'fails' : 'passes',
  reason,
})
const open = (name: string, reason = ''): GateResult => ({ name, status: 'open', reason })

function baseGates(concept: Concept, { study, designBasis }: Setting): GateResult[] {
  const { substructure } = concept.blocks
  const limits = study.screening.baseLimits.find(({ id }) => id === substructure)
  if (!substructure || !limits) return []
  const scenario = study.scenarios.find(({ id }) => id === concept.scenarioId)
  const onPlatforms = scenario?.facilities
    .filter(({ id }) => platformRigsAt(scenario, id).length > 0)
    .map(({ id }) => scenario.wells.reduce((wells, group) => wells + (group.facilityId === id ? group.count : 0), 0))
  const tests = [
    ['Water depth', concept.waterDepth ?? designBasis.waterDepth.value, 'maxDepth', 'm'],
    ['Topside weight', concept.topsideMass, 'maxTopsideMass', 'kg'],
    ['Well count', concept.wellCount ?? (onPlatforms?.length ? Math.max(...onPlatforms) : null), 'maxWells', ''],
  ] as const
  return tests.flatMap(([name, value, key, unit]) => {
    const limit = limits[key]
    if (limit === null) return []
    const isAssumed = provenanceAt(study, `screening.baseLimits.${substructure}.${key}`)?.kind === 'assumption'
    const bound = `a ${BLOCKS.substructure[substructure].name.toLowerCase()} takes up to ${formatQuantity(limit, unit)}${isAssumed ? ' (assumed)' : ''}`
    return value === null
      ? open(name, `Not given; ${bound}.`)
      : gate(name, value > limit, `${name} is ${formatQuantity(value, unit)}, and ${bound}.`)
  })
}

function scenarioGate(scenario: ScenarioResult | undefined): GateResult[] {
  if (scenario?.status === 'infeasible') return [gate('Its scenario', true, scenario.reason)]
  if (scenario?.status === 'feasible') return [gate('Its scenario', false, `"${scenario.name}" is feasible.`)]
  return scenario ? [open('Its scenario', scenario.reason)] : []
}

/** A scenario that can be worked out has tried its own rigs, so a typical one serves only until then. */
function seasonGate({ blocks }: Concept, { seasons }: Setting, scenario: ScenarioResult | undefined): GateResult[] {
  const name = 'Drilling season'
  if (!blocks.drilling || blocks.drilling === 'platformRig' || (scenario && scenario.status !== 'incomplete')) return []
  const kind = blocks.drilling === 'arcticJackUp' ? 'arcticJackUp' : 'conventionalJackUp'
  const rig = rigSchema.parse({
    id: 'typical',
    name: 'A typical rig',
    kind,
    availableFrom: '2000-01-01',
    daysPerWell: TYPICAL_WELL_DAYS,
  })
  const { value, reason } = seasons.ofRig({ id: 'none', planningSeason: 'median' }, rig).planned
  return [
    value === null
      ? open(name, reason)
      : gate(
          name,
          value < TYPICAL_WELL_DAYS,
          `The season is ${countOf(Math.floor(value), 'day')}, and a typical well takes ${TYPICAL_WELL_DAYS}.`,
        ),
  ]
}

function protectionGate({ blocks, name: concept, waterDepth }: Concept, setting: Setting): GateResult[] {
  if (!blocks.subsea) return []
  const name = 'Ice keels'
  const found = attempt(() => protectionOf(setting, concept, waterDepth))
  if (!found.ok) return [open(name, found.reason)]
  const { need, isPossible, holeDepth } = found.value
  const needs = {
    none: 'no protection',
    cover: 'covers',
    hole: `holes ${formatQuantity(holeDepth.value ?? 0, 'm')} deep${isPossible ? '' : ', more than can be dug'}`,
  }
  return [gate(name, !isPossible, `The templates need ${needs[need]}.`)]
}

export function gatesOf(concept: Concept, setting: Setting, scenario: ScenarioResult | undefined): GateResult[] {
  const structure = setting.structure(concept.structureId)
  const stands =
    structure &&
    (structure.verdict === 'incomplete'
      ? open('Structure', structure.summary)
      : gate('Structure', structure.verdict === 'fails', `${structure.name}: ${structure.summary}`))
  return [
    ...baseGates(concept, setting),
    ...(stands ? [stands] : []),
    ...scenarioGate(scenario),
    ...seasonGate(concept, setting, scenario),
    ...protectionGate(concept, setting),
    ...setting.study.screening.gates.map(({ id, name }) =>
      gate(name, Object.hasOwn(concept.failedGates, id), concept.failedGates[id] ?? ''),
    ),
  ]
}
