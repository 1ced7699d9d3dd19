import type { BaseDuty } from '@shared/study/baseSizing'
import { GRAVITY, SEA_WATER_DENSITY } from '../../constants'
import { areaOf, type Body, footprintFor, type Levels, lowestCellsIn, meanWidth, shaftDiameterFor } from './body'

// All of these are assumed. The Methods screen sets the weights that they give beside those of real bases.

export const CONCRETE_DENSITY = 2600
/** Iron ore: a cubic metre as placed, and what is left of its weight under water. */
const BALLAST = { bulkDensity: 2700, submergedShare: 0.77 }
const OIL_DENSITY = 850
/** The cells that a cubic metre of stored oil takes, with the water under it. */
const ROOM_FOR_OIL = 1.15
/** In m: the raft and skirts that spread the topside's weight over its footprint. */
const RAFT = 1.5
/** Floor and roof together, over the height of the lowest cells that the depth allows. */
const SLAB_SHARE = 0.07
const LEAST_WALL = 0.8
/** In Pa: what the shaft may bear of the sea's pressure and of bending, and the ice wall of shear. */
const STRESS = { hoop: 20e6, bending: 20e6, shear: 4e6 }

/** The share of the cells that is wall. They are sunk empty, so it grows with the depth. */
const wallShareIn = (depth: number): number => 0.08 + 0.009 * Math.sqrt(depth)

export interface Concrete {
  cells: number
  shaft: number
  iceWall: number
  volume: number
  /** Its weight on the seabed, with the cells and the shaft flooded. */
  restingMass: number
}

/** `moment` bends the shaft, and `sheetLoad` bears on the wall at the waterline. */
export function concreteOf(body: Body, levels: Levels, duty: BaseDuty, moment: number, sheetLoad: number): Concrete {
  const { baseDiameter, baseHeight, columnDiameter, deck } = body
  const { depth, low, high, sheet, rubble, keel } = levels
  const cells =
    RAFT * footprintFor(duty) +
    areaOf(baseDiameter) * (SLAB_SHARE * lowestCellsIn(low) + wallShareIn(depth) * baseHeight)
  const length = deck - baseHeight
  // Pressure and bending both fall to nothing at the top, so the mean wall takes half of each.
  const wall =
    LEAST_WALL +
    (SEA_WATER_DENSITY * GRAVITY * Math.max(0, depth - baseHeight) * columnDiameter) / (4 * STRESS.hoop) +
    moment / (2 * STRESS.bending * areaOf(columnDiameter))
  const shaft = length > 0 ? Math.PI * meanWidth(body, baseHeight, deck) * length * wall : 0
  const belt = high - low + rubble + Math.min(low, Math.max(2 * sheet, keel / 2))
  // The wall's thickness goes as the load on a metre of it, so the width drops out.
  const iceWall = (Math.PI * belt * sheetLoad) / STRESS.shear
  const volume = cells + shaft + iceWall
  return { cells, shaft, iceWall, volume, restingMass: volume * (CONCRETE_DENSITY - SEA_WATER_DENSITY) }
}

export const oilBuoyancy = ({ storageVolume }: BaseDuty): number => storageVolume * (SEA_WATER_DENSITY - OIL_DENSITY)

/** The solid ballast, as weighed in air, that adds a weight on the seabed. */
export const ballastFor = (restingMass: number): number => Math.max(0, restingMass) / BALLAST.submergedShare

/** The room that the cells have over what the wells, the oil and the ballast take, as a share of their volume. */
export function spareRoom(body: Body, levels: Levels, duty: BaseDuty, ballast: number): number {
  const [plan, aroundShaft] = [areaOf(body.baseDiameter), areaOf(body.baseDiameter) - areaOf(shaftDiameterFor(duty))]
  const room = aroundShaft * body.baseHeight * (1 - wallShareIn(levels.depth))
  return (room - ROOM_FOR_OIL * duty.storageVolume - ballast / BALLAST.bulkDensity) / (plan * body.baseHeight)
}
