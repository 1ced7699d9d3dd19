import { expect } from 'vitest'
import { test } from '../support/browser'

test('a user adds a floating rig, cancels a long study, runs a short one and replays it', async ({ user }) => {
  const { page } = user
  await user.newProject('Barents')
  await user.go('Structures')
  await user.press('Add a structure')
  await user.pick('Semi-submersible')
  expect(await user.stat('Ice mass')).toMatch(/^1\s432/)

  await user.type('Seeds for each start', '2000')
  await user.press(/^Run$/)
  await user.press('Cancel')
  await page.getByRole('progressbar').waitFor({ state: 'detached' })
  expect(await user.text('summary')).toMatch(/has not been run/)

  await user.type('Seeds for each start', '3')
  await user.press(/^Run$/)
  await expect.poll(() => user.text('summary')).toMatch(/impact energy on a/)
  await expect.poll(() => page.getByRole('img', { name: 'Impact points, in plan' }).locator('circle').count()).toBe(3)

  await user.tab('Replay')
  await user.field('Run to replay').selectOption({ index: 1 })
  await page.getByRole('img', { name: /^Seed 2 at .* from the side/ }).waitFor()
  await user.field('Time in the replay').fill('0')
  const start = page.getByRole('img', { name: 'Seed 2 at 0.0 s, in plan' })
  await start.waitFor()
  await user.press('Play')
  await start.waitFor({ state: 'detached' })

  await user.type('Length', '12')
  await page.getByText('Out of date').waitFor()
  expect(await user.text('summary')).toMatch(/has not been run/)
})
