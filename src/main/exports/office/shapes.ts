import { type Box, between, clipRing, clipSegment, holds } from '@shared/geometry/clip'
import { type Drawing, FONT_SIZE, type Shape, type Xy } from '@shared/views/drawing'
import { withLegend } from '@shared/views/svg'
import svgpath from 'svgpath'
import { hexOf } from './colours'
import { emsOf } from './columns'

/** In pixels from the drawing's top left corner. */
export interface Frame {
  left: number
  top: number
  width: number
  height: number
}

export interface Paint {
  colour: string
  opacity: number
}

export interface Outline extends Frame {
  kind: 'outline'
  /** A closed run ends where it starts. */
  runs: Xy[][]
  fill: Paint | null
  stroke: (Paint & { width: number; isDashed: boolean }) | null
}

export interface Label extends Frame {
  kind: 'label'
  text: string
  colour: string
  size: number
  isBold: boolean
  isItalic: boolean
  align: 'left' | 'center' | 'right'
  /** It reads from the bottom up. */
  isTurned: boolean
}

/** What Office can draw of a map or a sketch: it has no transforms and no clipping. */
export type FlatShape = Outline | Label

const CURVE_STEPS = 10
/** Office draws nothing for a shape of no width or height. */
const THINNEST = 0.1

function pathOf({ tag, attributes }: Shape): string {
  const { x, y, width, height, x1, y1, x2, y2, cx, cy, r, d } = attributes
  if (tag === 'rect') return `M${x} ${y}h${width}v${height}h${-width}z`
  if (tag === 'line') return `M${x1} ${y1}L${x2} ${y2}`
  return tag === 'circle'
    ? `M${cx} ${cy}m${-r} 0a${r} ${r} 0 0 0 ${2 * Number(r)} 0a${r} ${r} 0 0 0 ${-2 * Number(r)} 0z`
    : String(d)
}

/** By de Casteljau's construction. */
const onCurve = (points: Xy[], share: number): Xy =>
  points.length === 1
    ? points[0]
    : onCurve(
        points.slice(1).map((to, i) => between(points[i], to, share)),
        share,
      )

function runsOf(path: string, transform: string | number = ''): Xy[][] {
  const runs: Xy[][] = []
  svgpath(path)
    .unarc()
    .unshort()
    .transform(String(transform))
    .abs()
    .iterate(([command, ...values], _, x, y) => {
      const pairs = values.flatMap((value, i): Xy[] => (i % 2 === 1 ? [[values[i - 1], value]] : []))
      const run = runs[runs.length - 1]
      if (command === 'M') runs.push(pairs)
      else if (command === 'H') run.push([values[0] ?? x, y])
      else if (command === 'V') run.push([x, values[0] ?? y])
      else if (command === 'L') run.push(...pairs)
      else if (command.toUpperCase() === 'Z') run.push(run[0])
      else for (let step = 1; step <= CURVE_STEPS; step++) run.push(onCurve([[x, y], ...pairs], step / CURVE_STEPS))
    })
  return runs
}

function clipped(run: Xy[], isFilled: boolean, page: Box): Xy[][] {
  if (run.every((point) => holds(page, point))) return [run]
  if (isFilled) {
    const ring = clipRing(run, page)
    return ring.length > 2 ? [[...ring, ring[0]]] : []
  }
  const pieces: Xy[][] = []
  for (const [i, to] of run.slice(1).entries()) {
    const segment = clipSegment(run[i], to, page)
    if (segment && pieces.length > 0 && holds(page, run[i])) pieces[pieces.length - 1].push(segment[1])
    else if (segment) pieces.push(segment)
  }
  return pieces
}

