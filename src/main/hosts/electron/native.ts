import { homedir } from 'node:os'
import { extname } from 'node:path'
import { app, type BrowserWindow, dialog, type FileFilter } from 'electron'
import { PROJECT_EXTENSION } from '../../store/files'
import type { Native } from '../thread/protocol'
import { printPdf } from './print'

const filtersFor = (ending: string): FileFilter[] => [
  {
    name: ending === PROJECT_EXTENSION ? 'Polynya project' : ending.slice(1).toUpperCase(),
    extensions: [ending.slice(1)],
  },
]

/** Electron throws where OneDrive or a redirected folder is broken. */
export function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return homedir()
  }
}

/** A dialog with no parent can slip behind the window, and leaves it free to open a second one. */
export function nativeFor(parent: () => BrowserWindow): Native {
  return {
    async chooseToOpen(defaultPath) {
      const { canceled, filePaths } = await dialog.showOpenDialog(parent(), {
        defaultPath,
        filters: filtersFor(PROJECT_EXTENSION),
        properties: ['openFile'],
      })
      return canceled ? null : filePaths[0]
    },
    async chooseToSave(defaultPath) {
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
        defaultPath,
        filters: filtersFor(extname(defaultPath)),
        // Windows and macOS always ask before they overwrite, and Linux only when told to.
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      })
      return canceled ? null : filePath
    },
    printPdf,
    addRecent: async (path) => app.addRecentDocument(path),
    systemLocale: async () => app.getSystemLocale(),
  }
}
