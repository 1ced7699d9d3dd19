import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { choice, keysOf } from '@shared/fields'
import { EXPORT_FORMATS, type ExportFormat, SECTION_KEYS, type SectionKey } from '@shared/study/report'
import { z } from 'zod'
import { printWithBrowser } from '../exports/printWithBrowser'
import type { Section } from '../exports/report/compose'
import { pagesIn, withPageNumbers } from '../exports/report/contents'
import type { Writer } from '../jobs/exportTasks'
import type { JobControl } from '../jobs/jobs'
import type { TaskInput, TaskOutput } from '../jobs/tasks'
import type { Control } from '../jobs/threads'
import { writeWhole } from '../store/files'
import type { Project } from '../store/project'
import { dossierOf } from './dossier'
import { procedure, projectProcedure, router } from './trpc'
import type { Workspace } from './workspace'

const FOR_SLIDES: SectionKey[] = ['summary']

/** A step of a job, which fills its progress from one share to another. */
const step = ({ signal, onProgress }: Control, from: number, to: number): Control => ({
  signal,
  onProgress: (share) => onProgress?.(from + share * (to - from)),
})

async function written<Name extends Writer>(
  writer: Name,
  { threads }: Workspace,
  project: Project,
  control: Control = {},
): Promise<TaskOutput<Name>> {
  const { report, field } = project.study()
  const sections = writer === 'slides' ? FOR_SLIDES : SECTION_KEYS.filter((key) => report.sections[key].included)
  const loaded = threads.run('loadWriter', { writer, hasCoast: field.latitudeDeg !== null }, { signal: control.signal })
  const [dossier] = await Promise.all([dossierOf(project, threads, sections, step(control, 0, 0.7), loaded), loaded])
  return threads.run(writer, dossier as TaskInput<Name>, { ...step(control, 0.7, 1), after: 'loadWriter' })
}

async function section(
  { threads }: Workspace,
  project: Project,
  key: SectionKey,
  control: Control = {},
): Promise<Section> {
  // By itself, the section on uncertainty comes with the map that the report keeps for an appendix.
  const dossier = await dossierOf(project, threads, key === 'uncertainty' ? [key, 'details'] : [key], control)
  return (await import('../exports/report/compose')).composeSection(key, dossier)
}

async function bytesOf(
  format: ExportFormat,
  workspace: Workspace,
  project: Project,
  control: JobControl,
): Promise<Uint8Array> {
  const { threads, host } = workspace
  if (format === 'xlsx') return threads.run('workbook', project.path, control)
  if (format === 'docx') return written('word', workspace, project, control)
  if (format === 'pptx') return written('slides', workspace, project, control)
  const { html } = await written('reportPage', workspace, project, step(control, 0, format === 'pdf' ? 0.4 : 1))
  if (format === 'html') return Buffer.from(html)
  const print = host.printPdf ?? printWithBrowser
  const pages = pagesIn(await print(html, control.signal))
  control.onProgress(0.7)
  return print(withPageNumbers(html, pages), control.signal)
}

/** Starts a job whose bytes are held until they are asked for. */
function startHolding(workspace: Workspace, make: (control: JobControl) => Promise<Uint8Array>): string {
  const jobId: string = workspace.jobs.start(async (control) => {
    const bytes = await make(control)
    control.signal.throwIfAborted()
    workspace.lastExport = { jobId, bytes }
  })
  return jobId
}

function heldFor({ lastExport }: Workspace, jobId: string): Uint8Array {
  if (lastExport?.jobId !== jobId) throw new InputError('That export is no longer held. Start it again.')
  return lastExport.bytes
}

const sectionProcedure = projectProcedure.input(z.object({ section: choice('The section', SECTION_KEYS) }))

export const exportsRouter = router({
  report: projectProcedure.query(({ ctx }) => written('reportPage', ctx.workspace, ctx.project)),

  section: sectionProcedure.query(({ ctx, input }) => section(ctx.workspace, ctx.project, input.section)),

  /** The same as a job with progress, after which `finishedSection` has it. */
  startSection: sectionProcedure.mutation(({ ctx: { project, workspace }, input }) =>
    startHolding(workspace, async (control) =>
      Buffer.from(JSON.stringify(await section(workspace, project, input.section, control))),
    ),
  ),

  finishedSection: procedure
    .input(z.object({ jobId: z.string() }))
    .query(({ ctx, input }): Section => JSON.parse(Buffer.from(heldFor(ctx.workspace, input.jobId)).toString())),

  /** Answers with a job, after which `deliver` hands the file over. */
  start: projectProcedure
    .input(z.object({ format: choice('The format', keysOf(EXPORT_FORMATS)) }))
    .mutation(({ ctx: { project, workspace }, input }) =>
      startHolding(workspace, (control) => bytesOf(input.format, workspace, project, control)),
    ),

  /** Saves it where the host can, and otherwise answers with its bytes for the browser to download. */
  deliver: procedure
    .input(z.object({ jobId: z.string(), fileName: z.string().max(4000) }))
    .mutation(async ({ ctx: { workspace }, input }) => {
      const [{ host }, bytes] = [workspace, heldFor(workspace, input.jobId)]
      if (!host.chooseExport) return { savedAs: null, base64: Buffer.from(bytes).toString('base64') }
      const path = await host.chooseExport(input.fileName)
      if (path) writeWhole(path, (temporary) => writeFileSync(temporary, bytes))
      return { savedAs: path && basename(path), base64: null }
    }),
})
