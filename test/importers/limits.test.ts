import { truncateSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { polynya, scratchFile } from '../support/product'
import { fixture, read } from './support'

const TABLE = 'Date,Hs (m),Tp (s)\n2020-01-13,1.5,8.5\n2020-01-14,2.5,9.5\n2020-01-15,2.0,9.0\n'
const LONG_TABLE = `Year,Hs (m)\n${Array.from({ length: 30 }, (_, i) => `${1980 + i},12.25\n`).join('')}`

const gzipBomb = (pieces) => Buffer.concat(Array(pieces).fill(gzipSync(Buffer.alloc(10_000_000))))

function zipClaiming(name, unpackedBytes) {
  const bytes = Buffer.from(zipSync({ [name]: new Uint8Array(1_000_000) }, { level: 0 }))
  const entry = bytes.indexOf('PK\x01\x02')
  const DEFLATED = 8
  bytes.writeUInt16LE(DEFLATED, entry + 10)
  bytes.writeUInt32LE(unpackedBytes, entry + 24)
  return bytes
}

const SHEET = 'xl/worksheets/sheet2.xml'

function workbookWithCellAt(place) {
  const parts = unzipSync(fixture('colleague.xlsx'))
  return zipSync({
    ...parts,
    [SHEET]: Buffer.from(String(Buffer.from(parts[SHEET])).replace('r="F8"', `r="${place}"`)),
  })
}

function workbookWithChangedDigit() {
  const bytes = Buffer.from(zipSync(unzipSync(fixture('colleague.xlsx')), { level: 0 }))
  bytes.write('7', bytes.indexOf('>1.5<') + 1)
  return bytes
}

test.each([
  ['an empty file', () => '', /empty/],
  ['blank lines', () => ' \n\n', /empty/],
  ['a header alone', () => 'Date,Hs (m)\n', /no data rows/],
  ['a binary file', () => Buffer.from(Array.from({ length: 999 }, (_, i) => i % 256)), /binary/],
  ['a web page', () => '<!DOCTYPE html><title>404</title>', /web page/],
  ['JSON with no readings', () => '{"data": []}', /JSON holds no list/],
  ['JSON cut off', () => '{"data": [{"time": "2020-', /JSON is cut off/],
  ['a PDF', () => '%PDF-1.7', /PDF/],
  ['a zip cut off', () => zipSync({ 'a.csv': Buffer.from(TABLE) }).subarray(0, -30), /zip archive.*cut off/],
  [
    'a zip of notes',
    () => zipSync({ 'a.txt': Buffer.from('Hello there'), 'b.txt': Buffer.from('Bye') }),
    /a\.txt.*no data rows/,
  ],
  ['a zip bomb', () => zipClaiming('a.csv', 500_000_000), /unpacks to more.*400 MB/],
  ['a zip of gzip bombs', () => zipSync({ a: gzipBomb(21), b: gzipBomb(21) }), /unpacks to more.*400 MB/],
  [
    'a zip of too many files',
    () => zipSync(Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [i, Buffer.from('1')]))),
    /too many files/,
  ],
  ['a row cut off', () => TABLE.slice(0, -6), /cut off in the middle of line 4/],
  ['a number cut off', () => LONG_TABLE.slice(0, -5), /cut off in the middle of line 31/],
  ['a gzip archive cut off', () => gzipSync(TABLE).subarray(0, 40), /cut off/],
  ['UTF-16 cut off', () => Buffer.from(`\ufeff${TABLE}`, 'utf16le').subarray(0, -1), /cut off/],
  ['decimal commas between commas', () => 'Date,Hs (m)\n2020-01-13,1,5\n2020-01-14,2,5\n', /decimal commas/],
  [
    'dates in both orders',
    () => 'Date,Hs (m)\n13/01/2020,1.5\n01/14/2020,2.5\n',
    /day first on line 2 and month first on line 3/,
  ],
  ['a long line', () => `${TABLE}${'1'.repeat(100_001)}\n`, /Line 5 is too long.*100.?000/],
  ['too many columns', () => `${'a,'.repeat(2001)}\n${'1,'.repeat(2001)}\n`, /too many columns.*2.?000/],
  ['too many lines', () => TABLE + '\n'.repeat(10_000_000), /too many lines/],
  [
    'too many tables',
    () => Array.from({ length: 201 }, (_, i) => `Date,Hs ${i}\n2020-01-13,1\n\n`).join(''),
    /too many tables/,
  ],
  ['too many files', () => Array(1001).fill(TABLE), /too many files/],
  ['a gzip bomb', () => gzipBomb(41), /unpacks to more.*400 MB/],
  ['a workbook bomb', () => zipClaiming('xl/workbook.xml', 500_000_000), /unpacks to more.*400 MB/],
  ['a sheet with a far corner', () => workbookWithCellAt('ZZ1000000'), /too many cells/],
  ['a workbook with a changed digit', workbookWithChangedDigit, /damaged/],
  ['yearly values with dated ones', () => [TABLE, LONG_TABLE], /mix yearly values/],
])('refuses %s, and names the cause', (_, content, cause) =>
  expect(read(content())).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(cause) }),
)

test('a whole last line needs no line end', async () => {
  expect((await read(LONG_TABLE.trimEnd())).report.rows).toBe(30)
})

test('refuses a file over the size limit with one message', () => {
  const path = scratchFile('huge.csv', TABLE)
  truncateSync(path, 251_000_000)
  const { status, stderr } = polynya(['inspect', path])
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^polynya: .*251 MB.*250 MB\.\n$/)])
})
