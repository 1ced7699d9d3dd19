import { attempt } from '@shared/errors'
import { formatFixed, formatQuantity } from '@shared/format'
import type { ConceptResult, Screening } from '@shared/results/screening'
import type { Change } from '@shared/study/paths'
import type { Concept, Criterion, Score } from '@shared/study/screening'
import { bestScores, scaleInWords } from '@shared/views/screening'
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react'
import { set, update } from '../api/edits'
import { type OpenProject, useProject } from '../api/project'
import { memoByValue } from '../components/memoByValue'
import { Scroll } from '../components/Panel'
import { Value } from '../components/Value'
import { numberCodec, optional, pastedCells, TEXT } from '../fields/codecs'
import { TypedInput } from '../fields/Inputs'
import { cellPosition, moveBetweenRows, showNothingPasted } from '../fields/InputTable'
import { Slider } from '../fields/Slider'
import './matrix.css'
import { withValue } from './matrixEdits'
import { NAME_ROW, pasteIntoMatrix, WEIGHT_ROW } from './matrixPaste'
import type { OnTyping } from './useTypedRanking'

const NUMBER = numberCodec({ symbol: '', scale: 1 })
const SCORE = optional(NUMBER)
const SLIDER_ENDS = [5, 10, 100]

function typedChange(text: string | null, changeTo: (value: unknown) => Change): Change | null {
  const typed = attempt(() => NUMBER.read(text ?? ''))
  return typed.ok ? changeTo(typed.value) : null
}

interface RowProps {
  concept: Concept
  columns: Pick<Criterion, 'id' | 'name' | 'link'>[]
  linked: ConceptResult['linked']
  /** By column. */
  isBest: boolean[]
  row: number
  tryEdit: OpenProject['tryEdit']
  onTyping: OnTyping
}

/** Drawn again only when its own content changes, since a large matrix has over a thousand fields. */
const ScoreCells = memoByValue(
  ({ concept, columns, linked, isBest, row, tryEdit, onTyping }: RowProps): ReactNode => (
    <>
      <th scope="row" data-cell={`${row} 0`}>
        <TypedInput
          hideLabel
          label={`Name of concept ${row + 1}`}
          value={concept.name}
          codec={TEXT}
          onValue={(name) => tryEdit([set(`concepts.${concept.id}.name`, name)])}
        />
      </th>
      {columns.map(({ id, name, link }, column) => {
        const score = concept.scores[id]
        const path = `concepts.${concept.id}.scores.${id}`
        const save = (value: unknown): Promise<void> =>
          tryEdit(
            update<Score | undefined>(path, (present) => withValue(present, value as number | null)),
            `Score of ${concept.name} on ${name}`,
          )
        const mark = (
          <span className="unit mark" title={score?.rationale}>
            {score && (score.rationale || score.low !== null || score.high !== null) && '•'}
          </span>
        )
        return (
          <td key={id} data-cell={`${row} ${column + 1}`} className={isBest[column] ? 'number best' : 'number'}>
            {link ? (
              <Value figure={linked[id]} />
            ) : (
              <TypedInput
                hideLabel
                label={`${concept.name}: ${name}`}
                placeholder="missing"
                value={score?.value}
                codec={SCORE}
                unit={mark}
                onValue={save}
                onDraft={(text) =>
                  onTyping(
                    path,
                    typedChange(text, (value) => set(path, { value })),
                  )
                }
              />
            )}
          </td>
        )
      })}
    </>
  ),
)

interface WeightProps {
  criterion: Criterion
  column: number
  /** Of all the weight; not a number if there is none. */
  share: number
  /** Where every slider ends. */
  reach: number
  onTyping: OnTyping
}

function Weight({ criterion, column, share, reach, onTyping }: WeightProps): ReactNode {
  const { tryEdit } = useProject()
  const { id, name, weight } = criterion
  const path = `criteria.${id}.weight`
  const change = (value: unknown): Change => set(path, value)
  return (
    <td data-cell={`${WEIGHT_ROW} ${column + 1}`}>
      <TypedInput
        hideLabel
        label={`Weight of ${name}`}
        value={weight}
        codec={NUMBER}
        unit={
          <span className="unit">
            = {Number.isNaN(share) ? '–' : formatQuantity(Math.round(100 * share) / 100, 'fraction')}
          </span>
        }
        onValue={(value) => tryEdit([change(value)])}
        onDraft={(text) => onTyping(path, typedChange(text, change))}
      />
      <Slider
        label={`Weight slider of ${name}`}
        value={weight}
        max={reach}
        step={reach / 50}
        changesFor={(value) => [change(value)]}
      />
    </td>
  )
}

