import { formatDate, parseIsoDate } from '@shared/calendar'
import type { SectionKey } from '@shared/study/report'
import { escapeMarkup as escaped } from '@shared/views/svg'
import { version } from '../../../../package.json'
import { composeSections, type Section } from './compose'
import type { Dossier } from './dossier'
import { mathFontStyles, textFontStyles } from './fonts'
import { Typesetter } from './markup'
import pageStyles from './page.css?raw'

const NO_SCRIPTS_OR_REQUESTS = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"
const LONGEST_FOOTER = 90

export interface ReportPage {
  html: string
  /** The sections that have nothing to say, and are left out whether chosen or not. */
  empty: SectionKey[]
}

/** Every character is written as an escape, so that no text can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${[...text]
    .slice(0, LONGEST_FOOTER)
    .map((sign) => `\\${sign.codePointAt(0)?.toString(16)} `)
    .join('')}"`

const titleOf = ({ key, title }: Section, index: number): string =>
  key === 'calculations' ? `Appendix. ${title}` : `${index + 1}. ${title}`

function cover({ study: { name, report }, today }: Dossier, sections: Section[]): string {
  const facts = Object.entries({
    Project: name,
    Client: report.client,
    Author: report.author,
    Revision: report.revision,
    Date: formatDate(parseIsoDate(report.date ?? today)),
  }).filter(([, value]) => value !== '')
  return `<header class="cover"><p class="muted">Concept screening report</p><h1>${escaped(name)}</h1>
<dl>${facts.map(([label, value]) => `<dt class="muted">${label}</dt><dd>${escaped(value)}</dd>`).join('')}</dl>
<nav aria-label="Contents"><b>Contents</b>${sections.map((section, i) => `<a href="#${section.key}">${titleOf(section, i)}</a>`).join('')}</nav>
<p class="note">This is a screening study. Its methods are simplified, and nothing in it is certified to a design standard. Computed with Polynya ${version}.</p></header>`
}

/** The report as one HTML file that needs nothing else. */
export function reportPage(dossier: Dossier): ReportPage {
  const { name, report } = dossier.study
  const all = composeSections(dossier)
  const sections = all.filter(({ key, blocks }) => blocks.length > 0 && report.sections[key].included)
  const typesetter = new Typesetter()
  const body = sections.map(
    (section, i) =>
      `<section id="${section.key}"><h2>${titleOf(section, i)}</h2>\n${section.blocks.map((block) => typesetter.markup(block)).join('\n')}</section>`,
  )
  const footer = [name, report.revision && `revision ${report.revision}`].filter(Boolean).join(', ')
  const styles = [
    textFontStyles(),
    sections.some(({ key }) => key === 'calculations') ? mathFontStyles() : '',
    pageStyles,
    `@page{@bottom-left{content:${cssString(footer)};font:8pt "Inter Variable",sans-serif;color:#566270}}`,
  ]
  const html = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="content-security-policy" content="${NO_SCRIPTS_OR_REQUESTS}">
<meta name="viewport" content="width=device-width"><title>${escaped(name)}</title><style>${styles.join('\n')}</style></head>
<body>${cover(dossier, sections)}<main>${body.join('\n')}</main></body></html>
`
  return { html, empty: all.filter(({ blocks }) => blocks.length === 0).map(({ key }) => key) }
}
