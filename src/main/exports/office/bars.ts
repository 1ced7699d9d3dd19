import type { Span, SpanChart } from '@shared/views/drawing'
import type { ChartSeries } from 'docx/charts'
import { hexOf } from './colours'

/** Stands for "no fill", which the chart library cannot write, until `finishChart` replaces it. */
export const UNSEEN = 'FFFFFE'
const BACKDROP_OPACITY = 0.3
/** Office draws at most 255 series. */
const MOST_PIECES = 100

interface Piece {
  length: number
  colour: string
}

const colourOf = ({ colour, isBackdrop }: Span): string => hexOf(colour, isBackdrop ? BACKDROP_OPACITY : 1)

/** What a row shows from zero outward on one side: bars, and the gaps between them. */
function piecesOf(spans: Span[], side: 1 | -1, resolution: number): Piece[] {
  const stretches = spans
    .toSorted((a, b) => Number(!a.isBackdrop) - Number(!b.isBackdrop))
    .map((span) => ({ span, ends: [side * span.from, side * span.to].sort((a, b) => a - b) }))
  const edges = [...new Set([0, ...stretches.flatMap(({ ends }) => ends).filter((end) => end > 0)])].sort(
    (a, b) => a - b,
  )
  const pieces: Piece[] = []
  for (const [i, to] of edges.slice(1).entries()) {
    const [middle, length] = [(edges[i] + to) / 2, to - edges[i]]
    const top = stretches.findLast(({ ends }) => ends[0] < middle && middle < ends[1])
    const [colour, last] = [top ? colourOf(top.span) : UNSEEN, pieces.at(-1)]
    if (last && (last.colour === colour || length < resolution)) last.length += side * length
    else pieces.push({ length: side * length, colour })
  }
  if (pieces.length <= MOST_PIECES) return pieces
  return piecesOf(spans, side, Math.max(2 * resolution, (edges[edges.length - 1] - edges[1]) / 2000))
}

/** Floating bars as Office makes them: stacked, on unseen ones. Empty series carry the legend. */
export function floatingSeries({ rows, legend = [] }: SpanChart): ChartSeries[] {
  const pieces = rows.map(({ spans }) => [...piecesOf(spans, 1, 0), ...piecesOf(spans, -1, 0)])
  const half = Math.ceil(Math.max(1, ...pieces.map(({ length }) => length)) / 2)
  const stack = Array.from({ length: 2 * half }, (_, i) => ({
    name: `Stretch ${i + 1}`,
    values: pieces.map((row) => row[i]?.length ?? null),
    color: UNSEEN,
    colors: pieces.map((row) => row[i]?.colour),
  }))
  const spans = rows.flatMap((row) => row.spans)
  const key = legend.map(({ name, colour }) => {
    const sample = spans.find((span) => span.colour === colour)
    return { name, values: rows.map(() => null), color: sample ? colourOf(sample) : hexOf(colour) }
  })
  // LibreOffice counts the hidden entries of this legend from its other end, so they lie evenly about the shown ones.
  return [...stack.slice(0, half), ...key, ...stack.slice(half)]
}

/** Whether a row's bars start at the guide and lie on either side of it, as in a tornado, so that none hides another. */
export const isAboutGuide = ({ rows, guide, legend }: SpanChart): boolean =>
  guide !== undefined &&
  legend !== undefined &&
  rows.every(
    ({ spans }) =>
      spans.every(({ from }) => from === guide) &&
      new Set(spans.map(({ to }) => Math.sign(to - guide))).size === spans.length,
  )

/** Whether a row's bars follow each other from zero, in the order of the legend. */
export function isPiled({ rows, legend = [] }: SpanChart): boolean {
  const placeOf = (span?: Span): number => legend.findIndex(({ colour }) => colour === span?.colour)
  const follows = (span: Span, last?: Span): boolean =>
    placeOf(span) > placeOf(last) && span.to >= span.from && Math.abs(span.from - (last?.to ?? 0)) <= 1e-9 * span.to
  const isDistinct = new Set(legend.map(({ colour }) => colour)).size === legend.length
  return (
    legend.length > 0 && isDistinct && rows.every(({ spans }) => spans.every((span, i) => follows(span, spans[i - 1])))
  )
}

/** One series for each entry of the legend. */
export const namedSeries = ({ rows, legend = [] }: SpanChart, pick: (span: Span) => number): ChartSeries[] =>
  legend.map(({ name, colour }) => ({
    name,
    color: hexOf(colour),
    values: rows.map(({ spans }) => spans.filter((span) => span.colour === colour).map(pick)[0] ?? null),
  }))
