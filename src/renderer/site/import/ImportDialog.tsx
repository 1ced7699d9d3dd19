import { Button, Checkbox, Modal, TextInput } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { countOf, lowerFirst } from '@shared/format'
import type { ImportChoices, ImportReport, Question } from '@shared/importing'
import { VARIABLES, type Variable } from '@shared/variables'
import { type ReactNode, useState } from 'react'
import { api } from '../../api/client'
import { useProject } from '../../api/project'
import { Grid } from '../../components/DataTable'
import { JobProgress, Problem, Warnings } from '../../components/Notices'
import { More } from '../../components/Panel'
import { skippedTable } from '../statistics/Quality'
import { type Answer, MappingTable, ReadingChoices } from './Mapping'
import { Questions } from './Questions'
import { type ImportSource, useImport } from './useImport'

export type { ImportSource }

function withAnswer(
  choices: ImportChoices,
  { about, variable }: Pick<Question, 'about' | 'variable'>,
  value: string,
): ImportChoices {
  if (about === 'time') return { ...choices, time: value, start: undefined, stepMinutes: undefined }
  if (!variable)
    return about === 'table' ? { encoding: choices.encoding, table: value } : { ...choices, [about]: value }
  if (about === 'units') return { ...choices, units: { ...choices.units, [variable]: value } }
  // Another column may be in another unit.
  const { [variable]: _, ...units } = choices.units ?? {}
  return { ...choices, units, columns: { ...choices.columns, [variable]: value } }
}

interface FindingsProps {
  report: ImportReport
  choices: ImportChoices
  onChoices(choices: ImportChoices): void
  onAnswer: Answer
}

function Findings(props: FindingsProps): ReactNode {
  const { report, choices, onAnswer } = props
  const skipped = report.skipped.reduce((total, { count }) => total + count, 0)
  const isTimed = report.first !== ''
  return (
    <>
      <p>
        {isTimed && (
          <>
            <strong>{countOf(report.rows, 'row')}</strong> from {report.first.replace('T', ' ')} to{' '}
            {report.last.replace('T', ' ')}, timed by “{report.timeColumn}”.{' '}
          </>
        )}
        <span className="muted">{[report.format, report.publisher].filter(Boolean).join('; ')}.</span>
      </p>
      <Questions {...props} />
      {isTimed && <MappingTable report={report} choices={choices} onAnswer={onAnswer} />}
      <Warnings warnings={report.warnings} />
      <div style={{ whiteSpace: 'nowrap' }}>
        <Grid table={{ title: 'The first rows', headers: report.preview.headers, rows: report.preview.rows }} />
      </div>
      {skipped > 0 && (
        <More label={`${countOf(skipped, 'line')} skipped`}>
          <Grid table={skippedTable(report)} />
        </More>
      )}
    </>
  )
}

interface ReplacementsProps {
  /** The variables that have a source already, with its name. */
  held: { variable: Variable; from: string }[]
  replaced: Variable[]
  onReplaced(variables: Variable[]): void
}

function Replacements({ held, replaced, onReplaced }: ReplacementsProps): ReactNode {
  return (
    <div
      className="row"
      style={{ order: -1, width: '100%', padding: '6px 10px', borderRadius: 5, background: 'var(--warn-tint)' }}
    >
      {held.map(({ variable, from }) => (
        <Checkbox
          key={variable}
          label={`Replace “${from}” as the site's ${lowerFirst(VARIABLES[variable].label)}`}
          checked={replaced.includes(variable)}
          onChange={({ target }) =>
            onReplaced(target.checked ? [...replaced, variable] : replaced.filter((other) => other !== variable))
          }
        />
      ))}
    </div>
  )
}

export function ImportDialog({ source, onClose }: { source: ImportSource; onClose(): void }): ReactNode {
  const { project, study, readings, apply } = useProject()
  const existing = 'dataset' in source ? source.dataset : null
  const [choices, setChoices] = useState<ImportChoices>(existing ? readings[existing.id].choices : {})
  const [name, setName] = useState(
    'files' in source ? source.files[0].name.replace(/(\.[a-z\d]{2,4})?(\.gz)?$/i, '') : source.dataset.name,
  )
  const [use, setUse] = useState(!existing)
  const [replaced, setReplaced] = useState<Variable[]>([])
  const [refusal, setRefusal] = useState<string | null>(null)
  const { importId, report, isCurrent, job, error } = useImport(source, choices)
  const answer: Answer = (question, value) => setChoices((present) => withAnswer(present, question, value))
  const isBlocked =
    !report ||
    !isCurrent ||
    report.questions.some(({ variable }) => !variable) ||
    Object.keys(report.variables).length === 0
  const held = keysOf(report?.variables ?? {}).flatMap((variable) => {
    const present = study.datasets.find(({ id }) => id === study.site.sources[variable] && id !== existing?.id)
    return use && present ? { variable, from: present.name } : []
  })
  const except = held.map(({ variable }) => variable).filter((variable) => !replaced.includes(variable))
  const commit = (): void => {
    if (importId)
      apply(() => api.datasets.commit.mutate({ project, importId, name, use, except, replaces: existing?.id })).then(
        onClose,
        (failure) => setRefusal(messageOf(failure)),
      )
  }
  const files = 'files' in source && source.files.length > 1 ? countOf(source.files.length, 'file') : name
  return (
    <Modal
      opened
      size={1040}
      yOffset={24}
      closeOnClickOutside={false}
      title={existing ? `Mapping of ${existing.name}` : `Import ${files}`}
      onClose={onClose}
    >
      <div className="stack">
        {(error ?? refusal) && <Problem>{error ?? refusal}</Problem>}
        {!importId && !error && <p className="muted">Loading…</p>}
        <JobProgress job={{ ...job, cancel: onClose }} label="Reading" />
        {report && <Findings report={report} choices={choices} onChoices={setChoices} onAnswer={answer} />}
        {importId && <ReadingChoices report={report} choices={choices} onChoices={setChoices} onAnswer={answer} />}
        <div
          className="row bottom"
          style={{
            position: 'sticky',
            bottom: 0,
            padding: '8px 0',
            background: 'var(--mantine-color-body)',
            zIndex: 2,
          }}
        >
          <TextInput w={300} label="Dataset name" value={name} onChange={(event) => setName(event.target.value)} />
          <Checkbox
            mb={6}
            label={`Use it as the site's source ${held.length > 0 ? 'where it has none' : 'for these variables'}`}
            checked={use}
            onChange={(event) => setUse(event.target.checked)}
          />
          {held.length > 0 && <Replacements held={held} replaced={replaced} onReplaced={setReplaced} />}
          <Button className="push" onClick={onClose}>
            Cancel
          </Button>
          <Button variant="filled" disabled={isBlocked} onClick={commit}>
            {existing ? 'Save the mapping' : 'Import'}
          </Button>
        </div>
      </div>
    </Modal>
  )
}
