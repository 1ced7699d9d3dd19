import type { Warning } from './errors'

export interface Method {
  title: string
  /** TeX. */
  formula: string
  source: string
}

export interface FigureInput {
  label: string
  unit: string
  value: number | string
  /** Where it came from: typed, a default with its source, a dataset and a fit, or another figure. */
  origin: string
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
