import type { Warning } from './errors'

export interface Method {
  title: string
  /** TeX. */
  formula: string
  /** The form into which values are put, where `formula` does not suit that, as with a sum over years. */
  reduced?: string
  source: string
}

/** JSON leaves out a key that is a symbol, so a window gets one step of a trace at a time, however deep it runs. */
const BEHIND = Symbol('the figure behind an input')

export interface FigureInput {
  label: string
  unit: string
  value: number | string
  /** Where it came from: typed, a default with its source, a dataset and a fit, or another figure. */
  origin: string
  /** What the formula of the figure that lists this input calls it, in TeX. */
  symbol?: string
  /** It is itself a figure, which can be opened in its turn. */
  opens?: true
  [BEHIND]?: () => Figure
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

/** Whether it is marked with a triangle. */
export const isInDoubt = ({ warnings }: Figure): boolean => warnings.some(({ isUpstream }) => !isUpstream)

/** An input whose own figure is built only if someone opens it. */
export const opening = (input: FigureInput, behind: () => Figure): FigureInput => ({
  ...input,
  opens: true,
  [BEHIND]: behind,
})
export const figureBehind = (input: FigureInput | undefined): Figure | undefined => input?.[BEHIND]?.()

export function asInput(source: Figure): FigureInput {
  const { label, unit, value, origin, method } = source
  const input = {
    label,
    unit,
    value: value ?? 'none',
    origin: origin ?? (method ? `Computed: ${method.title}` : 'Computed'),
  }
  return method || source.inputs.length > 0 ? opening(input, () => source) : input
}

/** An input, or a figure as one, under the symbol that it has in the formula that uses it. */
export const withSymbol = (symbol: string, source: Figure | FigureInput): FigureInput => ({
  ...('warnings' in source ? asInput(source) : source),
  symbol,
})
