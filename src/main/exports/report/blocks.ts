import type { Figure } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import type { ChartSpec } from '@shared/views/chart'
import { type Drawing, drawSpans, type SpanChart } from '@shared/views/drawing'
import { drawChart } from '@shared/views/svg'
import type { TableSpec } from '@shared/views/table'

/** What a section is made of, whether it is then set as a page or printed in a terminal. */
export type Block =
  | { kind: 'heading' | 'paragraph' | 'lead' | 'note'; text: string }
  | { kind: 'list' | 'warnings'; items: string[] }
  | { kind: 'table'; table: TableSpec }
  | { kind: 'pictures'; drawings: Drawing[]; note?: string }
  | { kind: 'sheet'; sheet: Sheet }

/** One method, worked for one or more cases. */
export interface Sheet {
  title: string
  formula: string
  source: string
  /** The formula with each case's values put in, as TeX. */
  workings: { name: string; tex: string }[]
  table: TableSpec
}

/** Lets a section be written as a list, with a condition on any part of it. */
export type Blocks = Block | false | null | undefined | Blocks[]

export const flatten = (blocks: Blocks): Block[] =>
  Array.isArray(blocks) ? blocks.flatMap(flatten) : blocks ? [blocks] : []

/** Of the text area of an A4 page, in CSS pixels. */
const PAGE_WIDTH = 660
const HALF_WIDTH = 322

export const heading = (text: string): Block => ({ kind: 'heading', text })
export const lead = (text: string): Block => ({ kind: 'lead', text })
export const note = (text: string): Blocks => text !== '' && { kind: 'note', text }
export const list = (items: string[]): Blocks => items.length > 0 && { kind: 'list', items }

export const paragraphs = (text: string): Block[] =>
  text
    .split(/\n\s*\n/)
    .filter((part) => part.trim() !== '')
    .map((part) => ({ kind: 'paragraph', text: part.trim() }))

export const warnings = (entries: { message: string }[]): Blocks =>
  entries.length > 0 && { kind: 'warnings', items: [...new Set(entries.map(({ message }) => message))] }

export const table = (spec: TableSpec, title = spec.title): Blocks =>
  spec.rows.length > 0 && { kind: 'table', table: { ...spec, title } }

export const figuresTable = (title: string, figures: Figure[]): Blocks =>
  table({
    title,
    headers: ['Result', 'Value', ''],
    rows: figures.map((figure) => [
      figure.label,
      { figure, withUnit: true },
      { text: figure.reason ?? '', tone: 'muted' },
    ]),
  })

export const picture = (draw: (width: number) => Drawing, remark?: string): Block => ({
  kind: 'pictures',
  drawings: [draw(PAGE_WIDTH)],
  note: remark,
})

export const spans = (chart: SpanChart, title = chart.title): Blocks =>
  chart.rows.length > 0 && picture((width) => drawSpans({ ...chart, title }, width))

/** Two abreast. */
export function charts(specs: ChartSpec[], subject = ''): Block[] {
  const named = specs.map((spec) => ({ ...spec, title: subject ? `${spec.title}: ${subject}` : spec.title }))
  return Array.from({ length: Math.ceil(named.length / 2) }, (_, row) => {
    const pair = named.slice(2 * row, 2 * row + 2)
    return {
      kind: 'pictures',
      drawings: pair.map((spec) => drawChart(spec, pair.length > 1 ? HALF_WIDTH : PAGE_WIDTH, 215)),
    }
  })
}

export const OUT_OF_DATE =
  'Out of date: the inputs have changed since this was run, so these figures may no longer hold.'

export const shown = (value: number | string, unit: string): string =>
  typeof value === 'number' ? formatQuantity(value, unit, 4) : value
