import { structureInDepth } from '@shared/study/structurePresets'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { analyse, inputOf, profileOf } from '../../support/structures'
import { codes } from '../../support/study'

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000)
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns, seed: 13, endOnFailure: true })
const steps = (from, to, count) => Array.from({ length: count + 1 }, (_, i) => from * (to / from) ** (i / count))
const base = (profile, basis, more) => analyse('monocone', { profile: profileOf(...profile), basis, ...more })

/** No step falls by more than `slack`, or rises by more than `steepest`, as shares of the value before it. */
function expectRising(values, steepest, slack = 1e-9) {
  const ratios = values.slice(1).map((value, i) => value / values[i])
  expect(
    ratios.filter((ratio) => !(ratio >= 1 - slack && ratio <= 1 + steepest)),
    values.join(' '),
  ).toEqual([])
}

function expectSmooth(values, largestStepAt) {
  expect(
    values.filter((value, i) => i > 0 && !(Math.abs(value - values[i - 1]) <= largestStepAt(i))),
    values.join(' '),
  ).toEqual([])
}

describe('waves', () => {
  const sea = (waterDepth, designWaveHeight, designWavePeriod) => ({
    waterDepth,
    designWaveHeight,
    designWavePeriod,
    iceThickness: 0,
  })
  const footed = (footing, shaft, basis) =>
    base([0, footing, 8, footing, 8, shaft, 90, shaft], basis, { limitsWaveHeight: true })

  test('a slender shaft keeps its drag when its footing passes to diffraction', () => {
    // The wavelength is 177 m, so 0.2 of it lies between these.
    const [narrow, wide] = [35, 36].map((footing) => footed(footing, 8, sea(30, 16, 12)))
    const shaft = base([0, 8, 90, 8], sea(30, 16, 12))
    const [shears, moments] = ['shear', 'moment'].map((key) =>
      [narrow, wide, shaft].map(({ load }) => load('Wave and current', key)),
    )
    expectRising(shears.slice(0, 2), 0.06)
    expectClose(moments[1], moments[0], 0.03)
    // The pressure on the footing's roof relieves the moment a little, and no more.
    expectClose(moments[1], moments[2], 0.2)
  })

  test('a wider footing takes more shear, and the moment does not jump', async () => {
    await holds(3, between(25, 60), between(4, 16), between(9, 14), between(5, 12), (depth, height, period, shaft) => {
      const results = steps(13, 60, 16).map((footing) => footed(footing, shaft, sea(depth, height, period)))
      expectRising(
        results.map(({ load }) => load('Wave and current')),
        0.23,
        0.02,
      )
      // Pressure on the footing's roof first relieves the moment and then outgrows it, so it is judged by the shear's reach.
      const moments = results.map(({ load }) => load('Wave and current', 'moment'))
      expectSmooth(moments, (i) => 0.35 * Math.max(moments[i], depth * results[i].load('Wave and current')))
    })
  })

  test('a wider column takes more load, from Morison to diffraction', async () => {
    await holds(5, between(20, 80), between(2, 12), between(8, 14), (depth, height, period) => {
      const loads = steps(8, 70, 22).map((width) =>
        base([0, width, 120, width], sea(depth, height, period), { limitsWaveHeight: true }).load('Wave and current'),
      )
      expectRising(loads, 0.25, 0.01)
    })
  })

  test('a higher wave gives more load, up to what the depth can carry', async () => {
    await holds(3, between(12, 40), between(9, 14), between(20, 70), (depth, period, footing) => {
      const results = steps(4, 30, 14).map((height) => footed(footing, 9, sea(depth, height, period)))
      expectRising(
        results.map(({ load }) => load('Wave and current')),
        0.6,
      )
      expect(codes(results.at(-1))).toContain('depth-limited')
    })
  })

  test('deeper water moves the load without a jump', async () => {
    await holds(2, between(5, 12), between(9, 14), between(20, 70), (height, period, footing) => {
      const loads = steps(22, 70, 15).map((depth) =>
        footed(footing, 10, sea(depth, height, period)).load('Wave and current'),
      )
      expectRising(loads, 0.15, 0.15)
    })
  })
})

