import { expect } from 'vitest'
import { test } from '../support/browser'
import { hardWinterCsv } from '../support/product'

const YEARS = 40

/** Daily heights in feet. Each winter's one storm is a quantile of a Gumbel distribution with location 8 m and scale 1 m. */
function buoyFile() {
  const rows = Array.from({ length: 365.25 * YEARS }, (_, day) => {
    const date = new Date(Date.UTC(1980, 7, 1 + day)).toISOString().slice(0, 10)
    const winter = (7 * (Number(date.slice(0, 4)) - 1981)) % YEARS
    const metres = date.endsWith('-01-15') ? 8 - Math.log(-Math.log((winter + 0.5) / YEARS)) : 2 + Math.sin(day)
    return `${date};${(metres / 0.3048).toFixed(2).replace('.', ',')};5,5`
  })
  return `Date;Significant wave height (ft);Air temperature (°C)\n${rows.join('\n')}\n`
}

test('a dropped file becomes a 100-year design wave, and can leave another source in its place', async ({ user }) => {
  const { page } = user
  await user.newProject('Buoy')
  await user.dropFile('station.csv', hardWinterCsv())
  await user.finishImport()
  await user.dropFile('buoy.csv', buoyFile())
  expect(await page.getByLabel("Replace “station” as the site's air temperature").isChecked()).toBe(false)
  await user.finishImport()

  await user.press(/Fit.*ignificant wave height/)
  await user.press('Use this fit')
  const inUse = (label) => page.getByRole('row', { name: label }).locator('button.value').first().innerText()
  // The closed form is 8 − ln(−ln 0.99) = 12.60 m; forty quantiles fit it to a tenth.
  await expect.poll(async () => Number.parseFloat(await inUse(/^Significant wave height/))).toBeCloseTo(12.55, 0.7)
  expect(Number.parseFloat(await inUse(/^Individual design wave/))).toBeCloseTo(1.9 * 12.55, 0.3)
  await user.tab('Ice')
  await page.getByRole('heading', { name: 'Ice grown from “station”' }).waitFor()
})
