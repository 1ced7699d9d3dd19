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
  await user.field('Assumptions, overrides and warnings').click()
  await preview.locator('#assumptions').waitFor({ state: 'detached' })
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle cx="10" cy="10" r="9"/></svg>'
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(logo) })
  await preview.locator('.cover img[width="128"]').waitFor()

  const report = await downloaded(user, () => user.press('Export HTML'))
  expect(report.name).toMatch(/\.html$/)
  expect(String(report.bytes)).toContain('Nordlys &#60;Долгое&#62;')
  expect(String(report.bytes)).not.toContain('id="assumptions"')
  for (const [format, part] of Object.entries({
    Word: 'word/document.xml',
    Slides: 'ppt/presentation.xml',
    Workbook: 'xl/workbook.xml',
  }))
    expect((await downloaded(user, () => user.press(`Export ${format}`))).bytes.includes(part)).toBe(true)

  await user.go('Compare')
  for (const hasText of ['Every figure', 'Production and cash flow'])
    await user.page.locator('summary', { hasText }).click()
  const saved = async (title, item) => {
    await user.press(`Copy or save: ${title}`)
    return (await downloaded(user, () => user.pick(item))).bytes
  }
  expect(String(await saved('Scenarios side by side', 'Save as CSV'))).toMatch(/NPV after tax \(million \w+\),-?\d/)
  expect(String(await saved('Oil production', 'Save as SVG'))).toMatch(/^<svg .*<path.*>Oil production<\/text>/)
  expect(String(await saved('Oil production', 'Save as CSV'))).toMatch(/^\ufeffOil production\r\nSeries/)
  expect(String((await saved('Cumulative cash flow', 'Save as PNG')).subarray(1, 4))).toBe('PNG')
})
