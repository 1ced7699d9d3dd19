import { SEVERITIES } from '@shared/findings'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import type { FeasibleScenario } from '@shared/results/scenario'
import type { Sensitivity, Trials } from '@shared/results/uncertainty'
import type { SpanChart } from '@shared/views/drawing'
import { spreadOrigin, uncertainInputInWords } from '@shared/views/spreads'
import { muted, num, type TableSpec } from '@shared/views/table'
import {
  drawWinnerMap,
  driversChart,
  pairIn,
  spiderChart,
  tornadoChart,
  trialsChart,
  trialsTable,
  WINNER_MAP_NOTE,
} from '@shared/views/uncertainty'
import {
  type Blocks,
  charts,
  findingsTable,
  heading,
  list,
  paragraphs,
  picture,
  spans,
  table,
  warnings,
} from '../blocks'
import type { Dossier } from '../dossier'
import { conceptOf } from '../story/disagreements'
import { shortListOf } from '../story/shortList'
import { quoted } from '../story/words'

const MOST_INPUTS = 8
const MOST_HAZARDS = 8

/** Of the lead, or of the NPV where there is no rival. */
export function mainTornado(sensitivity: Sensitivity, currency: string, most = MOST_INPUTS): SpanChart {
  const chart = tornadoChart(sensitivity, sensitivity.pair.length > 1 ? 'difference' : 0, currency)
  return { ...chart, rows: chart.rows.slice(0, most) }
}

export const amongShortList = (trials: Trials, shortList: FeasibleScenario[]): Trials => ({
  ...trials,
  scenarios: shortList.flatMap(({ id }) => trials.scenarios.filter((each) => each.id === id)),
})

const switchingTable = ({ switching }: Sensitivity): TableSpec => ({
  title: 'Where one input alone reverses the order, the nearest first',
  headers: ['Input', 'As planned', 'Reverses at'],
  rows: switching
    .slice(0, MOST_INPUTS)
    .map(({ driver, value }) => [
      driver.label,
      ...[driver.base, value].map((each) => formatQuantity(each, driver.unit)),
    ]),
})

function oneAtATime({ study, sensitivity }: Dossier): Blocks {
  if (!sensitivity.ok) return warnings([{ message: `The inputs could not be varied. ${sensitivity.reason}` }])
  const { pair, swings, switching } = sensitivity.value
  const outcome = switching.length > 0 ? `${formatNumber(switching.length)} can reverse` : 'none can reverse'
  return [
    heading('One input at a time'),
    pair.length > 1 &&
      paragraphs(
        `Of ${countOf(swings.length, 'input')}, each moved alone, ${outcome} the order of ${pair.map(quoted).join(' and ')}.`,
      ),
    warnings(sensitivity.value.warnings),
    spans(mainTornado(sensitivity.value, study.economics.currency)),
    table(switchingTable(sensitivity.value)),
  ]
}

function drawnInputs({ study, drivers, built, uncertainInputs }: Dossier): Blocks {
  const drawnOn = built.flatMap(({ isInRunning, wells }) =>
    isInRunning ? wells.map(({ reservoirId }) => reservoirId) : [],
  )
  const idle = study.field.reservoirs
    .filter(({ id }) => !drawnOn.includes(id))
    .map(({ id }) => `reservoir_${id}_reserves`)
  const { inputs, correlations } = study.uncertainty
  const labelOf = (id: string): string => drivers.find((driver) => driver.id === id)?.label ?? id
  return table({
    title: 'Uncertain inputs',
    headers: ['Input', 'Distribution', 'From'],
    rows: uncertainInputs
      .filter(({ id }) => !idle.includes(id))
      .map((input) => [
        labelOf(input.id),
        uncertainInputInWords(input, drivers),
        inputs.some(({ id }) => id === input.id) ? 'Typed' : spreadOrigin(input.id),
      ]),
    note: correlations
      .map(
        ({ first, second, coefficient }) =>
          `${labelOf(first)} and ${labelOf(second)} have a correlation of ${formatNumber(coefficient)}.`,
      )
      .join(' '),
  })
}

