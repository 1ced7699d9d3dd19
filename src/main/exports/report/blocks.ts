import type { Figure } from '@shared/figure'
import { formatQuantity, moneyUnit } from '@shared/format'
import type { ChartSpec } from '@shared/views/chart'
import { type Drawing, drawSpans, type SpanChart } from '@shared/views/drawing'
import { drawChart } from '@shared/views/svg'
import type { TableSpec } from '@shared/views/table'

/** With the chart that it shows, for the formats that draw charts themselves. A map or a sketch has none. */
export type Picture = Drawing & { chart?: ChartSpec; spans?: SpanChart }

export interface Fact {
  label: string
  value: string
  remark: string
}

/** What a section is made of, in whichever format it is then set. A report says a finding only where it first comes. */
export type Block =
  | { kind: 'heading'; text: string; startsPage?: boolean }
  | { kind: 'paragraph' | 'lead' | 'note'; text: string; isFinding?: boolean }
  | { kind: 'list' | 'warnings'; items: string[] }
  | { kind: 'facts'; facts: Fact[] }
  | { kind: 'table'; table: TableSpec; hasFindings?: boolean }
  | { kind: 'pictures'; drawings: Picture[]; note?: string }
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
const TWO_LINES = 26

export const heading = (text: string): Block => ({ kind: 'heading', text })
export const lead = (text: string): Block => ({ kind: 'lead', text })
export const finding = (text: string): Blocks => text !== '' && { kind: 'paragraph', text, isFinding: true }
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

/** Each row starts with the words of a finding. */
export const findingsTable = (spec: TableSpec): Blocks =>
  spec.rows.length > 0 && { kind: 'table', table: spec, hasFindings: true }

export const chartPicture = (chart: ChartSpec, width: number, height = 200): Picture => ({
  ...drawChart(chart, width, height),
  chart,
})

export const spansPicture = (chart: SpanChart, width: number, rowHeight = TWO_LINES): Picture => ({
  ...drawSpans(chart, width, rowHeight),
  spans: chart,
})

export const picture = (draw: (width: number) => Picture, remark?: string): Block => ({
  kind: 'pictures',
  drawings: [draw(PAGE_WIDTH)],
  note: remark,
})

type Draw = ((width: number) => Picture) | false | null | undefined

/** Side by side, or one alone across the page. */
export function abreast(draws: [Draw, Draw], remark?: string): Blocks {
  const given = draws.filter((draw) => !!draw)
  const drawings = given.map((draw) => draw(given.length > 1 ? HALF_WIDTH : PAGE_WIDTH))
  return drawings.length > 0 && { kind: 'pictures', drawings, note: remark }
}

export const spans = (chart: SpanChart, title = chart.title): Blocks =>
  chart.rows.length > 0 && picture((width) => spansPicture({ ...chart, title }, width))

/** Two abreast. */
export function charts(specs: ChartSpec[], subject = ''): Blocks {
  const draws = specs.map((spec): Draw => {
    const title = subject ? `${spec.title}: ${subject}` : spec.title
    return (width) => chartPicture({ ...spec, title }, width)
  })
  return draws.map((draw, i) => i % 2 === 0 && abreast([draw, draws[i + 1]]))
}

export const OUT_OF_DATE =
  'Out of date: the inputs have changed since this was run, so these figures may no longer hold.'

/** A sum in a bare currency, such as "USD", is shown in millions once it has them. */
export const inMillions = (value: number | string, unit: string): string =>
  /^[A-Z]{3}(\/|$)/.test(unit) && Math.abs(Number(value)) >= 1e6 ? moneyUnit(unit) : unit

export const shown = (value: number | string, unit: string): string =>
  typeof value === 'number' ? formatQuantity(value, inMillions(value, unit), 4) : value
