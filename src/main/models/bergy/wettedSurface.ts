import type { Axes, Vector } from '@shared/geometry/vector'
import { GRAVITY, SEA_WATER_DENSITY } from '../constants'
import type { Polygon } from './mesh'
import type { Sea, Water } from './sea'

export interface Motion {
  centre: Vector
  axes: Axes
  velocity: Vector
  spin: Vector
}

export interface SurfaceLoads {
  /** Of buoyancy, Froude–Krylov pressure and drag; the moment is about the centre. */
  force: Vector
  moment: Vector
  area: number
  /** Of the undisturbed water, averaged over the wetted surface. */
  flow: Vector
  acceleration: Vector
}

/** What is kept for each node: its offset from the centre, then the water there. */
const [X, Y, Z, HEAD, DEPTH, U, W, DU, DW, STRIDE] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
const [FORCE, MOMENT, AREA, WATER, TOTALS] = [0, 3, 6, 7, 11]

/** Integrates over the part of a closed mesh that is under the surface. It allocates nothing for each triangle. */
export class WettedSurface {
  readonly radius: number
  private readonly corners: Float64Array
  /** Offsets into `nodes`, three a triangle. */
  private readonly triangles: Int32Array
  /** The corners, then two spare nodes for where the surface cuts a triangle. */
  private readonly nodes: Float64Array
  private readonly totals = new Float64Array(TOTALS)
  private readonly water: Water = { head: 0.5, depth: 0.5, u: 0.5, w: 0.5, du: 0.5, dw: 0.5 }
  /** The waves' direction, the ice's velocity through the current, and its spin. */
  private readonly moving = new Float64Array(8)
  private readonly dragFactor: number

  constructor(triangles: Polygon[], dragCoefficient: number) {
    const corners = new Map(triangles.flat().map((corner) => [corner.join(), corner]))
    const indices = new Map([...corners.keys()].map((key, i) => [key, i]))
    this.corners = Float64Array.from([...corners.values()].flat())
    this.triangles = Int32Array.from(triangles.flat(), (corner) => STRIDE * (indices.get(corner.join()) ?? 0))
    this.nodes = new Float64Array(STRIDE * (corners.size + 2))
    this.radius = Math.max(...[...corners.values()].map((corner) => Math.hypot(...corner)))
    // The faces toward the flow and away from it each show the projected area, so each takes half of the drag.
    this.dragFactor = (SEA_WATER_DENSITY * dragCoefficient) / 4
  }

  /** Unless `isStretched`, the mesh is cut at still water, as in linear theory. */
  loads(sea: Sea, time: number, motion: Motion, isStretched: boolean): SurfaceLoads {
    const { totals, triangles, moving } = this
    const { current } = sea.waves
    const [alongX, alongY] = sea.direction
    sea.focus(motion.centre, this.radius, time, isStretched)
    this.sampleCorners(sea, motion, isStretched)
    moving.set([alongX, alongY, motion.velocity[0] - current[0], motion.velocity[1] - current[1], motion.velocity[2]])
    moving.set(motion.spin, 5)
    totals.fill(0)
    for (let i = 0; i < triangles.length; i += 3) this.addWetPart(triangles[i], triangles[i + 1], triangles[i + 2])
    const mean = (part: number): number => (totals[AREA] > 0 ? totals[WATER + part] / totals[AREA] : 0)
    return {
      force: [totals[FORCE], totals[FORCE + 1], totals[FORCE + 2]],
      moment: [totals[MOMENT], totals[MOMENT + 1], totals[MOMENT + 2]],
      area: totals[AREA],
      flow: [current[0] + mean(0) * alongX, current[1] + mean(0) * alongY, mean(1)],
      acceleration: [mean(2) * alongX, mean(2) * alongY, mean(3)],
    }
  }

  private sampleCorners(sea: Sea, { centre, axes: [a, b, c] }: Motion, isStretched: boolean): void {
    const { corners, nodes, water } = this
    const [alongX, alongY] = sea.direction
    for (let i = 0, at = 0; i < corners.length; i += 3, at += STRIDE) {
      for (let k = 0; k < 3; k++) nodes[at + k] = a[k] * corners[i] + b[k] * corners[i + 1] + c[k] * corners[i + 2]
      const distance = (centre[0] + nodes[at + X]) * alongX + (centre[1] + nodes[at + Y]) * alongY
      sea.sample(distance, centre[2] + nodes[at + Z], isStretched, water)
      nodes[at + HEAD] = water.head
      nodes[at + DEPTH] = water.depth
      nodes[at + U] = water.u
      nodes[at + W] = water.w
      nodes[at + DU] = water.du
      nodes[at + DW] = water.dw
    }
  }

