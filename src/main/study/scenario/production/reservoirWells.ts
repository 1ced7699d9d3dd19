import { DAYS_PER_YEAR, yearStart } from '@shared/calendar'
import type { FilledReservoir } from '@shared/results/field'
import type { BuiltFacility, BuiltScenario, BuiltWells, DrainedPart } from '@shared/study/built'
import { type Economics, valueIn } from '@shared/study/economics'
import { TYPICAL_RECOVERY } from '@shared/study/reservoir'
import { gasRouteFrom, processorOf, routeFrom } from '@shared/study/routes'
import { zeros } from '../../../models/numerics/zeros'
import {
  addWellDays,
  type Drained,
  drain,
  type Limit,
  type Passage,
  type Source,
  STEPS_A_YEAR,
  stepsOf,
} from '../../../models/reservoir/drain'
import { naturalRecovery } from '../../../models/reservoir/gasTank'
import { FLOOD_EXPONENT } from '../../../models/reservoir/oilTank'
import { GasTank, OilTank, type OilTankInputs, type Stream, type Tank } from '../../../models/reservoir/tanks'
import { liftedIn, type Surroundings } from '../conditions'
import type { Schedule } from '../schedule'
import type { Declining } from './decliningWells'
import { bottlenecksIn, capacitiesOf } from './limits'
import { availabilityOf, initialRateOf, startsOf } from './wells'

/** Between laminar flow, 1, and fully turbulent, 0.5. */
export const BACK_PRESSURE_EXPONENT = 0.75
export const SHARE_WITHOUT_INJECTION = TYPICAL_RECOVERY.depletion / TYPICAL_RECOVERY.waterflood

/** What one group takes from one part of its reservoir, by year. */
export interface Draw extends Drained {
  group: BuiltWells
  reservoir: FilledReservoir
}

interface Drawing extends Source {
  group: BuiltWells
  reservoir: FilledReservoir
  opens: number
}

/** A group's wells, of which `weight` draws on the part at hand. */
interface Share {
  group: BuiltWells
  weight: number
  starts: number[]
}

interface Context extends Surroundings {
  scenario: BuiltScenario
  schedule: Schedule
  steps: number[]
}

export function partsOf(scenario: BuiltScenario, reservoirId: string): DrainedPart[] {
  const parts = scenario.drainage?.filter((part) => part.reservoirId === reservoirId) ?? []
  return parts.length > 0 ? parts : [{ reservoirId, share: 1, facilityIds: scenario.facilities.map(({ id }) => id) }]
}

/** The first facility on the way that compresses does so for these wells. */
export const compressionYearOf = (scenario: BuiltScenario, { facilityId }: BuiltWells): number =>
  Math.min(...routeFrom(scenario, facilityId).map(({ compressionYear }) => compressionYear ?? Infinity))

/**
 * The share of the injection that a reservoir's producers need that it gets, and how many producers one injector of a
 * group supports. An injector with a typed rate supports those whose oil it replaces.
 */
export function injectionSupportOf(
  reservoir: FilledReservoir,
  counted: { group: BuiltWells; wells: number }[],
  economics: Economics,
): { support: number; supports(group: BuiltWells): number } {
  const total = (role: BuiltWells['role'], each: (group: BuiltWells) => number): number =>
    counted.reduce((sum, { group, wells }) => sum + (group.role === role ? wells * each(group) : 0), 0)
  const producers = total('producer', () => 1)
  const voidage =
    (reservoir.volumeFactor * total('producer', (group) => initialRateOf(group, economics, reservoir))) / producers
  const supports = ({ injectionM3PerDay }: BuiltWells): number =>
    injectionM3PerDay > 0 ? injectionM3PerDay / voidage : 1 / reservoir.injectorsPerProducer
  return { support: total('injector', supports) / producers, supports }
}

function floodOf(reservoir: FilledReservoir, shares: Share[], { economics, steps }: Context): OilTankInputs['flood'] {
  if (reservoir.drive !== 'waterflood') return null
  const counted = shares.map(({ group, weight, starts }) => ({ group, wells: weight * starts.length }))
  const { support, supports } = injectionSupportOf(reservoir, counted, economics)
  const supportedDays = zeros(steps.length - 1)
  for (const { group, weight, starts } of shares)
    if (group.role === 'injector') addWellDays(supportedDays, starts, weight * supports(group), steps)
  return { withoutInjection: SHARE_WITHOUT_INJECTION, supportedDays, plannedSupport: support }
}

function tankOf(reservoir: FilledReservoir, share: number, shares: Share[], streams: Stream[], context: Context): Tank {
  const { recoverable, recoveryFactor, pressures, drive } = reservoir
  const reserves = share * recoverable.middle
  if (reservoir.fluid === 'gas') {
    const inputs = {
      gasInPlace: reserves / recoveryFactor,
      condensatePerGas: reservoir.condensateRatio / 1e6,
      exponent: BACK_PRESSURE_EXPONENT,
      pressures,
      naturalRecovery: naturalRecovery(pressures, recoveryFactor),
      compressedRecovery: recoveryFactor,
    }
    return new GasTank(inputs, streams)
  }
  const inputs = {
    reserves,
    exponent: drive === 'depletion' ? 1 : FLOOD_EXPONENT,
    gasOilRatio: reservoir.gasOilRatio,
    volumeFactor: reservoir.volumeFactor,
    flood: floodOf(reservoir, shares, context),
    hasAquifer: drive === 'aquifer',
  }
  return new OilTank(inputs, streams)
}

