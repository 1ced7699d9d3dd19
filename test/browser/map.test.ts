import { join } from 'node:path'
import { Project } from '@main/store/project'
import { projectRoute } from '@shared/routes'
import { expect } from 'vitest'
import { test } from '../support/browser'
import { tieBack } from '../support/layouts'

const BARENTS_SEA = { latitudeDeg: 72, longitudeDeg: 22 }

async function open({ page, folder, saved }, study, screen) {
  Project.create(join(folder, 'field.polynya'), () => study)
  await page.evaluate((route) => location.assign(route), projectRoute('field.polynya', screen))
  await saved()
}

const onMap = (page, words) => page.getByRole('application', { name: 'Map' }).getByText(words).last()
const numberIn = (text) => Number(text.replace('−', '-').replace(/[^\d.-]/g, ''))

test('a template is dragged away until its tie-back fails, and one undo brings it back', async ({ user }) => {
  const { page } = user
  await open(user, tieBack(15, { field: BARENTS_SEA, reservoir: { areaKm2: 40 } }), 'scenarios')
  await onMap(page, /^Well stream 15 km, \d+″$/).waitFor()
  await onMap(page, '22°E').waitFor()
  const shown = async () => [await user.stat('NPV after tax'), await user.text('line-costs')]
  const before = await shown()

  for (let times = 0; times < 4; times++) await user.press('Zoom out')
  const handle = page.getByRole('button', { name: 'Move template', exact: true })
  const { x, y } = await handle.boundingBox()
  await page.mouse.move(x + 17, y + 17)
  await page.mouse.down()
  await page.mouse.move(x + 17, y + 20.5)
  await onMap(page, /^Well stream (1[6-9]|2\d)[.\d]* km/).waitFor()
  const [npv, costs] = await shown()
  expect(numberIn(npv)).toBeLessThan(numberIn(before[0]))
  expect(costs).not.toBe(before[1])

  await page.mouse.move(x - 200, y + 80, { steps: 5 })
  await page.mouse.up()
  await onMap(page, /^Well stream \d{3} km cannot work$/).waitFor()
  await page
    .getByRole('alert')
    .getByText(/infeasible. Oil well stream from template to host cannot work/)
    .waitFor()

  await user.saved()
  await user.press(/^Undo/)
  await onMap(page, /^Well stream 15 km, \d+″$/).waitFor()
  expect(await shown()).toEqual(before)
  expect(await page.getByRole('button', { name: /^Undo/ }).isDisabled()).toBe(true)
})

test('a facility is placed by keyboard, by distance and in degrees', async ({ user }) => {
  const { page } = user
  await open(user, tieBack(15, { field: BARENTS_SEA }), 'scenarios')
  await page.getByRole('button', { name: 'Move template', exact: true }).press('ArrowDown')
  await expect.poll(() => user.field('Bearing').inputValue()).toBe('180')

  await user.type('Distance', '5')
  await onMap(page, /^Well stream 20 km/).waitFor()
  expect(
    await page
      .getByLabel(/^Length of the /)
      .first()
      .getAttribute('placeholder'),
  ).toBe('20')

  await user.choose('Placed', 'In degrees')
  // A degree of latitude is 111.58 km long at 72°.
  await expect.poll(async () => Number(await user.field('Latitude').inputValue())).toBeCloseTo(72 - 5 / 111.58, 4)
  await user.type('Latitude', '95')
  await page
    .getByRole('alert')
    .getByText(/Latitude.*90/)
    .waitFor()
  await user.type('Latitude', '69.5')
  await page.getByTestId('findings').click()
  await page.getByRole('link', { name: 'template, at 69.500°N 22.000°E, is on land.' }).click()

  await user.press('Add a facility')
  await user.pick('FPSO')
  await page.getByRole('button', { name: 'Move FPSO', exact: true }).waitFor()
})

test('outlines come in on the Field screen, and a file that is no GeoJSON is refused', async ({ user }) => {
  const { page } = user
  await open(user, tieBack(15, { field: BARENTS_SEA }), 'field')
  const bring = (name, text) =>
    user.field('GeoJSON file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
  await bring('field.kml', '<?xml version="1.0"?><kml/>')
  await page.getByText(/Nothing was imported. field.kml is not GeoJSON: it is XML/).waitFor()

  const ring = [
    [21.9, 71.98],
    [22.1, 71.98],
    [22.1, 72.02],
    [21.9, 72.02],
    [21.9, 71.98],
  ]
  const geometry = { type: 'Polygon', coordinates: [ring] }
  await bring('main.geojson', JSON.stringify({ type: 'Feature', properties: { name: 'Main' }, geometry }))
  await page.getByText('Its outline has 4 corners').waitFor()

  await user.press('Add a host or a landfall')
  await user.pick('A landfall')
  await user.saved()
  await user.field('Distance').nth(1).waitFor()
  await user.type('Distance', '130', -1)
  await onMap(page, '130 km N').waitFor()
  await page.getByTestId('findings').click()
  await page.getByText(/Landfall, at .* is at sea/).waitFor()
})
