import { InputError } from '@shared/errors'
import { note } from '@shared/findings'
import type { LaidLine, Layout } from '@shared/results/layout'
import type { BuiltScenario, Throughput } from '@shared/study/built'
import { routeFrom } from '@shared/study/routes'
import type { Facility, Scenario } from '@shared/study/scenario'
import { capacityOf } from '../../models/flow/sizing/sizeLine'
import type { DesignNotes } from '../scenario/conditions'
import type { Duty } from '../scenario/duty'
import type { Setting } from '../setting'
import { drainageOf } from './drainage'
import { isInjection, type Laying, linesOf } from './lines'
import { placesOf } from './places'
import { layoutSiteOf } from './site'
import { exportOf, liftedBy } from './tankers'

/** A scenario with what its layout lets through and reaches. */
export interface LaidOut extends Scenario, Pick<BuiltScenario, 'drainage'> {
  facilities: (Facility & { throughput?: Throughput })[]
}

/** What a design holds of its layout. */
export interface Designed {
  layout: Layout | null
  duties: Map<string, Duty>
}

/** A facility whose costs are typed is taken as it is, and its lines are only checked, unless their bore is typed too. */
export const governs = (owner: Facility, line: LaidLine): boolean => owner.isEstimated || line.duty.bore !== null

export const governsTankers = ({ isEstimated, storageM3, fleet }: Facility): boolean =>
  isEstimated || storageM3 !== null || fleet.tankers !== null || fleet.icebreakers !== null

export const whyLineFails = ({ name, size }: LaidLine): string => `${name} cannot work: ${size.reason}.`

function limitBy({ service, duty, size }: LaidLine, facilityDuty: Duty, throughput: Throughput): void {
  const power = size.machinePower + size.heatingPower
  if (power > 0) throughput.power = (throughput.power ?? 0) + power
  if (isInjection(service) || (duty.bore === null && size.carriedShare === 1)) return
  const times = capacityOf(duty, size)
  if (service === 'gasStream') throughput.gasPerDay = times * duty.gasPerDay
  else if (service === 'gasExport') throughput.gasPerDay = times * facilityDuty.gasPerDay
  else throughput.oilPerDay = times * duty.oilPerDay
  if (service === 'oilStream') throughput.liquidPerDay = times * (duty.oilPerDay + duty.waterPerDay)
}

function throughputOf({ setting, layout }: Laying, facility: Facility, duty: Duty): Throughput | null {
  const throughput: Throughput = {}
  for (const line of layout.lines)
    if (line.ownerId === facility.id && governs(facility, line)) limitBy(line, duty, throughput)
  const shipping = layout.exports.find(({ facilityId }) => facilityId === facility.id)
  if (shipping && governsTankers(facility)) throughput.lifted = liftedBy(shipping, layoutSiteOf(setting))
  const host = setting.study.field.hosts.find(({ id }) => id === facility.atId && facility.kind === 'existingHost')
  // Its room is that of its plant. Oil and gas that are fit to sell only cross its deck.
  if (host?.spareCapacity && duty.role === 'processing') throughput.spareCapacity = host.spareCapacity
  return Object.keys(throughput).length > 0 ? throughput : null
}

/** A missing input stops only a facility that depends on its lines. */
function lay(laying: Laying, facility: Facility, duty: Duty, design: DesignNotes): void {
  const { layout, setting } = laying
  if (facility.loadsTankers && duty.role !== 'wellhead' && duty.oilPerDay > 0)
    layout.exports.push(exportOf(facility, duty.oilPerDay, layoutSiteOf(setting)))
  try {
    layout.lines.push(...linesOf(laying, facility, duty))
  } catch (error) {
    if (!(error instanceof InputError) || facility.isEstimated || facility.line.bore || facility.gasLine.bore)
      throw error
    design.findings.push(note('line-unsized', error.field, error.message))
  }
}

function whyNot({ scenario, layout }: Laying): string | null {
  const typed = (id: string): Facility | undefined => scenario.facilities.find((facility) => facility.id === id)
  const fallen = layout.facilities.find(({ id, obstacle }) => obstacle !== null && typed(id)?.isEstimated)
  if (fallen) return `${fallen.name} cannot stand here. ${fallen.obstacle}`
  const failed = layout.lines.find((line) => {
    const owner = typed(line.ownerId)
    return line.size.reason !== null && owner && governs(owner, line)
  })
  return failed ? whyLineFails(failed) : null
}

/** Places the facilities, sizes their lines and fleets, and leaves all that in `design.layout`, even if it cannot work. */
export function layoutOf(
  setting: Setting,
  scenario: Scenario,
  duties: Map<string, Duty>,
  design: DesignNotes & { layout: Layout | null },
): LaidOut {
  const layout = placesOf(setting, scenario)
  if (!layout) return scenario
  design.layout = layout
  const laying = { setting, scenario, duties, layout }
  const drainage = drainageOf(scenario, layout)
  const downstreamFirst = scenario.facilities
    .filter(({ kind }) => kind !== null)
    .sort((a, b) => routeFrom(scenario, a.id).length - routeFrom(scenario, b.id).length)
  for (const facility of downstreamFirst) {
    const duty = duties.get(facility.id)
    if (duty) lay(laying, facility, duty, design)
  }
  const reason = whyNot(laying)
  if (reason !== null) design.stop ??= { status: 'infeasible', reason }
  return {
    ...scenario,
    drainage,
    facilities: scenario.facilities.map((facility) => {
      const duty = duties.get(facility.id)
      const throughput = duty && facility.kind !== null && throughputOf(laying, facility, duty)
      return throughput ? { ...facility, throughput } : facility
    }),
  }
}
