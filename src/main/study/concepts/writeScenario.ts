import type { FilledReservoir } from '@shared/results/field'
import type { PlanePoint } from '@shared/results/layout'
import { FACILITY_KINDS, type FacilityKind } from '@shared/study/layout'
import type { Place } from '@shared/study/place'
import {
  type Facility,
  facilitySchema,
  RIG_KINDS,
  type Rig,
  rigSchema,
  type Scenario,
  scenarioSchema,
} from '@shared/study/scenario'
import { type WellGroup, wellGroupSchema } from '@shared/study/wells'
import { sum } from '../../models/statistics/descriptive'
import { cargoFor } from '../layout/tankers'
import { cubicMetresPerTonne } from '../scenario/production/wells'
import type { Centre } from './centres'
import { type Ground, inOilEquivalent, type MobileRig, type Outlet } from './ground'
import { isTieBack, KIND_OF, type Way } from './ways'

/** What is chosen for one way of developing a field. */
export interface Choices {
  producers: number
  injectors: number
  centres: number
  /** Standard m³ a day of the field's main fluid. */
  capacity: number
  /** On the first platform; at none, a mobile rig drills there too. */
  platformRigs: number
  mobileRig: MobileRig
  mobileRigs: number
  /** Of production, beyond one cargo. */
  storageDays: number
  /** After approval. */
  compressionYears: number | null
  outlet: Outlet | null
  /** Where the oil is piped, the associated gas may go too. */
  pipesGasToo: boolean
}

/** Assumptions that every proposed concept shares. */
export const TYPICAL_RUNNING = { uptime: 0.94, subseaFailuresPerYear: 0.2 }
const MOST_SLOTS: Partial<Record<FacilityKind, number>> = { template: 24, wellheadPlatform: 40, island: 120 }
const MOST_SLOTS_ON_A_HOST = 60

const blank = { id: 'blank', name: 'Blank' }
const FACILITY = facilitySchema.parse({
  ...blank,
  isEstimated: true,
  wellSlots: null,
  phasing: null,
  fixedOpex: null,
  abandonment: null,
})
const WELLS = wellGroupSchema.parse({ ...blank, facilityId: 'blank', count: 0, uptime: TYPICAL_RUNNING.uptime })
const RIG = rigSchema.parse({ ...blank, kind: 'platform', dayRate: null, mobilisation: null })
const SCENARIO = scenarioSchema.parse(blank)

const tidy = (value: number): number => Number(value.toPrecision(3))

function placeAt({ east, north }: PlanePoint): Place {
  const distanceKm = Math.round(Math.hypot(east, north) / 100) / 10
  return {
    distanceKm,
    bearingDeg: distanceKm === 0 ? 0 : (Math.round((Math.atan2(east, north) * 180) / Math.PI) + 360) % 360,
  }
}

/** Whole numbers in proportion to the weights, by largest remainder. */
function shareOut(total: number, weights: number[]): number[] {
  const whole = sum(weights)
  const exact = weights.map((weight) => (total * weight) / whole)
  const counts = exact.map(Math.floor)
  const byRemainder = [...exact.keys()].sort((a, b) => exact[b] - counts[b] - (exact[a] - counts[a]) || a - b)
  const left = total - sum(counts)
  for (const i of byRemainder.slice(0, left)) counts[i]++
  return counts
}

/** The wells of one centre on one reservoir. */
interface Cell {
  centre: Centre
  reservoir: FilledReservoir
  producers: number
  injectors: number
}

/** Producers go by the time that each part would take to drain, and injectors follow the producers that need them. */
function cellsOf({ setting, centres }: Ground, choices: Choices): Cell[] {
  const parts = centres(choices.centres).flatMap((centre) =>
    setting.reservoirs.flatMap((reservoir) => {
      const volume = centre.weights.get(reservoir.id)
      return volume ? [{ centre, reservoir, need: volume / inOilEquivalent(reservoir, reservoir.wellRatePerDay) }] : []
    }),
  )
  const producers = shareOut(
    choices.producers,
    parts.map(({ need }) => need),
  )
  const needs = parts.map(({ reservoir }, i) => producers[i] * reservoir.injectorsPerProducer)
  const injectors = shareOut(choices.injectors, needs.some(Boolean) ? needs : producers)
  return parts
    .map(({ centre, reservoir }, i) => ({ centre, reservoir, producers: producers[i], injectors: injectors[i] }))
    .filter((cell) => cell.producers > 0)
}

function wellsOf(cell: Cell, facility: Facility, lacksRig: boolean, prefix: string): WellGroup[] {
  const { reservoir } = cell
  const group = (role: WellGroup['role'], count: number): WellGroup => ({
    ...WELLS,
    id: `${facility.id}-${reservoir.id.slice(0, 100)}-${role}s`,
    name: `${prefix} ${role}s`,
    facilityId: facility.id,
    reservoirId: reservoir.id,
    role,
    count,
    failuresPerYear: lacksRig && role === 'producer' ? TYPICAL_RUNNING.subseaFailuresPerYear : 0,
  })
  return [group('producer', cell.producers), ...(cell.injectors > 0 ? [group('injector', cell.injectors)] : [])]
}

