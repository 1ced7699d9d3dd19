import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { choice, keysOf } from '@shared/fields'
import { EXPORT_FORMATS, type ExportFormat, SECTION_KEYS } from '@shared/study/report'
import { z } from 'zod'
import { printWithBrowser } from '../exports/printWithBrowser'
import type { ReportPage } from '../exports/report/page'
import { writeWhole } from '../store/files'
import type { Project } from '../store/project'
import { dossierOf } from './dossier'
import { procedure, projectProcedure, router } from './trpc'
import type { Workspace } from './workspace'

async function report({ threads }: Workspace, project: Project): Promise<ReportPage> {
  return threads.run('reportPage', await dossierOf(project, threads))
}

async function bytesOf(
  format: ExportFormat,
  workspace: Workspace,
  project: Project,
  signal: AbortSignal,
): Promise<Uint8Array> {
  if (format === 'xlsx') return workspace.threads.run('workbook', project.path, { signal })
  const { html } = await report(workspace, project)
  return format === 'html' ? Buffer.from(html) : (workspace.host.printPdf ?? printWithBrowser)(html, signal)
}

export const exportsRouter = router({
  report: projectProcedure.query(({ ctx }) => report(ctx.workspace, ctx.project)),

  section: projectProcedure
    .input(z.object({ section: choice('The section', SECTION_KEYS) }))
    .query(async ({ ctx: { project, workspace }, input }) =>
      (await import('../exports/report/compose')).composeSection(
        input.section,
        await dossierOf(project, workspace.threads),
      ),
    ),

  /** Answers with a job, after which `deliver` hands the file over. */
  start: projectProcedure
    .input(z.object({ format: choice('The format', keysOf(EXPORT_FORMATS)) }))
    .mutation(({ ctx: { project, workspace }, input }) => {
      const jobId: string = workspace.jobs.start(async ({ signal }) => {
        const bytes = await bytesOf(input.format, workspace, project, signal)
        signal.throwIfAborted()
        workspace.lastExport = { jobId, bytes }
      })
      return jobId
    }),

  /** Saves it where the host can, and otherwise answers with its bytes for the browser to download. */
  deliver: procedure
    .input(z.object({ jobId: z.string(), fileName: z.string().max(4000) }))
    .mutation(async ({ ctx: { workspace }, input }) => {
      const { host, lastExport } = workspace
      if (lastExport?.jobId !== input.jobId) throw new InputError('That export is no longer held. Start it again.')
      if (!host.chooseExport) return { savedAs: null, base64: Buffer.from(lastExport.bytes).toString('base64') }
      const path = await host.chooseExport(input.fileName)
      if (path) writeWhole(path, (temporary) => writeFileSync(temporary, lastExport.bytes))
      return { savedAs: path && basename(path), base64: null }
    }),
})
