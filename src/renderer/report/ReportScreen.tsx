import { Button } from '@mantine/core'
import { isAppendix, SECTION_KEYS, SECTIONS, type SectionKey } from '@shared/study/report'
import { type ReactNode, useState } from 'react'
import { api, queryClient } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { useProjectJob } from '../api/useJob'
import { InTheRunning } from '../compare/InTheRunning'
import { JobProgress, Problem, Warnings } from '../components/Notices'
import { More, Panel } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { ExportButtons } from './ExportButtons'
import { Logo } from './Logo'
import { Preview } from './Preview'

function DueRuns(): ReactNode {
  const { project, settled } = useProject()
  const job = useProjectJob('due runs')
  const { data: due = [] } = useProjectQuery(['due runs'], () => api.runs.due.query({ project }))
  const start = (): Promise<void> =>
    job
      .run(() => settled().then(() => api.runs.startDue.mutate({ project })))
      .then(() => queryClient.invalidateQueries({ queryKey: [project] }))
  if (due.length === 0) return null
  return (
    <>
      <Warnings
        warnings={due.map(({ name, isStale }) => ({
          message: `${name} ${isStale ? 'is out of date' : 'has not been run'}.`,
        }))}
      />
      <JobProgress job={job} label="Long runs" />
      {job.progress === null && <Button onClick={start}>Run {due.length > 1 ? 'them' : 'it'} now</Button>}
    </>
  )
}

function SectionChoice({
  section,
  isEmpty,
  onShow,
}: {
  section: SectionKey
  isEmpty: boolean
  onShow(): void
}): ReactNode {
  const { included, text } = useProject().study.report.sections[section]
  const [isWriting, setWriting] = useState(false)
  const [at, title] = [`report.sections.${section}`, SECTIONS[section]]
  const writing = text ? 'Edit text' : 'Add text'
  return (
    <div>
      <div className="row section-choice">
        <Field path={`${at}.included`} label={title} />
        <span className="push row">
          {isEmpty && <span className="note">empty</span>}
          {included && !isEmpty && (
            <Button variant="subtle" size="compact-xs" aria-label={`Show ${title}`} onClick={onShow}>
              Show
            </Button>
          )}
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={`${writing} in ${title}`}
            aria-expanded={isWriting}
            onClick={() => setWriting(!isWriting)}
          >
            {writing}
          </Button>
        </span>
      </div>
      {isWriting && <Field multiline hideLabel path={`${at}.text`} label={`Your text in ${title}`} />}
    </div>
  )
}

export function ReportScreen(): ReactNode {
  const report = useProjectQuery(['report'], (project) => api.exports.report.query({ project }), { isCostly: true })
  const { study } = useProject()
  const [shown, show] = useState<{ section: SectionKey }>()
  return (
    <div className="workbench narrow">
      <div className="stack">
        <Panel title="Export">
          <ExportButtons />
          <DueRuns />
        </Panel>
        {study.scenarios.length > 1 && (
          <Panel title="In the running">
            <InTheRunning />
          </Panel>
        )}
        <Panel title="Title block">
          <div className="fields">
            <Field path="name" label="Project" wide />
            <Fields at="report" keys={['firm', 'client', 'author', 'revision']} />
            <Field path="report.date" placeholder="today" />
          </div>
          <Logo />
          <More label="Description and recommendation">
            <Field multiline path="description" label="Description of the study" />
            <Field
              multiline
              path="report.recommendation"
              label="Recommendation"
              placeholder="Left empty, it follows the NPVs."
            />
          </More>
        </Panel>
        {['Sections', 'Appendices'].map((title, i) => (
          <Panel key={title} title={title}>
            <div>
              {SECTION_KEYS.filter((section) => isAppendix(section, study) === i > 0).map((section) => (
                <SectionChoice
                  key={section}
                  section={section}
                  isEmpty={report.data?.empty.includes(section) ?? false}
                  onShow={() => show({ section })}
                />
              ))}
            </div>
          </Panel>
        ))}
      </div>
      {report.error ? (
        <div>
          <Problem>{report.error.message}</Problem>
        </div>
      ) : report.data ? (
        <Preview html={report.data.html} isBehind={report.isFetching} shown={shown} />
      ) : (
        <p className="panel muted">Writing the report…</p>
      )}
    </div>
  )
}
