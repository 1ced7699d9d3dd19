import { gravityBaseSizing } from '@main/models/structures/gravityBase/sizing'
import { evaluateSite } from '@main/study/site/evaluate'
import { evaluateStructure } from '@main/study/structures/evaluate'
import { proposeBase } from '@main/study/structures/proposeBase'
import { sizedBase } from '@main/study/structures/sizedBase'
import { GRAVITY_BASE_CASES } from '@main/validation/cases/gravityBases'
import { baseDutySchema } from '@shared/study/baseSizing'
import { structureFrom } from '@shared/study/structurePresets'
import { parseStudy } from '@shared/study/study'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { codes, recordsOf } from '../../support/study'

const share = fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => step / 1000)
const between = (min, max) => share.map((part) => min + (max - min) * part)
const spread = (min, max) => share.map((part) => min * (max / min) ** part)
const orNone = (arbitrary) => fc.oneof({ arbitrary: fc.constant(0), weight: 1 }, { arbitrary, weight: 2 })
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns, seed: 18, endOnFailure: true })

const places = fc.record({
  waterDepth: spread(8, 300),
  hs: between(2, 16),
  ice: orNone(between(0, 3)),
  steepness: between(3.6, 5.2),
  tidalRange: between(0, 3),
  stormSurge: between(0, 2),
  currentSpeed: between(0, 1.5),
})
const duties = fc.record({
  topsideMass: spread(2e6, 60e6),
  wellSlots: fc.nat(60),
  storageVolume: orNone(between(0, 250e3)),
})

const siteOf = ({ hs, ice, steepness = 4.5, ...water }) => ({
  tidalRange: 1,
  stormSurge: 1,
  currentSpeed: 0.5,
  designWaveHeight: 1.9 * hs,
  designWavePeriod: steepness * Math.sqrt(hs),
  windSpeed: 32,
  iceThickness: ice,
  consolidatedLayer: 1.5 * ice,
  keelDepth: 10 * ice,
  iceFlexuralStrength: 5e5,
  iceStrengthCoefficient: 2.8e6,
  ...water,
})
const size = ({ topsideMass = 25e6, wellSlots, storageVolume, shape, ...place }) =>
  gravityBaseSizing.run({ ...siteOf(place), topsideMass, wellSlots, storageVolume, shape })

function studyIn(place, structures = []) {
  const designBasis = Object.fromEntries(Object.entries(siteOf(place)).map(([key, value]) => [key, { value }]))
  const study = parseStudy({ name: 'Site', site: { designBasis }, structures })
  return { study, basis: evaluateSite(study, recordsOf()).designBasis }
}

test('what is proposed passes the full checks, even before it has its topside', async () => {
  const shapes = fc.constantFrom('cheapest', 'monocone', 'monopod', 'caisson')
  await holds(40, places, duties, shapes, (place, duty, shape) => {
    fc.pre(shape !== 'caisson' || place.waterDepth < 80)
    const { study, basis } = studyIn(place)
    const { structure } = sizedBase(basis, { ...duty, shape })
    const bare = { ...structure, onBottomMass: structure.onBottomMass - duty.topsideMass }
    const { verdict, summary } = evaluateStructure(bare, parseStudy({ ...study, structures: [bare] }), basis)
    expect(verdict, summary).toBe('passes')
  })
}, 60_000)

test.each([
  // Deeper water eases the waves on a large store under a small topside, which can pay for the added height.
  ['waterDepth', 8, 300, 0.01, 3, 6],
  ['hs', 2, 16, 0, 2, 4],
  ['ice', 0.01, 3, 0, 1.5, 15],
  ['topsideMass', 2e6, 70e6, 0, 1, 15],
  ['storageVolume', 1e3, 3e5, 0, 1.2, 15],
])(
  'the cost rises with %s, without a jump',
  async (key, from, to, slack, steepestPower, runs) => {
    await holds(runs, places, duties, (place, duty) => {
      const step = (to / from) ** (1 / 30)
      const costs = Array.from(
        { length: 31 },
        (_, i) => size({ ...place, ...duty, [key]: from * step ** i }).outputs.cost,
      )
      const ratios = costs.slice(1).map((cost, i) => cost / costs[i])
      expect(ratios.filter((ratio) => ratio < 1 - slack - 1e-4 || ratio > step ** steepestPower)).toEqual([])
      expect(costs[30]).toBeGreaterThan(costs[0])
    })
  },
  60_000,
)

