import { isFeasible, rankByNpv, type ScenarioResult } from '@shared/results/scenario'
import { describeChanges, differencesOf } from '@shared/study/differences'
import { hasGasPrice } from '@shared/study/prices'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { deckNpvTable, deckVerdictTable, priceChart, pricesTable } from '@shared/views/prices'
import { productionCharts, wellCountChart, wellCountSentence } from '@shared/views/production'
import {
  bridgeChart,
  cashFlowChart,
  comparisonTable,
  conventionsOf,
  ganttChart,
  overlayCharts,
  sharedWarnings,
  yearlyTable,
} from '@shared/views/scenarios'
import { type Blocks, charts, heading, note, paragraphs, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { entriesTable, inputsTable } from '../inWords'
import { layoutBlocks } from './layout'

const MOST_ABREAST = 4
const TERMS = [
  'oilPrice',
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

function definition(study: Study, scenario: Scenario): Blocks {
  const { id, name } = scenario
  const base = study.scenarios.find((other) => other.id === scenario.baseId)
  const entries = (key: string, title: string, columns: string[]): Blocks =>
    table(entriesTable(study, `scenarios.${id}.${key}`, `${title}: ${name}`, columns))
  if (!base) {
    return [
      entries('facilities', 'Facilities', [
        'readyDate',
        'wellSlots',
        'oilCapacityTonnesPerDay',
        'gasCapacityM3PerDay',
        'compressionYear',
        'fixedOpex',
        'abandonment',
      ]),
      entries('wells', 'Wells', ['count', 'cost', 'initialRateTonnesPerDay', 'declinePerYear', 'uptime']),
      entries('rigs', 'Rigs', ['availableFrom', 'daysPerWell', 'dayRate', 'standbyRate', 'mobilisation']),
    ]
  }
  const changes = describeChanges(
    differencesOf(base, scenario),
    [study, `scenarios.${base.id}`],
    [study, `scenarios.${id}`],
  )
  return table({
    title: `How “${name}” differs from “${base.name}”`,
    headers: ['Input', 'There', 'Here'],
    rows: changes.map(({ what, before, after }) => [what, before, after]),
  })
}

function outcome(result: ScenarioResult, { economics }: Study, inFull: boolean): Blocks {
  if (!isFeasible(result)) return warnings([{ message: `This scenario is ${result.status}. ${result.reason}` }])
  const { name } = result
  return [
    spans(ganttChart(result), `Schedule: ${name}`),
    charts([...productionCharts(result, economics, 'bbl'), cashFlowChart(result, economics.currency)], name),
    inFull &&
      table(yearlyTable(result, economics, 'bbl', false), `${name}, year by year, in million ${economics.currency}`),
  ]
}

export function scenariosSection({ study, wellCounts, results }: Dossier): Blocks {
  if (study.scenarios.length === 0) return null
  const { economics } = study
  const products = hasGasPrice(study) ? (['oil', 'gas'] as const) : (['oil'] as const)
  const varying = products.filter((product) => (economics[`${product}Prices`]?.values.length ?? 0) > 1)
  const leaders = rankByNpv(results.scenarios)
    .slice(0, 2)
    .map(({ id }) => id)
  return [
    paragraphs(conventionsOf(study.economics)),
    table(
      inputsTable(study, 'Prices and taxes', [
        ...TERMS.filter((key) => key !== 'oilPrice' || !economics.oilPrices).map((key) => `economics.${key}`),
        ...TAXES.map((key) => `economics.tax.${key}`),
      ]),
    ),
    note(economics.tax.notes),
    table(pricesTable(economics, products)),
    charts(varying.map((product) => priceChart(economics, product))),
    study.scenarios.map((scenario, i) => [
      heading(scenario.name),
      paragraphs(scenario.description),
      definition(study, scenario),
      warnings(results.scenarios[i].warnings),
      layoutBlocks(scenario, results.scenarios[i], scenario.baseId === null || leaders.includes(scenario.id)),
      outcome(results.scenarios[i], study, scenario.baseId === null || leaders.includes(scenario.id)),
      wellCounts
        .filter(({ scenarioId }) => scenarioId === scenario.id)
        .map((counts) => [
          charts([wellCountChart(counts, economics.currency)], scenario.name),
          note(wellCountSentence(counts, economics.currency)),
        ]),
    ]),
  ]
}

export function comparisonSection({ study: { economics }, results: { scenarios, verdict, decks } }: Dossier): Blocks {
  const [first, second] = rankByNpv(scenarios)
  if (!first) return null
  const groups = [...Map.groupBy(scenarios, (_, i) => Math.floor(i / MOST_ABREAST)).values()]
  return [
    paragraphs(verdict),
    groups.map((group, i) => table(comparisonTable(group, i === 0 && second ? [first, second] : undefined))),
    table(deckVerdictTable(decks)),
    table(deckNpvTable(decks, scenarios, economics.currency)),
    warnings(sharedWarnings(scenarios)),
    second && [
      spans(bridgeChart(second, first, economics.currency)),
      charts(overlayCharts(scenarios.filter(isFeasible), economics, 'bbl')),
    ],
  ]
}
