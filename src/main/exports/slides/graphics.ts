import { escapeMarkup as escaped } from '@shared/views/svg'
import { Document, Packer, Paragraph } from 'docx'
import { ChartRun, type ChartRunOptions } from 'docx/charts'
import { finishChart } from '../office/charts'
import { editParts, type Parts, partsOf } from '../office/parts'
import { type FlatShape, type Frame, isClosed, type Label, type Outline, type Paint } from '../office/shapes'
import { PIXELS_PER_POINT } from './slide'

// The slide library cannot group shapes, and its charts lack much. So it leaves a marker, and these take its place.

export type Graphic = Frame & { title: string; slide: number } & ({ chart: ChartRunOptions } | { shapes: FlatShape[] })

export const markerOf = (index: number): string => `graphic${index}`

const CHART_SCHEMA = 'http://schemas.openxmlformats.org/drawingml/2006/chart'
const CHART_RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/chart'
const CHART_TYPE = 'application/vnd.openxmlformats-officedocument.drawingml.chart+xml'

const emu = (pixels: number): number => Math.round(9525 * pixels)
const placed = ({ left, top, width, height }: Frame): string =>
  `<a:off x="${emu(left)}" y="${emu(top)}"/><a:ext cx="${emu(width)}" cy="${emu(height)}"/>`
const named = (title: string): string => `<p:cNvPr id="0" name="${escaped(title)}" descr="${escaped(title)}"/>`
const filled = (paint: Paint | null): string =>
  paint
    ? `<a:solidFill><a:srgbClr val="${paint.colour}"><a:alpha val="${Math.round(1e5 * paint.opacity)}"/></a:srgbClr></a:solidFill>`
    : '<a:noFill/>'

function outlineXml(shape: Outline): string {
  const { runs, fill, stroke, left, top, width, height } = shape
  const path = runs.map((run) => {
    const [first, ...rest] = run.map(([x, y]) => `<a:pt x="${emu(x - left)}" y="${emu(y - top)}"/>`)
    return `<a:moveTo>${first}</a:moveTo>${rest.map((point) => `<a:lnTo>${point}</a:lnTo>`).join('')}${isClosed(run) ? '<a:close/>' : ''}`
  })
  const dash = stroke?.isDashed ? '<a:prstDash val="sysDash"/>' : ''
  return `<p:sp><p:nvSpPr><p:cNvPr id="0" name="Shape"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr><a:xfrm>${placed(shape)}</a:xfrm><a:custGeom><a:pathLst><a:path w="${emu(width)}" h="${emu(height)}">${path.join('')}</a:path></a:pathLst></a:custGeom>${filled(fill)}<a:ln w="${emu(stroke?.width ?? 0)}">${filled(stroke)}${dash}<a:round/></a:ln></p:spPr></p:sp>`
}

function labelXml(shape: Label): string {
  const { text, colour, size, isBold, isItalic, align, isTurned } = shape
  const look = `sz="${Math.max(100, Math.round((100 * size) / PIXELS_PER_POINT))}" b="${Number(isBold)}" i="${Number(isItalic)}"`
  return `<p:sp><p:nvSpPr><p:cNvPr id="0" name="Label"/><p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr><p:spPr><a:xfrm>${placed(shape)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/></p:spPr><p:txBody><a:bodyPr ${isTurned ? 'vert="vert270" ' : ''}lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/><a:p><a:pPr algn="${{ left: 'l', center: 'ctr', right: 'r' }[align]}"/><a:r><a:rPr ${look}>${filled({ colour, opacity: 1 })}</a:rPr><a:t>${escaped(text)}</a:t></a:r></a:p></p:txBody></p:sp>`
}

/** The shapes are as large as the graphic, but measured from its corner. */
function groupXml(graphic: Graphic, shapes: FlatShape[]): string {
  const inside = `<a:chOff x="0" y="0"/><a:chExt cx="${emu(graphic.width)}" cy="${emu(graphic.height)}"/>`
  const children = shapes.map((shape) => (shape.kind === 'label' ? labelXml(shape) : outlineXml(shape)))
  return `<p:grpSp><p:nvGrpSpPr>${named(graphic.title)}<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr><a:xfrm>${placed(graphic)}${inside}</a:xfrm></p:grpSpPr>${children.join('')}</p:grpSp>`
}

const chartXml = (graphic: Graphic, id: string): string =>
  `<p:graphicFrame><p:nvGraphicFramePr>${named(graphic.title)}<p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm>${placed(graphic)}</p:xfrm><a:graphic><a:graphicData uri="${CHART_SCHEMA}"><c:chart xmlns:c="${CHART_SCHEMA}" r:id="${id}"/></a:graphicData></a:graphic></p:graphicFrame>`

/** A chart and its workbook are the same files in Word and in PowerPoint, so Word's library writes them. */
async function chartParts(charts: ChartRunOptions[]): Promise<Parts> {
  const children = charts.map((chart) => new Paragraph({ children: [new ChartRun(chart)] }))
  const parts = partsOf(await Packer.toBuffer(new Document({ sections: [{ children }] })))
  editParts(parts, /charts\/chart\d+\.xml$/, finishChart)
  const own = Object.entries(parts).filter(([path]) => /^word\/(charts|embeddings)\//.test(path))
  return Object.fromEntries(own.map(([path, bytes]) => [path.replace('word/', 'ppt/'), bytes]))
}

/** Puts each graphic in the place of its marker. Slides count from 1. */
export async function addGraphics(parts: Parts, graphics: Graphic[]): Promise<void> {
  const charts = graphics.filter((graphic) => 'chart' in graphic)
  Object.assign(parts, await chartParts(charts.map(({ chart }) => chart)))
  for (const [index, graphic] of graphics.entries()) {
    const marker = new RegExp(`<p:sp><p:nvSpPr><p:cNvPr id="\\d+" name="${markerOf(index)}".*?</p:sp>`, 's')
    const markup = 'chart' in graphic ? chartXml(graphic, markerOf(index)) : groupXml(graphic, graphic.shapes)
    editParts(parts, new RegExp(`slides/slide${graphic.slide}\\.xml$`), (xml) => xml.replace(marker, () => markup))
    if (!('chart' in graphic)) continue
    const path = `charts/chart${charts.indexOf(graphic) + 1}.xml`
    editParts(parts, new RegExp(`/slide${graphic.slide}\\.xml\\.rels$`), (xml) =>
      xml.replace(
        '</Relationships>',
        `<Relationship Id="${markerOf(index)}" Type="${CHART_RELATION}" Target="../${path}"/>$&`,
      ),
    )
    editParts(parts, /^\[Content_Types/, (xml) =>
      xml.replace('</Types>', `<Override PartName="/ppt/${path}" ContentType="${CHART_TYPE}"/>$&`),
    )
  }
  editParts(parts, /slides\/slide\d+\.xml$/, (xml) => {
    let shapes = 0
    return xml.replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++shapes}"`)
  })
  // The library lists a master for every slide, and writes only the first.
  editParts(parts, /^\[Content_Types/, (xml) =>
    xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, path) => (parts[path] ? entry : '')),
  )
}
