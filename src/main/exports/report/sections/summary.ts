import { countOf, formatMoney, formatQuantity, labelWithUnit, listOf } from '@shared/format'
import { bestBuildable, byMainProduct, HEADLINES, type Headline, npvOf, rankByNpv } from '@shared/results/scenario'
import { seriesColour } from '@shared/views/palette'
import { chanceSentence, formatChance } from '@shared/views/uncertainty'
import { obstaclesTo, verdictCaveats } from '@shared/views/verdict'
import { type Blocks, heading, lead, list, note, paragraphs, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { assumptionsOf, overridesOf, warningsOf } from '../register'

const MOST_SCENARIOS = 5
const MOST_SWITCHES = 4
const MOST_STRUCTURES = 3
const MOST_WARNINGS = 4
const KEY_RESULTS: Headline[] = ['npv', 'irr', 'capex', 'breakEvenPrice', 'oil', 'firstOil']

function isTied({ scenarios }: Dossier['results']): boolean {
  const [best, next] = rankByNpv(scenarios)
  return next !== undefined && npvOf(best) - npvOf(next) <= 1e-9 * Math.abs(npvOf(best))
}

function recommendation({ study, results }: Dossier): string {
  const [leader] = rankByNpv(results.scenarios)
  const best = bestBuildable(results.scenarios)
  if (study.report.recommendation.trim() !== '') return study.report.recommendation
  if (!best) return leader ? 'Take no scenario further as it stands: none can be built.' : ''
  const worth = formatMoney(npvOf(best), study.economics.currency)
  const rate = formatQuantity(results.discountRate, 'fraction')
  if (npvOf(best) < 0)
    return `Take no scenario further as it stands: none${best === leader ? '' : ' that can be built'} earns ${rate}.`
  if (best !== leader)
    return `Take “${best.name}” forward: it is the best that can be built, and is worth ${worth} at ${rate}.`
  if (isTied(results)) return 'NPV does not settle the choice.'
  return `On NPV, take “${best.name}” forward. It is worth ${worth} at ${rate}.`
}

function howSurely({ results, trials }: Dossier): Blocks {
  const [best, next] = rankByNpv(results.scenarios)
  if (!best) return null
  if (!trials) return paragraphs('No Monte Carlo analysis has been run, so the report does not say how sure this is.')
  if (trials.isStale)
    return warnings([{ message: 'The Monte Carlo analysis is out of date, and is not summed up here.' }])
  const own = trials.result.scenarios.find(({ id }) => id === best.id)
  return [
    paragraphs(
      [
        next && chanceSentence(trials.result, best.id, next.id),
        own && `Its NPV is below zero in ${formatChance(own.chanceOfLoss)} of the trials.`,
      ]
        .filter(Boolean)
        .join(' '),
    ),
    warnings(trials.result.warnings.slice(0, MOST_WARNINGS)),
  ]
}

function whatWouldChangeIt({ results, sensitivity }: Dossier): Blocks {
  if (!sensitivity.ok || sensitivity.value.pair.length < 2 || isTied(results)) return null
  const { switching } = sensitivity.value
  return [
    heading('What would change it'),
    switching.length > 0
      ? list(switching.slice(0, MOST_SWITCHES).map(({ sentence }) => sentence))
      : paragraphs('No single input changes which of the two is better, within the ranges tried.'),
  ]
}

/** A structure that has not been checked has not failed, and must not crowd out one that has. */
function structureFindings({ results: { structures }, unevenConditions }: Dossier): string[] {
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
    ...[...failing, ...passing, ...open].slice(0, MOST_STRUCTURES).map(({ name, summary }) => `${name}: ${summary}`),
  ]
}

export function summarySection(dossier: Dossier): Blocks {
  const { results, study } = dossier
  const ranked = rankByNpv(results.scenarios).slice(0, MOST_SCENARIOS)
  const keys = byMainProduct(KEY_RESULTS, ranked)
  const advice = recommendation(dossier)
  const findings = [
    ...(results.screening.concepts.length > 0 ? [`Screening: ${results.screening.summary}`] : []),
    ...structureFindings(dossier),
  ]
  if (advice === '' && findings.length === 0 && results.scenarios.length === 0) return paragraphs(study.description)
  return [
    advice !== '' && lead(advice),
    warnings(obstaclesTo(ranked.slice(0, 2)).slice(0, MOST_WARNINGS)),
    results.scenarios.length > 0 && paragraphs(results.verdict),
    howSurely(dossier),
    warnings(verdictCaveats(ranked)),
    table({
      title: ranked.length < rankByNpv(results.scenarios).length ? 'The best scenarios' : 'The scenarios, best first',
      headers: ['Scenario', ...keys.map((key) => labelWithUnit(HEADLINES[key], ranked[0]?.figures[key].unit ?? ''))],
      rows: ranked.map(({ name, colour, figures }) => [
        { text: name, colour: seriesColour(colour) },
        ...keys.map((key) => ({ figure: figures[key] })),
      ]),
    }),
    warnings(
      ranked
        .slice(0, 2)
        .flatMap((result) => result.warnings.filter(({ severity }) => severity !== 'blocking'))
        .slice(0, MOST_WARNINGS),
    ),
    whatWouldChangeIt(dossier),
    findings.length > 0 && [heading(results.scenarios.length > 0 ? 'Other findings' : 'Findings'), list(findings)],
    note(
      `The study has ${countOf(assumptionsOf(dossier).length, 'assumed input')}, ${countOf(overridesOf(dossier).length, 'override')} and ${countOf(warningsOf(dossier).length, 'warning')}. It is a screening study: nothing in it is certified to a design standard.`,
    ),
  ]
}
