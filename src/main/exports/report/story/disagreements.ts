import { formatFixed, formatQuantity, labelWithUnit, listOf, lowerFirst, moneyUnit } from '@shared/format'
import { type FeasibleScenario, npvOf } from '@shared/results/scenario'
import type { ConceptResult } from '@shared/results/screening'
import type { Trials } from '@shared/results/uncertainty'
import type { DeckName } from '@shared/study/economics'
import type { Cell, TableSpec } from '@shared/views/table'
import { formatChance } from '@shared/views/uncertainty'
import { conceptsOf } from '../../../study/scenario/findings/obstacles'
import type { Dossier } from '../dossier'
import { shortListOf } from './shortList'
import { capexOf, moneyIn, nameCell, quoted } from './words'

const IN_LOW_CASE = 'in the low case of the trials'

/** One way of ranking the short list. More is better. */
interface Measure {
  label: string
  unit: string
  /** Completes "It does better …", for a measure of robustness. */
  where?: string
  /** A smaller difference may be no more than the luck of the draws. */
  noise?: number
  of(result: FeasibleScenario): number | null | undefined
}

export function conceptOf({ study, results }: Dossier, { id }: { id: string }): ConceptResult | undefined {
  const scenario = study.scenarios.find((each) => each.id === id)
  const [concept] = scenario ? conceptsOf(study, scenario) : []
  return results.screening.concepts.find((each) => each.id === concept?.id)
}

/** About two standard errors of the trials' low case, for a normal spread as wide as the widest. */
export function noiseOf({ scenarios, trials }: Trials, among: { id: string }[]): number {
  const spreads = scenarios.filter(({ id }) => among.some((each) => each.id === id)).map(({ p10, p90 }) => p10 - p90)
  return (1.4 * Math.max(0, ...spreads)) / Math.sqrt(trials)
}

function measuresOf(dossier: Dossier): Measure[] {
  const { study, results, trials } = dossier
  const unit = moneyUnit(study.economics.currency)
  const noise = trials.ok ? noiseOf(trials.value, shortListOf(results.scenarios)) : 0
  const underDeck = (name: DeckName): Measure => ({
    label: `NPV at the ${name} prices`,
    unit,
    where: `at the ${name} prices`,
    of: ({ id }) => results.decks.find(({ deck }) => deck === name)?.npvs[id],
  })
  const inTrials =
    (key: keyof Trials['scenarios'][number] & ('mean' | 'p90' | 'chanceOfBest')): Measure['of'] =>
    ({ id }) =>
      trials.ok ? trials.value.scenarios.find((each) => each.id === id)?.[key] : null
  const scoreOf: Measure['of'] = (result) => {
    const standing = conceptOf(dossier, result)?.standing
    return standing && 100 * standing.score
  }
  return [
    { label: 'NPV as planned', unit, of: npvOf },
    underDeck('low'),
    underDeck('high'),
    {
      label: 'Mean NPV of the trials',
      unit,
      where: 'on the mean of the trials',
      noise: 0.6 * noise,
      of: inTrials('mean'),
    },
    { label: 'Low case of the trials', unit, where: IN_LOW_CASE, noise, of: inTrials('p90') },
    {
      label: 'Trials in which it is best',
      unit: 'fraction',
      where: 'in the largest share of the trials',
      noise: trials.ok ? 2 / Math.sqrt(trials.value.trials) : 0,
      of: inTrials('chanceOfBest'),
    },
    { label: 'Score out of 100', unit: '', of: scoreOf },
  ]
}

function leadersBy({ of, noise = 0 }: Measure, all: FeasibleScenario[]): FeasibleScenario[] {
  const most = Math.max(...all.map((each) => of(each) ?? -Infinity))
  return all.filter((each) => (of(each) ?? Number.NaN) >= most - noise)
}

export function measuresTable(dossier: Dossier, shortList: FeasibleScenario[]): TableSpec {
  const cell = (measure: Measure, result: FeasibleScenario): Cell => {
    const number = measure.of(result) ?? null
    const shade = leadersBy(measure, shortList).includes(result) ? 0.6 : undefined
    return number === null
      ? null
      : { number, unit: measure.unit, decimals: measure.unit.startsWith('money') ? undefined : 0, shade }
  }
  return {
    title: 'Which is best, by each measure',
    headers: ['', ...shortList.map(nameCell)],
    rows: measuresOf(dossier)
      .filter(({ of }) => shortList.some((result) => typeof of(result) === 'number'))
      .map((measure) => [
        labelWithUnit(measure.label, measure.unit),
        ...shortList.map((result) => cell(measure, result)),
      ]),
    note: 'The best of each row is shaded, with any that the trials cannot tell from it. Nine trials in ten are above the low case.',
  }
}

