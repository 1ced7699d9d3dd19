import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import type { Handler } from '../../api/handler'
import { checkFileSize } from '../../importers/limits'
import { explainFailure } from '../../store/failures'
import { ApiThread } from '../thread/apiThread'

const LOOPBACK = '127.0.0.1'

export interface BrowserHost {
  /** With the token. */
  address: string
  close(): Promise<void>
}

function sameSecret(given: string | null | undefined, token: string): boolean {
  const bytes = Buffer.from(given ?? '')
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token))
}

async function bodyOf(incoming: IncomingMessage): Promise<Uint8Array<ArrayBuffer> | null> {
  if (incoming.method === 'GET' || incoming.method === 'HEAD') return null
  checkFileSize(Number(incoming.headers['content-length'] ?? 0))
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length
    checkFileSize(size)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Other pages in the same browser can reach this port, so a request must come from our own page and bear the token. */
async function answer(incoming: IncomingMessage, handler: Handler, port: number, token: string): Promise<Response> {
  const { host = '', origin, cookie = '', authorization } = incoming.headers
  if (host !== `${LOOPBACK}:${port}` && host !== `localhost:${port}`)
    return new Response('Wrong host.', { status: 403 })
  if (origin !== undefined && origin !== `http://${host}`) return new Response('Wrong origin.', { status: 403 })
  const url = new URL(`http://${host}${incoming.url?.startsWith('/') ? incoming.url : '/'}`)
  const cookieName = `polynya-${port}`
  const inAddress = sameSecret(url.searchParams.get('token'), token)
  // Cookies ignore ports, so a page of another local server sends ours too, and with an image it sends no Origin.
  const isOwnPage = ['same-origin', 'none'].includes(String(incoming.headers['sec-fetch-site'] ?? 'none'))
  const inCookie =
    isOwnPage &&
    cookie
      .split(/;\s*/)
      .some((pair) => pair.startsWith(`${cookieName}=`) && sameSecret(pair.slice(cookieName.length + 1), token))
  if (!inAddress && !inCookie && !sameSecret(authorization?.replace(/^Bearer /, ''), token)) {
    return new Response('Open the full address that Polynya printed when it started, token included.', { status: 401 })
  }
  const headers = { 'content-type': incoming.headers['content-type'] ?? '' }
  const response = await handler(new Request(url, { method: incoming.method, headers, body: await bodyOf(incoming) }))
  if (inAddress) response.headers.set('set-cookie', `${cookieName}=${token}; HttpOnly; SameSite=Strict; Path=/`)
  return response
}

async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer())
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body)
}

export async function startBrowserHost(projectsFolder: string, wantedPort = 0): Promise<BrowserHost> {
  const folder = resolve(projectsFolder)
  try {
    mkdirSync(folder, { recursive: true })
  } catch (error) {
    throw explainFailure(error, folder)
  }
  const api = new ApiThread({ projectsFolder: folder })
  const token = randomBytes(24).toString('hex')
  const server = createServer((incoming, outgoing) => {
    answer(incoming, api.handle, (server.address() as AddressInfo).port, token)
      .catch((error) =>
        Response.json({ message: messageOf(error) }, { status: error instanceof InputError ? 413 : 500 }),
      )
      .then((response) => send(response, outgoing))
      .catch(() => outgoing.destroy())
  })
  await once(server.listen(wantedPort, LOOPBACK), 'listening').catch((error) => {
    api.close()
    throw new InputError(
      `Port ${wantedPort} cannot be used (${error.code}). Choose another with --port, or leave it out.`,
    )
  })
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.closeAllConnections()
      await once(server.close(), 'close')
      api.close()
    },
  }
}
