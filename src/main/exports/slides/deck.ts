import { LOGO_PREFIX } from '@shared/study/report'
import { COLOURS } from '@shared/views/palette'
import { withLegend } from '@shared/views/svg'
import { cellText, type TableSpec } from '@shared/views/table'
import PptxGenJS from 'pptxgenjs'
import type { Progress } from '../../jobs/pieces'
import { nativeChart } from '../office/charts'
import { hexOf, TONES } from '../office/colours'
import { editParts, fileOf, partsOf } from '../office/parts'
import { type Frame, flatShapes, scaled } from '../office/shapes'
import type { Fact } from '../report/blocks'
import type { Cover } from '../report/cover'
import { lookOf, numberColumns } from '../report/grid'
import {
  BULLET_INDENT,
  CELL_MARGIN,
  columnWidths,
  fitColumn,
  fitText,
  GAP,
  NOTE_SIZE,
  noteHeight,
  type Placed,
  POINT_SPACING,
  rowHeights,
} from './fitting'
import { addGraphics, type Graphic, markerOf } from './graphics'
import { BODY, type Part, SLIDE, type Slide, TITLE } from './slide'

type Page = PptxGenJS.Slide

const [INK, ACCENT] = ['tx1', 'accent1'] as const
const COLUMN_GAP = 32
const FACTS_HEIGHT = 84
const CAPTION_HEIGHT = 24
const CHART_POINTS = 12
/** Maps and sketches are drawn for a page, and read from further away on a slide. */
const ENLARGEMENT = 1.35
const COVER = {
  title: { left: 96, top: 230, width: 1088, height: 190 },
  facts: { left: 96, top: 450, width: 1088, height: 150 },
}
const FOOT = { left: 48, top: 682, width: 1100, height: 24 }

const inches = ({ left, top, width, height }: Frame) => ({ x: left / 96, y: top / 96, w: width / 96, h: height / 96 })
const small = (frame: Frame, fontSize = NOTE_SIZE) => ({
  ...inches(frame),
  fontSize,
  color: TONES.muted,
  margin: 0,
  valign: 'top' as const,
})

function defineLayouts(deck: PptxGenJS, { footer, disclaimer }: Cover): void {
  const title = (frame: Frame, fontSize: number) => ({
    placeholder: {
      options: {
        name: 'title',
        type: 'title',
        ...inches(frame),
        fontSize,
        bold: true,
        color: INK,
        align: 'left',
        valign: 'bottom',
        margin: 0,
      } as const,
    },
  })
  const rule = ({ left, top, width, height }: Frame) => ({
    rect: { ...inches({ left, top: top + height + 6, width, height: 2 }), fill: { color: ACCENT } },
  })
  const foot = (text: string) => ({ text: { text, options: small(FOOT) } })
  deck.defineSlideMaster({ title: 'Cover', objects: [title(COVER.title, 32), rule(COVER.title), foot(disclaimer)] })
  deck.defineSlideMaster({
    title: 'Finding',
    objects: [title(TITLE, 24), rule(TITLE), foot(footer)],
    slideNumber: { ...small({ ...FOOT, left: 1172, width: 60 }), align: 'right' },
  })
}

function addTitle(page: Page, title: string, frame: Frame, sizes: number[]): void {
  const { text, size } = fitText(title.replace(/\s*\n\s*/g, ' '), frame, sizes)
  page.addText([{ text, options: size < sizes[0] ? { fontSize: size } : {} }], { placeholder: 'title' })
}

function addCover(page: Page, { kind, name, firm, logo, facts }: Cover, advice: string): void {
  const { left, width } = COVER.title
  const lettered = (words: string, frame: Frame, sizes: number[], color: string): void => {
    const { text, size } = fitText(words, frame, sizes)
    if (text) page.addText(text, { ...small(frame, size), color })
  }
  lettered(firm, { left, top: 70, width: width - 340, height: 90 }, [20, 14], INK)
  if (logo) {
    const size = { width: 1.4 * logo.width, height: 1.4 * logo.height }
    page.addImage({
      data: LOGO_PREFIX + logo.base64,
      altText: 'Logo',
      ...inches({ left: left + width - size.width, top: 56, ...size }),
    })
  }
  addTitle(page, advice ? `${name}: ${advice}` : name, COVER.title, [32, 28, 24, 20])
  lettered(
    [kind.replace('report', 'study'), ...facts.map(([label, value]) => `${label}: ${value}`)].join('\n'),
    COVER.facts,
    [16, 12],
    TONES.muted,
  )
}

function addFacts(page: Page, facts: Fact[]): void {
  const width = BODY.width / facts.length
  for (const [i, { label, value, remark }] of facts.entries()) {
    const frame = { left: BODY.left + i * width, top: BODY.top, width: width - 4, height: FACTS_HEIGHT }
    const { size } = fitText(value, { ...frame, width: width - 20, height: 32 }, [18, 16, 14, 12])
    const line = (text: string, options: PptxGenJS.TextPropsOptions) => ({
      text: text || ' ',
      options: { breakLine: true, ...options },
    })
    page.addText([line(label, {}), line(value, { fontSize: size, bold: true, color: ACCENT }), line(remark, {})], {
      ...small(frame, 11),
      margin: 6,
      valign: 'middle',
      fill: { color: TONES.wash },
    })
  }
}

