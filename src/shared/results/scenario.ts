import type { Warning } from '../errors'
import type { Figure } from '../figure'
import type { CapexLine, YearlyKey } from '../study/scenario'

export const HEADLINES = {
  npv: 'NPV after tax',
  npvBeforeTax: 'NPV before tax',
  irr: 'IRR after tax',
  irrBeforeTax: 'IRR before tax',
  profitabilityIndex: 'PI, 1 + NPV / PV CAPEX',
  npvOverCapex: 'PI, NPV / CAPEX',
  payback: 'Payback',
  breakEvenPrice: 'Break-even oil price',
  unitTechnicalCost: 'Unit technical cost',
  deepestExposure: 'Deepest exposure',
  capex: 'CAPEX',
  opex: 'OPEX',
  abandonment: 'Abandonment',
  taxes: 'Taxes',
  revenue: 'Revenue',
  oil: 'Oil produced',
  co2: 'CO₂ emitted',
  firstOil: 'First oil',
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

export interface RigResult {
  id: string
  season: Figure | null
  wellsPerSeason: number | null
}

interface ScenarioBasics {
  id: string
  name: string
  colour: number
  warnings: Warning[]
  rigs: RigResult[]
}

export interface FeasibleScenario extends ScenarioBasics {
  status: 'feasible'
  figures: Record<Headline, Figure>
  irrs: number[]
  years: YearRow[]
  gantt: { label: string; bars: GanttBar[] }[]
  wells: { id: string; initialRate: Figure; uptime: Figure }[]
  /** The NPV by what makes it up, each part signed. */
  presentValues: Record<string, number>
}

/** `infeasible` is a finding about the concept; `incomplete` means that an input is still needed. */
export interface StoppedScenario extends ScenarioBasics {
  status: 'infeasible' | 'incomplete'
  reason: string
}

export type ScenarioResult = FeasibleScenario | StoppedScenario

export const isFeasible = (result: ScenarioResult): result is FeasibleScenario => result.status === 'feasible'

export const npvOf = ({ figures }: FeasibleScenario): number => figures.npv.value ?? Number.NaN

/** Best first. */
export const rankByNpv = (results: ScenarioResult[]): FeasibleScenario[] =>
  results.filter(isFeasible).sort((a, b) => npvOf(b) - npvOf(a))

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
