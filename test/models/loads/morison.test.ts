import { coefficientsFor } from '@main/models/loads/coefficients'
import { morisonLoad } from '@main/models/loads/morison'
import { windLoad } from '@main/models/loads/wind'
import { linearWavenumber } from '@main/models/waves/kinematics'
import { breakingHeight, theoryFor } from '@main/models/waves/regular'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const segment = (bottom, top, bottomDiameter, topDiameter, dragCoefficient, inertiaCoefficient) => ({
  bottom,
  top,
  bottomDiameter,
  topDiameter,
  dragCoefficient,
  inertiaCoefficient,
})
const onPile = (wave, diameter = 1, drag = 1, inertia = 2) =>
  morisonLoad.run({ ...wave, segments: [segment(-wave.depth, 99, diameter, diameter, drag, inertia)] }).outputs
const totals = ({ baseShear, overturningMoment }) => [baseShear, overturningMoment]
const unbroken = fc
  .tuple(fc.integer({ min: 5, max: 16 }), fc.integer({ min: 10, max: 150 }), fc.integer({ min: 1, max: 80 }))
  .map(([period, depth, percent]) => ({ period, depth, height: (percent / 100) * breakingHeight(period, depth) }))

test("Urycheva's collared leg has the load that raschii 2.0's kinematics give", () => {
  const segments = [
    segment(-51.25, -3.25, 4, 4, 1.89, 2),
    segment(-3.25, 0.75, 8.72, 4.1, 1.2, 1.86),
    segment(0.75, 20, 4, 4, 1.89, 2),
  ]
  const wave = { theory: 'stokes3', height: 14.25, period: 11.5, depth: 51.25, waterDensity: 1030 }
  expectClose(totals(morisonLoad.run({ ...wave, segments }).outputs), [2_596_746, 102_729_173], 2e-3)
})

test("a small wave has Airy's closed forms for drag and inertia", () => {
  const [height, period, depth] = [0.01, 9, 30]
  const kd = linearWavenumber(period, depth) * depth
  const { largestDrag, largestInertia } = onPile({ height, period, depth })
  expectClose(largestInertia, ((2 * 1025 * 9.81 * Math.PI * height) / 8) * Math.tanh(kd), 1e-3)
  expectClose(largestDrag, ((1025 * 9.81 * height ** 2) / 16) * (1 + (2 * kd) / Math.sinh(2 * kd)), 1e-3)
})

test('a current alone gives 7/9 of the uniform drag, at 9/16 of the depth', () => {
  const force = (7 / 9) * 0.5 * 1025 * 2 ** 2 * 40
  expectClose(totals(onPile({ height: 1e-6, period: 10, depth: 40, surfaceCurrent: 2 })), [force, force * 22.5], 1e-3)
})

test("Wheeler's stretching scales the drag under the crest by the wetted length", () => {
  const [height, period, depth] = [8, 10, 30]
  const kd = linearWavenumber(period, depth) * depth
  const toStillWater = ((1025 * 9.81 * height ** 2) / 16) * (1 + (2 * kd) / Math.sinh(2 * kd))
  expectClose(onPile({ theory: 'airyWheeler', height, period, depth }).largestDrag, (toStillWater * 34) / 30, 1e-6)
})

test("whichever theory is chosen, its loads are within 2% of the stream function's", async () => {
  const simpler = unbroken.filter((wave) => theoryFor(wave) !== 'streamFunction')
  await fc.assert(
    fc.property(simpler, (wave) =>
      expectClose(totals(onPile(wave)), totals(onPile({ ...wave, theory: 'streamFunction' })), 0.02),
    ),
    { numRuns: 40 },
  )
})

test("loads follow Froude's scaling, and grow with height and current", async () => {
  await fc.assert(
    fc.property(unbroken, (wave) => {
      const [shear, moment] = totals(onPile(wave))
      const model = { height: wave.height / 4, period: wave.period / 2, depth: wave.depth / 4 }
      expectClose(totals(onPile(model, 0.25)), [shear / 64, moment / 256], 1e-5)
      expect(onPile({ ...wave, height: 1.1 * wave.height }).baseShear).toBeGreaterThan(shear)
      expect(onPile({ ...wave, surfaceCurrent: 1 }).baseShear).toBeGreaterThan(shear)
    }),
    { numRuns: 15 },
  )
})

test('a wide body warns of diffraction, and overlapping segments are refused', () => {
  const wave = { height: 4.7, period: 10.2, depth: 50 }
  expect(codes(morisonLoad.run({ ...wave, segments: [segment(-50, 9, 35, 35, 1, 2)] }))).toContain('diffraction')
  const segments = [segment(-50, 0, 4, 4, 1, 2), segment(-1, 9, 4, 4, 1, 2)]
  expect(() => morisonLoad.run({ ...wave, segments })).toThrow(expect.objectContaining({ field: 'segments.1.bottom' }))
})

test("rack teeth give Urycheva's 1.89, and long strokes the steady coefficients of smooth and rough tubes", () => {
  expectClose(coefficientsFor(15, 0, 1.05).dragCoefficient, 1.89)
  expectClose(Object.values(coefficientsFor(200, 0, 1)), [0.65, 1.6])
  expectClose(Object.values(coefficientsFor(200, 0.02, 1)), [1.05, 1.2])
})

test('wind is the dynamic pressure at 10 m, and grows with height', () => {
  const force = (height) => windLoad.run({ windSpeed: 30, area: 100, height }).outputs.force
  expectClose([force(10), force(40)], [58_500, 58_500 * 4 ** 0.24])
})
