import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { test } from '../support/browser'

async function drop({ page }, files) {
  const dataTransfer = await page.evaluateHandle(
    (listed) => {
      const transfer = new DataTransfer()
      for (const [name, bytes] of listed) transfer.items.add(new File([Uint8Array.from(bytes)], name))
      return transfer
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  )
  await page.getByRole('tabpanel').first().dispatchEvent('drop', { dataTransfer })
}

const january = (level) =>
  `Date,Air temperature (°C)\n${Array.from({ length: 9 }, (_, day) => `2020-01-0${day + 1},${level + (day % 3)}\n`).join('')}`

test('the dialog asks for a grid point, a time and a station before it imports', async ({ user }) => {
  const { page } = user
  const dialog = page.getByRole('dialog')
  const isBlocked = () => dialog.getByRole('button', { name: 'Import', exact: true }).isDisabled()
  await user.newProject('Questions')

  await drop(user, { 'hindcast.nc': readFileSync('test/fixtures/importers/grid.nc') })
  await user.field('Or give a latitude and a longitude').fill('70.1, 57.9')
  expect(await isBlocked()).toBe(true)
  await user.press('Use the nearest point')
  await dialog.getByText('NetCDF, at 70°N 58°E').waitFor()
  await user.finishImport()

  await drop(user, { 'gauge.csv': 'Water level (m),p,q,r\n1.5,14,1,2020\n1.6,15,1,2020\n1.7,16,1,2020\n' })
  await dialog.getByText('Year, month and day').click()
  for (const [part, column] of Object.entries({ Year: 'r', Month: 'q', Day: 'p' }))
    await user.field(part).selectOption(column)
  await user.press('Use this time')
  await dialog.getByText('from 2020-01-14 00:00 to 2020-01-16 00:00').waitFor()
  await user.finishImport()

  await drop(user, { 'north.csv': january(-22), 'south.csv': january(3) })
  await dialog.getByText('they differ in air temperature by 25').waitFor()
  expect(await isBlocked()).toBe(true)
  await user.press(/Use only north/)
  await expect.poll(isBlocked).toBe(false)
})
