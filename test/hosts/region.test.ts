import { systemDecimalMark } from '@main/api/region'
import { expect, test } from 'vitest'

const registry = (mark) => ({
  sDecimal: `\r\nHKEY_CURRENT_USER\\Control Panel\\International\r\n    sDecimal    REG_SZ    ${mark}\r\n\r\n`,
})
const symbols = (mark) => `{\n    0 = "${mark}";\n    1 = " ";\n    10 = ".";\n    17 = " ";\n}\n`

test.each([
  ['English Windows set to a comma', 'win32', {}, registry(','), 'en-US', ','],
  ['Norwegian Windows set to a point', 'win32', {}, registry('.'), 'nb-NO', '.'],
  ['Windows whose registry tool is barred', 'win32', { LANG: 'en_US.UTF-8' }, {}, 'nb-NO', ','],
  ['an English Mac in Norway', 'darwin', { LANG: 'en_US.UTF-8' }, { AppleLocale: 'en_NO\n' }, 'en-US', ','],
  ['an American Mac with Russian formats', 'darwin', {}, { AppleLocale: 'en_US@rg=ruzzzz\n' }, 'en-US', ','],
  ['a Mac with its own mark', 'darwin', {}, { AppleLocale: 'en_GB', AppleICUNumberSymbols: symbols(',') }, 'en', ','],
  ['English Linux with Norwegian numbers', 'linux', { LANG: 'en_GB.UTF-8', LC_NUMERIC: 'nb_NO.UTF-8' }, {}, 'en', ','],
  ['Norwegian Linux, overridden', 'linux', { LC_NUMERIC: 'nb_NO.UTF-8', LC_ALL: 'C.UTF-8' }, {}, 'nb', '.'],
  ['English Canada', 'linux', { LANG: 'en_CA.UTF-8' }, {}, 'fr', '.'],
  ['French Canada', 'linux', { LANG: 'fr_CA.UTF-8' }, {}, 'en', ','],
  ['German Switzerland', 'linux', { LANG: 'de_CH.UTF-8' }, {}, 'de', '.'],
  ['a system that says nothing', 'linux', {}, {}, '', '.'],
])('the decimal mark of %s', async (_, platform, env, settings, locale, mark) => {
  const run = async (_program, words) => settings[words.at(-1)] ?? ''
  expect(await systemDecimalMark(async () => locale, { platform, env, run })).toBe(mark)
})
