import { type Figure, figure, noFigure } from '@shared/figure'
import { formatFixed, listOf, shownUnit } from '@shared/format'
import { isFeasible, type ScenarioResult } from '@shared/results/scenario'
import type { ConceptResult, Screening } from '@shared/results/screening'
import {
  type Concept,
  type Criterion,
  fixedScaleOf,
  LINK_DIRECTIONS,
  RANKING_METHODS,
  SCORE_LINKS,
  type ScoreLink,
} from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import { warningsOf } from '../../models/model'
import { dominators, type RankingMethod, ranksOf, type Scaled, scorer } from '../../models/screening/ranking'
import { sum } from '../../models/statistics/descriptive'
import { evaluateScenario } from '../scenario/evaluate'
import type { Setting } from '../setting'
import { gatesOf } from './gates'

function linkedScore(
  link: ScoreLink,
  concept: Concept,
  { structure }: Setting,
  scenario: ScenarioResult | undefined,
): Figure {
  const none = (reason: string): Figure => ({ ...noFigure(SCORE_LINKS[link], '', reason), instead: 'missing' })
  if (link === 'utilisation')
    return structure(concept.structureId)?.utilisation ?? none('The concept has no structure.')
  if (!scenario) return none('The concept has no scenario.')
  if (link !== 'season') return isFeasible(scenario) ? scenario.figures[link] : none(scenario.reason)
  if (scenario.rigs.length === 0) return none('Its scenario has no rig at work.')
  const seasons = scenario.rigs.flatMap(({ season }) => season ?? []).sort((a, b) => (a.value ?? -1) - (b.value ?? -1))
  return seasons[0] ?? figure('Drilling season', 'days', 365, { origin: 'Platform rigs drill all year' })
}

/** The concepts that pass the gates and have every weighted score, with those scores. */
export interface Matrix {
  /** Places in the study's lists. */
  concepts: number[]
  criteria: number[]
  scales: Scaled[]
  weights: number[]
  values: number[][]
}

type Judged = Pick<ConceptResult, 'gates' | 'linked'>

const passes = ({ gates }: Judged): boolean => gates.every(({ status }) => status !== 'fails')

function scoreOf(concept: Concept, { linked }: Judged, criterion: Criterion): number | null {
  if (!criterion.link) return concept.scores[criterion.id]?.value ?? null
  const { value, unit } = linked[criterion.id]
  return value === null ? null : value * shownUnit(unit).scale
}

export function matrixOf(
  { concepts, criteria }: Study,
  judged: Judged[],
  weights = criteria.map(({ weight }) => weight),
): Matrix {
  const used = [...criteria.keys()].filter((j) => weights[j] > 0)
  const rows = concepts.map((concept, i) => used.map((j) => scoreOf(concept, judged[i], criteria[j])))
  const ranked =
    used.length === 0 ? [] : [...concepts.keys()].filter((i) => passes(judged[i]) && !rows[i].includes(null))
  return {
    concepts: ranked,
    criteria: used,
    scales: used.map((j) => ({ better: criteria[j].better, scale: fixedScaleOf(criteria[j]) ?? undefined })),
    weights: used.map((j) => weights[j]),
    values: ranked.map((i) => rows[i] as number[]),
  }
}

/** By the concept's place in the study. */
function standingsIn(
  { concepts, scales, values, weights }: Matrix,
  method: RankingMethod,
): Map<number, { score: number; rank: number; parts: number[] }> {
  const parts = scorer(method, scales, values)(weights)
  const scores = parts.map(sum)
  const ranks = ranksOf(scores)
  return new Map(concepts.map((concept, row) => [concept, { score: scores[row], rank: ranks[row], parts: parts[row] }]))
}

function summaryOf(study: Study, results: ConceptResult[]): string {
  if (study.concepts.length === 0 || study.criteria.length === 0) return 'Add concepts and criteria, and score them.'
  if (study.criteria.every(({ weight }) => weight === 0)) return 'Every weight is zero, so there is nothing to rank by.'
  const ranked = results
    .filter(({ standing }) => standing)
    .sort((a, b) => (a.standing?.rank ?? 0) - (b.standing?.rank ?? 0))
  const named = ({ name, standing }: ConceptResult): string =>
    `“${name}” (${formatFixed(100 * (standing?.score ?? 0), 1)})`
  const leaders = ranked.filter(({ standing }) => standing?.rank === 1)
  const left = results.length - ranked.length
  const tail = left > 0 ? `; ${left} of the ${results.length} concepts ${left === 1 ? 'is' : 'are'} not ranked.` : '.'
  if (ranked.length === 0) return 'No concept is ranked yet: each must pass its gates and have every weighted score.'
  if (ranked.length === 1) return `${named(ranked[0])} is the only concept ranked${tail}`
  return leaders.length > 1
    ? `${listOf(leaders.map(named))} tie for first${tail}`
    : `${named(ranked[0])} leads, ahead of ${named(ranked[1])}${tail}`
}

