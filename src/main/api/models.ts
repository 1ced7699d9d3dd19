import { count, quantity } from '@shared/fields'
import { z } from 'zod'
import { linspace } from '../models/statistics/descriptive'
import { describeModels } from './calculator'
import { procedure, router } from './trpc'

const call = z.object({ model: z.string(), inputs: z.record(z.string(), z.unknown()) })

export const modelsRouter = router({
  list: procedure.query(describeModels),
  run: procedure
    .input(call)
    .query(
      async ({ ctx, input }) =>
        (await ctx.workspace.threads.run('runModel', { model: input.model, inputs: [input.inputs] }))[0],
    ),
  sweep: procedure
    .input(
      call.extend({
        key: z.string(),
        from: quantity('From'),
        to: quantity('To'),
        steps: count('Steps', 201, 2).default(33),
      }),
    )
    .query(async ({ ctx, input: { model, inputs, key, from, to, steps } }) => {
      const values = linspace(from, to, steps)
      const answers = await ctx.workspace.threads.run('runModel', {
        model,
        inputs: values.map((value) => ({ ...inputs, [key]: value })),
      })
      return values.map((at, i) => ({ at, answer: answers[i] }))
    }),
})
