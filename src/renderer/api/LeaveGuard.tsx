import { Button, Modal } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { PREPARE_TO_LEAVE, runsWillStop, type Unfinished } from '@shared/leaving'
import { projectRoute } from '@shared/routes'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { Connection } from './connection'

declare global {
  interface Window {
    [PREPARE_TO_LEAVE]?: () => Promise<Unfinished>
  }
}

/** A field saves when it loses the focus. Returns whether one had anything to save. */
function leaveField(): boolean {
  const typing = document.querySelector<HTMLElement>('[data-draft]:focus')
  typing?.blur()
  return typing !== null
}

interface Props {
  project: string
  connection: Connection
  isSaving: boolean
}

/** Keeps an edit or a long run from being lost when the window is closed or the project is left. */
export function LeaveGuard({ project, connection, isSaving }: Props): ReactNode {
  const refusalsBefore = useRef(0)
  const [wanted, setWanted] = useState<{ address: string; runs: number } | null>(null)

  // A browser then asks the user, and Electron calls the function below.
  useWindowEvent('beforeunload', (event) => {
    refusalsBefore.current = connection.refusals
    if (leaveField() || isSaving || connection.running().length > 0) event.preventDefault()
  })
  // Going back takes a field away without its losing the focus.
  useWindowEvent('popstate', leaveField)

  useEffect(() => {
    window[PREPARE_TO_LEAVE] = async () => {
      await connection.settled()
      const isRefused =
        connection.refusals > refusalsBefore.current || document.querySelector('[data-draft][aria-invalid=true]')
      return { isSaved: !isRefused, runs: connection.running().length }
    }
    return () => void delete window[PREPARE_TO_LEAVE]
  }, [connection])

  // The start page and other projects are the same document, so going there unloads nothing.
  useEffect(() => {
    const home = `${projectRoute(project)}/`
    const intercept = (event: NavigateEvent): void => {
      const [address, runs] = [event.destination.url, connection.running().length]
      const isLeaving = event.destination.sameDocument && !`${new URL(address).hash}/`.startsWith(home)
      if (!isLeaving || runs === 0 || !event.cancelable) return
      event.preventDefault()
      setWanted({ address, runs })
    }
    // Older releases of Firefox and Safari have no such object.
    window.navigation?.addEventListener('navigate', intercept)
    return () => window.navigation?.removeEventListener('navigate', intercept)
  }, [project, connection])

  if (!wanted) return null
  const closeAnyway = (): void => {
    for (const job of connection.running()) job.cancel()
    location.assign(wanted.address)
  }
  return (
    <Modal opened title="Close the project?" onClose={() => setWanted(null)}>
      <div className="stack">
        <p>{runsWillStop(wanted.runs)}</p>
        <div className="row">
          <Button className="push" onClick={closeAnyway}>
            Close anyway
          </Button>
          <Button data-autofocus variant="filled" onClick={() => setWanted(null)}>
            Keep it open
          </Button>
        </div>
      </div>
    </Modal>
  )
}
