import { type ChartSeries, type ChartSpec, halfBarWidth, overhangOf, scalesOf, stackedBars } from './chart'
import {
  circle,
  type Drawing,
  FONT_SIZE,
  gridLine,
  line,
  polyline,
  rect,
  type Shape,
  text,
  textWidth,
  wrapped,
  type Xy,
} from './drawing'

export function escapeMarkup(words: string): string {
  return words.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`).replace(/[^\t\n\r\P{Cc}]/gu, ' ')
}

/** The runs of a series between its gaps. */
function runsOf({ points }: ChartSeries): Xy[][] {
  const runs: Xy[][] = [[]]
  for (const [x, y] of points) {
    if (y === null) runs.push([])
    else runs[runs.length - 1].push([x, y])
  }
  return runs.filter(({ length }) => length > 0)
}

/** A chart as plain shapes, for the report and for saving. */
export function drawChart(chart: ChartSpec, width: number, height: number): Drawing {
  const scales = scalesOf(chart, width)
  const left = 26 + Math.max(...scales.y.ticks.map((tick) => textWidth(scales.y.label(tick))))
  const [right, top, bottom] = [width - Math.max(18, 2 + overhangOf(scales.x)), 10, height - 38]
  const at = ([x, y]: Xy): Xy => [
    left + scales.x.position(x) * (right - left),
    bottom - scales.y.position(y) * (bottom - top),
  ]
  const [[xLow], [yLow]] = [scales.x.domain, scales.y.domain]
  const across = (value: number): number => at([value, yLow])[0]
  const up = (value: number): number => at([xLow, value])[1]
  const half = halfBarWidth(chart)
  const marks = chart.series.flatMap((series): Shape[] => {
    const runs = runsOf(series).map((run) => run.map(at).filter(([x, y]) => Number.isFinite(x + y)))
    if (series.mark === 'bar') return []
    if (series.mark === 'points')
      return runs.flat().map((point) => circle(point, 2.2, series.colour, { fillOpacity: 0.75 }))
    const style = { strokeWidth: 1.6, strokeLinejoin: 'round', ...(series.dashed && { strokeDasharray: '5 3' }) }
    return runs.map((run) =>
      run.length === 1 ? circle(run[0], 2, series.colour) : polyline(run, series.colour, style),
    )
  })
  const guides = (chart.guides ?? []).flatMap(({ axis, at: value, label }) =>
    axis === 'x'
      ? [
          line([across(value), top], [across(value), bottom], { strokeDasharray: '2 3' }),
          text([across(value) + 4, top + 6], label),
        ]
      : [
          line([left, up(value)], [right, up(value)], { strokeDasharray: '2 3' }),
          text([left + 4, up(value) - 8], label),
        ],
  )
  const shapes = [
    ...scales.y.ticks.flatMap((tick) => [
      gridLine([left, up(tick)], [right, up(tick)]),
      text([left - 5, up(tick)], scales.y.label(tick), 'end'),
    ]),
    ...scales.x.ticks.flatMap((tick) => [
      line([across(tick), bottom], [across(tick), bottom + 4]),
      text([across(tick), bottom + 12], scales.x.label(tick), 'middle'),
    ]),
    line([left, bottom], [right, bottom]),
    text([(left + right) / 2, height - 9], chart.x.label, 'middle'),
    text([0, 0], chart.y.label, 'middle', { transform: `translate(8 ${(top + bottom) / 2}) rotate(-90)` }),
    ...stackedBars(chart).map(({ x, from, to, colour }) =>
      rect(across(x - half), up(from), across(x + half) - across(x - half), up(to) - up(from), colour),
    ),
    ...marks,
    ...guides,
  ]
  return { title: chart.title, width, height, shapes, legend: legendOf(chart) }
}

export const legendOf = ({ series }: ChartSpec): Drawing['legend'] =>
  series.length > 1
    ? [...new Map(series.filter(({ name }) => name).map(({ name, colour }) => [name, { name, colour }])).values()]
    : undefined

function markupOf({ tag, attributes, text: words = '' }: Shape): string {
  const named = Object.entries(attributes).map(
    ([name, value]) =>
      `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}="${escapeMarkup(String(value))}"`,
  )
  return `<${tag} ${named.join(' ')}>${escapeMarkup(words)}</${tag}>`
}

/** The drawing with its legend among its shapes, below the rest. */
export function withLegend({ legend = [], ...drawing }: Drawing): Drawing {
  const { width, height, shapes } = drawing
  let [x, y] = [8, height + 8]
  const key = legend.flatMap(({ name, colour }) => {
    if (x > 8 && x + textWidth(name) + 14 > width) [x, y] = [8, y + 16]
    const entry = [rect(x, y - 5, 10, 10, colour), text([x + 14, y], name)]
    x += textWidth(name) + 28
    return entry
  })
  return { ...drawing, height: legend.length > 0 ? y + 12 : height, shapes: [...shapes, ...key] }
}

const TITLE = { fontSize: 14, fontWeight: 650 }
const TITLE_LINE = 19

/** A file that stands alone: dark on white, with its title above and its legend below. A document gives its own caption. */
export function toSvg(drawing: Drawing, { hasCaption = false } = {}): string {
  const { title, width, height, shapes } = withLegend(drawing)
  const lines = hasCaption ? [] : wrapped(title, ((width - 16) * FONT_SIZE) / TITLE.fontSize)
  const top = lines.length > 0 ? lines.length * TITLE_LINE + 12 : 0
  const full = top + height
  const heading = [
    rect(0, -top, width, top, '#fff'),
    ...lines.map((words, i) => text([8, 15 - top + i * TITLE_LINE], words, 'start', TITLE)),
  ]
  // The heading comes last, so that it covers what a map draws beyond its frame.
  const body = [rect(0, 0, width, height, '#fff'), ...shapes, ...(top > 0 ? heading : [])].map(markupOf).join('')
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${full}" viewBox="0 ${-top} ${width} ${full}" color="#1b2630" font-family="Inter Variable, Inter, Segoe UI, Arial, sans-serif" font-size="${FONT_SIZE}"><title>${escapeMarkup(title)}</title>${body}</svg>`
}
