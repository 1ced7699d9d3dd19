import { expect } from 'vitest'
import { test } from '../support/browser'

async function expectAboveTheFold(page, locator) {
  const { y, height } = await locator.boundingBox()
  expect(y + height).toBeLessThan(page.viewportSize().height)
}

test('Compare opens on the deciding figures, and the tornado is above the fold of a laptop', async ({ user }) => {
  const { page } = user
  await page.setViewportSize({ width: 1366, height: 768 })
  await user.press('Dolginskoye')
  await user.go('Compare')
  const deciding = page.getByRole('table', { name: 'The deciding figures' })
  await expectAboveTheFold(page, deciding)
  const row = (name) => deciding.getByRole('row', { name })
  const marks = (name) =>
    row(name)
      .getByRole('cell')
      .evaluateAll((cells) => cells.map((cell) => cell.querySelector('[aria-label=Better]') !== null))
  expect(await marks(/^CAPEX/)).toEqual([true, false, false])
  expect(await marks(/^Oil produced/)).toEqual([false, true, false])
  expect(await page.getByRole('region', { name: 'Scenarios side by side' }).count()).toBe(0)

  const irr = row(/^IRR/).getByRole('button').first()
  expect(await irr.innerText()).toMatch(/^\d+(\.\d)?$/)
  await irr.click()
  await page.getByRole('row', { name: /^Another rate at which the NPV is zero −\d/ }).waitFor()
  await page.keyboard.press('Escape')

  await user.tab('What would change it')
  for (const name of [/^Tornado/, /^Switching values/]) await expectAboveTheFold(page, page.getByRole('img', { name }))
})

test('gates are a grid, and the matrix marks its best scores and shows a field only where one types', async ({
  user,
}) => {
  const { page } = user
  await user.press('Dolginskoye')
  await user.go('Concepts')
  await user.tab('Gates')
  const grid = page.getByRole('region', { name: 'Gates', exact: true })
  await grid.getByRole('columnheader', { name: 'Water depth' }).waitFor()
  expect(await grid.getByRole('row').count()).toBe(6)
  expect(await grid.innerText()).not.toContain('fails')
  for (const base of ['Caisson', 'Monocone', 'Monopod', 'Multi-column'])
    await user.type(`Maximum water depth, ${base}`, '5')
  await grid.getByRole('row', { name: /^4: Two platforms.*fails/ }).waitFor()
  await page
    .getByRole('region', { name: 'Why they fail' })
    .getByText(/takes up to 5 m/)
    .first()
    .waitFor()

  await user.tab('Scores')
  const score = user.field('4: Two platforms: Feasibility')
  const looks = () =>
    score.evaluate((field) => ({
      isBoxed: getComputedStyle(field.closest('.box')).borderTopColor !== 'rgba(0, 0, 0, 0)',
      isBest: field.closest('td').classList.contains('best'),
    }))
  expect(await looks()).toEqual({ isBoxed: false, isBest: true })
  await score.fill('5')
  expect((await looks()).isBoxed).toBe(true)
  await score.press('Enter')
  await expect.poll(looks).toEqual({ isBoxed: false, isBest: false })
})
