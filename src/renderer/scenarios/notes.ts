import { type Change, valueAt } from '@shared/study/paths'
import { noteOn } from '@shared/study/provenance'
import { guessedInputsOf, type NewParts, type ScenarioEntry } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import { add, addNotes, type Changes } from '../api/edits'

const noting = (study: Study, notes: unknown[][]): Change => addNotes(study, Object.fromEntries(notes))

/** Marks the figures that these new parts start with as assumed, so that none passes for the user's own. */
export const noteGuesses = (study: Study, scenario: NewParts): Change =>
  noting(
    study,
    guessedInputsOf(scenario).map((path) => [
      path,
      { kind: 'assumption', text: 'a typical figure, to be replaced', value: valueAt({ scenarios: [scenario] }, path) },
    ]),
  )

export const addStarterPart =
  <List extends 'facilities' | 'wells' | 'rigs'>(id: string, list: List, part: ScenarioEntry<List>): Changes =>
  (latest) => [add(`scenarios.${id}.${list}`, part), noteGuesses(latest, { id, [list]: [part] })]

/** A copy keeps the sources and assumptions of its original, and those that the original has from its bases. */
export function copyNotes(study: Study, originalId: string, copyId: string): Change {
  const within = Object.keys(study.provenance).flatMap((path) => /^scenarios\.[^.]+\.(.+)/.exec(path)?.[1] ?? [])
  return noting(
    study,
    within.flatMap((path) => {
      const note = noteOn(study, `scenarios.${originalId}.${path}`)
      return note ? [[`scenarios.${copyId}.${path}`, note]] : []
    }),
  )
}
