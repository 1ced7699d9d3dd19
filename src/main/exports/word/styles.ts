import type { IParagraphStyleOptions, IPropertiesOptions } from 'docx'
import { TONES } from '../office/colours'

/** A4, in twentieths of a point, with the text as wide as in the PDF. */
export const PAGE = {
  size: { width: 11906, height: 16838 },
  margin: { top: 1077, right: 964, bottom: 1134, left: 1021, footer: 567 },
}
export const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right
export const TABLE_POINTS = { full: 8, dense: 7 }

const ACCENT = { theme: 'accent1' } as const
const HEADINGS = { font: { theme: 'headings' }, bold: true } as const
const rule = (color: string, size: number, space: number) => ({ style: 'single', color, size, space }) as const

const box = (fill: string): IParagraphStyleOptions['paragraph'] => {
  const edge = rule(fill, 4, 5)
  return {
    shading: { fill },
    border: { top: edge, bottom: edge, left: edge, right: edge },
    indent: { left: 110, right: 110 },
    keepLines: true,
  }
}

/** Its id is its name without the spaces. */
const style = (
  name: string,
  basedOn: string,
  look: Pick<IParagraphStyleOptions, 'run' | 'paragraph'>,
): IParagraphStyleOptions => ({
  id: name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
  name,
  basedOn,
  quickFormat: true,
  ...look,
})

const CELL = { spacing: { before: 25, after: 25, line: 240 } }
const BULLETS = { reference: 'bullets', level: 0 }

const PARAGRAPH_STYLES = [
  style('Body Text', 'Normal', { paragraph: { spacing: { after: 110, line: 259 } } }),
  style('List Bullet', 'BodyText', { paragraph: { numbering: BULLETS, spacing: { after: 50 } } }),
  style('Subtitle', 'Normal', {
    run: { size: 26, color: TONES.muted },
    paragraph: { spacing: { before: 2400, after: 80 } },
  }),
  style('Firm', 'Normal', { run: { size: 26, bold: true }, paragraph: { spacing: { before: 120 } } }),
  style('Cover Fact', 'Normal', {
    run: { size: 22 },
    paragraph: {
      spacing: { after: 80 },
      indent: { left: 1400, hanging: 1400 },
    },
  }),
  style('TOC Heading', 'Normal', {
    run: { ...HEADINGS, size: 22 },
    paragraph: { spacing: { before: 600, after: 100 } },
  }),
  { ...style('toc 1', 'Normal', { paragraph: { spacing: { after: 70 } } }), id: 'TOC1' },
  style('Recommendation', 'BodyText', {
    run: { size: 22, bold: true },
    paragraph: { ...box(TONES.wash), spacing: { before: 120, after: 200 } },
  }),
  style('Warning', 'BodyText', {
    run: { size: 17, color: TONES.warning },
    paragraph: { ...box(TONES.warningWash), spacing: { before: 60, after: 120 } },
  }),
  style('Note', 'BodyText', {
    run: { size: 15, color: TONES.muted },
    paragraph: { spacing: { before: 50, after: 120, line: 240 } },
  }),
  style('Figure', 'Normal', { paragraph: { keepNext: true, spacing: { before: 100 } } }),
  style('Formula', 'Normal', { run: { size: 16 }, paragraph: { spacing: { after: 80 } } }),
  style('After Table', 'Normal', { run: { size: 8 } }),
  style('Table Text', 'Normal', { run: { size: 2 * TABLE_POINTS.full }, paragraph: CELL }),
  style('Table Heading', 'TableText', { run: { bold: true }, paragraph: { keepNext: true } }),
  style('Table Text Small', 'TableText', { run: { size: 2 * TABLE_POINTS.dense } }),
  style('Table Heading Small', 'TableHeading', { run: { size: 2 * TABLE_POINTS.dense } }),
  style('Key Figure', 'Normal', { run: { size: 22, bold: true, color: ACCENT } }),
  style('Key Figure Label', 'TableText', { run: { size: 15, color: TONES.muted } }),
  {
    ...style('footer', 'Normal', {
      run: { size: 16, color: TONES.muted },
      paragraph: { rightTabStop: TEXT_WIDTH },
    }),
    id: 'Footer',
  },
]

const line = (side: string, colour: string): string =>
  `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="${colour}"/>`
const margins = (left: number, right: number): string =>
  `<w:tblCellMar><w:left w:w="${left}" w:type="dxa"/><w:right w:w="${right}" w:type="dxa"/></w:tblCellMar>`

/** The library has no options for table styles. */
const TABLE_STYLES = `<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:style w:type="table" w:customStyle="1" w:styleId="ReportTable"><w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>${line('bottom', TONES.rule)}${line('insideH', TONES.rule)}</w:tblBorders>${margins(70, 70)}</w:tblPr><w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>${line('bottom', TONES.muted)}</w:tcBorders></w:tcPr></w:tblStylePr></w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="SideBySide"><w:name w:val="Side by Side"/><w:basedOn w:val="TableNormal"/><w:tblPr>${margins(0, 40)}</w:tblPr></w:style>
</w:styles>`

const counting = (reference: string, format: 'decimal' | 'upperLetter', text: string) =>
  ({ reference, levels: [{ level: 0, format, text, suffix: 'space' }] }) as const

/** Every look has a name and the theme's fonts, so that a firm's template can restyle the report. */
export const LOOKS: Pick<IPropertiesOptions, 'theme' | 'styles' | 'externalStyles' | 'numbering'> = {
  theme: {
    name: 'Polynya',
    colors: { dark1: TONES.ink, accent1: TONES.accent },
    fonts: { headings: 'Arial', body: 'Arial' },
  },
  externalStyles: TABLE_STYLES,
  styles: {
    default: {
      document: { run: { font: { theme: 'body' }, size: 18, language: { value: 'en-GB' } } },
      title: {
        run: { ...HEADINGS, size: 48 },
        paragraph: { spacing: { after: 320 }, border: { bottom: rule(TONES.accent, 12, 12) } },
      },
      heading1: {
        run: { ...HEADINGS, size: 28, color: ACCENT },
        paragraph: {
          keepNext: true,
          outlineLevel: 0,
          spacing: { before: 280, after: 140 },
          border: { bottom: rule(TONES.accent, 12, 3) },
        },
      },
      heading2: {
        run: { ...HEADINGS, size: 22 },
        paragraph: { keepNext: true, outlineLevel: 1, spacing: { before: 220, after: 80 } },
      },
      heading3: {
        run: { ...HEADINGS, size: 18 },
        paragraph: { keepNext: true, outlineLevel: 2, spacing: { before: 200 } },
      },
      caption: {
        run: { size: 16, bold: true, italics: false, color: TONES.ink },
        paragraph: { keepLines: true, spacing: { before: 100, after: 80 } },
      },
    },
    paragraphStyles: PARAGRAPH_STYLES,
    characterStyles: [
      ...(['muted', 'good', 'bad', 'mark'] as const).map((tone) => ({
        id: tone,
        name: `Report ${tone}`,
        run: { color: TONES[tone] },
      })),
      { id: 'strong-text', name: 'Report strong', run: { bold: true } },
    ],
  },
  numbering: {
    config: [
      counting('sections', 'decimal', '%1.'),
      counting('appendices', 'upperLetter', 'Appendix %1.'),
      {
        reference: BULLETS.reference,
        levels: [
          { level: 0, format: 'bullet', text: '•', style: { paragraph: { indent: { left: 280, hanging: 280 } } } },
        ],
      },
    ],
  },
}
