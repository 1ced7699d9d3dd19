import { SECTION_KEYS, SECTIONS, type SectionKey } from '@shared/study/report'
import { type Block, type Blocks, flatten, paragraphs } from './blocks'
import type { Dossier } from './dossier'
import { assumptionsSection } from './sections/assumptions'
import { calculationsSection } from './sections/calculations'
import { fieldSection } from './sections/field'
import { operationsSection } from './sections/operations'
import { comparisonSection, scenariosSection } from './sections/scenarios'
import { screeningSection } from './sections/screening'
import { siteSection } from './sections/site'
import { structuresSection } from './sections/structures'
import { summarySection } from './sections/summary'
import { uncertaintySection } from './sections/uncertainty'

const WRITERS: Record<SectionKey, (dossier: Dossier) => Blocks> = {
  summary: summarySection,
  field: fieldSection,
  site: siteSection,
  structures: structuresSection,
  operations: operationsSection,
  screening: screeningSection,
  scenarios: scenariosSection,
  comparison: comparisonSection,
  uncertainty: uncertaintySection,
  assumptions: assumptionsSection,
  calculations: calculationsSection,
}

export interface Section {
  key: SectionKey
  title: string
  blocks: Block[]
}

/** The user's own text opens a section, but follows the summary's findings. */
export function composeSection(key: SectionKey, dossier: Dossier): Section {
  const parts = [paragraphs(dossier.study.report.sections[key].text), WRITERS[key](dossier)]
  return { key, title: SECTIONS[key], blocks: flatten(key === 'summary' ? parts.reverse() : parts) }
}

export const composeSections = (dossier: Dossier): Section[] => SECTION_KEYS.map((key) => composeSection(key, dossier))
