import { asInput, type FigureInput, figure, opening } from '@shared/figure'
import type { RateId } from '@shared/study/costLibrary'
import { CUBIC_METRES_PER_BARREL, type Money } from '@shared/study/economics'
import { inputAt } from '@shared/study/provenance'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import type { Facility, Rig } from '@shared/study/scenario'
import { DOLLARS } from './bill'
import type { ScenarioContext } from './context'
import { asMoney, hostOf } from './money'

// What others charge: the owners of rigs, of hosts and of the network beyond a terminal. In dollars of 2024.

const RIG_RATES: Record<Rig['kind'], RateId> = {
  platform: 'platformRig',
  arcticJackUp: 'arcticJackUp',
  conventionalJackUp: 'jackUp',
  floating: 'floatingRig',
}

export const dayRateOf = ({ prices }: ScenarioContext, { kind }: Rig): number => prices.rate(RIG_RATES[kind], 'rigHire')

/** For each season. */
export function mobilisationOf(context: ScenarioContext, rig: Rig): number {
  if (rig.kind === 'platform') return 0
  const { prices, site } = context
  return (
    prices.rate('rigMove', 'rigHire') + prices.inLibrary('winterHire') * site.iceDays.value * dayRateOf(context, rig)
  )
}

/** Those of a rig's rates that are estimated. */
export function hireInputs(context: ScenarioContext, rig: Rig): Partial<Record<keyof Rig, FigureInput>> {
  const { prices, site } = context
  const dayRate = { ...asInput(prices.explain(RIG_RATES[rig.kind], 'rigHire')), label: 'Day rate' }
  const listed = { label: 'Mobilisation', unit: DOLLARS, value: mobilisationOf(context, rig), origin: 'Estimated' }
  const explain = () =>
    figure(listed.label, listed.unit, listed.value, {
      origin: 'For each season: the move, and the day rate for a share of the ice season.',
      inputs: [
        asInput(prices.explain('rigMove', 'rigHire')),
        dayRate,
        asInput(prices.explain('winterHire', 'rigHire')),
        asInput(site.iceDays),
      ],
    })
  return {
    ...(rig.dayRate === null && { dayRate }),
    ...(rig.mobilisation === null && { mobilisation: rig.kind === 'platform' ? listed : opening(listed, explain) }),
  }
}

function tariffRateOf({ duties }: ScenarioContext, { id, kind }: Facility): RateId | null {
  if (kind === 'existingHost' && duties.get(id)?.role === 'processing') return 'processingTariff'
  return kind === 'existingHost' || kind === 'landTerminal' ? 'transportTariff' : null
}

/** For a barrel of oil equivalent. Half of it follows the market. */
const usualTariff = ({ prices }: ScenarioContext, rate: RateId): number =>
  (prices.inLibrary(rate) * (1 + prices.marketLevel)) / 2

/** A tariff that the scenario types stands, and then one that the field's host has. */
export function tariffsOf(context: ScenarioContext, facility: Facility): Partial<Facility> {
  const { study } = context.setting
  const rate = tariffRateOf(context, facility)
  if (rate === null) return {}
  const usual = asMoney(facility.isEstimated ? usualTariff(context, rate) : 0, study.economics)
  const { amount, currency } = hostOf(facility, study)?.tariff ?? usual
  const orElse = (typed: Money, perUnit: number): Money => (typed.amount > 0 ? typed : { amount: perUnit, currency })
  return {
    tariffPerBarrel: orElse(facility.tariffPerBarrel, amount),
    gasTariff: orElse(facility.gasTariff, amount / CUBIC_METRES_PER_BARREL / GAS_PER_OIL_EQUIVALENT),
  }
}

/** Null where the scenario types the tariff. */
export function tariffInput(context: ScenarioContext, facilityId: string): FigureInput | null {
  const { scenario, setting, prices } = context
  const facility = scenario.facilities.find(({ id }) => id === facilityId)
  const rate = facility && tariffRateOf(context, facility)
  if (!facility || !rate || facility.tariffPerBarrel.amount > 0) return null
  const host = hostOf(facility, setting.study)
  if (host?.tariff)
    return inputAt(setting.study, `field.hosts.${host.id}.tariff`, { label: facility.name, per: '/boe' })
  const library = {
    label: 'Library rate',
    unit: 'USD/boe',
    value: prices.inLibrary(rate),
    origin: prices.originOf(rate),
  }
  const inputs = [library, asInput(prices.explainMarket())]
  return asInput(
    figure(facility.name, 'USD/boe', usualTariff(context, rate), {
      origin: 'Estimated: half of it follows the market',
      inputs,
    }),
  )
}
