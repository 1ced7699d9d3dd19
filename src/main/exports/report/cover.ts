import { formatDate, parseIsoDate } from '@shared/calendar'
import { LOGO_PREFIX } from '@shared/study/report'
import { version } from '../../../../package.json'
import type { Dossier } from './dossier'

/** In CSS pixels. */
const LOGO_ROOM = { width: 220, height: 64 }
const LONGEST_FOOTER = 90

export interface Cover {
  kind: string
  name: string
  firm: string
  author: string
  /** A PNG, with the size at which it is shown. */
  logo: { base64: string; width: number; height: number } | null
  facts: [label: string, value: string][]
  disclaimer: string
  /** For the foot of every other page. */
  footer: string
}

function logoOf(address: string): Cover['logo'] {
  const base64 = address.slice(LOGO_PREFIX.length)
  const header = Buffer.from(base64.slice(0, 32), 'base64')
  const [width, height] = [16, 20].map((at) => Math.max(1, header.readUInt32BE(at)))
  const scale = Math.min(LOGO_ROOM.width / width, LOGO_ROOM.height / height)
  return { base64, width: Math.max(1, Math.round(scale * width)), height: Math.max(1, Math.round(scale * height)) }
}

export function coverOf({ study: { name, report, scenarios }, today }: Dossier): Cover {
  const { firm, client, author, revision } = report
  const facts = {
    Client: client,
    Author: author,
    Revision: revision,
    Date: formatDate(parseIsoDate(report.date ?? today)),
  }
  const footer = [firm, name, revision && `revision ${revision}`].filter(Boolean).join(', ')
  return {
    kind: scenarios.length > 0 ? 'Concept-select report' : 'Screening report',
    name,
    firm,
    author: author || firm || 'Polynya',
    logo: report.logo ? logoOf(report.logo) : null,
    facts: Object.entries(facts).filter(([, value]) => value !== ''),
    disclaimer: `This is a screening study. Its methods are simplified, and nothing in it is certified to a design standard. Computed with Polynya ${version}.`,
    footer: [...footer].slice(0, LONGEST_FOOTER).join(''),
  }
}
