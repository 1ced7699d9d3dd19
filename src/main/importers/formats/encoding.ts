import { isUtf8 } from 'node:buffer'
import { InputError } from '@shared/errors'
import type { Encoding } from '@shared/importing'

const SAMPLE_BYTES = 65_536

function utf16Of(bytes: Uint8Array): Encoding | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (!sample.includes(0)) return null
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length)
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 100) return null
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** Russian words are runs of high bytes; in Western text such letters stand alone among ASCII ones. */
function codePageOf(bytes: Uint8Array): Encoding {
  const letters =
    Buffer.from(bytes.subarray(0, SAMPLE_BYTES))
      .toString('latin1')
      .match(/[À-ÿ]+/g) ?? []
  const inRuns = letters.filter((run) => run.length >= 3).join('').length
  return inRuns > letters.join('').length / 2 ? 'windows-1251' : 'windows-1252'
}

/** One stray byte must not turn every other letter of a UTF-8 file into two. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true
  const letters = new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES)).match(/\P{ASCII}/gu) ?? []
  return letters.filter((letter) => letter === '\ufffd').length < letters.length / 3
}

function hasControlCharacters(text: string): boolean {
  let count = 0
  const length = Math.min(text.length, SAMPLE_BYTES)
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i)
    if (code < 9 || (code > 13 && code < 26)) count++
  }
  return count > length / 200
}

export interface Text {
  /** In UTF-8, with no byte-order mark. A long table is never held as one string, which would double its memory. */
  bytes: Buffer
  /** Enough of it to tell its format by. */
  start: string
  /** What the file was in. */
  encoding: Encoding
}

function inUtf8(bytes: Uint8Array, encoding: Encoding): Buffer {
  if (encoding !== 'utf-8') return Buffer.from(new TextDecoder(encoding).decode(bytes).replace(/^ï»¿/, ''))
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  // A mark that was itself read as Western text and saved again is no part of the table either.
  const [mark] = /^\ufeff?(ï»¿)?/.exec(whole.toString('utf8', 0, 9)) ?? ['']
  return whole.subarray(Buffer.byteLength(mark))
}

export function decodeText(file: Uint8Array, chosen?: Encoding): Text {
  const encoding = chosen ?? utf16Of(file) ?? (isMostlyUtf8(file) ? 'utf-8' : codePageOf(file))
  if (encoding.startsWith('utf-16') && file.length % 2 === 1)
    throw new InputError('It is cut off in the middle of a character.')
  const bytes = inUtf8(file, encoding)
  const start = bytes.toString('utf8', 0, SAMPLE_BYTES)
  if (hasControlCharacters(start))
    throw new InputError('It is a binary file, not a table of text, a workbook or NetCDF.')
  if (!/\S/.test(start) && !/\S/.test(String(bytes))) throw new InputError('It is empty.')
  if (/^\s*<(!doctype|html|\?xml)/i.test(start))
    throw new InputError('It is a web page or XML, not a table. The download may have failed.')
  return { bytes, start, encoding }
}
