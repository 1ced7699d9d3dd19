import { settlingMarks } from '@shared/decimalMark'
import { attempt } from '@shared/errors'
import type { Change } from '@shared/study/paths'
import type { Criterion } from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import { parseTypedNumber } from '@shared/typedInput'
import { add, set } from '../api/edits'
import { pastedNumbers } from '../components/decimalMark'
import { newConcept, newCriterion, withValue } from './matrixEdits'

/** The matrix's rows above its concepts. */
export const [NAME_ROW, WEIGHT_ROW] = [-2, -1]

const isBlank = (text: string): boolean => /^(|[-–—?]|n\/a|missing)$/i.test(text.trim())
// Whether a cell is a number does not depend on which mark it is read with.
const isWords = (text: string): boolean =>
  !isBlank(text) && !attempt(() => parseTypedNumber(settlingMarks([], '.')(text))).ok

interface Pasted {
  criteria: string[]
  weights: (number | null)[]
  concepts: { name: string; scores: (number | null)[] }[]
}

/** A first row of words names the criteria, a first column of words the concepts, and a row called Weight weighs. */
function readRange(cells: string[][], [row, column]: [number, number]): Pasted {
  const asNumber = pastedNumbers(cells.flat())
  const numberIn = (text: string): number | null => (isBlank(text) ? null : parseTypedNumber(asNumber(text)))
  if (cells.length === 1 && row === NAME_ROW) return { criteria: cells[0], weights: [], concepts: [] }
  if (cells.length === 1 && row === WEIGHT_ROW)
    return { criteria: [], weights: cells[0].map((text) => numberIn(text)), concepts: [] }
  const hasHeader = cells.length > 1 && cells[0].length > 1 && cells[0].slice(1).every(isWords)
  const body = cells.slice(hasHeader ? 1 : 0)
  const named =
    column === 0 || (hasHeader && cells[0][0].trim() === '') || body.some(([first]) => isWords(first)) ? 1 : 0
  const rows = body.map((texts) => ({
    name: named ? texts[0].trim() : '',
    scores: texts.slice(named).map((text) => numberIn(text)),
  }))
  const weights = rows.find(({ name }) => /^weights?$/i.test(name))
  return {
    criteria: hasHeader ? cells[0].slice(named) : [],
    weights: weights?.scores ?? [],
    concepts: rows.filter((each) => each !== weights),
  }
}

/** Columns of marks share one scale, since a column that happens to stop at 5 was still scored out of 10. */
function scalesFor(columns: number[][]): Pick<Criterion, 'scaleFrom' | 'scaleTo'>[] {
  const isWithin = (values: number[], from: number, to: number): boolean =>
    values.every((value) => value >= from && value <= to)
  const marks = columns.filter((values) => isWithin(values, 0, 10)).flat()
  const ofMarks = { scaleFrom: isWithin(marks, 1, 5) ? 1 : 0, scaleTo: isWithin(marks, 0, 5) ? 5 : 10 }
  return columns.map((values) => {
    if (isWithin(values, 0, 10)) return ofMarks
    return isWithin(values, 0, 100) ? { scaleFrom: 0, scaleTo: 100 } : { scaleFrom: null, scaleTo: null }
  })
}

/** A pasted range as changes, from a cell of the matrix; column 0 holds the names. Rows and columns are added as needed. */
export function pasteIntoMatrix({ concepts, criteria }: Study, cells: string[][], at: [number, number]): Change[] {
  const pasted = readRange(cells, at)
  const [firstRow, firstColumn] = [Math.max(0, at[0]), Math.max(0, at[1] - 1)]
  const width = Math.max(
    pasted.criteria.length,
    pasted.weights.length,
    ...pasted.concepts.map(({ scores }) => scores.length),
  )
  const scales = scalesFor(
    Array.from({ length: width }, (_, j) => pasted.concepts.flatMap(({ scores }) => scores[j] ?? [])),
  )
  const isUntouched = ({ id, link, scaleFrom, scaleTo, fromWords, toWords }: Criterion): boolean =>
    !link && scaleFrom === 1 && scaleTo === 5 && !fromWords && !toWords && concepts.every(({ scores }) => !scores[id])
  const changes: Change[] = []
  const columns = scales.map((scale, j) => {
    const existing = criteria.at(firstColumn + j)
    const [name, weight] = [pasted.criteria[j]?.trim(), pasted.weights[j] ?? null]
    const given = {
      ...(name ? { name } : {}),
      ...(weight === null ? {} : { weight }),
      ...(!existing || isUntouched(existing) ? scale : {}),
    }
    if (existing) {
      changes.push(set(`criteria.${existing.id}`, { ...existing, ...given }))
      return existing
    }
    const fresh = { ...newCriterion(criteria, `Criterion ${firstColumn + j + 1}`), ...given, link: null }
    changes.push(add('criteria', fresh))
    return fresh
  })
  pasted.concepts.forEach(({ name, scores }, i) => {
    const existing = concepts.at(firstRow + i)
    const concept = existing ?? { ...newConcept(concepts, name || `Concept ${firstRow + i + 1}`), scores: {} }
    if (!existing) changes.push(add('concepts', concept))
    else if (name) changes.push(set(`concepts.${concept.id}.name`, name))
    scores.forEach((value, j) => {
      const { id, link } = columns[j]
      if (!link) changes.push(set(`concepts.${concept.id}.scores.${id}`, withValue(existing?.scores[id], value)))
    })
  })
  return changes
}
