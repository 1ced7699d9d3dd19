import { gasLine } from '@main/models/flow/gasLine'
import { liquidLine } from '@main/models/flow/liquidLine'
import { pressureBefore, seabedOutletPressure } from '@main/models/flow/sizing/hydraulics'
import { lineSizing } from '@main/models/flow/sizing/model'
import { profileOf } from '@main/models/flow/sizing/profile'
import { capacityOf, sizeLine } from '@main/models/flow/sizing/sizeLine'
import { Stream } from '@main/models/flow/sizing/stream'
import { gasDensity, gasViscosity, zFactor } from '@main/models/fluids/gas'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { between, SEEDED } from '../../support/properties'

const INCH = 0.0254
const duty = (base, changes = {}) => lineSizing.schema.parse({ ...base, ...changes })
const sized = (base, changes) => sizeLine(duty(base, changes))

const OIL = {
  service: 'oilStream',
  length: 10_000,
  inletDepth: 300,
  outletDepth: 300,
  oilPerDay: 3000,
  gasPerDay: 300_000,
  waterPerDay: 1500,
  supplyPressure: 8e6,
  deliveryPressure: 2e6,
  shutInPressure: 15e6,
  inletTemperature: 65,
}
/** Like Snøhvit, whose 145 km of about 26 inches carry some 20 million m³ a day with glycol and no compressor. */
const GAS = {
  service: 'gasStream',
  length: 145_000,
  inletDepth: 320,
  outletDepth: 0,
  hasOutletRiser: false,
  gasPerDay: 20e6,
  oilPerDay: 2500,
  waterPerDay: 300,
  apiGravity: 55,
  gasGravity: 0.65,
  supplyPressure: 13e6,
  deliveryPressure: 7e6,
}
const LEVEL = { inletDepth: 100, outletDepth: 100, hasOutletRiser: false }

describe('a tie-back', () => {
  test('of oil works over 10 and 40 km, needs more as it grows, and fails over 600 km with the reason', () => {
    const [near, far, farther, tooFar] = [10, 40, 70, 600].map((km) => sized(OIL, { length: 1000 * km }))
    expect([near, far, farther].map(({ protection, carriedShare }) => [protection, carriedShare])).toEqual([
      ['insulated', 1],
      ['pipeInPipe', 1],
      ['heated', 1],
    ])
    expect(far.bore).toBeGreaterThan(near.bore)
    expect(tooFar).toMatchObject({ carriedShare: 0, reason: expect.stringMatching(/wax and hydrates.*80 km/) })
    expect(() => lineSizing.run({ ...OIL, length: 600_000 })).toThrow(/cannot work/)
  })

  test('of gas reaches the shore from 145 km, on glycol', () => {
    const size = sized(GAS)
    expect(size).toMatchObject({ protection: 'glycol', machine: 'none', count: 1, carriedShare: 1 })
    expectClose(size.bore / INCH, 26, 0.16)
    expect(sized(GAS, { length: 600_000 }).reason).toMatch(/glycol, power and control/)
  })

  test('gets a pump where the riser alone takes the pressure at hand', () => {
    const size = sized(OIL, { inletDepth: 1500, outletDepth: 1500, supplyPressure: 4e6 })
    expect(size).toMatchObject({ machine: 'multiphasePump', carriedShare: 1 })
    const leastWork = (4500 / 86_400) * (size.inletPressure - 4e6)
    expect(size.machinePower).toBeGreaterThan(leastWork)
    expectClose(size.fuelPerDay, (0.29 * 24 * size.machinePower) / 1000)
  })

  test('of too small a bore holds back just what it cannot carry', () => {
    const small = { length: 30_000, bore: 5 * INCH }
    const { carriedShare, inletPressure } = sized(OIL, small)
    expect(carriedShare).toBeLessThan(0.7)
    expectClose(inletPressure, 18e6, 1e-3)
    const less = Object.fromEntries(
      ['oilPerDay', 'gasPerDay', 'waterPerDay'].map((key) => [key, 0.999 * carriedShare * OIL[key]]),
    )
    expect(sized(OIL, { ...small, ...less }).carriedShare).toBe(1)
    expect(sized(OIL, { length: 70_000, bore: INCH }).reason).toMatch(/next to nothing/)
  })
})

