import { app, BrowserWindow, dialog, protocol, session } from 'electron'
import type { Handler } from '../../api/handler'
import { closeOnceSaved } from './leaving'

export const SCHEME = 'polynya'
const HOST = 'app'
export const APP_URL = `${SCHEME}://${HOST}/`

/** Parsed, since a prefix can be fooled; and by parts, since a custom scheme's origin is "null" in Node. */
function isOurs(address: string): boolean {
  const url = URL.parse(address)
  return url?.protocol === `${SCHEME}:` && url.host === HOST
}

/** Must run before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event) => {
      if (!isOurs(event.url)) event.preventDefault()
    })
  })
}

export function serve(handler: Handler): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setSpellCheckerEnabled(false)
  protocol.handle(SCHEME, (request) =>
    isOurs(request.url) ? handler(request) : new Response('Not found', { status: 404 }),
  )
}

// Each window asks for its own sandbox. `app.enableSandbox()` would also strip the --no-sandbox that an AppImage passes
// where user namespaces are off, and the app would then not start.
export const SAFE_PAGE = { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false }

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1100,
    minHeight: 640,
    title: 'Polynya',
    webPreferences: SAFE_PAGE,
  })
  closeOnceSaved(window)
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return
    // Asked, since a page that dies while loading would otherwise reload for ever.
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: `The window stopped unexpectedly (${reason}). Your edits are saved.`,
      buttons: ['Reload', 'Close'],
      cancelId: 1,
    })
    if (window.isDestroyed()) return
    if (response === 0) window.reload()
    else window.close()
  })
  return window
}
