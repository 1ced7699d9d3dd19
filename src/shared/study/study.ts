import { refusalOf } from '../fields'
import { checkConsistency } from './consistency'
import { followCostRates } from './costRates'
import { stablePath } from './paths'
import { settleScreening } from './screeningRules'
import { type Study, studySchema } from './studySchema'

export { type Provenance, type Study, type StudyInput, studySchema } from './studySchema'

/** Fills in defaults, or refuses with the path of the first input at fault. */
export function parseStudy(input: unknown): Study {
  const parsed = studySchema.safeParse(input)
  if (!parsed.success) throw refusalOf(parsed.error, (path) => stablePath(input, path))
  checkConsistency(parsed.data)
  followCostRates(parsed.data)
  settleScreening(parsed.data)
  return parsed.data
}
