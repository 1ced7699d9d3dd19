import { beamBetween, beamForces, bucklingStress, frameSolver, tube } from '@main/models/structures/frame'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'

// Expected values are the textbook closed forms of Euler–Bernoulli beams.
const section = tube(0.5, 0.02)
const [EI, EA, GJ] = [210e9 * section.inertia, 210e9 * section.area, 81e9 * 2 * section.inertia]
const clamp = (node) => [0, 1, 2, 3, 4, 5].map((i) => 6 * node + i)
const dot = (a, b) => a.reduce((total, part, i) => total + part * b[i], 0)
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x]
const times = (vector, factor) => vector.map((part) => part * factor)
const vector = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -9, max: 9 })))

function solved(nodes, joins, held, node, load) {
  const beams = joins.map(([from, to, own = section]) => beamBetween(nodes, from, to, own))
  const loads = new Float64Array(6 * nodes.length)
  loads.set(load, 6 * node)
  const moved = frameSolver(nodes.length, beams, held)(loads)
  return { at: [...moved.subarray(6 * node, 6 * node + 6)], forces: beams.map((beam) => beamForces(beam, moved)) }
}

test('a cantilever in any direction bends, stretches and turns as the closed forms say', async () => {
  const tips = vector.filter((tip) => Math.hypot(...tip) > 2)
  await fc.assert(
    fc.property(tips, vector, fc.boolean(), (tip, kilonewtons, isReversed) => {
      const [length, force] = [Math.hypot(...tip), times(kilonewtons, 1000)]
      const axis = times(tip, 1 / length)
      const pull = dot(force, axis)
      const sideways = force.map((part, i) => part - pull * axis[i])
      const joins = [[0, 1], isReversed ? [2, 1] : [1, 2]]
      const { at, forces } = solved([[0, 0, 0], times(tip, 0.4), tip], joins, clamp(0), 2, force)
      const shift = sideways.map((part, i) => (part * length ** 3) / (3 * EI) + (pull * axis[i] * length) / EA)
      expectClose(at, [...shift, ...times(cross(axis, force), length ** 2 / (2 * EI))], 1e-6, 1e-10)
      expectClose([forces[0].axial, forces[0].moment], [pull, Math.hypot(...sideways) * length], 1e-6, 0.01)
    }),
  )
})

test('a bent cantilever twists its first arm', () => {
  const { at } = solved(
    [
      [0, 0, 0],
      [4, 0, 0],
      [4, 3, 0],
    ],
    [
      [0, 1],
      [1, 2],
    ],
    clamp(0),
    2,
    [0, 0, 1e4],
  )
  expectClose(at[2], 1e4 * ((4 ** 3 + 3 ** 3) / (3 * EI) + (4 * 3 ** 2) / GJ), 1e-6)
})

test('a clamped portal sways by Ph³(3k + 2)/(12EI(6k + 1))', () => {
  const [h, span] = [30, 60]
  const k = h / span
  const nodes = [
    [0, 0, 0],
    [0, 0, h],
    [span, 0, h],
    [span, 0, 0],
  ]
  const { at, forces } = solved(
    nodes,
    [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
    [...clamp(0), ...clamp(3)],
    1,
    [1e4],
  )
  expectClose(at[0], (1e4 * h ** 3 * (3 * k + 2)) / (12 * EI * (6 * k + 1)), 2e-3)
  expectClose(forces[0].moment, ((1e4 * h) / 2) * ((3 * k + 1) / (6 * k + 1)), 2e-3)
  expectClose([forces[0].axial, -forces[2].axial], Array(2).fill((1e4 * h * 3 * k) / (span * (6 * k + 1))), 2e-3)
})

test("a stub yields, a slender tube buckles at 0.9 of Euler's stress, and the two curves meet", () => {
  expectClose(bucklingStress(section, 0.01, 355e6), 355e6, 1e-6)
  expectClose(bucklingStress(section, 40, 355e6), (0.9 * Math.PI ** 2 * EI) / (40 ** 2 * section.area))
  const meeting = 1.34 * Math.PI * Math.sqrt(EI / (355e6 * section.area))
  const [before, after] = [0.9999, 1.0001].map((share) => bucklingStress(section, share * meeting, 355e6))
  expect(Math.abs(before / after - 1)).toBeLessThan(2e-3)
})
