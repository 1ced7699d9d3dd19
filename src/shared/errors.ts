/** Input that Polynya refuses. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  /** Dotted path of the input at fault, or '' when no single one is. */
  readonly field: string

  constructor(message: string, field = '') {
    super(message)
    this.name = 'InputError'
    this.field = field
  }
}

/** A result stands, but its reader should know this. */
export interface Warning {
  code: string
  message: string
  /** It is about a value of the design basis that this result was worked out from, and is marked there. */
  isUpstream?: true
}

export const asUpstream = (warnings: Warning[]): Warning[] =>
  warnings.map((warning) => ({ ...warning, isUpstream: true }))

export const distinctWarnings = <Each extends Warning>(warnings: Each[]): Each[] => [
  ...new Map(warnings.map((warning) => [warning.message, warning])).values(),
]

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export type Attempt<T> = { ok: true; value: T } | { ok: false; reason: string }

/** Turns a refusal into a reason that can stand in place of a result. Anything else is a bug and is thrown on. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { ok: true, value: work() }
  } catch (error) {
    if (error instanceof InputError) return { ok: false, reason: error.message }
    throw error
  }
}
