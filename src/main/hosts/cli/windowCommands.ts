import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { InputError } from '@shared/errors'
import { count, parseOrRefuse } from '@shared/fields'
import { projectRoute } from '@shared/routes'
import { APP_ROOT } from '../../paths'
import { PROJECT_EXTENSION } from '../../store/files'
import { Project } from '../../store/project'
import { startBrowserHost } from '../browser/server'

const DOWNLOAD_TIMEOUT_MS = 300_000
/** A window that fails sooner than this never opened. */
const START_UP_MS = 10_000

/** The launcher cannot pass on a SIGKILL, and a server must not outlive it. */
function exitWithLauncher(): void {
  const launcher = Number(process.env.POLYNYA_LAUNCHER_PID)
  if (launcher !== process.ppid) return
  setInterval(() => process.ppid !== launcher && process.exit(1), 500).unref()
}

export async function serve(
  { port = '0', dir = join(homedir(), 'Polynya') }: { port?: string; dir?: string },
  route = '',
): Promise<string> {
  const host = await startBrowserHost(dir, parseOrRefuse(count('The port', 65_535), Number(port)))
  console.log(host.address + route)
  console.error(`Projects are in ${dir}. Press Ctrl+C to stop.`)
  exitWithLauncher()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void host.close().then(() => process.exit(0)))
  return host.address + route
}

/** Importing the package from Node would start its download, so its files are read instead. */
function electronBinary(): string | null {
  const require = createRequire(join(APP_ROOT, 'package.json'))
  const folder = require.resolve
    .paths('electron')
    ?.map((modules) => join(modules, 'electron'))
    .find(existsSync)
  if (!folder) return null
  const installed = (): string | null => {
    const binary =
      existsSync(join(folder, 'path.txt')) &&
      join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim())
    return binary && existsSync(binary) ? binary : null
  }
  if (installed()) return installed()
  // It can take minutes. The note is wiped afterwards, so that a fallback is still told in one line.
  if (process.stderr.isTTY) process.stderr.write('Fetching Electron; --browser starts without it…')
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS })
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  return installed()
}

async function ranInElectron(project: string | undefined): Promise<boolean> {
  const binary = electronBinary()
  if (!binary) return false
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const started = Date.now()
  const [code] = await once(
    spawn(binary, [APP_ROOT, ...(project ? [project] : [])], { stdio: 'ignore', env }),
    'exit',
  ).catch(() => [1])
  return code === 0 || Date.now() - started > START_UP_MS
}

function openInBrowser(address: string): void {
  const usual: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] }
  const [command, ...words] = process.env.BROWSER ? [process.env.BROWSER] : (usual[process.platform] ?? ['xdg-open'])
  spawn(command, [...words, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the address above in one.'))
    .unref()
}

export async function openApp(given: string | undefined, { browser }: { browser?: boolean }): Promise<void> {
  if (given !== undefined) {
    if (!given.toLowerCase().endsWith(PROJECT_EXTENSION)) {
      throw new InputError(`"${given}" is neither a command nor a ${PROJECT_EXTENSION} file. See polynya --help.`)
    }
    Project.verify(given)
  }
  const path = given && realpathSync(given)
  if (!browser) {
    if (await ranInElectron(path)) return
    console.error('Electron is not available here, so Polynya opens in your browser.')
  }
  openInBrowser(await (path ? serve({ dir: dirname(path) }, projectRoute(basename(path))) : serve({})))
}
