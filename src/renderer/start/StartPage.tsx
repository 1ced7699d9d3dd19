import { Button, FileButton } from '@mantine/core'
import { useDocumentTitle } from '@mantine/hooks'
import { useQuery } from '@tanstack/react-query'
import { FolderOpen, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { api, showError, upload } from '../api/client'
import { Problem } from '../components/Notices'
import { Panel } from '../components/Panel'
import icon from '../icon.svg'
import { openProject } from '../shell/route'

const KINDS = { example: 'Examples', template: 'Start from a template' }

export function StartPage({ onNew }: { onNew(): void }): ReactNode {
  const { data, error } = useQuery({ queryKey: ['start'], queryFn: () => api.projects.start.query(), gcTime: 0 })
  useDocumentTitle('Polynya')
  const openButton = (onClick: () => void): ReactNode => (
    <Button size="sm" leftSection={<FolderOpen size={16} />} onClick={onClick}>
      Open a project…
    </Button>
  )
  return (
    <main className="start stack">
      <header className="row">
        <img src={icon} width={52} height={52} alt="" />
        <div>
          <h1>Polynya</h1>
          <p className="muted">From the facts of an offshore field to its best concept, above all in ice.</p>
        </div>
        <Button className="push" size="sm" variant="filled" leftSection={<Plus size={16} />} onClick={onNew}>
          New project
        </Button>
        {data?.hasDialogs ? (
          openButton(() => void api.projects.choose.mutate().then(openProject, showError))
        ) : (
          <FileButton
            accept=".polynya"
            inputProps={{ 'aria-label': 'Project file' }}
            onChange={(file) => file && upload('project', file).then(openProject, showError)}
          >
            {({ onClick }) => openButton(onClick)}
          </FileButton>
        )}
      </header>
      {error && <Problem>{error.message}</Problem>}
      {data && (
        <div className="columns">
          <Panel title="Recent projects">
            {data.recent.length === 0 && (
              <p className="muted">None yet. Open an example to see a finished study, or start your own.</p>
            )}
            <div>
              {data.recent.map(({ project, name, folder, changedAt }) => (
                <button type="button" className="choice" key={project} onClick={() => openProject(project)}>
                  <strong>{name}</strong>
                  <span className="note">
                    {new Date(changedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })} ·{' '}
                    {folder}
                  </span>
                </button>
              ))}
            </div>
            {!data.hasDialogs && (
              <p className="note">
                In the browser, a project opened from elsewhere is copied into the projects folder.
              </p>
            )}
          </Panel>
          <div className="stack">
            {[...Map.groupBy(data.examples, ({ kind }) => kind)].map(([kind, examples]) => (
              <Panel key={kind} title={KINDS[kind]}>
                <div>
                  {examples.map(({ id, title, description, opensAt }) => (
                    <button
                      type="button"
                      className="choice"
                      key={id}
                      onClick={() =>
                        api.projects.createExample
                          .mutate({ example: id })
                          .then((project) => openProject(project, opensAt), showError)
                      }
                    >
                      <strong>{title}</strong>
                      <span className="note">{description}</span>
                    </button>
                  ))}
                </div>
              </Panel>
            ))}
          </div>
        </div>
      )}
    </main>
  )
}