test('3 m of ice with 30 m keels makes a heavier and dearer base than 2 m with 20 m, even in a calm sea', () => {
  const [thin, thick] = [2, 3].map((ice) => size({ waterDepth: 45, hs: 3, ice }).outputs)
  for (const key of ['cost', 'concreteVolume', 'onBottomMass']) expect(thick[key]).toBeGreaterThan(1.03 * thin[key])
})

test('the shape is the cheapest of the three, and each has its place', () => {
  const sites = {
    monocone: { waterDepth: 45, hs: 3, ice: 3 },
    monopod: { waterDepth: 100, hs: 12, ice: 0 },
    caisson: { waterDepth: 15, hs: 3, ice: 0, storageVolume: 200e3, topsideMass: 10e6 },
  }
  for (const [shape, site] of Object.entries(sites)) {
    const costs = Object.keys(sites).map((each) => size({ ...site, shape: each }).outputs.cost)
    expect(size(site).outputs).toMatchObject({ shape, cost: Math.min(...costs) })
  }
})

// Hibernia's wall against icebergs is not modelled.
test.each(GRAVITY_BASE_CASES.filter(({ name }) => name !== 'Hibernia'))(
  '$name weighs within a third of the real one',
  ({ inputs, theirs }) => {
    const ratio = gravityBaseSizing.run(inputs).outputs.towOutMass / theirs.towOutMass
    expect(Math.abs(ratio - 1)).toBeLessThan(1 / 3)
  },
)

test('a wave that would break is limited by the depth, and that is said', () => {
  const [high, higher] = [20, 28].map((designWaveHeight) => size({ waterDepth: 10, hs: 12, ice: 0, designWaveHeight }))
  expect(higher.outputs).toEqual(high.outputs)
  expect(codes(high)).toContain('depth-limited')
})

test.each([
  [{ waterDepth: 500 }, /more than 400 m/],
  [{ waterDepth: 1.2 }, /floated in/],
  [{ waterDepth: 12, storageVolume: 2e6, shape: 'monopod' }, /No monopod .* no room for 2.000.000 m³ of oil/],
  [{ waterDepth: 280, hs: 16, shape: 'caisson' }, /press on the seabed|no room/],
])('where nothing passes, it says why: %o', (site, reason) => {
  expect(() => size({ hs: 5, ice: 1, ...site })).toThrow(reason)
})

test('its figures open onto the design basis, and a missing row is named', () => {
  const { basis } = studyIn({ waterDepth: 40, hs: 5, ice: 1.5 })
  const { inputs } = sizedBase(basis, { topsideMass: 20e6 }).figures.concreteVolume
  expect(inputs.find(({ label }) => label === 'Level ice thickness')).toMatchObject({
    value: 1.5,
    origin: basis.iceThickness.origin,
  })
  const lacking = studyIn({ waterDepth: 40, hs: 5, ice: 1.5, keelDepth: null }).basis
  expect(() => sizedBase(lacking, { topsideMass: 20e6 })).toThrow(/Ridge keel depth/)
})

test('a base that is sized anew keeps its own harsher ice and conditions, and passes under them', () => {
  const own = {
    ...structureFrom('monopod', 's'),
    basis: { iceThickness: 2.5 },
    ice: { keelCohesion: 60e3 },
    seabedFriction: 0.35,
  }
  const { study, basis } = studyIn({ waterDepth: 35, hs: 3, ice: 2 }, [own])
  const { structure, options } = proposeBase(study, basis, baseDutySchema.parse({ topsideMass: 10e6 }), 's')
  expect(structure).toMatchObject({
    id: 's',
    seabedFriction: 0.35,
    ice: { keelCohesion: 60e3 },
    basis: { iceThickness: 2.5 },
  })
  expect(evaluateStructure(structure, { ...study, structures: [structure] }, basis).verdict).toBe('passes')
  expect(options.map(({ figures }) => figures.ok)).toEqual([true, true, true])
})
