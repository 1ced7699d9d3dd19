import { notifications } from '@mantine/notifications'
import { messageOf } from '@shared/errors'
import { QueryClient } from '@tanstack/react-query'
import { createTRPCClient, httpLink } from '@trpc/client'
import type { inferRouterOutputs } from '@trpc/server'
import type { AppRouter } from '../../main/api/router'

export type Outputs = inferRouterOutputs<AppRouter>
export type { View } from '../../main/api/router'

const UNREACHABLE = 'Polynya is no longer running, so nothing can be saved or computed. Start it again.'

async function reach(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => null)
  if (!response || response.status === 401) throw new Error(UNREACHABLE)
  return response
}

export const api = createTRPCClient<AppRouter>({
  links: [httpLink({ url: '/api', methodOverride: 'POST', fetch: (url, init) => reach(url, init as RequestInit) })],
})

// The app is its own server, so a laptop with no network must not pause anything.
export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false } },
})

export async function upload(
  route: 'data' | 'project',
  file: File,
  query: Record<string, string> = {},
): Promise<string | null> {
  const address = `/upload/${route}?${new URLSearchParams({ ...query, name: file.name })}`
  const response = await reach(address, { method: 'POST', body: await file.arrayBuffer() })
  const answer: { result: string | null; message?: string } = await response.json()
  if (!response.ok) throw new Error(answer.message)
  return answer.result
}

export function showError(error: unknown): void {
  notifications.show({
    // One fault can refuse several edits in a row, and is shown once.
    id: messageOf(error),
    color: 'red',
    message: messageOf(error),
    autoClose: 12_000,
    closeButtonProps: { 'aria-label': 'Close' },
  })
}

export function showDone(message: string): void {
  notifications.show({ message, autoClose: 2500, withCloseButton: false })
}
