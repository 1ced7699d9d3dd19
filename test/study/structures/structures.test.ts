import { dolginskoye } from '@main/examples/dolginskoye'
import { elasticBeam } from '@main/models/ice/sloping'
import { monteCarlo } from '@main/models/reliability/monteCarlo'
import { unevenConditionsOf } from '@main/study/structures/sideBySide'
import { monteCarloInputs } from '@main/study/structures/simulation'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { hardWinterCsv } from '../../support/product'
import { analyse, inputOf, profileOf, readable, studyOf } from '../../support/structures'
import { codes, csvSeries, datasetsOf, recordsOf, resultsOf } from '../../support/study'

describe('the Arctic jack-up of Urycheva (2013), with her slips corrected', () => {
  const rig = analyse('arcticJackUp')

  test('a leg takes 2.60 MN, under a crest of 8.29 m', () => {
    expectClose(rig.values('legLoad'), [2.6e6], 0.01)
    expectClose(analyse('arcticJackUp', { waveTheory: 'streamFunction' }).values('crest'), [8.29], 2e-3)
  })

  test('at her 2.4 MN it may work in 0.544 m and 0.766 m of ice', () => {
    expectClose(
      analyse('arcticJackUp', { designLoad: 2.4e6 }).values('allowableElastic', 'allowablePlastic'),
      [0.544, 0.766],
      4e-3,
    )
  })

  test('the collar has 3.99 m³ of steel, and a tank of 25.6 m³ and 2.39 m', () => {
    expectClose(rig.values('collarSteel', 'tankVolume', 'tankHeight'), [3.99, 25.6, 2.39], 8e-3)
  })

  test('the air gap is a tenth of tide, surge and crest, unless capped', () => {
    const highest = 1.25 + 3.35 + rig.figures.crest.value
    expectClose(rig.values('airGap', 'hullElevation'), [0.1 * highest, 1.1 * highest])
    expectClose(analyse('arcticJackUp', { capsClearance: true }).values('hullElevation'), [highest + 1.2])
  })

  test('the best cone angles overlap her 40° to 60°', () => {
    const [from, to] = rig.values('bestAngleFrom', 'bestAngleTo')
    expect(Math.max(from, 40)).toBeLessThan(Math.min(to, 60))
  })

  test('at the allowable thickness the collar is used in full, and L2 allows more', () => {
    const [operatingThickness] = rig.values('allowableElastic')
    expectClose(analyse('arcticJackUp', { operatingThickness }).check('Ice on a collar').utilisation.value, 1, 1e-6)
    expect(analyse('arcticJackUp', { exposureLevel: 'L2' }).figures.allowableElastic.value).toBeGreaterThan(
      operatingThickness,
    )
  })

  test('the tide brings the ice to a wider part of the collar, which allows less', () => {
    const [middle, atTide] = rig.values('allowableElastic', 'allowableAtTide')
    expect(atTide).toBeLessThan(0.9 * middle)
    // A collar 2.5 m taller has that same width at its middle.
    const taller = analyse('arcticJackUp', { collarHeight: 6.5, designLoad: rig.figures.legLoad.value })
    expectClose(atTide, taller.figures.allowableElastic.value, 1e-6)
  })

  test('breaking down lowers the ice load, and takes weight off the feet', () => {
    const down = analyse('arcticJackUp', { direction: 'down' })
    expect(down.load('Level ice')).toBeLessThan(rig.load('Level ice'))
    expect(inputOf(down.check('Sliding under level ice load'), 'Weight')).toBeLessThan(9.81 * 14e6)
  })
})

describe("Egorov's (2018) gravity bases", () => {
  const cone = analyse('monocone')

  test('the monocone takes 83.4 MN from the wave (Capytaine) and 22.8 MN from level ice', () => {
    expectClose([cone.load('Wave and current'), cone.load('Level ice')], [83.4e6, 22.8e6], 0.01)
  })

  test('the monopod takes 64.9 MN from ice at the Arctic C_R', () => {
    expectClose(analyse('monopod').load('Level ice'), 64.9e6, 2e-3)
  })

  test('sliding and overturning count the wind, by both design methods', () => {
    const [shear, moment] = ['shear', 'moment'].map(
      (key) => cone.load('Wave and current', key) + cone.load('Wind', key),
    )
    const weight = 9.81 * 150e6
    for (const [name, ratio] of [
      ['Sliding under storm load', shear / (0.5 * weight)],
      ['Overturning under storm load', moment / (52.5 * weight)],
    ]) {
      const { utilisation, otherUtilisation } = cone.check(name)
      expectClose([utilisation.value, otherUtilisation], [(ratio * 1.35 * 1.25) / 0.9, ratio * 1.5])
    }
  })

  test('a vertical band within the tide crushes the ice, though both tides meet a cone', () => {
    const profile = profileOf(0, 90, 30, 90, 49.5, 50, 50.5, 50, 65, 21, 80, 21)
    const { load } = analyse('monocone', { profile, basis: { tidalRange: 3 } })
    expectClose(load('Level ice'), 2.8e6 * 50 * 1.2 * 1.2 ** -0.3 * (50 / 1.2) ** -0.16)
  })

  test('a Monte Carlo run starts from the tide that governs', () => {
    const { calculations } = analyse('monocone', { basis: { tidalRange: 4 } })
    expectClose(calculations.find(({ model }) => model === 'ice.elasticBeam').inputs.width, 90 - (55 * 13) / 35.2)
  })

  test('a breaking wave leaves the checks open, with the reason', () => {
    const { verdict, summary } = analyse('monocone', { basis: { designWaveHeight: 30 } })
    expect([verdict, summary]).toEqual(['incomplete', expect.stringMatching(/would break/)])
  })
})

