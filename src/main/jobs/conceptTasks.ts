import type { Brief } from '@shared/study/brief'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { MapValues } from '../study/concepts/conceptMap'
import { type RecordsCopy, recordsFrom } from '../study/recordsCopy'

interface Field {
  study: Study
  records: RecordsCopy
}

export const CONCEPT_TASKS = {
  searchConcepts: async ({ study, records }: Field) =>
    (await import('../study/concepts/search')).searchConcepts(study, recordsFrom(records)),
  conceptWinners: async ({ study, records, points }: Field & { points: MapValues[] }) =>
    (await import('../study/concepts/conceptMap')).winnersAt(study, recordsFrom(records), points),
  levers: async ({ study, records, pair }: Field & { pair: Scenario[] }) =>
    (await import('../study/overview/levers')).leversOf(study, recordsFrom(records), pair),
  screenBrief: async (brief: Brief) => (await import('../study/concepts/screenBrief')).screenBrief(brief),
}
