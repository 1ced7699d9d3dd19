import { resolve } from 'node:path'
import { InputError } from '@shared/errors'
import type { Host } from '../../api/host'
import { createCaller } from '../../api/router'
import { Workspace } from '../../api/workspace'

export type Api = ReturnType<typeof createCaller>

const LOG_EVERY_MS = 10_000

/** A person at the command line may name any file. */
const host: Host = {
  locate: (project) => resolve(project),
  list: () => [],
  chooseNew: async (path) => path,
  chooseExport: async (path) => resolve(path),
  noteOpened: () => {},
}

/** Calls the same router as the windows do, in this process. */
export async function withApi(use: (api: Api, workspace: Workspace) => Promise<void>): Promise<void> {
  const workspace = new Workspace(host)
  try {
    await use(createCaller({ workspace }), workspace)
  } finally {
    workspace.close()
  }
}

/** A terminal gets a running percentage. A log gets a line now and then, and none for a job that is soon done. */
export async function finishJob(api: Api, jobId: string): Promise<void> {
  for (let logged = performance.now(); ; ) {
    const { state, progress, message } = await api.jobs.status({ jobId })
    const percent = `${Math.round(progress * 100)}%`
    if (process.stderr.isTTY) process.stderr.write(state === 'running' ? `\r${percent}` : '\r    \r')
    else if (state === 'running' && performance.now() - logged > LOG_EVERY_MS) {
      console.error(`progress: ${percent}`)
      logged = performance.now()
    }
    if (state === 'done') return
    if (state !== 'running') throw new InputError(message)
  }
}