/** What lets another scenario do better than the recommended one when things go badly, or well. */
function edgeOf(dossier: Dossier, other: FeasibleScenario, best: FeasibleScenario, where: string[]): string {
  const [more, less] = [other, best].map(({ figures }) => figures.oilEquivalent.value ?? 0)
  const [saved, isDownside] = [capexOf(best) - capexOf(other), where.some((words) => words.includes(' low '))]
  if (saved > 0 && (isDownside || more <= less)) return `it puts ${moneyIn(dossier)(saved)} less capital at risk`
  if (more > 1.005 * less) return `it sells ${formatQuantity(more / less - 1, 'fraction', 2)} more`
  return 'its NPV depends less on what is uncertain'
}

function onRobustness(dossier: Dossier, shortList: FeasibleScenario[]): string[] {
  const [best] = shortList
  const measures = measuresOf(dossier).filter(({ where }) => where)
  return [...Map.groupBy(measures, (measure) => leadersBy(measure, shortList)[0] ?? best)]
    .filter(([winner]) => winner !== best)
    .map(([winner, won]) => {
      const where = won.flatMap((measure) => measure.where ?? [])
      return `${quoted(winner)} does best ${listOf(where)}, since ${edgeOf(dossier, winner, best, where)}.`
    })
}

function onScores(dossier: Dossier, shortList: FeasibleScenario[]): string[] {
  const { study, results, robustness } = dossier
  const [best] = shortList
  const own = conceptOf(dossier, best)
  const top = results.screening.concepts.find(({ standing }) => standing?.rank === 1)
  if (!top?.standing || !own || own.standing?.rank === 1) return []
  if (!own.standing) return [`The scores favour ${quoted(top)}, and do not rank ${quoted(own)}. ${own.note}`]
  const [theirs, ours] = [top.standing, own.standing]
  const gains = study.criteria
    .map(({ name, link }, i) => ({ name, link, gain: theirs.contributions[i] - ours.contributions[i] }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
  const weightOf = (criteria: typeof study.criteria): number => criteria.reduce((sum, { weight }) => sum + weight, 0)
  const share = weightOf(study.criteria.filter(({ link }) => link === 'npv')) / weightOf(study.criteria)
  const ofNpv = share > 0 ? `NPV has only ${formatChance(share)} of the weight` : 'NPV has no weight in them'
  const weight = gains.some(({ link }) => link === 'npv') ? '' : `, and ${ofNpv}`
  const scores = [theirs, ours].map(({ score }) => formatFixed(100 * score, 0)).join(' to ')
  const firsts = robustness.ok
    ? robustness.value.rankShares[robustness.value.concepts.indexOf(top.name)]?.[0]
    : undefined
  const scenario = shortList.find((result) => conceptOf(dossier, result) === top)
  return [
    [
      `The scores favour ${quoted(top)}, by ${scores}, since it does better on ${listOf(gains.slice(0, 2).map(({ name }) => lowerFirst(name)))}${weight}.`,
      firsts !== undefined && `It comes first under ${formatChance(firsts)} of random weightings.`,
      scenario
        ? `To prefer it is to value those merits at ${moneyIn(dossier)(npvOf(best) - npvOf(scenario))} or more.`
        : 'It is not on the short list, so its NPV is not compared.',
    ]
      .filter(Boolean)
      .join(' '),
  ]
}

/** Where the scores or a measure of robustness point away from the recommendation, and why. */
export function disagreementsOf(dossier: Dossier): string[] {
  const all = shortListOf(dossier.results.scenarios)
  // One that cannot be built is no alternative.
  const open = all.filter(({ warnings }, i) => i === 0 || warnings.every(({ severity }) => severity !== 'blocking'))
  return all.length === 0 ? [] : [...onScores(dossier, open), ...onRobustness(dossier, open)]
}

/** What points the same way as the NPV, or nothing if there is no rival to point away from. */
export function agreementOf(dossier: Dossier): string {
  const shortList = shortListOf(dossier.results.scenarios)
  if (shortList.length < 2) return ''
  const isRobust = onRobustness(dossier, shortList).length === 0
  const leadsLowCase = measuresOf(dossier).some(
    (measure) => measure.where === IN_LOW_CASE && leadersBy(measure, shortList).length === 1,
  )
  const agreeing = [
    conceptOf(dossier, shortList[0])?.standing?.rank === 1 && 'on the scores',
    isRobust && 'at the low and the high prices',
    isRobust && leadsLowCase && IN_LOW_CASE,
  ].filter((words) => words !== false)
  return agreeing.length > 0 ? `It also leads ${listOf(agreeing)}.` : ''
}
