import { MS_PER_DAY } from '@shared/calendar'
import { type Axis, type ChartSeries, type ChartSpec, scalesOf } from '@shared/views/chart'
import { clipped, type SpanChart } from '@shared/views/drawing'
import { type AxisKind, type Scale, scaleFor, tidy } from '@shared/views/scales'
import { legendOf } from '@shared/views/svg'
import type { ChartFont, ChartRunOptions, ChartValueAxis, ScatterChartSeries } from 'docx/charts'
import type { Picture } from '../report/blocks'
import { floatingSeries, isAboutGuide, isPiled, namedSeries, UNSEEN } from './bars'
import { hexOf, TONES } from './colours'
import { legalInXml } from './parts'

const LINE_POINTS = 1.5
const MOST_YEAR_LABELS = 6

const inYears = (time: number): number => 1970 + time / (365.2425 * MS_PER_DAY)

/** Office's bars and points have no axis of dates, so time is in years and their fractions. */
const plotted = (kind: AxisKind | undefined, value: number): number => tidy(kind === 'time' ? inYears(value) : value)

function valueAxis({ label, kind }: Axis, { domain, ticks }: Scale, font: ChartFont): ChartValueAxis {
  const text = kind === 'winterDay' ? 'Days from 1 August' : legalInXml(label)
  const named = { title: text ? { text, font } : undefined, font }
  if (kind === 'log')
    return { ...named, minimum: domain[0], maximum: domain[1], logarithmicBase: 10, crossesAt: 'minimum' }
  const [low, high] = domain.map((end) => plotted(kind, end))
  const step = ticks.length > 1 ? plotted(kind, ticks[1]) - plotted(kind, ticks[0]) : high - low
  const isInYears = kind === 'time' || kind === 'year'
  const interval = isInYears ? Math.max(1, Math.round(step)) : kind === 'winterDay' ? 30 : tidy(step)
  // Office counts its ticks from the axis's start.
  const [minimum, maximum] = [Math.floor(low / interval + 1e-9), Math.ceil(high / interval - 1e-9)].map((steps) =>
    tidy(steps * interval),
  )
  return { ...named, minimum, maximum, interval, numberFormat: isInYears ? '0' : 'General' }
}

const lineOf = ({ colour, dashed }: ChartSeries) =>
  ({ color: hexOf(colour), width: LINE_POINTS, dash: dashed ? 'dash' : 'solid' }) as const
const GUIDE = { color: TONES.muted, width: 0.75, dash: 'shortDash' } as const
const nameOf = ({ name }: ChartSeries, index: number): string => legalInXml(name) || `Series ${index + 1}`
const finite = (value: number | null | undefined): number | null =>
  Number.isFinite(value) ? tidy(Number(value)) : null

function legendFor(shown: string[], all: { name: string }[], font: ChartFont): ChartRunOptions['legend'] {
  const hiddenEntries = [...new Set(all.map(({ name }) => name))].filter((name) => !shown.includes(name))
  return shown.length > 0 && { font, hiddenEntries }
}

const namesShown = (chart: ChartSpec): string[] =>
  [...(legendOf(chart) ?? []).map(({ name }) => name), ...(chart.guides ?? []).map(({ label }) => label)].map(
    legalInXml,
  )

