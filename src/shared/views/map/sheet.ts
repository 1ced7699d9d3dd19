import type { Box } from '../../geometry/clip'
import type { PlanePoint } from '../../results/layout'
import type { Xy } from '../drawing'
import type { MapColours } from './colours'
import type { Frame, Size } from './frame'
import type { Labels } from './labels'
import type { MapScene } from './scene'

/** What each layer of a map is drawn on. */
export interface Sheet extends Size {
  scene: MapScene
  frame: Frame
  page: Box
  colours: MapColours
  labels: Labels
  /** Of symbols and lines: below 1 in a thumbnail. */
  scale: number
  pixelOf(point: PlanePoint): Xy
}

export const pathOf = (points: Xy[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')

export const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
})

export const stepped = ([x, y]: Xy, [across, down]: Xy, length: number): Xy => [x + across * length, y + down * length]

/** The unit vector from one pixel to another. */
export function headingOf(from: Xy, to: Xy): Xy {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1])
  return length === 0 ? [1, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}
