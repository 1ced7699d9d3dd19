import { noteOn } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import { evaluateSite } from '../site/evaluate'
import { FROM_BRIEF } from './brief'

/** Clears the ice and waves that a brief gave or assumed, wherever the site's records can now take their place. */
export function yieldToRecords(study: Study, records: Records): void {
  const { designBasis } = study.site
  if (!designBasis.assumesTheRest) return
  const isFromBrief = (path: string): boolean => {
    const noted = noteOn(study, path)
    return noted !== null && (noted.kind === 'assumption' || noted.text === FROM_BRIEF)
  }
  const cleared = structuredClone(study)
  cleared.site.designBasis.iceThickness.value = cleared.site.designBasis.significantWaveHeight.value = null
  const recorded = evaluateSite(cleared, records)
  for (const key of ['iceThickness', 'significantWaveHeight'] as const) {
    const { value, origin } = recorded.designBasis[key]
    if (value !== null && !origin?.startsWith('Assumed') && isFromBrief(`site.designBasis.${key}.value`))
      designBasis[key].value = null
  }
  if (recorded.iceClimate.ok && isFromBrief('site.designBasis.firstIce')) designBasis.firstIce = null
}
