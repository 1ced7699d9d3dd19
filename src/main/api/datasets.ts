import { randomUUID } from 'node:crypto'
import { InputError } from '@shared/errors'
import { keysOf, name } from '@shared/fields'
import { importChoicesSchema } from '@shared/importing'
import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import { z } from 'zod'
import type { Position } from '../importers/dataset'
import { originalFiles } from '../store/readings'
import { yieldToRecords } from '../study/concepts/yieldToRecords'
import { datasetById } from '../study/records'
import { procedure, projectProcedure, router } from './trpc'

const pending = z.object({ importId: z.string() })

export function datasetIn(study: Study, id: string): Dataset {
  const dataset = datasetById(study, id)
  if (!dataset) throw new InputError('That dataset is no longer in the project.')
  return dataset
}

function fieldPosition({ field: { latitudeDeg, longitudeDeg } }: Study): Position | undefined {
  return latitudeDeg === null || longitudeDeg === null ? undefined : { latitude: latitudeDeg, longitude: longitudeDeg }
}

export const datasetsRouter = router({
  /** Opens an import: an empty one to upload to, or one of a dataset's stored originals. */
  begin: projectProcedure
    .input(z.object({ datasetId: z.string().optional() }))
    .mutation(({ ctx: { workspace, project }, input }) => {
      const dataset = input.datasetId === undefined ? null : datasetIn(project.study(), input.datasetId)
      return workspace.beginImport(dataset ? project.read((db) => originalFiles(db, dataset.reading)) : [])
    }),

  /** Starts a job that reads the files. With a project, a grid point is suggested by its field's position. */
  read: procedure
    .input(pending.extend({ choices: importChoicesSchema, project: z.string().optional() }))
    .mutation(({ ctx: { workspace }, input: { importId, choices, project } }) => {
      const open = workspace.pendingImport(importId)
      if (open.files.length === 0) throw new InputError('Choose a file first.')
      open.reading = null
      const near = project === undefined ? undefined : fieldPosition(workspace.project(project).study())
      return workspace.jobs.start(async (control) => {
        const data = await workspace.threads.run('readDataset', { files: open.files, choices, near }, control)
        open.reading = { ...data, files: open.files, choices }
      })
    }),

  report: procedure
    .input(pending)
    .query(({ ctx, input }) => ctx.workspace.pendingImport(input.importId).reading?.report ?? null),

  discard: procedure.input(pending).mutation(({ ctx, input }) => ctx.workspace.endImport(input.importId)),

  commit: projectProcedure
    .input(
      pending.extend({
        name,
        use: z.boolean(),
        except: z.array(z.string()).default([]),
        replaces: z.string().optional(),
      }),
    )
    .mutation(({ ctx: { workspace, project }, input }) => {
      const { reading } = workspace.pendingImport(input.importId)
      if (!reading) throw new InputError('The file has not been read yet.')
      const open = reading.report.questions.find(({ variable }) => !variable)
      if (open) throw new InputError(open.text, open.about)
      const variables = keysOf(reading.columns)
      if (variables.length === 0) throw new InputError('No variable has been chosen, so there is nothing to import.')
      project.edit(`${input.replaces ? 'Change the mapping of' : 'Import'} ${input.name}`, (study, addReading) => {
        const id = input.replaces ?? randomUUID().slice(0, 8)
        const fields = { name: input.name, reading: addReading(reading) }
        if (input.replaces) Object.assign(datasetIn(study, id), fields)
        else study.datasets.push({ id, ...fields, credit: reading.report.publisher ?? '', keepSuspect: [] })
        const { sources } = study.site
        for (const variable of keysOf(sources))
          if (sources[variable] === id && !variables.includes(variable)) delete sources[variable]
        if (input.use)
          for (const variable of variables.filter((held) => !input.except.includes(held))) sources[variable] = id
        if (input.use) yieldToRecords(study, project.records)
      })
      workspace.endImport(input.importId)
    }),
})
