import { attempt, distinctWarnings, InputError } from '@shared/errors'
import { asInput, type Figure, type FigureInput, figure, type Method, noFigure, withSymbol } from '@shared/figure'

export type Known = Figure & { value: number }

/** A figure that the next step cannot do without. */
export function known(source: Figure): Known {
  if (source.value === null) throw new InputError(source.reason ?? `${source.label} is not known.`)
  return { ...source, value: source.value }
}

/** The figure, or in its place the reason why there is none. */
export function orReason(label: string, unit: string, work: () => Figure): Figure {
  const found = attempt(work)
  return found.ok ? { ...found.value, label } : noFigure(label, unit, found.reason)
}

/** What a figure is worked out from, alone or after its symbol in the formula. */
export type Source = Figure | FigureInput | [symbol: string, source: Figure | FigureInput]

/** A figure worked out from others, whose warnings it inherits. */
export function derive(label: string, unit: string, value: number, method: Method, from: Source[]): Known {
  const inputs = from.map((source) =>
    Array.isArray(source) ? withSymbol(...source) : 'warnings' in source ? asInput(source) : source,
  )
  const warnings = from
    .map((source) => (Array.isArray(source) ? source[1] : source))
    .flatMap((source) => ('warnings' in source ? source.warnings : []))
  return known(figure(label, unit, value, { method, inputs, warnings: distinctWarnings(warnings) }))
}

export const statics = (title: string, formula: string, source = 'Statics'): Method => ({ title, formula, source })

/** A result that is worked out once, and refuses again each time if it cannot be. */
export function once<T>(work: () => T): () => T {
  let outcome: { value: T } | { error: unknown } | undefined
  return () => {
    try {
      outcome ??= { value: work() }
    } catch (error) {
      outcome = { error }
    }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }
}

/** What can be had of some optional results. */
export function whatever<T>(work: () => T[]): T[] {
  const found = attempt(work)
  return found.ok ? found.value : []
}
