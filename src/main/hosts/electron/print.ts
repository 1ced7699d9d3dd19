import { BrowserWindow, session } from 'electron'
import { APP_URL, SAFE_PAGE, SCHEME } from './window'

const PARTITION = 'print'

/** The page is served to a session of its own, so that it touches neither the disk nor the app's window. */
export async function printPdf(html: string): Promise<Uint8Array> {
  const { protocol } = session.fromPartition(PARTITION)
  if (protocol.isProtocolHandled(SCHEME)) protocol.unhandle(SCHEME)
  protocol.handle(SCHEME, () => new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } }))
  const window = new BrowserWindow({ show: false, webPreferences: { ...SAFE_PAGE, partition: PARTITION } })
  try {
    await window.loadURL(APP_URL)
    await window.webContents.executeJavaScript('document.fonts.ready.then(() => true)')
    return await window.webContents.printToPDF({
      preferCSSPageSize: true,
      printBackground: true,
      generateDocumentOutline: true,
    })
  } finally {
    window.destroy()
  }
}
