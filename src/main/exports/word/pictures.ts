import { withLegend } from '@shared/views/svg'
import { Paragraph, TextRun } from 'docx'
import { ChartRun } from 'docx/charts'
import { type IShapeGroupChildOptions, ShapeGroupRun } from 'docx/shapes'
import { nativeChart } from '../office/charts'
import { type FlatShape, flatShapes, isClosed, type Paint } from '../office/shapes'
import type { Picture } from '../report/blocks'

const POINTS_PER_PIXEL = 0.75
const CHART_POINTS = 8

const painted = ({ colour, opacity }: Paint) => ({ color: colour, transparency: Math.round(100 * (1 - opacity)) })

function childOf(shape: FlatShape): IShapeGroupChildOptions {
  const { left, top, width, height } = shape
  const transformation = { offset: { left, top }, width, height }
  if (shape.kind === 'label') {
    const { text, colour, size, isBold, isItalic, align, isTurned } = shape
    const run = new TextRun({
      text,
      color: colour,
      size: Math.floor(2 * size * POINTS_PER_PIXEL),
      bold: isBold,
      italics: isItalic,
    })
    return {
      type: 'rectangle',
      transformation,
      line: 'none',
      children: [new Paragraph({ alignment: align, children: [run] })],
      textOptions: {
        margins: { top: 0, right: 0, bottom: 0, left: 0 },
        direction: isTurned ? 'bottomToTop' : undefined,
      },
    }
  }
  const { runs, fill, stroke } = shape
  return {
    type: 'custom',
    transformation,
    path: runs
      .map((run) => `M${run.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}${isClosed(run) ? 'Z' : ''}`)
      .join(''),
    connectionPoints: [],
    fill: fill ? painted(fill) : undefined,
    line: stroke
      ? {
          ...painted(stroke),
          width: stroke.width * POINTS_PER_PIXEL,
          dash: stroke.isDashed ? 'shortDash' : undefined,
          join: 'round',
        }
      : 'none',
  }
}

/** A chart becomes a native chart. A map or a sketch becomes one group of shapes, in which names stay text. */
export function wordPicture(picture: Picture): Paragraph {
  const { title } = picture
  const chart = nativeChart(picture, withLegend(picture).height, CHART_POINTS)
  const drawn = chart
    ? new ChartRun(chart)
    : new ShapeGroupRun({ children: flatShapes(picture).map(childOf), altText: { name: title, description: title } })
  return new Paragraph({ style: 'Figure', children: [drawn] })
}
