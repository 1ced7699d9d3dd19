import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type DecimalMark, decimalMarkOf } from '@shared/decimalMark'

const LONGEST_QUESTION_MS = 3000

export interface System {
  platform: string
  env: NodeJS.ProcessEnv
  /** What a program prints; nothing if it fails, as where a company's policy bars it. */
  run(program: string, words: string[]): Promise<string>
}

const THIS_SYSTEM: System = {
  platform: process.platform,
  env: process.env,
  run: (program, words) =>
    promisify(execFile)(program, words, { timeout: LONGEST_QUESTION_MS, windowsHide: true }).then(
      ({ stdout }) => stdout,
      () => '',
    ),
}

const markAfter = (pattern: RegExp, text: string): DecimalMark | null =>
  (pattern.exec(text)?.[1] as DecimalMark | undefined) ?? null

async function fromSettings({ platform, env, run }: System): Promise<DecimalMark | null> {
  if (platform === 'win32') {
    const reg = join(env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe')
    const answer = await run(reg, ['query', 'HKCU\\Control Panel\\International', '/v', 'sDecimal'])
    return markAfter(/sDecimal\s+REG_SZ\s+([.,])/, answer)
  }
  if (platform === 'darwin') {
    const read = (key: string): Promise<string> => run('/usr/bin/defaults', ['read', '-g', key])
    // The symbols are there only if the user has changed them from the region's; number 0 is the decimal mark.
    const [symbols, locale] = await Promise.all([read('AppleICUNumberSymbols'), read('AppleLocale')])
    return markAfter(/\b0 = "([.,])"/, symbols) ?? decimalMarkOf(locale)
  }
  return decimalMarkOf(env.LC_ALL || env.LC_NUMERIC || env.LANG || '')
}

/**
 * The mark that a spreadsheet on this system uses: that of the regional settings, whatever the display language.
 * `regionalLocale` is for when those cannot be read.
 */
export async function systemDecimalMark(
  regionalLocale = async (): Promise<string> => new Intl.NumberFormat().resolvedOptions().locale,
  system = THIS_SYSTEM,
): Promise<DecimalMark> {
  return (await fromSettings(system)) ?? decimalMarkOf(await regionalLocale()) ?? '.'
}
