import { attempt } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { GateResult } from '@shared/results/screening'
import { BLOCKS } from '@shared/study/blocks'
import { provenanceAt } from '@shared/study/provenance'
import { platformRigsAt } from '@shared/study/routes'
import { type Scenario, wellsAt } from '@shared/study/scenario'
import type { Concept } from '@shared/study/screening'
import { protectionOf } from '../../operations/protection'
import type { Setting } from '../../setting'

export const gate = (name: string, fails: boolean, reason: string): GateResult => ({
  name,
  status: fails ? 'fails' : 'passes',
  reason,
})
export const open = (name: string, reason = ''): GateResult => ({ name, status: 'open', reason })

function baseGates(concept: Concept, { study, designBasis }: Setting, scenario: Scenario | undefined): GateResult[] {
  const { substructure } = concept.blocks
  const limits = study.screening.baseLimits.find(({ id }) => id === substructure)
  if (!substructure || !limits) return []
  const onPlatforms = scenario?.facilities
    .filter(({ id }) => platformRigsAt(scenario, id).length > 0)
    .map(({ id }) => wellsAt(scenario, id))
  const tests = [
    ['Water depth', concept.waterDepth ?? designBasis.waterDepth.value, 'maxDepth', 'm'],
    ['Topside weight', concept.topsideMass, 'maxTopsideMass', 'kg'],
    ['Well count', concept.wellCount ?? (onPlatforms?.length ? Math.max(...onPlatforms) : null), 'maxWells', ''],
  ] as const
  return tests.flatMap(([name, value, key, unit]) => {
    const limit = limits[key]
    if (limit === null) return []
    const isAssumed = provenanceAt(study, `screening.baseLimits.${substructure}.${key}`)?.kind === 'assumption'
    // An estimated facility is sized for its site, which tells more than a limit that is only assumed.
    if (isAssumed && scenario?.facilities.some(({ isEstimated }) => isEstimated)) return []
    const bound = `a ${BLOCKS.substructure[substructure].name.toLowerCase()} takes up to ${formatQuantity(limit, unit)}${isAssumed ? ' (assumed)' : ''}`
    return value === null
      ? open(name, `Not given; ${bound}.`)
      : gate(name, value > limit, `${name} is ${formatQuantity(value, unit)}, and ${bound}.`)
  })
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

function structureGate({ structureId }: Concept, setting: Setting, scenario: Scenario | undefined): GateResult[] {
  // A base that is sized anew with each edit does not answer for the drawing that was once made of it.
  const isSizedAnew = scenario?.facilities.some(
    (each) => each.kind === 'gravityBase' && each.isEstimated && !each.structureId,
  )
  const structure = !isSizedAnew && setting.structure(structureId)
  if (!structure) return []
  const { verdict, name, summary } = structure
  return [
    verdict === 'incomplete'
      ? open('Structure', summary)
      : gate('Structure', verdict === 'fails', `${name}: ${summary}`),
  ]
}

/** The gates that a concept must pass whatever it earns, with the wells of its scenario or of a variant of that. */
export const conceptGates = (concept: Concept, setting: Setting, scenario: Scenario | undefined): GateResult[] => [
  ...baseGates(concept, setting, scenario),
  ...structureGate(concept, setting, scenario),
  ...protectionGate(concept, setting),
  ...setting.study.screening.gates.map(({ id, name }) =>
    gate(name, Object.hasOwn(concept.failedGates, id), concept.failedGates[id] ?? ''),
  ),
]
