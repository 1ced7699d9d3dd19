import { type Box, boxAround, clipRing, clipSegment, holds } from '../../geometry/clip'
import type { PlanePoint } from '../../results/layout'
import type { Backdrop, EastNorth, GraticuleLine } from '../../results/map'
import { circle, line, rect, type Shape, text, textWidth, type Xy } from '../drawing'
import { fromPixels, REGION } from './frame'
import type { Stance } from './labels'
import { grown, pathOf, type Sheet } from './sheet'
import { kilometres } from './words'

const EARTH_RADIUS = 6_371_000
const LOCATOR_SIZE = 92
const MARGIN = 10

const pixelsOf = ({ pixelOf }: Sheet, points: EastNorth[]): Xy[] =>
  points.map(([east, north]) => pixelOf({ east, north }))

const landPath = (rings: Xy[][], box: Box): string =>
  rings
    .map((ring) => clipRing(ring, box))
    .filter(({ length }) => length > 2)
    .map((ring) => `${pathOf(ring)}Z`)
    .join('')

export function drawLand(sheet: Sheet, { land }: Backdrop): Shape[] {
  const { colours, page, scale } = sheet
  const rings = land.map((ring) => pixelsOf(sheet, ring))
  const d = landPath(rings, grown(page, 8))
  if (d === '') return []
  const coast = { d, fillRule: 'evenodd', strokeLinejoin: 'round' }
  return [
    { tag: 'path', attributes: { ...coast, fill: 'none', stroke: colours.shallows, strokeWidth: 9 * scale } },
    { tag: 'path', attributes: { ...coast, fill: colours.land, stroke: colours.coast, strokeWidth: 0.8 } },
  ]
}

function piecesOf(sheet: Sheet, { points }: GraticuleLine): [Xy, Xy][] {
  const pixels = pixelsOf(sheet, points)
  return pixels.slice(1).flatMap((to, i) => {
    const piece = clipSegment(pixels[i], to, sheet.page)
    return piece ? [piece] : []
  })
}

export function drawGraticule(sheet: Sheet, { graticule }: Backdrop): Shape {
  const d = graticule.flatMap((each) => piecesOf(sheet, each).map(pathOf)).join('')
  return { tag: 'path', attributes: { d, fill: 'none', stroke: sheet.colours.graticule, strokeWidth: 0.7 } }
}

/** Parallels are named at the left edge and meridians at the top. Round a pole, they are named where they can be. */
export function nameGraticule(sheet: Sheet, { graticule }: Backdrop): void {
  const { labels, colours, width, height } = sheet
  for (const each of graticule) {
    const ends = piecesOf(sheet, each).flat()
    const onEdge = (axis: 0 | 1, edge: number, towards: Xy): Stance[] =>
      ends.filter((at) => Math.abs(at[axis] - edge) < 0.01).map((at) => ({ at, towards, gap: 3 }))
    const [left, right] = [onEdge(0, 0, [1, 0]), onEdge(0, width, [-1, 0])]
    const [top, bottom] = [onEdge(1, 0, [0, 1]), onEdge(1, height, [0, -1])]
    const [across, down] = [
      [...left, ...right],
      [...top, ...bottom],
    ]
    const edges = each.kind === 'parallel' ? [across, down] : [down, across]
    const stances =
      edges.find(({ length }) => length > 0) ?? ends.map((at): Stance => ({ at, towards: [0, 0], gap: 0 }))
    labels.set([{ words: each.label, colour: colours.muted, style: { fontSize: 9.5 } }], stances)
  }
}

/** A schematic's stand-in for the graticule: squares as wide as the scale bar. */
export function drawGrid(sheet: Sheet): Shape {
  const { width, height, frame, colours } = sheet
  const step = barLength(sheet) / frame.metresPerPixel
  const [x, y] = sheet.pixelOf({ east: 0, north: 0 })
  const ticks = (origin: number, size: number): string[] =>
    Array.from({ length: Math.ceil(size / step) }, (_, i) => (((origin % step) + step) % step) + i * step)
      .filter((at) => at <= size)
      .map((at) => at.toFixed(1))
  const d = [...ticks(x, width).map((at) => `M${at} 0V${height}`), ...ticks(y, height).map((at) => `M0 ${at}H${width}`)]
  return { tag: 'path', attributes: { d: d.join(''), fill: 'none', stroke: colours.graticule, strokeWidth: 0.5 } }
}

function barLength({ frame, width }: Sheet): number {
  const most = Math.min(120, width / 4) * frame.metresPerPixel
  const power = 10 ** Math.floor(Math.log10(most))
  return power * ([5, 2].find((times) => times * power <= most) ?? 1)
}

