import { expect } from 'vitest'
import { test } from '../support/browser'
import { hardWinterCsv } from '../support/product'

test('a colder record and another rig each change the verdict, and the project keeps it', async ({ user }) => {
  const { page } = user
  const verdict = () => user.text('verdict')
  async function npvs() {
    await page.locator('summary', { hasText: 'Every figure' }).click()
    const table = page.getByRole('region', { name: 'Scenarios side by side' })
    await table.waitFor()
    const names = (await table.getByRole('columnheader').allInnerTexts()).filter((name) => name !== 'Difference')
    const shown = await table
      .getByRole('row', { name: /^NPV after tax/ })
      .getByRole('button')
      .allInnerTexts()
    return ['A: ', 'B: '].map((start) =>
      Number(shown[names.findIndex((name) => name.startsWith(start))].replace(/[^\d.]/g, '')),
    )
  }
  await user.press('Dolginskoye')
  await user.go('Compare')
  expect(await verdict()).toMatch(/^“A, .*” beats “B, /)
  await page.locator('summary', { hasText: 'In the running' }).click()
  for (const name of ['A: Platform and subsea', 'B: Two platforms']) await user.field(name).click()
  await expect.poll(verdict).toContain('“B: ')
  await user.saved()
  const [published, [a, b]] = [await verdict(), await npvs()]
  expect(published).toMatch(/^“A: .*” beats “B: /)
  async function expectOnlyALower() {
    await user.go('Compare')
    await expect.poll(verdict).not.toBe(published)
    const now = await npvs()
    expect(now[0]).toBeLessThan(a)
    expect(now[1]).toBe(b)
  }

  await user.go('Site')
  await user
    .field('Data files')
    .setInputFiles({ name: 'frost.csv', mimeType: 'text/csv', buffer: Buffer.from(hardWinterCsv()) })
  await page.getByLabel("Use it as the site's source").check()
  await page.getByLabel(/^Replace .* as the site's air temperature/).click()
  await user.finishImport()
  await expectOnlyALower()

  await user.press('Undo')
  await expect.poll(verdict).toBe(published)

  await user.go('Scenarios')
  await user.tab('Rigs')
  for (const nth of [1, 2]) await user.choose('Kind of rig', 'Conventional jack-up', nth)
  await expect.poll(() => page.getByText('time for 1 whole well').count()).toBe(2)
  await expectOnlyALower()
  const changed = await verdict()

  await user.go('Polynya')
  await page.reload()
  await page.locator('section', { hasText: 'Recent projects' }).getByText('Dolginskoye').first().click()
  await user.go('Compare')
  expect(await verdict()).toBe(changed)
})
