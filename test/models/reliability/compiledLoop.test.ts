import { PLAIN_MODELS } from '@main/models/catalogue'
import { trialOf } from '@main/models/reliability/trial'
import { InputError } from '@shared/errors'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { z } from 'zod'

const DRAWN = { distribution: 'normal', mean: 1.2, sd: 0.1 }
const FIXED = { method: 'iso19906-2010', width: 35, thickness: DRAWN, strength: 2.8e6 }
const SPEC = { model: 'ice.crushing', output: 'horizontal', inputs: FIXED, correlations: [] }
const TEXTS = ['__proto__', 'constructor', 'prototype', 'toString', '"];planted();["', "'", '`', '\\', '\u2028', '']

let compiled = []

beforeEach(() => {
  compiled = []
  const watched = new Proxy(Function, {
    construct(original, parts) {
      // Zod compiles its own parsers too.
      if (parts[0] === 'compute') compiled.push(parts.at(-1))
      return new original(...parts)
    },
  })
  vi.stubGlobal('Function', watched)
})
afterEach(() => vi.unstubAllGlobals())

/** As a project file would hold it: JSON makes `__proto__` a key like any other. */
const stored = (key, value) => JSON.parse(`{${JSON.stringify(key)}:${JSON.stringify(value)}}`)

test('the compiled loop names the drawn input and the output, and holds no value', () => {
  trialOf(SPEC)
  expect(compiled).toHaveLength(1)
  expect(compiled[0].match(/".*?"/g)).toEqual(['"thickness"', '"horizontal"'])
  expect(compiled[0]).not.toMatch(/35|iso/)
})

test.each(TEXTS)('%j as a model, an output or a key is refused before anything is compiled', (text) => {
  for (const change of [
    { model: text },
    { output: text },
    { inputs: { ...FIXED, ...stored(text, DRAWN) } },
    { inputs: { ...FIXED, ...stored(text, { width: DRAWN }) } },
    { inputs: { ...FIXED, ...stored(text, stored('planted', DRAWN)) } },
    { inputs: { ...FIXED, width: stored(text, DRAWN) } },
    { inputs: { ...FIXED, method: text } },
    { correlations: [{ between: ['thickness', text], coefficient: 0.5 }] },
  ])
    expect(() => trialOf({ ...SPEC, ...change }), JSON.stringify(change)).toThrow(InputError)
  expect(compiled).toEqual([])
})

test('no model takes, or passes over, a key that it does not name', () => {
  const open = []
  for (const { id, schema } of PLAIN_MODELS)
    z.toJSONSchema(schema, {
      io: 'input',
      unrepresentable: 'any',
      override({ zodSchema: { def }, path }) {
        const isOpen =
          def.type === 'object' ? def.catchall?.def.type !== 'never' : ['record', 'unknown', 'any'].includes(def.type)
        if (isOpen) open.push(`${id} ${path.join('.')}`)
      },
    })
  expect(open).toEqual([])
})
