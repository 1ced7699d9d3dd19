import { expect } from 'vitest'
import { test } from '../support/browser'

const focusedPath = (page) => page.evaluate(() => document.activeElement.closest('[data-path]')?.dataset.path ?? '')

test('an empty project is led, link by link, to the answer of the concept search', async ({ user }) => {
  const { page } = user
  await user.newProject('Bare')
  await user.go('Overview')
  await page.getByText('No concepts can be proposed yet.').waitFor()
  await user.go('Type the water depth.')
  await expect.poll(() => focusedPath(page)).toBe('site.designBasis.waterDepth.value')
  await page.keyboard.type('60\n')
  await user.saved()

  await user.go('Overview')
  await user.go('Add a reservoir and its volume.')
  await user.press('Add an oil reservoir')
  await page.locator('[data-path$="recoverable.middle"] input').fill('40')
  await page.keyboard.press('Enter')
  await user.saved()

  await user.go('Overview')
  await page
    .getByTestId('link-concept')
    .getByText(/\d+ producers? and/)
    .waitFor()
  expect(await user.text('link-site')).toMatch(/Water depth 60\sm.*No ice is assumed/s)
  const answer = await user.text('standing')
  await page.getByTestId('levers').getByRole('link').first().click()
  await expect.poll(() => focusedPath(page), { timeout: 10_000 }).toMatch(/^(site|field|costBasis)\./)
  await user.go('Overview')
  await user.go('See the concepts')
  expect(await user.text('concept-verdict')).toBe(answer)
})

test('a project opens on its verdict, and a finding is said once and leads to its input', async ({ user }) => {
  const { page } = user
  await user.press('Dolginskoye')
  await user.go('Compare')
  const verdict = await user.text('verdict')
  await page.goto(page.url().replace(/\/compare$/, ''))
  expect(await user.text('standing')).toBe(verdict)

  await user.go('Scenarios')
  await page.getByTestId('findings').click()
  const finding = page.getByRole('link', { name: /No facility has a fixed running cost/ })
  await finding.waitFor()
  expect(await page.getByText(/No facility has a fixed running cost/).count()).toBe(1)
  await finding.click()
  await expect.poll(() => focusedPath(page), { timeout: 10_000 }).toMatch(/^scenarios\..+\.fixedOpex$/)
})