test('a water line loses what the liquid line does', () => {
  const size = sized({
    ...LEVEL,
    service: 'waterInjection',
    length: 20_000,
    waterPerDay: 12_960,
    supplyPressure: 15e6,
    deliveryPressure: 15e6,
  })
  const line = { flowRate: 0.15, length: 20_000, bore: size.bore, density: 1025, viscosity: 0.0012 }
  expectClose(size.inletPressure - 15e6, liquidLine.run(line).outputs.pressureDrop, 1e-6)
  expectClose(size.machinePower, (0.15 * (size.inletPressure - 15e6)) / 0.75, 1e-6)
})

test('a dry gas line needs what the isothermal equation gives', () => {
  const line = { length: 145_000, gasGravity: 0.65, bore: 0.68 }
  const { inletPressure } = sized({
    ...LEVEL,
    ...line,
    service: 'gasExport',
    gasPerDay: 20e6,
    supplyPressure: 13e6,
    deliveryPressure: 7e6,
    inletTemperature: 4,
  })
  const mean = (inletPressure + 7e6) / 2
  const z = zFactor(mean, 4, 0.65)
  const viscosity = gasViscosity(gasDensity(mean, 4, 0.65, z), 4, 0.65)
  const isothermal = gasLine.run({
    ...line,
    standardRatePerDay: 20e6,
    outletPressure: 7e6,
    temperature: 4,
    z,
    viscosity,
  })
  expectClose(inletPressure - 7e6, isothermal.outputs.inletPressure - 7e6, 0.01)
})

test("the wall is Barlow's, with the code's factors, or what deep water needs", () => {
  const { wall, bore } = sized(OIL, { shutInPressure: 40e6 })
  const held = ((2 * (wall - 0.004)) / (bore + wall + 0.004)) * (2 / Math.sqrt(3)) * 0.96 * 450e6
  expectClose(held, 1.1 * 40e6 * 1.15 * 1.138, 1e-6)
  const oil = {
    service: 'oilExport',
    length: 50_000,
    oilPerDay: 30_000,
    supplyPressure: 5e5,
    deliveryPressure: 5e5,
    bore: 0.6,
    ...LEVEL,
  }
  expect(sized(oil, { inletDepth: 2500, outletDepth: 2500 }).wall).toBeGreaterThan(2 * sized(oil).wall)
})

test('a line is buried below the gouges, where keels reach the seabed and nowhere else', () => {
  const toShore = (keelDepth) => sized(GAS, { inletDepth: 40, length: 100_000, keelDepth, gougeDepth: 2 })
  expect([0, 10, 50].map((keel) => toShore(keel).buriedLength)).toEqual([0, 25_000, 100_000])
  expect(toShore(10).trenchDepth).toBeGreaterThan(2 + toShore(10).bore)
  expect(sized(OIL, { keelDepth: 20 }).trenchDepth).toBe(0)
})

test('a rate that the service does not carry is refused', () => {
  expect(() => lineSizing.run({ ...OIL, oilPerDay: 0 })).toThrow(/needs a rate of oil/)
  expect(() => lineSizing.run({ ...OIL, service: 'waterInjection' })).toThrow(/carries no oil/)
})

const streams = fc
  .record({
    isGas: fc.boolean(),
    rate: between(2.5, 4.5),
    ratio: between(0, 1),
    length: between(1000, 78_000),
    depth: between(20, 1000),
    supplyPressure: between(4e6, 16e6),
  })
  .map(({ isGas, rate, ratio, depth, ...rest }) =>
    duty(isGas ? GAS : OIL, {
      ...rest,
      inletDepth: depth,
      outletDepth: depth,
      hasOutletRiser: true,
      oilPerDay: 10 ** rate * (isGas ? 0.5 * ratio : 1),
      gasPerDay: 10 ** rate * (isGas ? 1000 : 600 * ratio),
      waterPerDay: 10 ** rate * (isGas ? 0.015 : 0.5),
    }),
  )
const holds = (check) => fc.assert(fc.property(streams, check), SEEDED)
const WARMTH = ['none', 'glycol', 'insulated', 'pipeInPipe', 'heated']

