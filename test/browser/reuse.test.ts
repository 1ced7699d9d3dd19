import { join } from 'node:path'
import { createExample } from '@main/examples/examples'
import { expect } from 'vitest'
import { test } from '../support/browser'

test('a structure and a tax come from another project once the inflation is given, and one undo takes them back', async ({
  user,
}) => {
  const { page } = user
  await createExample('dolginskoye', join(user.folder, 'Earlier.polynya'))
  await user.newProject('Later')
  await user.go('Structures')
  await user.press('Later')
  await user.pick('Bring over from another project…')
  const tax = user.field('Dolginskoye study (2018)')
  expect(await tax.isDisabled()).toBe(true)
  await page.getByLabel(/^Inflation, 2020 to/).fill('two')
  await page.getByRole('dialog').getByRole('alert').waitFor()
  await page.getByLabel(/^Inflation, 2020 to/).fill('2')
  await tax.check()
  await user.field('Monopod').check()
  await user.press('Bring over')
  const chip = page.locator('.chip', { hasText: 'Monopod' })
  await chip.waitFor()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await user.field('Undo').getAttribute('title')).toBe('Undo: Bring over from Dolginskoye')
  await user.press('Undo')
  await chip.waitFor({ state: 'detached' })
})
