import { formatNumber } from '@shared/format'
import { rankByNpv } from '@shared/results/scenario'
import { spreadOrigin, uncertainInputInWords } from '@shared/views/spreads'
import {
  chanceSentence,
  drawWinnerMap,
  driversChart,
  pairIn,
  spiderChart,
  tornadoChart,
  trialsChart,
  trialsTable,
  WINNER_MAP_NOTE,
} from '@shared/views/uncertainty'
import { type Blocks, charts, heading, list, OUT_OF_DATE, paragraphs, picture, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'

function oneAtATime({ study, sensitivity, winnerMap }: Dossier): Blocks {
  if (!sensitivity.ok) return warnings([{ message: `The inputs could not be varied. ${sensitivity.reason}` }])
  const { currency } = study.economics
  const { pair, switching } = sensitivity.value
  const measure = pair.length > 1 ? 'difference' : 0
  return [
    heading('One input at a time'),
    warnings(sensitivity.value.warnings),
    pair.length > 1 && [
      paragraphs(
        switching.length > 0
          ? `Each of these, alone, puts “${pair[1].name}” ahead of “${pair[0].name}”. The nearest comes first.`
          : 'No single input reverses the verdict, within the ranges tried.',
      ),
      list(switching.map(({ condition }) => `If ${condition}.`)),
      spans(tornadoChart(sensitivity.value, measure, currency)),
    ],
    spans(tornadoChart(sensitivity.value, 0, currency)),
    charts([spiderChart(sensitivity.value, measure, currency)]),
    winnerMap.ok && picture((width) => drawWinnerMap(winnerMap.value, width, 270), WINNER_MAP_NOTE),
  ]
}

function drawnInputs({ study, drivers, uncertainInputs }: Dossier): Blocks {
  const { inputs, correlations } = study.uncertainty
  const driverOf = (id: string): { label: string; unit: string } =>
    drivers.find((driver) => driver.id === id) ?? { label: id, unit: '' }
  return table({
    title: 'Uncertain inputs',
    headers: ['Input', 'Distribution', 'From'],
    rows: uncertainInputs.map((input) => [
      driverOf(input.id).label,
      uncertainInputInWords(input, drivers),
      inputs.some(({ id }) => id === input.id) ? 'Typed' : spreadOrigin(input.id),
    ]),
    note: correlations
      .map(
        ({ first, second, coefficient }) =>
          `${driverOf(first).label} and ${driverOf(second).label} have a correlation of ${formatNumber(coefficient)}.`,
      )
      .join(' '),
  })
}

function allAtOnce(dossier: Dossier): Blocks {
  const { results, trials } = dossier
  if (!trials) return paragraphs('No Monte Carlo analysis has been run.')
  const { result, isStale } = trials
  const [first, second] = rankByNpv(results.scenarios)
  const pair = second && pairIn(result, first.id, second.id)
  const marked = <T extends { title: string }>(spec: T): T =>
    isStale ? { ...spec, title: `${spec.title} (out of date)` } : spec
  return [
    isStale
      ? warnings([{ message: OUT_OF_DATE }])
      : [second && paragraphs(chanceSentence(result, first.id, second.id) ?? ''), drawnInputs(dossier)],
    warnings(result.warnings),
    table(marked(trialsTable(result, result.currency, pair))),
    charts([marked(trialsChart(result, result.currency))]),
    pair && spans(marked(driversChart(`What drives “${first.name}” less “${second.name}”`, pair))),
  ]
}

export const uncertaintySection = (dossier: Dossier): Blocks =>
  rankByNpv(dossier.results.scenarios).length > 0 && [
    oneAtATime(dossier),
    heading('All inputs at once'),
    allAtOnce(dossier),
  ]
