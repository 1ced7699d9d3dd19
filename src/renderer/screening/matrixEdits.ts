import { attempt } from '@shared/errors'
import type { Change } from '@shared/study/paths'
import type { Score } from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import { parseTypedNumber } from '@shared/typedInput'
import { add, freeName, newId, set } from '../api/project'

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

const isNumber = (text: string): boolean => attempt(() => parseTypedNumber(text)).ok

/**
 * A pasted range as changes, from a cell of the matrix; column 0 holds the names. Rows and columns are added as needed.
 * A first row of words names the criteria, and a first column of words the concepts.
 */
export function pasteIntoMatrix(
  { concepts, criteria }: Study,
  pasted: string[][],
  [row, column]: [number, number],
): Change[] {
  const isWords = (text: string): boolean => text.trim() !== '' && !isNumber(text)
  const hasHeader = pasted.length > 1 && pasted[0].length > 1 && pasted[0].slice(1).every(isWords)
  const body = pasted.slice(hasHeader ? 1 : 0)
  const hasNames = body.some(([first]) => isWords(first))
  const scores = body.map((cells) =>
    cells.slice(hasNames ? 1 : 0).map((text) => (text.trim() === '' ? null : parseTypedNumber(text))),
  )
  const [firstRow, firstColumn] = [Math.max(0, row), Math.max(0, column - 1)]
  const changes: Change[] = []
  const columns = scores[0].map((_, j) => {
    const [existing, name] = [criteria[firstColumn + j], hasHeader ? pasted[0][j + (hasNames ? 1 : 0)] : undefined]
    if (existing && name) changes.push(set(`criteria.${existing.id}.name`, name))
    if (existing) return existing
    const values = scores.flatMap((cells) => cells[j] ?? [])
    const [least, most] = [Math.min(1, ...values), Math.max(5, ...values)]
    const scale =
      least >= 0 && most <= 100
        ? { scaleFrom: least < 1 || most > 5 ? 0 : 1, scaleTo: most > 10 ? 100 : most > 5 ? 10 : 5 }
        : { scaleFrom: null, scaleTo: null }
    const fresh = { ...newCriterion(criteria, name ?? `Criterion ${firstColumn + j + 1}`), ...scale, link: null }
    changes.push(add('criteria', fresh))
    return fresh
  })
  scores.forEach((cells, i) => {
    const [existing, name] = [concepts[firstRow + i], hasNames ? body[i][0] : undefined]
    const concept = existing ?? { ...newConcept(concepts, name ?? `Concept ${firstRow + i + 1}`), scores: {} }
    if (!existing) changes.push(add('concepts', concept))
    else if (name) changes.push(set(`concepts.${concept.id}.name`, name))
    columns.forEach(({ id, link }, j) => {
      if (!link)
        changes.push(set(`concepts.${concept.id}.scores.${id}`, withValue(existing?.scores[id], cells[j] ?? null)))
    })
  })
  return changes
}
