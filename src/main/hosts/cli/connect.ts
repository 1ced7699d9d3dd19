import { resolve } from 'node:path'
import { InputError } from '@shared/errors'
import type { Host } from '../../api/host'
import { createCaller } from '../../api/router'
import { Workspace } from '../../api/workspace'

export type Api = ReturnType<typeof createCaller>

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

export async function finishJob(api: Api, jobId: string): Promise<void> {
  for (;;) {
    const { state, progress, message } = await api.jobs.status({ jobId })
    if (process.stderr.isTTY)
      process.stderr.write(state === 'running' ? `\r${Math.round(progress * 100)}%` : '\r    \r')
    if (state === 'done') return
    if (state !== 'running') throw new InputError(message)
  }
}
