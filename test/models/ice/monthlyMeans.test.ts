import { monthlyMeansWarning, wintersOf } from '@main/models/ice/winters'
import { daysFromMonthlyMeans, isMonthly } from '@main/models/statistics/monthly'
import { expect, test } from 'vitest'

const monthly = (means, day = 1) => ({
  times: Float64Array.from(means, (_, i) => Date.UTC(2001, 7 + i, day)),
  values: Float64Array.from(means),
})
const MEANS = [-4, -6, -10, -16, -22, -26, -28, -24, -18, -12, -6, -4]
const DAYS = [31, 30, 31, 30, 31, 31, 28, 31, 30, 31, 30, 31]

test.each([1, 15])('where every month freezes, means dated on day %i give the closed-form sum and a warning', (day) => {
  const winters = wintersOf(monthly(MEANS, day), 0)
  const exact = MEANS.reduce((total, mean, i) => total + DAYS[i] * (-1.8 - mean), 0)
  expect(winters[0].degreeDays.at(-1)).toBeCloseTo(exact, 3)
  expect(monthlyMeansWarning(winters)).toMatchObject([{ code: 'monthly-means' }])
})

test('a missing month stays missing', () => {
  const { times, values } = monthly(MEANS)
  const without = (list) => list.filter((_, i) => i !== 6)
  expect(daysFromMonthlyMeans({ times: without(times), values: without(values) }).times).toHaveLength(365 - 28)
})

test('weekly and yearly records are not monthly', () => {
  const every = (days) => Float64Array.from({ length: 9 }, (_, i) => Date.UTC(2001, 0, 1 + days * i))
  expect([7, 365].map((days) => isMonthly(every(days)))).toEqual([false, false])
})
