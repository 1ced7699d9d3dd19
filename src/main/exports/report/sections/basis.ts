import { countOf, formatNumber, formatQuantity, listOf } from '@shared/format'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { MONEY_YEAR } from '@shared/study/moneyYear'
import { hasGasPrice } from '@shared/study/prices'
import { priceChart, pricesTable } from '@shared/views/prices'
import { conventionsOf } from '@shared/views/scenarios'
import { type Blocks, charts, heading, list, note, paragraphs, table } from '../blocks'
import type { Dossier } from '../dossier'
import { figuresIn } from '../figures'
import { inputsTable } from '../inWords'
import { assumptionsOf, overridesOf } from '../register'
import { shortListOf } from '../story/shortList'
import { quoted } from '../story/words'

const TERMS = [
  'priceTerms',
  'exchangeRate',
  'opexPerBarrel',
  'opexPerGas',
  'opexPerWater',
  'co2Price',
  'barrelsPerTonne',
]
const TAXES = [
  'royaltyRate',
  'extractionPerTonne',
  'extractionPerGas',
  'propertyRate',
  'payrollRate',
  'profitRate',
  'depreciationYears',
  'specialRate',
]

function economicBasis({ study }: Dossier): Blocks {
  const { economics } = study
  const products = hasGasPrice(study) ? (['oil', 'gas'] as const) : (['oil'] as const)
  const varying = products.filter((product) => (economics[`${product}Prices`]?.values.length ?? 0) > 1)
  const terms = TERMS.filter((key) => key !== 'exchangeRate' || economics.exchangeRate !== 1)
  const paths = [...terms.map((key) => `economics.${key}`), ...TAXES.map((key) => `economics.tax.${key}`)]
  return [
    heading('Prices and taxes'),
    paragraphs(conventionsOf(economics)),
    table(pricesTable(economics, products)),
    charts(varying.map((product) => priceChart(economics, product))),
    table(inputsTable(study, 'Running costs and taxes', paths)),
    note(economics.tax.notes),
  ]
}

/** How the costs were arrived at, and how far they can be trusted. */
export function costBasisOf({ study, results }: Dossier): string[] {
  const shortList = shortListOf(results.scenarios)
  const typed = shortList.filter(({ estimate }) => !estimate)
  const leader = shortList.find(({ estimate }) => estimate)
  if (!leader?.estimate)
    return ['The costs are typed in from their sources, and have not been estimated from quantities.']
  const { marketBrent, regionalFactor, ownFactor } = study.costBasis
  const rows = leader.estimate.bills.flatMap((bill) => bill.rows).filter(({ isReplaced }) => !isReplaced)
  const rates = [...new Set(rows.map(({ rateId }) => rateId))]
  const factor = regionalFactor * ownFactor
  return [
    `Costs are quantities times rates, in US dollars of ${MONEY_YEAR}, for a market of ${formatQuantity(marketBrent, 'USD/bbl')}${factor === 1 ? '' : `, times a factor of ${formatNumber(factor)}`}. A few factors are calibrated to what Norwegian fields cost. Of the ${rates.length} rates that price ${quoted(leader)}, ${rates.filter((id) => COST_LIBRARY[id].isAssumed).length} are assumed for want of a published figure.`,
    ...((results.designBasis.iceThickness.value ?? 0) > 0
      ? ['None of those fields is in ice. Every Arctic factor is an assumption, and the range is wider for that.']
      : []),
    ...(typed.length > 0
      ? [`The costs of ${listOf(typed.map(quoted))} are typed, and so are on another footing.`]
      : []),
  ]
}

function limitsOf(dossier: Dossier): string[] {
  const overrides = overridesOf(dossier).length
  const isLimited = shortListOf(dossier.results.scenarios).every(({ figures }) => figures.recovery.value !== null)
  return [
    'The study ranks concepts for further work. It is no basis for a design or for an investment decision.',
    isLimited
      ? 'Each reservoir is modelled as one tank, with no reservoir simulation.'
      : 'Some wells draw on no reservoir, and follow a typed rate and decline.',
    `The study has ${countOf(assumptionsOf(dossier).length, 'assumed input')}${overrides > 0 ? `, and ${countOf(overrides, 'typed value')} in place of computed ones` : ''}.`,
    'In the body of the report, sums and volumes are rounded to three digits, so a column may not add up to its total.',
  ]
}

/** A publication is cited by its authors and its year. */
const CITED = /\((?:19|20)\d\d\)|\b(?:ISO|DNV|API|NORSOK|IMO)\b/

function references({ study, results, datasets }: Dossier): Blocks {
  const used = [results.designBasis, results.iceClimate, results.structures, shortListOf(results.scenarios)]
  const methods = figuresIn(used).flatMap(({ method }) => (method && CITED.test(method.source) ? method : []))
  const noted = Object.values(study.provenance).filter(({ kind }) => kind === 'source')
  const works = new Set(noted.flatMap(({ text }) => /^[^(,:.]+\((?:19|20)\d\d\)/.exec(text)?.[0] ?? []))
  const rows = [
    ...datasets.filter(({ credit }) => credit).map(({ name, credit }) => [`Data: ${name}`, credit]),
    ...(works.size > 0 ? [['Inputs', [...works].join('; ')]] : []),
    ...[...Map.groupBy(methods, ({ source }) => source)].map(([source, [{ title }]]) => [title.split(',')[0], source]),
  ]
  return (
    rows.length > 0 && [
      heading('References'),
      table({ title: 'Sources of the data and the methods', headers: ['For', 'Source'], rows }),
    ]
  )
}

export const basisSection = (dossier: Dossier): Blocks => [
  shortListOf(dossier.results.scenarios).length > 0 && [
    economicBasis(dossier),
    heading('The cost estimate'),
    paragraphs(costBasisOf(dossier).join(' ')),
    heading('Limits'),
    list(limitsOf(dossier)),
  ],
  references(dossier),
]
