import { Button } from '@mantine/core'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { ProjectProvider } from '../api/project'
import { NameDialog } from '../components/NameDialog'
import { Empty } from '../components/Panel'
import { StartPage } from '../start/StartPage'
import { openProject, useMenuCommand, useRoute } from './route'
import { Shell } from './Shell'
import { screenAt } from './screens'

function whileNotOpen(trouble: string | null): ReactNode {
  return (
    <main className="start">
      {!trouble && <p className="muted">Opening…</p>}
      {trouble && (
        <Empty title="This project cannot be opened" advice={trouble}>
          <Button component="a" href="#/">
            Back to the start page
          </Button>
        </Empty>
      )}
    </main>
  )
}

export function App(): ReactNode {
  const route = useRoute()
  const { project, place } = route
  const screen = screenAt(route)
  const [isNaming, setNaming] = useState(false)
  useMenuCommand('new', () => setNaming(true))
  useMenuCommand('start', () => location.assign('#/'))
  return (
    <>
      {project ? (
        <ProjectProvider
          key={project}
          project={project}
          screen={screen.id}
          place={screen.dependsOnPlace ? place : undefined}
          fallback={whileNotOpen}
        >
          <Shell />
        </ProjectProvider>
      ) : (
        <StartPage onNew={() => setNaming(true)} />
      )}
      {isNaming && (
        <NameDialog
          title="New project"
          action="Create"
          onClose={() => setNaming(false)}
          onName={(name) => api.projects.create.mutate({ name }).then(openProject)}
        />
      )}
    </>
  )
}
