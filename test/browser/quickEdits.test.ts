import { join } from 'node:path'
import { expect } from 'vitest'
import { test } from '../support/browser'
import { opened } from '../support/projects'

// Each test makes its edits while the first is still on its way, as a quick hand does on a slow disk.

async function withMatrix(user) {
  await user.newProject('Workshop')
  await user.go('Concepts')
  await user.tab('Scores')
  await user.press('Start a matrix')
  await user.type('Concept 1: Criterion 1', '4')
  return user.field('Concept 1: Criterion 1')
}

async function enter(field, text) {
  await field.fill(text)
  await field.press('Enter')
}

test('a score, its rationale and its range do not overwrite one another', async ({ user }) => {
  const score = await withMatrix(user)
  const why = user.field('Why “Concept 1” has this score on “Criterion 1”')
  await user.whileSavingStalls(async () => {
    await enter(score, '2')
    await enter(why, 'Must leave in ice')
    await enter(user.field('At most'), '5')
    await enter(score, '3')
  })
  expect(await Promise.all([score, why, user.field('At most')].map((field) => field.inputValue()))).toEqual([
    '3',
    'Must leave in ice',
    '5',
  ])
})

test('the last value counts, whether it is typed back, slid to, pasted over or undone', async ({ user }) => {
  const score = await withMatrix(user)
  await user.whileSavingStalls(async () => {
    await user.paste(score, '2\n2')
    await enter(score, '')
    await enter(score, '4')
  })
  expect(await score.inputValue()).toBe('4')

  await user.whileSavingStalls(async () => {
    for (let step = 0; step < 3; step++) await user.field('Weight slider of Criterion 1').press('ArrowRight')
  })
  expect(await user.field('Weight of Criterion 1').inputValue()).toBe('1.3')
  await user.press('Undo')
  await expect.poll(() => user.field('Weight of Criterion 1').inputValue()).toBe('1')

  await user.whileSavingStalls(async () => {
    for (let step = 0; step < 3; step++) await user.field('Weight slider of Criterion 1').press('ArrowRight')
    await enter(user.field('Weight of Criterion 1'), '2')
    await user.paste(score, '5\n1')
  })
  expect(await user.field('Weight of Criterion 1').inputValue()).toBe('2')
  expect(await score.inputValue()).toBe('5')

  await user.whileSavingStalls(async () => {
    await enter(score, '3')
    await user.press('Undo')
  })
  await user.page.getByText('Undone: Score of Concept 1 on Criterion 1').waitFor()
  expect(await score.inputValue()).toBe('5')
})

test('a price keeps the amount and the currency that it was just given, and a copy has the last edit', async ({
  user,
}) => {
  await user.press('Dolginskoye')
  await user.go('Economics')
  const price = user.field('Oil price')
  const currency = user.page.getByTitle(/^Currency of Oil price/)
  await user.whileSavingStalls(async () => {
    await enter(price, '4000')
    await currency.click()
    await user.pick('RUB')
  })
  expect([await price.inputValue(), await currency.innerText()]).toEqual(['4000', 'RUB/bbl'])

  await user.whileSavingStalls(async () => {
    await currency.click()
    await user.pick('USD')
    await enter(price, '61')
  })
  expect([await price.inputValue(), await currency.innerText()]).toEqual(['61', 'USD/bbl'])

  await user.go('Scenarios')
  await user.whileSavingStalls(async () => {
    await enter(user.field('Well slots').first(), '77')
    await user.press('Add a scenario')
    await user.pick('A copy of this one')
  })
  await user.page.locator('.chip[aria-current]', { hasText: ', copy' }).waitFor()
  expect(await user.field('Well slots').first().inputValue()).toBe('77')
})

test('a series starts from the last edit, and a refusal is told after its field has gone', async ({ user }) => {
  await user.press('Dolginskoye')
  await user.go('Scenarios')
  await user.tab('Plan')
  await user.field('Series').selectOption({ label: 'CAPEX' })
  const capex = () => user.exactStat('CAPEX')
  const plain = await capex()
  await user.whileSavingStalls(async () => {
    await enter(user.field('Contingency'), '50')
    await user.press('Start from the computed series')
  })
  await user.page.getByRole('button', { name: 'Back to the computed series' }).waitFor()
  expect((await capex()) / plain).toBeCloseTo(1.5, 4)

  await user.whileSavingStalls(async () => {
    await enter(user.field('Contingency'), '-5')
    await user.tab('Wells')
  })
  await user.page.getByText('“Contingency” was not saved. Contingency cannot be negative.').waitFor()
})

test("edits in the queue do not take back another program's", async ({ user }) => {
  const score = await withMatrix(user)
  await user.whileSavingStalls(async (stalled) => {
    await enter(user.field('Why “Concept 1” has this score on “Criterion 1”'), 'Ours')
    await enter(user.field('At most'), '5')
    await stalled
    opened(join(user.folder, 'Workshop.polynya')).edit('Theirs', ({ concepts: [{ scores }] }) => {
      Object.values(scores)[0].value = 2
    })
  })
  await user.page.getByText(/^Another program has just changed/).waitFor()
  expect([await score.inputValue(), await user.field('At most').inputValue()]).toEqual(['2', '5'])
})
