import { InputError } from '@shared/errors'
import type { LatticeLegs } from '@shared/study/structure'
import { GRAVITY, STEEL } from '../constants'
import { beamForces, bucklingStress, FREEDOMS, frameSolver } from './frame'
import type { Lattice, Member } from './latticeGeometry'

interface StrengthFactors {
  environment: number
  weight: number
  steel: number
}

/** One storm: x, y and z on each member, and the wind at the hull with its moment about the hull's underside. */
export interface FrameLoad {
  heading: number
  memberForces: Float64Array
  hullForce: number
  hullMoment: number
}

interface MemberStress {
  utilisation: number
  member: Member
  axialStress: number
  bendingStress: number
  /** Yield in tension, buckling in compression. */
  axialStrength: number
}

export interface LatticeFrame {
  /** Of the hull and the legs, less buoyancy. */
  weight: number
  naturalPeriod: number
  swayUnder(load: FrameLoad): number
  worstMember(load: FrameLoad, factors: StrengthFactors): MemberStress
}

/** Returns a function that finds the most used member, from the frame's movement under factored loads. */
function stressFinder(
  members: Member[],
  { yieldStrength, bayHeight }: LatticeLegs,
): (moved: Float64Array, load: FrameLoad, factors: StrengthFactors) => MemberStress {
  // The frame stretches its top bay to meet the hull, but the real chord is braced at every bay.
  const buckling = members.map(({ section, length, role }) =>
    bucklingStress(section, role === 'chord' ? Math.min(length, bayHeight) : 0.8 * length, yieldStrength),
  )
  return (moved, load, factors) => {
    let worst: MemberStress = {
      utilisation: -1,
      member: members[0],
      axialStress: 0,
      bendingStress: 0,
      axialStrength: 0,
    }
    members.forEach((member, index) => {
      const { axial, moment } = beamForces(member, moved)
      const { section, length } = member
      const [x, y, z] = [
        load.memberForces[3 * index],
        load.memberForces[3 * index + 1],
        load.memberForces[3 * index + 2],
      ]
      const localMoment = (factors.environment * Math.sqrt(x * x + y * y + z * z) * length) / 12
      const axialStress = axial / section.area
      const bendingStress = ((moment + localMoment) * section.diameter) / (2 * section.inertia)
      const axialStrength = axial < 0 ? buckling[index] : yieldStrength
      const utilisation = factors.steel * (Math.abs(axialStress) / axialStrength + bendingStress / yieldStrength)
      if (utilisation > worst.utilisation) worst = { utilisation, member, axialStress, bendingStress, axialStrength }
    })
    return worst
  }
}

/** The legs are pinned at the seabed and clamped to a rigid hull. */
export function latticeFrame(
  lattice: Lattice,
  legs: LatticeLegs & { hullMass: number },
  depth: number,
  waterDensity: number,
): LatticeFrame {
  const { nodes, members, links, feet, hull } = lattice
  const solve = frameSolver(
    nodes.length,
    [...members, ...links],
    feet.flatMap((foot) => [0, 1, 2].map((i) => foot * FREEDOMS + i)),
  )
  const loadsAtHull = (...components: number[]): Float64Array => {
    const loads = new Float64Array(nodes.length * FREEDOMS)
    loads.set(components, hull * FREEDOMS)
    return loads
  }
  const addToEnds = (loads: Float64Array, { from, to }: Member, direction: number, force: number): void => {
    loads[from * FREEDOMS + direction] += force / 2
    loads[to * FREEDOMS + direction] += force / 2
  }

  const hullHeight = nodes[hull][2]
  const massOf = ({ section, length }: Member): number => STEEL.density * section.area * length
  const legMass = members.reduce((total, member) => total + massOf(member), 0)
  const carriedMass =
    legs.hullMass + (legMass * Math.max(0, legs.legLength - hullHeight)) / (hullHeight - legs.spudcanHeight)
  const weights = loadsAtHull(0, 0, -GRAVITY * carriedMass)
  for (const member of members) {
    const buoyancy =
      nodes[member.to][2] < depth ? (waterDensity * Math.PI * member.section.diameter ** 2 * member.length) / 4 : 0
    addToEnds(weights, member, 2, -GRAVITY * (massOf(member) - buoyancy))
  }
  const underWeight = solve(weights)
  const underPush = [solve(loadsAtHull(1)), solve(loadsAtHull(0, 1))]
  const flexibility = underPush.map((moved, direction) => moved[hull * FREEDOMS + direction])
  const swayingMass = carriedMass + legMass / 2
  // The weight, moved sideways with the hull, pushes like a force W·Δ/L; 12/π² makes that buckle at Euler's load.
  const pushPerSway = ((12 / Math.PI ** 2) * GRAVITY * swayingMass) / hullHeight

  const stiffness = 1 / Math.max(...flexibility)
  const refuseBuckling = (weightFactor: number): void => {
    if (weightFactor * pushPerSway >= stiffness)
      throw new InputError('The legs buckle sideways under the weight of the hull.', 'hullMass')
  }
  refuseBuckling(1)

  const firstOrder = new Map<FrameLoad, Float64Array>()
  function movedBy(load: FrameLoad, weightFactor: number): Float64Array {
    refuseBuckling(weightFactor)
    const { heading, memberForces, hullForce, hullMoment } = load
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
    let moved = firstOrder.get(load)
    if (!moved) {
      const loads = loadsAtHull(hullForce * cos, hullForce * sin, 0, -hullMoment * sin, hullMoment * cos)
      members.forEach((member, index) => {
        for (let direction = 0; direction < 3; direction++)
          addToEnds(loads, member, direction, memberForces[3 * index + direction])
      })
      moved = solve(loads)
      firstOrder.set(load, moved)
    }
    const [pushX, pushY] = flexibility.map((give, direction) => {
      const reserve = 1 - weightFactor * pushPerSway * give
      return (weightFactor * pushPerSway * moved[hull * FREEDOMS + direction]) / reserve
    })
    return moved.map((value, i) => value + pushX * underPush[0][i] + pushY * underPush[1][i])
  }
  const swayOf = (moved: Float64Array): number => Math.hypot(moved[hull * FREEDOMS], moved[hull * FREEDOMS + 1])

  const mostStressed = stressFinder(members, legs)
  return {
    weight: -weights.reduce((total, force) => total + force),
    naturalPeriod: 2 * Math.PI * Math.sqrt(swayingMass / (stiffness - pushPerSway)),
    swayUnder: (load) => swayOf(movedBy(load, 1)),
    worstMember(load, factors) {
      const byStorm = movedBy(load, factors.weight)
      const moved = byStorm.map((value, i) => factors.environment * value + factors.weight * underWeight[i])
      return mostStressed(moved, load, factors)
    },
  }
}
