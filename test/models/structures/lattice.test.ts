import { morisonLoad } from '@main/models/loads/morison'
import { phasesOf } from '@main/models/numerics/peak'
import { latticePeaks, latticeShear, latticeWaveLoad } from '@main/models/structures/lattice'
import { latticeOf } from '@main/models/structures/latticeGeometry'
import { waveLoader } from '@main/models/structures/latticeLoads'
import { latticeFrame } from '@main/models/structures/latticeStrength'
import { rightingArm } from '@main/models/structures/layout'
import { regularWave } from '@main/models/waves/regular'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const LEGS = {
  legs: 4,
  lengthSpacing: 60,
  widthSpacing: 60,
  legShape: 'square',
  bracing: 'X',
  legLength: 100,
  legWidth: 4,
  bayHeight: 4,
  spudcanHeight: 0.01,
  chordDiameter: 0.6,
  chordWall: 0.04,
  braceDiameter: 0.3,
  braceWall: 0.02,
  yieldStrength: 690e6,
  dragCoefficient: 1,
  inertiaCoefficient: 1.8,
}
const loaderOf = (legs, size, hullHeight) =>
  waveLoader(latticeOf(legs, hullHeight), {
    ...legs,
    wave: regularWave({ theory: 'auto', ...size }),
    surfaceCurrent: 0,
    waterDensity: 1025,
  })

describe('wave load', () => {
  const size = { height: 10, period: 14, depth: 60 }
  const diagonal = Math.hypot(4, 4)
  // A bay's braces on one face, as length and the sine of the slope.
  const FACES = {
    X: [
      [4, 0],
      [diagonal, 4 / diagonal],
      [diagonal, 4 / diagonal],
    ],
    Z: [
      [4, 0],
      [diagonal, 4 / diagonal],
    ],
    K: [
      [4, 0],
      [Math.hypot(2, 4), 4 / Math.hypot(2, 4)],
      [Math.hypot(2, 4), 4 / Math.hypot(2, 4)],
    ],
  }
  const PLAN_ANGLES = { square: [0, 90, 0, 90], triangular: [30, 90, 150] }
  const cases = Object.keys(FACES).flatMap((bracing) => Object.keys(PLAN_ANGLES).map((shape) => [bracing, shape]))

  test.each(cases)(
    '%s-braced %s legs a wavelength apart match the equivalent leg of SNAME 5-5A',
    (bracing, legShape) => {
      const members = PLAN_ANGLES[legShape].flatMap((angle) => [
        { diameter: 0.6, length: 4, normal: 1 },
        ...FACES[bracing].map(([length, sin]) => ({
          diameter: 0.3,
          length,
          normal: sin ** 2 + (1 - sin ** 2) * Math.sin((angle * Math.PI) / 180) ** 2,
        })),
      ])
      const perMetre = (term) => members.reduce((total, member) => total + (term(member) * member.length) / 4, 0)
      const stick = morisonLoad.run({
        ...size,
        segments: [
          {
            bottom: -60,
            top: 20,
            bottomDiameter: 1,
            topDiameter: 1,
            dragCoefficient: perMetre(({ normal, diameter }) => normal ** 1.5 * diameter),
            inertiaCoefficient: perMetre(({ normal, diameter }) => 1.8 * normal * diameter ** 2),
          },
        ],
      }).outputs
      const lengthSpacing = (2 * Math.PI) / regularWave({ theory: 'auto', ...size }).wavenumber
      const { baseShear } = latticeWaveLoad.run({
        ...LEGS,
        ...size,
        bracing,
        legShape,
        lengthSpacing,
        hullHeight: 72,
      }).outputs
      expectClose(baseShear, 4 * stick.baseShear, 0.03)
    },
  )

  test('tall bays in a short wave carry the load of plain piles, when the braces are threads', () => {
    const short = { height: 2, period: 7, depth: 60 }
    const lengthSpacing = (2 * Math.PI) / regularWave({ theory: 'auto', ...short }).wavenumber
    const legs = { ...LEGS, bayHeight: 20, legWidth: 1.5, braceDiameter: 1e-6, braceWall: 1e-7, lengthSpacing }
    const pile = {
      bottom: -60,
      top: 9,
      bottomDiameter: 0.6,
      topDiameter: 0.6,
      dragCoefficient: 1,
      inertiaCoefficient: 1.8,
    }
    expectClose(
      latticeWaveLoad.run({ ...legs, ...short, hullHeight: 80 }).outputs.baseShear,
      16 * morisonLoad.run({ ...short, segments: [pile] }).outputs.baseShear,
      0.01,
    )
  })

  test('legs half a wavelength apart cancel in a small wave', () => {
    const small = { height: 0.05, period: 8, depth: 60 }
    const length = (2 * Math.PI) / regularWave({ theory: 'auto', ...small }).wavenumber
    const [opposed, inStep] = [length / 2, length].map(
      (lengthSpacing) => latticeWaveLoad.run({ ...LEGS, ...small, lengthSpacing, hullHeight: 72 }).outputs.baseShear,
    )
    expect(opposed / inStep).toBeLessThan(0.01)
  })

  test.each([
    { height: 7, period: 14, depth: 12 },
    { height: 8, period: 7, depth: 50 },
  ])('the peak of a narrow crest is found: $height m in $depth m', (steep) => {
    const load = loaderOf({ ...LEGS, legs: 3, lengthSpacing: 39, widthSpacing: 43.3 }, steep, steep.depth + 13)
    const dense = Math.max(...phasesOf(180).map((phase) => latticeShear(load(0.5, phase))))
    expectClose(latticePeaks((phase) => load(0.5, phase)).shear.value, dense, 0.003)
  })

  test('a crest that reaches the hull warns', () => {
    expect(codes(latticeWaveLoad.run({ ...LEGS, ...size, hullHeight: 63 }))).toEqual(['wave-in-hull'])
  })
})

