import { extname, join } from 'node:path'
import { InputError } from '@shared/errors'
import { EXPORT_FORMATS } from '@shared/study/report'
import type { Host } from '../../api/host'
import { PROJECT_EXTENSION } from '../../store/files'
import { entryFor, noteRecent, recentFolder, recentPaths, safeFileName } from '../recent'
import type { Native } from '../thread/protocol'

const isProject = (path: string): boolean => path.toLowerCase().endsWith(PROJECT_EXTENSION)

/** The window may name only the files that the user has picked, now or before. */
export function pickedFilesHost(picked: Set<string>, documentsFolder: string, native: Native): Required<Host> {
  const folder = (): string => recentFolder() ?? documentsFolder
  const allow = (path: string): string => {
    picked.add(path)
    return path
  }
  recentPaths().forEach(allow)
  return {
    locate(project) {
      if (!picked.has(project)) throw new InputError('Open that project with File › Open.')
      return project
    },
    list: () => recentPaths().flatMap((path) => entryFor(allow(path), path)),
    async chooseNew(name) {
      const path = await native.chooseToSave(join(folder(), safeFileName(name) + PROJECT_EXTENSION))
      return path && allow(isProject(path) ? path : path + PROJECT_EXTENSION)
    },
    async chooseExisting() {
      const path = await native.chooseToOpen(folder())
      return path && allow(path)
    },
    async chooseExport(fileName) {
      const ending = Object.hasOwn(EXPORT_FORMATS, extname(fileName).slice(1)) ? extname(fileName) : ''
      const path = await native.chooseToSave(
        join(folder(), safeFileName(fileName.slice(0, fileName.length - ending.length)) + ending),
      )
      if (path && isProject(path))
        throw new InputError('An export never takes the place of a project. Choose another name.')
      return path
    },
    printPdf: native.printPdf,
    systemLocale: native.systemLocale,
    noteOpened(project) {
      noteRecent(project)
      native.addRecent(project).catch(console.error)
    },
  }
}
