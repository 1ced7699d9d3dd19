import { attempt, InputError } from '@shared/errors'
import type { MoneyTerms, ReuseItem, ReuseOffer } from '@shared/reuse'
import { sameValue } from '@shared/study/paths'
import type { Study } from '@shared/study/study'
import { MoneyConverter } from './money'
import { type Part, partsOf } from './parts'

function bring(part: Part, into: Study, money: MoneyConverter): ReuseItem {
  const { key, kind, name } = part
  const before = structuredClone(into)
  const done = attempt(() => part.bring(into, money))
  if (!done.ok) return { key, kind, name, notes: [], refusal: done.reason, isHere: false }
  const isHere = sameValue({ ...before, provenance: null }, { ...into, provenance: null })
  if (isHere) into.provenance = before.provenance
  return { key, kind, name, notes: isHere ? [] : [...done.value, ...money.notes], refusal: null, isHere }
}

/** What each part of another study would do to this one. Neither is changed. */
export function offerOf(from: Study, into: Study, terms: MoneyTerms): ReuseOffer {
  const tried = partsOf(from).map((part) => {
    const money = new MoneyConverter(from.economics, into.economics, terms)
    return { money, item: bring(part, structuredClone(into), money) }
  })
  return {
    name: from.name,
    items: tried.map(({ item }) => item),
    currencies: [...new Set(tried.flatMap(({ money }) => [...money.currencies]))],
    moneyYear: tried.some(({ money }) => money.changesYear) ? from.economics.valuationYear : null,
  }
}

/** Changes the draft, which is to be thrown away if any part is refused. */
export function bringOver(from: Study, draft: Study, keys: string[], terms: MoneyTerms): ReuseItem[] {
  const parts = partsOf(from)
  const unknown = keys.find((key) => !parts.some((part) => part.key === key))
  if (unknown !== undefined) throw new InputError(`“${from.name}” has no "${unknown}" to bring over.`)
  return parts
    .filter(({ key }) => keys.includes(key))
    .map((part) => {
      const item = bring(part, draft, new MoneyConverter(from.economics, draft.economics, terms))
      if (item.refusal) throw new InputError(`“${item.name}” cannot be brought over. ${item.refusal}`)
      return item
    })
}
