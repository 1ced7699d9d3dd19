import besselJ0 from '@stdlib/math-base-special-besselj0'
import besselJ1 from '@stdlib/math-base-special-besselj1'
import besselY0 from '@stdlib/math-base-special-bessely0'
import besselY1 from '@stdlib/math-base-special-bessely1'
import { gaussLegendre } from '../numerics/quadrature'
import { findRoot } from '../numerics/roots'
import { SkylineMatrix } from '../numerics/skyline'
import { countBelow } from '../statistics/descriptive'
import { diameterOn, faceAt, facesOf, type Profile, waterOver } from './profile'

// Only the cos θ part of the wave field pushes a body of revolution sideways. It is solved by finite elements in the
// (r, z) plane near the body, and matched on a cylinder to the eigenfunctions of the open sea. Stepping a cone into
// rings would converge slowly and could not overhang; here a cell that the body cuts is integrated over its water.

const ACROSS = gaussLegendre(2)
const ALONG = gaussLegendre(3)
/** The highest mode swings several times within one deep cell. */
const PROJECTION = gaussLegendre(16)
const EVANESCENT_MODES = 12
/** How fast cells grow away from a corner, where the flow is singular. */
const GROWTH = 0.25
/** Keeps the unknowns inside the body from making the system singular. */
const SOLID_STIFFNESS = 1e-9

/** The Hankel function of order one and its derivative, each as real and imaginary part. */
export function hankel(x: number): { value: [number, number]; slope: [number, number] } {
  const [j1, y1] = [besselJ1(x), besselY1(x)]
  return { value: [j1, y1], slope: [besselJ0(x) - j1 / x, besselY0(x) - y1 / x] }
}

/** Grid lines through every break, no further apart than `sizeAt` allows, and closer near the breaks, where corners are. */
function gridLines(breaks: number[], sizeAt: (position: number) => number): number[] {
  const distinct = breaks.toSorted((a, b) => a - b).filter((value, i, all) => i === 0 || value - all[i - 1] > 1e-6)
  return distinct.flatMap((from, i) => {
    const to = distinct[i + 1]
    if (to === undefined) return [from]
    const sizeHere = (at: number): number =>
      Math.min(sizeAt(at), sizeAt(at) / 40 + GROWTH * Math.min(at - from, to - at))
    const lines = [from]
    while (lines[lines.length - 1] < to) lines.push(lines[lines.length - 1] + sizeHere(lines[lines.length - 1]))
    const end = lines.pop() ?? to
    return lines.map((line) => from + ((line - from) * (to - from)) / (end - from))
  })
}

/** The integral of a depth function against each node's hat function. */
function project(levels: number[], mode: (elevation: number) => number): Float64Array {
  const weights = new Float64Array(levels.length)
  for (let j = 0; j + 1 < levels.length; j++) {
    const height = levels[j + 1] - levels[j]
    for (const [at, weight] of PROJECTION) {
      const share = mode(levels[j] + at * height) * weight * height
      weights[j] += share * (1 - at)
      weights[j + 1] += share * at
    }
  }
  return weights
}

interface Mesh {
  radii: number[]
  levels: number[]
}

function cornersOf({ levels }: Mesh, i: number, j: number): number[] {
  const first = i * levels.length + j
  return [first, first + 1, first + levels.length, first + levels.length + 1]
}

/** A cell's shape functions and their slopes at a point, and its share of the matrix. Reused, as there are thousands. */
const [VALUE, BY_R, BY_Z, CELL] = [4, 4, 4, 16].map((size) => new Float64Array(size))

/** `out` and `up` run from 0 to 1 across the cell. */
function setShapeFunctions(out: number, up: number): void {
  for (let corner = 0; corner < 4; corner++) {
    const across = corner < 2 ? 1 - out : out
    const along = corner % 2 === 0 ? 1 - up : up
    VALUE[corner] = across * along
    BY_R[corner] = corner < 2 ? -along : along
    BY_Z[corner] = corner % 2 === 0 ? -across : across
  }
}

function addToCell(byValue: number, byR: number, byZ: number): void {
  for (let a = 0; a < 4; a++)
    for (let b = 0; b <= a; b++)
      CELL[4 * a + b] += byValue * VALUE[a] * VALUE[b] + byR * BY_R[a] * BY_R[b] + byZ * BY_Z[a] * BY_Z[b]
}

