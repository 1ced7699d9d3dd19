import { InputError } from '@shared/errors'
import { cross, dot, minus, norm, type Vector } from '@shared/geometry/vector'
import type { FrequencyLimit } from '@shared/study/floatingRig'
import type { Panel } from './mesh'

/** Beyond this many of its radii, a panel acts as a point. */
const FAR = 5
const MOST_SWEEPS = 2000

interface Influence {
  /** The integrals over a panel of 1/r and of its normal derivative. */
  source: number
  dipole: number
}

function nearInfluence({ corners, normal }: Panel, point: Vector, height: number, into: Influence): void {
  const rays = corners.map((corner) => minus(corner, point))
  const lengths = rays.map(norm)
  let [edges, solidAngle] = [0, 0]
  for (let i = 0; i < rays.length; i++) {
    const j = (i + 1) % rays.length
    const [side, both] = [norm(minus(rays[j], rays[i])), lengths[i] + lengths[j]]
    const swept = cross(rays[i], rays[j])
    if (side > 1e-12 && both - side > 1e-12)
      edges += (dot(swept, normal) / side) * Math.log((both + side) / (both - side))
    if (i === 0 || j === 0) continue
    // Van Oosterom and Strackee's formula for one triangle of the fan.
    const below =
      lengths[0] * (lengths[i] * lengths[j] + dot(rays[i], rays[j])) +
      dot(rays[0], rays[i]) * lengths[j] +
      dot(rays[0], rays[j]) * lengths[i]
    solidAngle -= 2 * Math.atan2(dot(rays[0], swept), below)
  }
  into.dipole = Math.abs(height) < 1e-9 ? 0 : solidAngle
  into.source = edges - height * into.dipole
}

function influence(panel: Panel, point: Vector, into: Influence): void {
  const { centre, normal, area, radius } = panel
  const x = point[0] - centre[0]
  const y = point[1] - centre[1]
  const z = point[2] - centre[2]
  const distance = Math.sqrt(x * x + y * y + z * z)
  const height = x * normal[0] + y * normal[1] + z * normal[2]
  if (distance < FAR * radius) nearInfluence(panel, point, height, into)
  else {
    into.source = area / distance
    into.dipole = (into.source * height) / (distance * distance)
  }
}

/** Green's identity at each panel, with the surface as a mirror: a rigid lid at zero frequency, φ = 0 at infinite. */
function assemble(panels: Panel[], flows: number[][]) {
  const n = panels.length
  const system = () => ({ dipoles: new Float64Array(n * n), loads: flows.map(() => new Float64Array(n)) })
  const [zero, infinite] = [system(), system()]
  const direct = { source: 0, dipole: 0 }
  const image = { source: 0, dipole: 0 }
  for (const [i, { centre }] of panels.entries()) {
    const mirrored: Vector = [centre[0], centre[1], -centre[2]]
    for (let j = 0; j < n; j++) {
      influence(panels[j], centre, direct)
      influence(panels[j], mirrored, image)
      zero.dipoles[i * n + j] = direct.dipole + image.dipole
      infinite.dipoles[i * n + j] = direct.dipole - image.dipole
      for (let mode = 0; mode < flows.length && j < flows[0].length; mode++) {
        zero.loads[mode][i] -= flows[mode][j] * (direct.source + image.source)
        infinite.loads[mode][i] -= flows[mode][j] * (direct.source - image.source)
      }
    }
  }
  return { zero, infinite }
}

/** Solves (2π − D)φ = load by Gauss and Seidel's sweeps, which an equation of the second kind needs few of. */
function potentials(dipoles: Float64Array, load: Float64Array): Float64Array {
  const n = load.length
  const potential = new Float64Array(n)
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let change = 0
    let size = 0
    for (let i = 0; i < n; i++) {
      let residual = load[i] - 2 * Math.PI * potential[i]
      for (let j = 0, row = i * n; j < n; j++) residual += dipoles[row + j] * potential[j]
      const step = residual / (2 * Math.PI - dipoles[i * n + i])
      potential[i] += step
      change += Math.abs(step)
      size += Math.abs(potential[i])
    }
    if (change <= 1e-5 * size) return potential
  }
  throw new InputError('The panel method did not converge for this shape.')
}

/** A panel's normal velocity in each of the six modes of motion about a centre. */
export const modeNormals = ({ centre, normal }: Panel, about: Vector): number[] => [
  ...normal,
  ...cross(minus(centre, about), normal),
]

/** Added mass over the water's density in each translation, and in each rotation too if `about` is given. */
export function addedVolumes(body: Panel[], obstacle: Panel[], about?: Vector): Record<FrequencyLimit, number[]> {
  const normals = body.map((panel) => (about ? modeNormals(panel, about) : panel.normal))
  const flows = normals[0].map((_, mode) => normals.map((normal) => normal[mode]))
  const { zero, infinite } = assemble([...body, ...obstacle], flows)
  const solve = ({ dipoles, loads }: typeof zero): number[] =>
    loads.map((load, mode) => {
      const potential = potentials(dipoles, load)
      return body.reduce((total, { area }, i) => total - potential[i] * flows[mode][i] * area, 0)
    })
  return { zero: solve(zero), infinite: solve(infinite) }
}
