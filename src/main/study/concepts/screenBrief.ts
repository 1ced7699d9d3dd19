import type { ConceptSearch } from '@shared/results/concepts'
import { BRIEF_DEFAULTS, type Brief } from '@shared/study/brief'
import { GAS_PRICE_PER_OIL_PRICE } from '@shared/study/prices'
import type { Study } from '@shared/study/study'
import { basisOf } from '../estimate/context'
import { NO_RECORDS, recordsFrom } from '../recordsCopy'
import { studyOfBrief } from './brief'
import { groundIn, searchConcepts } from './search'

export interface ScreenedBrief extends Omit<ConceptSearch, 'assumed'> {
  name: string
  /** The keys that the brief left out, with what they were taken to be. */
  assumed: { key: string; value: number | string }[]
}

function assumedFor(brief: Brief, study: Study): ScreenedBrief['assumed'] {
  const { setting } = groundIn(study, recordsFrom(NO_RECORDS))
  const [{ fluid, drive, depth, areaKm2, wellRatePerDay, gasOilRatio, condensateRatio, recoverable }] =
    setting.reservoirs
  const { significantWaveHeight, keelDepth } = setting.designBasis
  const { hostSpareM3PerDay, ...defaults } = BRIEF_DEFAULTS
  const taken = {
    reservoirDepth: depth,
    ...(fluid === 'oil'
      ? { gasM3: gasOilRatio * recoverable.middle, drive }
      : { oilM3: (condensateRatio * recoverable.middle) / 1e6 }),
    areaKm2,
    wellRatePerDay,
    ...(brief.hostKm !== undefined && { hostSpareM3PerDay }),
    ...defaults,
    significantWaveHeight: significantWaveHeight.value ?? 0,
    gasPrice: study.economics.oilPrice.amount * GAS_PRICE_PER_OIL_PRICE,
    marketBrent: study.costBasis.marketBrent,
  }
  const ofIce: Record<string, number> = brief.ice?.thickness
    ? { keelDepth: keelDepth.value ?? 0, seasonDays: Math.round(basisOf(setting).site.iceDays.value) }
    : {}
  const missingFrom = (given: object, values: Record<string, number | string>, prefix = '') =>
    Object.entries(values).flatMap(([key, value]) =>
      Reflect.get(given, key) === undefined ? { key: prefix + key, value } : [],
    )
  return [...missingFrom(brief, taken), ...missingFrom(brief.ice ?? {}, ofIce, 'ice.')]
}

/** From a brief to its ranked concepts. `study` may be the brief's own with something changed, such as its cost basis. */
export function screenBrief(brief: Brief, study = studyOfBrief(brief)): ScreenedBrief {
  const search = searchConcepts(study, recordsFrom(NO_RECORDS), brief.only)
  return { name: study.name, ...search, assumed: assumedFor(brief, study) }
}
