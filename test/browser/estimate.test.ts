import { expect } from 'vitest'
import { test } from '../support/browser'

const numberIn = (text) => Number(text.replace(/[^\d.]/g, ''))

test('a size and a library rate are typed over and cleared, and the NPV opens down to the ice', async ({ user }) => {
  const { page } = user
  const capex = async () => numberIn(await user.stat('CAPEX'))
  await user.press(/^Platform/)
  await user.go('Scenarios')
  const estimated = await capex()
  await user.tab('Costs')
  expect(await user.text('cost-range')).toMatch(/Eight times in ten.*regression/)

  await page.locator('summary', { hasText: 'billion USD' }).first().click()
  await user.type('Topside, engineered and built: size', '20000')
  await expect.poll(capex).toBeLessThan(estimated)
  await user.type('Topside, engineered and built: size', '')
  await expect.poll(capex).toBe(estimated)

  await user.go('Economics')
  await user.tab('Cost library')
  await page.getByText('Topsides and substructures').click()
  await user.type('Reinforced concrete, outfitted', '20000')
  await expect.poll(capex).toBeGreaterThan(estimated)
  await user.type('Reinforced concrete, outfitted', '')
  await expect.poll(capex).toBe(estimated)

  await page.locator('dt:text-is("NPV after tax") + dd button').first().click()
  for (const input of [/^Open CAPEX/, /^Open Platform: Substructure/, /^Open .*: concrete/, /^Open Concrete/])
    await user.press(input)
  await page.getByRole('row', { name: /^Level ice thickness 1.5 m/ }).waitFor()
  await page.getByRole('navigation', { name: 'The way back' }).getByRole('button', { name: 'CAPEX' }).click()
  await page.getByRole('button', { name: /^Open Platform: Topside/ }).waitFor()
})

test('pasted past projects give a factor, which then scales the estimates', async ({ user }) => {
  const { page } = user
  await user.press(/^Platform/)
  await user.go('Scenarios')
  const before = numberIn(await user.stat('CAPEX'))
  await user.go('Methods')
  await user.go('Cost estimates')
  await page.getByRole('row', { name: /^Hibernia/ }).waitFor()
  await user.press('Add a project')
  await user.saved()
  await user.paste(
    user.field('Name of project 1'),
    [
      'Name\tConcept\tCost\tWater\tOil\tGas\tProducers\tInjectors\tYear\tBrent\tTie-back',
      'North\tSubsea tie-back\t500\t120\t8\t\t3\t1\t2015\t70\t15',
      'South\tJacket\t1800\t90\t40\t3\t12\t6\t\t\t',
    ].join('\n'),
  )
  await expect.poll(() => user.text('own-bias')).toMatch(/^On 2 projects .* A factor of 0\.\d+ removes the bias/)
  await user.press('Use this factor')
  await page.getByRole('button', { name: 'This factor is in use' }).waitFor()
  await user.go('Scenarios')
  expect(numberIn(await user.stat('CAPEX'))).toBeLessThan(0.9 * before)
})
