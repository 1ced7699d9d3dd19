import { InputError } from '@shared/errors'
import type { FeasibleConcept } from '@shared/results/concepts'
import { noteProvenance } from '@shared/study/provenance'
import type { Scenario } from '@shared/study/scenario'
import { type Concept, conceptSchema, criterionSchema, LINK_DIRECTIONS, SCORE_LINKS } from '@shared/study/screening'
import { freeColour } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import { outcomeOf } from '../scenario/outcome'
import { settingOf } from '../setting'
import { assumeWhatLacks } from './assumptions'

export type Kept = Pick<FeasibleConcept, 'scenario' | 'host'>

function freeOf(wanted: string, taken: string[], suffix: (number: number) => string): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? wanted : wanted + suffix(number)
    if (!taken.includes(candidate)) return candidate
  }
}

/** Entries with one id count as one thing in the uncertainty analyses, so a kept scenario's get ids of their own. */
function renamed(scenario: Scenario, id: string): Scenario {
  const own = <Id extends string | null>(old: Id): Id => (old && `${old}-${id}`) as Id
  return {
    ...scenario,
    id,
    facilities: scenario.facilities.map((each) => ({
      ...each,
      id: own(each.id),
      hostId: own(each.hostId),
      gasToId: own(each.gasToId),
    })),
    wells: scenario.wells.map((each) => ({ ...each, id: own(each.id), facilityId: own(each.facilityId) })),
    rigs: scenario.rigs.map((each) => ({ ...each, id: own(each.id), facilityId: own(each.facilityId) })),
  }
}

function blocksOf({ host, scenario }: Kept, shape: Concept['blocks']['substructure']): Concept['blocks'] {
  const { facilities, rigs } = scenario
  const [first] = facilities
  const isTiedBack = first.kind === 'template' || first.kind === 'wellheadPlatform'
  const drilling = rigs.at(-1)?.kind ?? 'platform'
  const hasSecondPlatform = facilities.slice(1).some(({ kind }) => kind === 'wellheadPlatform')
  const floats = host === 'fpso' || host === 'semi'
  return {
    drilling: drilling === 'platform' ? 'platformRig' : drilling === 'floating' ? 'floatingRig' : drilling,
    substructure: shape ?? (floats ? 'floater' : null),
    subsea:
      first.kind === 'template'
        ? 'tieBack'
        : floats || facilities.some(({ kind }) => kind === 'template')
          ? 'templates'
          : null,
    host:
      host === 'subseaToShore'
        ? null
        : isTiedBack
          ? 'existingHost'
          : hasSecondPlatform
            ? 'twoPlatforms'
            : 'ownPlatform',
    processing: isTiedBack ? 'wellheadOnly' : 'full',
    storage: !first.loadsTankers ? 'atHost' : host === 'gravityBase' || host === 'island' ? 'inBase' : 'floating',
    export: !first.loadsTankers ? 'pipeline' : first.gasToId ? 'tankersAndGasLine' : 'tankers',
  }
}

/** A study that has no criteria yet gets those that can be computed. They span the concepts' own results. */
function addComputedCriteria({ criteria }: Study): void {
  if (criteria.length > 0) return
  for (const [link, weight] of [
    ['npv', 3],
    ['capex', 1],
    ['season', 1],
  ] as const)
    criteria.push(
      criterionSchema.parse({
        id: link,
        name: SCORE_LINKS[link],
        link,
        weight,
        better: LINK_DIRECTIONS[link],
        scaleFrom: null,
        scaleTo: null,
      }),
    )
}

/** Adds a proposed concept to a study: its scenario, its base among the structures, and its row of the score matrix. */
export function keepConcept(study: Study, records: Records, kept: Kept): string {
  assumeWhatLacks(study)
  const ids = [...study.scenarios, ...study.concepts, ...study.structures].map(({ id }) => id)
  const id = freeOf(kept.host, ids, (number) => `-${number}`)
  const name = freeOf(
    kept.scenario.name.slice(0, 180),
    study.scenarios.map((each) => each.name),
    (number) => ` (${number})`,
  )
  const scenario = { ...renamed(kept.scenario, id), name, colour: freeColour(study) }
  study.scenarios.push(scenario)
  const outcome = outcomeOf(settingOf(study, records), scenario)
  if (outcome.stop) throw new InputError(`The study has changed, and “${name}” no longer works. ${outcome.stop.reason}`)

  const base = outcome.design.estimate?.facilities.get(scenario.facilities[0].id)?.bill.drawBase?.()
  if (base) study.structures.push({ ...base.structure, id, name: `${name}: its base` })
  const { description } = scenario
  const blocks = blocksOf(kept, base?.outputs.shape ?? null)
  study.concepts.push(
    conceptSchema.parse({ id, name, description, blocks, scenarioId: id, structureId: base ? id : null }),
  )
  addComputedCriteria(study)
  const running = scenario.wells
    .filter(({ role }) => role === 'producer')
    .flatMap((group) =>
      ['uptime', ...(group.failuresPerYear > 0 ? ['failuresPerYear'] : [])].map(
        (key) => `scenarios.${id}.wells.${group.id}.${key}`,
      ),
    )
  noteProvenance(study, 'assumption', 'typical of offshore wells', running)
  return id
}
