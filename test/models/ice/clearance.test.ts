import { observedClearance } from '@main/models/ice/clearance'
import { expect, test } from 'vitest'
import { steadySeries } from '../../support/study'

const clearance = (coverOn) =>
  observedClearance(
    steadySeries('2020-01-01', '2021-01-01', (iso) => coverOn(iso.slice(5, 10))),
    0.15,
    2020,
  )
const summer = (date) => (date >= '07-22' && date < '11-01' ? 0 : 0.9)

test('the clearance starts the longest open water, not a lead in spring', () => {
  expect(clearance((date) => (date.startsWith('05') ? 0 : summer(date)))).toBe(-10)
})

test('there is none if the ice never goes, never comes, or goes unseen', () => {
  expect(clearance(() => 0.9)).toBeNull()
  expect(clearance(() => 0)).toBeNull()
  expect(clearance((date) => (date.startsWith('07') ? Number.NaN : summer(date)))).toBeNull()
})
