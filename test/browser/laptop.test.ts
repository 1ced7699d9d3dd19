import { rmSync } from 'node:fs'
import { expect, onTestFinished } from 'vitest'
import { test } from '../support/browser'
import { scratchPath } from '../support/product'

test('the chosen decimal mark settles pastes, is used in copies, and is kept', async ({ user }) => {
  onTestFinished(() => rmSync(scratchPath('preferences.json'), { force: true }))
  const { page } = user
  await user.press('Dolginskoye')
  await user.go('Scenarios')
  await user.tab('Facilities')
  const table = page.locator('div:has(> table.inputs)').first()
  const cell = (row) => table.locator('tbody tr').nth(row).locator('input[inputmode=decimal]').first()
  const menu = () => table.getByRole('button', { name: /^Copy or save/ }).click()
  await page.evaluate(() =>
    addEventListener('copy', (event) => Object.assign(window, { copied: event.clipboardData.getData('text/plain') })),
  )
  async function chooseAndCopy(mark) {
    await menu()
    await user.pick(mark)
    await page.locator('[role=menuitem][aria-current=true]', { hasText: mark }).waitFor()
    await user.pick('Copy the numbers')
    return page.evaluate(() => window.copied)
  }
  const shown = () => Promise.all([cell(0).inputValue(), cell(1).inputValue()])

  await chooseAndCopy('Always a comma')
  await user.paste(cell(0), '1.205\n1,205')
  await expect.poll(shown).toEqual(['1205', '1.205'])
  await page.getByText('“1.205” is read as 1205.').waitFor()
  await cell(1).selectText()
  await cell(1).press('ControlOrMeta+C')
  await cell(0).selectText()
  await cell(0).press('ControlOrMeta+V')
  expect(await shown()).toEqual(['1.205', '1.205'])
  await cell(0).press('Escape')
  expect(await chooseAndCopy('Always a comma')).toContain('\t1,205')
  expect(await chooseAndCopy('Always a point')).toContain('\t1.205')

  await cell(0).fill('')
  await user.paste(cell(0), '2,500\r\n')
  expect(await cell(0).inputValue()).toBe('2500')
  await cell(0).press('Escape')

  await page.evaluate(() => localStorage.clear())
  await page.reload()
  await user.tab('Facilities')
  await menu()
  await page.locator('[role=menuitem][aria-current=true]', { hasText: 'Always a point' }).waitFor()
})

test('leaving finishes the edit being typed, and asks before it drops a refused one or a long run', async ({
  user,
}) => {
  const { page } = user
  /** What Electron does when its window is closed. */
  const close = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })) && window.prepareToLeave())
  await user.press('Dolginskoye')
  await user.go('Compare')
  await user.tab('Monte Carlo')
  await user.saved()
  expect(await close()).toBe(false)
  for (const refused of ['many', '-5']) {
    await user.field('Trials').fill(refused)
    expect(await close(), refused).toEqual({ isSaved: false, runs: 0 })
  }
  await user.field('Trials').fill('2000000')
  expect(await close()).toEqual({ isSaved: true, runs: 0 })

  await user.press('Run')
  expect(await close()).toEqual({ isSaved: true, runs: 1 })
  await user.go('Polynya')
  await page.getByText('A calculation is still running').waitFor()
  await user.press('Keep it open')
  await page.getByRole('progressbar').waitFor({ state: 'attached' })
  await user.go('Polynya')
  await user.press('Close anyway')
  await page.getByRole('button', { name: 'New project' }).waitFor()
})
