import { isAppendix, SECTION_KEYS, SECTIONS, type SectionKey } from '@shared/study/report'
import { type Block, type Blocks, flatten, paragraphs } from './blocks'
import { type Cover, coverOf } from './cover'
import type { Dossier } from './dossier'
import { warningsOf } from './register'
import { blockIn, displayOf } from './restated'
import { assumptionsSection } from './sections/assumptions'
import { basisSection } from './sections/basis'
import { calculationsSection } from './sections/calculations'
import { comparisonDetails, comparisonSection } from './sections/comparison'
import { fieldSection } from './sections/field'
import { operationsSection } from './sections/operations'
import { scenariosDetails, scenariosSection } from './sections/scenarios'
import { screeningDetails, screeningSection } from './sections/screening'
import { siteDetails, siteSection } from './sections/site'
import { structuresDetails, structuresSection } from './sections/structures'
import { summarySection } from './sections/summary'
import { uncertaintyDetails, uncertaintySection } from './sections/uncertainty'
import { roughly } from './story/rounding'
import { sayingOnce } from './story/sayOnce'

type Writer = (dossier: Dossier) => Blocks

/** What stands behind a section of the body. The report puts it in an appendix. */
const DETAILS: Partial<Record<SectionKey, Writer>> = {
  site: siteDetails,
  screening: screeningDetails,
  scenarios: scenariosDetails,
  comparison: comparisonDetails,
  uncertainty: uncertaintyDetails,
  structures: structuresDetails,
}

const WRITERS: Record<SectionKey, Writer> = {
  summary: summarySection,
  field: fieldSection,
  site: siteSection,
  screening: screeningSection,
  scenarios: scenariosSection,
  comparison: comparisonSection,
  uncertainty: uncertaintySection,
  basis: basisSection,
  structures: structuresSection,
  operations: operationsSection,
  details: (dossier) =>
    SECTION_KEYS.map((key) => dossier.study.report.sections[key].included && DETAILS[key]?.(dossier)),
  assumptions: assumptionsSection,
  calculations: calculationsSection,
}

export interface Section {
  key: SectionKey
  title: string
  blocks: Block[]
}

export interface ReportSection extends Section {
  /** "3" or "Appendix B". */
  number: string
  isAppendix: boolean
  startsPage: boolean
}

/** What HTML, PDF and Word are all set from. */
export interface Report {
  cover: Cover
  sections: ReportSection[]
  /** Ticked, but with nothing to say, and so left out. */
  empty: SectionKey[]
}

/** The user's own text opens a section, but follows the summary's findings. */
function blocksOf(key: SectionKey, dossier: Dossier): Block[] {
  const parts = [paragraphs(dossier.study.report.sections[key].text), WRITERS[key](dossier)]
  return flatten(key === 'summary' ? parts.reverse() : parts)
}

/** One section by itself, with what stands behind it, and with its numbers unrounded. */
export function composeSection(key: SectionKey, dossier: Dossier): Section {
  const parts = [blocksOf(key, dossier), DETAILS[key]?.(dossier)]
  // Scripts take the comparison's first table to have every scenario, in the project's order.
  return { key, title: SECTIONS[key], blocks: flatten(key === 'comparison' ? parts.reverse() : parts) }
}

export function composeReport(dossier: Dossier): Report {
  const { study } = dossier
  const once = sayingOnce(warningsOf(dossier))
  const placeOf = (key: SectionKey): number => (isAppendix(key, study) ? 2 : key === 'basis' ? 1 : 0)
  const ticked = SECTION_KEYS.filter((key) => study.report.sections[key].included)
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((key) => {
      const isBehind = isAppendix(key, study)
      const blocks = blocksOf(key, dossier)
        .flatMap((block) => once(block, isBehind))
        .map((block) => blockIn(block, displayOf(study)))
        .map((block) => (block.kind === 'table' && !isBehind ? { ...block, table: roughly(block.table) } : block))
      return { key, title: SECTIONS[key], blocks, isAppendix: isBehind }
    })
  const written = ticked.filter(({ blocks }) => blocks.length > 0)
  const inBody = written.filter((section) => !section.isAppendix).length
  return {
    cover: coverOf(dossier),
    sections: written.map((section, i) => ({
      ...section,
      number: section.isAppendix ? `Appendix ${String.fromCharCode(65 + i - inBody)}` : String(i + 1),
      startsPage: i === 0 || written[i - 1].key === 'summary' || section.isAppendix || section.key === 'scenarios',
    })),
    empty: ticked.filter(({ blocks }) => blocks.length === 0).map(({ key }) => key),
  }
}
