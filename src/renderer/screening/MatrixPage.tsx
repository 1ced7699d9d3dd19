import { Button } from '@mantine/core'
import { formatFixed } from '@shared/format'
import type { Robustness, Screening } from '@shared/results/screening'
import { type Concept, type Criterion, RANKING_METHODS, type Score } from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import { acceptabilityTable, contributionsChart, matrixTable, weightSetsTable } from '@shared/views/screening'
import { tableValues } from '@shared/views/table'
import { Plus } from 'lucide-react'
import { memo, type ReactNode, useEffect, useState } from 'react'
import { api } from '../api/client'
import { add, type Changes, update } from '../api/edits'
import { useProject, useProjectQuery, useResults } from '../api/project'
import { CopyMenu, DataTable } from '../components/DataTable'
import { Answer, Warnings } from '../components/Notices'
import { Columns, Empty, Panel } from '../components/Panel'
import { Spans } from '../components/Picture'
import { numberCodec, optional, TEXT } from '../fields/codecs'
import { Field } from '../fields/Field'
import { TypedInput } from '../fields/Inputs'
import { Matrix } from './Matrix'
import { newConcept, newCriterion } from './matrixEdits'
import { NAME_ROW } from './matrixPaste'
import { useTypedRanking } from './useTypedRanking'

interface DetailProps {
  concept: Concept
  criterion: Criterion
  screening: Screening
}

function ScoreDetail({ concept, criterion, screening }: DetailProps): ReactNode {
  const { study, tryEdit } = useProject()
  const standing = screening.concepts[study.concepts.indexOf(concept)].standing
  const points = (share: number): string => formatFixed(100 * share, 1)
  const score = concept.scores[criterion.id]
  const save = (key: keyof Score) => (value: unknown) =>
    tryEdit(
      update<Score | undefined>(`concepts.${concept.id}.scores.${criterion.id}`, (present) => ({
        ...present,
        [key]: value,
      })),
      `Score of ${concept.name} on ${criterion.name}`,
    )
  const number = optional(numberCodec({ symbol: '', scale: 1 }))
  return (
    <div className="row bottom">
      <div style={{ flex: 1 }}>
        <TypedInput
          label={`Why “${concept.name}” has this score on “${criterion.name}”`}
          value={score?.rationale ?? ''}
          codec={TEXT}
          onValue={save('rationale')}
        />
      </div>
      <TypedInput label="At least" width={80} value={score?.low} codec={number} onValue={save('low')} />
      <TypedInput label="At most" width={80} value={score?.high} codec={number} onValue={save('high')} />
      {standing && (
        <p className="note" style={{ marginBottom: 5 }}>
          Earns {points(standing.contributions[study.criteria.indexOf(criterion)])} of its {points(standing.score)}{' '}
          points
        </p>
      )}
    </div>
  )
}

/** These are drawn again only when their answers change, not at each move of the focus or start of a save. */
const Ranking = memo(
  ({ study, screening }: { study: Study; screening: Screening }): ReactNode => (
    <div className="stack">
      <Spans chart={contributionsChart(study, screening)} />
      {study.screening.weightSets.length > 0 && <DataTable table={weightSetsTable(study, screening)} maxHeight={320} />}
    </div>
  ),
)
const Acceptability = memo(
  ({ answer }: { answer: Robustness }): ReactNode => <DataTable table={acceptabilityTable(answer)} maxHeight={320} />,
)

function RobustnessPanel({ isBehind }: { isBehind: boolean }): ReactNode {
  const robustness = useProjectQuery(['robustness'], (project) => api.screening.robustness.query({ project }), {
    isCostly: true,
  })
  return (
    <Answer to={robustness} isBehind={isBehind}>
      {(answer) => (
        <>
          <Panel title="How much it rests on opinion">
            {answer.sentences.map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </Panel>
          <Acceptability answer={answer} />
        </>
      )}
    </Answer>
  )
}

export function MatrixPage(): ReactNode {
  const { study, edit } = useProject()
  const [saved, [typed, onTyping]] = [useResults('screening'), useTypedRanking()]
  const screening = typed?.screening ?? saved
  const [[row, column], setCell] = useState([0, 1])
  const { concepts, criteria } = study
  const [toName, setToName] = useState<[row: number, column: number] | null>(null)
  useEffect(() => {
    const field = toName && document.querySelector<HTMLInputElement>(`.matrix [data-cell="${toName.join(' ')}"] input`)
    field?.focus()
    field?.select()
  }, [toName])
  const addAndName = async (changes: Changes, label: string, cell: [number, number]): Promise<void> => {
    if (await edit(changes, label)) setToName(cell)
  }
  if (concepts.length === 0 && criteria.length === 0) {
    return (
      <Empty
        title="No concepts yet"
        advice="Start a matrix and type into it, or paste a whole one from Excel into its first cell, with the names of concepts and criteria."
      >
        <Button
          variant="filled"
          onClick={() =>
            addAndName([add('concepts', newConcept([])), add('criteria', newCriterion([]))], 'Start a matrix', [0, 0])
          }
        >
          Start a matrix
        </Button>
      </Empty>
    )
  }
  const [concept, criterion] = [concepts[row], criteria[column - 1]]
  return (
    <>
      <Panel>
        <div className="row">
          <p className="verdict" style={{ flex: 1 }} data-testid="ranking">
            {screening.summary}
          </p>
          <Field hideLabel width={130} path="screening.method" options={RANKING_METHODS} />
          <Button
            leftSection={<Plus size={13} />}
            onClick={() =>
              addAndName((latest) => [add('concepts', newConcept(latest.concepts))], 'Add a concept', [
                concepts.length,
                0,
              ])
            }
          >
            Concept
          </Button>
          <Button
            leftSection={<Plus size={13} />}
            onClick={() =>
              addAndName((latest) => [add('criteria', newCriterion(latest.criteria))], 'Add a criterion', [
                NAME_ROW,
                criteria.length + 1,
              ])
            }
          >
            Criterion
          </Button>
          <CopyMenu title="Score matrix" values={() => tableValues(matrixTable(study, saved))} />
        </div>
        <Matrix
          screening={screening}
          weights={(typed ?? study).criteria.map(({ weight }) => weight)}
          onTyping={onTyping}
          onFocusCell={(cell) => cell[0] >= 0 && cell[1] > 0 && setCell(cell)}
        />
        {concept && criterion && !criterion.link && (
          <ScoreDetail
            key={`${concept.id} ${criterion.id}`}
            concept={concept}
            criterion={criterion}
            screening={screening}
          />
        )}
      </Panel>
      <Warnings warnings={screening.warnings} />
      {screening.concepts.some(({ standing }) => standing) && (
        <Columns>
          <Ranking study={study} screening={screening} />
          <RobustnessPanel isBehind={typed !== null} />
        </Columns>
      )}
    </>
  )
}
