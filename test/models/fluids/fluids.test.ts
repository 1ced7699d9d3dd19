import { blackOil } from '@main/models/fluids/blackOil'
import { gasProperties, zFactor } from '@main/models/fluids/gas'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { between } from '../../support/properties'

test.each([
  [27.6e6, 92, 0.6, 0.956977364],
  [10e6, 4, 0.65, 0.725787736],
  [45e6, 130, 0.8, 1.13644127],
  [14e6, 45, 0.9, 0.669020534],
])('z at %s Pa, %s °C and a gravity of %s is that of pyResToolbox', (pressure, temperature, gravity, z) => {
  expectClose(zFactor(pressure, temperature, gravity), z, 1e-5)
})

test('a thin gas is ideal', () => {
  expect(zFactor(0, 50, 0.7)).toBe(1)
  for (const method of ['dak', 'hallYarborough']) expectClose(zFactor(100, 50, 0.7, method), 1, 1e-4)
})

test('the two correlations agree, and p/z rises with pressure', () => {
  fc.assert(
    fc.property(between(1e5, 9e7), between(30, 200), between(0.56, 0.9), (pressure, temperature, gravity) => {
      const z = zFactor(pressure, temperature, gravity)
      expectClose(zFactor(pressure, temperature, gravity, 'hallYarborough'), z, 0.02)
      expect(1.01 / zFactor(1.01 * pressure, temperature, gravity)).toBeGreaterThan(1 / z)
    }),
    { seed: 1 },
  )
})

test('a cold gas warns of its viscosity, and one that would condense is refused', () => {
  const cold = { pressure: 1e7, temperature: 4, gasGravity: 0.65 }
  expect(gasProperties.run(cold).warnings).toMatchObject([{ message: expect.stringMatching(/viscosity/) }])
  expect(() => gasProperties.run({ ...cold, gasGravity: 1.7 })).toThrow(/condense/)
})

const OIL = { apiGravity: 35, gasGravity: 0.75, temperature: 90, gasOilRatio: 100 }

test('an oil holds all its gas from the bubble point up', () => {
  const { bubblePoint, solutionGasOilRatio } = blackOil.run({ ...OIL, pressure: 1e7 }).outputs
  // NeqSim's values. It rounds the exponent 1/0.83 to 1.2048.
  expectClose([bubblePoint, solutionGasOilRatio], [16545353.4, 54.9640863], 2e-4)
  for (const pressure of [bubblePoint, 2 * bubblePoint])
    expectClose(blackOil.run({ ...OIL, pressure }).outputs.solutionGasOilRatio, 100)
})

test('a dead oil boils at one atmosphere', () => {
  expect(blackOil.run({ ...OIL, gasOilRatio: 0, pressure: 1e7 }).outputs.bubblePoint).toBe(101_325)
})
