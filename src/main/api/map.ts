import { latitude, longitude } from '@shared/study/place'
import { z } from 'zod'
import { settingOf } from '../study/setting'
import { applyEdit } from './study'
import { procedure, projectProcedure, router } from './trpc'

// These bring the coastline with them, which no other call should wait for.
const backdrops = () => import('../study/map/backdrop')
const doubts = () => import('../study/map/doubts')

const LARGEST_FILE = 20_000_000

const centre = z.object({ latitudeDeg: latitude, longitudeDeg: longitude })
const offset = z.number().min(-1e7).max(1e7)
const window = z.object({ east: offset, north: offset, radius: z.number().min(10).max(1e7) })

export const mapRouter = router({
  backdrop: procedure
    .input(z.object({ centre, window }))
    .query(async ({ input }) => (await backdrops()).backdropOf(input.centre, input.window)),

  region: procedure.input(z.object({ centre })).query(async ({ input }) => (await backdrops()).regionOf(input.centre)),

  doubts: projectProcedure.query(async ({ ctx }) => (await doubts()).doubtsOf(ctx.project.study())),

  geoJson: projectProcedure.query(async ({ ctx: { project } }) =>
    (await import('../exports/geoJson')).geoJsonOf(settingOf(project.study(), project.records)),
  ),

  /** All or nothing, as one step of undo. */
  importGeoJson: projectProcedure
    .input(
      z.object({
        name: z.string().max(260),
        text: z.string().max(LARGEST_FILE, 'A GeoJSON file may hold at most 20 MB.'),
      }),
    )
    .mutation(async ({ ctx: { project }, input: { name, text } }) => {
      const [{ readGeoJson }, { placingOf }] = await Promise.all([
        import('../importers/geoJson'),
        import('../importers/placing'),
      ])
      const { shapes, remarks } = readGeoJson(text, name)
      const { changes, done } = placingOf(project.study(), shapes)
      if (changes.length > 0) applyEdit(project, { changes, label: `Import ${name}` })
      return { done: done.length > 0 ? done : [`Nothing in ${name} differs from the project.`], remarks }
    }),
})