function allAtOnce(dossier: Dossier, shortList: FeasibleScenario[]): Blocks {
  if (!dossier.trials.ok) return paragraphs(`No Monte Carlo analysis could be made. ${dossier.trials.reason}`)
  const trials = amongShortList(dossier.trials.value, shortList)
  const [best, rival] = shortList
  return [
    paragraphs(
      `Each of ${formatNumber(trials.trials)} trials draws all the uncertain inputs at once, with the facilities as planned.`,
    ),
    warnings(trials.warnings),
    drawnInputs(dossier),
    table(trialsTable(trials, trials.currency, rival && pairIn(trials, best.id, rival.id))),
    charts([trialsChart(trials, trials.currency)]),
  ]
}

/** The findings on the short list, the gravest first, each with all that it concerns. */
export function doubtsTable(shortList: FeasibleScenario[]): TableSpec {
  const order = Object.keys(SEVERITIES)
  const all = shortList
    .flatMap(({ name, warnings: found }) => found.map((finding) => ({ ...finding, name })))
    .sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity))
  return {
    title: 'What is in doubt in the results',
    headers: ['Finding', 'Weight', 'Concerns'],
    rows: [...Map.groupBy(all, ({ message }) => message)].map(([message, same]) => [
      message,
      SEVERITIES[same[0].severity],
      same.length === shortList.length && same.length > 1 ? 'All' : same.map(({ name }) => name).join('; '),
    ]),
  }
}

export function hazardsTable(dossier: Dossier, shortList: FeasibleScenario[]): TableSpec {
  const ids = shortList.map((result) => conceptOf(dossier, result)?.id)
  const risks = dossier.study.concepts
    .filter(({ id }) => ids.includes(id))
    .flatMap((concept) =>
      concept.risks.map((risk) => ({ ...risk, concept, size: (risk.likelihood ?? 0) * (risk.consequence ?? 0) })),
    )
    .sort((a, b) => b.size - a.size)
  return {
    title:
      risks.length > MOST_HAZARDS
        ? `The ${MOST_HAZARDS} largest of ${risks.length} risks`
        : 'The risks, the largest first',
    headers: ['Hazard', 'Concept', 'Likelihood', 'Consequence', 'Mitigation'],
    rows: risks
      .slice(0, MOST_HAZARDS)
      .map(({ name, concept, likelihood, consequence, mitigation }) => [
        name,
        concept.name,
        ...[likelihood, consequence].map((level) => num(level) ?? muted('not rated')),
        mitigation,
      ]),
    note: 'Likelihood and consequence are judged from 1 to 5.',
  }
}

export function uncertaintySection(dossier: Dossier): Blocks {
  const shortList = shortListOf(dossier.results.scenarios)
  if (shortList.length === 0) return null
  const [hazards, doubts] = [hazardsTable(dossier, shortList), doubtsTable(shortList)]
  return [
    oneAtATime(dossier),
    heading('All inputs at once'),
    allAtOnce(dossier, shortList),
    hazards.rows.length > 0 && [heading('Risks'), table(hazards)],
    findingsTable(doubts),
  ]
}

export function uncertaintyDetails({ study, sensitivity, winnerMap, trials }: Dossier): Blocks {
  if (!sensitivity.ok) return null
  const { currency } = study.economics
  const { pair, switching } = sensitivity.value
  const [best, rival] = pair
  const difference = rival && trials.ok && pairIn(trials.value, best.id, rival.id)
  return [
    heading('Sensitivities'),
    list(switching.slice(MOST_INPUTS).map(({ sentence }) => sentence)),
    rival && spans(tornadoChart(sensitivity.value, 0, currency)),
    charts([spiderChart(sensitivity.value, rival ? 'difference' : 0, currency)]),
    winnerMap.ok && picture((width) => drawWinnerMap(winnerMap.value, width, 270), WINNER_MAP_NOTE),
    difference && spans(driversChart(`What drives ${quoted(best)} less ${quoted(rival)}`, difference)),
  ]
}
