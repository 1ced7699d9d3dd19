import { scheduleWells } from '@main/models/schedule/drilling'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { day, total } from '../../support/study'

const END = day('2060-01-01')
const opens = (year) => day(`${year}-07-05`)
const jackUp = (seasonDays, more = {}) => ({
  availableFrom: day('2021-01-01'),
  daysPerWell: 60,
  seasonIn: (year) => [opens(year), opens(year) + seasonDays],
  reentryDays: null,
  ...more,
})
const queue = (count, earliest = -Infinity) => ({ count, earliest })
const finishes = (count, ...rigs) => scheduleWells([queue(count)], rigs, true, END).map(({ finished }) => finished)

test('a season holds whole wells only', () => {
  expect(finishes(3, jackUp(150))).toEqual([opens(2021) + 60, opens(2021) + 120, opens(2022) + 60])
  expect(finishes(2, jackUp(119))).toEqual([opens(2021) + 60, opens(2022) + 60])
  expect(finishes(1, jackUp(59))).toEqual([])
})

test('a suspended well goes on next season, after its re-entry', () => {
  const [, , third] = scheduleWells([queue(3)], [jackUp(150, { reentryDays: 7 })], true, END)
  expect(third.spells).toEqual([
    [opens(2021) + 120, opens(2021) + 150],
    [opens(2022), opens(2022) + 37],
  ])
})

test('a platform rig, or a jack-up that ice never stops, drills without a break', () => {
  const unbroken = Array.from({ length: 30 }, (_, i) => day('2021-01-01') + 60 * (i + 1))
  expect(finishes(30, jackUp(0, { seasonIn: null }))).toEqual(unbroken)
  expect(finishes(30, jackUp(365))).toEqual(unbroken)
})

test('each well goes to the rig that finishes it first', () => {
  expect(finishes(4, jackUp(150), jackUp(150, { daysPerWell: 100 }))).toEqual([
    opens(2021) + 60,
    opens(2021) + 100,
    opens(2021) + 120,
    opens(2022) + 60,
  ])
})

test('groups are drilled in step or as listed', () => {
  const order = (inStep) => scheduleWells([queue(4), queue(2)], [jackUp(150)], inStep, END).map((well) => well.queue)
  expect(order(true)).toEqual([0, 1, 0, 0, 1, 0])
  expect(order(false)).toEqual([0, 0, 0, 0, 1, 1])
})

test('a rig that can drill nothing changes nothing', () => {
  const queues = [queue(6), queue(6, day('2022-01-01'))]
  expect(scheduleWells(queues, [jackUp(150), jackUp(10)], true, END)).toEqual(
    scheduleWells(queues, [jackUp(150)], true, END),
  )
})

test('any schedule keeps to its seasons, gives each well its days and never doubles a rig', async () => {
  const rigs = fc.array(
    fc.record({
      season: fc.integer({ min: 100, max: 300 }),
      daysPerWell: fc.integer({ min: 20, max: 100 }),
      reentryDays: fc.option(fc.nat(15), { freq: 2 }),
    }),
    { minLength: 1, maxLength: 3 },
  )
  const queues = fc.array(
    fc.tuple(fc.nat(6), fc.nat(900)).map(([count, wait]) => queue(count, day('2021-01-01') + wait)),
    { maxLength: 3 },
  )
  await fc.assert(
    fc.property(rigs, queues, fc.boolean(), (fleet, wanted, inStep) => {
      const wells = scheduleWells(
        wanted,
        fleet.map(({ season, ...more }) => jackUp(season, more)),
        inStep,
        END,
      )
      expect(wells).toHaveLength(total(wanted.map(({ count }) => count)))
      const busyUntil = fleet.map(() => -Infinity)
      for (const { rig, spells, queue: index } of wells) {
        const { season, daysPerWell, reentryDays } = fleet[rig]
        expect(total(spells.map(([from, to]) => to - from))).toBe(daysPerWell + (spells.length - 1) * reentryDays)
        for (const [from, to] of spells) {
          expect(from).toBeGreaterThanOrEqual(Math.max(busyUntil[rig], wanted[index].earliest))
          const year = new Date(from * 86_400_000).getUTCFullYear()
          expect([year - 1, year].some((each) => from >= opens(each) && to <= opens(each) + season)).toBe(true)
          busyUntil[rig] = to
        }
      }
    }),
  )
})
