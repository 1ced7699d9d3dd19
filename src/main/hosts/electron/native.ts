import { extname } from 'node:path'
import { app, dialog, type FileFilter } from 'electron'
import { PROJECT_EXTENSION } from '../../store/files'
import type { Native } from '../thread/protocol'
import { printPdf } from './print'

const filtersFor = (ending: string): FileFilter[] => [
  {
    name: ending === PROJECT_EXTENSION ? 'Polynya project' : ending.slice(1).toUpperCase(),
    extensions: [ending.slice(1)],
  },
]

export const native: Native = {
  async chooseToOpen(defaultPath) {
    const { canceled, filePaths } = await dialog.showOpenDialog({
      defaultPath,
      filters: filtersFor(PROJECT_EXTENSION),
      properties: ['openFile'],
    })
    return canceled ? null : filePaths[0]
  },
  async chooseToSave(defaultPath) {
    const { canceled, filePath } = await dialog.showSaveDialog({
      defaultPath,
      filters: filtersFor(extname(defaultPath)),
    })
    return canceled ? null : filePath
  },
  printPdf,
  addRecent: async (path) => app.addRecentDocument(path),
}
