import { keysOf } from '@shared/fields'
import { type ConceptAxis, MAP_AXES, type MapAxisId, type MapWinner } from '@shared/results/conceptMap'
import { currencyOf, valueIn } from '@shared/study/economics'
import { typeIceSeason, typicalIceDays } from '@shared/study/iceSeason'
import { oilPricesOf } from '@shared/study/prices'
import type { Study } from '@shared/study/study'
import { bearingOf } from '@shared/views/map/words'
import { basisOf } from '../estimate/context'
import type { Records } from '../records'
import { type Ground, inOilEquivalent } from './ground'
import { Optimiser } from './optimise'
import { groundIn } from './search'
import { waysToDevelop } from './ways'

/** After one round, only so many ways are sized further. */
const FINALISTS = 3
const LONGEST_ICE_SEASON = 330

export type MapValues = Partial<Record<MapAxisId, number>>

/** The distance is that to the nearest host, or to the landfall where there is no host. */
const outletOf = ({ outlets, site }: Ground) =>
  site.plan.landmarks.find(({ id }) => id === (outlets.find(({ kind }) => kind === 'existingHost') ?? outlets[0])?.atId)

function reservesOf({ setting, mainFluid }: Ground): number {
  const equivalent = setting.reservoirs.reduce(
    (total, each) => total + inOilEquivalent(each, each.recoverable.middle),
    0,
  )
  return mainFluid === 'gas' ? 1000 * equivalent : equivalent
}

export function axesOf(ground: Ground): ConceptAxis[] {
  const { site, setting, mainFluid } = ground
  const { economics } = setting.study
  const axis = (
    id: MapAxisId,
    unit: string,
    own: number,
    from: number,
    to: number,
    isLogarithmic: boolean,
    label = MAP_AXES[id],
  ): ConceptAxis => ({
    id,
    label,
    unit,
    own,
    from: Math.min(from, own),
    to: Math.max(to, own),
    isLogarithmic,
  })
  const [reserves, outlet] = [reservesOf(ground), outletOf(ground)]
  const distance = outlet && Math.max(1, Math.hypot(outlet.east, outlet.north) / 1000)
  const price = valueIn(oilPricesOf(economics), economics.valuationYear)
  return [
    axis('reserves', `Sm³ ${mainFluid}`, reserves, reserves / 12, reserves * 4, true),
    axis('depth', 'm', site.waterDepth ?? 1, 8, 800, true),
    ...(distance ? [axis('distance', 'km', distance, 5, 400, true, `Distance to ${outlet.name}`)] : []),
    axis('ice', 'm', site.iceThickness, 0, 2.5, false),
    ...(price > 0
      ? [axis('price', `${currencyOf(economics.oilPrice, economics)}/bbl`, price, 0.4 * price, 1.8 * price, false)]
      : []),
  ]
}

/** Each changes a copy of the study, given the field as it is and the ratio of the new value to its own. */
const CHANGES: Record<MapAxisId, (study: Study, value: number, ratio: number, ground: Ground) => void> = {
  reserves({ field }, _, ratio) {
    for (const { recoverable, inPlace } of field.reservoirs)
      for (const volumes of [recoverable, inPlace])
        for (const key of keysOf(volumes)) volumes[key] &&= ratio * volumes[key]
  },
  depth({ site }, value) {
    site.designBasis.waterDepth.value = value
  },
  distance({ field }, distanceKm, _, ground) {
    const { id, east = 0, north = 1 } = outletOf(ground) ?? {}
    const bearingDeg = bearingOf({ east, north })
    for (const each of [...field.hosts, ...field.landfalls]) if (each.id === id) each.place = { distanceKm, bearingDeg }
  },
  // Ridges go with the level ice, and the season with its root. A record cannot be made colder, so it is set aside.
  ice(study, value, ratio, { site, setting }) {
    const { designBasis, sources } = study.site
    const hadIce = site.iceThickness > 0
    for (const key of ['keelDepth', 'consolidatedLayer'] as const)
      designBasis[key] = {
        ...designBasis[key],
        fit: null,
        value: hadIce ? ratio * (setting.designBasis[key].value ?? 0) : null,
      }
    designBasis.iceThickness = { ...designBasis.iceThickness, fit: null, value }
    designBasis.firstIce = null
    for (const variable of ['airTemperature', 'iceThickness', 'iceConcentration'] as const) delete sources[variable]
    const days = hadIce ? basisOf(setting).site.iceDays.value * Math.sqrt(ratio) : typicalIceDays(value)
    if (value > 0) typeIceSeason(study, Math.min(LONGEST_ICE_SEASON, days))
  },
  // Gas goes with the oil.
  price({ economics }, _, ratio) {
    economics.oilPrice.amount *= ratio
    for (const series of [economics.oilPrices, economics.gasPrices])
      if (series) series.values = series.values.map((price) => ratio * price)
  },
}

function winnerOn(ground: Ground): MapWinner {
  const bestFirst = (optimisers: Optimiser[]): Optimiser[] =>
    optimisers
      .filter(({ best }) => best && best.excess < Infinity)
      .sort((a, b) => (a.best?.excess ?? 0) - (b.best?.excess ?? 0) || (b.best?.npv ?? 0) - (a.best?.npv ?? 0))
  const ways = waysToDevelop(ground).filter(({ obstacle }) => obstacle === null)
  const coarse = bestFirst(ways.map((way) => new Optimiser(ground, way, {}).refine(1)))
  const [winner] = bestFirst(coarse.slice(0, FINALISTS).map((optimiser) => optimiser.refine(3)))
  return winner?.best?.excess === 0 ? { host: winner.way.host, npv: winner.best.npv } : null
}

/** The best kind of host for fields that differ from this one only in the given values. */
export function winnersAt(study: Study, records: Records, points: MapValues[]): MapWinner[] {
  const ground = groundIn(study, records)
  const axes = axesOf(ground)
  return points.map((values) => {
    const changed = structuredClone(ground.setting.study)
    for (const { id, own } of axes)
      if (values[id] !== undefined) CHANGES[id](changed, values[id], values[id] / own, ground)
    return winnerOn(groundIn(changed, records))
  })
}
