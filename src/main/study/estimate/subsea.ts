import type { LaidLine } from '@shared/results/layout'
import { LINE_SERVICES } from '@shared/results/lines'
import type { RateId } from '@shared/study/costLibrary'
import { processorOf } from '@shared/study/routes'
import { subseaSize } from '../../models/sizing/subsea'
import { type FacilityContext, FROM_LAYOUT, FROM_SCENARIO } from './context'
import { addProtection } from './protection'
import { byRule, type Quantity, sizedBy, stated } from './quantity'

/** From a floater to the wells that are its own. */
const OWN_WELLS_DISTANCE = 2000

const streamOf = ({ lines }: FacilityContext): LaidLine | undefined =>
  lines.find(({ service }) => service === 'oilStream' || service === 'gasStream')

export function addSubsea(context: FacilityContext): void {
  const { bill, duty, facility, scenario, waterDepth, layout } = context
  const wells = duty.producers + duty.injectors
  const host = processorOf(scenario, facility.id)
  // A line that is priced by hand still gives the umbilical its length.
  const stream = layout?.lines.find(({ fromId }) => fromId === facility.id && context.kind === 'template')
  const depth = waterDepth()
  const inputs = {
    wells,
    slotsPerTemplate: facility.slotsPerTemplate,
    distance: stream?.duty.length ?? OWN_WELLS_DISTANCE,
    waterDepth: depth.value,
    isHostFloating: host?.kind === 'fpso' || host?.kind === 'semi',
  }
  const system = sizedBy(subseaSize, inputs, () => ({
    wells: FROM_SCENARIO,
    slotsPerTemplate: FROM_SCENARIO,
    distance: stream ? FROM_LAYOUT : 'Assumed, since no line is laid out',
    waterDepth: depth,
  }))
  bill.add('subsea', 'tree', stated('Trees', '', wells, 'One for each well'))
  bill.add('subsea', 'template', stated('Well slots', '', duty.slots, FROM_SCENARIO))
  bill.add('subsea', 'umbilical', system('umbilicalLength'))
  addProtection(context, system('templates'))
  if (host?.kind !== 'landTerminal') bill.add('subsea', 'riser', system('riserLength'))
}

/** A wellhead platform is powered and controlled from its host, and a floater with dry trees has a riser for each. */
export function addLinksOfDryTrees(context: FacilityContext): void {
  const { bill, kind, duty, waterDepth } = context
  const length = streamOf(context)?.duty.length
  if (kind === 'wellheadPlatform' && length)
    bill.add('subsea', 'umbilical', stated('Umbilicals', 'm', length, FROM_LAYOUT))
  if (kind !== 'semi') return
  const risers = (duty.producers + duty.injectors) * waterDepth().value
  bill.add('subsea', 'riser', stated('Risers', 'm', risers, 'One for each dry tree, as long as the water is deep'))
}

function addLine({ bill, kind, facility }: FacilityContext, { service, duty, size, fromId }: LaidLine): void {
  const account = service === 'oilExport' || service === 'gasExport' ? 'export' : 'pipeline'
  const add = (rate: RateId, what: string, quantity: Quantity): unknown =>
    bill.add(account, rate, quantity, { key: `${service}-${rate}`, label: `${LINE_SERVICES[service]}: ${what}` })
  const laid = stated('Length of pipe', 'm', duty.length * size.count, FROM_LAYOUT)
  const listed = (label: string, value: number, unit = 'm') => ({ label, unit, value, origin: FROM_LAYOUT })
  add(
    'linePipe',
    'pipe',
    byRule('Line pipe', 'kg', size.steelMass, 'The steel of the line, as the layout sizes it.', () => [
      listed('Length', duty.length),
      listed('Lines side by side', size.count, ''),
      listed('Bore', size.bore),
      listed('Wall', size.wall),
    ]),
  )
  add('laying', 'laying', laid)
  add('tieIns', 'tie-ins', stated('Lines', '', size.count, FROM_LAYOUT))
  if (size.protection === 'glycol') add('inhibitor', 'glycol line', stated('Length', 'm', duty.length, FROM_LAYOUT))
  if (size.protection === 'insulated') add('insulation', 'insulation', laid)
  if (size.protection === 'pipeInPipe' || size.protection === 'heated') add('pipeInPipe', 'outer pipe', laid)
  if (size.protection === 'heated') add('heating', 'heating', laid)
  const trench = size.buriedLength * size.trenchDepth * (2 + size.count * size.bore + 2 * size.trenchDepth)
  add(
    'trenching',
    'burial',
    byRule('Trench', 'm³', trench, 'Assumed: a floor 2 m wider than the pipe, and sides of 1 in 2.', () => [
      listed('Buried length', size.buriedLength),
      listed('Depth of the trench', size.trenchDepth),
    ]),
  )
  // On a deck or on land, a machine is part of the plant's weight.
  if (kind === 'template' && fromId === facility.id)
    add('boosting', 'boosting', stated('Power', 'W', size.machinePower, FROM_LAYOUT))
}

export function addLines(context: FacilityContext): void {
  for (const line of context.lines) addLine(context, line)
}
