import { expect } from 'vitest'
import { test } from '../support/browser'

test("a change to a vessel moves the scenario's cost", async ({ user }) => {
  const { page } = user
  async function capex() {
    await user.go('Scenarios')
    await user.show('A, fully costed')
    return user.exactStat('CAPEX')
  }
  await user.press('Dolginskoye')
  const before = await capex()

  await user.go('Operations')
  await page.getByRole('img', { name: 'The year' }).waitFor()
  await user.tab('Vessels')
  await page.locator('summary', { hasText: 'Seven Arctic' }).click()
  await user.type('Crane capacity', '300')
  await page.getByRole('row', { name: /Thialf No\. 1/ }).waitFor()
  await page.getByRole('row', { name: /Seven Arctic The lift is too heavy/ }).waitFor()

  // Five templates of two days at 60% availability, at Thialf's dearer hire and mobilisation, with 15% contingency.
  const dearer = ((10 / 0.6) * (0.7 - 0.3) + (10 - 3)) * 60 * 1.15
  expect(Math.abs((await capex()) - before - dearer)).toBeLessThan(2)
})

test('an operation with no record gets a statement, until an availability is typed', async ({ user }) => {
  await user.newProject('Bare')
  await user.go('Operations')
  await user.tab('Weather windows')
  await user.press('Add an operation')
  await user.page.getByText(/no series of significant wave height and wind speed/).waitFor()
  await user.type('Typed availability', '50')
  await user.page.getByRole('row', { name: /^Aug 50 4\.0/ }).waitFor()
})
