import { type Attempt, attempt } from '@shared/errors'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import { designBasisOf } from './designBasis'
import { iceClimateOf } from './iceClimate'

export interface SiteResults {
  iceClimate: Attempt<IceClimate>
  designBasis: DesignBasis
}

export function evaluateSite(study: Study, records: Records): SiteResults {
  const iceClimate = attempt(() => iceClimateOf(study, records))
  return { iceClimate, designBasis: designBasisOf(study, records, iceClimate) }
}
