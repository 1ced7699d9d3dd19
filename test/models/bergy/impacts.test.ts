import { prepare, studyImpacts } from '@main/models/bergy/impacts'
import { impactsModel } from '@main/models/bergy/models'
import { replayOf } from '@main/models/bergy/replay'
import { RigMotion } from '@main/models/bergy/rigMotion'
import { Sea } from '@main/models/bergy/sea'
import { Simulation } from '@main/models/bergy/simulation'
import { SlenderRig } from '@main/models/bergy/slenderRig'
import { gumbelByMoments, spreadOf } from '@main/models/bergy/statistics'
import { Random } from '@main/models/reliability/random'
import { harmonic } from '@main/models/waves/spectrum'
import { farthest, separation } from '@shared/geometry/convex'
import { dot, levelAxes, minus, times, turned } from '@shared/geometry/vector'
import { shareOf } from '@shared/results/bergy'
import { bergySpecSchema, PUBLISHED_SEAS } from '@shared/study/floatingRig'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const specOf = (changes = {}) => bergySpecSchema.parse({ ...PUBLISHED_SEAS.ommani1, ...changes })
const addedMasses = prepare(specOf())
const study = (changes) => studyImpacts(specOf(changes), addedMasses)
const from = (x, y, headingDeg = 0) => [{ id: 'start', x, y, headingDeg }]

/** Carried through calm water at 1 m/s, where the answer is plain geometry. */
const carried = (changes, run = {}) =>
  study({ significantWaveHeight: 1e-6, currentSpeed: 1, ...changes, run: { seeds: 1, ...run } })

describe('contact', () => {
  test('the gap between any two solids is that of the planes that part them', async () => {
    const triple = (min, max) =>
      fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100)))
    const body = (form, centre) =>
      fc.record({
        form,
        centre,
        halfSize: triple(1, 5),
        axes: triple(-2, 2).map((turn) => levelAxes(0).map((axis) => turned(axis, turn))),
      })
    const tube = fc.record({
      form: fc.constant('tube'),
      from: triple(-8, -1),
      to: triple(1, 8),
      radius: fc.constant(0.5),
    })
    const ice = body(fc.constantFrom('box', 'ellipsoid'), triple(-14, 14))
    const parts = fc.property(ice, fc.oneof(body(fc.constant('box'), triple(0, 0)), tube), (one, other) => {
      const { gap, normal, point } = separation(one, other)
      fc.pre(gap > 0.005)
      const across = dot(minus(farthest(one, times(normal, -1)), farthest(other, normal)), normal)
      expectClose(across - (other.radius ?? 0), gap, 0, 2e-3)
      expectClose(dot(minus(farthest(one, times(normal, -1)), point), normal), gap, 0, 2e-3)
    })
    await fc.assert(parts, { seed: 9, numRuns: 500 })
  })

  test('ice on a current meets the face of a column when and as fast as it must', () => {
    const [{ outcome, time, impact }] = carried({}).trials
    expect([outcome, impact.member]).toEqual(['column', 'Column 1'])
    expectClose([time, impact.speed, impact.point[0], ...impact.normal], [70 - 7.5 - 40.25, 1, 40.25, 1, 0, 0], 0, 0.01)
    expectClose(impact.energy, (1432e3 + impact.addedMass) / 2, 0.002)
    expect(impact.addedMass).toBeGreaterThan(1200e3)
  })

  test('broadside to a riser it has its open-water added mass in sway, and less at infinite frequency', () => {
    const beam = { currentDirectionDeg: 270, starts: from(0, 60) }
    const [{ impact }] = carried(beam).trials
    expect(impact.member).toBe('Riser 1')
    // Capytaine's 1 403 t.
    expectClose(impact.addedMass, 1403e3, 0.04)
    expect(carried(beam, { impactAddedMass: 'infinite' }).trials[0].impact.addedMass).toBeLessThan(
      0.6 * impact.addedMass,
    )
  })

  test('a glancing blow counts only the speed along the normal', () => {
    const [{ impact }] = carried({ currentDirectionDeg: 240, starts: from(52, 42.5) }).trials
    expectClose(impact.speed, 0.5, 0.01)
  })

  test('the repelling force slows coasting ice, and keeps its kinetic energy as Lagrange says', () => {
    const coasting = { berg: { dragCoefficient: 0 }, peakPeriod: 35, starts: from(100, 33.5) }
    const [{ impact }] = carried(coasting, { hasRepulsion: true }).trials
    expect(impact.speed).toBeLessThan(0.92)
    expectClose(impact.energy, (1432e3 + addedMasses.alone.zero[0]) / 2, 0.03)
  })
})

describe('runs that give no impact', () => {
  test('are counted as drifting clear or never arriving, with no statistics made up', () => {
    expect(carried({ currentDirectionDeg: 0 }).trials[0].outcome).toBe('missed')
    const slow = carried({ currentSpeed: 0.01 }, { duration: 20 })
    expect([slow.trials[0].outcome, slow.members, slow.hardest]).toEqual(['neverArrived', [], null])
    expect(codes(slow)).toContain('never-arrived')
  })

  test('are counted as unstable when the integration runs away', () => {
    const spec = specOf({ run: { seeds: 2 } })
    const broken = studyImpacts({ ...spec, berg: { ...spec.berg, dragCoefficient: 1e5 } }, addedMasses)
    expect(broken.trials.map(({ outcome }) => outcome)).toEqual(['unstable', 'unstable'])
    expect(codes(broken)).toContain('unstable')
  })
})

