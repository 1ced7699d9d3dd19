import { InputError } from '@shared/errors'
import { importReportSchema } from '@shared/importing'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixture, read } from './support'

const TEXTS = [
  'Station;Dato;Tid;"Hs (m)";Vindretning\nA;13.01.2020;06:00;1,5;NNV\nA;13.01.2020;07:00;2,5 m;270\nA;14.01.20;24:00;-;40\n',
  '#YY  MM DD hh mm WDIR WSPD GST  WVHT\n#yr  mo dy hr mn degT m/s  m/s     m\n2008 01 01 00 50  40 12.3 15.0 99.00\n2008 01 01 01 50  45 11.3 14.0  1.50\n',
  '# Missing: -9\ntime,element,value,unit\n43843.25,air_temperature,-5.2,degC\n43843.5,wind_speed,4.5,m/s\n\nYear,Hs\n2001,3\n',
]
const TOKENS = [
  '\n',
  '\r',
  '"',
  ',',
  ';',
  '\t',
  '   ',
  '#',
  '-',
  '1e99',
  '99999999999',
  '0000',
  '(',
  'Date',
  '__proto__',
  'constructor',
]

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.nat(8),
    added: fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...TOKENS)),
  }),
  { minLength: 1, maxLength: 6 },
)

function edited(bytes, { at, removed, added }) {
  const from = at % (bytes.length + 1)
  return Buffer.concat([bytes.subarray(0, from), Buffer.from(added), bytes.subarray(from + removed)])
}

async function expectResultOrRefusal(bytes) {
  const outcome = await read(bytes).catch((error) => error)
  if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(InputError)
  else expect(importReportSchema.safeParse(outcome.report).error).toBeUndefined()
}

test('random bytes and random text are read or refused', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.uint8Array({ maxLength: 300 }),
        fc.string({ unit: fc.constantFrom(...TOKENS, '2020-01-13', '1.5', 'Hs'), size: 'medium' }),
      ),
      (content) => expectResultOrRefusal(Buffer.from(content)),
    ),
    { numRuns: 500 },
  ))

test('damaged text is read or refused', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...TEXTS), edits, (text, changes) =>
      expectResultOrRefusal(changes.reduce(edited, Buffer.from(text))),
    ),
    { numRuns: 1000 },
  ))

test.each(['era5-packed.nc', 'in-situ.nc', 'nora3.nc', 'colleague.xlsx'])('a damaged %s is read or refused', (name) =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }), (changes) => {
      const bytes = fixture(name)
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte
      return expectResultOrRefusal(bytes)
    }),
    { numRuns: 100 },
  ),
)

test.each([' ', '"', '(', '1', 'a_', ',"', '0,'])('a header and a cell of endless %j are read or refused', (piece) => {
  const long = piece.repeat(40_000)
  return expectResultOrRefusal(`${long}x\nDate;Hs ${long}x\n2020-01-13;1.5\n2020-01-14;${long}x\n`)
})
