import { DAYS_PER_YEAR } from '@shared/calendar'
import { formatNumber, formatQuantity, labelWithUnit, listOf, moneyUnit } from '@shared/format'
import { type FeasibleConcept, isProposed, type ProposedConcept } from '@shared/results/concepts'
import { type FeasibleScenario, isFeasible, npvOf } from '@shared/results/scenario'
import type { ConceptResult } from '@shared/results/screening'
import { shapeOfScenario } from '@shared/study/conceptShape'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { type Cell, num, type TableSpec } from '@shared/views/table'
import type { Dossier } from '../dossier'
import { conceptOf } from './disagreements'
import { shortListOf } from './shortList'
import { capexOf, moneyIn, nameCell, quoted } from './words'

const SHORT_LISTED: Cell = { text: 'Short-listed', tone: 'good' }
/** Smaller differences explain nothing. */
const TELLING = { share: 0.03, years: 0.5 }

type Considered = FeasibleConcept & { isListed: boolean }

/** A proposal with the name and the figures of the scenario that it became, which may have been changed since. */
function asKept(concept: FeasibleConcept, result: FeasibleScenario): Considered {
  const total = (key: 'oilM3' | 'gasM3'): number => result.years.reduce((sum, row) => sum + row[key], 0)
  const delay = (result.figures.firstOil.value ?? 0) - (concept.figures.firstProduction.value ?? 0)
  return {
    ...concept,
    isListed: true,
    name: result.name,
    npv: npvOf(result),
    capex: capexOf(result),
    oilM3: total('oilM3'),
    gasM3: total('gasM3'),
    yearsToFirstProduction: concept.yearsToFirstProduction + delay / DAYS_PER_YEAR,
  }
}

/** The feasible proposals, best first. Those on the short list are known by name, or else by their parts. */
function proposalsOf({ study, results, search }: Dossier): Considered[] {
  const open = new Set(search?.concepts.filter(isProposed))
  const kept = shortListOf(results.scenarios).flatMap((result) => {
    const scenario = study.scenarios.find(({ id }) => id === result.id)
    const shape = scenario && shapeOfScenario(scenario)
    const isAlike = (concept: FeasibleConcept): boolean =>
      (['host', 'hasTankers', 'pipesTo'] as const).every((key) => concept[key] === shape?.[key])
    const concept = [...open].find(({ name }) => name === result.name) ?? [...open].find(isAlike)
    return concept && open.delete(concept) ? asKept(concept, result) : []
  })
  return [...kept, ...[...open].map((concept) => ({ ...concept, isListed: false }))].sort((a, b) => b.npv - a.npv)
}

function whyBehind(dossier: Dossier, concept: FeasibleConcept, proposed: FeasibleConcept[]): string {
  const money = moneyIn(dossier)
  const sibling = proposed.find(({ host }) => host === concept.host)
  const better = sibling && sibling !== concept ? sibling : proposed[0]
  if (better === concept) return 'Not short-listed, though it has the highest NPV of these.'
  const [own, theirs] = [concept, better].map(({ oilM3, gasM3 }) => oilM3 + gasM3 / GAS_PER_OIL_EQUIVALENT)
  const later = concept.yearsToFirstProduction - better.yearsToFirstProduction
  const causes = [
    concept.capex > (1 + TELLING.share) * better.capex && `costs ${money(concept.capex - better.capex)} more`,
    own < (1 - TELLING.share) * theirs && `produces ${formatQuantity(1 - own / theirs, 'fraction', 2)} less`,
    later > TELLING.years && `starts ${formatNumber(later, later < 1 ? 1 : 2)} years later`,
  ].filter((cause) => cause !== false)
  const behind = causes.length > 0 ? listOf(causes) : `is worth ${money(better.npv - concept.npv)} less`
  return `${concept.npv < 0 ? 'It does not pay. ' : ''}Against ${better === proposed[0] ? 'the best' : quoted(better)}, it ${behind}.`
}