export function drawScaleBar(sheet: Sheet): Shape[] {
  const { height, frame, colours, labels, scale } = sheet
  const length = barLength(sheet)
  const [pixels, words] = [length / frame.metresPerPixel, kilometres(length)]
  const [x, y] = [MARGIN * scale, height - (MARGIN + 3) * scale]
  labels.keepClear({ left: 0, top: y - 9, right: x + pixels + textWidth(words) + 10, bottom: height })
  return [
    rect(x, y - 2, pixels, 4, colours.paper, { stroke: colours.muted, strokeWidth: 0.8 }),
    rect(x, y - 2, pixels / 2, 4, colours.muted),
    text([x + pixels + 5, y], words, 'start', { fill: colours.muted, fontSize: scale < 1 ? 9.5 : 11 }),
  ]
}

/** How far clockwise from the top of the map true north lies at a point, in degrees. A sphere is enough to aim an arrow. */
export function northAt(latitudeDeg: number, { east, north }: PlanePoint): number {
  const [latitude, arc] = [(latitudeDeg * Math.PI) / 180, Math.hypot(east, north) / EARTH_RADIUS]
  const start = Math.atan2(east, north)
  const end = Math.atan2(
    Math.cos(latitude) * Math.sin(start),
    Math.cos(latitude) * Math.cos(arc) * Math.cos(start) - Math.sin(latitude) * Math.sin(arc),
  )
  return ((start - end) * 180) / Math.PI
}

/** It points north from where it stands, which near a pole need not be up. */
export function drawNorth(sheet: Sheet): Shape[] {
  const { scene, frame, height, colours, labels } = sheet
  const at: Xy = [MARGIN + 14, height - 48]
  const turn = scene.centre ? northAt(scene.centre.latitudeDeg, fromPixels(frame, sheet, at)) : 0
  const transform = `translate(${at[0]} ${at[1]}) rotate(${turn.toFixed(1)})`
  labels.keepClear(boxAround(at, 21))
  const needle = { transform, stroke: colours.muted, strokeWidth: 0.8, strokeLinejoin: 'round' }
  return [
    { tag: 'path', attributes: { ...needle, d: 'M0-6L5.5 14L0 10z', fill: colours.paper } },
    { tag: 'path', attributes: { ...needle, d: 'M0-6L-5.5 14L0 10z', fill: colours.muted } },
    text([0, -14], 'N', 'middle', { transform, fill: colours.muted, fontWeight: 600 }),
  ]
}

/** Where the field lies, in the corner that the layout needs least. The top right is left to a screen's buttons. */
export function drawLocator(sheet: Sheet, land: Backdrop['land'], busy: Xy[]): Shape[] {
  const { width, height, frame, colours, labels, scene } = sheet
  if (land.length === 0 || width * frame.metresPerPixel > REGION.radius || width < 4 * LOCATOR_SIZE) return []
  const half = LOCATOR_SIZE / 2
  const corners: Xy[] = [
    [width - MARGIN - half, height - MARGIN - half],
    [MARGIN + half, MARGIN + half + 10],
  ]
  const middle = corners.find((corner) => !busy.some((at) => holds(boxAround(corner, half + 24), at)))
  if (!middle) return []
  const box = boxAround(middle, half)
  labels.keepClear(grown(box, 3))
  const shrink = half / REGION.radius
  const pixelOf = ([east, north]: EastNorth): Xy => [middle[0] + east * shrink, middle[1] - north * shrink]
  const rings = land.map((ring) => ring.map(pixelOf))
  const [x, y] = middle
  return [
    rect(box.left, box.top, LOCATOR_SIZE, LOCATOR_SIZE, colours.shallows),
    {
      tag: 'path',
      attributes: {
        d: landPath(rings, box),
        fill: colours.land,
        fillRule: 'evenodd',
        stroke: colours.coast,
        strokeWidth: 0.5,
      },
    },
    line([box.left, y], [box.right, y], { stroke: colours.muted, strokeOpacity: 0.25, strokeWidth: 0.6 }),
    line([x, box.top], [x, box.bottom], { stroke: colours.muted, strokeOpacity: 0.25, strokeWidth: 0.6 }),
    circle(middle, 3.2, scene.links.length > 0 ? scene.colour : colours.ink, { stroke: colours.paper }),
    {
      ...rect(box.left, box.top, LOCATOR_SIZE, LOCATOR_SIZE, 'none', { stroke: colours.paper, strokeWidth: 2, rx: 2 }),
      hint: `The field, in a square of ${kilometres(2 * REGION.radius)}`,
    },
  ]
}
