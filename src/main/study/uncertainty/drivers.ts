import { keysOf } from '@shared/fields'
import { lowerFirst } from '@shared/format'
import type { FilledReservoir } from '@shared/results/field'
import type { DriverInfo } from '@shared/results/uncertainty'
import type { BuiltScenario } from '@shared/study/built'
import { type Economics, economicsSchema } from '@shared/study/economics'
import { reservoirSchema } from '@shared/study/reservoir'
import { jackUpsOf } from '@shared/study/routes'
import { facilitySchema, rigSchema, scenarioSchema } from '@shared/study/scenario'
import { FAMILIES } from '@shared/study/varying'
import { wellGroupSchema } from '@shared/study/wells'
import { hasRateOf } from '../scenario/production/wells'
import { estimateErrorsOf } from './estimateSpread'
import { sameEntries, withFollowers } from './sameEntries'
import { type Target, type Varying, varyingIn } from './targets'

export interface Driver extends DriverInfo {
  targets: Target[]
  /** Adds its value to the targets, where otherwise it scales them by its value over its base. */
  shifts: boolean
}

/** The inputs that the cash flows depend on. Drivers write to it in place. */
export interface Knobs {
  economics: Economics
  reservoirs: FilledReservoir[]
  scenarios: BuiltScenario[]
  site: { seasonShiftDays: number }
}

const FURTHEST_FACTOR = 5
/** These come first, and the first two are the axes of a winner map until others are picked. */
const LEADING = ['oilPrice', 'gasPrice', 'season', 'capex', 'opex']

/** A scenario's lists, with the word that starts the ids of their drivers. */
const LISTS = [
  ['facility', 'facilities', facilitySchema],
  ['wells', 'wells', wellGroupSchema],
  ['rig', 'rigs', rigSchema],
] as const

/** Shown as the input itself where all its targets agree and each is the whole of it, and otherwise as a share of the plan. */
function scaling(id: string, label: string, all: Target[], isWhole: boolean): Driver[] {
  const targets = all.filter(({ holder, key }) => holder[key] > 0)
  if (targets.length === 0) return []
  const [{ holder, key, unit }] = targets
  const agree = isWhole && targets.every((target) => target.holder[target.key] === holder[key] && target.unit === unit)
  const base = agree ? holder[key] : 1
  const furthest = Math.min(FURTHEST_FACTOR, ...targets.map((target) => target.most / target.holder[target.key]))
  return [
    {
      id,
      targets,
      base,
      shifts: false,
      isShare: !agree,
      label: agree ? label : `${label}, against the plan`,
      unit: agree ? unit : 'fraction',
      min: 0.02 * base,
      max: furthest * base,
    },
  ]
}

function shifting(id: string, label: string, targets: Target[], [min, step, max]: number[]): Driver[] {
  return targets.length === 0
    ? []
    : [{ id, label, targets, min, max, step, base: 0, shifts: true, isShare: false, unit: targets[0].unit }]
}

const counts = ({ targets }: Varying): boolean => targets.some(({ holder, key }) => holder[key] > 0)

/** One driver for each id among some inputs. `named` puts the id and the label in full. */
function driversFor(inputs: Varying[], named: (id: string, label: string) => [string, string]): Driver[] {
  return [...Map.groupBy(inputs, ({ id }) => id).values()].flatMap((same) => {
    const [id, label] = named(same[0].id, same[0].label)
    const targets = same.flatMap((each) => each.targets)
    const isWhole = !same.some((each) => each.isPart && counts(each))
    return same[0].shift ? shifting(id, label, targets, same[0].shift) : scaling(id, label, targets, isWhole)
  })
}

function familiesOf(inputs: Varying[]): Driver[] {
  return keysOf(FAMILIES).flatMap((family) => {
    const members = inputs.filter((each) => each.family === family && counts(each))
    // With one reservoir, its own driver is all the reserves.
    if (family === 'reserves' && members.length < 2) return []
    const isWhole = !members.some((each) => each.isPart || each.isPartOfFamily)
    return scaling(
      family,
      FAMILIES[family],
      members.flatMap(({ targets }) => targets),
      isWhole,
    )
  })
}

