import type { HostKind } from '../study/search'

export const MAP_AXES = {
  reserves: 'Reserves',
  distance: 'Distance',
  depth: 'Water depth',
  ice: 'Level ice',
  price: 'Oil price',
}
export type MapAxisId = keyof typeof MAP_AXES

export interface ConceptAxis {
  id: MapAxisId
  label: string
  unit: string
  /** This field's own value. */
  own: number
  from: number
  to: number
  isLogarithmic: boolean
}

/** Null where no concept is feasible. */
export type MapWinner = { host: HostKind; npv: number } | null

export const valueAlong = ({ from, to, isLogarithmic }: ConceptAxis, share: number): number =>
  isLogarithmic ? from * (to / from) ** share : from + (to - from) * share

export const shareAlong = ({ from, to, isLogarithmic }: ConceptAxis, value: number): number =>
  isLogarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from)

/** The map is a square of points. It starts with every fourth, and the rest are sought only along the borders. */
export const MAP_POINTS = 21
export const MAP_STRIDES = [4, 2, 1]

export type MapPoint = [column: number, row: number]

/** By `placeOf` a point. */
export type MapAnswers = ReadonlyMap<number, MapWinner>

export const placeOf = ([column, row]: MapPoint): number => row * MAP_POINTS + column

export const regionOf = (winner: MapWinner): string => (winner ? `${winner.host} ${winner.npv >= 0}` : 'none')

function pointsAt(stride: number): MapPoint[] {
  const steps = Array.from({ length: (MAP_POINTS - 1) / stride + 1 }, (_, i) => i * stride)
  return steps.flatMap((row) => steps.map((column): MapPoint => [column, row]))
}

/** The points of the next coarser grid that lie around a point. */
function cornersOf([column, row]: MapPoint, stride: number): MapPoint[] {
  const around = (at: number): number[] => (at % (2 * stride) === 0 ? [at] : [at - stride, at + stride])
  return around(row).flatMap((y) => around(column).map((x): MapPoint => [x, y]))
}

/**
 * What is known so far, with each point inside a region taken from its corners, and the points to work out next.
 * `stride` is that of the finest grid which has been started.
 */
export function mapSoFar(answers: MapAnswers): { known: MapAnswers; next: MapPoint[]; stride: number } {
  const known = new Map(answers)
  for (const stride of MAP_STRIDES) {
    const next = pointsAt(stride).filter((point) => {
      if (known.has(placeOf(point))) return false
      if (stride === MAP_STRIDES[0]) return true
      const corners = cornersOf(point, stride).map((corner) => known.get(placeOf(corner)) ?? null)
      if (corners.some((corner) => regionOf(corner) !== regionOf(corners[0]))) return true
      const npv = corners.reduce((total, corner) => total + (corner?.npv ?? 0), 0) / corners.length
      known.set(placeOf(point), corners[0] && { host: corners[0].host, npv })
      return false
    })
    if (next.length > 0) return { known, next, stride }
  }
  return { known, next: [], stride: 1 }
}
