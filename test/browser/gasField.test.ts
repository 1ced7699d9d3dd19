import { BASIS_ROWS } from '@shared/study/designBasis'
import { expect } from 'vitest'
import { test } from '../support/browser'

const SITE = {
  waterDepth: 60,
  tidalRange: 1,
  stormSurge: 1,
  currentSpeed: 1,
  significantWaveHeight: 8,
  peakPeriod: 12,
  windSpeed: 30,
  iceThickness: 0,
}

test('a gas field goes from an empty project to a verdict', async ({ user }) => {
  const { page } = user
  const number = async (label) => Number((await user.stat(label)).replace('−', '-').replace(/[^\d.-]/g, ''))
  await user.newProject('Gas field')

  await user.go('Field')
  await user.press('Add a gas reservoir')
  await user.type('In place, middle', '150')
  await expect.poll(() => user.field('Recoverable, middle').getAttribute('placeholder')).toBe('120')
  await user.field('Recoverable, middle').fill('200')
  await user.field('Recoverable, middle').press('Enter')
  await page.getByRole('cell').getByRole('alert').getByText('cannot be more than the volume in place').waitFor()
  await page.keyboard.press('Escape')

  await user.go('Site')
  for (const [key, value] of Object.entries(SITE)) await user.type(BASIS_ROWS[key].label, String(value))

  await user.go('Scenarios')
  await user.press('Add a scenario')
  await user.pick('Platform')
  await user.saved()
  await user.tab('Wells')
  const gas = await number('Gas sold')
  expect(gas).toBeGreaterThan(60)
  expect(gas).toBeLessThan(120)
  await user.tab('Schedule and production')
  await page.getByText(/gives the highest NPV|The NPV is highest with/).scrollIntoViewIfNeeded()

  await user.go('Economics')
  await user.type('Base gas price', '2030: 0.4; 2040: 0.3')
  await user.type('Low gas price', '0.03')

  await user.go('Scenarios')
  await user.press('Add a scenario')
  await user.pick('A variant of this one')
  await page.locator('.chip[aria-current]', { hasText: 'variant' }).waitFor()
  await user.tab('Wells')
  await user.type('Number of wells', '1')

  await user.go('Compare')
  expect(await user.text('verdict')).toMatch(/^“Platform” beats “Platform, variant” by/)
  await page.locator('summary', { hasText: 'At low and high prices' }).click()
  const decks = page.getByRole('region', { name: 'The verdict under each price deck' })
  expect(await decks.getByRole('row', { name: /^Low/ }).innerText()).toContain('none earns the discount rate')
  await user.tab('Monte Carlo')
  await page.getByText(/low, middle and high volumes: low 72 billion Sm³/).waitFor()

  await user.go('Field')
  await user.press('Remove Gas reservoir')
  await page.getByText('needs its reservoir').first().waitFor()
})