const ownedBy = (owner: BuiltScenario, inputs: Varying[]): Varying[] =>
  inputs.map((each) => ({ ...each, targets: each.targets.map((target) => ({ ...target, owner })) }))

/** So that oil is shown in millions of cubic metres, and gas in billions. */
const inUnitsOf = ({ fluid }: FilledReservoir, inputs: Varying[]): Varying[] =>
  inputs.map((each) => ({
    ...each,
    targets: each.targets.map((target) => (target.unit === 'Sm³' ? { ...target, unit: `Sm³ ${fluid}` } : target)),
  }))

function scenarioDrivers(scenario: BuiltScenario, { scenarios, economics }: Knobs): Driver[] {
  const inputsOf = (each: BuiltScenario): Varying[] =>
    ownedBy(
      each,
      varyingIn(
        each,
        scenarioSchema,
        economics,
        LISTS.map(([, list]) => list),
      ),
    )
  const inputs = inputsOf(scenario).flatMap(({ key }) =>
    withFollowers(scenario, key as keyof BuiltScenario, scenarios).flatMap((each) =>
      inputsOf(each).filter((input) => input.key === key),
    ),
  )
  return driversFor(inputs, (id, label) => [`scenario_${scenario.id}_${id}`, `${scenario.name}: ${lowerFirst(label)}`])
}

/** Whatever the schemas mark with `varies`, and the season. */
export function driversOf(knobs: Knobs): Driver[] {
  const { economics, scenarios, site } = knobs
  const isDrawnOn = ({ id }: FilledReservoir): boolean =>
    scenarios.some(({ wells }) => wells.some(({ reservoirId }) => reservoirId === id))
  const givesRate = (reservoir: FilledReservoir): boolean =>
    scenarios.some(({ wells }) =>
      wells.some(
        (group) => group.role === 'producer' && group.reservoirId === reservoir.id && hasRateOf(reservoir, group),
      ),
    )
  const entries = [
    ...knobs.reservoirs.filter(isDrawnOn).map((reservoir) => ({
      id: `reservoir_${reservoir.id}`,
      name: reservoir.name,
      inputs: inUnitsOf(
        reservoir,
        varyingIn(reservoir, reservoirSchema, economics, givesRate(reservoir) ? [] : ['wellRatePerDay']),
      ),
    })),
    ...LISTS.flatMap(([word, list, schema]) =>
      sameEntries<{ id: string; name: string }>(scenarios, (scenario) => scenario[list]).map(
        ({ id, name, members }) => ({
          id: `${word}_${id}`,
          name,
          inputs: members.flatMap(({ entry, scenario }) => ownedBy(scenario, varyingIn(entry, schema, economics))),
        }),
      ),
    ),
  ]
  const season: Target = { holder: site, key: 'seasonShiftDays', unit: 'days', most: Infinity, moves: 'schedule' }
  const shared = [
    ...shifting(
      'season',
      'Change in the season',
      scenarios.flatMap(jackUpsOf).length > 0 ? [season] : [],
      [-200, 30, 200],
    ),
    ...familiesOf(entries.flatMap(({ inputs }) => inputs)),
    ...estimateErrorsOf(scenarios).flatMap(({ id, label, targets }) => scaling(id, label, targets, false)),
    ...driversFor(varyingIn(economics, economicsSchema, economics), (id, label) => [id, label]),
  ]
  const placeOf = ({ id }: Driver): number => (LEADING.includes(id) ? LEADING.indexOf(id) : LEADING.length)
  return [
    ...shared.sort((a, b) => placeOf(a) - placeOf(b)),
    ...entries.flatMap((entry) =>
      driversFor(entry.inputs, (id, label) => [`${entry.id}_${id}`, `${entry.name}: ${lowerFirst(label)}`]),
    ),
    ...scenarios.flatMap((scenario) => scenarioDrivers(scenario, knobs)),
  ]
}

export const infoOfDriver = ({ targets: _targets, shifts: _shifts, ...info }: Driver): DriverInfo => info
