import { listOf, lowerFirst } from '@shared/format'
import { bridgeBetween, type FeasibleScenario, type Headline, headlinesFor, isFeasible } from '@shared/results/scenario'
import { deckNpvTable, deckVerdictTable } from '@shared/views/prices'
import { comparisonTable, overlayCharts } from '@shared/views/scenarios'
import type { TableSpec } from '@shared/views/table'
import { verdictCaveats } from '@shared/views/verdict'
import { type Blocks, charts, finding, heading, paragraphs, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { disagreementsOf, measuresTable } from '../story/disagreements'
import { mainBridge } from '../story/exhibits'
import { shortListOf } from '../story/shortList'
import { moneyIn, quoted } from '../story/words'
import { unitsOf } from './field'

const MOST_ABREAST = 4
const MOST_CAUSES = 2

const inGroups = <Each>(all: Each[]): Each[][] => [...Map.groupBy(all, (_, i) => Math.floor(i / MOST_ABREAST)).values()]

/** The appendix has these. */
const LESSER: Headline[] = ['npvBeforeTax', 'irrBeforeTax', 'profitabilityIndex', 'lastWell', 'oilEquivalent']

function mainRows(spec: TableSpec, group: FeasibleScenario[]): TableSpec {
  const keys = headlinesFor(group)
  const isTelling = (key: Headline): boolean =>
    !LESSER.includes(key) && group.some(({ figures }) => figures[key].value !== null || figures[key].instead)
  return { ...spec, title: 'The short list side by side', rows: spec.rows.filter((_, i) => isTelling(keys[i])) }
}

/** Where the difference in NPV comes from. */
function bridgeSentence(dossier: Dossier, best: FeasibleScenario, rival: FeasibleScenario): string {
  const steps = bridgeBetween(rival, best).sort((a, b) => Math.abs(b.change) - Math.abs(a.change))
  const [gains, losses] = [1, -1].map((sign) =>
    listOf(
      steps
        .filter(({ change }) => sign * change > 0)
        .slice(0, MOST_CAUSES)
        .map(({ label, change }) => `${moneyIn(dossier)(sign * change)} on ${lowerFirst(label)}`),
    ),
  )
  const parts = [gains && `gains ${gains}`, losses && `loses ${losses}`].filter(Boolean)
  return parts.length > 0
    ? `In present value, against ${quoted(rival)}, ${quoted(best)} chiefly ${parts.join(', and ')}.`
    : ''
}

export function comparisonSection(dossier: Dossier): Blocks {
  const { economics } = dossier.study
  const shortList = shortListOf(dossier.results.scenarios)
  const [best, rival] = shortList
  if (!best) return null
  const overlays = overlayCharts(shortList, economics, unitsOf(dossier).oil)
  return [
    finding(dossier.results.verdict),
    rival && paragraphs(bridgeSentence(dossier, best, rival)),
    warnings(verdictCaveats(shortList)),
    inGroups(shortList).map((group, i) =>
      table(mainRows(comparisonTable(group, i === 0 && rival ? [best, rival] : undefined), group)),
    ),
    rival && [
      spans(mainBridge(rival, best, economics.currency)),
      charts([overlays[0], overlays[overlays.length - 1]]),
      heading('NPV, scores and robustness'),
      table(measuresTable(dossier, shortList.slice(0, 2 * MOST_ABREAST))),
    ],
    disagreementsOf(dossier).map(finding),
  ]
}

export function comparisonDetails({ study, results: { scenarios, decks } }: Dossier): Blocks {
  const [best, rival] = shortListOf(scenarios)
  return (
    scenarios.some(isFeasible) && [
      heading('All scenarios'),
      // In the project's order, since programs read these columns by position from `polynya show`.
      inGroups(scenarios).map((group, i) =>
        table(comparisonTable(group, i === 0 && rival ? [best, rival] : undefined, 'last')),
      ),
      table(deckVerdictTable(decks)),
      table(deckNpvTable(decks, scenarios, study.economics.currency)),
    ]
  )
}
