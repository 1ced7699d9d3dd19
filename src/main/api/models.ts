import { count, quantity } from '@shared/fields'
import { withValue } from '@shared/withValue'
import { z } from 'zod'
import { linspace } from '../models/statistics/descriptive'
import { describeModels } from './calculator'
import { procedure, router } from './trpc'

const call = z.object({ model: z.string(), inputs: z.record(z.string(), z.unknown()) })

export const modelsRouter = router({
  list: procedure.query(describeModels),
  sheets: procedure.query(async () => (await import('../validation/methods')).methodSheets()),
  checks: procedure.query(({ ctx }) => ctx.workspace.threads.run('validationTable', null)),
  simulatedChecks: procedure
    .input(z.object({ number: z.int() }))
    .query(({ ctx, input }) => ctx.workspace.threads.run('validationTable', input.number)),
  run: procedure
    .input(call)
    .query(
      async ({ ctx, input }) =>
        (await ctx.workspace.threads.run('runModel', { model: input.model, inputs: [input.inputs] }))[0],
    ),
  sweep: procedure
    .input(
      call.extend({
        /** Dotted, for an input within a group or a list. */
        key: z.string(),
        isWhole: z.boolean().default(false),
        from: quantity('From'),
        to: quantity('To'),
        steps: count('Steps', 201, 2).default(33),
      }),
    )
    .query(async ({ ctx, input: { model, inputs, key, isWhole, from, to, steps } }) => {
      const values = [...new Set(linspace(from, to, steps).map((value) => (isWhole ? Math.round(value) : value)))]
      const answers = await ctx.workspace.threads.run('runModel', {
        model,
        inputs: values.map((value) => withValue(inputs, key.split('.'), value)),
      })
      return values.map((at, i) => ({ at, answer: answers[i] }))
    }),
})
