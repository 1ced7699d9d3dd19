import { ActionIcon, Button, Menu, useComputedColorScheme, useMantineColorScheme } from '@mantine/core'
import { useDocumentTitle, useWindowEvent } from '@mantine/hooks'
import { ChevronDown, Moon, Redo2, Sun, Undo2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { api, showDone, showError } from '../api/client'
import { set } from '../api/edits'
import { useIsSaving, useProject } from '../api/project'
import { NameDialog } from '../components/NameDialog'
import { Problem, Working } from '../components/Notices'
import { UnitsMenu } from '../components/UnitsMenu'
import icon from '../icon.svg'
import { Findings } from '../overview/Findings'
import { ReuseDialog } from '../reuse/ReuseDialog'
import { Boundary } from './Boundary'
import { openProject, useMenuCommand, useRoute } from './route'
import { FOR_REFERENCE, type Screen, screenAt, WAY_THROUGH } from './screens'
import { useReveal } from './useReveal'

/** In a field with unsaved typing, undo belongs to the field. */
const isTyping = (): boolean =>
  document.activeElement?.matches('[data-draft], [role=dialog] :is(input, textarea)') ?? false

function History(): ReactNode {
  const open = useProject()
  const { step } = open
  useMenuCommand('undo', () => (isTyping() ? document.execCommand('undo') : step('undo')))
  useMenuCommand('redo', () => (isTyping() ? document.execCommand('redo') : step('redo')))
  useWindowEvent('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || !['KeyZ', 'KeyY'].includes(event.code) || isTyping()) return
    // By letter where the layout has Latin ones, since Y and Z swap places in German; else by position.
    const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ'
    event.preventDefault()
    step(isZ && !event.shiftKey ? 'undo' : 'redo')
  })
  return (
    <>
      <ActionIcon
        aria-label="Undo"
        title={open.undo ? `Undo: ${open.undo}` : 'Nothing to undo'}
        disabled={!open.undo}
        onClick={() => step('undo')}
      >
        <Undo2 size={17} />
      </ActionIcon>
      <ActionIcon
        aria-label="Redo"
        title={open.redo ? `Redo: ${open.redo}` : 'Nothing to redo'}
        disabled={!open.redo}
        onClick={() => step('redo')}
      >
        <Redo2 size={17} />
      </ActionIcon>
    </>
  )
}

function ProjectMenu(): ReactNode {
  const { project, study, tryEdit, settled } = useProject()
  const [isRenaming, setRenaming] = useState(false)
  const [isReusing, setReusing] = useState(false)
  const duplicate = (): void => {
    settled()
      .then(() => api.projects.duplicate.mutate({ project }))
      .then((copy) => {
        if (copy) showDone('You are now in the copy.')
        openProject(copy)
      }, showError)
  }
  useMenuCommand('duplicate', duplicate)
  return (
    <>
      <Menu>
        <Menu.Target>
          <Button maw={280} title={project} rightSection={<ChevronDown size={14} />}>
            {study.name}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setRenaming(true)}>Rename…</Menu.Item>
          <Menu.Item onClick={() => setReusing(true)}>Bring over from another project…</Menu.Item>
          <Menu.Item onClick={duplicate}>Duplicate, without undo history or revisions</Menu.Item>
          <Menu.Item component="a" href="#/">
            Close
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isReusing && <ReuseDialog onClose={() => setReusing(false)} />}
      {isRenaming && (
        <NameDialog
          title="Rename the project"
          action="Rename"
          initial={study.name}
          onClose={() => setRenaming(false)}
          onName={(name) => tryEdit([set('name', name)], 'Rename the project')}
        />
      )}
    </>
  )
}

function SaveStatus(): ReactNode {
  const [{ trouble }, isSaving] = [useProject(), useIsSaving()]
  return (
    <span className="note push" role="status">
      {trouble ? 'Not connected' : isSaving ? 'Saving…' : 'Saved'}
    </span>
  )
}

export function Shell(): ReactNode {
  const { study, trouble, version, focus } = useProject()
  const route = useRoute()
  const { setColorScheme } = useMantineColorScheme()
  const isDark = useComputedColorScheme() === 'dark'
  const screen = screenAt(route)
  // Coming back to a screen finds the scenario or the page that was left.
  const [places, setPlaces] = useState<Record<string, string | undefined>>({})
  if (places[screen.id] !== route.place) setPlaces({ ...places, [screen.id]: route.place })
  const isShown = focus.screen === screen.id && (!screen.dependsOnPlace || focus.place === route.place)
  useReveal(isShown ? route.input : undefined, () => location.replace(route.href(screen.id, route.place)))
  const linkTo = ({ id, title, Icon }: Screen): ReactNode => (
    <a key={id} href={route.href(id, places[id])} aria-current={id === screen.id ? 'page' : undefined}>
      <Icon size={16} />
      {title}
    </a>
  )
  useDocumentTitle(`${study.name} – Polynya`)
  return (
    <div className="shell">
      <nav className="sidebar" aria-label="Screens">
        <a className="brand" href="#/" title="Start page">
          <img src={icon} width={22} height={22} alt="" />
          Polynya
        </a>
        {WAY_THROUGH.map(linkTo)}
        <hr />
        {FOR_REFERENCE.map(linkTo)}
      </nav>
      <header className="topbar">
        <h1>{screen.title}</h1>
        <span className="muted">{screen.question}</span>
        <SaveStatus />
        <Findings />
        <UnitsMenu />
        <History />
        <ActionIcon
          aria-label={isDark ? 'Light colours' : 'Dark colours'}
          onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
        >
          {isDark ? <Sun size={17} /> : <Moon size={17} />}
        </ActionIcon>
        <ProjectMenu />
      </header>
      <main className="screen" key={screen.id}>
        {trouble && <Problem>{trouble}</Problem>}
        <Boundary version={version}>
          {focus.screen === screen.id ? <screen.Content /> : !trouble && <Working />}
        </Boundary>
      </main>
    </div>
  )
}
