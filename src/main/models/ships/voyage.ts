import { DAYS_PER_YEAR } from '@shared/calendar'
import { SECONDS_PER_DAY } from '../fluids/units'
import { findRoot } from '../numerics/roots'
import { type Ship, speedInIce } from './iceResistance'

// The ships are our assumptions: an ice-going shuttle tanker of about 70 000 tonnes, and a heavy icebreaker.
export const TANKER: Ship = {
  length: 245,
  breadth: 34,
  draft: 14,
  bowLength: 50,
  parallelLength: 130,
  stemAngleDeg: 25,
  bollardPull: 2.5e6,
  openWaterSpeed: 7.5,
}
const ICEBREAKER: Ship = {
  length: 150,
  breadth: 30,
  draft: 10,
  bowLength: 40,
  parallelLength: 50,
  stemAngleDeg: 20,
  bollardPull: 4.5e6,
  openWaterSpeed: 9,
}
/** Five knots. A tanker that would be slower alone follows an icebreaker. */
const CONVOY_SPEED = 2.5

export const DAYS_PER_MONTH = DAYS_PER_YEAR / 12
/** The mean length of a rare spell of waves too high to load in. Common ones last longer. */
const STORM_DAYS = 1.5

const ESCORTED_ABOVE = findRoot((thickness) => speedInIce(TANKER, thickness) - CONVOY_SPEED, 0, 5)

export interface Route {
  /** One way, and the part of that over which the field's ice thins to nothing. */
  distance: number
  iceDistance: number
  /** Added to the level ice, as a share of it. */
  ridgeAllowance: number
}

/** One month's sailing, out and back. The days are infinite where no ship gets through. */
export interface Voyage {
  escortedDays: number
  aloneDays: number
  /** Of the escorted days, those behind an icebreaker. */
  convoyDays: number
  /** The share of the time in which waves stop the loading, and how long such a spell lasts. */
  stormShare: number
  stormDays: number
}

const INTERVALS = 8

/** Seconds for a metre, averaged by Simpson's rule over ice that changes evenly. */
function meanPace(speedIn: (thickness: number) => number, thinnest: number, thickest: number): number {
  let sum = 0
  for (let i = 0; i <= INTERVALS; i++) {
    const weight = i === 0 || i === INTERVALS ? 1 : i % 2 === 1 ? 4 : 2
    sum += weight / speedIn(thinnest + ((thickest - thinnest) * i) / INTERVALS)
  }
  return sum / (3 * INTERVALS)
}

const alone = (thickness: number): number => speedInIce(TANKER, thickness)
const inConvoy = (thickness: number): number => Math.min(CONVOY_SPEED, speedInIce(ICEBREAKER, thickness))

export function voyageIn(
  { distance, iceDistance, ridgeAllowance }: Route,
  levelIce: number,
  stormShare: number,
): Voyage {
  const thickness = levelIce * (1 + ridgeAllowance)
  const inIce = Math.min(distance, iceDistance)
  // A market within the ice is reached before that has thinned away.
  const thinnest = inIce > 0 ? thickness * (1 - inIce / iceDistance) : thickness
  const parting = Math.min(thickness, Math.max(thinnest, ESCORTED_ABOVE))
  const heavyShare = thickness > thinnest ? (thickness - parting) / (thickness - thinnest) : 0
  const daysOver = (length: number, speedIn: typeof alone, from: number, to: number): number =>
    length > 0 ? (2 * length * meanPace(speedIn, from, to)) / SECONDS_PER_DAY : 0
  const easyDays =
    daysOver(distance - inIce, alone, 0, 0) + daysOver(inIce * (1 - heavyShare), alone, thinnest, parting)
  const convoyDays = daysOver(inIce * heavyShare, inConvoy, parting, thickness)
  return {
    escortedDays: easyDays + convoyDays,
    aloneDays: easyDays + daysOver(inIce * heavyShare, alone, parting, thickness),
    convoyDays,
    stormShare,
    stormDays: STORM_DAYS / Math.max(0.05, 1 - stormShare),
  }
}
