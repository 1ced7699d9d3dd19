import { listOf } from '@shared/format'
import type { WellCounts } from '@shared/results/field'
import { type FeasibleScenario, isFeasible, npvOf, type ScenarioResult } from '@shared/results/scenario'
import { describeChanges, differencesOf } from '@shared/study/differences'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { billTable, rangeSentence } from '@shared/views/estimate'
import {
  linesTable,
  placesTable,
  pressureChart,
  reachTable,
  roundTripChart,
  storageChart,
  tankersTable,
  temperatureChart,
} from '@shared/views/layout'
import { productionCharts, wellCountChart, wellCountSentence } from '@shared/views/production'
import { cashFlowChart, ganttChart, yearlyTable } from '@shared/views/scenarios'
import type { TableSpec } from '@shared/views/table'
import { abreast, type Blocks, charts, heading, note, paragraphs, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { entriesTable } from '../inWords'
import { costTable, factsOf, mapOf, sceneOf, sizesTable, sketchOf } from '../story/exhibits'
import { shortListOf } from '../story/shortList'
import { quoted } from '../story/words'
import { unitsOf } from './field'

const MOST_SPREADS = 4
/** In rows. */
const SHORT_SCHEDULE = 5

/** A variant's own words say only how it differs, so those of its base come first. */
export function descriptionOf(study: Study, id: string | null): string {
  const scenario = study.scenarios.find((each) => each.id === id)
  return scenario ? `${descriptionOf(study, scenario.baseId)} ${scenario.description}`.trim() : ''
}

/** Another number of wells that gains less than a hundredth of the NPV is no finding. */
function isTelling({ points, planned, best }: WellCounts, result: FeasibleScenario): boolean {
  const most = points.find(({ producers }) => producers === best)?.npv ?? 0
  return best === planned || most - npvOf(result) > 0.01 * Math.abs(most)
}

function spread(dossier: Dossier, result: FeasibleScenario, place: number): Blocks {
  const { study, wellCounts } = dossier
  const { economics } = study
  const { id, name, layout } = result
  const [scene, counts] = [sceneOf(dossier, result), wellCounts.find(({ scenarioId }) => scenarioId === id)]
  const named = (spec: TableSpec): Blocks => table(spec, `${spec.title}: ${name}`)
  const yearly = [
    productionCharts(result, economics, unitsOf(dossier).oil)[0],
    cashFlowChart(result, economics.currency),
  ]
  return [
    { kind: 'heading', text: name, startsPage: place > 0 },
    paragraphs(descriptionOf(study, id)),
    { kind: 'facts', facts: factsOf(dossier, result) },
    abreast([sketchOf(dossier, result), scene && ((width) => mapOf(scene, width, 200))]),
    table(sizesTable(dossier, result)),
    layout && [named(linesTable(layout)), named(tankersTable(layout))],
    spans(ganttChart(result), `Schedule: ${name}`),
    // A long schedule leaves the second page no room for two wide charts.
    result.gantt.length > SHORT_SCHEDULE ? charts(yearly, name) : yearly.map((chart) => charts([chart], name)),
    counts && isTelling(counts, result) && note(wellCountSentence(counts, economics.currency)),
    table(costTable(result, economics.currency)),
    result.estimate?.crossCheck && note(rangeSentence(result.estimate, economics.currency)),
  ]
}

export function scenariosSection(dossier: Dossier): Blocks {
  const shortList = shortListOf(dossier.results.scenarios)
  const rest = shortList.slice(MOST_SPREADS).map(quoted)
  return [
    shortList.slice(0, MOST_SPREADS).map((result, place) => spread(dossier, result, place)),
    rest.length > 0 && paragraphs(`Further behind, and shown in the comparison: ${listOf(rest)}.`),
  ]
}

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

/** Only a well stream's profile decides anything, so the other lines keep to their row of the table. */
function layoutDetails({ name, layout }: ScenarioResult, hasSpread: boolean): Blocks {
  if (!layout) return null
  const named = (spec: TableSpec): Blocks => table(spec, `${spec.title}: ${name}`)
  const streams = layout.lines.filter(({ size, profile }) => size.hydrateTemperature !== null && profile.length > 0)
  return [
    [placesTable(layout), reachTable(layout), ...(hasSpread ? [] : [linesTable(layout), tankersTable(layout)])].map(
      named,
    ),
    streams.map((line) => charts([pressureChart(line), temperatureChart(line)])),
    layout.exports.map((shipping) => [roundTripChart, storageChart].map((chart) => charts([chart(shipping)], name))),
  ]
}

export function scenariosDetails(dossier: Dossier): Blocks {
  const { study, wellCounts, results } = dossier
  const { economics } = study
  const { oil } = unitsOf(dossier)
  const spreads: ScenarioResult[] = shortListOf(results.scenarios).slice(0, MOST_SPREADS)
  return study.scenarios.map((scenario, i) => {
    const result = results.scenarios[i]
    const { id, name, baseId } = scenario
    const counts = wellCounts
      .filter(({ scenarioId }) => scenarioId === id)
      .map((each) => wellCountChart(each, economics.currency))
    const inFull = baseId === null || spreads.includes(result)
    return [
      heading(name),
      definition(study, scenario),
      warnings(result.warnings),
      inFull && layoutDetails(result, spreads.includes(result)),
      !isFeasible(result)
        ? warnings([{ message: `This scenario is ${result.status}. ${result.reason}` }])
        : inFull && [
            charts(
              [...productionCharts(result, economics, oil).slice(spreads.includes(result) ? 1 : 0), ...counts],
              name,
            ),
            result.estimate?.bills.map((bill) => table(billTable(bill))),
            table(
              yearlyTable(result, economics, oil, false),
              `${name}, year by year, in million ${economics.currency}`,
            ),
          ],
    ]
  })
}
