import {
  Document,
  Math as Equation,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  type Table,
  TableOfContents,
  TextRun,
} from 'docx'
import { estimatePageNumbersWith } from 'docx/layout'
import { latexToMath } from 'docx/math'
import type { Progress } from '../../jobs/pieces'
import { finishChart } from '../office/charts'
import { editParts, fileOf, partsOf } from '../office/parts'
import type { Block, Picture, Sheet } from '../report/blocks'
import type { Report, ReportSection } from '../report/compose'
import type { Cover } from '../report/cover'
import { WARNED } from '../report/grid'
import { formulaLines, workingName } from '../report/symbols'
import { wordPicture } from './pictures'
import { LOOKS, PAGE } from './styles'
import { sideBySide, wordTable } from './tables'
import { caption, runsOf, styled } from './text'

type Content = Paragraph | Table

const STYLE_OF = { paragraph: 'BodyText', lead: 'Recommendation', note: 'Note' }

const equations = (tex: string): Paragraph[] =>
  formulaLines(tex).map(
    (line) => new Paragraph({ style: 'Formula', children: [new Equation({ children: [...latexToMath(line)] })] }),
  )

const sheetContent = ({ title, source, formula, workings, table }: Sheet): Content[] => [
  styled('Heading3', title),
  styled('Note', source.replace(/\.?$/, '.'), { keepNext: true }),
  ...equations(formula),
  ...workings.flatMap(({ name, tex }) => [styled('Note', workingName(name), { keepNext: true }), ...equations(tex)]),
  ...wordTable(table),
]

function picturesContent(pictures: Picture[], note = ''): Content[] {
  const figures = pictures.map((picture) => [wordPicture(picture), caption('Figure', picture.title)])
  const widths = pictures.map(({ width }) => width)
  return [
    ...(figures.length > 1 ? sideBySide(figures, widths) : figures.flat()),
    ...(note ? [styled('Note', note)] : []),
  ]
}

function contentOf(block: Block): Content[] {
  switch (block.kind) {
    case 'heading':
      return [styled('Heading2', block.text, { pageBreakBefore: block.startsPage || undefined })]
    case 'paragraph':
    case 'lead':
    case 'note':
      return [styled(STYLE_OF[block.kind], block.text)]
    case 'list':
      return block.items.map((item) => styled('ListBullet', item))
    case 'warnings':
      return block.items.map((item) => styled('Warning', `${WARNED} ${item}`))
    case 'facts':
      return sideBySide(
        block.facts.map(({ label, value, remark }) => [
          styled('KeyFigureLabel', label),
          styled('KeyFigure', value),
          styled('KeyFigureLabel', remark),
        ]),
      )
    case 'table':
      return [caption('Table', block.table.title), ...wordTable(block.table)]
    case 'pictures':
      return picturesContent(block.drawings, block.note)
    case 'sheet':
      return sheetContent(block.sheet)
  }
}

const sectionContent = ({ title, isAppendix, startsPage, blocks }: ReportSection): Content[] => [
  new Paragraph({
    heading: 'Heading1',
    numbering: { reference: isAppendix ? 'appendices' : 'sections', level: 0 },
    pageBreakBefore: startsPage || undefined,
    children: runsOf(title),
  }),
  ...blocks.flatMap(contentOf),
]

function coverContent({ kind, name, firm, logo, facts }: Cover): Paragraph[] {
  const image =
    logo &&
    new ImageRun({
      type: 'png',
      data: Buffer.from(logo.base64, 'base64'),
      transformation: logo,
      altText: { name: 'Logo', description: `Logo ${firm}` },
    })
  return [
    ...(image ? [new Paragraph({ style: 'Firm', children: [image] })] : []),
    styled('Firm', firm),
    styled('Subtitle', kind),
    styled('Title', name),
    ...facts.map(
      ([label, value]) =>
        new Paragraph({
          style: 'CoverFact',
          children: [new TextRun({ style: 'muted', children: [label, new Tab()] }), ...runsOf(value)],
        }),
    ),
  ]
}

export async function writeWord({ cover, sections }: Report, onProgress: Progress): Promise<Uint8Array> {
  const pageNumber = new TextRun({ children: [new Tab(), 'Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES] })
  const body = sections.flatMap((section, i) => {
    onProgress((0.5 * i) / sections.length)
    return sectionContent(section)
  })
  const contents = [
    styled('TOCHeading', 'Contents'),
    new TableOfContents('Contents', { hyperlink: true, headingStyleRange: '1-1' }),
  ]
  const document = new Document({
    ...LOOKS,
    title: cover.name,
    subject: cover.kind,
    creator: cover.author,
    lastModifiedBy: cover.author,
    // The contents then show their pages at once, without Word asking to update them.
    pageNumbers: estimatePageNumbersWith({ guess: true }),
    sections: [
      {
        properties: { page: PAGE, titlePage: true },
        footers: {
          first: new Footer({ children: [styled('Footer', cover.disclaimer)] }),
          default: new Footer({
            children: [new Paragraph({ style: 'Footer', children: [...runsOf(cover.footer), pageNumber] })],
          }),
        },
        children: [...coverContent(cover), ...(body.length > 0 ? contents : []), ...body],
      },
    ],
  })
  const parts = partsOf(await Packer.toBuffer(document))
  onProgress(0.9)
  editParts(parts, /charts\/chart\d+\.xml$/, finishChart)
  return fileOf(parts)
}
