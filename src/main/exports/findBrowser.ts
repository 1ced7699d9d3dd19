import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const ON_PATH = [
  // Chromium without its window, which starts in half the time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
]
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
)
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
]

/** An installed Chrome, Edge or Chromium. POLYNYA_BROWSER names one that is kept elsewhere. */
export function findBrowser(): string | undefined {
  const { POLYNYA_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  if (POLYNYA_BROWSER) return [POLYNYA_BROWSER].find(existsSync)
  const programFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(
    (folder) => folder !== undefined,
  )
  return [
    ...ON_PATH.flatMap((name) =>
      PATH.split(delimiter)
        .filter(Boolean)
        .map((folder) => join(folder, name)),
    ),
    ...ON_MAC,
    ...ON_WINDOWS.flatMap((name) => programFolders.map((folder) => join(folder, name))),
  ].find(existsSync)
}
