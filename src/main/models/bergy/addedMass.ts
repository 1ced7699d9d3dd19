import { type Vector, vectorOf } from '@shared/geometry/vector'
import type { AddedMasses } from '@shared/results/bergy'
import type { Berg, FrequencyLimit, Hull } from '@shared/study/floatingRig'
import { breadthOf, draftOf } from '@shared/study/floatingRigGeometry'
import { SEA_WATER_DENSITY } from '../constants'
import { linspace } from '../statistics/descriptive'
import { boxFaces, iceTriangles, type Panel, panelOf, shifted, underWater } from './mesh'
import { addedVolumes } from './panelMethod'

const GAPS = 6
/** In ice lengths: the widest gap that is solved, and how much of a member is panelled. */
const WIDEST_GAP = 1.5
const MEMBER_EXTENT = 3

export interface Afloat {
  shape: Berg['shape']
  length: number
  breadth: number
  draft: number
}

export const afloat = (berg: Berg): Afloat => ({ ...berg, breadth: breadthOf(berg), draft: draftOf(berg) })

/** Finer toward the edges, where the flow turns sharply. */
const edgeCuts = (from: number, to: number, cells: number): number[] =>
  linspace(0, Math.PI, cells + 1).map((angle) => from + ((to - from) * (1 - Math.cos(angle))) / 2)

export function wettedPanels(ice: Afloat, fineness = 1): Panel[] {
  const { shape, length, breadth, draft } = ice
  const polygons =
    shape === 'cuboid'
      ? boxFaces([
          edgeCuts(-length / 2, length / 2, 7 * fineness),
          edgeCuts(-breadth / 2, breadth / 2, 6 * fineness),
          edgeCuts(-draft, 0, 5 * fineness),
        ])
      : shifted(iceTriangles(ice, 4 * fineness - 2), [0, 0, breadth / 2 - draft])
  return underWater(polygons).map(panelOf)
}

const block = (...spans: [from: number, to: number, cells: number][]): Panel[] =>
  underWater(boxFaces(spans.map(([from, to, cells]) => linspace(from, to, cells + 1)))).map(panelOf)

/** A column ahead of the ice (axis 0) or beside it (1), or a pontoon across and under it (2). */
function memberPanels(ice: Afloat, hull: Hull, axis: number, gap: number): Panel[] {
  const part = (size: number): number => Math.min(size, MEMBER_EXTENT * ice.length)
  const centred = (size: number, cells: number): [number, number, number] => [-part(size) / 2, part(size) / 2, cells]
  if (axis === 2) {
    const top = -ice.draft - gap
    return block(centred(hull.pontoonWidth, 7), centred(hull.pontoonLength, 13), [
      top - part(hull.pontoonHeight),
      top,
      2,
    ])
  }
  const face = (axis === 0 ? ice.length : ice.breadth) / 2 + gap
  const away: [number, number, number] = [face, face + part(hull.columnLength), 4]
  const across = centred(hull.columnWidth, 7)
  const down: [number, number, number] = [-part(hull.draft), 0, 9]
  return axis === 0 ? block(away, across, down) : block(across, away, down)
}

/** In six modes about the ice's centre. */
export function openWaterAddedMass(ice: Afloat, waterDensity = SEA_WATER_DENSITY): Record<FrequencyLimit, number[]> {
  const { zero, infinite } = addedVolumes(wettedPanels(ice, 2), [], [0, 0, ice.breadth / 2 - ice.draft])
  return { zero: zero.map((v) => v * waterDensity), infinite: infinite.map((v) => v * waterDensity) }
}

/** What a member adds at each gap. It is a difference on one mesh, so most of the mesh's error cancels. */
export function gainsNear(ice: Afloat, hull: Hull, axis: number, gaps: number[]): Record<FrequencyLimit, Vector[]> {
  const panels = wettedPanels(ice)
  const alone = addedVolumes(panels, [])
  const near = gaps.map((gap) => addedVolumes(panels, memberPanels(ice, hull, axis, gap)))
  const gains = (limit: FrequencyLimit): Vector[] =>
    near.map((volumes) => vectorOf((mode) => SEA_WATER_DENSITY * (volumes[limit][mode] - alone[limit][mode])))
  return { zero: gains('zero'), infinite: gains('infinite') }
}

export function addedMassesOf(berg: Berg, hull: Hull, leastGap: number): AddedMasses {
  const ice = afloat(berg)
  const { zero, infinite } = openWaterAddedMass(ice)
  const gaps = linspace(0, 1, GAPS).map((step) => ice.length * leastGap * (WIDEST_GAP / leastGap) ** step)
  const gains = [0, 1, 2].map((axis) => gainsNear(ice, hull, axis, gaps))
  return {
    alone: { zero: vectorOf((i) => zero[i]), infinite: vectorOf((i) => infinite[i]) },
    inertia: vectorOf((i) => zero[3 + i]),
    gaps,
    gains: { zero: gains.map((gain) => gain.zero), infinite: gains.map((gain) => gain.infinite) },
  }
}

/** Held below the least gap, linear in 1/gap within the table, and fading to nothing at twice its widest gap. */
function interpolated(gaps: number[], gains: Vector[], gap: number, mode: number): number {
  const next = gaps.findIndex((each) => each > gap)
  if (next === 0) return gains[0][mode]
  if (next < 0) return gains[gaps.length - 1][mode] * Math.max(0, (2 * gaps[gaps.length - 1]) / gap - 1)
  const share = (1 / gap - 1 / gaps[next - 1]) / (1 / gaps[next] - 1 / gaps[next - 1])
  return gains[next - 1][mode] + share * (gains[next][mode] - gains[next - 1][mode])
}

/** The three solved placements, blended by the member's direction in the ice's axes. */
export function gainAt({ gaps, gains }: AddedMasses, limit: FrequencyLimit, gap: number, direction: Vector): Vector {
  return vectorOf((mode) =>
    direction.reduce((total, part, axis) => total + part ** 2 * interpolated(gaps, gains[limit][axis], gap, mode), 0),
  )
}
