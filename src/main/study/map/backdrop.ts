import { boxAround, clipRing } from '@shared/geometry/clip'
import type { Backdrop, EastNorth, MapWindow } from '@shared/results/map'
import type { Coordinates } from '@shared/study/place'
import type { Drawing } from '@shared/views/drawing'
import { drawMap, type MapLook } from '@shared/views/map/draw'
import { fitted, REGION, windowOf } from '@shared/views/map/frame'
import type { MapScene } from '@shared/views/map/scene'
import { coastsIn } from '../../models/geo/land'
import { graticuleOf, projected, unprojected } from './graticule'

/** About a pixel, on a map that fills the window. */
const DETAILS_PER_RADIUS = 450

const toMetres = (points: EastNorth[]): EastNorth[] => points.map(([x, y]) => [Math.round(x), Math.round(y)])

function landIn(centre: Coordinates, { east, north, radius }: MapWindow, detail: number): EastNorth[][] {
  const { rings, isInverted } = coastsIn({
    middle: unprojected(centre, [east, north]),
    radius: 1.05 * Math.SQRT2 * radius,
    detail,
    antipode: { latitudeDeg: -centre.latitudeDeg, longitudeDeg: centre.longitudeDeg + 180 },
  })
  const box = boxAround([east, north], radius)
  const whole: EastNorth[] = [
    [box.left, box.top],
    [box.right, box.top],
    [box.right, box.bottom],
    [box.left, box.bottom],
  ]
  const shown = rings.map((ring) => ring.map((point) => projected(centre, point))).map((ring) => clipRing(ring, box))
  return [...shown, ...(isInverted ? [whole] : [])].filter(({ length }) => length > 2).map(toMetres)
}

/** The land and the graticule in a window of the plane about a field's centre. */
export function backdropOf(centre: Coordinates, window: MapWindow): Backdrop {
  return {
    land: landIn(centre, window, window.radius / DETAILS_PER_RADIUS),
    graticule: graticuleOf(centre, window).map((line) => ({ ...line, points: toMetres(line.points) })),
  }
}

/** The land for the small map that shows where the field lies. */
export const regionOf = (centre: Coordinates): Backdrop['land'] => landIn(centre, REGION, REGION.radius / 90)

/** A finished map, with its coast, for a document. */
export function mapPicture(scene: MapScene, look: MapLook): Drawing {
  const { centre } = scene
  const frame = look.frame ?? fitted([scene], look)
  if (!centre) return drawMap(scene, { ...look, frame })
  const region = look.isThumbnail ? undefined : regionOf(centre)
  return drawMap(scene, { ...look, frame, region, backdrop: backdropOf(centre, windowOf(frame, look)) })
}
