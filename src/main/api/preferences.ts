import { DECIMAL_MARKS } from '@shared/decimalMark'
import { z } from 'zod'
import { readPreferences, savePreferences } from '../store/userFolder'
import { systemDecimalMark } from './region'
import { procedure, router } from './trpc'

export const preferencesRouter = router({
  decimalMark: procedure.query(async ({ ctx }) => ({
    system: await systemDecimalMark(ctx.workspace.host.systemLocale),
    chosen: readPreferences().decimalMark,
  })),

  /** Null follows the system. */
  chooseDecimalMark: procedure
    .input(z.object({ mark: z.enum(DECIMAL_MARKS).nullable() }))
    .mutation(({ input }) => savePreferences({ ...readPreferences(), decimalMark: input.mark })),
})