function addTable(page: Page, table: TableSpec, frame: Placed): void {
  const { width, size } = frame
  const [isNumber, heights] = [numberColumns(table), rowHeights(table, width, size)]
  const none = { type: 'none' } as const
  const rows = [table.headers, ...table.rows].map(
    (row, index): PptxGenJS.TableRow =>
      row.map((cell, column) => {
        const { tone, shade } = lookOf(cell)
        const under = { type: 'solid', pt: 0.75, color: index === 0 ? TONES.muted : TONES.rule } as const
        return {
          text: cellText(cell) || ' ',
          options: {
            align: isNumber[column] ? 'right' : 'left',
            valign: index === 0 ? 'bottom' : 'top',
            bold: index === 0 || tone === 'strong',
            color: tone && tone !== 'strong' ? TONES[tone] : INK,
            border: [none, none, under, none],
            ...(shade > 0 && { fill: { color: hexOf(COLOURS.blue, shade) } }),
          },
        }
      }),
  )
  const { across, down } = CELL_MARGIN
  const foot = noteHeight(table, width)
  page.addTable(rows, {
    ...inches({ ...frame, height: frame.height - foot }),
    objectName: 'Table',
    fontSize: size,
    margin: [down, across, down, across],
    colW: columnWidths(table, width, size).map((each) => each / 96),
    rowH: heights.map((each) => each / 96),
  })
  if (table.note)
    page.addText(table.note, small({ ...frame, top: frame.top + frame.height - foot + 6, height: foot - 6 }))
}

function addPoints(page: Page, { heading, items }: Extract<Part, { kind: 'points' }>, frame: Placed): void {
  const spacing = { breakLine: true, paraSpaceAfter: POINT_SPACING }
  const paragraphs = [
    ...(heading ? [{ text: heading, options: { ...spacing, bold: true, color: ACCENT } }] : []),
    ...items.map((text) => ({
      text: text.replace(/\s*\n\s*/g, ' '),
      options: { ...spacing, bullet: { indent: BULLET_INDENT } },
    })),
  ]
  page.addText(paragraphs, { ...small(frame, frame.size), color: INK })
}

function graphicOf({ draw }: Extract<Part, { kind: 'picture' }>, whole: Frame, slide: number): Graphic {
  const frame = {
    left: whole.left,
    width: whole.width,
    top: whole.top + CAPTION_HEIGHT,
    height: whole.height - CAPTION_HEIGHT,
  }
  const picture = draw(frame.width / ENLARGEMENT, frame.height / ENLARGEMENT)
  const { title } = picture
  // A few bars across a whole slide would be blocks.
  const height = Math.min(frame.height, picture.spans ? 150 + 70 * picture.spans.rows.length : Infinity)
  const chart = nativeChart(picture, height, CHART_POINTS)
  if (chart) return { ...frame, height, title, slide, chart }
  const drawn = withLegend(picture)
  const scale = Math.min(frame.width / drawn.width, frame.height / drawn.height)
  const shapes = flatShapes(drawn).map((shape) => scaled(shape, scale))
  return { ...frame, width: scale * drawn.width, height: scale * drawn.height, title, slide, shapes }
}

function addSlide(page: Page, { title, facts, columns }: Slide, number: number, graphics: Graphic[]): void {
  addTitle(page, title, TITLE, [24, 21, 18, 16])
  if (facts) addFacts(page, facts)
  const taken = facts ? FACTS_HEIGHT + GAP : 0
  const room = (BODY.width - COLUMN_GAP * (columns.length - 1)) / columns.reduce((sum, { share }) => sum + share, 0)
  let { left } = BODY
  for (const { share, parts } of columns) {
    for (const frame of fitColumn(parts, {
      left,
      top: BODY.top + taken,
      width: share * room,
      height: BODY.height - taken,
    })) {
      const { part } = frame
      if (part.kind === 'table') addTable(page, part.table, frame)
      else if (part.kind === 'points') addPoints(page, part, frame)
      else {
        const graphic = graphicOf(part, frame, number)
        const above = { ...frame, height: CAPTION_HEIGHT }
        const { text, size } = fitText(graphic.title, above, [13, 11])
        page.addText(text, { ...small(above, size), bold: true })
        page.addShape('rect', { ...inches(graphic), objectName: markerOf(graphics.push(graphic) - 1) })
      }
    }
    left += share * room + COLUMN_GAP
  }
}

export async function writeDeck(
  cover: Cover,
  advice: string,
  slides: Slide[],
  onProgress: Progress,
): Promise<Uint8Array> {
  const deck = new PptxGenJS()
  deck.defineLayout({ name: 'Wide', width: SLIDE.width / 96, height: SLIDE.height / 96 })
  const theme = { headFontFace: 'Arial', bodyFontFace: 'Arial' }
  // The library does not escape the company's name.
  Object.assign(deck, {
    layout: 'Wide',
    theme,
    title: cover.name,
    subject: cover.kind,
    author: cover.author,
    company: '',
  })
  defineLayouts(deck, cover)
  addCover(deck.addSlide({ masterName: 'Cover' }), cover, advice)
  const graphics: Graphic[] = []
  for (const [i, slide] of slides.entries()) {
    addSlide(deck.addSlide({ masterName: 'Finding' }), slide, i + 2, graphics)
    onProgress((0.7 * (i + 1)) / slides.length)
  }
  const parts = partsOf((await deck.write({ outputType: 'uint8array' })) as Uint8Array)
  await addGraphics(parts, graphics)
  // It has no option for the theme's colours.
  editParts(parts, /theme\/theme1\.xml$/, (xml) =>
    xml
      .replace(/<a:dk1>.*?<\/a:dk1>/, `<a:dk1><a:srgbClr val="${TONES.ink}"/></a:dk1>`)
      .replace(/<a:accent1>.*?<\/a:accent1>/, `<a:accent1><a:srgbClr val="${TONES.accent}"/></a:accent1>`),
  )
  return fileOf(parts)
}
