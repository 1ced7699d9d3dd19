import { choice, keysOf } from '@shared/fields'
import { MAP_AXES } from '@shared/results/conceptMap'
import type { ConceptSearch } from '@shared/results/concepts'
import { scenarioSchema } from '@shared/study/scenario'
import { HOSTS } from '@shared/study/search'
import { z } from 'zod'
import type { Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { axesOf } from '../study/concepts/conceptMap'
import { keepConcept } from '../study/concepts/keep'
import { groundIn } from '../study/concepts/search'
import { copyOfRecords } from '../study/recordsCopy'
import { projectProcedure, router } from './trpc'

const MOST_POINTS = 64

/** All that a search reads of a project. Its scenarios, scores and report are no part of that. */
function fieldOf(project: Project) {
  const study = project.study()
  const provenance = Object.entries(study.provenance).filter(([path]) => !/^(scenarios|structures)\./.test(path))
  const {
    report: _,
    units: __,
    ...searched
  } = {
    ...study,
    scenarios: [],
    concepts: [],
    criteria: [],
    structures: [],
    simulations: [],
    provenance: Object.fromEntries(provenance),
  }
  return {
    key: searched,
    given: () => ({ study: { ...study, ...searched }, records: copyOfRecords(study, project.records) }),
  }
}

/** Keeping a concept or scoring it changes nothing that a search reads, so the last answer then serves again. */
export function conceptSearchOf(project: Project, threads: Threads): Promise<ConceptSearch> {
  const { key, given } = fieldOf(project)
  return project.records.remember(['concept search', key], () => threads.run('searchConcepts', given()))
}

export const conceptsRouter = router({
  search: projectProcedure.query(({ ctx }) => conceptSearchOf(ctx.project, ctx.workspace.threads)),

  /** Answers with the id of the new scenario. */
  keep: projectProcedure
    .input(z.object({ host: choice('The host', keysOf(HOSTS)), scenario: scenarioSchema }))
    .mutation(({ ctx: { project }, input }) => {
      let id = ''
      project.edit(`Keep ${input.scenario.name}`, (draft) => {
        id = keepConcept(draft, project.records, input)
      })
      return id
    }),

  axes: projectProcedure.query(({ ctx: { project } }) => axesOf(groundIn(project.study(), project.records))),

  /** A window asks for a few points of the map at a time, and so can fill it in as they come, or stop. */
  winners: projectProcedure
    .input(z.object({ points: z.array(z.partialRecord(z.enum(keysOf(MAP_AXES)), z.number().min(0))).max(MOST_POINTS) }))
    .query(async ({ ctx: { project, workspace }, input }) => {
      const field = fieldOf(project).given()
      const tasks = input.points.map((point) => ({ ...field, points: [point] }))
      return (await workspace.threads.map('conceptWinners', tasks)).flat()
    }),
})
