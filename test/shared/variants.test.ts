import { describeChanges, differencesOf, updateVariants } from '@shared/study/differences'
import { expect, test } from 'vitest'
import { smallStudy } from '../support/study'

/** A base, a variant of it with five wells, and a variant of that. */
function family() {
  const study = smallStudy()
  const variantOf = (base, id) => ({ ...structuredClone(base), id, name: id, baseId: base.id })
  const child = variantOf(study.scenarios[0], 'child')
  child.wells[0].count = 5
  study.scenarios.push(child, variantOf(child, 'grandchild'))
  return study
}

function afterEditing(edit, before = family()) {
  const after = structuredClone(before)
  edit(after.scenarios[0])
  updateVariants(before, after)
  return after.scenarios
}

test('variants follow their base, except where they differ', () => {
  const scenarios = afterEditing((base) => {
    Object.assign(base.wells[0], { count: 2, uptime: 0.5 })
    base.name = 'Renamed'
  })
  expect(scenarios.map(({ name, wells: [{ count, uptime }] }) => [name, count, uptime])).toEqual([
    ['Renamed', 2, 0.5],
    ['child', 5, 0.5],
    ['grandchild', 5, 0.5],
  ])
})

test('entries and pasted series come and go with the base, but an edited entry stays', () => {
  const opex = { firstYear: 2021, values: [1] }
  const [, , grandchild] = afterEditing((base) => {
    base.rigs = [{ ...base.rigs[0], id: 'new' }]
    base.wells = []
    base.overrides.opex = opex
  })
  expect(grandchild).toMatchObject({ rigs: [{ id: 'new' }], wells: [{ count: 5 }], overrides: { opex } })
})

test('an entry that a variant has removed does not come back', () => {
  const before = family()
  before.scenarios[1].rigs = []
  const [, child] = afterEditing((base) => Object.assign(base.rigs[0], { daysPerWell: 45 }), before)
  expect(child.rigs).toEqual([])
})

test('the differences are listed in words', () => {
  const study = family()
  const [base, child] = study.scenarios
  expect(describeChanges(differencesOf(base, child), [study, 'scenarios.s'], [study, 'scenarios.child'])).toEqual([
    { what: 'Wells › Number of wells', before: '1', after: '5' },
  ])
})
