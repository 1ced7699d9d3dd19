import { afloat, gainsNear, openWaterAddedMass } from '@main/models/bergy/addedMass'
import { IceDynamics, motionOf } from '@main/models/bergy/iceDynamics'
import { iceTriangles, panelOf, shifted } from '@main/models/bergy/mesh'
import { addedMassModel, bergyBitModel } from '@main/models/bergy/models'
import { addedVolumes } from '@main/models/bergy/panelMethod'
import { reflectedShare } from '@main/models/bergy/radiation'
import { Sea } from '@main/models/bergy/sea'
import { WettedSurface } from '@main/models/bergy/wettedSurface'
import { Random } from '@main/models/reliability/random'
import { mean, standardDeviation, sum } from '@main/models/statistics/descriptive'
import { harmonic, harmonicsOf, jonswapModel } from '@main/models/waves/spectrum'
import { levelAxes, turned } from '@shared/geometry/vector'
import { bergySpecSchema, PUBLISHED_SEAS } from '@shared/study/floatingRig'
import { draftOf } from '@shared/study/floatingRigGeometry'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'

const WEIGHT = 1025 * 9.81
const specOf = (changes = {}) => bergySpecSchema.parse({ ...PUBLISHED_SEAS.ommani1, ...changes })
const seaOf = (harmonics, more = {}, seed = 1) =>
  new Sea({ harmonics, heading: 0, current: [0, 0, 0], rampTime: 0, ...more }, new Random(seed))
const between = (min, max) => fc.double({ min, max, noNaN: true })

const solved = new Map()
function iceOf(berg, run = {}, peakPeriod = 10, harmonics = []) {
  const spec = specOf({ berg, run, peakPeriod })
  const key = JSON.stringify(afloat(spec.berg), ['shape', 'length', 'breadth', 'draft'])
  if (!solved.has(key)) solved.set(key, openWaterAddedMass(afloat(spec.berg)).zero)
  const zero = solved.get(key)
  return new IceDynamics(spec, { alone: { zero: zero.slice(0, 3) }, inertia: zero.slice(3) }, harmonics)
}

/** The last two periods of the ice's motion in a regular wave that has grown slowly. */
function inRegularWave(ice, amplitude, period, periods = 14, steps = 30) {
  const sea = seaOf([harmonic(amplitude, (2 * Math.PI) / period)], { rampTime: (periods - 4) * period })
  let state = ice.stateAt(0, 0, 0, [0, 0, 0])
  return Array.from({ length: periods * steps }, (_, step) => {
    state = ice.advance(sea, (step * period) / steps, state, period / steps)
    const motion = motionOf(state)
    return { ...motion, surface: sea.elevation(motion.centre, ((step + 1) * period) / steps) }
  }).slice(-2 * steps)
}
const amplitudeOf = (values) => standardDeviation(values) * Math.sqrt(2 - 2 / values.length)

describe('the sea', () => {
  test('has the spectrum that MHKiT gives', () => {
    const inputs = { significantWaveHeight: 7.5, peakPeriod: 11.5, frequencies: [0.08696, 0.13043] }
    expectClose(jonswapModel.run(inputs).outputs.densities, [125.6345, 13.67218], 0.005)
  })

  test.each(Object.entries(PUBLISHED_SEAS))('%s has its Hs within 2% over three hours', (_, state) => {
    for (const seed of [1, 2, 3]) {
      const sea = seaOf(harmonicsOf(state), {}, seed)
      const record = Array.from({ length: 5400 }, (_, i) => sea.elevation([40, 0, 0], 2 * i))
      expectClose(4 * standardDeviation(record), state.significantWaveHeight, 0.02)
    }
  })

  test("gives Airy's sums, stretched, at any point of ice that has drifted anywhere", async () => {
    const cases = [fc.constantFrom(...Object.values(PUBLISHED_SEAS)), between(-300, 300), between(0, 2000)]
    const matches = fc.property(...cases, between(-7, 7), between(0, 9), (state, x, time, aside, depth) => {
      const sea = seaOf(harmonicsOf(state))
      const airy = (weight, wave) =>
        sum(
          sea.waves.harmonics.map(({ amplitude, frequency, wavenumber }, i) => {
            const phase = wavenumber * (x + aside) - frequency * time + sea.phases[i]
            return amplitude * weight(frequency) * Math.exp(-wavenumber * depth) * wave(phase)
          }),
        )
      const [z, water] = [sea.elevation([x + aside, 0, 0], time) - depth, {}]
      sea.focus([x, 0, sea.elevation([x, 0, 0], time) - 4], 10.5, time, true)
      sea.sample(x + aside, z, true, water)
      const expected = [depth, airy(() => 1, Math.cos) - z, airy((f) => f, Math.cos), airy((f) => f, Math.sin)]
      expectClose([water.depth, water.head, water.u, water.w], expected, 0, 1e-3)
    })
    await fc.assert(matches, { seed: 9 })
  })
})