describe('a storm', () => {
  const usual = study({ run: { seeds: 8 } })

  test.each([
    ['the step', { timeStep: 0.1 }],
    ["the mesh's cells", { meshDivisions: 8 }],
  ])('halving %s moves every statistic by less than its interval', (_, finer) => {
    const [coarse, fine] = [usual, study({ run: { seeds: 8, ...finer } })].map(({ members }) => members[0])
    for (const quantity of ['speed', 'height', 'energy'])
      for (const measure of ['mode', 'median', 'mean', 'p90']) {
        const { value, low, high } = coarse[quantity].gumbel[measure]
        expect(Math.abs(fine[quantity].gumbel[measure].value - value)).toBeLessThan((high - low) / 2)
      }
  })

  test('a replay is the very run that was counted', () => {
    const { trial, frames } = replayOf(new Simulation(usual.spec, addedMasses), { start: 0, seed: 7 })
    expect(trial).toEqual(usual.trials[6])
    expect([frames[0].time, frames.at(-1).time]).toEqual([0, trial.time])
  })

  test('warns of too few seeds, short waves and shallow water', () => {
    expect(codes(usual)).toContain('few-seeds')
    expect(codes(usual)).not.toContain('short-waves')
    const short = study({ ...PUBLISHED_SEAS.ommani3, waterDepth: 30, run: { seeds: 1 } })
    expect(codes(short)).toEqual(expect.arrayContaining(['short-waves', 'shallow-water']))
  })

  test.each([
    [{ starts: from(45, 34) }, /inside the platform: it overlaps column 1/],
    [{ starts: from(0, 9, 90) }, /overlaps riser 1/],
    [{ waterDepth: 20 }, /aground/],
    [{ hull: { gravityHeight: 30 } }, /capsize/],
    [{ hull: { motion: 'table' } }, /is empty/],
    [{ peakPeriod: 6 }, /No sea is that steep/],
    [{ peakPeriod: 4, significantWaveHeight: 1 }, /long-wave model/],
    [{ run: { seed: 1 } }, /Unknown key "seed"/],
  ])('refuses %j', (changes, cause) => {
    expect(() => impactsModel.run({ ...PUBLISHED_SEAS.ommani1, ...changes })).toThrow(cause)
  })
})

describe('the rig', () => {
  const { hull } = specOf()
  const poseIn = (layout, period, time) => {
    const waves = { harmonics: [harmonic(1, (2 * Math.PI) / period)], heading: 0, current: [0, 0, 0], rampTime: 0 }
    const sea = new Sea(waves, new Random(1))
    const surface = (x, later = 0) => sea.elevation([x, 0, 0], time + later)
    return { ...new RigMotion(layout, waves).poseAt(sea, time), surface }
  }

  test('displaces within 2% of the 39 206 t in table 1 of Ommani et al.', () => {
    expectClose(new SlenderRig(hull).displacement, 39_206e3, 0.02)
  })

  test.each([600, 900, 1300])('rides a very long wave like the water itself, at %i s', (time) => {
    const period = 2000
    const { shift, turn, velocity, acceleration, surface } = poseIn({ hull }, period, time)
    const wavenumber = (2 * Math.PI) ** 2 / (9.81 * period ** 2)
    expectClose([shift[2], shift[0]], [surface(0), surface(0, -period / 4)], 0, 0.01)
    expectClose(velocity[2], surface(0, 0.5) - surface(0, -0.5), 0, 1e-4)
    expectClose(acceleration[2], surface(0, 1) - 2 * surface(0) + surface(0, -1), 0, 1e-7)
    expectClose(turn[1], surface(-0.5) - surface(0.5), 0, 0.02 * wavenumber)
  })

  test('follows a table between its rows, a phase of 90° leading the crest by a quarter period', () => {
    const row = (mode, period, amplitude, phaseDeg) => ({ mode, period, amplitude, phaseDeg })
    const responses = [
      row('heave', 12, 0.6, 110),
      row('heave', 8, 0.2, 70),
      row('pitch', 8, 1, 350),
      row('pitch', 12, 1, 10),
    ]
    const { shift, turn, surface } = poseIn({ hull: { ...hull, motion: 'table' }, responses }, 10, 3)
    expectClose([...shift, turn[1]], [0, 0, 0.4 * surface(0, 2.5), (surface(0) * Math.PI) / 180], 1e-9, 1e-12)
  })
})

describe('statistics', () => {
  test("the fit gives the Gumbel figures of Ommani et al.'s case 4 from its mean and deviation", () => {
    const { mode, median, p90 } = gumbelByMoments(1.53, 0.71)
    expectClose([mode, median, p90], [1.21, 1.41, 2.46], 0, 0.01)
  })

  test("the mean's interval is the normal one, and too few hits get no fit", () => {
    const random = new Random(3)
    const { low, high } = spreadOf(Array.from({ length: 400 }, () => random.normal())).gumbel.mean
    expectClose(high - low, (2 * 1.96) / 20, 0.1)
    expect(spreadOf([1, 2, 3, 4]).gumbel).toBeNull()
  })

  test("a share has Wilson's interval, as in Newcombe (1998)", () => {
    const { low, high } = shareOf(81, 263)
    expectClose([low, high, shareOf(0, 20).high], [0.2553, 0.3662, 0.1611], 0, 1e-4)
  })
})
