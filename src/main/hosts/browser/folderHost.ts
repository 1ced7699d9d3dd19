import { existsSync, lstatSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '@shared/errors'
import type { Host } from '../../api/host'
import { PROJECT_EXTENSION } from '../../store/files'
import { entryFor, noteRecent, recentPaths, safeFileName } from '../recent'

/** The window may name only the project files that lie directly in one folder. */
export function folderHost(folder: string): Host {
  const isProjectName = (name: string): boolean =>
    name.toLowerCase().endsWith(PROJECT_EXTENSION) && !/[/\\:\p{Cc}]/u.test(name)
  const isLink = (name: string): boolean =>
    lstatSync(join(folder, name), { throwIfNoEntry: false })?.isSymbolicLink() ?? false
  return {
    locate(project) {
      if (!isProjectName(project) || isLink(project))
        throw new InputError('Only projects in the projects folder can be opened from the browser.')
      return join(folder, project)
    },
    list() {
      const recent = recentPaths()
      const rank = (name: string): number =>
        recent.includes(join(folder, name)) ? recent.indexOf(join(folder, name)) : recent.length
      return readdirSync(folder)
        .filter((name) => isProjectName(name) && !isLink(name))
        .flatMap((name) => entryFor(join(folder, name), name))
        .sort((a, b) => rank(a.project) - rank(b.project) || b.changedAt - a.changedAt)
    },
    async chooseNew(name) {
      for (let number = 1; ; number++) {
        const project = `${safeFileName(name)}${number > 1 ? ` ${number}` : ''}${PROJECT_EXTENSION}`
        if (!existsSync(join(folder, project))) return project
      }
    },
    noteOpened: (project) => noteRecent(join(folder, project)),
  }
}
