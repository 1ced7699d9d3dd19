import { type Attempt, attempt } from '@shared/errors'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { Seasons } from './seasons'
import { designBasisOf } from './site/designBasis'
import { iceClimateOf } from './site/iceClimate'
import { evaluateStructure } from './structures/evaluate'

export interface SiteResults {
  iceClimate: Attempt<IceClimate>
  designBasis: DesignBasis
}

export function evaluateSite(study: Study, records: Records): SiteResults {
  const iceClimate = attempt(() => iceClimateOf(study, records))
  return { iceClimate, designBasis: designBasisOf(study, records, iceClimate) }
}

/** The first half of the chain, on which operations, scenarios and screening all stand. */
export interface Setting extends SiteResults {
  study: Study
  records: Records
  structures: StructureResult[]
  seasons: Seasons
}

export function settingOf(study: Study, records: Records): Setting {
  const site = evaluateSite(study, records)
  const structures = study.structures.map((structure) => evaluateStructure(structure, study, site.designBasis, records))
  return { study, records, ...site, structures, seasons: new Seasons(study, records, structures) }
}
