import { expect } from 'vitest'
import { test } from '../support/browser'

test('the Monte Carlo analysis is cancelled, run again, and out of date after an edit', async ({ user }) => {
  const { page } = user
  await user.press('Dolginskoye')
  await user.go('Compare')
  await user.go('Refine it with the long run')
  await user.type('Trials', '2000000')
  await user.press('Run')
  await user.tab('Side by side')
  await user.tab('Monte Carlo')
  await user.press('Cancel')
  await page.getByRole('progressbar').waitFor({ state: 'detached' })
  expect(await page.getByText('P90 (low)').count()).toBe(0)

  await user.type('Trials', '500')
  await user.press('Run')
  await page.getByText('Up to date').waitFor()
  await expect.poll(() => user.text('how-surely')).toMatch(/^“A, .*” beats “B, .*” in \d+% of 500 trials\./)

  await user.type('Mean', '60')
  await page.getByText('Out of date').waitFor()
  await expect.poll(() => user.text('how-surely')).toContain('Refine it with the long run')
  await user.press('Undo')
  await page.getByText('Up to date').waitFor()
})

test('switching values are drawn, and a revision is compared and restored', async ({ user }) => {
  const { page } = user
  await user.press('Dolginskoye')
  await user.go('Compare')
  const published = await user.text('verdict')
  await user.tab('What would change it')
  await page.locator('svg text', { hasText: 'the uptime of “Subsea producers” falls below' }).waitFor()

  await user.tab('Revisions')
  await user.press('Save a revision')
  await user.field('Name').fill('Sent to the client')
  await user.field('Name').press('Enter')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await user.go('Economics')
  await user.type('Discount rate', '12')
  await user.go('Compare')
  await user.tab('Revisions')
  await page.getByRole('row', { name: 'Discount rate 10% 12%' }).waitFor()
  expect(await user.text('verdict')).not.toBe(published)
  await user.press('Restore')
  await expect.poll(() => user.text('verdict')).toBe(published)
})