function rigsOf(way: Way, choices: Choices, centres: Facility[]): Rig[] {
  const platformRig = (facility: Facility, number: number): Rig => ({
    ...RIG,
    id: `${facility.id}-rig-${number}`,
    name: `${facility.name} rig${number > 1 ? ` ${number}` : ''}`,
    facilityId: facility.id,
  })
  const counts = centres.map(({ kind }, i) =>
    i === 0
      ? way.hasDryTrees
        ? choices.platformRigs
        : 0
      : kind === 'wellheadPlatform'
        ? Math.min(1, choices.platformRigs)
        : 0,
  )
  // One jack-up fits beside a platform, and two rigs over a centre of subsea wells.
  const roomAt = ({ kind }: Facility, i: number): number =>
    counts[i] > 0 ? 0 : kind === 'template' || (i === 0 && !way.hasDryTrees) ? 2 : 1
  const mobileRigs = Math.min(
    choices.mobileRigs,
    centres.reduce((room, centre, i) => room + roomAt(centre, i), 0),
  )
  const mobile = Array.from({ length: mobileRigs }, (_, i) => ({
    ...RIG,
    id: `mobile-rig-${i + 1}`,
    name: `${RIG_KINDS[choices.mobileRig]}${mobileRigs > 1 ? ` ${i + 1}` : ''}`,
    kind: choices.mobileRig,
    suspendsOverWinter: true,
  }))
  return [
    ...centres.flatMap((facility, i) => Array.from({ length: counts[i] }, (_, k) => platformRig(facility, k + 1))),
    ...mobile,
  ]
}

/** The capacity and compression of the facility that separates the well stream, and its storage. */
function plantOf({ setting, mainFluid }: Ground, way: Way, choices: Choices, cells: Cell[]): Partial<Facility> {
  const { economics } = setting.study
  const { capacity, compressionYears } = choices
  let [oil, gas] = [0, 0]
  for (const { reservoir, producers } of cells) {
    const rate = producers * reservoir.wellRatePerDay
    oil += reservoir.fluid === 'oil' ? rate : (rate * reservoir.condensateRatio) / 1e6
    gas += reservoir.fluid === 'oil' ? rate * reservoir.gasOilRatio : rate
  }
  const oilPerDay = mainFluid === 'oil' ? capacity : (capacity * oil) / gas
  return {
    ...(mainFluid === 'oil'
      ? { oilCapacityTonnesPerDay: tidy(capacity / cubicMetresPerTonne(economics)) }
      : { gasCapacityM3PerDay: tidy(capacity) }),
    compressionYear: compressionYears === null ? null : economics.valuationYear + compressionYears,
    loadsTankers: way.hasTankers,
    storageM3: way.hasTankers
      ? Math.min(1e6, tidy(1.01 * cargoFor(oilPerDay) + choices.storageDays * oilPerDay))
      : null,
  }
}

/** A concept is only this rule, which writes an ordinary scenario. Null where a centre would have too many wells. */
export function scenarioFor(ground: Ground, way: Way, choices: Choices): Scenario | null {
  const cells = cellsOf(ground, choices)
  const byCentre = [...Map.groupBy(cells, ({ centre }) => centre)]
  const facilities: Facility[] = []
  const wells: WellGroup[] = []
  for (const [i, [centre, own]] of byCentre.entries()) {
    const kind = i === 0 ? KIND_OF[way.host] : way.satellite
    if (
      own.reduce((all, cell) => all + cell.producers + cell.injectors, 0) > (MOST_SLOTS[kind] ?? MOST_SLOTS_ON_A_HOST)
    )
      return null
    const number = facilities.filter((other) => other.kind === kind).length + 1
    const name = `${FACILITY_KINDS[kind]}${number > 1 ? ` ${number}` : ''}`
    const facility = {
      ...FACILITY,
      id: `centre-${i + 1}`,
      name,
      kind,
      place: placeAt(centre),
      hostId: i === 0 ? null : 'centre-1',
    }
    const lacksRig = kind === 'template' || (i === 0 && !way.hasDryTrees) || choices.platformRigs === 0
    facilities.push(facility)
    for (const cell of own)
      wells.push(
        ...wellsOf(cell, facility, lacksRig, own.length > 1 ? `${name}, ${cell.reservoir.name.slice(0, 120)}` : name),
      )
  }
  if (facilities.length < way.fewestCentres) return null
  const rigs = rigsOf(way, choices, facilities)

  const [first] = facilities
  const plant = plantOf(ground, way, choices, cells)
  const { outlet } = choices
  if (outlet && way.pipes !== 'nothing') {
    const name = outlet.kind === 'existingHost' ? outlet.name : FACILITY_KINDS.landTerminal
    facilities.push({
      ...FACILITY,
      id: 'outlet',
      name,
      kind: outlet.kind,
      atId: outlet.atId,
      ...(isTieBack(way.host) && plant),
    })
    first[way.pipes === 'gas' ? 'gasToId' : 'hostId'] = 'outlet'
  }
  if (!isTieBack(way.host)) Object.assign(first, plant)
  const sellsGas = way.pipes === 'gas' || (way.pipes === 'all' && (choices.pipesGasToo || isTieBack(way.host)))
  return { ...SCENARIO, id: way.id, name: way.id, gasUse: sellsGas ? 'sold' : 'reinjected', facilities, wells, rigs }
}
