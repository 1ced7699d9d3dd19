import { keysOf } from '@shared/fields'
import { countOf, formatNumber, listOf, lowerFirst } from '@shared/format'
import type { ReuseKind } from '@shared/reuse'
import { BASIS_KEYS, BASIS_ROWS } from '@shared/study/designBasis'
import { type CostRate, currencyOf, type Economics, type YearlySeries } from '@shared/study/economics'
import { sameValue, valueAt } from '@shared/study/paths'
import { noteOn, noteProvenance } from '@shared/study/provenance'
import type { Dataset } from '@shared/study/site'
import type { Structure } from '@shared/study/structures'
import type { Study } from '@shared/study/study'
import { VARIABLES } from '@shared/variables'
import { type MoneyConverter, times } from './money'

/** One thing that a study can give to another. */
export interface Part {
  key: string
  kind: ReuseKind
  name: string
  /** Changes the study, unless it has the part already, and says what it did. */
  bring(into: Study, money: MoneyConverter): string[]
}

const LONGEST_ID = 150
const LONGEST_NAME = 190
const LONGEST_SOURCE = 430

function firstFree(wanted: string, numbered: (number: number) => string, taken: string[]): string {
  let found = wanted
  for (let number = 2; taken.includes(found); number++) found = numbered(number)
  return found
}

/** Adds a copy under an id and a name that no other entry has. */
function addTo<Entry extends { id: string; name: string }>(list: Entry[], entry: Entry): Entry {
  const [ids, names] = [list.map(({ id }) => id), list.map(({ name }) => name)]
  const added = {
    ...structuredClone(entry),
    id: firstFree(entry.id, (number) => `${entry.id.slice(0, LONGEST_ID)}-${number}`, ids),
    name: firstFree(entry.name, (number) => `${entry.name.slice(0, LONGEST_NAME)} (${number})`, names),
  }
  list.push(added)
  return added
}

/** It is there, under its own name or under the one that it was given when it was brought over. */
const holds = <Entry extends { id: string; name: string }>(list: Entry[], entry: Entry): boolean =>
  list.some(
    (held) =>
      [held.name, held.name.replace(/ \(\d+\)$/, '')].includes(entry.name) &&
      sameValue({ ...held, id: entry.id, name: entry.name }, entry),
  )

const renaming = (entry: { name: string }, added: { name: string }): string[] =>
  entry.name === added.name ? [] : [`Added as “${added.name}”, since its name is taken.`]

/** Sources and assumptions travel with the inputs at and under a path, in place of the notes that were there. */
function carryNotes(from: Study, into: Study, path: string, newPath = path): void {
  const under = ({ provenance }: Study, top: string): string[] =>
    Object.keys(provenance).filter((noted) => `${noted}.`.startsWith(`${top}.`))
  for (const stale of under(into, newPath)) delete into.provenance[stale]
  for (const noted of under(from, path)) {
    const [note, at] = [noteOn(from, noted), newPath + noted.slice(path.length)]
    if (note && valueAt(into, at) !== undefined) noteProvenance(into, note.kind, note.text, [at])
  }
}

const datasetPart = (from: Study, dataset: Dataset): Part => ({
  key: `datasets.${dataset.id}`,
  kind: 'datasets',
  name: dataset.name,
  bring(into) {
    if (into.datasets.some(({ reading }) => reading === dataset.reading)) return []
    const added = addTo(into.datasets, dataset)
    const { sources } = into.site
    const filled = keysOf(from.site.sources).filter((key) => from.site.sources[key] === dataset.id && !sources[key])
    for (const variable of filled) sources[variable] = added.id
    const use =
      filled.length > 0
        ? `Becomes the site data for ${listOf(filled.map((variable) => lowerFirst(VARIABLES[variable].label)))}.`
        : 'It is not used until you select it on the Site screen.'
    return [...renaming(dataset, added), use]
  },
})

const structurePart = (from: Study, structure: Structure): Part => ({
  key: `structures.${structure.id}`,
  kind: 'structures',
  name: structure.name,
  bring(into) {
    if (holds(into.structures, structure)) return []
    const added = addTo(into.structures, structure)
    carryNotes(from, into, `structures.${structure.id}`, `structures.${added.id}`)
    const own = BASIS_KEYS.filter((key) => structure.basis[key] !== null).map((key) =>
      lowerFirst(BASIS_ROWS[key].label),
    )
    const site =
      own.length > 0
        ? `Keeps its own ${listOf(own)}, which override the design basis here.`
        : 'It will be checked against the design basis of this project.'
    return [...renaming(structure, added), site]
  },
})