function byCategory(chart: ChartSpec, width: number, font: ChartFont): ChartRunOptions {
  const xs = [...new Set(chart.series.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b)
  const levels = (chart.guides ?? []).filter(({ axis }) => axis === 'y')
  const series = [
    ...chart.series.map((each, i) => {
      const values = new Map(each.points)
      const look =
        each.mark === 'bar'
          ? {}
          : each.mark === 'points'
            ? { type: 'line' as const, markers: true, line: { color: UNSEEN } }
            : { type: 'line' as const, line: lineOf(each) }
      return { name: nameOf(each, i), color: hexOf(each.colour), values: xs.map((x) => finite(values.get(x))), ...look }
    }),
    ...levels.map(({ at, label }) => ({
      name: legalInXml(label) || 'Guide',
      values: xs.map(() => at),
      type: 'line' as const,
      line: GUIDE,
    })),
  ]
  const isYearly = chart.x.kind === 'year'
  const hasBars = chart.series.some(({ mark }) => mark === 'bar')
  return {
    ...(hasBars ? { type: 'column', stacking: 'stacked', gapWidth: 20 } : { type: 'line' }),
    categories: isYearly
      ? xs.map((year) => new Date(Date.UTC(year, 0, 1)))
      : xs.map((x) => chart.x.names?.[x] ?? Number(plotted(chart.x.kind, x).toPrecision(4))),
    series,
    categoryAxis: {
      title: isYearly ? undefined : { text: legalInXml(chart.x.label), font },
      font,
      numberFormat: isYearly ? 'yyyy' : undefined,
    },
    valueAxis: valueAxis(chart.y, scalesOf(chart, width).y, font),
    legend: legendFor(namesShown(chart), series, font),
  }
}

/** A gap in a line starts a new series, which the legend leaves out. */
function scatterSeries(each: ChartSeries, index: number, { x, y }: ChartSpec): ScatterChartSeries[] {
  const runs: ScatterChartSeries['points'][number][][] = [[]]
  const isUsable = (value: number | null, kind?: AxisKind): value is number =>
    finite(value) !== null && (kind !== 'log' || Number(value) > 0)
  for (const [across, up] of each.points) {
    if (isUsable(across, x.kind) && isUsable(up, y.kind))
      runs[runs.length - 1].push({ x: plotted(x.kind, across), y: tidy(up) })
    else if (each.mark !== 'points') runs.push([])
  }
  return runs
    .filter(({ length }) => length > 0)
    .map((points, run) => {
      const areMarked = each.mark === 'points' || points.length === 1
      return {
        name: nameOf(each, index) + (run > 0 ? ` (${run + 1})` : ''),
        points,
        color: hexOf(each.colour),
        markers: areMarked && { shape: 'circle', size: points.length > 30 ? 3 : 6 },
        line: areMarked ? { color: UNSEEN } : lineOf(each),
      }
    })
}

function scatter(chart: ChartSpec, width: number, font: ChartFont): ChartRunOptions {
  const scales = scalesOf(chart, width)
  const [xAxis, yAxis] = [valueAxis(chart.x, scales.x, font), valueAxis(chart.y, scales.y, font)]
  const guides = (chart.guides ?? []).map(({ axis, at, label }) => ({
    name: legalInXml(label) || 'Guide',
    points: (['minimum', 'maximum'] as const).map((end) =>
      axis === 'x' ? { x: plotted(chart.x.kind, at), y: yAxis[end] ?? 0 } : { x: xAxis[end] ?? 0, y: at },
    ),
    markers: false,
    line: GUIDE,
  }))
  const series = [...chart.series.flatMap((each, i) => scatterSeries(each, i, chart)), ...guides]
  const legend = legendFor(namesShown(chart), series, font)
  return { type: 'scatter', lines: 'straight', series, xAxis: { ...xAxis, gridlines: false }, yAxis, legend }
}

function horizontalBars(given: SpanChart, width: number, font: ChartFont): ChartRunOptions {
  const { axis, guide } = given
  const ends = given.rows.flatMap(({ spans }) => spans.flatMap(({ from, to }) => [from, to]))
  const scale = scaleFor(
    axis.kind ?? 'number',
    [...ends, ...(axis.include ?? []), guide ?? Number.NaN],
    Math.round(width / 100),
  )
  const chart = {
    ...given,
    legend: given.legend?.map((entry) => ({ ...entry, name: legalInXml(entry.name) })),
    rows: given.rows.map((row) => ({
      ...row,
      spans: row.spans.map((span) =>
        axis.kind === 'time' ? { ...span, from: inYears(span.from), to: inYears(span.to) } : span,
      ),
    })),
  }
  const isTornado = isAboutGuide(chart)
  const series = isTornado
    ? namedSeries(chart, ({ to }) => to)
    : isPiled(chart)
      ? namedSeries(chart, ({ from, to }) => to - from)
      : floatingSeries(chart)
  return {
    type: 'bar',
    series,
    ...(isTornado ? { overlap: 100 } : { stacking: 'stacked' }),
    gapWidth: 45,
    categories: chart.rows.map(({ label, note }) =>
      legalInXml(clipped(label, 0.7 * width) + (note ? ` (${note})` : '')),
    ),
    categoryAxis: { font, reverseOrder: true, crossesAt: isTornado ? guide : undefined },
    valueAxis: { ...valueAxis(axis, scale, font), crossesAt: 'maximum' },
    legend: legendFor(chart.legend?.map(({ name }) => name) ?? [], series, font),
  }
}

/** The picture as a chart whose data can be edited, or null for a map, a sketch or a chart with no points. */
export function nativeChart(
  { chart, spans, title, width }: Picture,
  height: number,
  points: number,
): ChartRunOptions | null {
  const font = { size: points, color: TONES.ink }
  const hasPoints = chart?.series.some((each, i) => scatterSeries(each, i, chart).length > 0)
  const isByCategory = chart && (chart.x.names || chart.series.some(({ mark }) => mark === 'bar'))
  const plot = spans
    ? horizontalBars(spans, width, font)
    : chart && hasPoints && (isByCategory ? byCategory : scatter)(chart, width, font)
  if (!plot) return null
  return {
    ...plot,
    transformation: { width, height },
    chartArea: { border: 'none' },
    altText: { name: title, description: title },
  }
}

/** Sets what the chart library has no option for: unseen series, labels at the edge, and fewer labels of years. */
export function finishChart(xml: string): string {
  const years = Number(/<c:cat><c:numRef>.*?<c:ptCount val="(\d+)"/.exec(xml)?.[1] ?? 0)
  const skip = [1, 2, 5, 10, 20].find((each) => years / each <= MOST_YEAR_LABELS) ?? 50
  // Horizontal bars have their rows in reverse, so the low side of their second axis is the top.
  const labels = new RegExp('(<c:tickLblPos val=")nextTo', xml.includes('<c:barDir val="bar"') ? '' : 'g')
  return xml
    .replaceAll(`<a:solidFill><a:srgbClr val="${UNSEEN}"/></a:solidFill>`, '<a:noFill/>')
    .replace(labels, '$1low')
    .replace('<c:baseTimeUnit val="years"/>', `$&<c:majorUnit val="${skip}"/><c:majorTimeUnit val="years"/>`)
}
