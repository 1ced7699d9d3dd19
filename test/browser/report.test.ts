import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { test } from '../support/browser'

async function downloaded({ page }, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}

test('the report follows its title block and sections, and everything copies out', async ({ user }) => {
  const { page } = user
  await user.press('Platform')
  await user.go('Report')
  const preview = page.frameLocator('iframe')
  await user.type('Client', 'Nordlys <Долгое>')
  await preview.getByText('Nordlys <Долгое>').waitFor()
  await user.field('Calculation sheets').click()
  await preview.locator('#calculations').waitFor({ state: 'detached' })

  const report = await downloaded(user, () => user.press('Export HTML'))
  expect(report.name).toMatch(/\.html$/)
  expect(String(report.bytes)).toContain('Nordlys &#60;Долгое&#62;')
  expect(String(report.bytes)).not.toContain('id="calculations"')
  expect(String((await downloaded(user, () => user.press('Export Workbook'))).bytes.subarray(0, 2))).toBe('PK')

  await user.go('Compare')
  const saved = async (title, item) => {
    await user.press(`Copy or save: ${title}`)
    return (await downloaded(user, () => user.pick(item))).bytes
  }
  expect(String(await saved('Scenarios side by side', 'Save as CSV'))).toMatch(/NPV after tax \(million \w+\),-?\d/)
  expect(String(await saved('Oil production', 'Save as SVG'))).toMatch(/^<svg .*<path/)
  expect(String((await saved('Cumulative cash flow', 'Save as PNG')).subarray(1, 4))).toBe('PNG')
})
