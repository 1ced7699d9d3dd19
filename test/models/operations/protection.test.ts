import { subseaProtection } from '@main/models/operations/protection'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'

const GEOMETRY = { equipmentHeight: 7, clearance: 2, gougeDepth: 1, floorLength: 40, floorWidth: 30, sideSlope: 3 }
const against = (keelDepth) => subseaProtection.run({ ...GEOMETRY, waterDepth: 20, keelDepth }).outputs

test.each([
  [11, 'none', 0],
  [12, 'cover', 0],
  [15, 'hole', 4],
  [21, 'hole', 10],
  [40, 'hole', 10],
])('with equipment 13 m down, a keel of %s m needs %s', (keel, need, holeDepth) => {
  expect(against(keel)).toMatchObject({ need, holeDepth })
})

test('the volume is that of the prismoidal formula', () => {
  expectClose(against(15).volume, (4 / 6) * (40 * 30 + 4 * 52 * 42 + 64 * 54))
})
