import { type Body, farthest, radiusOf, type Solid, separation } from '../geometry/convex'
import { levelAxes, norm, type Vector } from '../geometry/vector'
import {
  type Berg,
  type Hull,
  type Layout,
  type Limits,
  MEMBER_KINDS,
  type MemberKind,
  type Start,
} from './floatingRig'

const WATER_DENSITY = 1025
/** Closer than this, in metres, two solids touch. */
export const TOUCHING = 0.005

export interface Member {
  kind: MemberKind
  name: string
  solid: Solid
}

const box = (centre: Vector, halfSize: Vector): Body => ({ form: 'box', centre, axes: levelAxes(0), halfSize })

export const pontoonsOf = (hull: Hull): Body[] =>
  [1, -1].map((side) =>
    box(
      [0, (side * hull.widthSpacing) / 2, hull.pontoonHeight / 2 - hull.draft],
      [hull.pontoonLength / 2, hull.pontoonWidth / 2, hull.pontoonHeight / 2],
    ),
  )

/** From the pontoons up to an elevation. */
export function columnsOf(hull: Hull, top = hull.freeboard): Body[] {
  const foot = hull.pontoonHeight - hull.draft
  return [1, -1].flatMap((end) =>
    [1, -1].map((side) =>
      box(
        [(end * hull.lengthSpacing) / 2, (side * hull.widthSpacing) / 2, (top + foot) / 2],
        [hull.columnLength / 2, hull.columnWidth / 2, (top - foot) / 2],
      ),
    ),
  )
}

/** With x along the pontoons and z up from the rig's still waterline. */
export function membersOf({ hull, tubes }: Pick<Layout, 'hull' | 'tubes'>): Member[] {
  const numbered = (kind: MemberKind, solids: Solid[]): Member[] =>
    solids.map((solid, i) => ({ kind, name: `${MEMBER_KINDS[kind]} ${i + 1}`, solid }))
  const tubesOf = (kind: MemberKind): Solid[] =>
    tubes
      .filter((tube) => tube.kind === kind)
      .map((t) => ({ form: 'tube', from: [t.x1, t.y1, t.z1], to: [t.x2, t.y2, t.z2], radius: t.diameter / 2 }))
  return [
    ...numbered('column', columnsOf(hull)),
    ...numbered('pontoon', pontoonsOf(hull)),
    ...numbered('brace', tubesOf('brace')),
    ...numbered('riser', tubesOf('riser')),
  ]
}

/** The radius of a circle about the centre that holds the rig in plan. */
export function planRadius(members: Member[]): number {
  const extent = (direction: Vector, axis: number): number =>
    Math.max(...members.map(({ solid }) => Math.abs(farthest(solid, direction)[axis]) + radiusOf(solid)))
  const [x, y] = [0, 1].map((axis) => Math.max(...[0, Math.PI].map((turn) => extent(levelAxes(turn)[axis], axis))))
  return norm([x, y, 0])
}

export type BergSize = Pick<Berg, 'shape' | 'length' | 'breadth' | 'density'>

/** The rule of Ommani et al., which takes a spheroid's half length; rounded to three digits, as in their table 2. */
export function breadthOf({ shape, length, breadth }: Omit<BergSize, 'density'>): number {
  const governing = shape === 'cuboid' ? length : length / 2
  return breadth ?? Number((0.7 * length * Math.exp(-0.00124 * governing)).toPrecision(3))
}

export const volumeOf = (berg: Omit<BergSize, 'density'>): number =>
  berg.length * breadthOf(berg) ** 2 * (berg.shape === 'cuboid' ? 1 : Math.PI / 6)

/** Level, by Archimedes' law. */
export function draftOf(berg: BergSize): number {
  const share = berg.density / WATER_DENSITY
  return breadthOf(berg) * (berg.shape === 'cuboid' ? share : 0.5 - Math.sin(Math.asin(1 - 2 * share) / 3))
}

export function iceAtRest(berg: BergSize, { x, y, headingDeg }: Omit<Start, 'id'>): Body {
  const half = breadthOf(berg) / 2
  return {
    form: berg.shape === 'cuboid' ? 'box' : 'ellipsoid',
    centre: [x, y, half - draftOf(berg)],
    axes: levelAxes((headingDeg * Math.PI) / 180),
    halfSize: [berg.length / 2, half, half],
  }
}

type Fault = [message: string, field: string] | null

function hullFault(hull: Hull): Fault {
  if (hull.pontoonHeight >= hull.draft) return ['The pontoons must lie under water.', 'hull.draft']
  if (hull.pontoonWidth >= hull.widthSpacing) return ['The pontoons would touch.', 'hull.widthSpacing']
  if (hull.columnLength >= hull.lengthSpacing) return ['The columns would touch.', 'hull.lengthSpacing']
  if (hull.columnWidth > hull.pontoonWidth) return ['A column cannot be wider than its pontoon.', 'hull.columnWidth']
  if (hull.lengthSpacing + hull.columnLength > hull.pontoonLength)
    return ['The columns would stand beyond the ends of the pontoons.', 'hull.pontoonLength']
  return null
}

function listFault(layout: Layout): Fault {
  for (const key of ['tubes', 'responses', 'starts'] as const)
    if (new Set(layout[key].map(({ id }) => id)).size < layout[key].length) return ['Two rows have the same id.', key]
  const point = layout.tubes.find(({ x1, y1, z1, x2, y2, z2 }) => x1 === x2 && y1 === y2 && z1 === z2)
  return point ? [`A ${point.kind} needs two different ends.`, `tubes.${point.id}.z2`] : null
}

function startFault(layout: Layout): Fault {
  const members = membersOf(layout)
  for (const [i, start] of layout.starts.entries()) {
    const ice = iceAtRest(layout.berg, start)
    const struck = members.find(({ solid }) => separation(ice, solid).gap <= TOUCHING)
    if (struck)
      return [
        `At start ${i + 1} the ice would be inside the platform: it overlaps ${struck.name.toLowerCase()}.`,
        `starts.${start.id}.x`,
      ]
  }
  return null
}

/** What makes a floating rig and its ice impossible, if anything does. */
export function floatingRigFault(rig: Layout & { limits?: Limits }): Fault {
  if (breadthOf(rig.berg) > rig.berg.length) return ['The ice cannot be broader than it is long.', 'berg.breadth']
  if (breadthOf(rig.berg) < rig.berg.length / 4)
    return ['The ice must be at least a quarter as broad as it is long.', 'berg.breadth']
  if (rig.limits && rig.limits.bandTop <= rig.limits.bandBottom)
    return ['The strengthened band must end above where it starts.', 'limits.bandTop']
  return hullFault(rig.hull) ?? listFault(rig) ?? startFault(rig)
}