/** The cells between two levels, as the lines along which they are integrated. */
interface Layer {
  j: number
  lines: { up: number; weight: number; isSurface: boolean; body: number }[]
  /** The cells before this one lie within the body. */
  firstWet: number
}

function layerOf({ radii, levels }: Mesh, j: number, radiusAt: (elevation: number) => number): Layer {
  const height = levels[j + 1] - levels[j]
  const lineAt = (up: number, weight: number, isSurface: boolean): Layer['lines'][number] => ({
    up,
    weight,
    isSurface,
    body: radiusAt(levels[j] + up * height),
  })
  const lines = ALONG.map(([up, weight]) => lineAt(up, weight * height, false))
  if (j === levels.length - 2) lines.push(lineAt(1, 1, true))
  return { j, lines, firstWet: Math.max(0, countBelow(radii, Math.min(...lines.map(({ body }) => body))) - 1) }
}

function addLayer(matrix: SkylineMatrix, mesh: Mesh, { j, lines, firstWet }: Layer, deepWavenumber: number): void {
  const { radii, levels } = mesh
  const height = levels[j + 1] - levels[j]
  for (let i = 0; i < firstWet; i++)
    for (const corner of cornersOf(mesh, i, j)) matrix.add(corner, corner, SOLID_STIFFNESS * radii[i + 1])
  for (let i = firstWet; i + 1 < radii.length; i++) {
    const width = radii[i + 1] - radii[i]
    CELL.fill(0)
    for (const { up, weight, isSurface, body } of lines) {
      const wet = radii[i + 1] - Math.max(radii[i], body)
      for (let point = 0; wet > 0 && point < ACROSS.length; point++) {
        const r = radii[i + 1] - (1 - ACROSS[point][0]) * wet
        const area = r * ACROSS[point][1] * wet * weight
        setShapeFunctions((r - radii[i]) / width, up)
        if (isSurface) addToCell(-deepWavenumber * area, 0, 0)
        else addToCell(area / (r * r), area / (width * width), area / (height * height))
      }
    }
    const corners = cornersOf(mesh, i, j)
    for (let a = 0; a < 4; a++) {
      CELL[5 * a] += SOLID_STIFFNESS * radii[i + 1]
      for (let b = 0; b <= a; b++) matrix.add(corners[a], corners[b], CELL[4 * a + b])
    }
  }
}

/** Lets the modes that die away from the body pass out through the matching cylinder. */
function addEvanescentModes(
  matrix: SkylineMatrix,
  { radii, levels }: Mesh,
  depth: number,
  deepWavenumber: number,
): void {
  const [outer, first] = [radii[radii.length - 1], (radii.length - 1) * levels.length]
  for (let n = 1; n <= EVANESCENT_MODES; n++) {
    const kd = findRoot((x) => x * Math.sin(x) + deepWavenumber * depth * Math.cos(x), (n - 0.5) * Math.PI, n * Math.PI)
    const weights = project(levels, (z) => Math.cos(kd * (1 + z / depth)))
    const x = (kd * outer) / depth
    // −x K₁′(x)/K₁(x), exact in both limits and within 3% between, for modes that have all but died here.
    const decay = 0.5 + Math.sqrt(x * x + 0.25 + (0.5 * x) / (1 + x))
    const scale = decay / ((depth / 2) * (1 + Math.sin(2 * kd) / (2 * kd)))
    for (let a = 0; a < levels.length; a++)
      for (let b = 0; b <= a; b++) matrix.add(first + a, first + b, scale * weights[a] * weights[b])
  }
}

function valueAt(mesh: Mesh, field: Float64Array, r: number, z: number): number {
  const cellOf = (lines: number[], at: number): [number, number] => {
    const cell = Math.max(0, Math.min(lines.length - 2, countBelow(lines, at) - 1))
    return [cell, (at - lines[cell]) / (lines[cell + 1] - lines[cell])]
  }
  const [[i, out], [j, up]] = [cellOf(mesh.radii, r), cellOf(mesh.levels, z)]
  const [a, b, c, d] = cornersOf(mesh, i, j).map((corner) => field[corner])
  return (1 - out) * (a + up * (b - a)) + out * (c + up * (d - c))
}

