import { biasOf, tryOnPastProjects } from '@main/study/concepts/pastProjects'
import { costEvidence } from '@main/validation/costEvidence'
import { costBasisSchema } from '@shared/study/costBasis'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'

const tieBack = { id: 'a', name: 'A', waterDepth: 120, oilMillionM3: 8, producers: 3, injectors: 1, hostKm: 15 }
const tried = (pastProjects, more) => tryOnPastProjects(costBasisSchema.parse({ pastProjects, ...more }))

test('the factor is the geometric mean of real over ours, and is judged on projects left out of it', () => {
  const pairs = [200, 800, 400].map((theirs) => ({ ours: 100, theirs }))
  const { count, factor, error, errorAfter } = biasOf([...pairs, { ours: null, theirs: 5 }])
  expect(count).toBe(3)
  expectClose([factor, error, errorAfter], [4, Math.log(4), 1.5 * Math.LN2])
  expect(biasOf([])).toBeNull()
})

test('a past project is judged in dollars of 2024, and without the factor that it is there to find', () => {
  const project = { ...tieBack, costMillionUsd: 500, moneyYear: 2000 }
  const [plain, scaled] = [{}, { ownFactor: 2, regionalFactor: 0.5 }].map((more) => tried([project], more).projects[0])
  // US consumer prices rose by 82% from 2000 to 2024.
  expectClose(plain.theirs, 911e6, 0.002)
  expectClose(scaled.ours, plain.ours / 2, 0.1)
})

test('a project that cannot be estimated says why, and the others still count', () => {
  const { projects, bias } = tried([
    { ...tieBack, costMillionUsd: 900 },
    { id: 'b', name: 'B', costMillionUsd: 900 },
    { ...tieBack, id: 'c', host: 'island', costMillionUsd: 900 },
  ])
  expect(projects[1].note).toBe(
    'Type the water depth, the oil or the gas, the producers and the length of the tie-back.',
  )
  expect(projects[2].note).toMatch(/120 m deep/)
  expect(bias).toMatchObject({ count: 1, errorAfter: null })
})

test('every project in ice gets an estimate, whatever it comes to', () => {
  const { iceProjects, egorov } = costEvidence()
  expect([...iceProjects, ...egorov].filter(({ ours }) => !(ours > 0))).toEqual([])
  expect(iceProjects).toHaveLength(6)
})
