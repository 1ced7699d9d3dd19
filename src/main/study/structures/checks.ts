import { attempt } from '@shared/errors'
import { noFigure } from '@shared/figure'
import type { Check, LoadCase, StructureResult } from '@shared/results/structure'
import type { BottomFounded } from '@shared/study/structure'
import { derive, type Known, type Source, statics } from '../figures'
import type { Analysis } from './analysis'
import type { Push } from './sea'

/** What an analysis of one kind of structure gives. */
export type Findings = Pick<StructureResult, 'cases' | 'checks' | 'figures' | 'sketch' | 'tables' | 'charts'>

export interface Factors {
  method: BottomFounded['designMethod']
  environment: number
  /** On weight where it helps, and where it harms. */
  restoring: number
  weight: number
  /** Divide the resistance of the foundation, and of steel. */
  foundation: number
  steel: number
}

export const ACTION_FACTORS = { L1: 1.35, L2: 1.1 }
const SOURCES = {
  lrfd: 'Action factors of ISO 19906, as in Urycheva (2013), table 12',
  wsd: 'Working stress: unfactored loads, with one safety factor',
}

export function factorsOf(
  { exposureLevel, resistanceFactor, safetyFactor }: BottomFounded,
  method: BottomFounded['designMethod'],
): Factors {
  if (method === 'wsd')
    return { method, environment: 1, restoring: 1, weight: 1, foundation: safetyFactor, steel: 1.25 }
  return {
    method,
    environment: ACTION_FACTORS[exposureLevel],
    restoring: 0.9,
    weight: 1.1,
    foundation: resistanceFactor,
    steel: 1.15,
  }
}

/** Factored design has a second combination, in which the weight leads (Urycheva, table 12, row 1). */
export const combinationsOf = (factors: Factors): Factors[] =>
  factors.method === 'lrfd' ? [factors, { ...factors, weight: 1.3, environment: 0.7 }] : [factors]

type FactorKey = Exclude<keyof Factors, 'method'>

const FACTOR_NAMES: Record<FactorKey, { label: string; symbol: string }> = {
  environment: { label: 'Action factor γ_E', symbol: '\\gamma_E' },
  restoring: { label: 'Factor on restoring weight γ_G', symbol: '\\gamma_G' },
  weight: { label: 'Factor on weight γ_G', symbol: '\\gamma_G' },
  foundation: { label: 'Resistance or safety factor γ_R', symbol: '\\gamma_R' },
  steel: { label: 'Factor on steel γ_R', symbol: '\\gamma_R' },
}

export interface Utilisation {
  value: number
  formula: string
  from: Source[]
  uses?: FactorKey[]
  /** The combination that governed, if not the one given. */
  factors?: Factors
  /** Of a check that uses none of the design method's factors. */
  source?: string
}

export function check(analysis: Analysis<BottomFounded>, name: string, work: (factors: Factors) => Utilisation): Check {
  const { structure } = analysis
  const { designMethod } = structure
  const factors = factorsOf(structure, designMethod)
  const found = attempt(() => {
    const { value, formula, from, uses = [], factors: used = factors, source = 'Geometry' } = work(factors)
    const listed = uses.map((key) => ({
      ...FACTOR_NAMES[key],
      unit: '',
      value: used[key],
      origin:
        key === 'foundation'
          ? analysis.input(designMethod === 'lrfd' ? 'resistanceFactor' : 'safetyFactor').origin
          : key === 'steel'
            ? 'Assumed'
            : 'The design method',
    }))
    const other =
      uses.length > 0 ? attempt(() => work(factorsOf(structure, designMethod === 'lrfd' ? 'wsd' : 'lrfd')).value) : null
    return {
      utilisation: derive(
        `${name}, utilisation`,
        '',
        value,
        statics(name, formula, uses.length > 0 ? SOURCES[designMethod] : source),
        [...from, ...listed],
      ),
      otherUtilisation: other?.ok ? other.value : null,
    }
  })
  return {
    name,
    ...(found.ok
      ? found.value
      : { utilisation: noFigure(`${name}, utilisation`, '', found.reason), otherUtilisation: null }),
  }
}

export function together(name: string, pushes: Push[]): Push {
  const total = (key: keyof Push, label: string): Known =>
    derive(
      `${name}: ${label}`,
      pushes[0][key].unit,
      pushes.reduce((sum, push) => sum + push[key].value, 0),
      statics(
        'Acting together, in one direction',
        key === 'shear' ? String.raw`F = \sum_i F_i` : String.raw`M = \sum_i M_i`,
      ),
      pushes.map((push) => push[key]),
    )
  return { shear: total('shear', 'base shear'), moment: total('moment', 'overturning moment') }
}

export function loadCase(name: string, push: () => Push): LoadCase {
  const found = attempt(push)
  return found.ok
    ? { name, shear: found.value.shear, moment: found.value.moment }
    : { name, shear: noFigure(name, 'N', found.reason), moment: noFigure(name, 'N·m', found.reason) }
}

export interface Footing {
  weight: Known
  /** From the weight to the edge about which it would tip. */
  arm: Known
}

/** By how much the unfactored resistance must pass the unfactored load. */
export const stabilityFactorOf = ({ environment, restoring, foundation }: Factors): number =>
  (environment * foundation) / restoring

export function stabilityChecks(
  analysis: Analysis<BottomFounded>,
  situation: string,
  load: () => Push & Footing,
): Check[] {
  const uses: Utilisation['uses'] = ['environment', 'restoring', 'foundation']
  return [
    check(analysis, `Sliding under ${situation} load`, (factors) => {
      const { shear, weight } = load()
      const value = (stabilityFactorOf(factors) * shear.value) / (analysis.structure.seabedFriction * weight.value)
      return {
        value,
        uses,
        formula: String.raw`u = \frac{\gamma_E F}{\mu\,\gamma_G W/\gamma_R}`,
        from: [
          ['F', shear],
          ['W', weight],
          ['\\mu', analysis.input('seabedFriction')],
        ],
      }
    }),
    check(analysis, `Overturning under ${situation} load`, (factors) => {
      const { moment, weight, arm } = load()
      return {
        value: (stabilityFactorOf(factors) * moment.value) / (weight.value * arm.value),
        uses,
        formula: String.raw`u = \frac{\gamma_E M}{\gamma_G W a/\gamma_R}`,
        from: [
          ['M', moment],
          ['W', weight],
          ['a', arm],
        ],
      }
    }),
  ]
}