/**
 * Amplitudes of force and of moment about the seabed, for a wave whose pressure at still water is one. Pressure on a
 * wide ledge can turn the moment against the force.
 */
export function scatteringLoads(
  profile: Profile,
  wavenumber: number,
  depth: number,
  fineness = 1,
): { force: number; moment: number; isOpposed: boolean } {
  const faces = facesOf(profile)
  const radiusAt = (z: number): number => diameterOn(faceAt(faces, z) ?? faces[faces.length - 1], z) / 2
  const bodyRadii = profile.map(({ diameter }) => diameter / 2)
  const [widest, wavelength] = [Math.max(...bodyRadii), (2 * Math.PI) / wavenumber]
  const outer = widest + 0.5 * Math.min(depth, wavelength)
  const span = outer - Math.min(...bodyRadii)
  const size = Math.max(Math.min(wavelength / 30, depth / 10), span / 150) / fineness
  const deepWavenumber = wavenumber * Math.tanh(wavenumber * depth)
  // Over a shallow ledge or a flat cone the wave shortens, and the mesh must follow it.
  const lengthOver = (r: number): number => 2 * Math.PI * Math.sqrt(waterOver(profile, r) / deepWavenumber)
  const mesh = {
    radii: gridLines([...bodyRadii, outer], (r) =>
      Math.min(size, r / (6 * fineness), Math.max(span / 400, lengthOver(r) / 50) / fineness),
    ),
    levels: gridLines(
      profile.map(({ elevation }) => elevation),
      (z) => size * (1 - (4 * z) / wavelength),
    ),
  }
  const { radii, levels } = mesh
  const layers = levels.slice(1).map((_, j) => layerOf(mesh, j, radiusAt))
  const cells = layers.flatMap(({ j, firstWet }) =>
    radii.slice(firstWet + 1).map((_, i) => cornersOf(mesh, firstWet + i, j)),
  )
  const boundary = levels.map((_, j) => (radii.length - 1) * levels.length + j)
  const matrix = new SkylineMatrix(radii.length * levels.length, [...cells, boundary])
  for (const layer of layers) addLayer(matrix, mesh, layer, deepWavenumber)
  addEvanescentModes(matrix, mesh, depth, deepWavenumber)

  // One real solution, driven by a unit radial velocity in the travelling mode, is then scaled to match the incoming wave.
  const mode = (z: number): number =>
    (Math.exp(wavenumber * z) + Math.exp(-wavenumber * (z + 2 * depth))) / (1 + Math.exp(-2 * wavenumber * depth))
  const weights = project(levels, mode)
  const drive = new Float64Array(radii.length * levels.length)
  drive.set(
    weights.map((weight) => weight * outer),
    boundary[0],
  )
  const field = matrix.solve(drive)
  const norm = project(levels, (z) => mode(z) ** 2).reduce((total, weight) => total + weight)
  const response = weights.reduce((total, weight, j) => total + weight * field[boundary[j]], 0) / norm
  const { value, slope } = hankel(wavenumber * outer)
  const amplitude =
    4 / (Math.PI * outer) / Math.hypot(...value.map((part, i) => part - wavenumber * response * slope[i]))

  let [force, moment] = [0, 0]
  profile.slice(1).forEach((end, i) => {
    const [rise, flare] = [end.elevation - profile[i].elevation, bodyRadii[i + 1] - bodyRadii[i]]
    const pieces = Math.ceil((5 * Math.hypot(rise, flare)) / size)
    for (let piece = 0; piece < pieces; piece++) {
      for (const [at, weight] of ACROSS) {
        const [r, z] = [
          bodyRadii[i] + (flare * (piece + at)) / pieces,
          profile[i].elevation + (rise * (piece + at)) / pieces,
        ]
        const push = (Math.PI * amplitude * valueAt(mesh, field, r, z) * r * weight) / pieces
        force += push * rise
        moment += push * ((z + depth) * rise + r * flare)
      }
    }
  })
  return { force: Math.abs(force), moment: Math.abs(moment), isOpposed: force * moment < 0 }
}
