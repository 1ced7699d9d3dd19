import type { ImportChoices } from '@shared/importing'
import type { Screening } from '@shared/results/screening'
import type { Study } from '@shared/study/study'
import type { DataFile, Position } from '../importers/dataset'
import type { Answer } from '../models/model'
import type { Refusals } from '../models/reliability/monteCarlo'
import type { SweepRequest } from '../study/structures/evaluate'
import { BERGY_TASKS } from './bergyTasks'
import { CONCEPT_TASKS } from './conceptTasks'
import { ECONOMICS_TASKS } from './economicsTasks'
import { ESTIMATE_TASKS } from './estimateTasks'
import { EXPORT_TASKS } from './exportTasks'
import type { Progress } from './pieces'
import type { MonteCarloResult, SharedRun } from './sharedRun'

/** What a worker thread can do. Each loads its own code, so that a thread starts quickly. */
export const TASKS = {
  ...BERGY_TASKS,
  async readDataset(
    { files, choices, near }: { files: DataFile[]; choices: ImportChoices; near?: Position },
    onProgress: Progress,
  ) {
    return (await import('../importers/dataset')).readDataset(files, choices, onProgress, near)
  },
  async readHistory(file: DataFile) {
    return (await import('../importers/history')).readHistory(file)
  },
  ...EXPORT_TASKS,
  ...ECONOMICS_TASKS,
  ...ESTIMATE_TASKS,
  ...CONCEPT_TASKS,
  async robustness({ study, screening }: { study: Study; screening: Screening }) {
    return (await import('../study/screening/robustness')).robustnessOf(study, screening)
  },
  async runModel({ model, inputs }: { model: string; inputs: unknown[] }): Promise<Answer[]> {
    const [{ modelById }, { asAnswer }] = await Promise.all([import('../models/registry'), import('../models/model')])
    const { run } = modelById(model)
    return Promise.all(inputs.map((input) => Promise.resolve(input).then(run).catch(asAnswer)))
  },
  validationTable: async (simulated: number | null) => (await import('../validation/table')).validationTable(simulated),
  async sweepStructure(request: SweepRequest, onProgress: Progress) {
    return (await import('../study/structures/evaluate')).sweepStructure(request, onProgress)
  },
  async drawMonteCarlo(run: SharedRun, onProgress: Progress): Promise<Refusals> {
    return (await import('./sharedRun')).drawShared(run, onProgress)
  },
  async finishMonteCarlo({ run, refusals }: { run: SharedRun; refusals: Refusals[] }): Promise<MonteCarloResult> {
    return (await import('./sharedRun')).finishShared(run, refusals)
  },
}

export type TaskName = keyof typeof TASKS
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>

export type WorkerReply =
  | { kind: 'progress'; share: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string; field: string | null }
