import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { polynya, report, scratch } from './measure.js'

const [DATASETS, SCENARIOS, YEARS, RUNS] = [20, 10, 30, 5]
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

function threeHourlyRecord(seed) {
  const rows = Array.from({ length: YEARS * 2922 }, (_, i) => {
    const winter = Math.cos((2 * Math.PI * i) / 2922)
    const storm = Math.abs(Math.sin(i / 17 + seed) * Math.sin(i / 101) * Math.cos(i / 3001))
    const values = [-4 - 10 * winter + 3 * Math.sin(i / 53), 3 + 18 * storm, 0.3 + (3 + winter) * storm, 5 + 6 * storm]
    return `${new Date(Date.UTC(1990, 0, 1, 3 * i)).toISOString()},${values.map((value) => value.toFixed(2))}`
  })
  return `Time,Air temperature (degC),Wind speed (m/s),Hs (m),Tp (s)\n${rows.join('\n')}\n`
}

function writeLargeProject(project) {
  polynya(['example', 'dolginskoye', project])
  const record = join(scratch, 'record.csv')
  for (let i = JSON.parse(polynya(['get', project])).datasets.length; i < DATASETS; i++) {
    writeFileSync(record, threeHourlyRecord(i))
    polynya(['import', project, record, '--use', '--name', `Station ${i}`])
  }
  const study = JSON.parse(polynya(['get', project]))
  for (let i = study.scenarios.length; i < SCENARIOS; i++)
    study.scenarios.push({ ...study.scenarios[i % 4], id: `copy-${i}`, name: `Copy ${i}`, colour: i })
  polynya(['set', project, '-'], JSON.stringify(study))
}

/** Has the host tell its longest pause since it was last asked. */
const WATCH_PAUSES = `data:text/javascript,import{monitorEventLoopDelay as m}from'node:perf_hooks';import{isMainThread as t}from'node:worker_threads';
if(t){const h=m({resolution:2});h.enable();process.on('message',()=>{process.send(h.max/1e6);h.reset()})}`

/** From Enter in a field to the frame that shows the changed NPV. */
const timeEdit = (page, field, value) =>
  field
    .fill(value)
    .then(() =>
      field.evaluate(async (input) => {
        const npv = () => document.querySelector('dd button').textContent
        const [before, start] = [npv(), performance.now()]
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
        while (npv() === before) await new Promise(requestAnimationFrame)
        await new Promise((resolve) => setTimeout(resolve))
        return performance.now() - start
      }),
    )
    .finally(() => page.waitForTimeout(400))

export default async function () {
  const executablePath = [process.env.POLYNYA_BROWSER, '/usr/bin/chromium'].find((path) => path && existsSync(path))
  if (!executablePath) return console.log('  skipped: name Chrome, Edge or Chromium in POLYNYA_BROWSER')
  const folder = join(scratch, 'projects')
  mkdirSync(folder)
  writeLargeProject(join(folder, '0.polynya'))
  const host = spawn(process.execPath, ['--import', WATCH_PAUSES, 'bin/polynya.js', 'serve', '--dir', folder], {
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
    env: { ...process.env, POLYNYA_HOME: scratch },
  })
  const longestPause = async () => host.send('') && (await once(host, 'message'))[0]
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] })
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
    await page.goto(String((await once(host.stdout, 'data'))[0]).trim())
    await page.getByRole('button', { name: 'New project' }).waitFor()
    await longestPause()
    const opening = []
    for (let run = 1; run <= RUNS; run++) {
      copyFileSync(join(folder, '0.polynya'), join(folder, `${run}.polynya`))
      await page.evaluate(() => location.assign('#/'))
      await page.getByRole('button', { name: 'New project' }).waitFor()
      opening.push(
        await page.evaluate(async (name) => {
          const start = performance.now()
          location.assign(`#/${name}/site`)
          while (!document.querySelector('button.value')) await new Promise(requestAnimationFrame)
          return performance.now() - start
        }, `${run}.polynya`),
      )
    }
    console.log(`  ${DATASETS} datasets, most of ${YEARS} years every three hours, and ${SCENARIOS} scenarios`)
    report('open the first project after starting', opening[0], { target: 1000 })
    report('open a project', median(opening), { target: 1000 })
    report('longest pause of the main thread while opening', await longestPause(), { target: 100 })

    await page.getByRole('link', { name: 'Scenarios' }).click()
    await page.getByRole('tab', { name: 'Money' }).click()
    const edits = []
    for (let price = 60; price < 71; price++)
      edits.push(await timeEdit(page, page.getByLabel('Oil price', { exact: true }), String(price)))
    report('an edit, from Enter to the new NPV on screen', median(edits), { target: 100 })
    report('longest pause while editing', await longestPause(), { target: 100 })

    for (const screen of ['Operations', 'Report']) {
      await page.getByRole('link', { name: screen }).click()
      await page
        .locator(screen === 'Report' ? 'iframe' : '.picture svg')
        .first()
        .waitFor({ timeout: 120_000 })
      report(`longest pause on first showing ${screen}`, await longestPause(), { target: 100 })
    }
  } finally {
    await browser.close()
    host.kill()
  }
}
