import type { BaseDuty, BaseShape } from '@shared/study/baseSizing'
import { radians } from '../../constants'

// The proportions are assumed, and chosen so that the weights fall near those of the bases that have been built.

export const CONE_SLOPE_DEG = 55
const CONE_FLARE = 2 / Math.tan(radians(CONE_SLOPE_DEG))
/** The shaft's section, in m²: for services, for each well, and to carry each kilogram of topside. */
const SHAFT_AREA = { services: 150, perWell: 6, perKg: 12e-6 }
/** The plan, in m², on which a kilogram of topside stands steady. */
const FOOTPRINT_PER_KG = 0.25e-3
/** A tall base must be this wide for its height, to float upright. */
const LEAST_WIDTH_OVER_HEIGHT = 0.4
/** And this wide for the height of its wave, so that it does not rock. */
const LEAST_WIDTH_OVER_WAVE = 3.6
/** The share of the depth at low tide that the cells may take, so that waves do not break over their roof. */
const HIGHEST_ROOF = 0.6

/** Heights above the seabed, and the sizes of the wave and the ice, in m. */
export interface Levels {
  depth: number
  low: number
  high: number
  /** The lowest that clears the crest and the rubble. */
  deck: number
  wave: number
  sheet: number
  rubble: number
  keel: number
}

/**
 * Cells on the seabed, a column from their roof, and a cone that narrows it to the shaft under the deck. A monopod's
 * column is as wide as its shaft, and a caisson's as wide as its cells.
 */
export interface Body {
  shape: BaseShape
  baseDiameter: number
  baseHeight: number
  columnDiameter: number
  coneBottom: number
  coneTop: number
  shaftDiameter: number
  deck: number
}

export const areaOf = (diameter: number): number => (Math.PI * diameter * diameter) / 4
const diameterOf = (area: number): number => Math.sqrt((4 * area) / Math.PI)

export const shaftDiameterFor = ({ wellSlots, topsideMass }: BaseDuty): number =>
  diameterOf(SHAFT_AREA.services + SHAFT_AREA.perWell * wellSlots + SHAFT_AREA.perKg * topsideMass)

export const footprintFor = ({ topsideMass }: BaseDuty): number => FOOTPRINT_PER_KG * topsideMass

/** The cells float the rest out, so they are higher in deeper water. */
export const lowestCellsIn = (depth: number): number => Math.min(0.35 * depth, 3 * Math.sqrt(depth))

/** The narrowest body of a shape, with cells as near to `cellHeight` as the water allows. */
export function narrowestBody(shape: BaseShape, cellHeight: number, levels: Levels, duty: BaseDuty): Body {
  const { depth, low, high, sheet } = levels
  const shaftDiameter = shaftDiameterFor(duty)
  const footprint = Math.max(
    diameterOf(footprintFor(duty)),
    LEAST_WIDTH_OVER_HEIGHT * levels.deck,
    LEAST_WIDTH_OVER_WAVE * levels.wave,
  )
  const wanted = Math.max(cellHeight, lowestCellsIn(depth))
  const baseHeight = shape === 'caisson' ? wanted : Math.min(HIGHEST_ROOF * low, wanted)
  const isCone = shape === 'monocone'
  const coneBottom = isCone ? Math.max(baseHeight, low - 1 - sheet) : baseHeight
  const coneTop = isCone ? high + 1 + sheet : baseHeight
  const columnDiameter = shaftDiameter + CONE_FLARE * (coneTop - coneBottom)
  const deck = Math.max(levels.deck, coneTop)
  const baseDiameter = Math.max(footprint, columnDiameter)
  return widened(
    { shape, baseDiameter, baseHeight, columnDiameter, coneBottom, coneTop, shaftDiameter, deck },
    baseDiameter,
  )
}

export function widened(body: Body, baseDiameter: number): Body {
  return body.shape === 'caisson'
    ? { ...body, baseDiameter, columnDiameter: baseDiameter, shaftDiameter: baseDiameter }
    : { ...body, baseDiameter }
}

/** The width at a height above the cells. */
export function shaftWidthAt({ coneBottom, coneTop, shaftDiameter }: Body, height: number): number {
  return shaftDiameter + CONE_FLARE * (coneTop - Math.min(coneTop, Math.max(coneBottom, height)))
}

export function meanWidth(body: Body, bottom: number, top: number): number {
  const { baseDiameter, baseHeight, columnDiameter, coneBottom, coneTop, shaftDiameter } = body
  const within = (height: number): number => Math.min(top, Math.max(bottom, height))
  const [roof, from, to] = [within(baseHeight), within(coneBottom), within(coneTop)]
  const area =
    baseDiameter * (roof - bottom) +
    columnDiameter * (from - roof) +
    shaftWidthAt(body, (from + to) / 2) * (to - from) +
    shaftDiameter * (top - to)
  return area / (top - bottom)
}

export function profileOf(body: Body): { height: number; diameter: number }[] {
  const { baseDiameter, baseHeight, columnDiameter, coneBottom, coneTop, shaftDiameter, deck } = body
  if (body.shape === 'caisson') return [0, deck].map((height) => ({ height, diameter: baseDiameter }))
  const corners = [
    [0, baseDiameter],
    [baseHeight, baseDiameter],
    [baseHeight, columnDiameter],
    [coneBottom, columnDiameter],
    [coneTop, shaftDiameter],
    [deck, shaftDiameter],
  ]
  return corners
    .filter(([height, diameter], i) => i === 0 || height !== corners[i - 1][0] || diameter !== corners[i - 1][1])
    .map(([height, diameter]) => ({ height, diameter }))
}
