import { type Figure, figureBehind } from '@shared/figure'
import { isContainer } from '@shared/study/paths'
import { z } from 'zod'

export const traceSchema = z.object({
  from: z.object({ label: z.string(), unit: z.string(), value: z.number().nullable() }),
  /** The input to open at each click, by its place in the list. */
  steps: z.array(z.number().int().min(0)).max(100),
})
type Trace = z.output<typeof traceSchema>

const isFigure = (node: object): node is Figure => 'inputs' in node && 'warnings' in node && 'label' in node

/** Finds a figure among some results by what it shows, and opens one input after another from it. */
export function traceFrom(results: unknown, trace: Trace): Figure | undefined {
  if (!isContainer(results) || ArrayBuffer.isView(results)) return undefined
  if (isFigure(results)) {
    const { label, unit, value } = trace.from
    if (results.label !== label || results.unit !== unit || results.value !== value) return undefined
    return trace.steps.reduce<Figure | undefined>((figure, step) => figureBehind(figure?.inputs[step]), results)
  }
  for (const child of Object.values(results)) {
    const found = traceFrom(child, trace)
    if (found) return found
  }
  return undefined
}
