import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { InputError, messageOf, type Warning } from '@shared/errors'
import { explainFailure } from '../../store/failures'

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2))

export function printWarnings(warnings: Pick<Warning, 'message'>[], subject = ''): void {
  for (const { message } of warnings) console.error(`warning: ${subject && `${subject}: `}${message}`)
}

export function printTable(rows: string[][], isSetRight = (column: number): boolean => column > 0): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)))
  for (const row of rows) {
    console.log(
      row
        .map((cell, column) => (isSetRight(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column])))
        .join('  ')
        .trimEnd(),
    )
  }
}

/** PowerShell saves redirected output as UTF-16, so the byte-order mark is honoured. */
export async function readJson(source: string): Promise<unknown> {
  let bytes: Buffer
  try {
    bytes = source === '-' ? await buffer(process.stdin) : readFileSync(source)
  } catch (error) {
    throw explainFailure(error, source)
  }
  try {
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes))
  } catch (error) {
    // The parser quotes the text, line breaks and all.
    const cause = messageOf(error).replace(/\s+/g, ' ')
    throw new InputError(`${source === '-' ? 'Standard input' : source} is not valid JSON: ${cause}`)
  }
}

/** Scripts cannot see a field, so a refusal names it in words. */
export function withField(error: unknown): unknown {
  const refusal = [error, error instanceof Error && error.cause].find((cause) => cause instanceof InputError)
  return refusal?.field ? new InputError(`${refusal.field}: ${refusal.message}`) : error
}
