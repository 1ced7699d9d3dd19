import { choice } from '@shared/fields'
import { extremeFitSchema } from '@shared/study/designBasis'
import { VARIABLE_NAMES } from '@shared/variables'
import { z } from 'zod'
import { exceedance, scatterTable, thin } from '../models/statistics/climate'
import { contourView, extremesView, seaStates } from '../study/site/extremeViews'
import { measuredIceView, winterView } from '../study/site/iceViews'
import { coverageView, monthlyView, roseView, seriesIn } from '../study/site/statisticsViews'
import { datasetIn } from './datasets'
import { projectProcedure, router } from './trpc'

const STRETCHES_DRAWN = 700

const datasetProcedure = projectProcedure
  .input(z.object({ datasetId: z.string() }))
  .use(({ ctx, input, next }) => next({ ctx: { dataset: datasetIn(ctx.project.study(), input.datasetId) } }))

const seriesProcedure = datasetProcedure
  .input(z.object({ variable: choice('Variable', VARIABLE_NAMES) }))
  .use(({ ctx, input, next }) => next({ ctx: { series: seriesIn(ctx.dataset, input.variable, ctx.project.records) } }))

export const siteRouter = router({
  timeSeries: seriesProcedure
    .input(z.object({ from: z.number().optional(), to: z.number().optional() }))
    .query(({ ctx: { series }, input }) =>
      thin(series, input.from ?? series.times[0], input.to ?? series.times[series.times.length - 1], STRETCHES_DRAWN),
    ),
  coverage: seriesProcedure.query(({ ctx }) => coverageView(ctx.series, ctx.project.records.resolution(ctx.dataset))),
  monthly: seriesProcedure.query(({ ctx }) => monthlyView(ctx.series, ctx.project.records.resolution(ctx.dataset))),
  exceedance: seriesProcedure.query(({ ctx }) => exceedance(ctx.series.values)),
  rose: seriesProcedure.query(({ ctx, input }) => roseView(ctx.dataset, input.variable, ctx.project.records)),
  scatter: datasetProcedure.query(({ ctx }) => {
    const { period, pairs } = seaStates(ctx.dataset, ctx.project.records)
    return { period, ...scatterTable(pairs) }
  }),
  contour: datasetProcedure.query(({ ctx }) => contourView(ctx.dataset, ctx.project.records)),
  extremes: projectProcedure
    .input(z.object({ fit: extremeFitSchema }))
    .query(({ ctx: { project }, input }) => extremesView(input.fit, project.study(), project.records)),
  winter: projectProcedure
    .input(z.object({ startYear: z.number() }))
    .query(({ ctx: { project }, input }) => winterView(input.startYear, project.study(), project.records)),
  measuredIce: projectProcedure.query(({ ctx: { project } }) => measuredIceView(project.study(), project.records)),
})
