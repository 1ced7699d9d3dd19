import { InputError } from '@shared/errors'
import { LuDecomposition, Matrix } from 'ml-matrix'
import { GRAVITY } from '../constants'
import { linearWavenumber, type Wave, type WaveSize } from './kinematics'

// Rienecker and Fenton (1981), in units of gravity and of the linear wavenumber. The unknowns are, in order:
// the surface at N + 1 points from crest to trough, N stream-function coefficients, the flux, Bernoulli's constant and k.

interface Problem {
  terms: number
  depth: number
  frequency: number
  height: number
}

/** The residuals of the equations, and if asked for their derivatives in all unknowns but k. */
function residuals({ terms, depth, frequency, height }: Problem, x: number[], jacobian?: number[][]): number[] {
  const [FLUX, HEAD] = [2 * terms + 1, 2 * terms + 2]
  const k = x[HEAD + 1]
  const speed = frequency / k
  const bottom = Math.exp(-2 * k * depth)
  const result = x.map(() => 0)
  for (let point = 0; point <= terms; point++) {
    const [streamline, pressure] = [2 * point, 2 * point + 1]
    const [z, rise] = [x[point], Math.exp(k * x[point])]
    const [uBy, wBy] = [x.slice(0, terms + 1), x.slice(0, terms + 1)]
    let [psi, u, w, uSlope, wSlope, up, down, floor] = [-speed * z, -speed, 0, 0, 0, 1, 1, 1]
    for (let j = 1; j <= terms; j++) {
      up *= rise
      down *= bottom / rise
      floor *= bottom
      const angle = (j * point * Math.PI) / terms
      const [cos, sin, sinh, cosh] = [
        Math.cos(angle),
        Math.sin(angle),
        (up - down) / (1 + floor),
        (up + down) / (1 + floor),
      ]
      const [coefficient, jk] = [x[terms + j], j * k]
      uBy[j] = jk * cosh * cos
      wBy[j] = jk * sinh * sin
      psi += coefficient * sinh * cos
      u += coefficient * uBy[j]
      w += coefficient * wBy[j]
      uSlope += coefficient * jk * jk * sinh * cos
      wSlope += coefficient * jk * jk * cosh * sin
      if (jacobian) jacobian[streamline][terms + j] = sinh * cos
    }
    result[streamline] = psi + x[FLUX]
    result[pressure] = (u * u + w * w) / 2 + z - x[HEAD]
    const weight = point === 0 || point === terms ? 0.5 : 1
    result[HEAD] += weight * z
    if (!jacobian) continue
    for (let j = 1; j <= terms; j++) jacobian[pressure][terms + j] = u * uBy[j] + w * wBy[j]
    jacobian[streamline][point] = u
    jacobian[streamline][FLUX] = 1
    jacobian[pressure][point] = u * uSlope + w * wSlope + 1
    jacobian[pressure][HEAD] = -1
    jacobian[HEAD][point] = weight
  }
  result[HEAD + 1] = x[0] - x[terms] - height
  if (jacobian) Object.assign(jacobian[HEAD + 1], { 0: 1, [terms]: -1 })
  return result
}

function newton(problem: Problem, start: number[], tolerance: number): number[] | null {
  const last = start.length - 1
  let x = start
  for (let iteration = 0; iteration < 20; iteration++) {
    const jacobian = x.map(() => x.map(() => 0))
    const error = residuals(problem, x, jacobian)
    if (!error.every(Number.isFinite)) return null
    if (error.every((value) => Math.abs(value) < tolerance * problem.height + 1e-15)) return x
    residuals(problem, x.with(last, x[last] + 1e-7)).forEach((value, row) => {
      jacobian[row][last] = (value - error[row]) / 1e-7
    })
    const factors = new LuDecomposition(jacobian)
    if (factors.isSingular()) return null
    const step = factors.solve(Matrix.columnVector(error))
    x = x.map((value, i) => value - step.get(i, 0))
  }
  return null
}

/** Raises the height in steps, small ones first, each starting from the line through the last two. */
function solveInSteps(problem: Problem, steps: number): number[] | null {
  const { terms, frequency, height } = problem
  const flat = [...new Array<number>(2 * terms + 2).fill(0), frequency ** 2 / 2, 1]
  let [reached, x] = [0, flat]
  let slope = flat.map((_, i): number =>
    i <= terms ? Math.cos((i * Math.PI) / terms) / 2 : i === terms + 1 ? 1 / (2 * frequency) : 0,
  )
  for (let step = 1; step <= steps; step++) {
    const next = height * Math.sin((Math.PI * step) / (2 * steps)) ** 2
    const solved = newton(
      { ...problem, height: next },
      x.map((value, i) => value + slope[i] * (next - reached)),
      step === steps ? 1e-9 : 1e-4,
    )
    if (!solved) return null
    slope = solved.map((value, i) => (value - x[i]) / (next - reached))
    ;[reached, x] = [next, solved]
  }
  // The equations also have false solutions, with a second crest.
  return x.slice(1, terms + 1).every((z, point) => z < x[point] + 2e-3 * height) ? x : null
}

export function streamFunctionWave({ height, period, depth }: WaveSize, shareOfBreaking: number): Wave {
  const unit = linearWavenumber(period, depth)
  const terms = Math.min(64, Math.max(shareOfBreaking < 0.3 ? 10 : 18, Math.ceil((2.6 * 2 * Math.PI) / (unit * depth))))
  const problem = {
    terms,
    depth: unit * depth,
    frequency: (2 * Math.PI) / period / Math.sqrt(GRAVITY * unit),
    height: unit * height,
  }
  const steps = 1 + Math.ceil(4 * shareOfBreaking)
  const x = solveInSteps(problem, steps) ?? solveInSteps(problem, 4 * steps) ?? solveInSteps(problem, 60)
  if (!x)
    throw new InputError(
      'The stream function does not converge: the wave is too near breaking, or too long for the depth.',
      'height',
    )
  const k = x[x.length - 1]
  const harmonics = Array.from({ length: terms }, (_, i) => i + 1)
  const halved = (index: number): number => (index === 0 || index === terms ? 0.5 : 1)
  const cosineTerm = (j: number): number =>
    x
      .slice(0, terms + 1)
      .reduce((total, z, point) => total + halved(point) * z * Math.cos((j * point * Math.PI) / terms), 0)
  return {
    height,
    period,
    depth,
    wavenumber: k * unit,
    surface: harmonics.map((j) => (2 * halved(j) * cosineTerm(j)) / (terms * unit)),
    velocity: harmonics.map((j) => j * k * x[terms + j] * Math.sqrt(GRAVITY / unit)),
  }
}