  private addWetPart(a: number, b: number, c: number): void {
    const { nodes } = this
    const isWetA = nodes[a + DEPTH] > 0
    const isWetB = nodes[b + DEPTH] > 0
    const isWetC = nodes[c + DEPTH] > 0
    if (isWetA === isWetB && isWetB === isWetC) {
      if (isWetA) this.add(a, b, c)
    } else if (isWetB === isWetC) this.addCut(a, b, c)
    else if (isWetA === isWetC) this.addCut(b, c, a)
    else this.addCut(c, a, b)
  }

  /** `lone` is the one corner on its side of the surface. */
  private addCut(lone: number, next: number, last: number): void {
    const { nodes } = this
    const first = nodes.length - 2 * STRIDE
    const second = first + STRIDE
    const toNext = nodes[lone + DEPTH] / (nodes[lone + DEPTH] - nodes[next + DEPTH])
    const toLast = nodes[lone + DEPTH] / (nodes[lone + DEPTH] - nodes[last + DEPTH])
    for (let k = 0; k < STRIDE; k++) {
      nodes[first + k] = nodes[lone + k] + toNext * (nodes[next + k] - nodes[lone + k])
      nodes[second + k] = nodes[lone + k] + toLast * (nodes[last + k] - nodes[lone + k])
    }
    if (nodes[lone + DEPTH] > 0) this.add(lone, first, second)
    else {
      this.add(first, next, last)
      this.add(first, last, second)
    }
  }

  /** Exact for a pressure that is linear over the triangle. Drag acts at its middle. */
  private add(a: number, b: number, c: number): void {
    const { nodes: n, totals, moving } = this
    const abX = n[b + X] - n[a + X]
    const abY = n[b + Y] - n[a + Y]
    const abZ = n[b + Z] - n[a + Z]
    const acX = n[c + X] - n[a + X]
    const acY = n[c + Y] - n[a + Y]
    const acZ = n[c + Z] - n[a + Z]
    const areaX = (abY * acZ - abZ * acY) / 2
    const areaY = (abZ * acX - abX * acZ) / 2
    const areaZ = (abX * acY - abY * acX) / 2
    const area = Math.sqrt(areaX * areaX + areaY * areaY + areaZ * areaZ)
    const x = (n[a + X] + n[b + X] + n[c + X]) / 3
    const y = (n[a + Y] + n[b + Y] + n[c + Y]) / 3
    const z = (n[a + Z] + n[b + Z] + n[c + Z]) / 3
    const u = (n[a + U] + n[b + U] + n[c + U]) / 3
    const w = (n[a + W] + n[b + W] + n[c + W]) / 3

    const weight = SEA_WATER_DENSITY * GRAVITY
    const pressure = (weight * (n[a + HEAD] + n[b + HEAD] + n[c + HEAD])) / 3
    const atA = (weight * n[a + HEAD]) / 12 + pressure / 4
    const atB = (weight * n[b + HEAD]) / 12 + pressure / 4
    const atC = (weight * n[c + HEAD]) / 12 + pressure / 4
    const leverX = atA * n[a + X] + atB * n[b + X] + atC * n[c + X]
    const leverY = atA * n[a + Y] + atB * n[b + Y] + atC * n[c + Y]
    const leverZ = atA * n[a + Z] + atB * n[b + Z] + atC * n[c + Z]

    const pastX = u * moving[0] - moving[2] - (moving[6] * z - moving[7] * y)
    const pastY = u * moving[1] - moving[3] - (moving[7] * x - moving[5] * z)
    const pastZ = w - moving[4] - (moving[5] * y - moving[6] * x)
    const drag = this.dragFactor * Math.abs(pastX * areaX + pastY * areaY + pastZ * areaZ)

    totals[FORCE] += drag * pastX - pressure * areaX
    totals[FORCE + 1] += drag * pastY - pressure * areaY
    totals[FORCE + 2] += drag * pastZ - pressure * areaZ
    totals[MOMENT] += drag * (y * pastZ - z * pastY) - (leverY * areaZ - leverZ * areaY)
    totals[MOMENT + 1] += drag * (z * pastX - x * pastZ) - (leverZ * areaX - leverX * areaZ)
    totals[MOMENT + 2] += drag * (x * pastY - y * pastX) - (leverX * areaY - leverY * areaX)
    totals[AREA] += area
    totals[WATER] += area * u
    totals[WATER + 1] += area * w
    totals[WATER + 2] += (area * (n[a + DU] + n[b + DU] + n[c + DU])) / 3
    totals[WATER + 3] += (area * (n[a + DW] + n[b + DW] + n[c + DW])) / 3
  }
}
