import type { ImportChoices } from '@shared/importing'
import type { DataFile } from '../importers/dataset'

export type Progress = (share: number) => void

/** What a worker thread can do. Each loads its own code, so that a thread starts quickly. */
export const TASKS = {
  async readDataset({ files, choices }: { files: DataFile[]; choices: ImportChoices }, onProgress: Progress) {
    return (await import('../importers/dataset')).readDataset(files, choices, onProgress)
  },
}

export type TaskName = keyof typeof TASKS
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>

export type WorkerReply =
  | { kind: 'progress'; share: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string; field: string | null }