describe('for any well stream', () => {
  test('a longer line is no smaller and no lighter, and carries no more', () =>
    holds((line) => {
      const [near, far] = [line, { ...line, length: 1.02 * line.length }].map(sizeLine)
      expect(far.count * far.bore ** 2).toBeGreaterThanOrEqual(near.count * near.bore ** 2)
      expect(far.steelMass).toBeGreaterThanOrEqual(near.steelMass)
      expect(far.carriedShare).toBeLessThanOrEqual(near.carriedShare + 1e-4)
      if (far.bore === near.bore)
        expect(WARMTH.indexOf(far.protection)).toBeGreaterThanOrEqual(WARMTH.indexOf(near.protection))
    }))

  test('at a typed bore, nothing jumps with the length or the rate', () =>
    holds((line) => {
      const typed = { ...line, bore: 0.8 * sizeLine(line).bore }
      const before = sizeLine(typed)
      for (const key of ['length', 'oilPerDay', 'gasPerDay']) {
        const moved = { ...typed, [key]: 1.001 * typed[key] }
        const after = sizeLine(moved)
        expectClose(after.inletPressure, before.inletPressure, 0.005)
        expectClose(capacityOf(moved, after), capacityOf(typed, before), 0.01)
      }
    }))

  test('a larger bore carries more', () =>
    holds((line) => {
      const most = (bore) => capacityOf({ ...line, bore }, sizeLine({ ...line, bore }))
      const { bore } = sizeLine(line)
      expect(most(bore)).toBeGreaterThanOrEqual(most(0.9 * bore))
    }))

  test('a few steps along the seabed are within 3% of four hundred', () =>
    holds((line) => {
      const { bore, count, inletPressure, carriedShare } = sizeLine(line)
      fc.pre(carriedShare > 0)
      const [stream, share] = [new Stream(line), carriedShare / count]
      expectClose(
        inletPressure,
        pressureBefore(stream, bore, share, seabedOutletPressure(stream, bore, share), line.length, 0, 400),
        0.03,
      )
    }))

  test('the profile falls from the inlet to the delivery, clear of hydrates', () =>
    holds((line) => {
      const size = sizeLine(line)
      fc.pre(size.reason === null)
      const profile = profileOf(line, size)
      expectClose([profile[0].pressure, profile.at(-1).pressure], [size.inletPressure, line.deliveryPressure])
      expectClose(profile.at(-1).temperature, size.arrivalTemperature, 1e-6, 1e-6)
      for (const [i, point] of profile.entries()) {
        if (i > 0) expect(point.pressure).toBeLessThan(profile[i - 1].pressure)
        expect(point.temperature).toBeGreaterThan(point.inhibitedTemperature ?? point.hydrateTemperature ?? -Infinity)
      }
    }))
})

test('any duty within the bounds has finite sizes and a finite profile', () => {
  const power = (low, high) => between(low, high).map((exponent) => 10 ** exponent)
  const duties = fc.record({
    service: fc.constantFrom('oilStream', 'gasStream', 'oilExport', 'gasExport', 'waterInjection', 'gasInjection'),
    length: power(0, 6.6),
    inletDepth: fc.oneof(fc.constant(0), between(0, 4000)),
    outletDepth: fc.oneof(fc.constant(0), between(0, 4000)),
    hasInletRiser: fc.boolean(),
    hasOutletRiser: fc.boolean(),
    oilPerDay: power(-2, 6),
    gasPerDay: power(-2, 9),
    waterPerDay: power(-2, 6),
    apiGravity: between(5, 80),
    gasGravity: between(0.55, 1.3),
    supplyPressure: power(5, 8),
    deliveryPressure: power(5, 8),
    inletTemperature: between(-2, 200),
    waxTemperature: between(-2, 70),
    keelDepth: between(0, 60),
    bore: fc.option(between(0.02, 1.5)),
  })
  const absent = {
    oilExport: ['gas', 'water'],
    gasExport: ['water'],
    waterInjection: ['oil', 'gas'],
    gasInjection: ['oil', 'water'],
  }
  fc.assert(
    fc.property(duties, (drawn) => {
      const line = duty(drawn, Object.fromEntries((absent[drawn.service] ?? []).map((phase) => [`${phase}PerDay`, 0])))
      const size = sizeLine(line)
      const numbers = [size, { capacity: capacityOf(line, size) }, ...profileOf(line, size)]
        .flatMap(Object.entries)
        .filter(([, value]) => typeof value === 'number')
      expect(numbers.filter(([, value]) => !Number.isFinite(value))).toEqual([])
      if (size.reason === null)
        expect(numbers.filter(([key, value]) => (key.endsWith('emperature') ? value < -273 : value < 0))).toEqual([])
    }),
    { ...SEEDED, numRuns: 2000 },
  )
})
