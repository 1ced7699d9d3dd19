import { dirname, join } from 'node:path'
import { InputError } from '@shared/errors'
import { app, dialog } from 'electron'
import type { Host } from '../../api/host'
import { PROJECT_EXTENSION } from '../../store/database'
import { entryFor, noteRecent, recentPaths, safeFileName } from '../recent'
import { printPdf } from './print'

const FILTERS = [{ name: 'Polynya project', extensions: [PROJECT_EXTENSION.slice(1)] }]

export interface DialogHost extends Required<Host> {
  /** Lets the window open a path that the user gave from outside it. */
  allow(path: string): string
}

/** The window may name only the files that the user has picked, now or before. */
export function dialogHost(): DialogHost {
  const allowed = new Set(recentPaths())
  const usualFolder = (): string => recentPaths().map(dirname)[0] ?? app.getPath('documents')
  const allow = (path: string): string => {
    allowed.add(path)
    return path
  }
  return {
    allow,
    locate(project) {
      if (!allowed.has(project)) throw new InputError('Open that project with File › Open.')
      return project
    },
    list: () => recentPaths().flatMap((path) => entryFor(allow(path), path)),
    async chooseNew(name) {
      const defaultPath = join(usualFolder(), safeFileName(name) + PROJECT_EXTENSION)
      const { canceled, filePath } = await dialog.showSaveDialog({ defaultPath, filters: FILTERS })
      return canceled
        ? null
        : allow(filePath.toLowerCase().endsWith(PROJECT_EXTENSION) ? filePath : filePath + PROJECT_EXTENSION)
    },
    async chooseExisting() {
      const { canceled, filePaths } = await dialog.showOpenDialog({
        defaultPath: usualFolder(),
        filters: FILTERS,
        properties: ['openFile'],
      })
      return canceled ? null : allow(filePaths[0])
    },
    printPdf,
    async chooseExport(fileName) {
      const { name, ext } = /^(?<name>.*?)(?<ext>\.(pdf|html|xlsx))?$/s.exec(fileName)?.groups ?? {}
      const { canceled, filePath } = await dialog.showSaveDialog({
        defaultPath: join(usualFolder(), safeFileName(name) + (ext ?? '')),
        filters: ext ? [{ name: ext.slice(1).toUpperCase(), extensions: [ext.slice(1)] }] : [],
      })
      if (!canceled && filePath.toLowerCase().endsWith(PROJECT_EXTENSION))
        throw new InputError('An export never takes the place of a project. Choose another name.')
      return canceled ? null : filePath
    },
    noteOpened(project) {
      noteRecent(project)
      app.addRecentDocument(project)
    },
  }
}
