import { InputError } from '@shared/errors'
import { refusalOf } from '@shared/fields'
import { initTRPC, TRPCError } from '@trpc/server'
import { z } from 'zod'
import type { Workspace } from './workspace'

/** The refusal behind a failed call, if it was refused and did not just break. */
export function refusalIn(error: unknown): InputError | null {
  if (error instanceof InputError) return error
  if (error instanceof z.ZodError) return refusalOf(error)
  return error instanceof TRPCError ? refusalIn(error.cause) : null
}

const t = initTRPC.context<{ workspace: Workspace }>().create({
  isDev: false,
  errorFormatter({ shape, error }) {
    const refusal = refusalIn(error)
    return {
      ...shape,
      message: refusal?.message ?? shape.message,
      data: { ...shape.data, field: refusal?.field ?? null },
    }
  },
})

export const { router, createCallerFactory } = t

export const procedure = t.procedure.use(async ({ next }) => {
  const result = await next()
  const refusal = !result.ok && refusalIn(result.error)
  if (refusal) throw new TRPCError({ code: 'BAD_REQUEST', cause: refusal })
  return result
})

export const projectProcedure = procedure
  .input(z.object({ project: z.string() }))
  .use(({ ctx, input, next }) => next({ ctx: { project: ctx.workspace.project(input.project) } }))