/** Each part of a reservoir is a tank, and a drilling centre spreads its wells over its parts by their volume. */
function drawingsOn(reservoir: FilledReservoir, context: Context): Drawing[] {
  const { scenario, schedule, economics, conditions, steps } = context
  const groups = scenario.wells.filter(({ reservoirId }) => reservoirId === reservoir.id)
  const parts = partsOf(scenario, reservoir.id).filter(({ share }) => share > 0)
  const reachedFrom = (id: string): number =>
    parts.reduce((total, { share, facilityIds }) => total + (facilityIds.includes(id) ? share : 0), 0)
  const starts = groups.map((group) => startsOf(scenario, group, schedule))
  return parts.flatMap(({ share, facilityIds }) => {
    const shares = groups.flatMap((group, i): Share[] =>
      facilityIds.includes(group.facilityId) && starts[i].length > 0
        ? [{ group, weight: share / reachedFrom(group.facilityId), starts: starts[i] }]
        : [],
    )
    const producers = shares.filter(({ group }) => group.role === 'producer')
    if (producers.length === 0) return []
    const streams = producers.map(({ group, weight, starts }) => ({
      ratePerDay: initialRateOf(group, economics, reservoir) * availabilityOf(scenario, group, conditions),
      uptime: group.uptime,
      wellDays: addWellDays(zeros(steps.length - 1), starts, weight, steps),
      compressedFrom: STEPS_A_YEAR * (compressionYearOf(scenario, group) - schedule.firstYear),
      volume: 0,
    }))
    const tank = tankOf(reservoir, share, shares, streams, context)
    return producers.map(({ group, starts }, i) => ({
      tank,
      stream: streams[i],
      group,
      reservoir,
      opens: Math.min(...starts),
    }))
  })
}

/** Water stays at the separator, and only gas that is sold goes on from there. */
function passageThrough(facility: BuiltFacility, drawing: Drawing, scenario: BuiltScenario): Passage {
  const { group, reservoir, tank, stream } = drawing
  const route = routeFrom(scenario, group.facilityId)
  const place = route.indexOf(facility)
  const processor = processorOf(scenario, group.facilityId)
  const isRaw = place >= 0 && (!processor || place <= route.indexOf(processor))
  const isSold = reservoir.fluid === 'gas' || scenario.gasUse === 'sold'
  const hasGas = isRaw || (isSold && gasRouteFrom(scenario, group.facilityId).includes(facility))
  return { tank, stream, oil: Number(place >= 0), water: Number(isRaw), gas: Number(hasGas) }
}

/** Wells with no reservoir go first, and these get the capacity that is left. */
function limitsAt(facility: BuiltFacility, drawings: Drawing[], declining: Declining, context: Context): Limit[] {
  const { scenario, schedule, economics, conditions } = context
  const passes = ({ facilityId }: BuiltWells): boolean => routeFrom(scenario, facilityId).includes(facility)
  const reaching = drawings
    .map((drawing) => ({ drawing, passage: passageThrough(facility, drawing, scenario) }))
    .filter(({ passage }) => passage.oil + passage.gas > 0)
  if (reaching.length === 0) return []
  const others = [...declining.groups.keys()].filter((i) => passes(declining.groups[i]))
  const taken = (series: number[][], year: number): number =>
    others.length === 0 ? 0 : others.reduce((total, i) => total + series[i][year], 0) / DAYS_PER_YEAR
  const byYear = (valueFor: (year: number) => number): number[] =>
    zeros(schedule.years - 1).map((_, year) => Math.max(0, valueFor(year)))
  const { oil, liquid, gas } = capacitiesOf(facility, economics)
  const spare = facility.throughput?.spareCapacity
  const limit: Limit = {
    passages: reaching.map(({ passage }) => passage),
    opens: Math.min(...reaching.map(({ drawing }) => drawing.opens)),
    gasPerDay: gas,
    oilPerDay: byYear((year) => oil - taken(declining.oil, year)),
    liquidPerDay: byYear((year) => liquid - taken(declining.oil, year) - taken(declining.water, year)),
    equivalentPerDay: byYear((year) =>
      spare ? valueIn(spare, schedule.firstYear + year) - taken(declining.oil, year) : Infinity,
    ),
    lifted: byYear((year) => liftedIn(facility, schedule.firstYear + year, conditions)),
  }
  const byFluid = Map.groupBy(reaching, ({ drawing }) => drawing.reservoir.fluid)
  if (byFluid.size === 1) return [limit]
  // Each fluid's wells are first choked as if alone, so that a full oil train does not shut in the gas wells.
  const lifted = byYear(() => 1)
  const alone = [...byFluid.values()].map((own) => ({ ...limit, lifted, passages: own.map(({ passage }) => passage) }))
  return [...alone, limit]
}

/** The producers that draw on a reservoir, and so share what is left in it. */
export function reservoirWellsOf(
  scenario: BuiltScenario,
  surroundings: Surroundings,
  schedule: Schedule,
  declining: Declining,
): { draws: Draw[]; isChoked: boolean[]; firstFlow: number } {
  const steps = stepsOf(zeros(schedule.years).map((_, year) => yearStart(schedule.firstYear + year)))
  const context = { ...surroundings, scenario, schedule, steps }
  const drawings = surroundings.reservoirs.flatMap((reservoir) => drawingsOn(reservoir, context))
  const limits = bottlenecksIn(scenario).flatMap((facility) => limitsAt(facility, drawings, declining, context))
  const { bySource, isChoked } = drain([...new Set(drawings.map(({ tank }) => tank))], drawings, limits, steps)
  return {
    draws: drawings.map(({ group, reservoir }, i) => ({ group, reservoir, ...bySource[i] })),
    isChoked,
    firstFlow: Math.min(...drawings.map(({ opens }) => opens)),
  }
}
