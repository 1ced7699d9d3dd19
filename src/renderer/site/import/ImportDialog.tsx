import { Button, Checkbox, Modal, TextInput } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { countOf, lowerFirst } from '@shared/format'
import type { ImportChoices, Question } from '@shared/importing'
import { VARIABLES, type Variable } from '@shared/variables'
import { type ReactNode, useState } from 'react'
import { api } from '../../api/client'
import { useProject } from '../../api/project'
import { Grid } from '../../components/DataTable'
import { JobProgress, Problem, Warnings } from '../../components/Notices'
import { More } from '../../components/Panel'
import { skippedTable } from '../statistics/Quality'
import { type Answer, MappingTable, Questions, ReadingChoices } from './Mapping'
import { type ImportSource, useImport } from './useImport'

export type { ImportSource }

function withAnswer(
  choices: ImportChoices,
  { about, variable }: Pick<Question, 'about' | 'variable'>,
  value: string,
): ImportChoices {
  if (!variable)
    return about === 'table' ? { encoding: choices.encoding, table: value } : { ...choices, [about]: value }
  if (about === 'units') return { ...choices, units: { ...choices.units, [variable]: value } }
  // Another column may be in another unit.
  const { [variable]: _, ...units } = choices.units ?? {}
  return { ...choices, units, columns: { ...choices.columns, [variable]: value } }
}

export function ImportDialog({ source, onClose }: { source: ImportSource; onClose(): void }): ReactNode {
  const { project, study, readings, apply } = useProject()
  const existing = 'dataset' in source ? source.dataset : null
  const [choices, setChoices] = useState<ImportChoices>(existing ? readings[existing.id].choices : {})
  const [name, setName] = useState(
    'files' in source ? source.files[0].name.replace(/(\.[a-z\d]{2,4})?(\.gz)?$/i, '') : source.dataset.name,
  )
  const [use, setUse] = useState(!existing)
  const [refusal, setRefusal] = useState<string | null>(null)
  const { importId, report, isCurrent, job, error } = useImport(source, choices)
  const answer: Answer = (question, value) => setChoices((present) => withAnswer(present, question, value))
  const isBlocked =
    !report ||
    !isCurrent ||
    report.questions.some(({ variable }) => !variable) ||
    Object.keys(report.variables).length === 0
  const [kept, setKept] = useState<Variable[]>([])
  const taken = keysOf(report?.variables ?? {}).flatMap((variable) => {
    const present = study.datasets.find(({ id }) => id === study.site.sources[variable] && id !== existing?.id)
    return use && present ? { variable, from: present.name } : []
  })
  const commit = (): void => {
    if (importId)
      apply(() =>
        api.datasets.commit.mutate({ project, importId, name, use, except: kept, replaces: existing?.id }),
      ).then(onClose, (failure) => setRefusal(messageOf(failure)))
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
        {report && (
          <>
            <p>
              <strong>{countOf(report.rows, 'row')}</strong> from {report.first.replace('T', ' ')} to{' '}
              {report.last.replace('T', ' ')}, timed by “{report.timeColumn}”.{' '}
              <span className="muted">{[report.format, report.publisher].filter(Boolean).join('; ')}.</span>
            </p>
            <Questions questions={report.questions} onAnswer={answer} />
            <MappingTable report={report} choices={choices} onAnswer={answer} />
            <Warnings warnings={report.warnings} />
            <div style={{ whiteSpace: 'nowrap' }}>
              <Grid table={{ title: 'The first rows', headers: report.preview.headers, rows: report.preview.rows }} />
            </div>
            <More
              label={`${countOf(
                report.skipped.reduce((total, { count }) => total + count, 0),
                'line',
              )} skipped`}
            >
              <Grid table={skippedTable(report)} />
            </More>
          </>
        )}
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
            label="Use it as the site's source for these variables"
            checked={use}
            onChange={(event) => setUse(event.target.checked)}
          />
          {taken.length > 0 && (
            <div
              className="row"
              style={{ order: -1, width: '100%', padding: '6px 10px', borderRadius: 5, background: 'var(--warn-tint)' }}
            >
              {taken.map(({ variable, from }) => (
                <Checkbox
                  key={variable}
                  label={`Replace “${from}” as the site's ${lowerFirst(VARIABLES[variable].label)}`}
                  checked={!kept.includes(variable)}
                  onChange={({ target }) =>
                    setKept(target.checked ? kept.filter((other) => other !== variable) : [...kept, variable])
                  }
                />
              ))}
            </div>
          )}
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
