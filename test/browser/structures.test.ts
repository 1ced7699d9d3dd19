import { expect } from 'vitest'
import { test } from '../support/browser'

test("the loads and the allowable ice follow the jack-up's cone angle", async ({ user }) => {
  const { page } = user
  const shown = async (label) => Number.parseFloat(await user.stat(label))
  await user.press(/Dolginskoye/)
  await user.go('Structures')
  await user.show('Arctic jack-up')
  await expect.poll(() => shown('Wave load on one leg')).toBeCloseTo(2.6, 1)
  const [ice, allowable] = [await shown('Ice on one collar'), await shown('Allowable ice, elastic beam')]

  await user.type('Cone angle', '70')
  await expect.poll(() => shown('Ice on one collar')).toBeGreaterThan(ice)
  expect(await shown('Allowable ice, elastic beam')).toBeLessThan(allowable)
  expect(await shown('Wave load on one leg')).toBeLessThan(2.58)

  await user.tab('Ice')
  const friction = user.field('Ice–structure friction')
  await friction.fill('0.4')
  await friction.press('Enter')
  await expect.poll(() => friction.getAttribute('aria-invalid')).toBe('true')
  expect(await page.getByRole('alert').first().innerText()).toMatch(/below 0\.364, its cotangent/)
  await friction.press('Escape')

  await user.tab('Sweep')
  await user.field('Against').selectOption({ label: 'Allowable ice, elastic beam' })
  const rows = page.getByRole('table').last().locator('tbody tr')
  await page.getByRole('columnheader', { name: /Allowable ice, elastic beam/ }).waitFor()
  const steps = (await rows.allInnerTexts()).map((row) => row.trim().split(/\s+/).map(Number.parseFloat))
  expect(steps[0][0]).toBe(49)
  expect(steps[0][1]).toBeGreaterThan(steps.find(([angle]) => angle >= 70)[1])
  expect(await rows.last().innerText()).toMatch(/85/)
})

test('a base is sized anew until it passes, and structures under unlike waves say so', async ({ user }) => {
  const { page } = user
  await user.press(/Dolginskoye/)
  await user.go('Structures')
  await user.show('All side by side')
  await page.getByText(/not checked under the same conditions.*“Monocone” has a utilisation of 0\.98/).waitFor()

  await user.show('Monopod')
  await user.type('Submerged on-bottom weight', '10000')
  await expect.poll(() => user.text('summary')).toMatch(/The structure fails/)
  await user.press('Size it for me')
  await user.field('Oil storage').fill('120000')
  await user.field('Oil storage').press('Enter')
  await user.field('Shape').last().selectOption({ label: 'Monopod' })
  await page.getByRole('columnheader', { name: 'Monopod ✓' }).waitFor()
  await page.getByRole('dialog').locator('button.value').first().click()
  await user.press('Open Design wave period')
  await page.getByRole('navigation', { name: 'The way back' }).waitFor()
  await page.getByText('The three shapes').click()
  await user.press('Use this monopod')
  await expect.poll(() => user.text('summary')).toMatch(/The structure passes/)

  await user.press('Add a structure')
  await user.pick(/sized for this site/)
  await user.field('Oil storage').fill('2000000')
  await user.field('Oil storage').press('Enter')
  await user.field('Oil storage').fill('0')
  await user.field('Oil storage').press('Enter')
  await user.press(/Add this/)
  await page.locator('.chip[aria-current]', { hasText: / 2|Caisson/ }).waitFor()
  expect(await user.text('summary')).toMatch(/The structure passes/)
})
