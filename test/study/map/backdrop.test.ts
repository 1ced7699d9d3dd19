import { isOnLand } from '@main/models/geo/land'
import { backdropOf } from '@main/study/map/backdrop'
import { doubtsOf } from '@main/study/map/doubts'
import { graticuleOf, projected, unprojected } from '@main/study/map/graticule'
import { northAt } from '@shared/views/map/earth'
import { describe, expect, test } from 'vitest'
import { away, tieBack } from '../../support/layouts'

const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg })
const square = (radius, east = 0, north = 0) => ({ east, north, radius })

/** On WGS 84, a degree of latitude at the pole is a²/b × π/180. */
const POLAR_DEGREE = ((6_378_137 ** 2 / 6_356_752.314245) * Math.PI) / 180

function isPainted({ land }, [x, y]) {
  const crossings = land.flatMap((ring) =>
    ring.filter(([x1, y1], i) => {
      const [x2, y2] = ring[(i + 1) % ring.length]
      return y1 <= y !== y2 <= y && x1 + ((y - y1) * (x2 - x1)) / (y2 - y1) > x
    }),
  )
  return crossings.length % 2 === 1
}

describe('the coast', () => {
  const PLACES = [
    ['the North Pole', at(90, 0), false],
    ['the South Pole', at(-90, 0), true],
    ['Wrangel Island, west of 180°', at(71.2, 179.8), true],
    ['Wrangel Island, east of 180°', at(71.2, -179.4), true],
    ['the Long Strait, on 180°', at(70, 180), false],
    ['Chukotka, on 180°', at(67, -180), true],
    ['the Ross Sea', at(-75, 179), false],
    ['the Caspian Sea', at(42, 50.5), false],
    ['the Pechora Sea', at(69.7, 55.4), false],
    ['the sea north of the Falklands, opposite Siberia', at(-49.5, -59), false],
    ['the middle of Greenland', at(72, -40), true],
  ]

  test.each(PLACES)('%s is painted as an atlas has it, at any scale', (_, place, isLand) => {
    expect(isOnLand(place)).toBe(isLand)
    for (const radius of [5000, 300_000, 3_000_000])
      expect(isPainted(backdropOf(place, square(radius)), [1, 1])).toBe(isLand)
  })

  test.each([at(89, 40), at(70.5, 179.9), at(-52, -58), at(-72, 178)])(
    'land and sea stay in place around %o',
    (centre) => {
      const window = square(1_000_000, 250_000, -250_000)
      const backdrop = backdropOf(centre, window)
      const steps = [-0.9, -0.6, -0.3, 0, 0.3, 0.6, 0.9].map((share) => share * window.radius)
      const points = steps.flatMap((x) => steps.map((y) => [window.east + x, window.north + y]))
      const wrong = points.filter((point) => isPainted(backdrop, point) !== isOnLand(unprojected(centre, point)))
      // One may fall within a pixel of the coast.
      expect(wrong.length).toBeLessThan(2)
      expect(points.some((point) => isPainted(backdrop, point))).toBe(true)
    },
  )
})

describe('the graticule', () => {
  test('rings the pole at the distances of the ellipsoid, not of a sphere', () => {
    const lines = graticuleOf(at(89.5, 30), square(150_000))
    const pole = projected(at(89.5, 30), at(90, 0))
    expect(pole[0]).toBeCloseTo(0, 3)
    expect(pole[1]).toBeCloseTo(POLAR_DEGREE / 2, 0)
    const { points } = lines.find(({ label }) => label === '89°N')
    for (const [x, y] of points) expect(Math.abs(Math.hypot(x - pole[0], y - pole[1]) - POLAR_DEGREE)).toBeLessThan(5)
    const meridians = lines.filter(({ kind }) => kind === 'meridian').map(({ label }) => label)
    expect(new Set(meridians).size).toBe(12)
    expect(meridians).toEqual(expect.arrayContaining(['0°', '90°E', '180°', '90°W']))
  })

  test('runs on across 180°', () => {
    const lines = graticuleOf(at(70, 179.9), square(40_000))
    const meridians = lines.filter(({ kind }) => kind === 'meridian')
    expect(meridians.map(({ label }) => label).join(' ')).toContain('179°45′E 180° 179°45′W')
    const easts = meridians.map(({ points }) => points[12][0])
    expect(easts).toEqual(easts.toSorted((a, b) => a - b))
    for (const { points } of lines)
      points.slice(1).forEach(([x, y], i) => {
        expect(Math.hypot(x - points[i][0], y - points[i][1])).toBeLessThan(5000)
      })
  })

  test('north is towards the pole, even from beyond it', () => {
    expect(northAt(70, { east: 0, north: 0 })).toBe(0)
    expect(northAt(89.5, { east: POLAR_DEGREE / 2, north: 0 })).toBeCloseTo(-45, 0)
    expect(Math.abs(northAt(89.5, { east: 0, north: POLAR_DEGREE }))).toBeCloseTo(180, 6)
  })
})

describe('doubts about places', () => {
  const messages = (field, more = {}) => doubtsOf(tieBack(15, { field, ...more })).map(({ message }) => message)

  test('a field at sea, or with no coordinates, has none', () => {
    expect(messages(at(72, 22))).toEqual([])
    expect(messages({})).toEqual([])
  })

  test('a centre on land is told that it may be swapped', () => {
    expect(messages(at(55.4, 69.7))).toEqual([expect.stringMatching(/is on land.*swapped, since 69.700°N 55.400°E/)])
  })

  test('a host that is swapped, a template on land and a landfall at sea are each named', () => {
    expect(messages(at(72, 22), { host: { place: at(22.1, 72.1) } })).toEqual([
      expect.stringMatching(/^Old platform.*swapped/),
    ])
    expect(messages(at(72, 22), { template: { place: away(300, 180) } })).toEqual([
      expect.stringMatching(/^template.*on land/),
    ])
    const landfalls = [{ id: 'shore', name: 'Shore', place: away(20) }]
    expect(messages({ ...at(72, 22), landfalls })).toEqual([expect.stringMatching(/^Shore.*at sea/)])
  })
})
