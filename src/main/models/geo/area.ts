import geographiclib from 'geographiclib-geodesic'

type Outline = [longitude: number, latitude: number][]

const AREAS = new WeakMap<Outline, number>()

/** In m² on WGS 84, whichever way round the outline runs. It is kept, since an outline can have thousands of corners. */
export function areaWithin(outline: Outline): number {
  const known = AREAS.get(outline)
  if (known !== undefined) return known
  const polygon = geographiclib.Geodesic.WGS84.Polygon(false)
  for (const [longitude, latitude] of outline) polygon.AddPoint(latitude, longitude)
  const area = Math.abs(polygon.Compute(false, true).area ?? 0)
  AREAS.set(outline, area)
  return area
}
