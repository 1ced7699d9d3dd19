import { Button, TextInput } from '@mantine/core'
import type { ImportChoices, ImportReport, Question } from '@shared/importing'
import { type ReactNode, useState } from 'react'
import { Choice } from '../../fields/Inputs'
import type { Answer } from './Mapping'
import { lacksTime, TimeColumns } from './TimeColumns'

interface Props {
  report: ImportReport
  choices: ImportChoices
  onChoices(choices: ImportChoices): void
  onAnswer: Answer
}

/** A grid has more points than a list can offer. */
function PositionEntry({ onPosition }: { onPosition(position: string): void }): ReactNode {
  const [position, setPosition] = useState('')
  return (
    <div className="row bottom" style={{ marginTop: 6 }}>
      <TextInput
        w={260}
        label="Or give a latitude and a longitude"
        placeholder="69.5, 57.25"
        value={position}
        onChange={({ target }) => setPosition(target.value)}
      />
      <Button disabled={position.trim() === ''} onClick={() => onPosition(position.trim())}>
        Use the nearest point
      </Button>
    </div>
  )
}

function Options({ question, onAnswer }: { question: Question; onAnswer: Answer }): ReactNode {
  return (
    <>
      <Button maw={380} variant="filled" onClick={() => onAnswer(question, question.suggestion)}>
        Use {question.options.find(({ value }) => value === question.suggestion)?.label}
      </Button>
      <Choice
        hideLabel
        width={170}
        label={question.text}
        value=""
        options={[{ value: '', label: 'Or choose…' }, ...question.options]}
        onValue={(value) => onAnswer(question, value)}
      />
    </>
  )
}

export function Questions({ report, choices, onChoices, onAnswer }: Props): ReactNode {
  return report.questions.map((question) => (
    <div key={question.text} className="notices" style={{ fontSize: 13 }}>
      <div className="row">
        <div style={{ flex: 1 }}>
          <strong>{question.text}</strong> {question.evidence}
          {question.variable && ' Until you answer, it is left out.'}
        </div>
        {!lacksTime(report, question) && <Options question={question} onAnswer={onAnswer} />}
      </div>
      {lacksTime(report, question) && (
        <div style={{ marginTop: 6 }}>
          <TimeColumns headers={report.preview.headers} choices={choices} onChoices={onChoices} />
        </div>
      )}
      {question.about === 'point' && question.suggestion.includes(',') && (
        <PositionEntry onPosition={(position) => onAnswer(question, position)} />
      )}
    </div>
  ))
}
