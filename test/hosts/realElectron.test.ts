import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { _electron } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { hardWinterCsv, polynya, scratchFile, scratchPath } from '../support/product'

// Importing the package would start its download, so its files are read instead.
const PACKAGE = resolve('node_modules/electron')
const binary =
  existsSync(join(PACKAGE, 'path.txt')) && join(PACKAGE, 'dist', readFileSync(join(PACKAGE, 'path.txt'), 'utf8').trim())

test('the main job runs in real Electron', async ({ skip }) => {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY
  if (!binary || !existsSync(binary) || !hasDisplay) {
    expect(process.env.POLYNYA_NEEDS_ELECTRON, "Electron's binary or a display is missing").toBeUndefined()
    console.warn("Skipped the test in real Electron: it needs Electron's binary and a display.")
    skip()
  }
  const [project, pdf] = [scratchPath('main job.polynya'), scratchPath('main job.pdf')]
  polynya(['example', 'dolginskoye', project])
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const app = await _electron.launch({
    executablePath: binary,
    args: ['.', `--user-data-dir=${scratchPath('profile')}`, project],
    env,
  })
  onTestFinished(() => app.close())
  const page = await app.firstWindow()
  const go = (name) => page.getByRole('link', { name }).first().click()
  const verdict = () => page.getByTestId('verdict').innerText()

  await go('Compare')
  const before = await verdict()
  await go('Site')
  await page.getByLabel('Data files').setInputFiles(scratchFile('frost.csv', hardWinterCsv()))
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await go('Compare')
  await expect.poll(verdict).not.toBe(before)
  expect(polynya(['compare', project, '--json']).json().verdict).toBe(await verdict())

  await app.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath })
  }, pdf)
  await go('Report')
  await page.getByRole('button', { name: 'Export PDF' }).click()
  await page.getByText('Saved main job.pdf.').waitFor({ timeout: 60_000 })
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/)
})
