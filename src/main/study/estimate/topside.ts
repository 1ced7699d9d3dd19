import type { FigureInput } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import { platformRigsAt } from '@shared/study/routes'
import { BEDS_FOR_A_RIG, compressionWeight, crewSize, hostModules, topsideWeight } from '../../models/sizing/topside'
import { type FacilityContext, FROM_DUTY, FROM_LAYOUT, FROM_SCENARIO, hasSubseaWells } from './context'
import { byRule, inputOf, type Quantity, sizedBy } from './quantity'

/** A platform that separates nothing still tests and meters: a plant for this share of its flow, and 6% of the weight. */
const UNPROCESSED_SHARE = 0.002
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
  crew: Quantity
}

/** The plant of a platform, a floater, an island or a terminal. */
export function addTopside(context: FacilityContext): Topside {
  const { bill, duty, kind, site, scenario, facility } = context
  const processes = duty.role === 'processing'
  const share = processes ? 1 : UNPROCESSED_SHARE
  const flows = processes
    ? FROM_DUTY
    : `Assumed: ${formatQuantity(UNPROCESSED_SHARE, 'fraction')} of what passes, since it separates nothing`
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
  const operators = byRule(
    'Beds of the operating crew',
    '',
    Math.max(0, beds.value - BEDS_FOR_A_RIG * rigs),
    "The beds, less those of the drill crews, whom a rig's day rate pays.",
    () => [inputOf(beds)],
  )
  return { weight, crew: operators, beds }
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

/** Compressors at the end of a longer well stream no longer help the wells, and must stand on the seabed. */
const REACH_OF_COMPRESSORS = 100_000

/** Built in the year before a gas field needs it. */
export function addLateCompression({ bill, duty, facility, kind, layout }: FacilityContext): void {
  if (facility.compressionYear === null || duty.reservoir?.fluid !== 'gas') return
  const streams = layout?.lines.filter(({ toId, service }) => toId === facility.id && service === 'gasStream') ?? []
  const distance = streams.reduce((longest, line) => Math.max(longest, line.duty.length), 0)
  const subseaShare = kind === 'template' ? 1 : Math.min(1, distance / REACH_OF_COMPRESSORS)
  const power = (label: string, share: number): Quantity =>
    byRule(
      label,
      'W',
      share * WATTS.depletion * duty.gasPerDay,
      `Assumed: ${WATTS.depletion} W for each Sm³ a day triples its pressure. The further away the wells, the more of that stands on the seabed, and all of it from ${REACH_OF_COMPRESSORS / 1000} km.`,
      () => [
        gasInput('Gas capacity', duty.gasPerDay),
        { label: 'Length of the well stream', unit: 'm', value: distance, origin: FROM_LAYOUT },
      ],
    )
  const year = facility.compressionYear - 1
  bill.add('subsea', 'boosting', power('Power on the seabed', subseaShare), {
    key: 'subseaCompression',
    label: 'Late compression on the seabed',
    year,
  })
  const atPlant = power('Power at the plant', 1 - subseaShare)
  const weight = byRule(
    'Weight of late compression',
    'kg',
    compressionWeight(atPlant.value),
    "By the topside's allowance for compression.",
    () => [inputOf(atPlant)],
  )
  const options = { key: 'lateCompression', label: 'Late compression', year }
  if (kind === 'landTerminal') bill.add('export', 'landPlant', weight, options)
  else bill.add('topside', 'hostModules', weight, options)
}
