import { keysOf } from '../fields'
import { formatFixed, formatQuantity } from '../format'
import {
  type BergyResult,
  type Estimate,
  GUMBEL_MEASURES,
  impactsOf,
  isOutsideBand,
  MEGAJOULE,
  MISSES,
  type Spread,
  shareOf,
} from '../results/bergy'
import { type Limits, MEMBER_KINDS } from '../study/floatingRig'
import { type Cell, muted, num, type TableSpec } from './table'

export const OUTCOMES = { ...MEMBER_KINDS, ...MISSES }

export const QUANTITIES = {
  speed: { label: 'Speed (m/s)', title: 'Impact speed', scale: 1, decimals: 2, least: 0 },
  height: { label: 'Height (m)', title: 'Impact height', scale: 1, decimals: 1, least: -Infinity },
  energy: { label: 'Energy (MJ)', title: 'Impact energy', scale: 1 / MEGAJOULE, decimals: 1, least: 0 },
}
export type Quantity = keyof typeof QUANTITIES

function shareRow(label: string, part: number, whole: number): Cell[] {
  if (whole === 0) return [label, null, null, muted('no hits')]
  const { value, low, high } = shareOf(part, whole)
  const interval = `${formatFixed(100 * low, 0)} to ${formatFixed(100 * high, 0)}`
  return [label, num(part, '', 0), num(value, 'fraction', 0), muted(interval)]
}

export function outcomesTable({ trials }: BergyResult, limits: Limits): TableSpec {
  const impacts = impactsOf(trials)
  const band = [limits.bandBottom, limits.bandTop].map((end) => formatQuantity(end, 'm')).join(' to ')
  return {
    title: `How the ${trials.length === 1 ? 'run ends' : `${trials.length} runs end`}`,
    headers: ['Outcome', 'Runs', 'Share (%)', '95% interval (%)'],
    rows: [
      ...keysOf(OUTCOMES).map((key) =>
        shareRow(OUTCOMES[key], trials.filter(({ outcome }) => outcome === key).length, trials.length),
      ),
      shareRow(
        'Hits outside the band',
        impacts.filter((impact) => isOutsideBand(impact, limits)).length,
        impacts.length,
      ),
    ],
    note: `The last row is a share of the hits. The band is on the columns, from ${band}.`,
  }
}

export function startsTable({ spec, trials }: BergyResult): TableSpec {
  return {
    title: 'Outcomes of each start',
    headers: ['Start', ...Object.values(OUTCOMES)],
    rows: spec.starts.map(({ x, y }, start) => [
      `${start + 1}: x ${formatQuantity(x, 'm')}, y ${formatQuantity(y, 'm')}`,
      ...keysOf(OUTCOMES).map((key) => num(trials.filter((t) => t.start === start && t.outcome === key).length, '', 0)),
    ]),
  }
}

/** Enough to show two digits of the largest value, so that a growler's energy is not 0.0. */
const decimalsFor = (largest: number, usual: number): number =>
  Math.min(7, Math.max(usual, 1 - Math.floor(Math.log10(largest))))

function spreadCells({ min, max, mean, gumbel }: Spread, quantity: Quantity): Cell[] {
  const { scale, least } = QUANTITIES[quantity]
  const decimals = decimalsFor(Math.max(-min, max) * scale, QUANTITIES[quantity].decimals)
  const interval = (low: number, high: number): Cell =>
    muted(shown(low) === shown(high) ? '' : `${shown(low)} to ${shown(high)}`)
  const shown = (value: number): string => formatFixed(Math.max(least, value) * scale, decimals)
  const estimate = ({ value, low, high }: Estimate): Cell[] =>
    value < least
      ? [null, muted('poor fit', 'The fit puts it below zero.')]
      : [num(value * scale, '', decimals), interval(low, high)]
  const unfitted = (key: string): Cell[] => [key === 'mean' ? num(mean * scale, '', decimals) : null, muted('too few')]
  return [
    ...keysOf(GUMBEL_MEASURES).flatMap((key) => (gumbel ? estimate(gumbel[key]) : unfitted(key))),
    num(min * scale, '', decimals),
    num(max * scale, '', decimals),
  ]
}

export function statisticsTable({ members }: BergyResult, quantity: Quantity): TableSpec {
  const { title, label } = QUANTITIES[quantity]
  return {
    title: `${title} ${label.slice(label.indexOf('('))}, by a Gumbel fit`,
    headers: [
      'Member',
      'Hits',
      ...Object.values(GUMBEL_MEASURES).flatMap((name) => [name, muted('95%')]),
      'Least',
      'Most',
    ],
    rows: members.map((member) => [
      MEMBER_KINDS[member.kind],
      num(member.hits, '', 0),
      ...spreadCells(member[quantity], quantity),
    ]),
  }
}

export function addedMassTable({ addedMasses: { alone, gains, gaps } }: BergyResult): TableSpec {
  const row = (label: string, mode: number, isNear: boolean): Cell[] => [
    label,
    ...(['zero', 'infinite'] as const).map((limit) =>
      num(alone[limit][mode] + (isNear ? gains[limit][mode][0][mode] : 0), 'kg'),
    ),
  ]
  return {
    title: 'Added mass of the ice (t)',
    headers: ['Motion', 'Zero frequency', 'Infinite frequency'],
    rows: [
      ['Surge', 'at a column'],
      ['Sway', 'at a column'],
      ['Heave', 'over a pontoon'],
    ].flatMap(([motion, place], mode) => [
      row(`${motion}, alone`, mode, false),
      row(`${motion}, ${place}`, mode, true),
    ]),
    note: `Near a member it is held at its value for a gap of ${formatQuantity(gaps[0], 'm')}.`,
  }
}

/** Too long for a report. */
export function trialsTable({ trials }: BergyResult): TableSpec {
  return {
    title: 'Every run',
    headers: [
      'Start',
      'Seed',
      'Outcome',
      'Time (s)',
      'Height (m)',
      'Normal x, y, z',
      'Speed (m/s)',
      'Added mass (t)',
      'Energy (MJ)',
    ],
    rows: trials.map(({ start, seed, outcome, time, impact }) => [
      String(start + 1),
      String(seed),
      impact?.member ?? OUTCOMES[outcome],
      num(time, '', 1),
      num(impact?.point[2] ?? null, '', 1),
      impact?.normal.map((part) => formatFixed(part, 2)).join(', ') ?? null,
      num(impact?.speed ?? null, '', 2),
      num(impact?.addedMass ?? null, 'kg'),
      num(impact && impact.energy / MEGAJOULE),
    ]),
  }
}
