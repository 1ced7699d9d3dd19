import AxeBuilder from '@axe-core/playwright'
import { expect } from 'vitest'
import { test } from '../support/browser'

const SCREENS = 'Overview Field Site Concepts Scenarios Compare Report Economics Structures Operations Methods'.split(
  ' ',
)

async function seriousFindings(page, where) {
  await page
    .getByText(/^(Working|Writing the report)…$/)
    .first()
    .waitFor({ state: 'detached' })
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' })
  // The report's frame allows no script, axe's included. The slow rule on regions finds nothing serious.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'], rules: { region: { enabled: false } } })
    .analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${where}: ${id} at ${nodes[0].html.slice(0, 140)} ${nodes[0].any[0]?.message ?? ''}`)
}

for (const [colorScheme, everyTab] of [
  ['light', true],
  ['dark', false],
]) {
  test(`axe finds nothing serious in ${colorScheme}`, { timeout: 240_000 }, async ({ user }) => {
    const { page } = user
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.getByRole('button', { name: 'Dolginskoye' }).waitFor()
    const findings = await seriousFindings(page, 'Start')
    await user.press('Dolginskoye')
    for (const screen of SCREENS) {
      await user.go(screen)
      await page.getByRole('heading', { level: 1, name: screen }).waitFor()
      findings.push(...(await seriousFindings(page, screen)))
      const tabs = everyTab ? await page.getByRole('tablist').first().getByRole('tab').allInnerTexts() : []
      for (const tab of tabs.slice(1)) {
        await user.tab(tab)
        findings.push(...(await seriousFindings(page, `${screen} › ${tab}`)))
      }
    }
    expect(findings).toEqual([])
  })
}

test('a first comparison is reached, changed and undone by keyboard alone', async ({ user }) => {
  const { page } = user
  async function tabTo(target) {
    await target.waitFor()
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses, `Tab never reaches ${target}`).toBeLessThan(150)
      await page.keyboard.press('Tab')
    }
  }
  const enter = (target) => tabTo(target.first()).then(() => page.keyboard.press('Enter'))
  await enter(page.getByRole('button', { name: 'Subsea tie-back' }))
  await enter(page.getByRole('link', { name: 'Economics' }))
  const before = await user.stat('NPV after tax')
  await tabTo(user.field('Oil price'))
  await page.keyboard.type('99,5\n')
  await expect.poll(() => user.stat('NPV after tax')).not.toBe(before)
  await page.keyboard.press('ControlOrMeta+z')
  await expect.poll(() => user.stat('NPV after tax')).toBe(before)
  await enter(page.locator('dt:text-is("NPV after tax") + dd button'))
  await page.getByText('Net present value.').waitFor()
})

test('a screen that throws says so, and leaves the others working', async ({ user }) => {
  const { page } = user
  await user.press('Dolginskoye')
  await page.route('**/api/screening.robustness*', (route) => route.fulfill({ json: { result: { data: {} } } }))
  await user.go('Concepts')
  await user.tab('Scores')
  await page.getByText(/could not be shown/).waitFor()
  await user.go('Compare')
  expect(await user.text('verdict')).toContain('beats')
})
