import { converted } from '../units/conversion'
import { type Display, restatementOf } from '../units/display'
import { labelText, type UnitLabel, unitLabelOf } from '../units/labels'
import type { Axis, ChartSpec } from './chart'

/** The chart in the chosen units. An axis changes only if its own label names its unit. */
export function chartIn(chart: ChartSpec, display: Display): ChartSpec {
  const context = [chart.title, ...chart.series.map(({ name }) => name)].join(', ')
  function labelOf({ label }: Axis): UnitLabel | null {
    const restated = restatementOf(label, chart.title, display)
    return restated ? { name: '', symbol: label, restated } : unitLabelOf(label, display, context)
  }
  const labels = { x: labelOf(chart.x), y: labelOf(chart.y) }
  if (!labels.x?.restated && !labels.y?.restated) return chart
  const along = (axis: 'x' | 'y', number: number): number => {
    const restated = labels[axis]?.restated
    return restated ? converted(number, restated) : number
  }
  const axisOf = (axis: 'x' | 'y'): Axis => {
    const [label, { include }] = [labels[axis], chart[axis]]
    return label
      ? { ...chart[axis], label: labelText(label), include: include?.map((at) => along(axis, at)) }
      : chart[axis]
  }
  const titled = unitLabelOf(chart.title, display)
  const named = [labels.y, labels.x].find((label) => label && label.symbol === titled?.symbol)
  return {
    ...chart,
    title: titled && named ? labelText({ ...titled, restated: named.restated }) : chart.title,
    x: axisOf('x'),
    y: axisOf('y'),
    series: chart.series.map((series) => ({
      ...series,
      points: series.points.map(([x, y]) => [along('x', x), y === null ? null : along('y', y)]),
    })),
    guides: chart.guides?.map((guide) => ({ ...guide, at: along(guide.axis, guide.at) })),
  }
}
