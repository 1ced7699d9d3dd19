import { Button, Modal } from '@mantine/core'
import { num, signed } from '@shared/views/table'
import { type ReactNode, useState } from 'react'
import { api, showDone, showError } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { DataTable } from '../components/DataTable'
import { NameDialog } from '../components/NameDialog'
import { Answer } from '../components/Notices'
import { Columns, Panel } from '../components/Panel'

function Revision({ id, label }: { id: number; label: string }): ReactNode {
  const { project, apply } = useProject()
  const [isDeleting, setDeleting] = useState(false)
  const comparison = useProjectQuery(['revision', id], () => api.revisions.compare.query({ project, id }))
  const restore = (): Promise<void> =>
    apply(() => api.revisions.restore.mutate({ project, id })).then(
      () => showDone(`Restored "${label}". Undo brings today's study back.`),
      showError,
    )
  return (
    <Answer to={comparison}>
      {({ verdicts, currencies, npvs, differences }) => (
        <>
          <Panel
            title={label}
            actions={
              <>
                <Button onClick={() => setDeleting(true)}>Delete…</Button>
                <Button disabled={differences.length === 0} onClick={restore}>
                  Restore
                </Button>
              </>
            }
          >
            <p>
              <span className="muted">Then:</span> {verdicts[0]}
            </p>
            <p>
              <span className="muted">Today:</span> {verdicts[1]}
            </p>
          </Panel>
          <DataTable
            table={{
              title: 'NPV',
              headers: ['Scenario', `Then (million ${currencies[0]})`, `Today (million ${currencies[1]})`, 'Change'],
              rows: npvs.map(({ name, before, after }) => [
                name,
                ...[before, after].map((npv) => num(npv && npv / 1e6, '', 0)),
                before !== null && after !== null && currencies[0] === currencies[1]
                  ? signed((after - before) / 1e6, '', 0)
                  : null,
              ]),
              note: 'Both are worked out by this release. A dash is a scenario that is absent or cannot be evaluated.',
            }}
          />
          <DataTable
            table={{
              title: 'Inputs that have changed',
              headers: ['Input', 'Then', 'Today'],
              rows: differences.map(({ what, before, after }) => [what, before, after]),
              note: differences.length === 0 ? 'None.' : undefined,
            }}
          />
          <Modal opened={isDeleting} title={`Delete "${label}"?`} onClose={() => setDeleting(false)}>
            <div className="stack">
              <p>A deleted revision cannot be brought back with undo.</p>
              <Button
                className="push"
                variant="filled"
                onClick={() => apply(() => api.revisions.remove.mutate({ project, id })).catch(showError)}
              >
                Delete it
              </Button>
            </div>
          </Modal>
        </>
      )}
    </Answer>
  )
}

export function Revisions(): ReactNode {
  const { project, apply } = useProject()
  const revisions = useProjectQuery(['revisions'], () => api.revisions.list.query({ project })).data ?? []
  const [chosen, choose] = useState<number>()
  const [isNaming, setNaming] = useState(false)
  const current = revisions.find(({ id }) => id === chosen) ?? revisions[0]
  return (
    <Columns shares={[1, 3]}>
      <Panel>
        <Button variant="filled" onClick={() => setNaming(true)}>
          Save a revision…
        </Button>
        <p className="note">A revision freezes the whole study, to compare with later or to go back to.</p>
        <div>
          {revisions.map(({ id, label, savedOn }) => (
            <button
              type="button"
              className="choice"
              key={id}
              aria-current={id === current.id ? 'true' : undefined}
              onClick={() => choose(id)}
            >
              <strong>{label}</strong>
              <span className="note">{savedOn}</span>
            </button>
          ))}
        </div>
      </Panel>
      {current && <Revision key={current.id} {...current} />}
      {isNaming && (
        <NameDialog
          title="Save a revision"
          action="Save"
          onClose={() => setNaming(false)}
          onName={(name) => apply(() => api.revisions.save.mutate({ project, name }))}
        />
      )}
    </Columns>
  )
}
