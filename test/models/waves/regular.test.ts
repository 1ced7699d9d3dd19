import { elevationAt, flowField, linearWavelength, stillFlow } from '@main/models/waves/kinematics'
import { breakingHeight, regularWave, regularWaveModel } from '@main/models/waves/regular'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const run = (theory, height, period, depth) => regularWaveModel.run({ theory, height, period, depth })
const shapeOf = ({ outputs }) => [outputs.wavelength, outputs.crest, outputs.crestVelocity]

test.each([
  ['airy', [14.25, 11.5, 51.25], [192.4401, 7.125, 5.204243]],
  ['stokes3', [14.25, 11.5, 51.25], [201.7365, 8.213301, 5.356044]],
  ['stokes5', [14.25, 11.5, 51.25], [201.9275, 8.279797, 5.442927]],
  ['stokes5', [10, 10, 20], [132.1667, 6.688281, 6.298906]],
  ['streamFunction', [14.25, 11.5, 51.25], [201.9257, 8.288764, 5.441089]],
  ['streamFunction', [8, 7, 100], [83.71745, 4.689579, 4.816573]],
  ['auto', [13.5, 13, 22], [196.031, 10.16574, 9.45382]],
])('%s at %j has the length, crest and crest velocity of raschii 2.0', (theory, size, expected) => {
  expectClose(shapeOf(run(theory, ...size)), expected, 1e-3)
})

test("Jusoh's wave is 282.1 m long, not the 229.04 m that he gives", () => {
  expectClose(linearWavelength(14.05, 70), 282.1, 2e-4)
})

test('the stream function keeps the pressure constant along its surface, from the shallows to deep water', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(1, 3, 8, 20, 60, 3000), fc.integer({ min: 1, max: 90 }), (depth, percent) => {
      const height = (percent / 100) * breakingHeight(10, depth)
      const wave = regularWave({ theory: 'streamFunction', height, period: 10, depth })
      const speed = (2 * Math.PI) / 10 / wave.wavenumber
      const heads = Array.from({ length: 102 }, (_, i) => (Math.PI * i) / 101).map((phase) => {
        const surface = elevationAt(wave, phase)
        const { u, w } = flowField(wave)(phase, surface, stillFlow())
        return ((u - speed) ** 2 + w ** 2) / (2 * 9.81) + surface
      })
      expect((Math.max(...heads) - Math.min(...heads)) / height).toBeLessThan(5e-3)
      expectClose(elevationAt(wave, 0) - elevationAt(wave, Math.PI), height, 1e-6)
    }),
    { numRuns: 30 },
  )
})

test('all theories meet at small height', async () => {
  const theories = fc.constantFrom('airyWheeler', 'stokes3', 'stokes5', 'streamFunction')
  await fc.assert(
    fc.property(
      theories,
      fc.integer({ min: 3, max: 16 }),
      fc.integer({ min: 10, max: 2000 }),
      (theory, period, depth) =>
        expectClose(shapeOf(run(theory, 1e-3, period, depth)), shapeOf(run('airy', 1e-3, period, depth)), 1e-3),
    ),
  )
})

test('the accelerations are the rates of the velocities, and no water passes the seabed', () => {
  const field = flowField(regularWave({ theory: 'auto', height: 12, period: 12, depth: 25 }))
  const [before, now, after] = [0.6001, 0.6, 0.5999].map((phase) => field(phase, -4, stillFlow()))
  const seconds = (0.0002 * 12) / (2 * Math.PI)
  expectClose([now.du, now.dw], [(after.u - before.u) / seconds, (after.w - before.w) / seconds], 1e-6)
  expectClose(field(0.6, -25, stillFlow()).w, 0, 0, 1e-9)
})

test("the highest wave is Williams' 0.141 of its length in deep water, and 0.83 of the depth in the shallows", () => {
  expectClose(breakingHeight(10, 5000) / (1.193 * linearWavelength(10, 5000)), 0.141, 0.01)
  expectClose(breakingHeight(60, 0.5) / 0.5, 0.833, 0.01)
})

test('a breaking wave is refused, and Stokes outside its range warns', () => {
  expect(() => run('stokes5', 18, 12, 20)).toThrow(expect.objectContaining({ field: 'height' }))
  expect(['stokes5', 'auto'].map((theory) => codes(run(theory, 12.5, 12, 25)))).toEqual([['outside-range'], []])
})
