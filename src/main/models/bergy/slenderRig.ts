import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { Body } from '@shared/geometry/convex'
import { cross, dot, levelAxes, type Vector, vectorOf } from '@shared/geometry/vector'
import type { Hull } from '@shared/study/floatingRig'
import { columnsOf, pontoonsOf } from '@shared/study/floatingRigGeometry'
import { Matrix, solve } from 'ml-matrix'
import { GRAVITY, SEA_WATER_DENSITY } from '../constants'
import { sum } from '../statistics/descriptive'
import type { Harmonic } from '../waves/spectrum'

/** For a unit wave e^(−iωt) at the rig's centre: six real parts, then six imaginary ones, in metres and radians. */
export type Response = number[]

interface Cell {
  centre: Vector
  mass: number
  addedMass: Vector
}

/** Of a rectangle that moves across its width, per metre. The fit follows the exact values from a plate to 1:2. */
const sectionAddedMass = (width: number, thickness: number): number =>
  SEA_WATER_DENSITY * Math.PI * (width / 2) ** 2 * (1 + 0.51 * Math.sqrt(thickness / width))

/** Strips along a member's axis, each in four so that the wave may vary across it. */
function cellsOf({ centre, halfSize }: Body, axis: number, strips: number): Cell[] {
  const counts = vectorOf((i) => (i === axis ? strips : 2))
  const size = vectorOf((i) => 2 * halfSize[i])
  const total = 4 * strips
  const addedMass = vectorOf((i) =>
    i === axis ? 0 : (sectionAddedMass(size[3 - axis - i], size[i]) * size[axis]) / total,
  )
  return Array.from({ length: total }, (_, n) => {
    const place = [n % counts[0], Math.floor(n / counts[0]) % counts[1], Math.floor(n / (counts[0] * counts[1]))]
    return {
      centre: vectorOf((i) => centre[i] + size[i] * ((place[i] + 0.5) / counts[i] - 0.5)),
      mass: (SEA_WATER_DENSITY * size[0] * size[1] * size[2]) / total,
      addedMass,
    }
  })
}

/** How far a point moves along an axis in each of the six modes. */
function leverage(point: Vector, axis: number): number[] {
  const direction = levelAxes(0)[axis]
  return [...direction, ...cross(point, direction)]
}

/** A semi-submersible by strip theory, about the centre of its waterplane. Moorings are too soft to matter. */
export class SlenderRig {
  readonly displacement: number
  readonly heavePeriod: number
  private readonly hull: Hull
  private readonly cells: Cell[]
  private readonly inertia: Matrix
  private readonly stiffness: number[]

  constructor(hull: Hull) {
    this.hull = hull
    this.cells = [
      ...pontoonsOf(hull).flatMap((pontoon) => cellsOf(pontoon, 0, 20)),
      ...columnsOf(hull, 0).flatMap((column) => cellsOf(column, 2, 5)),
    ]
    this.displacement = sum(this.cells.map(({ mass }) => mass))
    this.inertia = this.inertiaMatrix()
    this.stiffness = this.restoring()
    this.heavePeriod = 2 * Math.PI * Math.sqrt(this.inertia.get(2, 2) / this.stiffness[2])
  }

  private inertiaMatrix(): Matrix {
    const { gravityHeight, draft, gyrationRadius } = this.hull
    const turning = this.displacement * gyrationRadius ** 2
    const matrix = Matrix.diag([0, 0, 0, turning, turning, turning])
    const own = { centre: [0, 0, gravityHeight - draft] as Vector, addedMass: vectorOf(() => this.displacement) }
    for (const { centre, addedMass } of [own, ...this.cells])
      for (const axis of [0, 1, 2]) {
        const lever = Matrix.columnVector(leverage(centre, axis))
        matrix.add(lever.mmul(lever.transpose()).mul(addedMass[axis]))
      }
    return matrix
  }

  private restoring(): number[] {
    const { columnLength, columnWidth, lengthSpacing, widthSpacing, gravityHeight, draft } = this.hull
    const heave = SEA_WATER_DENSITY * GRAVITY * 4 * columnLength * columnWidth
    const couple = GRAVITY * sum(this.cells.map(({ mass, centre }) => mass * (centre[2] + draft - gravityHeight)))
    const roll = heave * (widthSpacing ** 2 / 4 + columnWidth ** 2 / 12) + couple
    const pitch = heave * (lengthSpacing ** 2 / 4 + columnLength ** 2 / 12) + couple
    const metacentricHeight = Math.min(roll, pitch) / (GRAVITY * this.displacement)
    if (metacentricHeight <= 0)
      throw new InputError(
        `The rig would capsize: its metacentric height is ${formatQuantity(metacentricHeight, 'm')}. Lower its centre of gravity.`,
        'hull.gravityHeight',
      )
    return [0, 0, heave, roll, pitch, 0]
  }

  /** Inertia of the water in and around each cell, and the wave's rise on the columns' waterplanes. */
  private excitation({ frequency, wavenumber }: Harmonic, direction: Vector): number[] {
    const force = new Array<number>(12).fill(0)
    const push = (point: Vector, axis: number, size: number, lead: number): void => {
      const phase = wavenumber * dot(point, direction) + lead
      const [re, im] = [size * Math.cos(phase), size * Math.sin(phase)]
      for (const [mode, lever] of leverage(point, axis).entries()) {
        force[mode] += lever * re
        force[6 + mode] += lever * im
      }
    }
    for (const { centre, mass, addedMass } of this.cells) {
      const acceleration = -(frequency ** 2) * Math.exp(wavenumber * centre[2])
      for (const axis of [0, 1])
        push(centre, axis, (mass + addedMass[axis]) * acceleration * direction[axis], Math.PI / 2)
      push(centre, 2, (mass + addedMass[2]) * acceleration, 0)
    }
    const quarters = columnsOf(this.hull, 0).flatMap((column) => cellsOf(column, 2, 1))
    for (const { centre } of quarters) push([centre[0], centre[1], 0], 2, this.stiffness[2] / quarters.length, 0)
    return force
  }

  /** `met` is the frequency at which the rig meets the wave, which a current shifts. */
  response(wave: Harmonic, direction: Vector, met = wave.frequency): Response {
    const reactance = Matrix.diag(this.stiffness).sub(Matrix.mul(this.inertia, met ** 2))
    const resistance = Matrix.diag(
      this.stiffness.map((spring, i) => 2 * met * this.hull.dampingRatio * Math.sqrt(spring * this.inertia.get(i, i))),
    )
    const system = new Matrix(12, 12)
      .setSubMatrix(reactance, 0, 0)
      .setSubMatrix(resistance, 0, 6)
      .setSubMatrix(Matrix.mul(resistance, -1), 6, 0)
      .setSubMatrix(reactance, 6, 6)
    return solve(system, Matrix.columnVector(this.excitation(wave, direction))).to1DArray()
  }
}