describe('ice', () => {
  const calm = { designWaveHeight: 1, designWavePeriod: 6, waterDepth: 30 }
  const cone = (slopeDeg, width) => {
    const flare = 10 / Math.tan((slopeDeg * Math.PI) / 180)
    return [0, width + flare, 25, width + flare, 35, width - flare, 50, width - flare]
  }
  const onCone = (slopeDeg, width, ice) =>
    base(cone(slopeDeg, width), { ...calm, ...ice }, { ice: { structureFriction: 0.15 } })

  test('a ridge counts without level ice', () => {
    const ridge = { ...calm, consolidatedLayer: 2.8, keelDepth: 18 }
    const [none, thin] = [0, 0.01].map((iceThickness) => base([0, 80, 48, 80], { ...ridge, iceThickness }))
    expect(none.cases.map(({ name }) => name)).toEqual(['Wave and current', 'Ridge', 'Wind'])
    expect(none.load('Ridge')).toBe(thin.load('Ridge'))
  })

  test('so do a keel alone and a rafted layer alone', () => {
    const only = (ice) => base([0, 80, 48, 80], { ...calm, iceThickness: 0, ...ice }).load('Ridge')
    // Dolgopolov at 30°, where the passive coefficient is √3, and ISO's crushing.
    const buoyancy = 0.7 * (1025 - 910) * 9.81
    expectClose(
      only({ keelDepth: 18 }),
      Math.sqrt(3) * 18 * 80 * (9 * Math.sqrt(3) * buoyancy + 8 * 1250) * (1 + 18 / 480),
    )
    expectClose(only({ consolidatedLayer: 2 }), 2.8e6 * 80 * 2 * 2 ** -0.3 * 40 ** -0.16)
  })

  test('thicker ice gives more load, from none at all', async () => {
    await holds(3, between(40, 89), between(30, 70), (slope, width) => {
      const loads = steps(0.001, 3, 20).map((iceThickness) => onCone(slope, width, { iceThickness }).load('Level ice'))
      expectRising(loads, 1.3)
      expect(loads[0]).toBeLessThan(0.04 * loads.at(-1))
    })
  })

  test('a thicker layer or a deeper keel never lightens a ridge', async () => {
    await holds(3, between(45, 89), between(0.8, 2), (slope, iceThickness) => {
      const ridge = (consolidatedLayer, keelDepth) =>
        onCone(slope, 40, { iceThickness, consolidatedLayer, keelDepth }).load('Ridge')
      expectRising(
        [0, ...steps(0.3, 4, 10)].map((layer) => ridge(layer, 15)),
        0.5,
      )
      expectRising(
        steps(3, 35, 10).map((keel) => ridge(2, keel)),
        0.5,
      )
    })
  })

  test('a cone steepens into a wall without a jump', async () => {
    await holds(2, between(0.5, 2), between(30, 70), (iceThickness, width) => {
      const loads = steps(63, 72, 18).map((slope) => onCone(slope, width, { iceThickness }).load('Level ice'))
      expectRising(loads, 1)
      expectSmooth(loads, () => 0.1 * loads.at(-1))
    })
  })
})

describe('the deck', () => {
  const quiet = { waterDepth: 30, tidalRange: 2, designWaveHeight: 2 }
  const deckAt = (height, basis) => base([0, 80, height, 80], { ...quiet, ...basis }).check('Deck clearance')

  test('clears the rubble at high tide, where there is ice', () => {
    // The preset's rubble is 5 m high.
    expectClose(inputOf(deckAt(35), 'Least'), 1.1 * (1 + 5))
    expect([deckAt(35), deckAt(35, { iceThickness: 0 })].map(({ utilisation }) => utilisation.value > 1)).toEqual([
      true,
      false,
    ])
  })

  test('of a jack-up does too', () => {
    const rig = analyse('arcticJackUp', { basis: { designWaveHeight: 2, stormSurge: 0 } })
    expectClose(rig.values('hullElevation'), [1.1 * (1.25 + 7)])
  })

  test('is used more as it is lowered, even under water', () => {
    expectRising(
      steps(45, 25, 15).map((height) => deckAt(height).utilisation.value),
      0.3,
    )
  })

  test.each(['caisson', 'monocone', 'monopod'])('of a new %s is dry in any depth', (preset) => {
    for (const waterDepth of [15, 50, 120]) {
      const { profile } = structureInDepth(preset, 's', 'S', waterDepth)
      expect(profile.at(-1).height - waterDepth).toBeGreaterThanOrEqual(20)
    }
  })
})

describe('jack-ups', () => {
  const wave = (designWaveHeight, waterDepth) => ({ designWaveHeight, waterDepth })

  test('an Arctic one takes more from a higher wave, a thicker leg and thicker ice', async () => {
    await holds(2, between(30, 60), between(45, 65), (depth, slopeDeg) => {
      const loads = (name, values, changes) =>
        values.map((value) =>
          analyse('arcticJackUp', { slopeDeg, basis: wave(10, depth), ...changes(value) }).load(name),
        )
      expectRising(
        loads('Wave and current', steps(4, 15, 10), (height) => ({ basis: wave(height, depth) })),
        0.5,
      )
      expectRising(
        loads('Wave and current', steps(2.5, 7, 8), (legDiameter) => ({ legDiameter })),
        0.35,
      )
      expectRising(
        loads('Level ice', steps(0.1, 1.5, 8), (operatingThickness) => ({ operatingThickness })),
        0.8,
      )
    })
  })

  test('a lattice one is stressed more by a higher wave and by deeper water', () => {
    const stress = (basis) => analyse('latticeJackUp', { basis }).check('Member stress').utilisation.value
    expectRising(
      steps(6, 15, 6).map((height) => stress(wave(height, 70))),
      0.5,
    )
    expectRising(
      steps(55, 80, 6).map((depth) => stress(wave(10, depth))),
      0.25,
      0.02,
    )
  })
})
