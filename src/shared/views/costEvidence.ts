import { moneyUnit } from '../format'
import type { CostComparison, CostEvidence } from '../results/estimate'
import { PAST_CONCEPTS } from '../study/costBasis'
import { type ChartSpec, seriesOf } from './chart'
import { seriesColour } from './palette'
import { muted, num, type TableSpec } from './table'

const DOLLARS = moneyUnit('USD')

export const fieldCountOf = ({ ratios }: CostEvidence): number => Object.values(ratios).flat().length

export function backtestTable({ errors }: CostEvidence): TableSpec {
  const rows: [string, number][] = [
    ['Median error of the cost', errors.cost],
    ['The same for the plain regression', errors.regression],
    ['Median error of the cost from 2006 on, fitted to the years before', errors.laterFromEarlier],
    ['Fields whose cost is within a factor of two', errors.withinFactorOfTwo],
    ['Fields whose cost is within the 80% range', errors.withinRange],
    ['Median error of the time to first production', errors.time],
    ['Median error of the peak rate, which is not cross-validated', errors.peak],
  ]
  return {
    title: 'Errors on Norwegian fields, cross-validated',
    headers: ['Measure', '%'],
    rows: rows.map(([label, share]) => [label, num(share, 'fraction', 0)]),
    note: 'An error is |ln(ours / real)|. Each field is judged by factors that were fitted without it. The rules of sizing were written with these fields in view, which no cross-validation undoes.',
  }
}

export function ratiosChart({ ratios }: CostEvidence): ChartSpec {
  const ranked = Object.entries(ratios)
    .flatMap(([host, values]) => values.map((ratio) => ({ host, ratio })))
    .sort((a, b) => a.ratio - b.ratio)
    .map((each, i) => ({ ...each, place: i + 1 }))
  return {
    title: 'Our cost over the real one, field by field',
    x: { label: 'Fields, from the most underestimated' },
    y: { label: 'Ours / real', include: [0] },
    guides: [{ axis: 'y', at: 1, label: 'Exact' }],
    series: Object.entries(PAST_CONCEPTS)
      .filter(([host]) => host in ratios)
      .map(([host, name], colour) =>
        seriesOf(
          name,
          seriesColour(colour),
          'points',
          ranked.filter((each) => each.host === host),
          ({ place, ratio }) => [place, ratio],
        ),
      ),
  }
}

export function comparisonTable(title: string, theirs: string, rows: CostComparison[], note: string): TableSpec {
  const hasRanges = rows.some(({ range }) => range)
  const millions = (amount: number | null) => num(amount, DOLLARS, amount !== null && amount < 1e7 ? 1 : 0)
  return {
    title,
    headers: ['', theirs, 'Ours', 'Ratio', ...(hasRanges ? ['In our range'] : []), 'Note'],
    rows: rows.map(({ name, theirs, ours, range, note }) => [
      name,
      millions(theirs),
      millions(ours),
      num(ours && theirs ? ours / theirs : null, '', 2),
      ...(hasRanges ? [range && theirs ? (theirs >= range[0] && theirs <= range[1] ? 'Yes' : 'No') : null] : []),
      muted(note),
    ]),
    note: `Million US dollars of 2024. ${note}`,
  }
}
