import type { FilledReservoir } from '@shared/results/field'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import { reservoirsOf } from './field/reservoirs'
import { Seasons } from './operations/seasons'
import type { WorkSite } from './operations/workSite'
import type { Records } from './records'
import { evaluateSite } from './site/evaluate'
import { type StructureById, structuresById } from './structures/evaluate'

/** The first half of the chain (site, structures and seasons), on which scenarios and screening stand. */
export interface Setting extends WorkSite {
  structure: StructureById
  reservoirs: FilledReservoir[]
}

export function settingOf(study: Study, records: Records): Setting {
  const site = evaluateSite(study, records)
  const structure = structuresById(study, site.designBasis, records)
  return {
    study,
    records,
    ...site,
    structure,
    reservoirs: reservoirsOf(study.field),
    seasons: new Seasons(study, records, structure),
  }
}

export const structuresOf = ({ study, structure }: Setting): StructureResult[] =>
  study.structures.flatMap(({ id }) => structure(id) ?? [])
