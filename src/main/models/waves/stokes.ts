import { InputError } from '@shared/errors'
import { GRAVITY } from '../constants'
import { findRoot } from '../numerics/roots'
import { linearWavenumber, type Wave, type WaveSize } from './kinematics'

/** Deeper than this, the coefficients no longer change. */
const DEEPEST_KD = 20

/** Fenton (1985), table 1, under his names. */
function coefficients(kd: number) {
  const S = 1 / Math.cosh(2 * kd)
  const inS = (...terms: number[]): number => terms.reduceRight((total, term) => total * S + term, 0)
  const [sinh, coth, R, P, Q] = [Math.sinh(kd), 1 / Math.tanh(kd), 1 - S, 3 + 2 * S, 4 + S]
  const C0 = Math.sqrt(Math.tanh(kd))
  return {
    A11: 1 / sinh,
    A22: inS(0, 0, 3) / (2 * R ** 2),
    A31: inS(-4, -20, 10, -13) / (8 * sinh * R ** 3),
    A33: inS(0, 0, -2, 11) / (8 * sinh * R ** 3),
    A42: inS(0, 12, -14, -264, -45, -13) / (24 * R ** 5),
    A44: inS(0, 0, 0, 10, -174, 291, 278) / (48 * P * R ** 5),
    A51: inS(-1184, 32, 13232, 21712, 20940, 12554, -500, -3341, -670) / (64 * sinh * P * Q * R ** 6),
    A53: inS(0, 4, 105, 198, -1376, -1302, -117, 58) / (32 * sinh * P * R ** 6),
    A55: inS(0, 0, 0, -6, 272, -1552, 852, 2029, 430) / (64 * sinh * P * Q * R ** 6),
    B22: (coth * inS(1, 2)) / (2 * R),
    B31: (-3 * inS(1, 3, 3, 2)) / (8 * R ** 3),
    B42: (coth * inS(6, -26, -182, -204, -25, 26)) / (6 * P * R ** 4),
    B44: (coth * inS(24, 92, 122, 66, 67, 34)) / (24 * P * R ** 4),
    B53: (9 * inS(132, 17, -2216, -5897, -6292, -2687, 194, 467, 82)) / (128 * P * Q * R ** 6),
    B55: (5 * inS(300, 1579, 3176, 2949, 1188, 675, 1326, 827, 130)) / (384 * P * Q * R ** 6),
    C0,
    C2: (C0 * inS(2, 0, 7)) / (4 * R ** 2),
    C4: (C0 * inS(4, 32, -116, -400, -71, 146)) / (32 * R ** 5),
  }
}

/** The second harmonic of the surface as a share of the first: how far a wave is from linear. */
export function nonlinearity({ height, period, depth }: WaveSize): number {
  const wavenumber = linearWavenumber(period, depth)
  return ((wavenumber * height) / 2) * coefficients(Math.min(DEEPEST_KD, wavenumber * depth)).B22
}

/** With no mean Eulerian current. */
export function stokesWave({ height, period, depth }: WaveSize, order: 3 | 5): Wave {
  const expansion = (k: number) => {
    const kd = Math.min(DEEPEST_KD, k * depth)
    return {
      kd,
      ...coefficients(kd),
      powers: [1, 2, 3, 4, 5].map((power) => (power <= order ? ((k * height) / 2) ** power : 0)),
    }
  }
  const speedError = (k: number): number => {
    const { C0, C2, C4, powers } = expansion(k)
    return Math.sqrt(GRAVITY * k) * (C0 + powers[1] * C2 + powers[3] * C4) - (2 * Math.PI) / period
  }
  const linear = linearWavenumber(period, depth)
  const longest = [0.95, 0.9, 0.85, 0.8, 0.7, 0.6].map((share) => share * linear).find((k) => speedError(k) < 0)
  if (!longest || speedError(linear * (1 + 1e-9)) < 0) {
    throw new InputError(
      "Stokes' series has no solution for so long a wave in such shallow water. Use the stream function.",
      'theory',
    )
  }
  const wavenumber = findRoot(speedError, longest, linear * (1 + 1e-9), 1e-14)
  const { kd, powers, ...c } = expansion(wavenumber)
  const [e1, e2, e3, e4, e5] = powers
  const surface = [
    e1 + e3 * c.B31 - e5 * (c.B53 + c.B55),
    e2 * c.B22 + e4 * c.B42,
    -e3 * c.B31 + e5 * c.B53,
    e4 * c.B44,
    e5 * c.B55,
  ]
  const potential = [
    e1 * c.A11 + e3 * c.A31 + e5 * c.A51,
    e2 * c.A22 + e4 * c.A42,
    e3 * c.A33 + e5 * c.A53,
    e4 * c.A44,
    e5 * c.A55,
  ]
  return {
    height,
    period,
    depth,
    wavenumber,
    surface: surface.slice(0, order).map((term) => term / wavenumber),
    velocity: potential
      .slice(0, order)
      .map((term, j) => c.C0 * Math.sqrt(GRAVITY / wavenumber) * (j + 1) * term * Math.cosh((j + 1) * kd)),
  }
}
