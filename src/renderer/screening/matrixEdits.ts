import { shownUnit } from '@shared/format'
import { isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { type Criterion, LINK_DIRECTIONS, SCORE_LINKS, type Score, type ScoreLink } from '@shared/study/screening'
import { freeName, newId } from '../api/edits'

export const newConcept = (taken: { name: string }[], name?: string) => ({
  id: newId(),
  name: name || freeName(`Concept ${taken.length + 1}`, taken),
})
export const newCriterion = (taken: { name: string }[], name?: string) => ({
  id: newId(),
  name: name || freeName(`Criterion ${taken.length + 1}`, taken),
})

/** A new value outside the old range takes the range's place. */
export function withValue(score: Score | undefined, value: number | null): Partial<Score> {
  const keepsRange = score && value !== null && (score.low ?? value) <= value && (score.high ?? value) >= value
  return keepsRange ? { ...score, value } : { value, rationale: score?.rationale }
}

/** The next number of one digit beyond a value, away from zero. */
function roundBeyond(value: number): number {
  const step = 10 ** Math.floor(Math.log10(Math.abs(value) || 1))
  return Math.sign(value) * step * (Math.floor(Math.abs(value) / step) + 1)
}

/** A criterion that follows a result, pointing the usual way, on a scale that holds today's scenarios. */
export function linkedCriterion(link: ScoreLink, taken: Criterion[], scenarios: ScenarioResult[]): Partial<Criterion> {
  const common = { id: newId(), name: freeName(SCORE_LINKS[link], taken), link, better: LINK_DIRECTIONS[link] }
  if (link === 'utilisation' || link === 'season')
    return { ...common, scaleFrom: 0, scaleTo: link === 'season' ? 365 : 1 }
  const sums = scenarios
    .filter(isFeasible)
    .map(({ figures: { [link]: sum } }) => (sum.value ?? 0) * shownUnit(sum.unit).scale)
  const [scaleFrom, scaleTo] = [Math.min(0, ...sums), Math.max(0, ...sums)].map(roundBeyond)
  return scaleFrom < scaleTo ? { ...common, scaleFrom, scaleTo } : { ...common, scaleFrom: null, scaleTo: null }
}
