import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { DECIMAL_MARKS } from '@shared/decimalMark'
import { z } from 'zod'
import { writeWhole } from './files'

// What belongs to the user and to no project. A page's own storage would not do: the browser host's port changes.
const folder = (): string => process.env.POLYNYA_HOME ?? join(homedir(), '.polynya')

/** Null if the file is missing or damaged. */
export function readUserFile<T>(name: string, schema: z.ZodType<T>): T | null {
  try {
    return schema.parse(JSON.parse(readFileSync(join(folder(), name), 'utf8')))
  } catch {
    return null
  }
}

export function writeUserFile(name: string, value: unknown): void {
  writeWhole(join(folder(), name), (temporary) => {
    mkdirSync(folder(), { recursive: true })
    writeFileSync(temporary, JSON.stringify(value))
  })
}

const PREFERENCES_FILE = 'preferences.json'
const preferences = z.looseObject({ decimalMark: z.enum(DECIMAL_MARKS).nullable().catch(null) })
type Preferences = z.infer<typeof preferences>

export const readPreferences = (): Preferences => readUserFile(PREFERENCES_FILE, preferences) ?? { decimalMark: null }
export const savePreferences = (chosen: Preferences): void => writeUserFile(PREFERENCES_FILE, chosen)
