import { formatNumber, formatQuantity, labelWithUnit, listOf, moneyUnit } from '@shared/format'
import { type FeasibleConcept, isProposed, type ProposedConcept } from '@shared/results/concepts'
import { isFeasible, npvOf } from '@shared/results/scenario'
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

/** The proposals that are on the short list: by name, or by their parts where the scenario has been renamed. */
function keptOf({ study, results, search }: Dossier): ProposedConcept[] {
  const proposed = search?.concepts.filter(isProposed) ?? []
  return shortListOf(results.scenarios).flatMap(({ id, name }) => {
    const scenario = study.scenarios.find((each) => each.id === id)
    const shape = scenario && shapeOfScenario(scenario)
    const isAlike = (concept: ProposedConcept): boolean =>
      (['host', 'hasTankers', 'pipesTo'] as const).every((key) => concept[key] === shape?.[key])
    return proposed.find((concept) => concept.name === name) ?? proposed.find(isAlike) ?? []
  })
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
export function overlookedBy(dossier: Dossier): string {
  const [[best], leader] = [shortListOf(dossier.results.scenarios), dossier.search?.concepts.find(isProposed)]
  if (!best || !leader || keptOf(dossier).includes(leader) || leader.npv <= npvOf(best)) return ''
  return `${quoted(leader)} is not on the short list, though Polynya's search puts its NPV higher, at ${moneyIn(dossier)(leader.npv)}.`
}

function proposedTable(dossier: Dossier, concepts: ProposedConcept[]): TableSpec {
  const [proposed, kept, unit] = [
    concepts.filter(isProposed),
    keptOf(dossier),
    moneyUnit(dossier.study.economics.currency),
  ]
  return {
    title: 'The concepts, and what became of each',
    headers: ['Concept', labelWithUnit('NPV', unit), labelWithUnit('CAPEX', unit), 'Outcome'],
    rows: concepts.map((concept) =>
      isProposed(concept)
        ? [
            concept.name,
            num(concept.npv, unit),
            num(concept.capex, unit),
            kept.includes(concept) ? SHORT_LISTED : whyBehind(dossier, concept, proposed),
          ]
        : [concept.name, null, null, `Ruled out. ${concept.reason}`],
    ),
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
