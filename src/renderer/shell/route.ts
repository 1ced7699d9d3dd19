import { projectRoute } from '@shared/routes'
import { useEffect, useEffectEvent, useSyncExternalStore } from 'react'

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify)
  return () => removeEventListener('hashchange', notify)
}

function partsOf(hash: string): string[] {
  try {
    return hash.split('/').slice(1).filter(Boolean).map(decodeURIComponent)
  } catch {
    return []
  }
}

export interface Route {
  project?: string
  screen?: string
  /** A tab or an entry within the screen. */
  place?: string
  href(screen: string, place?: string): string
  go(screen: string, place?: string): void
}

export function useRoute(): Route {
  const [project, screen, place] = partsOf(useSyncExternalStore(subscribe, () => location.hash))
  const href: Route['href'] = (to, within) => projectRoute(project, to, ...(within ? [within] : []))
  return { project, screen, place, href, go: (to, within) => location.assign(href(to, within)) }
}

export function openProject(project: string | null, screen?: string): void {
  if (project) location.assign(projectRoute(project, ...(screen ? [screen] : [])))
}

/** Electron's menu reaches the page as an event, since there is no preload script. */
export function useMenuCommand(name: string, act: () => void): void {
  const onCommand = useEffectEvent((event: Event) => (event as CustomEvent<string>).detail === name && act())
  useEffect(() => {
    const listener = (event: Event): void => void onCommand(event)
    addEventListener('menu', listener)
    return () => removeEventListener('menu', listener)
  }, [])
}
