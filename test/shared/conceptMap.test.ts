import { MAP_POINTS, mapSoFar, placeOf } from '@shared/results/conceptMap'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { SEEDED } from '../support/properties'

test('a straight border is found exactly, from under half of the points', () => {
  const slope = fc.double({ min: -2, max: 2, noNaN: true })
  const property = fc.property(slope, fc.integer({ min: 2, max: 18 }), (rise, middle) => {
    const hostAt = ([column, row]) => (row > middle + rise * (column - 10) ? 'fpso' : 'jacket')
    const answers = new Map()
    let map = mapSoFar(answers)
    expect(map.next).toHaveLength(36)
    for (; map.next.length > 0; map = mapSoFar(answers))
      for (const point of map.next) answers.set(placeOf(point), { host: hostAt(point), npv: 1 })
    const wrong = [...map.known].filter(
      ([place, { host }]) => host !== hostAt([place % MAP_POINTS, Math.floor(place / MAP_POINTS)]),
    )
    expect([map.known.size, wrong]).toEqual([MAP_POINTS ** 2, []])
    expect(answers.size).toBeLessThan(MAP_POINTS ** 2 / 2)
  })
  fc.assert(property, { ...SEEDED, numRuns: 40 })
})
