import { keysOf } from '../fields'
import type { Figure } from '../figure'
import { blockerOf, type Finding } from '../findings'
import type { DeckName } from '../study/economics'
import type { CapexLine, YearlyKey } from '../study/scenario'
import type { CostColumn, EstimateResult } from './estimate'
import type { LayoutResult } from './layout'

export const HEADLINES = {
  npv: 'NPV after tax',
  npvBeforeTax: 'NPV before tax',
  irr: 'IRR after tax',
  irrBeforeTax: 'IRR before tax',
  profitabilityIndex: 'PI, 1 + NPV / PV CAPEX',
  npvOverCapex: 'PI, NPV / CAPEX',
  payback: 'Payback',
  breakEvenPrice: 'Break-even oil price',
  breakEvenGasPrice: 'Break-even gas price',
  unitTechnicalCost: 'Unit technical cost',
  deepestExposure: 'Maximum cash exposure',
  capex: 'CAPEX',
  opex: 'OPEX',
  abandonment: 'Abandonment',
  taxes: 'Taxes',
  revenue: 'Revenue',
  oil: 'Oil produced',
  gas: 'Gas sold',
  oilEquivalent: 'Oil equivalent sold',
  recovery: 'Share of the reserves produced',
  co2: 'CO₂ emitted',
  firstOil: 'First production',
  lastWell: 'Last well finished',
  lastProduction: 'Last year of production',
}
export type Headline = keyof typeof HEADLINES

/** Money is of the day, in the project's currency. */
export interface YearRow extends Record<YearlyKey, number> {
  year: number
  oilTonnes: number
  oilM3: number
  liquidM3: number
  /** The part of the revenue that gas earns. */
  gasRevenue: number
  /** The gas that is not sold. */
  fuelM3: number
  flaredM3: number
  reinjectedM3: number
  /** With the gas that is sold. */
  oilEquivalentBarrels: number
  taxes: number
  netCashFlow: number
  cumulativeCashFlow: number
  discountFactor: number
  capexByLine: Partial<Record<CapexLine, number>>
  oilByPart: Record<string, number>
}

export interface GanttBar {
  from: number
  to: number
  kind: 'building' | 'producer' | 'injector' | 'season'
  label: string
}

export interface GanttRow {
  label: string
  bars: GanttBar[]
}

export interface RigResult {
  id: string
  season: Figure | null
  wellsPerSeason: number | null
}

interface ScenarioBasics {
  id: string
  name: string
  colour: number
  isInRunning: boolean
  /** Its one list of findings, the gravest first. */
  warnings: Finding[]
  rigs: RigResult[]
  /** Null where no facility has a kind. */
  layout: LayoutResult | null
}

export interface FeasibleScenario extends ScenarioBasics {
  status: 'feasible'
  figures: Record<Headline, Figure>
  /** Every rate at which the NPV is zero. The figures hold the meaningful ones. */
  irrs: number[]
  irrsBeforeTax: number[]
  years: YearRow[]
  gantt: GanttRow[]
  wells: { id: string; initialRate: Figure; uptime: Figure }[]
  /** The NPV by what makes it up, each part signed. */
  presentValues: Record<string, number>
  /** The CAPEX of each facility with its wells, in the valuation year's money. */
  breakdown: CostColumn[]
  /** Null where everything is typed. */
  estimate: EstimateResult | null
}

/** `infeasible` is a finding about the concept; `incomplete` means that an input is still needed. */
export interface StoppedScenario extends ScenarioBasics {
  status: 'infeasible' | 'incomplete'
  reason: string
}

export type ScenarioResult = FeasibleScenario | StoppedScenario

export const isFeasible = (result: ScenarioResult): result is FeasibleScenario => result.status === 'feasible'

export const npvOf = ({ figures }: FeasibleScenario): number => figures.npv.value ?? Number.NaN

/** Every scenario that has an NPV: those in the running and then the rest, each best first. */
export const inOrderOfMerit = (results: ScenarioResult[]): FeasibleScenario[] =>
  results.filter(isFeasible).sort((a, b) => Number(b.isInRunning) - Number(a.isInRunning) || npvOf(b) - npvOf(a))

/** Those in the running, best first. */
export const rankByNpv = (results: ScenarioResult[]): FeasibleScenario[] =>
  inOrderOfMerit(results).filter(({ isInRunning }) => isInRunning)

/** The best that nothing stands in the way of. */
export const bestBuildable = (results: ScenarioResult[]): FeasibleScenario | undefined =>
  rankByNpv(results).find((result) => !blockerOf(result))

/** The headlines that say something of these scenarios: none of gas where none is sold, for one. */
export function headlinesFor(results: FeasibleScenario[]): Headline[] {
  const has = (key: Headline): boolean => results.some(({ figures }) => figures[key].value)
  return keysOf(HEADLINES).filter((key) =>
    ['gas', 'oilEquivalent', 'breakEvenGasPrice'].includes(key)
      ? has('gas')
      : !['co2', 'abandonment', 'recovery'].includes(key) || has(key),
  )
}

/** Whether gas is more than half of the oil equivalent that these scenarios sell. */
export const isMostlyGas = (results: FeasibleScenario[]): boolean =>
  results.reduce((lead, { figures }) => lead + (figures.oilEquivalent.value ?? 0) - 2 * (figures.oil.value ?? 0), 0) > 0

const FOR_GAS: Partial<Record<Headline, Headline>> = { oil: 'gas', breakEvenPrice: 'breakEvenGasPrice' }

/** Some headlines, with gas in the place of oil for a gas field. */
export const byMainProduct = (keys: Headline[], results: FeasibleScenario[]): Headline[] =>
  isMostlyGas(results) ? keys.map((key) => FOR_GAS[key] ?? key) : keys

/** The comparison at the prices of one deck. */
export interface DeckVerdict {
  deck: DeckName
  verdict: string
  /** By the id of each scenario. Null for one that has no result. */
  npvs: Record<string, number | null>
}

export interface BridgeStep {
  label: string
  change: number
}

/** What takes one scenario's NPV to another's. The steps add up to the difference. */
export function bridgeBetween(from: FeasibleScenario, to: FeasibleScenario): BridgeStep[] {
  return Object.keys({ ...from.presentValues, ...to.presentValues })
    .map((label) => ({ label, change: (to.presentValues[label] ?? 0) - (from.presentValues[label] ?? 0) }))
    .filter(({ change }) => Math.abs(change) >= 0.5)
}
