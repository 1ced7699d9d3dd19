import type { LineDuty } from '@shared/results/lines'
import { STEEL } from '../../constants'
import { subseaThickness } from '../../pipe/wall'
import { COVER_BELOW_GOUGE, SERVICE_RULES, THINNEST_WALL } from './rules'

const TOLERANCE = 0.001

export interface Walls {
  burst: number
  collapse: number
  laying: number
}

/** In grade X65. The sea's support is not counted on against burst, and buckle arrestors are taken to stop a running buckle. */
export function wallsFor({ service, inletDepth, outletDepth }: LineDuty, bore: number, designPressure: number): Walls {
  const { corrosionAllowance } = SERVICE_RULES[service]
  const allowances = corrosionAllowance + TOLERANCE
  // Each wall is a share of the outer diameter, and the allowances; the outer diameter is the bore and two walls.
  const onUnitDiameter = (waterDepth: number) =>
    subseaThickness.compute({
      yieldStrength: 450e6,
      tensileStrength: 535e6,
      safetyClass: 'medium',
      thicknessTolerance: TOLERANCE,
      ovality: 0.015,
      fabricationFactor: 0.85,
      contentDensity: 0,
      outerDiameter: 1,
      designPressure,
      waterDepth,
      corrosionAllowance,
    })
  const wall = (share: number, added: number): number => (share * bore + added) / (1 - 2 * share)
  return {
    burst: wall(onUnitDiameter(0).burstThickness - allowances, allowances),
    collapse: wall(onUnitDiameter(Math.max(inletDepth, outletDepth)).collapseThickness - allowances, allowances),
    laying: Math.max(THINNEST_WALL.thickness, wall(THINNEST_WALL.share, 0)),
  }
}

export const steelPerMetre = (bore: number, wall: number): number => STEEL.density * Math.PI * (bore + wall) * wall

/** The share of a line's length that keels reach. It lies at the shallower end. */
export function buriedShare({ inletDepth, outletDepth, keelDepth }: LineDuty): number {
  const shallow = Math.min(inletDepth, outletDepth)
  const deep = Math.max(inletDepth, outletDepth)
  if (keelDepth === 0 || keelDepth < shallow) return 0
  return keelDepth >= deep ? 1 : (keelDepth - shallow) / (deep - shallow)
}

export const coverOf = ({ gougeDepth }: LineDuty): number => gougeDepth + COVER_BELOW_GOUGE
