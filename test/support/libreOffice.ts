import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'

const { PATH = '', PROGRAMFILES = '' } = process.env
const program = [
  ...PATH.split(delimiter).map((folder) => join(folder, 'soffice')),
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  join(PROGRAMFILES, 'LibreOffice/program/soffice.com'),
].find(existsSync)

export const hasLibreOffice = program !== undefined

const setting = (path, name, value) =>
  `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`

const ENGLISH_PROFILE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
${setting('Setup/L10N', 'ooSetupSystemLocale', 'en-US')}
${setting('Setup/L10N', 'ooLocale', 'en-US')}
</oor:items>`

/** Without these, glibc hands back and fetches again so much memory that a start takes three times as long. */
const KEEP_MEMORY = {
  MALLOC_TRIM_THRESHOLD_: '1000000000',
  MALLOC_MMAP_THRESHOLD_: '1000000000',
  MALLOC_TOP_PAD_: '67108864',
}

/**
 * Converts files into `folder`/out, which it returns. Give it all of a test's files at once, since a start takes seconds.
 * Its profile is its own, so that an open LibreOffice is left alone, and English, so that numbers in text have a point.
 */
export function convert(paths, format, folder) {
  const [profile, out] = ['profile', 'out'].map((name) => join(folder, name))
  mkdirSync(join(profile, 'user'), { recursive: true })
  writeFileSync(join(profile, 'user/registrymodifications.xcu'), ENGLISH_PROFILE)
  const words = [`-env:UserInstallation=${pathToFileURL(profile)}`, '--headless', '--convert-to', format]
  // The system is made Norwegian on purpose, so that every machine shows that the profile overrules it.
  const env = { ...process.env, ...KEEP_MEMORY, LC_ALL: 'nb_NO.UTF-8' }
  execFileSync(program, [...words, '--outdir', out, ...paths], { stdio: 'pipe', env })
  return out
}
