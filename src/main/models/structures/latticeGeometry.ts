import type { LatticeLegs } from '@shared/study/structure'
import { type Beam, beamBetween, type Section, tube, type Vector } from './frame'
import { legPositions } from './layout'

export interface Member extends Beam {
  role: 'chord' | 'brace'
  leg: number
  bay: number
}

/** Heights are above the seabed. */
export interface Lattice {
  nodes: Vector[]
  members: Member[]
  /** Stand for the spudcans and the hull, which are taken as rigid. */
  links: Beam[]
  feet: number[]
  hull: number
  levels: number[]
}

const RIGID: Section = { diameter: 0, area: 100, inertia: 5000 }

/** The legs from the spudcans up to the hull. The top bay stretches or shrinks to meet it. */
export function latticeOf(legs: LatticeLegs, hullHeight: number): Lattice {
  const { bayHeight, spudcanHeight, legWidth, bracing } = legs
  const bays = Math.max(1, Math.round((hullHeight - spudcanHeight) / bayHeight))
  const levels = Array.from({ length: bays + 1 }, (_, level) =>
    level === bays ? hullHeight : spudcanHeight + level * bayHeight,
  )
  const sides = legs.legShape === 'square' ? 4 : 3
  const radius = legWidth / (2 * Math.sin(Math.PI / sides))
  const angles = Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides + (sides === 4 ? Math.PI / 4 : 0))
  const sections = { chord: tube(legs.chordDiameter, legs.chordWall), brace: tube(legs.braceDiameter, legs.braceWall) }
  const nodes: Vector[] = []
  const members: Member[] = []
  const links: Beam[] = []
  const addNode = (position: Vector): number => nodes.push(position) - 1
  const next = (side: number): number => (side + 1) % sides

  const built = legPositions(legs).map(([x, y], leg) => {
    const foot = addNode([x, y, 0])
    let below: number[] = []
    levels.forEach((height, level) => {
      const add = (role: Member['role'], from: number, to: number): number =>
        members.push({ ...beamBetween(nodes, from, to, sections[role]), role, leg, bay: Math.max(0, level - 1) })
      const corners = angles.map((angle) =>
        addNode([x + radius * Math.cos(angle), y + radius * Math.sin(angle), height]),
      )
      corners.forEach((corner, side) => {
        const neighbour = corners[next(side)]
        if (level === 0) {
          links.push(beamBetween(nodes, foot, corner, RIGID))
          return
        }
        add('chord', below[side], corner)
        if (bracing === 'K') {
          const middle = addNode(nodes[corner].map((value, i) => (value + nodes[neighbour][i]) / 2) as Vector)
          for (const end of [corner, neighbour, below[side], below[next(side)]]) add('brace', end, middle)
          return
        }
        add('brace', corner, neighbour)
        if (bracing === 'X' || level % 2 === 1) add('brace', below[side], neighbour)
        if (bracing === 'X' || level % 2 === 0) add('brace', below[next(side)], corner)
      })
      below = corners
    })
    return { foot, top: below }
  })
  const hull = addNode([0, 0, hullHeight])
  for (const corner of built.flatMap(({ top }) => top)) links.push(beamBetween(nodes, corner, hull, RIGID))
  return { nodes, members, links, feet: built.map(({ foot }) => foot), hull, levels }
}
