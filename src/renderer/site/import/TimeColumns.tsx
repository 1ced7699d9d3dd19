import { Button, SegmentedControl, TextInput } from '@mantine/core'
import { type ImportChoices, type ImportReport, type Question, TIME_JOINER } from '@shared/importing'
import { type ReactNode, useState } from 'react'
import { Choice } from '../../fields/Inputs'

const FORMS = {
  'A date': ['Date', 'Time of day'],
  'Year, month and day': ['Year', 'Month', 'Day', 'Hour', 'Minute'],
  'A start and a step': [],
}
type Form = keyof typeof FORMS

/** The file has no time yet, as against two columns that could each be it. */
export const lacksTime = (report: ImportReport, { about }: Question): boolean => about === 'time' && report.first === ''

interface Props {
  headers: string[]
  choices: ImportChoices
  onChoices(choices: ImportChoices): void
}

/** Lets the user put the time together from columns, or give it by a start and a step. */
export function TimeColumns({ headers, choices, onChoices }: Props): ReactNode {
  const [form, setForm] = useState<Form>(choices.start ? 'A start and a step' : 'A date')
  const [picked, setPicked] = useState<string[]>([])
  const [start, setStart] = useState(choices.start ?? '')
  const [step, setStep] = useState(String(choices.stepMinutes ?? ''))
  const parts = FORMS[form]
  const stepMinutes = Number(step.replace(',', '.'))
  const isComplete = parts.length > 0 ? picked.length > 0 : start.trim() !== '' && stepMinutes > 0
  const apply = (): void => {
    const { time: _time, start: _start, stepMinutes: _step, ...others } = choices
    onChoices(
      parts.length > 0
        ? { ...others, time: picked.join(TIME_JOINER) }
        : { ...others, start: start.trim(), stepMinutes },
    )
  }
  const options = [{ value: '', label: 'None' }, ...headers.map((value) => ({ value, label: value }))]
  return (
    <div className="stack" style={{ gap: 8, alignItems: 'flex-start' }}>
      <SegmentedControl
        size="xs"
        aria-label="How the time is given"
        data={Object.keys(FORMS)}
        value={form}
        onChange={(value) => {
          setForm(value as Form)
          setPicked([])
        }}
      />
      <div className="row bottom">
        {parts.slice(0, picked.length + 1).map((part, i) => (
          <Choice
            key={part}
            width={150}
            label={part}
            value={picked[i] ?? ''}
            options={options}
            onValue={(value) => setPicked(value ? picked.toSpliced(i, 1, value) : picked.slice(0, i))}
          />
        ))}
        {parts.length === 0 && (
          <>
            <TextInput
              w={180}
              label="Time of the first row"
              placeholder="1990-07-14 12:00"
              value={start}
              onChange={({ target }) => setStart(target.value)}
            />
            <TextInput
              w={180}
              label="Minutes between rows"
              inputMode="decimal"
              value={step}
              onChange={({ target }) => setStep(target.value)}
            />
          </>
        )}
        <Button variant="filled" disabled={!isComplete} onClick={apply}>
          Use this time
        </Button>
      </div>
    </div>
  )
}
