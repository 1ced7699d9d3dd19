import { diffractionLoad } from '@main/models/loads/diffraction'
import { morisonLoad } from '@main/models/loads/morison'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const EGOROV = { height: 4.7, period: 10.2, depth: 50 }

/** The profile is given as elevation, diameter, elevation, diameter… */
function run(wave, ...numbers) {
  const profile = numbers.flatMap((elevation, i) => (i % 2 ? [] : [{ elevation, diameter: numbers[i + 1] }]))
  const result = diffractionLoad.run({ ...wave, profile })
  return { ...result, loads: [result.outputs.baseShear, result.outputs.overturningMoment] }
}

test("a cylinder has MacCamy and Fuchs's load, as evaluated with SciPy", () => {
  expectClose(run({ height: 13, period: 14.05, depth: 70 }, -70, 100, 0, 100).loads, [574.7029e6, 23_394.29e6], 1e-5)
})

test('a thin cylinder has the inertia load of Morison with a coefficient of 2', () => {
  const wave = { ...EGOROV, height: 0.01 }
  const segments = [
    { bottom: -50, top: 1, bottomDiameter: 1, topDiameter: 1, dragCoefficient: 0, inertiaCoefficient: 2 },
  ]
  const { baseShear, overturningMoment } = morisonLoad.run({ ...wave, segments }).outputs
  expectClose(run(wave, -50, 1, 0, 1).loads, [baseShear, overturningMoment], 2e-3)
})

test('the mesh meets the closed form on a body that is all but a cylinder', async () => {
  const whole = (min, max) => fc.integer({ min, max })
  await fc.assert(
    fc.property(whole(5, 200), whole(5, 16), whole(10, 150), (diameter, period, depth) => {
      const wave = { height: 0.5, period, depth }
      expectClose(
        run(wave, -depth, diameter + 1e-3, 0, diameter).loads,
        run(wave, -depth, diameter, 0, diameter).loads,
        0.006,
      )
    }),
    { numRuns: 20 },
  )
})

test("Egorov's monocone has the load that Capytaine 3.0 gives", () => {
  const { loads, warnings } = run(EGOROV, -50, 105, -45, 105, -45, 90, -15, 90, 0, 66.562)
  expectClose(loads, [83.408e6, 1233.69e6], 0.01)
  expect(warnings).toEqual([])
})

// From a separate solution by matched eigenfunctions, with 150 modes, in SciPy.
test('stepped bases have the loads of matched eigenfunctions, also under a shallow ledge', () => {
  expectClose(run(EGOROV, -50, 110, -45, 110, -45, 90, -15, 90, -15, 35, 0, 35).loads, [49.5e6, 596e6], 0.007)
  const shelf = run({ height: 4.7, period: 10, depth: 30 }, -30, 100, -1, 100, -1, 20, 0, 20)
  expectClose(shelf.loads, [34.12e6, 2585e6], 0.035)
  expect(codes(shelf)).toContain('shoal')
})

test('a wide head on a thin stem, in a wave too short to pass under it, is loaded as a full cylinder', () => {
  const wave = { height: 1, period: 5, depth: 60 }
  expectClose(run(wave, -60, 5, -40, 5, -40, 50, 0, 50).loads, run(wave, -60, 50, 0, 50).loads, 0.01)
})

test('repeated points and the part above water change nothing', () => {
  const plain = run(EGOROV, -50, 90, 0, 40).loads
  expectClose(run(EGOROV, -50, 200, -50, 90, -25, 65, -25, 65, 0, 40, 0, 150, 9, 150).loads, plain, 2e-3)
})

test("loads follow Froude's scaling", () => {
  const [force, moment] = run(EGOROV, -50, 40, -20, 40, 0, 80).loads
  expectClose(
    run({ height: 18.8, period: 20.4, depth: 200 }, -200, 160, -80, 160, 0, 320).loads,
    [64 * force, 256 * moment],
    1e-4,
  )
})

test.each([
  ['profile.0.elevation', [-40, 90, 0, 90]],
  ['profile.2.elevation', [-50, 90, -10, 90, -20, 50, 0, 50]],
  ['profile', [-50, 90, -1, 90]],
])('an impossible profile is refused at %s', (field, points) => {
  expect(() => run(EGOROV, ...points)).toThrow(expect.objectContaining({ field }))
})
