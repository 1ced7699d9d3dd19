import { formatMoney, formatNumber, formatQuantity, labelWithUnit, shownUnit } from '../format'
import {
  type ConceptAxis,
  MAP_POINTS,
  MAP_STRIDES,
  type MapAnswers,
  type MapPoint,
  type MapWinner,
  placeOf,
  shareAlong,
  valueAlong,
} from '../results/conceptMap'
import { HOSTS } from '../study/search'
import { HOST_COLOURS } from './concepts'
import { circle, type Drawing, rect, type Shape, text, type Xy } from './drawing'
import { scaleFor } from './scales'

const LAST = MAP_POINTS - 1

/** In the axis's shown unit. */
function ticksOf(axis: ConceptAxis): number[] {
  const [from, to] = [axis.from, axis.to].map((end) => end * shownUnit(axis.unit).scale)
  const decades = Array.from({ length: 8 }, (_, i) => 10 ** (Math.floor(Math.log10(from)) + i))
  const ticks = axis.isLogarithmic
    ? decades.flatMap((decade) => [decade, 2 * decade, 5 * decade])
    : scaleFor('number', [from, to], 6, true).ticks
  return ticks.filter((tick) => tick >= from && tick <= to)
}

/** A point that is not known yet shows the nearest of a coarser grid, so that the map is whole from the start. */
function shownAt(known: MapAnswers, point: MapPoint): MapWinner | undefined {
  for (const stride of MAP_STRIDES.toReversed()) {
    const winner = known.get(placeOf([Math.round(point[0] / stride) * stride, Math.round(point[1] / stride) * stride]))
    if (winner !== undefined) return winner
  }
  return undefined
}

export function drawConceptMap(
  [x, y]: [ConceptAxis, ConceptAxis],
  known: MapAnswers,
  currency: string,
  width: number,
  height = 440,
): Drawing {
  const [left, right, top, bottom] = [62, width - 14, 8, height - 42]
  const [cellWidth, cellHeight] = [(right - left) / MAP_POINTS, (bottom - top) / MAP_POINTS]
  const at = (across: number, up: number): Xy => [
    left + (across * LAST + 0.5) * cellWidth,
    bottom - (up * LAST + 0.5) * cellHeight,
  ]
  const points = Array.from(
    { length: MAP_POINTS ** 2 },
    (_, i): MapPoint => [i % MAP_POINTS, Math.floor(i / MAP_POINTS)],
  )
  const tiles = points.flatMap((point): Shape[] => {
    const winner = shownAt(known, point)
    if (winner === undefined) return []
    const [centreX, centreY] = at(point[0] / LAST, point[1] / LAST)
    const where = [x, y].map((axis, i) => formatQuantity(valueAlong(axis, point[i] / LAST), axis.unit, 2)).join(', ')
    const look = { fillOpacity: !winner ? 0.06 : winner.npv < 0 ? 0.28 : 0.92, shapeRendering: 'crispEdges' }
    const tile = rect(
      centreX - cellWidth / 2,
      centreY - cellHeight / 2,
      cellWidth + 0.1,
      cellHeight + 0.1,
      winner ? HOST_COLOURS[winner.host] : 'currentColor',
      look,
    )
    const what = winner
      ? `${HOSTS[winner.host]}, with an NPV of about ${formatMoney(winner.npv, currency, 2)}`
      : 'no concept is feasible'
    return [{ ...tile, hint: `${where}: ${what}` }]
  })
  const along = (axis: ConceptAxis, tick: number): number => shareAlong(axis, tick / shownUnit(axis.unit).scale)
  const own = at(shareAlong(x, x.own), shareAlong(y, y.own))
  const isAtRight = own[0] > right - 80
  const hosts = new Set([...known.values()].flatMap((winner) => winner?.host ?? []))
  return {
    title: 'Which concept wins',
    width,
    height,
    shapes: [
      ...tiles,
      circle(own, 6, '#fff', { stroke: '#000', strokeWidth: 2 }),
      text([own[0] + (isAtRight ? -11 : 11), own[1]], 'This field', isAtRight ? 'end' : 'start', {
        fill: '#000',
        stroke: '#fff',
        strokeWidth: 3,
        paintOrder: 'stroke',
        fontWeight: 600,
      }),
      ...ticksOf(x).map((tick) => text([at(along(x, tick), 0)[0], bottom + 11], formatNumber(tick), 'middle')),
      ...ticksOf(y).map((tick) => text([left - 5, at(0, along(y, tick))[1]], formatNumber(tick), 'end')),
      text([(left + right) / 2, height - 9], labelWithUnit(x.label, x.unit), 'middle'),
      text([0, 0], labelWithUnit(y.label, y.unit), 'middle', {
        transform: `translate(10 ${(top + bottom) / 2}) rotate(-90)`,
      }),
    ],
    legend: [...hosts].sort().map((host) => ({ name: HOSTS[host], colour: HOST_COLOURS[host] })),
  }
}

export const CONCEPT_MAP_NOTE =
  'Each point is a search of its own, on a field that differs from this one only in these two facts. A pale point is one where even the best concept loses money, and a grey one is where none is feasible.'
