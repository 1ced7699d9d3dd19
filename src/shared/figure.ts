import type { Warning } from './errors'

export interface Method {
  title: string
  /** TeX. */
  formula: string
  /** The form into which values are put, where `formula` does not suit that, as with a sum over years. */
  reduced?: string
  source: string
}

export interface FigureInput {
  label: string
  unit: string
  value: number | string
  /** Where it came from: typed, a default with its source, a dataset and a fit, or another figure. */
  origin: string
  /** What the formula of the figure that lists this input calls it, in TeX. */
  symbol?: string
}

/** A number that explains itself. One that cannot be computed has no value, and a reason instead. */
export interface Figure {
  label: string
  unit: string
  value: number | null
  reason?: string
  /** Words to show where there is no single value: "12% and 31%". */
  instead?: string
  origin?: string
  method?: Method
  /** What its own method's formula calls it, in TeX. */
  symbol?: string
  inputs: FigureInput[]
  warnings: Warning[]
}

export function figure(label: string, unit: string, value: number, details: Partial<Figure> = {}): Figure {
  if (!Number.isFinite(value)) return noFigure(label, unit, 'The calculation gave no finite number.')
  return { inputs: [], warnings: [], ...details, label, unit, value }
}

export function noFigure(label: string, unit: string, reason: string): Figure {
  return { label, unit, value: null, reason, inputs: [], warnings: [] }
}

export function asInput({ label, unit, value, origin, method }: Figure): FigureInput {
  return { label, unit, value: value ?? 'none', origin: origin ?? (method ? `Computed: ${method.title}` : 'Computed') }
}

/** An input, or a figure as one, under the symbol that it has in the formula that uses it. */
export const withSymbol = (symbol: string, source: Figure | FigureInput): FigureInput => ({
  ...('warnings' in source ? asInput(source) : source),
  symbol,
})
