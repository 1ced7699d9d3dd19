import { expect } from 'vitest'
import { test } from '../support/browser'

test('four typed values lead to two kept scenarios and their verdict', async ({ user }) => {
  const { page } = user
  await user.press('New project')
  await user.press('Propose concepts')
  await page.getByRole('dialog').getByRole('alert').getByText('Water depth').waitFor()
  const facts = { 'Water depth': '70', 'Recoverable oil': '500', 'Distance to shore': '120', 'Design level ice': '1.2' }
  for (const [label, value] of Object.entries(facts)) await user.field(label).fill(value)
  await user.press('Propose concepts')
  const [, leader] = (await user.text('concept-verdict')).match(/^“(.*?)”/)
  expect(await page.getByRole('row', { name: /^Jacket/ }).innerText()).toContain('1.2 m thick')

  for (const kept of [0, 1]) {
    await user.press(/^Keep /)
    await page.getByRole('link', { name: /^Kept/ }).nth(kept).waitFor()
  }
  await user.field('Gravity base').click()
  await page.getByText('You have barred this kind of host.').waitFor()

  await user.tab('Concept map')
  await user.press('Cancel')
  await page.getByText('Cancelled, so the map is not finished').waitFor()

  await user.go('Compare')
  expect(await user.text('verdict')).toContain(`“${leader}” beats`)
  await page
    .getByText(/% of .* trials/)
    .first()
    .waitFor()
})
