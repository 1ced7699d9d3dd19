import { expect } from 'vitest'
import { test } from '../support/browser'

async function startMatrix(user) {
  await user.newProject('Workshop')
  await user.go('Concepts')
  await user.tab('Scores')
  await user.press('Start a matrix')
  await expect
    .poll(() => user.field('Name of concept 1').evaluate((field) => field === document.activeElement))
    .toBe(true)
  return () => user.text('ranking')
}

test('a matrix built by keyboard and paste follows a weight, and is there after reopening', async ({ user }) => {
  const { page, field } = user
  const ranking = await startMatrix(user)
  await page.keyboard.type('Caisson')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('4,5')
  await page.keyboard.press('Enter')
  await expect.poll(ranking).toBe('“Caisson” (87.5) is the only concept ranked.')

  await user.paste(field('Name of concept 1'), '\tCost\tRisk\r\nCaisson\t5\t2\r\nMonocone\t2\t4\r\nFloater\t3\t\r\n')
  await expect.poll(ranking).toMatch(/^“Caisson” \(62.5\) leads, ahead of “Monocone” \(50.0\); 1 of the 3/)
  await page.getByText('No score for Risk.').waitFor()
  await page.getByText('“Monocone” overtakes “Caisson” if').waitFor()

  await field('Monocone: Cost').fill('5')
  await expect.poll(ranking).toMatch(/^“Monocone” \(87.5\) leads/)
  await page.keyboard.press('Escape')
  await expect.poll(ranking).toMatch(/^“Caisson” \(62.5\) leads, ahead of “Monocone” \(50.0\)/)

  await field('Monocone: Risk').focus()
  await page.keyboard.press('Enter')
  await page.keyboard.type('1')
  await page.keyboard.press('Enter')
  await user.type('Why “Floater” has this score on “Risk”', 'Must leave in ice')
  await field('Weight slider of Risk').press('End')
  const moved = '“Monocone” (66.7) leads, ahead of “Caisson” (37.5).'
  await expect.poll(ranking).toBe(moved)
  await user.saved()

  await page.goto(new URL(page.url()).origin)
  await page.getByText('Workshop', { exact: true }).click()
  await user.go('Concepts')
  await expect.poll(ranking).toBe(moved)
  expect(await field('Weight of Risk').inputValue()).toBe('5')
  await field('Floater: Risk').focus()
  expect(await field('Why “Floater” has this score on “Risk”').inputValue()).toBe('Must leave in ice')
})

test('a paste keeps numbered concepts, a row of weights and one scale for its marks', async ({ user }) => {
  const ranking = await startMatrix(user)
  await user.paste(user.field('Name of concept 1'), 'Concept\tCost\tRisk\nWeight\t30\t10\n1\t9\t2\n2\t4\t5\n3\tn/a\t1')
  await expect.poll(ranking).toMatch(/^“1” \(72.5\) leads, ahead of “2” \(42.5\); 1 of the 3/)

  await user.tab('Short list')
  await user.choose('Substructure', 'Monocone')
  await user.press('Make it a scenario')
  await user.tab('Wells')
  const assumedUptime = user.page.locator('.field', { hasText: 'Uptime' }).getByText('assumed').first()
  await assumedUptime.waitFor()
  await user.press('Add a scenario')
  await user.pick('A copy of this one')
  await user.page.locator('.chip[aria-current]', { hasText: ', copy' }).waitFor()
  await assumedUptime.waitFor()
  await user.go('Concepts')
  await user.tab('Criteria and weights')
  await user.press('Add a computed criterion')
  await user.pick('CAPEX')
  await user.saved()
  await user.tab('Scores')
  await user.page.getByText(/lower is better/).waitFor()
})
