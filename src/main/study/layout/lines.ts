import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { LaidLine, Layout, PlacedFacility } from '@shared/results/layout'
import { LINE_SERVICES, type LineDuty, type LineService } from '@shared/results/lines'
import { routeFrom } from '@shared/study/routes'
import type { Facility, Scenario } from '@shared/study/scenario'
import { TYPICAL_WAX_TEMPERATURE } from '../../models/flow/sizing/model'
import { COATINGS, GAS_STREAM_REACH, isWellStream } from '../../models/flow/sizing/rules'
import { sizeLine } from '../../models/flow/sizing/sizeLine'
import type { Duty } from '../scenario/duty'
import type { Setting } from '../setting'
import { fluidsOf, lineDutyOf, type Path } from './lineDuty'
import { distanceBetween } from './plane'
import { layoutSiteOf } from './site'

/** Facilities that stand together are still this far apart by their lines. It is an assumption. */
export const SHORTEST_LINE = 1000

export interface Laying {
  setting: Setting
  scenario: Scenario
  duties: Map<string, Duty>
  layout: Layout
}

/** The way from one facility to the next that has a kind. */
export interface Leg {
  owner: Facility
  from: PlacedFacility
  to: PlacedFacility
  input: LaidLine['input']
  /** The facilities of no kind on the way, such as a pipeline that is only a typed cost. */
  through: Facility[]
}

export function legFrom(
  { scenario, layout }: Pick<Laying, 'scenario' | 'layout'>,
  owner: Facility,
  input: Leg['input'],
): Leg | null {
  const route = routeFrom(scenario, input === 'gasLine' ? (owner.gasToId ?? owner.hostId) : owner.hostId)
  const end = route.findIndex(({ kind }) => kind !== null)
  const from = layout.facilities.find(({ id }) => id === owner.id)
  const to = layout.facilities.find(({ id }) => id === route[end]?.id)
  return from && to ? { owner, from, to, input, through: route.slice(0, end) } : null
}

/** A gas line that goes where the oil goes is as long as the oil's, unless it has a length of its own. */
export const typedLengthKm = ({ owner, input }: Leg): number | null =>
  owner[input].lengthKm ?? (owner.gasToId === null ? owner.line.lengthKm : null)

const liesAway = ({ kind }: PlacedFacility): boolean => kind === 'existingHost' || kind === 'landTerminal'
const hasDeck = ({ kind }: PlacedFacility): boolean => kind !== 'template' && kind !== 'landTerminal'

function lengthOf(leg: Leg, path: string): number {
  const typed = typedLengthKm(leg)
  if (typed !== null) return 1000 * typed
  const lost = [leg.from, leg.to].find((end) => liesAway(end) && !end.isPlaced)
  if (lost)
    throw new InputError(
      `${lost.name} has no place, so the line from ${leg.from.name} has no length. Place it, or type the length.`,
      `${path}.lengthKm`,
    )
  return Math.max(SHORTEST_LINE, distanceBetween(leg.from, leg.to))
}

function pathOf({ setting, scenario }: Laying, leg: Leg, isInjection: boolean): Path {
  const { field, operations } = setting.study
  const site = layoutSiteOf(setting)
  const [inlet, outlet] = isInjection ? [leg.to, leg.from] : [leg.from, leg.to]
  if (inlet.waterDepth === null || outlet.waterDepth === null)
    throw new InputError(
      `The line from ${leg.from.name} needs the water depth. Type it on the Site screen.`,
      'site.designBasis.waterDepth.value',
    )
  return {
    length: lengthOf(leg, `scenarios.${scenario.id}.facilities.${leg.owner.id}.${leg.input}`),
    inletDepth: inlet.waterDepth,
    outletDepth: outlet.waterDepth,
    hasInletRiser: hasDeck(inlet),
    hasOutletRiser: hasDeck(outlet),
    seabedTemperature: site.seabedTemperature,
    waxTemperature: field.waxTemperature ?? TYPICAL_WAX_TEMPERATURE,
    keelDepth: site.keelDepth,
    gougeDepth: operations.protection.gougeDepth,
    bore: isInjection ? null : leg.owner[leg.input].bore,
  }
}

export const isInjection = (service: LineService): boolean => service === 'waterInjection' || service === 'gasInjection'

function laid(leg: Leg, duty: LineDuty): LaidLine {
  const { service } = duty
  const [from, to] = isInjection(service) ? [leg.to, leg.from] : [leg.from, leg.to]
  return {
    id: `${leg.owner.id}-${service}`,
    name: `${LINE_SERVICES[service]} from ${from.name} to ${to.name}`,
    service,
    fromId: from.id,
    toId: to.id,
    ownerId: leg.owner.id,
    input: leg.input,
    isPricedByHand: leg.through.length > 0,
    duty,
    size: sizeLine(duty),
  }
}