describe("Jusoh's lattice jack-up", () => {
  const rig = analyse('latticeJackUp')

  test('the bays add up to the base shear', () => {
    const cells = rig.tables[0].rows.flatMap((row) => row.slice(2))
    expectClose(1000 * cells.reduce((total, cell) => total + cell.number, 0), rig.load('Wave and current'), 1e-6)
  })

  test('legs that stand above the deck catch the wind, at their own height', () => {
    const taller = analyse('latticeJackUp', { legLength: 114.632 })
    const [force, moment] = ['shear', 'moment'].map((key) => taller.load('Wind', key) - rig.load('Wind', key))
    expectClose(moment / force, 109.632, 1e-3)
    // The twelve chords alone, at 40 m above the sea; the braces add to them.
    const chords = 0.7 * 12 * 0.324 * 10 * 0.5 * 1.3 * 26 ** 2 * 4 ** 0.24
    expect(force / chords).toBeGreaterThan(1.5)
    expect(force / chords).toBeLessThan(3.5)
  })

  test('in a calm the weight leads, with its factor of 1.3', () => {
    const calm = analyse('latticeJackUp', { basis: { designWaveHeight: 0.1, windSpeed: 0 } })
    expect([calm, rig].map(({ check }) => inputOf(check('Member stress'), 'Factor on weight'))).toEqual([1.3, 1.1])
  })

  test('legs that buckle under the hull have no period, and do not pass', () => {
    const { figures, verdict } = analyse('latticeJackUp', { hullMass: 40e6 })
    expect(figures.naturalPeriod).toMatchObject({ value: null, reason: expect.stringMatching(/buckle/) })
    expect(verdict).not.toBe('passes')
  })
})

test.each([
  ['arcticJackUp', 'slopeDeg', { ice: { structureFriction: 0.6 } }, /cotangent/],
  ['arcticJackUp', 'slopeDeg', { widthSpacing: 8 }, /touch/],
  ['arcticJackUp', 'legOverlap', { legOverlap: 28 }, /overlap/],
  ['monocone', 'ice.structureFriction', { ice: { structureFriction: 0.8 } }, /cotangent/],
  ['monocone', 'profile.p2.height', { profile: profileOf(0, 90, 40, 90, 30, 50) }, /upward/],
  ['monocone', 'profile.p1.height', { profile: profileOf(0, 90, 0, 50) }, /rise/],
  ['latticeJackUp', 'chordWall', { chordWall: 0.2 }, /radius/],
  ['latticeJackUp', 'legWidth', { legWidth: 29 }, /touch/],
  ['latticeJackUp', 'legLength', { legLength: 7 }, /spudcan/],
])('an impossible %s is refused at %s', (preset, field, changes, reason) => {
  expect(() => studyOf(preset, changes)).toThrow(
    expect.objectContaining({ field: `structures.s.${field}`, message: expect.stringMatching(reason) }),
  )
})

