import { setTimeout as sleep } from 'node:timers/promises'
import { PREPARE_TO_LEAVE, runsWillStop, type Unfinished } from '@shared/leaving'
import { app, type BrowserWindow, dialog } from 'electron'

/** Longer than SQLite waits for another program's lock. */
const LONGEST_SAVE_MS = 15_000
const NO_ANSWER: Unfinished = { isSaved: false, runs: 0 }

function finishSaving(window: BrowserWindow): Promise<Unfinished> {
  const answer: Promise<Unfinished | undefined> = window.webContents.executeJavaScript(`window.${PREPARE_TO_LEAVE}?.()`)
  return Promise.race([
    // The page has no such function once its project is closed.
    answer.then((unfinished) => unfinished ?? { isSaved: true, runs: 0 }).catch(() => NO_ANSWER),
    sleep(LONGEST_SAVE_MS, NO_ANSWER, { ref: false }),
  ])
}

async function mayLeave(window: BrowserWindow): Promise<boolean> {
  const { isSaved, runs } = await finishSaving(window)
  if (window.isDestroyed() || (isSaved && runs === 0)) return true
  const losses = [
    ...(isSaved ? [] : ['Your last edit has not been saved. Everything before it is kept.']),
    ...(runs > 0 ? [runsWillStop(runs)] : []),
  ]
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Close the project?',
    detail: losses.join('\n\n'),
    buttons: ['Keep it open', 'Close anyway'],
    defaultId: 0,
    cancelId: 0,
  })
  return response === 1
}

/**
 * Where a browser would ask, Electron cancels the close, and any quit with it, without a word. Its event cannot wait
 * for a save, so the close is left cancelled and made again afterwards.
 */
export function closeOnceSaved(window: BrowserWindow): void {
  let wish: 'close' | 'quit' | null = null
  let isAsking = false
  let isAllowed = false

  const noteQuit = (): void => {
    wish = 'quit'
  }
  app.on('before-quit', noteQuit)
  window.on('closed', () => app.off('before-quit', noteQuit))
  window.on('close', () => {
    wish ??= 'close'
  })

  window.webContents.on('will-prevent-unload', async (event) => {
    if (isAllowed) return event.preventDefault()
    // With no wish to close, it is a reload of the open project, which is best left cancelled.
    if (isAsking || !wish) return
    isAsking = true
    isAllowed = await mayLeave(window)
    isAsking = false
    if (!isAllowed) wish = null
    else if (wish === 'quit') app.quit()
    else if (!window.isDestroyed()) window.close()
  })
}