function outlineOf(shape: Shape, page: Box): Outline[] {
  const { fill = 'currentColor', stroke = 'none', transform, strokeWidth = 1, strokeDasharray } = shape.attributes
  const { opacity = 1, fillOpacity = 1, strokeOpacity = 1 } = shape.attributes
  const paint = (colour: string | number, own: string | number): Paint | null =>
    colour === 'none' || colour === 'transparent'
      ? null
      : { colour: hexOf(String(colour)), opacity: Number(own) * Number(opacity) }
  const [inside, edge] = [shape.tag === 'line' ? null : paint(fill, fillOpacity), paint(stroke, strokeOpacity)]
  const runs = runsOf(pathOf(shape), transform)
    .flatMap((run) => clipped(run, inside !== null, page))
    .filter(({ length }) => length > 1)
  if (runs.length === 0 || (!inside && !edge)) return []
  const ends = (axis: 0 | 1): number[] =>
    [Math.min, Math.max].map((pick) => runs.flat().reduce((end, point) => pick(end, point[axis]), runs[0][0][axis]))
  const [[left, right], [top, bottom]] = [ends(0), ends(1)]
  if (right - left < THINNEST && bottom - top < THINNEST) return []
  const scale = Number(/scale\(([\d.]+)/.exec(String(transform))?.[1] ?? 1)
  return [
    {
      kind: 'outline',
      runs,
      left,
      top,
      width: Math.max(THINNEST, right - left),
      height: Math.max(THINNEST, bottom - top),
      fill: inside,
      stroke: edge && { ...edge, width: scale * Number(strokeWidth), isDashed: strokeDasharray !== undefined },
    },
  ]
}

function labelOf({ attributes, text = '' }: Shape, page: Box): Label[] {
  const { x, y, transform, textAnchor, fill, fontSize = FONT_SIZE, fontWeight = 400, fontStyle } = attributes
  if (text.trim() === '') return []
  const size = Number(fontSize)
  const [[[across, down]]] = runsOf(`M${x} ${Number(y) - size / 3}`, transform)
  const isTurned = String(transform).includes('rotate(-90')
  const [length, thickness] = [size * (1.1 * emsOf(text) + 0.5), 1.4 * size]
  const [width, height] = isTurned
    ? [thickness, Math.min(length, page.bottom)]
    : [Math.min(length, page.right), thickness]
  const align = textAnchor === 'end' ? 'right' : textAnchor === 'middle' ? 'center' : 'left'
  const left = across - width * (isTurned ? 0.5 : { left: 0, center: 0.5, right: 1 }[align])
  return [
    {
      kind: 'label',
      text,
      // A shape beyond the edge would make the whole picture larger.
      left: Math.max(0, Math.min(left, page.right - width)),
      top: Math.max(0, Math.min(down - height / 2, page.bottom - height)),
      width,
      height,
      size,
      align,
      isTurned,
      colour: hexOf(String(fill)),
      isBold: Number(fontWeight) >= 600,
      isItalic: fontStyle === 'italic',
    },
  ]
}

/** A drawing with its legend, as shapes that Office can edit. The first is a white ground of its full size. */
export function flatShapes(drawing: Drawing): FlatShape[] {
  const { width, height, shapes } = withLegend(drawing)
  const page = { left: 0, top: 0, right: width, bottom: height }
  const ground: Shape = { tag: 'rect', attributes: { x: 0, y: 0, width, height, fill: '#fff' } }
  return [ground, ...shapes].flatMap((shape): FlatShape[] => (shape.tag === 'text' ? labelOf : outlineOf)(shape, page))
}

export const isClosed = (run: Xy[]): boolean => run.length > 2 && String(run[0]) === String(run.at(-1))

export function scaled(shape: FlatShape, factor: number): FlatShape {
  const [left, top, width, height] = [shape.left, shape.top, shape.width, shape.height].map((length) => factor * length)
  const frame = { left, top, width, height }
  if (shape.kind === 'label') return { ...shape, ...frame, size: factor * shape.size }
  const runs = shape.runs.map((run) => run.map(([x, y]): Xy => [factor * x, factor * y]))
  return { ...shape, ...frame, runs, stroke: shape.stroke && { ...shape.stroke, width: factor * shape.stroke.width } }
}