describe('the frame, against four pinned beams under a rigid hull', () => {
  const L = 100
  const chordArea = (Math.PI / 4) * (0.6 ** 2 - 0.52 ** 2)
  const EI = 210e9 * 4 * (chordArea * 2 ** 2 + (Math.PI / 64) * (0.6 ** 4 - 0.52 ** 4))
  // Two faces of zigzag diagonals at 45° take the shear, and lower the buckling load as Engesser found.
  const GA = 2 * 210e9 * (Math.PI / 4) * (0.3 ** 2 - 0.26 ** 2) * Math.SQRT1_2 ** 3
  const euler = 4 / ((2 * L) ** 2 / (Math.PI ** 2 * EI) + 1 / GA)
  const lattice = latticeOf({ ...LEGS, bracing: 'Z' }, L)
  const legMass = lattice.members.reduce((total, { section, length }) => total + 7850 * section.area * length, 0)
  const carrying = (share) =>
    latticeFrame(lattice, { ...LEGS, hullMass: (share * euler) / 9.81 - legMass / 2 }, 0, 1025)
  const push = {
    heading: 0.7,
    memberForces: new Float64Array(3 * lattice.members.length),
    hullForce: 1e6,
    hullMoment: 0,
  }
  const firstOrder = (1e6 / 4) * (L ** 3 / (3 * EI) + L / GA)

  test.each([0.1, 0.3, 0.5])("sway follows the beam-column's exact solution at %f of Euler's load", (share) => {
    const u = (Math.PI / 2) * Math.sqrt(share)
    expectClose(carrying(share).swayUnder(push), (firstOrder * 3 * (Math.tan(u) - u)) / u ** 3, 0.03)
  })

  test('the period is that of the mass on the softened spring', () => {
    const stiffness = (1e6 / firstOrder) * (1 - 0.3)
    expectClose(carrying(0.3).naturalPeriod, 2 * Math.PI * Math.sqrt((0.3 * euler) / 9.81 / stiffness), 0.02)
  })

  test('the worst chord is under the hull, with the stress of beam theory', () => {
    const frame = carrying(0.1)
    const { member, axialStress } = frame.worstMember({ ...push, heading: 0 }, { environment: 1, weight: 1, steel: 1 })
    const weight = 0.1 * euler - (9.81 * legMass) / 2
    const moment = 1e6 * L + 0.1 * euler * frame.swayUnder(push)
    // Half a bay below the hull, where the top chords have their middle.
    const bending = ((moment / 4) * (98 / 100)) / (4 * 2 * chordArea)
    expect(member).toMatchObject({ role: 'chord', bay: 24 })
    expectClose(-axialStress, bending + (weight / 4 + moment / 60 / 2) / (4 * chordArea), 0.06)
  })

  test("a hull heavier than Euler's load is refused, and has no period", () => {
    expect(() => carrying(1.03)).toThrow(/buckle sideways/)
  })
})

test('the righting arm runs to the line between two legs', () => {
  const [three, four] = [3, 4].map((legs) => ({ legs, lengthSpacing: 30, widthSpacing: 40 }))
  const arms = (layout, ...headings) => headings.map((heading) => rightingArm(layout, heading))
  expectClose(arms(four, 0, Math.PI / 2, Math.atan2(40, 30), Math.PI), [15, 20, 25, 15])
  expectClose(arms(three, 0, Math.PI, Math.atan2(30, 20)), [20, 10, (20 * 20) / Math.hypot(30, 20)])
})