/** A better concept than the recommended one must not go unsaid. */
export function overlookedBy(dossier: Dossier): { message: string }[] {
  const [[best], leader] = [shortListOf(dossier.results.scenarios), proposalsOf(dossier).at(0)]
  if (!best || !leader || leader.isListed || leader.npv <= npvOf(best)) return []
  const message = `${quoted(leader)} is not on the short list, though Polynya's search puts its NPV higher, at ${moneyIn(dossier)(leader.npv)}.`
  return [{ message }]
}

function proposedTable(dossier: Dossier, concepts: ProposedConcept[]): TableSpec {
  const [proposed, unit] = [proposalsOf(dossier), moneyUnit(dossier.study.economics.currency)]
  return {
    title: 'The concepts, and what became of each',
    headers: ['Concept', labelWithUnit('NPV', unit), labelWithUnit('CAPEX', unit), 'Outcome'],
    rows: [
      ...proposed.map((concept) => [
        concept.name,
        num(concept.npv, unit),
        num(concept.capex, unit),
        concept.isListed ? SHORT_LISTED : whyBehind(dossier, concept, proposed),
      ]),
      ...concepts.flatMap(({ name, reason }) => (reason === null ? [] : [[name, null, null, `Ruled out. ${reason}`]])),
    ],
  }
}

function whyNotListed({ study, results }: Dossier, { id, gates, standing, dominatedBy, note }: ConceptResult): string {
  const failed = gates.filter(({ status }) => status === 'fails')
  if (failed.length > 0) return `Ruled out. ${failed.map(({ name, reason }) => `${name}: ${reason}`).join(' ')}`
  const result = results.scenarios.find(
    (each) => each.id === study.concepts.find((concept) => concept.id === id)?.scenarioId,
  )
  return [
    !standing ? note : dominatedBy ? `“${dominatedBy}” scores at least as well on every criterion.` : '',
    !result
      ? 'It was not worked up as a scenario.'
      : isFeasible(result)
        ? 'Its scenario is not in the running.'
        : result.reason,
  ]
    .filter(Boolean)
    .join(' ')
}

function scoredTable(dossier: Dossier): TableSpec {
  const listed = shortListOf(dossier.results.scenarios).map((result) => conceptOf(dossier, result))
  const concepts = dossier.results.screening.concepts
    .filter((concept) => !dossier.search || !listed.includes(concept))
    .sort((a, b) => (a.standing?.rank ?? Infinity) - (b.standing?.rank ?? Infinity) || 0)
  return {
    title: dossier.search ? 'Other concepts that were scored' : 'The concepts, and what became of each',
    headers: ['Concept', 'Score', 'Outcome'],
    rows: concepts.map((concept) => [
      concept.name,
      num(concept.standing && 100 * concept.standing.score, '', 0),
      listed.includes(concept) ? SHORT_LISTED : whyNotListed(dossier, concept),
    ]),
  }
}

/** Each concept that was thought of, with why it was dropped. */
export const consideredTables = (dossier: Dossier): TableSpec[] =>
  [...(dossier.search ? [proposedTable(dossier, dossier.search.concepts)] : []), scoredTable(dossier)].filter(
    ({ rows }) => rows.length > 0,
  )

export function setAsideTable({ study, results }: Dossier): TableSpec {
  const unit = moneyUnit(study.economics.currency)
  return {
    title: 'Scenarios that are not on the short list',
    headers: ['Scenario', labelWithUnit('NPV', unit), labelWithUnit('CAPEX', unit), 'What it is'],
    rows: results.scenarios.flatMap((result, i): Cell[][] => {
      if (!isFeasible(result)) return [[nameCell(result), null, null, `It is ${result.status}. ${result.reason}`]]
      const about = study.scenarios[i].description || 'It was taken out of the running.'
      return result.isInRunning ? [] : [[nameCell(result), num(npvOf(result), unit), num(capexOf(result), unit), about]]
    }),
  }
}
