import { heavePeriod, heaveRatio, heaveResponse } from '@main/models/operations/vessels'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const THIALF = { mass: 129.221e6, length: 200, breadth: 25, hulls: 2 }
const HULL = { naturalPeriod: 10, addedShare: 0.8, draft: 8.5, damping: 0.15 }

test.each([
  [9.28, { mass: 9e6, length: 119.3, breadth: 27.32, addedMassCoefficient: 0.872 }],
  [15.77, { ...THIALF, waterplaneArea: 5000 }],
  [10.04, { mass: 13.574e6, length: 162.3, breadth: 32 }],
  [9.7, { mass: 10.866e6, length: 91, breadth: 30 }],
])('Egorov (2018), table 3-2: %s s', (period, hull) => {
  expectClose(heavePeriod.run(hull).outputs.period, period, 0.003)
})

test('twin hulls with no waterplane of their own are warned of', () => {
  expect(codes(heavePeriod.run(THIALF))).toEqual(['assumed-waterplane'])
})

test('a hull rides long waves, ignores short ones, and at resonance is held by its damping', () => {
  expectClose([heaveRatio(HULL, 1000), heaveRatio(HULL, 1)], [1, 0], 0, 1e-3)
  expectClose(heaveRatio({ ...HULL, addedShare: 0, draft: 0 }, 10), Math.sqrt(1 + 0.3 ** 2) / 0.3)
})

test('heave in a sea state is that of a fine sum in NumPy, less what the compensator takes', () => {
  const amplitude = (compensation) =>
    heaveResponse.run({ ...HULL, significantWaveHeight: 2, peakPeriod: 9, compensation }).outputs.amplitude
  expectClose([amplitude(0), amplitude(0.9)], [0.54581, 0.054581], 0.002)
})
