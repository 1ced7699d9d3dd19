import { expect } from 'vitest'
import { test } from '../support/browser'

test('the calculator answers, warns, refuses, takes a paste and sweeps', async ({ user }) => {
  const { page } = user
  const shown = async (label) => Number.parseFloat(await user.stat(label))
  await user.newProject('Methods')
  await user.go('Methods')
  await user.field('Search the methods').fill('korzhavin')
  // The one method, under the two pages that are always listed.
  await expect
    .poll(() => page.getByRole('navigation', { name: 'Methods by subject' }).getByRole('link').count())
    .toBe(3)
  await user.go('Ice crushing')
  await page.locator('.formula .katex').waitFor()
  // IceFloe's value for the worked input.
  await expect.poll(() => shown('Horizontal load')).toBe(190)

  await user.type('Compressive strength, or ISO strength coefficient', '1,4')
  await expect.poll(() => shown('Horizontal load')).toBe(95)
  expect(await page.getByRole('list', { name: 'Warnings' }).innerText()).toMatch(
    /The ISO strength coefficient is below/,
  )

  await user.type('Width at the ice', '-1')
  await page.getByText('Width at the ice must be more than 0 m.').waitFor()
  expect(await page.locator('.stats').count()).toBe(0)
  await user.press('Back to the worked example')

  await user.tab('Sweep')
  await user
    .field('Sweep')
    .and(page.locator('select'))
    .selectOption({ label: 'Compressive strength, or ISO strength coefficient' })
  await expect.poll(() => page.locator('tbody tr').first().innerText()).toMatch(/^1\.96\s+133/)

  await user.field('Search the methods').fill('')
  await user.go('Net present value')
  await user.field('Cash flows').fill('-1 000\n1 210\n')
  await user.field('Cash flows').blur()
  await expect.poll(() => shown('Net present value')).toBe(100)
  await user.field('Cash flows').fill('-1000\n\n1210')
  await user.field('Cash flows').blur()
  await page.getByText('Entry 2 is empty.').waitFor()

  await user.go('Wave load on a large base')
  for (let row = 5; row > 1; row--) await user.press(`Remove row ${row}`)
  await user.paste(user.field('Elevation of row 1'), '-50\t60\n0\t60\n')
  // MacCamy and Fuchs's closed form.
  await expect.poll(() => shown('Base shear')).toBe(72)
})