describe('floating ice', () => {
  test.each([
    ['spheroid', 765, 8.1],
    ['cuboid', 1432, 9.0],
  ])('a %s of 15 m has the mass and draft of table 2 of Ommani et al.', (shape, tonnes, draft) => {
    const { outputs } = bergyBitModel.run({ shape, length: 15 })
    expect(Math.round(outputs.mass / 1000)).toBe(tonnes)
    expectClose(outputs.draft, draft, 0, 0.05)
    expectClose(draftOf(specOf({ berg: { shape } }).berg), draft, 0, 0.05)
  })

  test('pushed fully under, it has the buoyancy of its whole volume at any attitude, and no moment', async () => {
    const surface = new WettedSurface(iceTriangles(specOf().berg, 4), 1)
    const floats = fc.property(fc.tuple(between(-3, 3), between(-3, 3), between(-3, 3)), (turn) => {
      const axes = levelAxes(0).map((axis) => turned(axis, turn))
      const motion = { centre: [5, 5, -12], axes, velocity: [0, 0, 0], spin: [0, 0, 0] }
      const { force, moment } = surface.loads(seaOf([]), 0, motion, true)
      expectClose([...force, ...moment], [0, 0, WEIGHT * 15 * 10.3 ** 2, 0, 0, 0], 1e-9, 1e-3)
    })
    await fc.assert(floats, { seed: 9 })
  })

  test("a box has the textbook's stiffness and Morison's drag", () => {
    const { statics, surface } = iceOf({})
    const draft = (10.3 * 900) / 1025
    const righting = (side) => statics.mass * 9.81 * (draft / 2 + side ** 2 / (12 * draft) - 10.3 / 2)
    expectClose(statics.stiffness, [WEIGHT * 15 * 10.3, righting(10.3), righting(15)], 1e-4)
    const towed = { centre: [0, 0, statics.level], axes: levelAxes(0), velocity: [2, 0, 0], spin: [0, 0, 0] }
    expectClose(surface.loads(seaOf([]), 0, towed, true).force[0], -0.5 * 1025 * 10.3 * draft * 4, 1e-6)
  })

  test("small ice follows the water in long waves, and gathers way toward Stokes' drift", () => {
    const [amplitude, period] = [2, 12]
    const frequency = (2 * Math.PI) / period
    const motions = inRegularWave(iceOf({ length: 2 }, {}, period), amplitude, period, 20, 100)
    for (const axis of [0, 2])
      expectClose(amplitudeOf(motions.map(({ velocity }) => velocity[axis])), amplitude * frequency, 0.03)
    expect(standardDeviation(motions.map(({ centre, surface }) => centre[2] - surface))).toBeLessThan(0.02)
    const shareOfStokes = (mean(motions.map(({ velocity }) => velocity[0])) * 9.81) / (frequency ** 3 * amplitude ** 2)
    expect(shareOfStokes).toBeGreaterThan(0.5)
    expect(shareOfStokes).toBeLessThan(1.05)
  })

  const sphere = { shape: 'spheroid', length: 10, breadth: 10 }
  const heaveOf = (period, pressure) =>
    amplitudeOf(inRegularWave(iceOf(sphere, { pressure }, period), 0.01, period).map(({ centre }) => centre[2])) / 0.01

  test.each(['nonlinear', 'linear'])(
    'with %s pressure, a sphere of radius 5 m heaves at 9 s as in Capytaine',
    (mode) => {
      expectClose(heaveOf(9, mode), 1.2067, 0.1)
    },
  )

  const peers = 'reference/peers/floating-bodies.json'
  test.skipIf(lacksShared(peers))("and within 10% of Capytaine's curve at every period from 9 s", () => {
    const { inputs, outputs } = JSON.parse(sharedText(peers)).cases[1]
    const periods = inputs.period_s.filter((period) => period >= 9)
    const ours = periods.map((period) => heaveOf(period, 'nonlinear'))
    expectClose(ours, outputs.heave_rao_m_m.slice(-periods.length), 0.1)
  })

  test("the sphere's radiation damping in surge is Capytaine's 5 082 kg/s at 10 s", () => {
    expectClose(iceOf(sphere, {}, 10).damping[0], 5082, 0.15)
  })
})

