import { dayInYear, formatMonthDay } from '../calendar'
import { keysOf } from '../fields'
import { formatMoney, formatNumber, formatQuantity } from '../format'
import { currencyOf, type Money, type YearlySeries } from './economics'
import { applyChange, type Change, isContainer, sameValue, valueAt } from './paths'
import { fieldAt } from './provenance'
import type { Scenario } from './scenario'
import type { Study } from './study'

const isEntryList = (value: unknown): value is { id: string }[] =>
  Array.isArray(value) && value.every((entry) => isContainer(entry) && typeof entry.id === 'string')

/** A sum of money or a yearly series changes as one. */
const isGroup = (value: unknown): value is Record<string, unknown> =>
  isContainer(value) && !Array.isArray(value) && !('amount' in value) && !('firstYear' in value)

/** The changes that turn one value into another. */
export function changesBetween(before: unknown, after: unknown, path = ''): Change[] {
  const child = (key: string): string => (path ? `${path}.${key}` : key)
  if (sameValue(before, after)) return []
  if (isEntryList(before) && isEntryList(after)) {
    const gone = before.filter(({ id }) => !after.some((entry) => entry.id === id))
    return [
      ...gone.map(({ id }): Change => ({ op: 'remove', path: child(id) })),
      ...after.flatMap((entry): Change[] => {
        const old = before.find(({ id }) => id === entry.id)
        return old ? changesBetween(old, entry, child(entry.id)) : [{ op: 'add', path, value: entry }]
      }),
    ]
  }
  if (isGroup(before) && isGroup(after)) {
    return keysOf({ ...before, ...after }).flatMap((key) => changesBetween(before[key], after[key], child(key)))
  }
  return [after === undefined ? { op: 'remove', path } : { op: 'set', path, value: after }]
}

const OWN_TO_EACH = ['id', 'name', 'description', 'colour', 'baseId', 'isInRunning']

export const differencesOf = (base: Scenario, variant: Scenario): Change[] =>
  changesBetween(base, variant).filter(({ path }) => !OWN_TO_EACH.includes(path))

/** Passes each change of a scenario on to its variants, except where a variant has a value of its own. */
export function updateVariants(
  before: Study,
  after: Study,
  bases = after.scenarios.filter(({ baseId }) => baseId === null),
): void {
  for (const base of bases) {
    const old = before.scenarios.find(({ id }) => id === base.id)
    const variants = after.scenarios.filter(({ baseId }) => baseId === base.id)
    for (const variant of variants) {
      for (const change of old ? differencesOf(old, base) : []) {
        const path = change.op === 'add' ? `${change.path}.${valueAt(change.value, 'id')}` : change.path
        const parent = path.split('.').slice(0, -1).join('.')
        const follows =
          sameValue(valueAt(variant, path), valueAt(old, path)) && (!parent || isContainer(valueAt(variant, parent)))
        if (follows) applyChange(variant, structuredClone(change))
      }
    }
    updateVariants(before, after, variants)
  }
}

const idInWords = (id: unknown): string => String(id).replace(/^([a-z]+)-(\d+)$/, '$1 $2')

/** Names an input by the entries that hold it: "A › Platform › Well slots". */
export function describePath(study: Study, path: string, fromDepth = 0): string {
  const keys = path.split('.')
  const names = keys.slice(fromDepth).flatMap((_, i) => {
    const entry = valueAt(study, keys.slice(0, fromDepth + i + 1).join('.'))
    return isContainer(entry) && 'id' in entry ? [String(entry.name ?? entry.line ?? idInWords(entry.id))] : []
  })
  const label = fieldAt(path).label || (isContainer(valueAt(study, path)) ? '' : (keys.at(-1) ?? ''))
  return [...names, label].filter(Boolean).join(' › ') || path
}

export function describeValue(study: Study, path: string): string {
  const value = valueAt(study, path)
  const { unit } = fieldAt(path)
  if (value === null || value === undefined || value === '') return 'none'
  if (typeof value === 'number') return formatQuantity(value, unit, 5)
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (path.startsWith('site.') && /^\d\d-\d\d$/.test(String(value)))
    return formatMonthDay(dayInYear(2001, String(value)))
  if (typeof value === 'string')
    return value.replace(/^[a-z]+([A-Z][a-z]+)+$/, (key) =>
      key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    )
  if (unit === 'money') return formatMoney((value as Money).amount, currencyOf(value as Money, study.economics))
  if (Array.isArray(value) && value.every((entry) => typeof entry === 'number')) {
    return value.map((entry) => (unit ? formatQuantity(entry, unit) : formatNumber(entry))).join(', ')
  }
  if (isContainer(value) && 'firstYear' in value) {
    const { firstYear, values } = value as unknown as YearlySeries
    const mean = values.reduce((total, each) => total + each, 0) / values.length
    return `${firstYear} to ${firstYear + values.length - 1}, ${formatNumber(mean, 5)} on average`
  }
  return 'given'
}

export interface Difference {
  what: string
  before: string
  after: string
}

/** Changes in words. The two paths lead to what was compared in each study. */
export function describeChanges(changes: Change[], before: [Study, string], after: [Study, string]): Difference[] {
  return changes.map((change) => {
    const path = change.op === 'add' ? `${change.path}.${valueAt(change.value, 'id')}` : change.path
    const [old, now] = [before, after].map(([study, root]): [Study, string] => [study, root ? `${root}.${path}` : path])
    const depth = after[1] ? after[1].split('.').length : 0
    const what = describePath(...(change.op === 'remove' ? old : now), depth)
    if (change.op === 'set') return { what, before: describeValue(...old), after: describeValue(...now) }
    return change.op === 'add'
      ? { what, before: 'none', after: 'added' }
      : { what, before: 'present', after: 'removed' }
  })
}
