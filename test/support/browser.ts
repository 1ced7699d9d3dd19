import { mkdtempSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { findBrowser } from '@main/exports/findBrowser'
import { startBrowserHost } from '@main/hosts/browser/server'
import { chromium } from 'playwright-core'
import { test as base, expect } from 'vitest'
import { scratchPath } from './product'

const executablePath = findBrowser()
/** Delays each call by up to so long, which brings out races in the app and in the tests. */
const LAG_MS = Number(process.env.POLYNYA_TEST_LAG_MS ?? 0)
const NO_BROWSER = 'no Chrome, Edge or Chromium is installed'

function userOf(page, folder) {
  const field = (label) => page.getByLabel(label, { exact: true })
  const saved = () => page.getByRole('status').getByText('Saved', { exact: true }).waitFor()
  const press = (name) => page.getByRole('button', { name }).first().click()
  return {
    page,
    folder,
    field,
    saved,
    press,
    go: (name) => page.getByRole('link', { name }).first().click(),
    /** Picks a scenario or a structure, and waits until it is the one on show. */
    async show(name) {
      await page.locator('.chip', { hasText: name }).first().click()
      await page.locator('.chip[aria-current]', { hasText: name }).waitFor()
    },
    tab: (name) => page.getByRole('tab', { name, exact: true }).first().click(),
    pick: (name) => page.getByRole('menuitem', { name }).first().click(),
    text: (testId) => page.getByTestId(testId).innerText(),
    async type(label, value, nth = 0) {
      await field(label).nth(nth).fill(value)
      await field(label).nth(nth).press('Enter')
      await saved()
    },
    async choose(label, option, nth = 0) {
      await field(label).nth(nth).selectOption({ label: option })
      await saved()
    },
    /** No edit reaches the project until `act` has ended. It is given a promise of the first one's arrival. */
    async whileSavingStalls(act) {
      const [stalled, ended] = [Promise.withResolvers(), Promise.withResolvers()]
      const stall = (route) => {
        stalled.resolve()
        return ended.promise.then(() => route.continue())
      }
      await page.route('**/api/view.edit', stall, { times: 1 })
      await act(stalled.promise)
      ended.resolve()
      await saved()
    },
    /** A headline number, as shown. */
    stat: (label) => page.locator(`dt:text-is("${label}") + dd button`).first().innerText(),
    /** A headline number with the further digits that its explanation gives. */
    async exactStat(label) {
      await page.locator(`dt:text-is("${label}") + dd button`).first().click()
      const heading = await page.locator('.trace h3').innerText()
      await page.locator(`dt:text-is("${label}") + dd button`).first().click()
      return Number(
        heading
          .split(' = ')
          .at(-1)
          .replace(/[^\d.]/g, ''),
      )
    },
    async newProject(name) {
      await press('New project')
      await field('Name').fill(name)
      await press('Start an empty project')
      await saved()
    },
    async dropFile(name, content) {
      const dataTransfer = await page.evaluateHandle(
        ([fileName, text]) => {
          const transfer = new DataTransfer()
          transfer.items.add(new File([text], fileName))
          return transfer
        },
        [name, content],
      )
      await page.getByRole('tabpanel').first().dispatchEvent('drop', { dataTransfer })
    },
    async finishImport() {
      await page.getByRole('button', { name: 'Import', exact: true }).click()
      await page.getByRole('dialog').waitFor({ state: 'detached' })
    },
    paste: (locator, text) =>
      locator.evaluate((element, pasted) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', pasted)
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
      }, text),
  }
}

/** A test with a user at the start page. It also fails if the page throws, breaks its policy or calls another host. */
export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser =
        executablePath && (await chromium.launch({ executablePath, args: ['--disable-background-networking'] }))
      await use(browser)
      await browser?.close()
    },
    { scope: 'file' },
  ],
  user: async ({ skip, browser }, use) => {
    if (!executablePath && process.env.CI === 'true') throw new Error(`Browser tests cannot run: ${NO_BROWSER}.`)
    if (!executablePath) {
      console.warn(`Skipped a browser test: ${NO_BROWSER}.`)
      skip(NO_BROWSER)
    }
    const folder = mkdtempSync(scratchPath('projects-'))
    const host = await startBrowserHost(folder)
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' })
    const page = await context.newPage()
    const faults = []
    page.setDefaultTimeout(30_000)
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()))
    page.on(
      'request',
      (request) =>
        new URL(request.url()).origin !== new URL(host.address).origin &&
        !request.url().startsWith('data:') &&
        faults.push(request.url()),
    )
    if (LAG_MS) await page.route('**/api/*', (route) => sleep(LAG_MS * Math.random()).then(() => route.continue()))
    await page.goto(host.address)
    await use(userOf(page, folder))
    await context.close()
    await host.close()
    expect(faults).toEqual([])
  },
})
