import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { RENDERER_FOLDER } from '../paths'
import { writeNewProject } from '../store/files'
import { Project } from '../store/project'
import { appRouter } from './router'
import { refusalIn } from './trpc'
import type { Workspace } from './workspace'

export type Handler = (request: Request) => Promise<Response>

// Mantine and KaTeX set inline styles. Scripts, fonts and requests come from the app alone.
const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** Only the page and plain names in its assets folder are served, so no path can lead anywhere else. */
async function serveAsset(pathname: string): Promise<Response> {
  const file = pathname === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(pathname)?.[1]
  const bytes = file && (await readFile(join(RENDERER_FOLDER, file)).catch(() => null))
  if (!file || !bytes) return new Response('Not found', { status: 404 })
  return new Response(bytes, {
    headers: { 'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream' },
  })
}

async function receiveProject(workspace: Workspace, name: string, bytes: Uint8Array): Promise<string | null> {
  const project = await workspace.host.chooseNew(name.replace(/\.polynya$/i, ''))
  if (!project) return null
  const path = workspace.host.locate(project)
  writeNewProject(path, (temporary) => {
    // Checked elsewhere, since an older file is upgraded on opening and leaves a backup beside it.
    const folder = mkdtempSync(join(tmpdir(), 'polynya-'))
    try {
      const received = join(folder, 'received.polynya')
      writeFileSync(received, bytes)
      Project.verify(received, name)
      copyFileSync(received, temporary)
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  })
  return project
}

/** Calls whose body is a file's bytes. */
const UPLOADS: Record<string, (workspace: Workspace, query: URLSearchParams, bytes: Uint8Array) => unknown> = {
  '/upload/data': (workspace, query, bytes) =>
    workspace.addToImport(query.get('importId') ?? '', { name: query.get('name') ?? 'data', bytes }),
  '/upload/project': (workspace, query, bytes) => receiveProject(workspace, query.get('name') ?? 'Project', bytes),
}

async function route(workspace: Workspace, request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url)
  if (pathname.startsWith('/api/')) {
    return fetchRequestHandler({
      endpoint: '/api',
      req: request,
      router: appRouter,
      allowMethodOverride: true,
      createContext: () => ({ workspace }),
      onError({ error }) {
        if (!refusalIn(error) && error.code === 'INTERNAL_SERVER_ERROR') console.error(error.cause ?? error)
      },
    })
  }
  if (request.method !== 'POST' || !Object.hasOwn(UPLOADS, pathname)) return serveAsset(pathname)
  try {
    return Response.json({
      result: (await UPLOADS[pathname](workspace, searchParams, new Uint8Array(await request.arrayBuffer()))) ?? null,
    })
  } catch (error) {
    if (!(error instanceof InputError)) console.error(error)
    return Response.json({ message: messageOf(error) }, { status: error instanceof InputError ? 400 : 500 })
  }
}

/** The whole app as one function, which both windows serve. */
export function createHandler(workspace: Workspace): Handler {
  return async (request) => {
    const response = await route(workspace, request)
    response.headers.set('content-security-policy', CONTENT_SECURITY_POLICY)
    response.headers.set('x-content-type-options', 'nosniff')
    response.headers.set('referrer-policy', 'no-referrer')
    response.headers.set('cache-control', 'no-store')
    return response
  }
}
