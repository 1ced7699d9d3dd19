import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { DATASETS, largeMatrix, SCENARIOS, writeLargeProject, YEARS } from './largeProject.js'
import { polynya, report, scratch } from './measure.js'

const [OPENINGS, EDITS] = [5, 11]
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Has the host tell its longest pause since it was last asked. */
const WATCH_PAUSES = `data:text/javascript,import{monitorEventLoopDelay as m}from'node:perf_hooks';import{isMainThread as t}from'node:worker_threads';
if(t){const h=m({resolution:2});h.enable();process.on('message',()=>{process.send(h.max/1e6);h.reset()})}`

/** Each edit goes to a value that the project has not had, so none is answered from memory. `shown` holds its result. */
const KINDS_OF_EDIT = [
  { at: 'economics', field: 'Oil price', from: 60, step: 1, shown: '.stats' },
  { at: 'scenarios', tab: 'Wells', field: 'Uptime', from: 70, step: 1, shown: '.stats' },
  { at: 'site', field: 'Water depth at mean sea level', from: 41, step: 0.1, shown: '[role=tabpanel] table' },
  { at: 'structures/monocone', field: 'Diameter of point 1', from: 101, step: 1, shown: '[aria-label=Results] table' },
  { at: 'operations/windows', field: 'Hs below of step 2', from: 1.2, step: 0.1, shown: '.table:not(.inputs)' },
  { at: 'screening/matrix', field: 'Weight of Risk', from: 2, step: 1, shown: '[data-testid=ranking]' },
]
const IN_A_MATRIX = {
  at: 'screening/matrix',
  field: 'c0: k1',
  from: 1.1,
  step: 0.3,
  shown: 'tbody tr:nth-child(2) .standing',
}

/** Runs in the page. Times `act` up to the end of the frame that draws a change in the text of `shown`. */
function timeUntilChanged(shown, act) {
  const read = () => document.querySelector(shown)?.textContent
  const [before, start] = [read(), performance.now()]
  return new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      if (read() === before) return
      observer.disconnect()
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)))
    })
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
    setTimeout(() => reject(new Error(`${shown} did not change`)), 10_000)
    act()
  })
}

const timeKey = (input, { value, shown, key }) =>
  timeUntilChanged(shown, () => {
    input.focus()
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value)
    input.dispatchEvent(new Event('input', { bubbles: true }))
    if (key) queueMicrotask(() => input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })))
  })

async function timeEdits(page, project, { at, tab, field, from, step, shown }, key) {
  await page.evaluate((route) => location.assign(route), `#/${project}/${at}`)
  if (tab) await page.getByRole('tab', { name: tab }).click()
  const input = await page.getByLabel(field, { exact: true }).first().elementHandle()
  const times = []
  for (let i = 0; i < EDITS; i++) {
    await page.waitForTimeout(i === 0 ? 1500 : 300)
    times.push(await input.evaluate(timeKey, { value: (from + i * step).toFixed(1), shown, key }))
  }
  return median(times)
}

const timeOpening = (page, route) =>
  page.evaluate((to) => timeUntilChanged('button.value', () => location.assign(to)), `#/${route}`)

/** Runs `use` with a newly started app at its start page. */
export async function inNewApp(folder, executablePath, use) {
  const host = spawn(process.execPath, ['--import', WATCH_PAUSES, 'bin/polynya.js', 'serve', '--dir', folder], {
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
    env: { ...process.env, POLYNYA_HOME: scratch },
  })
  const longestPause = async () => host.send('') && (await once(host, 'message'))[0]
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] })
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
    await page.addInitScript(`window.timeUntilChanged = ${timeUntilChanged}`)
    await page.goto(String((await once(host.stdout, 'data'))[0]).trim())
    await page.getByRole('button', { name: 'New project' }).waitFor()
    await longestPause()
    return await use(page, longestPause)
  } finally {
    await browser.close()
    host.kill()
  }
}

export default async function () {
  const executablePath = [process.env.POLYNYA_BROWSER, '/usr/bin/chromium'].find((path) => path && existsSync(path))
  if (!executablePath) return console.log('  skipped: name Chrome, Edge or Chromium in POLYNYA_BROWSER')
  const folder = join(scratch, 'projects')
  mkdirSync(folder)
  writeLargeProject(join(folder, 'large.polynya'))
  polynya(['example', 'platform', join(folder, 'matrix.polynya')])
  polynya(['set', join(folder, 'matrix.polynya'), '-'], JSON.stringify(largeMatrix(50, 30)))
  console.log(`  ${DATASETS} datasets, most of ${YEARS} years every three hours, and ${SCENARIOS} scenarios`)

  for (const screen of ['site', 'compare']) {
    const times = []
    for (let run = 0; run < OPENINGS; run++)
      times.push(await inNewApp(folder, executablePath, (page) => timeOpening(page, `large.polynya/${screen}`)))
    report(`open it at ${screen}, as the first project after a start`, median(times), { target: 1000 })
  }
  await inNewApp(folder, executablePath, async (page, longestPause) => {
    for (const kind of KINDS_OF_EDIT)
      report(
        `${kind.field}, from Enter to its result on screen`,
        await timeEdits(page, 'large.polynya', kind, 'Enter'),
        {
          target: 100,
        },
      )
    await page.getByRole('link', { name: 'Report' }).click()
    await page.locator('iframe').waitFor({ timeout: 120_000 })
    report('longest pause of the main thread, from the opening to the report', await longestPause(), { target: 100 })
    report(
      'a score among 50 by 30, from a key to the new ranking',
      await timeEdits(page, 'matrix.polynya', IN_A_MATRIX),
    )
  })
}
