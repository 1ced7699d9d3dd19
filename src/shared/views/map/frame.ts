import type { PlanePoint } from '../../results/layout'
import type { MapWindow } from '../../results/map'
import type { Xy } from '../drawing'
import type { MapScene } from './scene'

export interface Size {
  width: number
  height: number
}

/** The point in the middle of a map, and its scale. */
export interface Frame extends PlanePoint {
  metresPerPixel: number
}

/** What the small map in the corner shows. */
export const REGION: MapWindow = { east: 0, north: 0, radius: 450_000 }

const SCALES = { closest: 2, widest: 12_000 }
const FARTHEST = 4_000_000
const SMALLEST_FIELD = 8000
/** What lies further off than so many times the field's own size is shown at the map's edge. */
const NEAR = 2.5

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value))

export const toPixels = (frame: Frame, { width, height }: Size, { east, north }: PlanePoint): Xy => [
  width / 2 + (east - frame.east) / frame.metresPerPixel,
  height / 2 - (north - frame.north) / frame.metresPerPixel,
]

export const fromPixels = (frame: Frame, { width, height }: Size, [x, y]: Xy): PlanePoint => ({
  east: frame.east + (x - width / 2) * frame.metresPerPixel,
  north: frame.north - (y - height / 2) * frame.metresPerPixel,
})

/** Moves the map under the eye by so many pixels. */
export const panned = ({ east, north, metresPerPixel }: Frame, [right, down]: Xy): Frame => ({
  east: within(east - right * metresPerPixel, -FARTHEST, FARTHEST),
  north: within(north + down * metresPerPixel, -FARTHEST, FARTHEST),
  metresPerPixel,
})

/** Magnifies about a pixel, which stays where it is. */
export function zoomed(frame: Frame, size: Size, times: number, about: Xy = [size.width / 2, size.height / 2]): Frame {
  const metresPerPixel = within(frame.metresPerPixel / times, SCALES.closest, SCALES.widest)
  const fixed = { ...fromPixels(frame, size, about), metresPerPixel }
  return panned(fixed, [about[0] - size.width / 2, about[1] - size.height / 2])
}

const cornersOf = ({ east, north, radius }: PlanePoint & { radius: number }): PlanePoint[] =>
  [-radius, radius].map((offset) => ({ east: east + offset, north: north + offset }))

function extentOf(points: PlanePoint[]): PlanePoint & Size {
  const [[west, east], [south, north]] = (['east', 'north'] as const).map((axis) =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  )
  return { east: (west + east) / 2, north: (south + north) / 2, width: east - west, height: north - south }
}

/** The reservoirs and drilling centres, with what lies near them, or else everything. Several scenes share one scale. */
export function fitted(scenes: MapScene[], { width, height }: Size, scope: 'field' | 'all' = 'field'): Frame {
  const marks = scenes.flatMap((scene) => scene.marks).filter(({ isAside }) => scope === 'all' || !isAside)
  const field = [
    ...scenes.flatMap(({ reservoirs }) => reservoirs).flatMap((each) => each.outline ?? cornersOf(each)),
    ...marks.flatMap(({ reach }) => (reach ? cornersOf(reach) : [])),
    ...scenes.flatMap((scene) => (scene.isToScale ? [] : scene.marks)),
  ]
  const core = extentOf(field.length > 0 ? field : [{ east: 0, north: 0 }])
  const near = field.length > 0 ? NEAR * Math.max(core.width, core.height, SMALLEST_FIELD) : Infinity
  const others = marks.filter(
    ({ east, north }) => scope === 'all' || Math.hypot(east - core.east, north - core.north) <= near,
  )
  const shown = extentOf([core, ...field, ...others])
  // Labels need more room at the sides than above and below.
  const room = [width - 2 * Math.min(100, width / 6), height - 2 * Math.min(38, height / 8)]
  const least = field.length + others.length === 0 ? 30 * SMALLEST_FIELD : SMALLEST_FIELD
  const scale = Math.max(Math.max(shown.width, least) / room[0], Math.max(shown.height, least / 2) / room[1])
  return { east: shown.east, north: shown.north, metresPerPixel: within(scale, SCALES.closest, SCALES.widest) }
}

/** A window that covers a map. It changes in steps, so that one backdrop serves through a small pan or zoom. */
export function windowOf({ east, north, metresPerPixel }: Frame, { width, height }: Size): MapWindow {
  const needed = 0.6 * Math.max(width, height) * metresPerPixel
  const radius = Math.min(9_000_000, Math.round(Math.SQRT2 ** Math.ceil(2 * Math.log2(needed))))
  const snapped = (value: number): number => (Math.round((4 * value) / radius) * radius) / 4 + 0
  return { east: snapped(east), north: snapped(north), radius }
}
