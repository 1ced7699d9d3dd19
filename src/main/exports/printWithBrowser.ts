import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { InputError } from '@shared/errors'
import { explainFailure } from '../store/failures'
import { findBrowser } from './findBrowser'

const LONGEST_PRINT_MS = 180_000

/** Prints with an installed browser, which gets a profile of its own and no network. */
export async function printWithBrowser(html: string, signal: AbortSignal): Promise<Uint8Array> {
  const browser = findBrowser()
  if (!browser) {
    throw new InputError(
      'A PDF needs an installed Chrome, Edge or Chromium, and none was found. Install one, name it in POLYNYA_BROWSER, or export HTML and print that.',
    )
  }
  const folder = await mkdtemp(join(tmpdir(), 'polynya-'))
  const [page, pdf] = ['report.html', 'report.pdf'].map((name) => join(folder, name))
  const print = (): Promise<unknown> =>
    promisify(execFile)(
      browser,
      [
        '--headless',
        '--no-first-run',
        '--disable-gpu',
        '--disable-background-networking',
        '--host-resolver-rules=MAP * ~NOTFOUND',
        '--no-pdf-header-footer',
        '--generate-pdf-document-outline',
        `--user-data-dir=${join(folder, 'profile')}`,
        `--print-to-pdf=${pdf}`,
        // Chromium will not start as root with its sandbox.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        pathToFileURL(page).href,
      ],
      { signal, timeout: LONGEST_PRINT_MS },
    )
  try {
    await writeFile(page, html)
    await print()
    return await readFile(pdf)
  } catch (error) {
    const failure = explainFailure(error, 'The PDF')
    if (failure instanceof InputError && /disk/.test(failure.message)) throw failure
    throw new InputError(`${browser} could not print the report. Export HTML and print that from a browser.`)
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