/** Left and right leave a field only from its ends, or when all of it is selected. */
function moveBetweenColumns(event: KeyboardEvent<HTMLElement>): void {
  const { target, key } = event
  if (!(target instanceof HTMLInputElement) || target.type === 'range') return
  const step =
    key === 'ArrowLeft' && target.selectionStart === 0
      ? -1
      : key === 'ArrowRight' && target.selectionEnd === target.value.length
        ? 1
        : 0
  const at = step !== 0 && cellPosition(target)
  const next = at && event.currentTarget.querySelector<HTMLInputElement>(`[data-cell="${at[0]} ${at[1] + step}"] input`)
  if (!next) return
  event.preventDefault()
  next.focus()
  next.select()
}

interface Props {
  screening: Screening
  /** Those that the ranking rests on, one that is being typed included. */
  weights: number[]
  onTyping: OnTyping
  onFocusCell(cell: [row: number, column: number]): void
}

export function Matrix({ screening, weights, onTyping, onFocusCell }: Props): ReactNode {
  const { study, tryEdit } = useProject()
  const { concepts, criteria } = study
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const reach = SLIDER_ENDS.find((end) => criteria.every(({ weight }) => weight <= end)) ?? 1000
  const columns = criteria.map(({ id, name, link }) => ({ id, name, link }))
  const best = bestScores(study, screening)
  const groups = criteria.flatMap(({ group }, j) =>
    j > 0 && group === criteria[j - 1].group ? [] : { group, from: j },
  )

  function paste(event: ClipboardEvent): void {
    const [cells, at] = [pastedCells(event.clipboardData.getData('text/plain')), cellPosition(event.target)]
    if (!at || cells.flat().length < 2) return
    event.preventDefault()
    tryEdit((latest) => pasteIntoMatrix(latest, cells, at), 'Paste into the matrix').catch(showNothingPasted)
  }

  return (
    <Scroll label="Score matrix" maxHeight="56vh">
      <table
        className="table inputs matrix"
        onPaste={paste}
        onFocus={(event) => cellPosition(event.target) && onFocusCell(cellPosition(event.target) ?? [0, 0])}
        onKeyDown={(event) => {
          moveBetweenRows(event)
          moveBetweenColumns(event)
        }}
      >
        <thead>
          {criteria.some(({ group }) => group) && (
            <tr>
              <td />
              {groups.map(({ group, from }, i) => (
                <td key={from} className="group" colSpan={(groups[i + 1]?.from ?? criteria.length) - from}>
                  {group}
                </td>
              ))}
            </tr>
          )}
          <tr>
            <th>
              Concept
              <div className="scale">Click a cell to edit it. The best of each column is shaded.</div>
            </th>
            {criteria.map((criterion, column) => (
              <th key={criterion.id} data-cell={`${NAME_ROW} ${column + 1}`}>
                <TypedInput
                  hideLabel
                  label={`Name of criterion ${column + 1}`}
                  value={criterion.name}
                  codec={TEXT}
                  onValue={(name) => tryEdit([set(`criteria.${criterion.id}.name`, name)])}
                />
                <div className="scale">
                  <div className="direction">
                    {criterion.better === 'higher' ? '↑' : '↓'} {criterion.better} is better
                  </div>
                  {scaleInWords(criterion, study.economics.currency)}
                </div>
              </th>
            ))}
            <th className="standing">
              <div>
                <span>Rank</span>
                <span>Score</span>
              </div>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Weight</th>
            {criteria.map((criterion, column) => (
              <Weight
                key={criterion.id}
                criterion={criterion}
                column={column}
                share={weights[column] / total}
                reach={reach}
                onTyping={onTyping}
              />
            ))}
            <td className="standing" />
          </tr>
          {concepts.map((concept, row) => {
            const { standing, note, dominatedBy, linked, gates } = screening.concepts[row]
            return (
              <tr key={concept.id}>
                <ScoreCells
                  concept={concept}
                  columns={columns}
                  linked={linked}
                  isBest={best[row]}
                  row={row}
                  tryEdit={tryEdit}
                  onTyping={onTyping}
                />
                <td className="standing">
                  <div>
                    <strong className={standing?.rank === 1 ? 'good' : undefined}>{standing?.rank ?? '–'}</strong>
                    <strong>{standing ? formatFixed(100 * standing.score, 1) : '–'}</strong>
                    <span className={gates.some(({ status }) => status === 'fails') ? 'bad' : 'note'}>
                      {note || (dominatedBy && `Dominated by “${dominatedBy}”`)}
                    </span>
                  </div>
                </td>
              </tr>
            )
          })}
        </tbody>
      </table>
    </Scroll>
  )
}
