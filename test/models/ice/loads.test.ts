import { iceCrushing } from '@main/models/ice/crushing'
import { multiLegIce } from '@main/models/ice/legs'
import { iceRidge } from '@main/models/ice/ridge'
import { elasticBeam, plasticCone } from '@main/models/ice/sloping'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const SHEET = {
  thickness: 0.6,
  width: 12,
  slopeDeg: 52,
  flexuralStrength: 450e3,
  iceDensity: 900,
  waterDensity: 1010,
  structureFriction: 0.2,
}
const RUBBLE = {
  elasticModulus: 3e9,
  poissonRatio: 0.3,
  iceFriction: 0.1,
  rubbleHeight: 3,
  rubbleAngleDeg: 35,
  rubbleFrictionAngleDeg: 40,
  rubbleCohesion: 1500,
  rubblePorosity: 0.35,
}
const beam = (changes) => elasticBeam.run({ ...SHEET, ...RUBBLE, ...changes }).outputs
const cone = (changes) => plasticCone.run({ ...SHEET, topDiameter: 6, rideUpThickness: 0.6, ...changes }).outputs
const pick = (outputs, ...keys) => keys.map((key) => outputs[key])

function answerOf(work) {
  try {
    return { outputs: work() }
  } catch (error) {
    return { error }
  }
}

test('crushing gives the three loads of Egorov (2018) on the monopod, and that of IceFloe', () => {
  const load = (inputs) => iceCrushing.run({ thickness: 1.2, width: 35, strength: 1.41541e6, ...inputs })
  const all = [{ method: 'uniform' }, { method: 'korzhavin', indentationFactor: 1.1 }, { method: 'iso19906-2010' }].map(
    load,
  )
  expectClose(
    all.map(({ outputs }) => outputs.horizontal),
    [59.45e6, 58.84e6, 32.8e6],
    1e-3,
  )
  expect(codes(all[2])).toEqual(['low-coefficient'])
  expectClose(
    load({ method: 'iso19906-2010', thickness: 2, width: 60, strength: 2.8e6 }).outputs.horizontal,
    158.3765e6,
    1e-6,
  )
})

describe('sloping faces', () => {
  test("the components are those of OpenFAST's IceFloe", () => {
    expectClose(
      pick(beam(), 'breaking', 'pushThrough', 'rideUp', 'lift', 'turn', 'horizontal'),
      [461_835, 9076.55, 530_115, 335_275, 52_958.8, 1_463_527],
      1e-3,
    )
    expectClose(pick(cone(), 'breaking', 'rideUp', 'horizontal'), [809_994, 484_079, 1_294_072], 1e-3)
  })

  test('without friction the load is normal to a plane, and 4/π times as steep on a cone', () => {
    const cot = 1 / Math.tan((52 * Math.PI) / 180)
    const [plane, round] = [beam({ structureFriction: 0 }), cone({ structureFriction: 0, rideUpThickness: 0 })]
    expectClose([plane.vertical / plane.horizontal, round.vertical / round.horizontal], [cot, (4 / Math.PI) * cot])
  })

  test('ice pushed down weighs only its buoyancy', () => {
    const share = 110 / 900
    const [up, down] = [beam(), beam({ direction: 'down' })]
    expectClose(pick(down, 'breaking', 'rideUp', 'turn'), [up.breaking, share * up.rideUp, share * up.turn])
    expectClose(cone({ direction: 'down' }).rideUp, share * cone().rideUp)
    expect(cone({ direction: 'down' }).breaking).toBeLessThan(cone().breaking)
  })

  test('the load grows with thickness, width and strength', async () => {
    const sheets = fc.record({
      thickness: fc.double({ min: 0.1, max: 3, noNaN: true }),
      width: fc.integer({ min: 7, max: 100 }),
      flexuralStrength: fc.integer({ min: 1e5, max: 1e6 }),
      slopeDeg: fc.integer({ min: 35, max: 70 }),
      direction: fc.constantFrom('up', 'down'),
    })
    await fc.assert(
      fc.property(sheets, fc.constantFrom('thickness', 'width', 'flexuralStrength'), (sheet, key) => {
        for (const method of [beam, cone])
          expect(method({ ...sheet, [key]: 1.1 * sheet[key] }).horizontal).toBeGreaterThan(method(sheet).horizontal)
      }),
    )
  })

  test('any friction gives a positive load or is refused at its field', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 35, max: 75 }), fc.integer({ min: 0, max: 200 }), (slopeDeg, percent) => {
        for (const method of [beam, cone]) {
          const { outputs, error } = answerOf(() => method({ slopeDeg, structureFriction: percent / 100 }))
          if (error) expect(['structureFriction', 'slopeDeg']).toContain(error.field)
          else expect(Math.min(outputs.horizontal, outputs.vertical)).toBeGreaterThan(0)
        }
      }),
      { numRuns: 300 },
    )
    expect(() => beam({ slopeDeg: 70, structureFriction: 0.4 })).toThrow(/cotangent/)
  })
})

test("a wide keel has Rankine's passive thrust, and is marked as unchecked", () => {
  const keel = {
    keelThickness: 10,
    width: 2000,
    keelFrictionAngleDeg: 30,
    keelCohesion: 5000,
    keelPorosity: 0.3,
    iceDensity: 925,
  }
  const ridge = iceRidge.run({ ...keel, consolidatedLoad: 1e6 })
  const perMetre = 0.5 * 3 * (0.7 * 100 * 9.81) * 10 ** 2 + 2 * 5000 * Math.sqrt(3) * 10
  expectClose(ridge.outputs.horizontal - 1e6, 2000 * perMetre, 1e-3)
  expect(codes(ridge)).toEqual(['unchecked'])
})

test('legs shelter one another by the overlap of their channels, and close ones may jam', () => {
  const rig = { legLoad: 1e6, width: 6, legs: 4, lengthSpacing: 50, widthSpacing: 50 }
  const legs = (driftDeg) => multiLegIce.run({ ...rig, driftDeg }).outputs.effectiveLegs
  const halfHidden = (Math.asin(3 / 50) * 180) / Math.PI
  expectClose([legs(0), legs(45), legs(halfHidden), legs(undefined)], [2, 3, 3, 4])
  expect([12, 13].map((width) => codes(multiLegIce.run({ ...rig, width })))).toEqual([[], ['jamming']])
})
