import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json')) || dirname(folder) === folder) return folder
  return findRoot(dirname(folder))
}

/** Found from the code's own place, never the working directory, so that it also holds inside a package. */
export const APP_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)))
export const MIGRATIONS_FOLDER = join(APP_ROOT, 'migrations')
export const RENDERER_FOLDER = join(APP_ROOT, 'out', 'renderer')
export const WORKER_FILE = join(APP_ROOT, 'out', 'main', 'worker.js')
export const API_FILE = join(APP_ROOT, 'out', 'main', 'api.js')
