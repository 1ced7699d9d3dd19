import { withValues } from '@main/exports/report/symbols'
import { iceRidge } from '@main/models/ice/ridge'
import { defineModel, explain, output, symbol } from '@main/models/model'
import { derive, statics } from '@main/study/figures'
import { infoOf, positive } from '@shared/fields'
import { expect, test } from 'vitest'

const side = positive('Side', 'm')
const box = defineModel({
  id: 'box',
  title: 'A box',
  source: '',
  range: '',
  formula: 'V = a^2 h',
  inputs: { side: symbol('a', side), height: symbol('h', positive('Height', 'm').default(3)) },
  outputs: { volume: output('Volume', 'm³', 'V') },
  compute: ({ side, height }) => ({ volume: side * side * height }),
})

test('a new model has its values put into its formula, with nothing declared elsewhere', () => {
  const volume = explain(box, { side: 2 }, 'volume', {})
  expect(withValues(volume)).toBe(String.raw`V = {(\text{2 m})}^2 {(\text{3 m})}`)
  expect(volume.symbol).toBe('V')
})

test('a symbol stays within its own formula', () => {
  expect(infoOf(side)).toEqual({ label: 'Side', unit: 'm' })
  const keel = explain(iceRidge, { keelThickness: 10, width: 20 }, 'horizontal', {})
  expect(withValues(derive('Twice', 'N', 0, statics('Twice', 'T = 2F'), [keel]))).toBeNull()
  const twice = derive('Twice', 'N', 0, statics('Twice', 'T = 2K'), [['K', keel]])
  expect(withValues(twice)).toMatch(/^T = 2\{\(\\text\{[\d.]+ MN\}\)\}$/)
  expect(twice.warnings).toEqual(keel.warnings)
})