/** The well streams that carry a facility's own on to the plant, nearest first. */
function streamsFrom(lines: LaidLine[], id: string): LaidLine[] {
  const next = lines.find(({ fromId, service }) => fromId === id && isWellStream(service))
  return next ? [next, ...streamsFrom(lines, next.toId)] : []
}

/** One that joins another centre's must arrive at that line's pressure, and their lengths count together. */
function wellStreamOf(laying: Laying, leg: Leg, duty: Duty): LaidLine {
  const service = fluidsOf(duty).fluid === 'gas' ? 'gasStream' : 'oilStream'
  const own = lineDutyOf(service, duty, pathOf(laying, leg, false))
  const onward = streamsFrom(laying.layout.lines, leg.to.id)
  if (onward.length === 0) return laid(leg, own)
  own.deliveryPressure = Math.min(onward[0].size.inletPressure, onward[0].duty.supplyPressure)
  const line = laid(leg, own)
  const length = onward.reduce((sum, next) => sum + next.duty.length, own.length)
  const reach =
    service === 'gasStream' ? GAS_STREAM_REACH : line.size.protection === 'none' ? Infinity : COATINGS.heated.reach
  if (length <= reach || line.size.reason !== null) return line
  const [far, near] = [length, reach].map((metres) => formatQuantity(metres / 1000, 'km'))
  const reason = `with the lines that it joins it is ${far} from its plant, and such a well stream is assumed to reach ${near}`
  return { ...line, size: { ...line.size, carriedShare: 0, reason } }
}

/** A plant with no wells of its own puts its gas back at the first centre that is tied straight to it. */
function takesGasBack({ scenario, duties, layout }: Laying, { to }: Leg): Duty | null {
  const plant = duties.get(to.id)
  if (plant?.role !== 'processing' || plant.gasInjectionPerDay === 0 || liesAway(to)) return null
  const isTaken = layout.lines.some(({ service, fromId }) => service === 'gasInjection' && fromId === to.id)
  return isTaken || scenario.wells.some(({ facilityId, count }) => facilityId === to.id && count > 0) ? null : plant
}

function tieBackOf(laying: Laying, facility: Facility, duty: Duty): LaidLine[] {
  const leg = legFrom(laying, facility, 'line')
  if (!leg) return []
  const injection = (service: LineService, of: Duty): LaidLine =>
    laid(leg, lineDutyOf(service, of, pathOf(laying, leg, true)))
  const lines = duty.oilPerDay + duty.gasPerDay > 0 ? [wellStreamOf(laying, leg, duty)] : []
  const water = duty.waterInjectionPerDay || waterForInjectors(laying, leg, duty)
  if (water > 0) lines.push(injection('waterInjection', { ...duty, waterInjectionPerDay: water }))
  const plant = takesGasBack(laying, leg)
  if (plant) lines.push(injection('gasInjection', plant))
  return lines
}

/** A centre of injectors alone takes its plant's water by its share of the injectors. */
function waterForInjectors({ duties }: Laying, { to }: Leg, { injectors }: Duty): number {
  if (injectors === 0) return 0
  const all = [...duties.values()].reduce((sum, duty) => sum + duty.injectors, 0)
  return ((duties.get(to.id)?.waterInjectionPerDay ?? 0) * injectors) / all
}

/** A gas field's condensate travels in its gas line, where both go the same way. */
function exportsOf(laying: Laying, facility: Facility, duty: Duty): LaidLine[] {
  const oilLeg = duty.oilPerDay > 0 && !facility.loadsTankers ? legFrom(laying, facility, 'line') : null
  const gasLeg = duty.salesGasPerDay > 0 ? legFrom(laying, facility, 'gasLine') : null
  const isShared = duty.reservoir?.fluid === 'gas' && oilLeg !== null && oilLeg.to === gasLeg?.to
  const lines: LaidLine[] = []
  if (oilLeg && !isShared) lines.push(laid(oilLeg, lineDutyOf('oilExport', duty, pathOf(laying, oilLeg, false))))
  if (gasLeg) lines.push(laid(gasLeg, lineDutyOf('gasExport', duty, pathOf(laying, gasLeg, false), isShared)))
  return lines
}

/** The lines that a facility owns. Those downstream of it must be in the layout already. */
export const linesOf = (laying: Laying, facility: Facility, duty: Duty): LaidLine[] =>
  duty.role === 'wellhead' ? tieBackOf(laying, facility, duty) : exportsOf(laying, facility, duty)
