import { projectRoute } from '@shared/routes'
import { useEffect, useEffectEvent, useSyncExternalStore } from 'react'
import { placeOfInput } from './inputPlaces'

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
  /** The path of an input that is to get the cursor. */
  input?: string
  href(screen: string, place?: string): string
  hrefOfInput(path: string): string
  go(screen: string, place?: string): void
}

export function useRoute(): Route {
  const [project, screen, place, input] = partsOf(useSyncExternalStore(subscribe, () => location.hash))
  const href: Route['href'] = (to, within) => projectRoute(project, to, ...(within ? [within] : []))
  const hrefOfInput = (path: string): string => projectRoute(project, ...placeOfInput(path), path)
  return { project, screen, place, input, href, hrefOfInput, go: (to, within) => location.assign(href(to, within)) }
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