describe('the Dolginskoye example', () => {
  const [, waves] = dolginskoye.datasets
  const data = {
    varandey: { airTemperature: csvSeries(hardWinterCsv(), 1) },
    waves: { significantWaveHeight: csvSeries(waves.text, 1) },
  }

  function evaluate(stopThickness) {
    const study = dolginskoye.build(datasetsOf('varandey', 'waves'))
    study.scenarios[0].rigs[1].stopThickness = stopThickness
    const { structures, scenarios } = resultsOf(study, recordsOf(data, ['waves']))
    return { cone: readable(structures[0]), jackUp: readable(structures[2]), season: scenarios[0].rigs[1].season }
  }
  const usual = evaluate(0.3)

  test('the wave loads the monocone more than level ice does, and the ridge is marked as unchecked', () => {
    expect(usual.cone.load('Wave and current')).toBeGreaterThan(usual.cone.load('Level ice'))
    expect(usual.cone.load('Ridge')).toBeGreaterThan(usual.cone.load('Level ice'))
    expect(codes(usual.cone)).toContain('unchecked')
  })

  test("under the jack-up's wave of 14.25 m the monocone is all but used up, and that is said", () => {
    const study = dolginskoye.build(datasetsOf('varandey', 'waves'))
    const { designBasis } = resultsOf(study, recordsOf(data, ['waves']))
    const { summary, underSevere } = unevenConditionsOf(study, designBasis)
    expect(summary).toMatch(/design wave \(4.7 m to 14.25 m\).*“Monocone” has a utilisation of 0.98 in place of 0.23/)
    expect(underSevere[2].utilisation.value).toBe(usual.jackUp.utilisation.value)
    expect(unevenConditionsOf({ ...study, structures: study.structures.slice(0, 2) }, designBasis)).toBeNull()
  })

  test("the allowable ice bounds the rig's stop thickness", () => {
    const [bold, atLimit] = [1.5, usual.jackUp.figures.allowableElastic.value].map((stop) => evaluate(stop).season)
    expect(bold.value).toBe(atLimit.value)
    expect(bold.value).toBeGreaterThan(usual.season.value)
    expect([bold, usual.season].map((season) => codes(season).includes('bounded-by-structure'))).toEqual([true, false])
  })
})

test("deck clearance is the least deck level over the deck's height above the sea, and a drowned deck fails", () => {
  const inDepth = (waterDepth) => analyse('monopod', { basis: { waterDepth } })
  const dry = inDepth(50).check('Deck clearance')
  // The preset's deck is 80 m above the seabed.
  expectClose([dry.utilisation.value], [inputOf(dry, 'Least') / 30], 1e-12)
  expect(inDepth(90)).toMatchObject({ verdict: 'fails', summary: expect.stringContaining('Not every check') })
})

describe('a Monte Carlo run that follows a structure', () => {
  /** The run's mean with one input drawn all but exactly at a value. */
  function drawnAt(study, model, output, id, value) {
    const distribution = { distribution: 'uniform', min: value, max: value * (1 + 1e-9) }
    const simulation = {
      structureId: 's',
      model,
      output,
      samples: 100,
      uncertain: [{ id, distribution }],
      correlations: [],
    }
    const inputs = monteCarloInputs(simulation, study, resultsOf(study).designBasis, recordsOf())
    return monteCarlo.run(inputs).outputs.mean
  }

  test.each(['plasticCone', 'elasticBeam'])(
    'gives the structure’s own load at a drawn thickness, by %s',
    (bendingMethod) => {
      const at = (iceThickness) => ({ bendingMethod, basis: { iceThickness, tidalRange: 0 } })
      const drawn = drawnAt(studyOf('monocone', at(1)), `ice.${bendingMethod}`, 'horizontal', 'thickness', 2)
      expect(drawn / analyse('monocone', at(2)).load('Level ice')).toBeCloseTo(1, 6)
    },
  )

  test('lets the rubble follow a drawn slope', () => {
    const study = studyOf('monocone', { bendingMethod: 'elasticBeam' })
    const { inputs } = resultsOf(study).structures[0].calculations.find(({ model }) => model === 'ice.elasticBeam')
    const { horizontal } = elasticBeam.run({ ...inputs, slopeDeg: 35, rubbleAngleDeg: 25 }).outputs
    expect(drawnAt(study, 'ice.elasticBeam', 'horizontal', 'slopeDeg', 35) / horizontal).toBeCloseTo(1, 6)
  })

  test.each([
    ['baseShear', 'shear'],
    ['overturningMoment', 'moment'],
  ])('starts from the tide at which the %s is largest', (output, key) => {
    const changes = { basis: { tidalRange: 4, designWaveHeight: 4.7, designWavePeriod: 10.2 } }
    const drawn = drawnAt(studyOf('monopod', changes), 'loads.diffraction', output, 'height', 4.7)
    expect(drawn / analyse('monopod', changes).load('Wave and current', key)).toBeCloseTo(1, 6)
  })

  test("refuses to draw a collar's angle, which its width would not follow", () => {
    expect(() => drawnAt(studyOf('arcticJackUp'), 'ice.plasticCone', 'horizontal', 'slopeDeg', 50)).toThrow(
      /Sweep it instead/,
    )
  })

  test('loads a leg up to the crest of a wave far above the design wave', () => {
    const at = (designWaveHeight) => ({ waveTheory: 'airy', basis: { designWaveHeight } })
    const drawn = drawnAt(studyOf('arcticJackUp', at(2)), 'loads.morison', 'baseShear', 'height', 16)
    expect(drawn / analyse('arcticJackUp', at(16)).figures.legLoad.value).toBeCloseTo(1, 6)
  })
})
