import type { DriverInfo } from '@shared/results/uncertainty'
import { currencyOf, type Economics, type Money } from '@shared/study/economics'
import { type Facility, quantityOf, type Scenario } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { sameEntries, withFollowers } from './kinship'

/** One number of a working copy of the study. */
interface Target {
  holder: Record<string, number>
  key: string
  /** What it cannot pass, however it is driven. */
  most: number
  unit: string
}

export interface Driver extends DriverInfo {
  targets: Target[]
  /** Adds its value to the targets, where otherwise it scales them by its value over its base. */
  shifts: boolean
}

/** The inputs that the cash flows depend on. Drivers write to it in place. */
export interface Knobs {
  economics: Economics
  scenarios: Scenario[]
  site: { seasonShiftDays: number }
}

const FURTHEST_FACTOR = 5

const at = (holder: object, key: string, unit: string, most = Infinity): Target => ({
  holder: holder as Target['holder'],
  key,
  unit,
  most,
})
const share = (holder: object, key: string, most = 1): Target => at(holder, key, 'fraction', most)

/** Shown as the input itself where all its targets agree and each is the whole of it, and otherwise as a share of the plan. */
function scaling(id: string, label: string, all: Target[], isWhole = true): Driver[] {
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

/** A rate for each kilometre or template is not the facility's cost. */
function hasOneCost(facility: Facility): boolean {
  const items = facility.costs.filter(({ cost }) => cost.amount > 0)
  return items.length <= 1 && items.every((item) => quantityOf(item, facility) === 1)
}

export function driversOf({ economics, scenarios, site }: Knobs): Driver[] {
  const { tax } = economics
  const price = (money: Money, per: string): Target => at(money, 'amount', currencyOf(money, economics) + per)
  const sum = (money: Money): Target => at(money, 'amount', `money:${currencyOf(money, economics)}`)
  const rate = (group: WellGroup): Target =>
    group.inflow ? at(group.inflow, 'drawdownBar', 'bar of drawdown') : at(group, 'initialRateTonnesPerDay', 't/day')
  const decline = (group: WellGroup): Target => share(group, 'declinePerYear', 0.95)
  const producing = (groups: WellGroup[]): WellGroup[] => groups.filter(({ role }) => role === 'producer')
  const wells = scenarios.flatMap((scenario) => scenario.wells)
  const facilities = scenarios.flatMap((scenario) => scenario.facilities)
  const jackUps = scenarios.flatMap(({ rigs }) => rigs.filter(({ kind }) => kind !== 'platform'))
  const prices = economics.oilPrices?.values
  const everywhere = [
    scaling(
      'oilPrice',
      'Oil price',
      prices
        ? prices.map((_, i) => at(prices, String(i), price(economics.oilPrice, '/bbl').unit))
        : [price(economics.oilPrice, '/bbl')],
    ),
    shifting(
      'season',
      'Change in the season',
      jackUps.length > 0 ? [at(site, 'seasonShiftDays', 'days')] : [],
      [-200, 30, 200],
    ),
    scaling(
      'capex',
      'All facility and well costs',
      [...facilities.flatMap(({ costs }) => costs), ...wells].map(({ cost }) => sum(cost)),
      facilities.every(hasOneCost) && wells.every(({ cost }) => cost.amount === 0),
    ),
    scaling('opex', 'Variable OPEX', [price(economics.opexPerBarrel, '/bbl')]),
    scaling('wellRate', 'Initial rate of all wells', producing(wells).map(rate)),
    scaling('decline', 'Decline of all wells', producing(wells).map(decline)),
    scaling(
      'jackUpTime',
      'Time for any jack-up well',
      jackUps.map((rig) => at(rig, 'daysPerWell', 'days')),
    ),
    scaling('discountRate', 'Discount rate', [share(economics, 'discountRate')]),
    scaling('exchangeRate', 'Exchange rate', [
      at(economics, 'exchangeRate', `${economics.currency}/${economics.secondCurrency}`),
    ]),
    scaling('inflation', 'Inflation', [share(economics, 'inflation', 0.5)]),
    scaling('co2Price', 'CO₂ price', [price(economics.co2Price, '/t')]),
    scaling('extractionTax', 'Extraction tax', [price(tax.extractionPerTonne, '/t')]),
    ...Object.entries({
      royaltyRate: 'Royalty',
      propertyRate: 'Property tax',
      profitRate: 'Profit tax',
      specialRate: 'Special tax',
    }).map(([key, label]) => scaling(key, label, [share(tax, key)])),
  ]
  const ofFacilities = sameEntries(scenarios, (scenario) => scenario.facilities).flatMap(({ id, name, entries }) => [
    scaling(
      `facility_${id}_cost`,
      `${name}: cost`,
      entries.flatMap(({ costs }) => costs.map(({ cost }) => sum(cost))),
      entries.every(hasOneCost),
    ),
    shifting(
      `facility_${id}_delay`,
      `${name}: added delay`,
      entries.map((entry) => at(entry, 'delayDays', 'days')),
      [0, 180, 3650],
    ),
    scaling(
      `facility_${id}_opex`,
      `${name}: fixed OPEX`,
      entries.map(({ fixedOpex }) => sum(fixedOpex)),
    ),
    scaling(
      `facility_${id}_tariff`,
      `${name}: tariff`,
      entries.map(({ tariffPerBarrel }) => price(tariffPerBarrel, '/bbl')),
    ),
    scaling(
      `facility_${id}_abandonment`,
      `${name}: abandonment`,
      entries.map(({ abandonment }) => sum(abandonment)),
    ),
    scaling(
      `facility_${id}_oilCapacity`,
      `${name}: oil capacity`,
      entries.map((entry) => at(entry, 'oilCapacityTonnesPerDay', 't/day')),
    ),
    scaling(
      `facility_${id}_liquidCapacity`,
      `${name}: liquid capacity`,
      entries.map((entry) => at(entry, 'liquidCapacityM3PerDay', 'm³/day')),
    ),
  ])
  const ofWells = sameEntries(scenarios, (scenario) => scenario.wells).flatMap(({ id, name, entries }) => [
    scaling(
      `wells_${id}_cost`,
      `${name}: cost`,
      entries.map(({ cost }) => sum(cost)),
    ),
    scaling(`wells_${id}_rate`, `${name}: initial rate`, producing(entries).map(rate)),
    scaling(`wells_${id}_decline`, `${name}: decline`, producing(entries).map(decline)),
    scaling(
      `wells_${id}_uptime`,
      `${name}: uptime`,
      producing(entries).map((group) => share(group, 'uptime')),
    ),
    scaling(
      `wells_${id}_failures`,
      `${name}: failures`,
      producing(entries).map((group) => at(group, 'failuresPerYear', 'a year')),
    ),
  ])
  const ofRigs = sameEntries(scenarios, (scenario) => scenario.rigs).flatMap(({ id, name, entries }) => [
    scaling(
      `rig_${id}_time`,
      `${name}: time for a well`,
      entries.map((rig) => at(rig, 'daysPerWell', 'days')),
    ),
    scaling(
      `rig_${id}_hire`,
      `${name}: hire`,
      entries.flatMap(({ dayRate, standbyRate, mobilisation }) => [
        price(dayRate, '/day'),
        price(standbyRate, '/day'),
        sum(mobilisation),
      ]),
    ),
  ])
  const ofScenarios = scenarios.flatMap((scenario) => {
    const own = (id: string, label: string, key: keyof Scenario, target: (each: Scenario) => Target): Driver[] =>
      scaling(
        `scenario_${scenario.id}_${id}`,
        `${scenario.name}: ${label}`,
        withFollowers(scenario, key, scenarios).map(target),
      )
    return [
      own('contingency', 'contingency', 'contingency', (each) => share(each, 'contingency')),
      own('reserves', 'reserves', 'reservesTonnes', (each) => at(each, 'reservesTonnes', 't')),
      own('ice', 'ice management', 'iceManagementPerDay', (each) => price(each.iceManagementPerDay, '/day')),
    ]
  })
  return [...everywhere, ...ofFacilities, ...ofWells, ...ofRigs, ...ofScenarios].flat()
}

export const infoOfDriver = ({ targets: _targets, shifts: _shifts, ...info }: Driver): DriverInfo => info
