import { InputError } from '../errors'
import { formatNumber } from '../format'
import { type Concept, type Criterion, fixedScaleOf } from './screening'
import type { Study } from './studySchema'

function checkScores({ id, name, scores }: Concept, criteria: Criterion[]): void {
  for (const criterion of criteria) {
    const [score, scale] = [scores[criterion.id], fixedScaleOf(criterion)]
    if (!score || criterion.link) continue
    const field = `concepts.${id}.scores.${criterion.id}`
    const stray =
      scale &&
      [score.value, score.low, score.high].find((value) => value !== null && (value < scale[0] || value > scale[1]))
    if (scale && typeof stray === 'number') {
      throw new InputError(
        `${formatNumber(stray)} for "${name}" is outside the scale of "${criterion.name}", ${formatNumber(scale[0])} to ${formatNumber(scale[1])}.`,
        field,
      )
    }
    const { value } = score
    if (value !== null && ((score.low ?? value) > value || (score.high ?? value) < value))
      throw new InputError('A score must lie within its range.', field)
  }
}

/** Refuses what contradicts itself, and drops what refers to an entry that has been removed. */
export function settleScreening({ concepts, criteria, screening, scenarios, structures }: Study): void {
  const keepOnly = (record: Record<string, unknown>, entries: { id: string }[]): void => {
    for (const key of Object.keys(record)) if (!entries.some(({ id }) => id === key)) delete record[key]
  }
  for (const criterion of criteria) {
    const scale = fixedScaleOf(criterion)
    if (scale && scale[0] >= scale[1])
      throw new InputError('A scale runs from its lower number to its higher one.', `criteria.${criterion.id}.scaleTo`)
  }
  for (const { weights } of screening.weightSets) keepOnly(weights, criteria)
  for (const concept of concepts) {
    // In the criteria's order, as the project file gives them back.
    concept.scores = Object.fromEntries(
      criteria.filter(({ id }) => Object.hasOwn(concept.scores, id)).map(({ id }) => [id, concept.scores[id]]),
    )
    keepOnly(concept.failedGates, screening.gates)
    if (!scenarios.some(({ id }) => id === concept.scenarioId)) concept.scenarioId = null
    if (!structures.some(({ id }) => id === concept.structureId)) concept.structureId = null
    checkScores(concept, criteria)
  }
}
