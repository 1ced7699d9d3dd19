import { beggsBrill, twoPhaseFlow } from '@main/models/flow/beggsBrill'
import { frictionFactor } from '@main/models/flow/friction'
import { gasLine } from '@main/models/flow/gasLine'
import { hydrateInhibitor } from '@main/models/flow/hydrates'
import { liquidLine } from '@main/models/flow/liquidLine'
import { arrivalTemperature } from '@main/models/flow/temperature'
import { subseaThickness } from '@main/models/pipe/wall'
import { compressor } from '@main/models/power/compressor'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { between, SEEDED } from '../../support/properties'

test("the friction factor solves Colebrook's equation", () => {
  fc.assert(
    fc.property(between(3.61, 8.5), between(0, 0.05), (power, roughness) => {
      const root = Math.sqrt(frictionFactor(10 ** power, roughness))
      expectClose(1 / root, -2 * Math.log10(roughness / 3.7 + 2.51 / (10 ** power * root)), 1e-8)
    }),
    SEEDED,
  )
})

test('friction has no jump between laminar and turbulent flow', () => {
  for (const reynolds of [2040, 4000])
    expectClose(frictionFactor(reynolds + 0.01, 1e-4), frictionFactor(reynolds - 0.01, 1e-4), 1e-4)
})

test('laminar flow is that of Hagen and Poiseuille', () => {
  const line = { flowRate: 0.01, length: 1000, bore: 0.2, density: 900, viscosity: 1 }
  expectClose(liquidLine.run(line).outputs.pressureDrop, (128 * 1000 * 0.01) / (Math.PI * 0.2 ** 4))
})

const PHASES = {
  pressure: 5e6,
  liquidDensity: 820,
  gasDensity: 45,
  liquidViscosity: 0.003,
  gasViscosity: 1.3e-5,
  surfaceTension: 0.02,
}

test('without gas, the two-phase gradient is that of a liquid line', () => {
  const { gradient } = beggsBrill.run({ ...PHASES, liquidRate: 0.06, gasRate: 0, bore: 0.2, angleDeg: 30 }).outputs
  const liquid = { flowRate: 0.06, length: 1, rise: 0.5, bore: 0.2, density: 820, viscosity: 0.003 }
  expectClose(gradient, liquidLine.run(liquid).outputs.pressureDrop)
})

test('a holdup above 1 is cut, and a flowline is called an extrapolation', () => {
  const { outputs, warnings } = beggsBrill.run({
    ...PHASES,
    liquidRate: 0.002,
    gasRate: 0.01,
    bore: 0.3048,
    angleDeg: 20,
  })
  expectClose([outputs.holdup, outputs.fittedHoldup], [1, 1.82], 0.005)
  expect(warnings.map(({ message }) => message).join()).toMatch(/1\.5 inches.*holdup above 1/)
})

test('the smoothed gradient does not jump where the flow becomes distributed', () => {
  const largestStep = (isSmoothed) => {
    const at = (rate) =>
      twoPhaseFlow({ ...PHASES, liquidRate: 0.05 * rate, gasRate: 0.95 * rate }, 0.2, 4.5e-5, 0.1, isSmoothed).gradient
    return Math.max(
      ...Array.from({ length: 20_000 }, (_, i) =>
        Math.abs(Math.log(at(0.1 * 1.0001 ** (i + 1)) / at(0.1 * 1.0001 ** i))),
      ),
    )
  }
  expect(largestStep(false)).toBeGreaterThan(0.015)
  expect(largestStep(true)).toBeLessThan(0.002)
})

test('the collapse wall solves its equation at any depth', () => {
  fc.assert(
    fc.property(between(1, 4000), between(0, 0.03), (waterDepth, ovality) => {
      const pipe = {
        outerDiameter: 1,
        designPressure: 0,
        contentDensity: 0,
        corrosionAllowance: 0,
        thicknessTolerance: 0,
      }
      const t = subseaThickness.run({ ...pipe, waterDepth, ovality }).outputs.collapseThickness
      const [load, elastic, plastic] = [
        1025 * 9.81 * waterDepth * 1.15 * 1.14,
        (2 * 207e9 * t ** 3) / 0.91,
        2 * 432e6 * t,
      ]
      expectClose(
        (load - elastic) * (load ** 2 - plastic ** 2),
        (load * elastic * plastic * ovality) / t,
        1e-5,
        1e-6 * load * plastic ** 2,
      )
      expect(Math.min(elastic, plastic)).toBeGreaterThan(0.99999 * load)
    }),
    SEEDED,
  )
})

const MACHINE = {
  massRate: 50,
  suctionPressure: 3e6,
  dischargePressure: 27e6,
  suctionTemperature: 30,
  gasGravity: 0.65,
  z: 0.93,
  heatCapacityRatio: 1.28,
  polytropicEfficiency: 0.78,
}

test("two cooled stages take twice the power of one of eCalc's, and one stage for both warns", () => {
  expectClose(compressor.run({ ...MACHINE, stages: 2 }).outputs.power, 2 * 10_269_117, 5e-4)
  expect(compressor.run(MACHINE).warnings).toHaveLength(1)
})

const COOLING = {
  bore: 0.2,
  layers: [],
  innerFilm: 800,
  massRate: 50,
  heatCapacity: 2000,
  inletTemperature: 60,
  ambientTemperature: 0,
  length: 1000,
}

test.each([
  [
    gasLine,
    { standardRatePerDay: 5e7, outletPressure: 2e5, length: 1e4, bore: 0.2, gasGravity: 0.6, temperature: 4, z: 1 },
    /chokes/,
  ],
  [beggsBrill, { ...PHASES, liquidRate: 0, gasRate: 0, bore: 0.2 }, /Nothing flows/],
  [beggsBrill, { ...PHASES, liquidRate: 1, gasRate: 50, bore: 0.1 }, /chokes/],
  [arrivalTemperature, COOLING, /outer film coefficient or a burial depth/],
  [arrivalTemperature, { ...COOLING, burialDepth: 0.05, soilConductivity: 1 }, /deeper than its outer radius/],
  [hydrateInhibitor, { inhibitor: 'meg', depression: 30, leanFraction: 0.5 }, /must be stronger/],
  [compressor, { ...MACHINE, dischargePressure: 1e6 }, /below the suction/],
])('what has no answer is refused with its cause (%#)', (model, inputs, message) => {
  expect(() => model.run(inputs)).toThrow(message)
})
