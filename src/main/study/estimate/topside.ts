import type { FigureInput } from '@shared/figure'
import { platformRigsAt } from '@shared/study/routes'
import { compressionWeight, crewSize, hostModules, topsideWeight } from '../../models/sizing/topside'
import { type FacilityContext, FROM_DUTY, FROM_LAYOUT, FROM_SCENARIO, hasSubseaWells } from './context'
import { byRule, inputOf, type Quantity, sizedBy } from './quantity'

/** A platform that separates nothing still tests, meters and manifolds: a plant for this share of its flow. */
const UNPROCESSED_SHARE = 0.05
/** Watts for each standard m³ a day: of a gas field, from oil separators, on into a reservoir, and once it is depleted. */
const WATTS = { export: 0.6, recompression: 2.5, reinjection: 2.5, depletion: 1.7 }

const SYSTEMS = [
  'oil',
  'gas',
  'water',
  'injection',
  'compression',
  'utilities',
  'drilling',
  'quarters',
  'winterisation',
] as const

const gasInput = (label: string, value: number): FigureInput => ({ label, unit: 'Sm³/day', value, origin: FROM_DUTY })

function compressionOf({ duty, layout, facility }: FacilityContext): Quantity {
  const processes = duty.role === 'processing'
  const gas = processes ? duty.gasPerDay : 0
  const watts = duty.reservoir?.fluid === 'gas' ? WATTS.export : WATTS.recompression
  const reinjected = processes ? duty.gasInjectionPerDay : 0
  let machines = 0
  // The pumps of water injection are in its own weight.
  for (const { fromId, service, size } of layout?.lines ?? [])
    if (fromId === facility.id && service !== 'waterInjection') machines += size.machinePower
  return byRule(
    'Compression and pumping',
    'W',
    watts * gas + WATTS.reinjection * reinjected + machines,
    `Assumed: ${watts} W for each Sm³ a day of gas, and ${WATTS.reinjection} W more to reinject it, with the machines of its lines.`,
    () => [
      gasInput('Gas capacity', gas),
      gasInput('Gas reinjected', reinjected),
      { label: 'Machines of its lines', unit: 'W', value: machines, origin: FROM_LAYOUT },
    ],
  )
}

export interface Topside {
  weight: Quantity
  beds: Quantity
}

/** The plant of a platform, a floater, an island or a terminal. */
export function addTopside(context: FacilityContext): Topside {
  const { bill, duty, kind, site, scenario, facility } = context
  const processes = duty.role === 'processing'
  const share = processes ? 1 : UNPROCESSED_SHARE
  const flows = processes
    ? FROM_DUTY
    : `Assumed: ${100 * UNPROCESSED_SHARE}% of what passes, since it separates nothing`
  const rigs = platformRigsAt(scenario, facility.id).length
  const manned = { oilM3PerDay: processes ? duty.oilPerDay : 0, gasM3PerDay: processes ? duty.gasPerDay : 0, rigs }
  const crew = sizedBy(crewSize, manned, () => ({
    oilM3PerDay: FROM_DUTY,
    gasM3PerDay: FROM_DUTY,
    rigs: FROM_SCENARIO,
  }))
  const beds = bill.size('beds', crew('beds'))
  const compression = bill.size('compression', compressionOf(context))
  const systems = sizedBy(
    topsideWeight,
    {
      oilM3PerDay: share * duty.oilPerDay,
      gasM3PerDay: share * duty.gasPerDay,
      // Late in a flood, nearly all of the liquid is water.
      waterM3PerDay: processes && duty.liquidPerDay > duty.oilPerDay ? 0.8 * duty.liquidPerDay : 0,
      injectionM3PerDay: processes ? duty.waterInjectionPerDay : 0,
      compressionPower: compression.value,
      rigs,
      slots: hasSubseaWells(kind, duty) ? 0 : duty.slots,
      beds: beds.value,
      iceExposure: site.iceExposure.value,
    },
    () => ({
      oilM3PerDay: flows,
      gasM3PerDay: flows,
      waterM3PerDay: 'Assumed: 80% of the liquid capacity',
      injectionM3PerDay: FROM_DUTY,
      compressionPower: compression,
      rigs: FROM_SCENARIO,
      slots: FROM_SCENARIO,
      beds,
      iceExposure: site.iceExposure,
    }),
  )
  const total = systems('weight')
  const explain = () => {
    const explained = total.explain()
    const parts = SYSTEMS.map(systems).filter(({ value }) => value > 0)
    const listed = parts.map(({ label, unit, value }) => ({ label, unit, value, origin: 'Its share of the weight' }))
    return { ...explained, inputs: [...explained.inputs, ...listed] }
  }
  const rate = kind === 'island' || kind === 'landTerminal' ? 'landPlant' : 'topside'
  const weight = bill.add(
    kind === 'landTerminal' ? 'export' : 'topside',
    rate,
    { ...total, explain },
    { key: 'topside' },
  )
  return { weight, beds }
}

/** What an existing host needs to take the new stream. */
export function addHostModules({ bill, duty, site }: FacilityContext): Quantity {
  const share = duty.role === 'processing' ? 1 : UNPROCESSED_SHARE
  const inputs = {
    oilM3PerDay: share * duty.oilPerDay,
    gasM3PerDay: share * duty.gasPerDay,
    injectionM3PerDay: duty.waterInjectionPerDay,
    iceExposure: site.iceExposure.value,
  }
  const modules = sizedBy(hostModules, inputs, () => ({
    oilM3PerDay: FROM_DUTY,
    gasM3PerDay: FROM_DUTY,
    injectionM3PerDay: FROM_DUTY,
    iceExposure: site.iceExposure,
  }))
  return bill.add(duty.role === 'processing' ? 'topside' : 'export', 'hostModules', modules('weight'))
}

/** Built in the year before a gas field needs it. */
export function addLateCompression({ bill, duty, facility, kind }: FacilityContext): void {
  if (facility.compressionYear === null || duty.reservoir?.fluid !== 'gas') return
  const power = byRule(
    'Power of late compression',
    'W',
    WATTS.depletion * duty.gasPerDay,
    `Assumed: ${WATTS.depletion} W for each Sm³ a day, which triples its pressure.`,
    () => [gasInput('Gas capacity', duty.gasPerDay)],
  )
  const options = { key: 'lateCompression', label: 'Late compression', year: facility.compressionYear - 1 }
  if (kind === 'template') return void bill.add('subsea', 'boosting', power, options)
  const weight = byRule(
    'Weight of late compression',
    'kg',
    compressionWeight(power.value),
    "By the topside's allowance for compression.",
    () => [inputOf(power)],
  )
  if (kind === 'landTerminal') bill.add('export', 'landPlant', weight, options)
  else bill.add('topside', 'hostModules', weight, options)
}
