import { expect } from 'vitest'
import { test } from '../support/browser'

test('a brief takes typed units, and the project then reads and types in oilfield units', async ({ user }) => {
  const { page } = user
  await user.press('New project')
  const enter = async (label, text) => {
    await user.field(label).fill(text)
    await user.field(label).press('Tab')
  }
  await enter('Water depth', '150 psi')
  await page.getByText('“psi” is a pressure, but this field takes a length, such as m.').waitFor()
  await enter('Water depth', '150 ft')
  await enter('Recoverable oil', '300 MMbbl')
  await expect.poll(() => user.field('Water depth').inputValue()).toBe('45.72')
  await user.press('Propose concepts')
  await user.saved()

  await user.go('Site')
  await user.press(/^Units/)
  await user.pick(/Oilfield/)
  const depth = page.getByRole('row', { name: /^Water depth/ })
  const inUse = () => depth.locator('button.value').innerText()
  await expect.poll(inUse).toBe('150 ft')
  await depth.getByRole('textbox').fill('200')
  await depth.getByRole('textbox').press('Enter')
  await expect.poll(inUse).toBe('200 ft')
  await user.saved()

  await page.reload()
  await expect.poll(inUse).toBe('200 ft')
  await user.press(/^Units/)
  await user.pick(/Metric/)
  await expect.poll(() => depth.getByRole('textbox').inputValue()).toBe('60.96')
})