describe('mean drift', () => {
  test("reflection follows Ursell's formula", () => {
    // I₁(1) and K₁(1), from Abramowitz and Stegun, table 9.8.
    const [i1, k1] = [0.565159, 0.601907]
    expectClose(reflectedShare(1), (Math.PI * i1) ** 2 / ((Math.PI * i1) ** 2 + k1 ** 2), 1e-5)
  })

  /** Without drag, only damping balances the mean force, so the steady speed through the water measures it. */
  function meanForces(period) {
    const [amplitude, steps] = [0.02, 24]
    const wave = harmonic(amplitude, (2 * Math.PI) / period)
    const ice = iceOf({ dragCoefficient: 0 }, { meshDivisions: 2 }, period, [wave])
    const sea = seaOf([wave], { rampTime: 20 * period })
    let state = ice.stateAt(0, 0, 0, [0, 0, 0])
    const throughWater = Array.from({ length: 60 * steps }, (_, step) => {
      state = ice.advance(sea, (step * period) / steps, state, period / steps)
      return state[3] - ice.surface.loads(sea, ((step + 1) * period) / steps, motionOf(state), true).flow[0]
    })
    return {
      total: mean(throughWater.slice(-10 * steps)) * ice.damping[0],
      added: ice.drift[0],
      reflected: 0.5 * WEIGHT * 10.3 * amplitude ** 2 * reflectedShare(wave.wavenumber * 9.044),
    }
  }

  test('tops up what the pressure already gives to the reflected momentum', () => {
    const { total, added, reflected } = meanForces(8)
    expect(added).toBeLessThan(0.8 * total)
    expectClose(total, reflected, 0.2)
  })

  test('adds nothing at resonance, where the pressure already gives more', () => {
    const { total, added, reflected } = meanForces(7.5)
    expect(total).toBeGreaterThan(reflected)
    expect(added).toBe(0)
  })
})

describe('the panel method', () => {
  test("gives Capytaine's added mass of the cuboid", () => {
    const { surge, sway, heave } = addedMassModel.run({ length: 15, breadth: 10.3, draft: 9 }).outputs
    expectClose([surge, sway, heave], [814.2e3, 1402.7e3, 780.2e3], 0.02)
  })

  test("gives a hemisphere half its displacement where its mirror image makes it a sphere, as Lamb's theory says", () => {
    const { zero, infinite } = openWaterAddedMass({ shape: 'spheroid', length: 2, breadth: 2, draft: 1 }, 1)
    expectClose([zero[0], infinite[2]], [Math.PI / 3, Math.PI / 3], 0.02)
  })

  test("gives Lamb's coefficients of a deep spheroid of 2:1, in pitch too", () => {
    const panels = shifted(iceTriangles({ shape: 'spheroid', length: 2, breadth: 1 }, 4), [0, 0, -50]).map(panelOf)
    const { zero } = addedVolumes(panels, [], [0, 0, -50])
    const volume = Math.PI / 3
    expectClose([zero[0] / volume, zero[1] / volume, zero[4] / (volume / 4)], [0.21, 0.704, 0.24], 0.04)
  })

  test('surge added mass rises from about 810 t toward the 1 350 t of Ommani et al. beside a column', () => {
    const { berg, hull } = specOf()
    const alone = openWaterAddedMass(afloat(berg)).zero[0]
    const near = gainsNear(afloat(berg), hull, 0, [30, 8, 3, 1.5]).zero.map(([gain]) => alone + gain)
    expectClose(near[0], 810e3, 0.03)
    expect(near).toEqual(near.toSorted((a, b) => a - b))
    expectClose(near[3], 1350e3, 0.1)
  })
})
