import type { TableSpec } from '@shared/views/table'
import type { Fact, Picture } from '../report/blocks'

/** A picture takes whatever height the text and tables of its column leave. */
export type Part =
  | { kind: 'points'; heading?: string; items: string[] }
  | { kind: 'table'; table: TableSpec }
  | { kind: 'picture'; draw(width: number, height: number): Picture }

export interface Column {
  /** Of the slide's width. */
  share: number
  parts: Part[]
}

export interface Slide {
  /** Its finding. */
  title: string
  /** Across the top. */
  facts?: Fact[]
  columns: Column[]
}

/** In pixels, at 96 to the inch. */
export const SLIDE = { width: 1280, height: 720 }
export const TITLE = { left: 48, top: 22, width: 1184, height: 84 }
export const BODY = { left: 48, top: 128, width: 1184, height: 542 }
export const PIXELS_PER_POINT = 96 / 72
