import { LOGO_PREFIX, type SectionKey } from '@shared/study/report'
import { escapeMarkup as escaped } from '@shared/views/svg'
import type { Report, ReportSection } from './compose'
import { contentsLine } from './contents'
import { mathFontStyles, textFontStyles } from './fonts'
import { Typesetter } from './markup'
import pageStyles from './page.css?raw'

const NO_SCRIPTS_OR_REQUESTS = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"

export interface ReportPage {
  html: string
  /** The sections that are ticked but have nothing to say. */
  empty: SectionKey[]
}

/** Every character is written as an escape, so that no text can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${[...text].map((sign) => `\\${sign.codePointAt(0)?.toString(16)} `).join('')}"`

const titleOf = ({ number, title }: ReportSection): string => `${number}. ${title}`

function coverMarkup({ cover: { kind, name, firm, logo, facts, disclaimer }, sections }: Report): string {
  const image = logo
    ? `<img alt="Logo" width="${logo.width}" height="${logo.height}" src="${LOGO_PREFIX}${escaped(logo.base64)}">`
    : ''
  return `<header class="cover"><div class="firm"><span>${escaped(firm)}</span>${image}</div><p class="muted kind">${kind}</p><h1>${escaped(name)}</h1>
<dl>${facts.map(([label, value]) => `<dt class="muted">${label}</dt><dd>${escaped(value)}</dd>`).join('')}</dl>
<nav aria-label="Contents"><b>Contents</b>${sections.map((section) => contentsLine(section.key, titleOf(section))).join('')}</nav>
<p class="note">${disclaimer}</p></header>`
}

/** The report as one HTML file that needs nothing else. */
export function reportPage(report: Report): ReportPage {
  const { cover, sections, empty } = report
  const typesetter = new Typesetter()
  const body = sections.map(
    (section) =>
      `<section id="${section.key}"><h2${section.startsPage ? ' class="new-page"' : ''}>${titleOf(section)}</h2>\n${section.blocks.map((block) => typesetter.markup(block)).join('\n')}</section>`,
  )
  const styles = [
    textFontStyles(),
    sections.some(({ key }) => key === 'calculations') ? mathFontStyles() : '',
    `@page{@bottom-left{content:${cssString(cover.footer)};font:8pt "Inter Variable",sans-serif;color:#566270}}`,
    pageStyles,
  ]
  const html = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="content-security-policy" content="${NO_SCRIPTS_OR_REQUESTS}">
<meta name="viewport" content="width=device-width"><title>${escaped(cover.name)}</title><style>${styles.join('\n')}</style></head>
<body>${coverMarkup(report)}<main>${body.join('\n')}</main></body></html>
`
  return { html, empty }
}
