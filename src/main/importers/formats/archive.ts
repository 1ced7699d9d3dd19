import { crc32, gunzipSync } from 'node:zlib'
import { InputError } from '@shared/errors'
import { checkLimit, LIMITS, unpacksTooLarge } from '../limits'

export interface DataFile {
  name: string
  bytes: Uint8Array
}

/** What an archiver adds by itself. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.|Thumbs\.db$)/
const MOST_NESTED = 3

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0))

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06')

const damaged = (what: string): InputError =>
  new InputError(`The ${what} is cut off or damaged. Download or copy it again.`)

/** How many more bytes may be unpacked. Archives within an archive share it. */
interface Room {
  bytes: number
}

export const newRoom = (): Room => ({ bytes: LIMITS.unpackedBytes })

function gunzip(bytes: Uint8Array, room: Room): Uint8Array {
  try {
    const unpacked = gunzipSync(bytes, { maxOutputLength: Math.max(1, room.bytes) })
    room.bytes -= unpacked.length
    return unpacked
  } catch (error) {
    throw error instanceof RangeError ? unpacksTooLarge() : damaged('gzip archive')
  }
}

/** The wanted members of a zip. Their sizes are counted before they are unpacked, and none can outgrow its own. */
export async function unzip(
  bytes: Uint8Array,
  room: Room,
  isWanted: (name: string) => boolean,
): Promise<Record<string, Uint8Array>> {
  const { unzipSync } = await import('fflate')
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const PASSWORD_BIT = 1
  if (startsWith(bytes, 'PK\x03\x04') && bytes[6] & PASSWORD_BIT)
    throw new InputError('The zip archive has a password. Unpack it and import its files.')
  let members: Record<string, Uint8Array>
  try {
    members = unzipSync(bytes, {
      filter({ name, size, originalSize, compression }) {
        if (!isWanted(name)) return false
        room.bytes -= Math.max(size, originalSize)
        if (room.bytes < 0) throw unpacksTooLarge()
        if (compression === 0 || compression === 8) return true
        throw new InputError(`The zip archive uses compression method ${compression}. Unpack it and import its files.`)
      },
    })
  } catch (error) {
    throw error instanceof InputError ? error : damaged('zip archive or workbook')
  }
  // The unpacker checks no sums, and a changed byte can be a changed digit. The archive lists each member's sum.
  const sum = Buffer.alloc(4)
  for (const member of Object.values(members)) {
    sum.writeUInt32LE(crc32(member))
    if (archive.lastIndexOf(sum) < 0) throw damaged('zip archive or workbook')
  }
  return members
}

async function namesIn(zip: Uint8Array): Promise<string[]> {
  const names: string[] = []
  await unzip(zip, newRoom(), (name) => names.push(name) < 0)
  return names
}

/** The files in a download: itself, or what it holds if it is gzipped or a zip. A workbook stays whole. */
export async function unpack({ name, bytes }: DataFile, room = newRoom(), depth = 0): Promise<DataFile[]> {
  const isGzip = startsWith(bytes, '\x1f\x8b')
  if (!isGzip && !isZip(bytes)) return [{ name, bytes }]
  if (depth > MOST_NESTED) throw new InputError('It holds archives within archives. Unpack it and import its files.')
  if (isGzip) return unpack({ name, bytes: gunzip(bytes, room) }, room, depth + 1)

  const names = await namesIn(bytes)
  if (names.includes('xl/workbook.xml')) return [{ name, bytes }]
  if (names.includes('[Content_Types].xml') || names.includes('content.xml'))
    throw new InputError('It is an office document of another kind. Save its table as .xlsx or .csv first.')
  checkLimit('files', names.filter((member) => !CLUTTER.test(member)).length)
  const files: DataFile[] = []
  for (const [path, content] of Object.entries(await unzip(bytes, room, (member) => !CLUTTER.test(member)))) {
    checkLimit('files', files.push(...(await unpack({ name: path, bytes: content }, room, depth + 1))))
  }
  if (files.length === 0) throw new InputError('The zip archive is empty.')
  return files
}
