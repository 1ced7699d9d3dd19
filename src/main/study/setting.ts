import { type Attempt, attempt } from '@shared/errors'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { Seasons, type StructureById } from './seasons'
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
  /** Worked out when first asked for. */
  structure: StructureById
  seasons: Seasons
}

export function settingOf(study: Study, records: Records): Setting {
  const site = evaluateSite(study, records)
  const results = new Map<string | null, StructureResult>()
  const structure: StructureById = (id) => {
    const found = !results.has(id) && study.structures.find((candidate) => candidate.id === id)
    if (found) results.set(id, evaluateStructure(found, study, site.designBasis, records))
    return results.get(id)
  }
  return { study, records, ...site, structure, seasons: new Seasons(study, records, structure) }
}

export const structuresOf = ({ study, structure }: Setting): StructureResult[] =>
  study.structures.flatMap(({ id }) => structure(id) ?? [])