function linkedScenarios(setting: Setting): ScenarioResult[] {
  const { scenarios, concepts } = setting.study
  return scenarios
    .filter(({ id }) => concepts.some(({ scenarioId }) => scenarioId === id))
    .map((scenario) => evaluateScenario(setting, scenario))
}

export function screeningOf(setting: Setting, scenarios = linkedScenarios(setting)): Screening {
  const { study } = setting
  const { concepts, criteria, screening } = study
  const judged = concepts.map((concept): Judged => {
    const scenario = scenarios.find(({ id }) => id === concept.scenarioId)
    const linked = criteria.flatMap(({ id, link }) =>
      link ? [[id, linkedScore(link, concept, setting, scenario)]] : [],
    )
    return { gates: gatesOf(concept, setting, scenario), linked: Object.fromEntries(linked) }
  })
  const matrix = matrixOf(study, judged)
  const other = screening.method === 'topsis' ? 'weightedSum' : 'topsis'
  const [standings, byOther] = [standingsIn(matrix, screening.method), standingsIn(matrix, other)]
  const bySet = screening.weightSets.map(({ weights }) =>
    standingsIn(
      matrixOf(
        study,
        judged,
        criteria.map(({ id, weight }) => weights[id] ?? weight),
      ),
      screening.method,
    ),
  )
  const beaten = dominators(matrix.scales, matrix.values)
  const results = concepts.map((concept, i): ConceptResult => {
    const [own, failed] = [standings.get(i), judged[i].gates.find(({ status }) => status === 'fails')]
    const missing = matrix.criteria
      .filter((j) => scoreOf(concept, judged[i], criteria[j]) === null)
      .map((j) => criteria[j].name)
    return {
      id: concept.id,
      name: concept.name,
      ...judged[i],
      standing: own
        ? {
            score: own.score,
            rank: own.rank,
            contributions: criteria.map((_, j) => own.parts[matrix.criteria.indexOf(j)] ?? 0),
          }
        : null,
      note: failed
        ? `Fails the gate “${failed.name}”. ${failed.reason}`
        : missing.length > 0
          ? `No score for ${missing.length > 3 ? `${missing.length} criteria` : listOf(missing)}.`
          : '',
      dominatedBy: concepts[matrix.concepts[beaten[matrix.concepts.indexOf(i)]]]?.name ?? null,
      bySet: bySet
        .map((set) => set.get(i))
        .map((standing) => (standing ? { score: standing.score, rank: standing.rank } : null)),
    }
  })
  const winnersBy = (found: typeof standings): string =>
    listOf([...found].filter(([, { rank }]) => rank === 1).map(([i]) => `“${concepts[i].name}”`))
  const namesWhere = (holds: (column: number[], scale?: [number, number]) => boolean): string =>
    listOf(
      matrix.criteria
        .filter((_, j) =>
          holds(
            matrix.values.map((row) => row[j]),
            matrix.scales[j].scale,
          ),
        )
        .map((j) => `“${criteria[j].name}”`),
    )
  const relative = namesWhere((_, scale) => !scale)
  const clamped = namesWhere((column, scale) => !!scale && column.some((value) => value < scale[0] || value > scale[1]))
  const constant = namesWhere((column) => column.length > 1 && column.every((value) => value === column[0]))
  const backwards = matrix.criteria
    .map((j) => criteria[j])
    .filter(({ link, better }) => link && better !== LINK_DIRECTIONS[link])
  return {
    concepts: results,
    summary: summaryOf(study, results),
    warnings: warningsOf([
      winnersBy(standings) !== winnersBy(byOther) && {
        code: 'methods-disagree',
        message: `The methods disagree: ${RANKING_METHODS[other]} puts ${winnersBy(byOther)} first.`,
      },
      ...backwards.map(({ name, better }) => ({
        code: 'odd-direction',
        message: `“${name}” counts a ${better} result as better. Check its direction under Criteria and weights.`,
      })),
      relative !== '' && {
        code: 'relative-scale',
        message: `${relative}: with no fixed scale, adding or removing a concept can reorder the others.`,
      },
      clamped !== '' && {
        code: 'outside-scale',
        message: `${clamped}: a result lies outside the scale and counts as its end. Widen the scale.`,
      },
      constant !== '' && {
        code: 'constant-criterion',
        message: `${constant}: every ranked concept scores the same, so it decides nothing.`,
      },
    ]),
  }
}
