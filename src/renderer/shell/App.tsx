import { Button } from '@mantine/core'
import { type ReactNode, useState } from 'react'
import { ProjectProvider } from '../api/project'
import { Empty } from '../components/Panel'
import { BriefDialog } from '../start/BriefDialog'
import { StartPage } from '../start/StartPage'
import { useMenuCommand, useRoute } from './route'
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
  const [isBriefing, setBriefing] = useState(false)
  useMenuCommand('new', () => setBriefing(true))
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
        <StartPage onNew={() => setBriefing(true)} />
      )}
      {isBriefing && <BriefDialog onClose={() => setBriefing(false)} />}
    </>
  )
}
