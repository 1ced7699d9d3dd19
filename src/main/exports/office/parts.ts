import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'

/** The files in an Office file, by path. */
export type Parts = Record<string, Uint8Array>

/** One character that XML forbids makes Office refuse the whole file. */
export const legalInXml = (text: string): string => text.replace(/[^\t\n\r\P{Cc}]|[\p{Cs}\ufffe\uffff]/gu, ' ')

export const partsOf = (file: Uint8Array): Parts => unzipSync(file, { filter: ({ name }) => !name.endsWith('/') })

export function editParts(parts: Parts, paths: RegExp, edit: (xml: string, path: string) => string): void {
  for (const path of Object.keys(parts).filter((each) => paths.test(each)))
    parts[path] = strToU8(edit(strFromU8(parts[path]), path))
}

export function fileOf(parts: Parts): Uint8Array {
  editParts(parts, /\.xml$/, legalInXml)
  return zipSync(parts, { level: 4 })
}
