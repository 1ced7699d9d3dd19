import { type Box, boxAround, clipSegment, overlapOf } from '../../geometry/clip'
import { clipped, type Shape, text, textWidth, type Xy } from '../drawing'

export interface LabelRow {
  words: string
  colour: string
  style?: Shape['attributes']
}

/** A label stands `gap` pixels clear of a point, in a direction that is given as a unit vector. */
export interface Stance {
  at: Xy
  towards: Xy
  gap: number
}

const ROW_HEIGHT = 13
const WIDEST = 210
const COMPASS = [90, 270, 0, 180, 45, 135, 315, 225].map((degrees): Xy => {
  const angle = (degrees * Math.PI) / 180
  return [Math.cos(angle), Math.sin(angle)]
})

export const around = (at: Xy, gaps: number[]): Stance[] =>
  gaps.flatMap((gap) => COMPASS.map((towards) => ({ at, towards, gap })))

function boxAt({ at, towards: [x, y], gap }: Stance, halfWidth: number, halfHeight: number): Box {
  const shift = (part: number): number => Math.max(-1, Math.min(1, 2.5 * part))
  return boxAround(
    [at[0] + gap * x + halfWidth * shift(x), at[1] + gap * y + halfHeight * shift(y)],
    halfWidth,
    halfHeight,
  )
}

/** Sets labels one at a time, each where it covers nothing that came before. One that finds no room is left out. */
export class Labels {
  readonly shapes: Shape[] = []
  readonly boxes: Box[] = []
  private readonly taken: Box[] = []
  private readonly lines: [Xy, Xy][] = []
  private readonly page: Box
  private readonly halo: string

  constructor(page: Box, halo: string) {
    this.page = page
    this.halo = halo
  }

  keepClear(box: Box): void {
    this.taken.push(box)
  }

  /** A label crosses a line only where it has no other place. */
  avoid(from: Xy, to: Xy): void {
    this.lines.push([from, to])
  }

  /** The earliest of the stances that serves is taken. Answers whether any did. */
  set(rows: LabelRow[], stances: Stance[]): boolean {
    const shown = rows.map((row) => ({ ...row, words: clipped(row.words, WIDEST) }))
    const halfWidth = Math.max(...shown.map(({ words }) => textWidth(words))) / 2 + 1
    const halfHeight = (rows.length * ROW_HEIGHT) / 2
    const free = stances
      .map((stance) => ({ stance, box: boxAt(stance, halfWidth, halfHeight) }))
      .filter(({ box }) => overlapOf(box, this.page) > 4 * halfWidth * halfHeight - 0.01)
      .filter(({ box }) => this.taken.every((other) => overlapOf(box, other) === 0))
    const best = free.find(({ box }) => this.lines.every(([from, to]) => !clipSegment(from, to, box))) ?? free.at(0)
    if (!best) return false
    const { box, stance } = best
    this.taken.push(box)
    this.boxes.push(box)
    const side = Math.abs(stance.towards[0]) < 0.3 ? 'middle' : stance.towards[0] > 0 ? 'start' : 'end'
    const x = { start: box.left, middle: box.left + halfWidth, end: box.right }[side]
    // The halo is a text of its own, since not every reader of SVG can paint a stroke behind a fill.
    const halo = { fill: 'none', stroke: this.halo, strokeWidth: 3, strokeOpacity: 0.7, strokeLinejoin: 'round' }
    shown.forEach(({ words, colour, style }, row) => {
      const at: Xy = [x, box.top + (row + 0.5) * ROW_HEIGHT]
      this.shapes.push(text(at, words, side, { ...style, ...halo }), text(at, words, side, { ...style, fill: colour }))
    })
    return true
  }
}
