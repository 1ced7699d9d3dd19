import type { RigSeasons, RigWinter } from '@shared/results/operations'
import { jackUpsOf } from '@shared/study/routes'
import { type Rig, rigSchema, type Scenario } from '@shared/study/scenario'
import { quantile, sorted } from '../../models/statistics/descriptive'
import { allowableIceOf } from './seasons'
import type { WorkSite } from './workSite'

export const TYPICAL_WELL_DAYS = 60

/** Rigs that agree in these have the same seasons. */
const SEASON_INPUTS = [
  'kind',
  'daysPerWell',
  'structureId',
  'stopThickness',
  'designThickness',
  'leaveBeforeIceDays',
  'demobilisationDays',
  'seasonDays',
  'keepsReliefTime',
] as const

type Planning = Pick<Scenario, 'id' | 'planningSeason'>

const finite = (day: number | null): number | null => (day !== null && Number.isFinite(day) ? day : null)

function seasonsOfRig({ study, seasons }: WorkSite, scenario: Planning, rig: Rig, name: string): RigSeasons {
  const daysPerWell = rig.daysPerWell ?? TYPICAL_WELL_DAYS
  const isArctic = rig.kind === 'arcticJackUp'
  const whole = seasons.ofRig(scenario, { ...rig, keepsReliefTime: false })
  const conventional = seasons.ofRig(scenario, {
    ...rig,
    kind: 'conventionalJackUp',
    keepsReliefTime: false,
    seasonDays: null,
  })
  const structure = seasons.structureOf(rig)
  const designThickness = isArctic
    ? (rig.designThickness ?? (structure && allowableIceOf(structure).value) ?? null)
    : null
  const winters = whole.byWinter.map((days, i): RigWinter => {
    const winter = seasons.winters[i]
    const clearance = seasons.clearanceBefore(winter)
    const stop = days === null || days >= 365 ? null : clearance + days
    const other = conventional.byWinter.length > 0 ? conventional.byWinter[i] : conventional.planned.value
    return {
      startYear: winter.startYear,
      clearance,
      stop,
      days,
      firstIce: finite(seasons.dayOfThickness(winter, study.site.ice.firstIceThickness)),
      gone: stop === null ? null : stop + rig.demobilisationDays,
      design: designThickness === null ? null : finite(seasons.dayOfThickness(winter, designThickness)),
      isDesignUnknown: designThickness !== null && seasons.dayOfThickness(winter, designThickness) === null,
      gainedDays: isArctic && days !== null && other !== null ? days - other : null,
    }
  })
  const lengths = whole.byWinter.filter((days) => days !== null)
  const chances = (kept: number): number[] =>
    [1, 2, 3].map((wells) => lengths.filter((days) => days >= wells * daysPerWell + kept).length / lengths.length)
  const gains = sorted(winters.flatMap(({ gainedDays }) => (gainedDays === null ? [] : gainedDays / 7)))
  const [least, p10, median, p90, most] = [0, 0.1, 0.5, 0.9, 1].map((share) => quantile(gains, share))
  return {
    name,
    isArctic,
    winters,
    designThickness,
    daysPerWell,
    demobilisationDays: rig.demobilisationDays,
    planned: seasons.ofRig(scenario, rig).planned,
    clearance: seasons.clearance.usual.value ?? 0,
    chances: lengths.length > 0 ? { plain: chances(0), withRelief: chances(study.operations.reliefWellDays) } : null,
    gainedWeeks: gains.length > 0 ? { least, p10, median, p90, most } : null,
  }
}

const TYPICAL_RIGS = [
  ['arcticJackUp', 'A typical Arctic jack-up'],
  ['conventionalJackUp', 'A typical conventional jack-up'],
]

/** One entry for the jack-ups that would have the same seasons. With none in any scenario, two typical ones stand in. */
export function rigSeasonsOf(workSite: WorkSite): { rigs: RigSeasons[]; areTypical: boolean } {
  const all = workSite.study.scenarios.flatMap((scenario) => jackUpsOf(scenario).map((rig) => ({ scenario, rig })))
  if (all.length === 0) {
    const typical = TYPICAL_RIGS.map(([kind, name]) =>
      rigSchema.parse({ id: kind, name, kind, availableFrom: '2000-01-01', daysPerWell: TYPICAL_WELL_DAYS }),
    )
    return {
      areTypical: true,
      rigs: typical.map((rig) => seasonsOfRig(workSite, { id: 'none', planningSeason: 'median' }, rig, rig.name)),
    }
  }
  const alike = Map.groupBy(all, ({ scenario, rig }) =>
    JSON.stringify([scenario.planningSeason, ...SEASON_INPUTS.map((key) => rig[key])]),
  )
  const namesOf = (members: typeof all): string => [...new Set(members.map(({ rig }) => rig.name))].join(', ')
  const rigs = [...alike.values()].map((members, i, groups) => {
    const [{ scenario, rig }] = members
    const isTaken = groups.slice(0, i).some((other) => namesOf(other) === namesOf(members))
    return seasonsOfRig(workSite, scenario, rig, isTaken ? `${namesOf(members)} (${scenario.name})` : namesOf(members))
  })
  return { rigs, areTypical: false }
}
