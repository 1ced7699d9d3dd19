import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { polynya, report, scratch } from './measure.js'
import { inNewApp, median } from './project.bench.js'

const STEPS = 15

/** Runs in the page. Times the pointer's next move up to the frame that shows a new NPV. */
function watchNextMove() {
  window.timed = new Promise((resolve) => {
    addEventListener('pointermove', () => resolve(window.timeUntilChanged('.stats', () => {})), {
      once: true,
      capture: true,
    })
  })
}

export default async function () {
  const executablePath = [process.env.POLYNYA_BROWSER, '/usr/bin/chromium'].find((path) => path && existsSync(path))
  if (!executablePath) return console.log('  skipped: name Chrome, Edge or Chromium in POLYNYA_BROWSER')
  const folder = join(scratch, 'maps')
  mkdirSync(folder)
  const project = join(folder, 'field.polynya')
  polynya(['example', 'subsea-tie-back', project])
  const study = JSON.parse(polynya(['get', project]))
  // Off Finnmark, whose coast is as intricate as any.
  Object.assign(study.field, { latitudeDeg: 71.3, longitudeDeg: 22.3 })
  polynya(['set', project, '-'], JSON.stringify(study))

  await inNewApp(folder, executablePath, async (page) => {
    const start = performance.now()
    await page.evaluate(() => location.assign('#/field.polynya/scenarios'))
    const handle = page.getByRole('button', { name: 'Move Subsea templates', exact: true })
    await handle.waitFor()
    report('open a project at its layout', performance.now() - start, { target: 1000 })
    await page.locator('.map text', { hasText: /[°′]E/ }).first().waitFor()
    report('the same, until the first coast is drawn', performance.now() - start)

    const { x, y, width, height } = await handle.boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2)
    await page.mouse.down()
    const times = []
    for (let step = 1; step <= STEPS; step++) {
      await page.waitForTimeout(200)
      await page.evaluate(watchNextMove)
      await page.mouse.move(x + width / 2 - 4 * step, y + height / 2)
      times.push(await page.evaluate(() => window.timed))
    }
    await page.mouse.up()
    report('a step of a drag, from the pointer to the new NPV on screen', median(times), { target: 100 })
  })
}
