import type { ConceptSearch } from '@shared/results/concepts'
import type { ReservoirPath } from '@shared/results/field'
import { BASIS_KEYS } from '@shared/study/designBasis'
import { describePath } from '@shared/study/differences'
import { ICE_SEASON_PATHS, typeIceSeason, typicalIceDays } from '@shared/study/iceSeason'
import { valueAt } from '@shared/study/paths'
import { fieldAt, inputAt, noteOn, noteProvenance } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { reservoirInput } from '../field/reservoirFigures'
import { sourceOf } from '../records'
import type { Setting } from '../setting'

/** Lets the design basis assume what a search needs and the study lacks. Keeping a concept does the same to the project. */
export function assumeWhatLacks(study: Study): void {
  const { designBasis } = study.site
  const thickness = designBasis.iceThickness.value
  designBasis.assumesTheRest = true
  if (!thickness || designBasis.firstIce !== null || sourceOf(study, 'airTemperature')) return
  typeIceSeason(study, typicalIceDays(thickness))
  noteProvenance(study, 'assumption', 'a season that is typical of ice so thick', ICE_SEASON_PATHS)
}

const ASSUMED = 'Assumed: '

/** The numbers behind a search that nobody gave. */
export function assumedIn({ study, designBasis, reservoirs }: Setting): ConceptSearch['assumed'] {
  const ofSite = BASIS_KEYS.map((key) => ({ ...designBasis[key], path: `site.designBasis.${key}.value` }))
  const ofReservoirs = reservoirs.flatMap((reservoir) =>
    Object.keys(reservoir.assumed).map((key) => ({
      ...reservoirInput(study, reservoir, key as ReservoirPath),
      path: `field.reservoirs.${reservoir.id}.${key}`,
    })),
  )
  const noted = Object.keys(study.provenance)
    .filter((path) => /^(field|economics|costBasis)\./.test(path) && noteOn(study, path)?.kind === 'assumption')
    .filter((path) => typeof valueAt(study, path) === 'number' || fieldAt(path).unit === 'money')
    .map((path) => ({ ...inputAt(study, path, { label: describePath(study, path), per: '/bbl' }), path }))
  const hasIce = (designBasis.iceThickness.value ?? 0) > 0
  return [
    ...ofSite.filter(({ path }) => hasIce || !/ice[A-Z]\w+h\b|Coefficient|Layer|keel/.test(path)),
    ...ofReservoirs,
    ...noted,
  ].flatMap(({ label, value, unit, origin, path }) =>
    typeof value === 'number' && Number.isFinite(value) && origin?.startsWith(ASSUMED)
      ? { label, value, unit, path, why: origin.slice(ASSUMED.length) }
      : [],
  )
}
