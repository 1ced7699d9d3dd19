import { courseBetween, positionFrom } from '@main/models/geo/geodesic'
import { sharesWithin, stripsOfCircle, stripsOfOutline } from '@main/models/geo/reach'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { between, SEEDED } from '../../support/properties'

test('a place at a distance and bearing lies at that distance, near the pole and across 180° too', () => {
  fc.assert(
    fc.property(
      between(60, 89.99),
      between(170, 180),
      between(1, 2e6),
      between(0, 360),
      (latitudeDeg, longitudeDeg, distance, bearing) => {
        const from = { latitudeDeg, longitudeDeg }
        const to = positionFrom(from, distance, bearing)
        expect(Math.abs(to.longitudeDeg)).toBeLessThanOrEqual(180)
        expectClose(courseBetween(from, to).distance, distance, 1e-9, 1e-6)
      },
    ),
    SEEDED,
  )
})

const circle = (east, north, radius) => ({ east, north, radius })
const total = (parts) => parts.reduce((sum, { share }) => sum + share, 0)

test('two equal circles share their lens', () => {
  const strips = stripsOfCircle(circle(0, 0, 4000))
  fc.assert(
    fc.property(between(0, 1), between(0, 2 * Math.PI), (apart, angle) => {
      const lens = (2 / Math.PI) * (Math.acos(apart) - apart * Math.sqrt(1 - apart ** 2))
      const reach = circle(8000 * apart * Math.cos(angle), 8000 * apart * Math.sin(angle), 4000)
      expectClose(total(sharesWithin(strips, [reach])), lens, 0, 0.002)
    }),
    SEEDED,
  )
})

test('an outline with a bay is cut by who reaches it', () => {
  const corners = [
    [0, 0],
    [3, 0],
    [3, 2],
    [2, 2],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ]
  const strips = stripsOfOutline(corners.map(([east, north]) => ({ east: 4000 * east, north: 4000 * north })))
  const parts = sharesWithin(strips, [circle(0, 0, 4000), circle(0, 0, 1e6), circle(6000, 7000, 1500)])
  expect(parts.map(({ within }) => within)).toEqual([[0, 1], [1]])
  expectClose(
    parts.map(({ share }) => share),
    [Math.PI / 20, 1 - Math.PI / 20],
    0.002,
  )
})
