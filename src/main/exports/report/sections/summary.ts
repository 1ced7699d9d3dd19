import { listOf } from '@shared/format'
import { type FeasibleScenario, rankByNpv } from '@shared/results/scenario'
import { obstaclesTo, verdictCaveats } from '@shared/views/verdict'
import {
  abreast,
  type Blocks,
  finding,
  flatten,
  heading,
  lead,
  list,
  paragraphs,
  spansPicture,
  table,
  warnings,
} from '../blocks'
import type { Dossier } from '../dossier'
import { agreementOf, disagreementsOf } from '../story/disagreements'
import { overlookedBy } from '../story/dropped'
import { decidingTable, mapOf, npvRangeChart, sceneOf } from '../story/exhibits'
import { nextStepsOf } from '../story/nextSteps'
import { howSurely, isTied, recommendationOf } from '../story/recommendation'
import { shortListOf } from '../story/shortList'
import { quoted, upperFirst } from '../story/words'

// The summary has one page, so each of its parts has a limit.
const MOST_SCENARIOS = 4
const MOST_POINTS = 3
const MOST_WARNINGS = 2
/** In characters, of which a row of the table takes the room of about this many. */
const [LONG_OPENING, ROW_CHARACTERS] = [1150, 130]
const MAP_HEIGHT = 150

/** The codes of warnings under which the trials' chances do not mean what they seem to. */
const MISLEADING_TRIALS = ['plan-outside-distribution', 'pasted-series']

/** The nearest switching values, under the sentence that they complete. */
export function turningPointsOf(dossier: Dossier, most: number): { opening: string; points: string[] } | null {
  const { sensitivity } = dossier
  if (!sensitivity.ok || sensitivity.value.pair.length < 2 || isTied(dossier)) return null
  const { pair, npvs, switching } = sensitivity.value
  const [ahead, behind] = npvs[0] >= npvs[1] ? pair : pair.toReversed()
  return {
    opening:
      switching.length > 0
        ? `${quoted(behind)} overtakes ${quoted(ahead)} if any one of these holds.`
        : 'No single input changes which of the two is better, within the ranges tried.',
    points: switching.slice(0, most).map(({ condition }) => `${upperFirst(condition)}.`),
  }
}

/** A structure that has not been checked has not failed, and must not crowd out one that has. */
export function structureFindings({ results: { structures }, unevenConditions }: Dossier): string[] {
  const [failing, open, passing] = ['fails', 'incomplete', 'passes'].map((verdict) =>
    structures.filter((result) => result.verdict === verdict),
  )
  const tally = [
    passing.length > 0 && `${passing.length} passed`,
    failing.length > 0 && `${failing.length} failed`,
    open.length > 0 && `${open.length} could not be fully checked`,
  ].filter((part) => part !== false)
  return [
    ...(structures.length > 1 ? [`Of ${structures.length} structures, ${listOf(tally)}.`] : []),
    ...(unevenConditions ? [unevenConditions.summary] : []),
    ...[...failing, ...passing, ...open].slice(0, MOST_POINTS).map(({ name, summary }) => `${name}: ${summary}`),
  ]
}

/** What a reader of the recommendation must not miss, the gravest first. */
export const caveatsOf = (dossier: Dossier, shortList: FeasibleScenario[]): { message: string }[] => [
  ...obstaclesTo(rankByNpv(dossier.results.scenarios).slice(0, 2)),
  ...(dossier.trials.ok ? dossier.trials.value.warnings.filter(({ code }) => MISLEADING_TRIALS.includes(code)) : []),
  ...overlookedBy(dossier),
  ...verdictCaveats(shortList),
  ...shortList[0].warnings.filter(({ severity }) => severity === 'serious'),
]

function withoutShortList(dossier: Dossier): Blocks {
  const { study, results, search } = dossier
  const advice = recommendationOf(dossier)
  const findings = [
    ...(results.scenarios.length > 0 ? [results.verdict] : (search?.caveats ?? [])),
    ...(results.screening.concepts.length > 0 ? [`Screening: ${results.screening.summary}`] : []),
    ...structureFindings(dossier),
  ]
  return [
    advice !== '' && lead(advice),
    finding(study.description),
    findings.length > 0 && [heading('Findings'), list(findings)],
  ]
}

export function summarySection(dossier: Dossier): Blocks {
  const { results, trials } = dossier
  const shortList = shortListOf(results.scenarios).slice(0, MOST_SCENARIOS)
  if (shortList.length === 0) return withoutShortList(dossier)
  const rowHeight = Math.min(52, MAP_HEIGHT / shortList.length)
  const opening = flatten([
    lead(recommendationOf(dossier)),
    finding(results.verdict),
    paragraphs(`${howSurely(dossier)} ${agreementOf(dossier)}`),
    disagreementsOf(dossier).slice(0, MOST_WARNINGS).map(finding),
    warnings(caveatsOf(dossier, shortList).slice(0, MOST_WARNINGS)),
  ])
  const said = opening.flatMap((block) => ('text' in block ? block.text : 'items' in block ? block.items : []))
  const most = said.join('').length + ROW_CHARACTERS * shortList.length > LONG_OPENING ? 2 : MOST_POINTS
  const [scene, turning, steps] = [
    sceneOf(dossier, shortList[0]),
    turningPointsOf(dossier, most),
    nextStepsOf(dossier, most),
  ]
  return [
    opening,
    abreast([
      scene && ((width) => mapOf(scene, width, MAP_HEIGHT)),
      trials.ok && ((width) => spansPicture(npvRangeChart(trials.value, shortList), width, rowHeight)),
    ]),
    table(decidingTable(shortList)),
    turning && [heading('What would change it'), paragraphs(turning.opening), list(turning.points)],
    steps.length > 0 && [heading('What to find out next'), list(steps)],
  ]
}
