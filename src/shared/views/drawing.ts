import { type AxisKind, scaleFor } from './scales'

type Attributes = Record<string, string | number>

export interface Shape {
  tag: 'rect' | 'line' | 'circle' | 'path' | 'text'
  /** Named as React names them: strokeWidth. */
  attributes: Attributes
  text?: string
  /** Shown on hover. */
  hint?: string
}

/** A vector picture as data, which the app and the report each draw. */
export interface Drawing {
  title: string
  width: number
  height: number
  shapes: Shape[]
  legend?: { name: string; colour: string }[]
}

export type Xy = [x: number, y: number]

export const FONT_SIZE = 11
const CHARACTER_WIDTH = 6.1
const round = (value: number): number => Math.round(value * 10) / 10

export function rect(x: number, y: number, width: number, height: number, fill: string, more: Attributes = {}): Shape {
  const box = {
    x: round(Math.min(x, x + width)),
    y: round(Math.min(y, y + height)),
    width: round(Math.abs(width)),
    height: round(Math.abs(height)),
  }
  return { tag: 'rect', attributes: { ...box, fill, ...more } }
}

export function line([x1, y1]: Xy, [x2, y2]: Xy, more: Attributes = {}): Shape {
  return {
    tag: 'line',
    attributes: { x1: round(x1), y1: round(y1), x2: round(x2), y2: round(y2), stroke: 'currentColor', ...more },
  }
}

export const gridLine = (from: Xy, to: Xy): Shape => line(from, to, { strokeOpacity: 0.14 })

export function circle([x, y]: Xy, radius: number, fill: string, more: Attributes = {}): Shape {
  return { tag: 'circle', attributes: { cx: round(x), cy: round(y), r: round(radius), fill, ...more } }
}

const outline = (points: Xy[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${round(x)} ${round(y)}`).join('')

export const polyline = (points: Xy[], stroke: string, more: Attributes = {}): Shape => ({
  tag: 'path',
  attributes: { d: outline(points), fill: 'none', stroke, ...more },
})
export const polygon = (points: Xy[], fill: string, more: Attributes = {}): Shape => ({
  tag: 'path',
  attributes: { d: `${outline(points)}Z`, fill, ...more },
})

export function text(
  [x, y]: Xy,
  words: string,
  anchor: 'start' | 'middle' | 'end' = 'start',
  more: Attributes = {},
): Shape {
  return {
    tag: 'text',
    text: words,
    attributes: { x: round(x), y: round(y + FONT_SIZE / 3), textAnchor: anchor, fill: 'currentColor', ...more },
  }
}

export const textWidth = (words: string): number => words.length * CHARACTER_WIDTH

/** In "Gravity base: cost", what follows the colon tells one row from the next, so its owner is cut first. */
function clippedOwner(words: string, width: number): string {
  const input = words.slice(words.lastIndexOf(': '))
  const room = width - textWidth(input)
  if (!words.includes(': ') || textWidth(words) <= width) return clipped(words, width)
  return room >= CHARACTER_WIDTH ? clipped(words.slice(0, -input.length), room) + input : clipped(`…${input}`, width)
}

export function clipped(words: string, width: number): string {
  const room = Math.floor(width / CHARACTER_WIDTH + 1e-6)
  return words.length <= room ? words : `${words.slice(0, room - 1)}…`
}

/** Lines of about that width, broken at spaces. A longer word is broken where it must be. */
export function wrapped(words: string, width: number): string[] {
  const room = Math.max(1, Math.floor(width / CHARACTER_WIDTH))
  return (words.match(new RegExp(`.{1,${room}}(?: |$)|.{1,${room}}`, 'gmu')) ?? []).map((line) => line.trim())
}

export interface Span {
  from: number
  to: number
  colour: string
  hint?: string
  /** Drawn pale and taller, behind the others. */
  isBackdrop?: boolean
}

export interface SpanChart {
  title: string
  axis: { label: string; kind?: AxisKind; include?: number[] }
  rows: { label: string; spans: Span[]; note?: string }[]
  /** A vertical line, such as the base case. */
  guide?: number
  legend?: Drawing['legend']
}

/** Horizontal bars between two values, a row each: a Gantt chart, a bridge, a tornado or a calendar. */
export function drawSpans({ title, axis, rows, guide, legend }: SpanChart, width: number, rowHeight = 22): Drawing {
  const LINE = 12.5
  // Widths are estimates, and a short word of wide letters needs a little more.
  const SLACK = 8
  const left = Math.min(width * 0.42, Math.max(0, ...rows.map(({ label }) => textWidth(label)))) + 10 + SLACK
  const right = width - Math.max(14, ...rows.map(({ note = '' }) => textWidth(note) + 14))
  const bottom = rows.length * rowHeight + 4
  const ends = [
    ...(axis.include ?? []),
    ...rows.flatMap(({ spans }) => spans.flatMap(({ from, to }) => [from, to])),
    ...(guide === undefined ? [] : [guide]),
  ]
  const scale = scaleFor(
    axis.kind ?? 'number',
    ends,
    Math.max(3, Math.round((right - left) / (axis.kind === 'winterDay' ? 55 : 70))),
  )
  const x = (value: number): number => left + scale.position(value) * (right - left)
  const shapes = [
    ...scale.ticks.flatMap((tick) => [
      gridLine([x(tick), 0], [x(tick), bottom]),
      text([x(tick), bottom + 10], scale.label(tick), 'middle'),
    ]),
    text([(left + right) / 2, bottom + 27], axis.label, 'middle'),
    ...rows.flatMap(({ label, spans, note }, row) => {
      const middle = 2 + (row + 0.5) * rowHeight
      const bars = spans.map(({ from, to, colour, hint, isBackdrop }) => {
        const [half, length] = [isBackdrop ? 10 : 7, Math.max(1, Math.abs(x(to) - x(from)) - 0.6)]
        return {
          ...rect(
            x(Math.min(from, to)),
            middle - half,
            length,
            2 * half,
            colour,
            isBackdrop ? { fillOpacity: 0.3 } : {},
          ),
          hint,
        }
      })
      const [room, last] = [left - 10 - SLACK, Math.floor(rowHeight / LINE) - 1]
      const all = wrapped(label, room + 1)
      const lines = [...all.slice(0, last), clippedOwner(all.slice(last).join(' '), room)].filter(Boolean)
      return [
        ...lines.map((words, i) => ({
          ...text([left - 8, middle + (i - (lines.length - 1) / 2) * LINE], words, 'end'),
          hint: label,
        })),
        ...bars,
        ...(note ? [text([width - 2, middle], note, 'end')] : []),
      ]
    }),
    ...(guide === undefined ? [] : [line([x(guide), 0], [x(guide), bottom])]),
  ]
  return { title, width, height: bottom + 36, shapes, legend }
}