const taxPart = (from: Study): Part => ({
  key: 'tax',
  kind: 'tax',
  name: from.economics.tax.name,
  bring(into, money) {
    const [{ tax }, old] = [from.economics, into.economics.tax]
    into.economics.tax = {
      ...tax,
      extractionPerTonne: money.convert(tax.extractionPerTonne),
      extractionPerGas: money.convert(tax.extractionPerGas),
    }
    carryNotes(from, into, 'economics.tax')
    return [`Replaces “${old.name}”.`]
  },
})

const pricesPart = (from: Study): Part => ({
  key: 'prices',
  kind: 'prices',
  name: 'Oil, gas and CO₂ prices',
  bring(into, money) {
    const { oilPrice, decks, priceTerms, co2Price } = from.economics
    const { currency, factor } = money.conversionOf(oilPrice, { isNominal: priceTerms === 'nominal' })
    const converted = (series: YearlySeries | null): YearlySeries | null =>
      series && { ...series, values: series.values.map((price) => times(price, factor)) }
    const deckOf = ({ oilPrices, gasPrices }: typeof decks.low): typeof decks.low => ({
      oilPrices: converted(oilPrices),
      gasPrices: converted(gasPrices),
    })
    const prices = {
      oilPrice: { amount: times(oilPrice.amount, factor), currency },
      ...deckOf(from.economics),
      decks: { low: deckOf(decks.low), high: deckOf(decks.high) },
      priceTerms,
      co2Price: money.convert(co2Price),
    }
    Object.assign(into.economics, prices)
    for (const key of keysOf(prices)) carryNotes(from, into, `economics.${key}`)
    return ['Replaces the low, base and high price decks and the CO₂ price.']
  },
})

/** A converted amount is no longer the one in its source, so the source says what that was. */
function convertedRate(rate: CostRate, economics: Economics, money: MoneyConverter): CostRate {
  const cost = money.convert(rate.cost)
  if (cost.amount === rate.cost.amount) return { ...rate, cost }
  const was = `${formatNumber(rate.cost.amount, 6)} ${currencyOf(rate.cost, economics)} of ${economics.valuationYear}`
  return { ...rate, cost, source: `${rate.source.slice(0, LONGEST_SOURCE)}; converted from ${was}` }
}

const ownRatesPart = (from: Study): Part => ({
  key: 'costRates.own',
  kind: 'costRates',
  name: `Cost library, ${countOf(from.costRates.length, 'rate')}`,
  bring(into, money) {
    const quoteOf = ({ name, cost, per, date, source }: CostRate, { economics }: Study): unknown => [
      [name, per, date, source],
      [cost.amount, currencyOf(cost, economics)],
    ]
    // Projects start with the same rates, and one that neither has changed is the same quote in any year.
    const rates = from.costRates
      .filter((rate) => !into.costRates.some((held) => sameValue(quoteOf(held, into), quoteOf(rate, from))))
      .map((rate) => convertedRate(rate, from.economics, money))
    const missing = rates.filter((rate) => !holds(into.costRates, rate))
    const renamed = missing.filter((rate) => addTo(into.costRates, rate).name !== rate.name)
    return [
      `Adds ${countOf(missing.length, 'rate')}. The rates that are here stay as they are.`,
      ...(renamed.length > 0 ? [`A number is added to ${countOf(renamed.length, 'name')} already in use.`] : []),
    ]
  },
})

/** These are in dollars of 2024 in every project, so they need no conversion. */
const typedRatesPart = (from: Study): Part => ({
  key: 'costRates.builtIn',
  kind: 'costRates',
  name: `${countOf(keysOf(from.costBasis.rates).length, 'change')} to the built-in rates`,
  bring(into) {
    const ids = keysOf(from.costBasis.rates)
    const replaced = ids.filter((id) => ![undefined, from.costBasis.rates[id]].includes(into.costBasis.rates[id]))
    Object.assign(into.costBasis.rates, from.costBasis.rates)
    for (const id of ids) carryNotes(from, into, `costBasis.rates.${id}`)
    return [
      'Every estimate that uses them is priced again.',
      ...(replaced.length > 0 ? [`Replaces ${countOf(replaced.length, 'rate')} typed in this project.`] : []),
    ]
  },
})

export const partsOf = (from: Study): Part[] => [
  ...from.datasets.map((dataset) => datasetPart(from, dataset)),
  ...from.structures.map((structure) => structurePart(from, structure)),
  taxPart(from),
  pricesPart(from),
  ...(from.costRates.length > 0 ? [ownRatesPart(from)] : []),
  ...(keysOf(from.costBasis.rates).length > 0 ? [typedRatesPart(from)] : []),
]
