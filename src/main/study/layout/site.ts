import type { FieldPlan } from '@shared/results/layout'
import { TYPICAL_SHIPPING } from '../../models/ships/tankerCycle'
import { type Route, type Voyage, voyageIn } from '../../models/ships/voyage'
import { once } from '../figures'
import type { Setting } from '../setting'
import { fieldPlanOf } from './plane'
import { type IceYear, type IceYears, iceYearsOf, type Storms, stormsOf } from './seaYear'
import { type Ground, LIGHT_ICE } from './standing'

/** Assumed where they are not typed. */
export const TYPICAL_MARKET_KM = 1000
const SEABED_TEMPERATURE = { open: 4, underIce: -1.5 }
/** A winter's thickness scatters by this share, so that one in a hundred is a third above the ordinary. */
const ICE_SCATTER = 0.14
const SEVERITIES = [-3, -2, -1, 0, 1, 2, 3]

/** The way to the market in each winter. */
export interface Seaway {
  route: Route
  storms: Storms
  planned: Voyage[]
  hard: Voyage[]
  byWinter: Voyage[][]
  bySeverity: Voyage[][]
}

/** What all the layouts of a study have around them. It is worked out once, since a search lays out a thousand. */
export interface LayoutSite extends Ground {
  plan: FieldPlan
  keelDepth: number
  seabedTemperature: number
  iceYears(): IceYears
  seaway(): Seaway
}

function seawayOf(setting: Setting, { planned, hard, byWinter }: IceYears): Seaway {
  const { marketKm, iceEdgeKm, ridgeAllowance } = setting.study.field
  const route = {
    distance: 1000 * (marketKm ?? TYPICAL_MARKET_KM),
    iceDistance: iceEdgeKm === null ? TYPICAL_SHIPPING.iceDistance : 1000 * iceEdgeKm,
    ridgeAllowance: ridgeAllowance ?? TYPICAL_SHIPPING.ridgeAllowance,
  }
  const storms = stormsOf(setting)
  // Ice stills the waves.
  const voyagesIn = ({ thickness }: Pick<IceYear, 'thickness'>): Voyage[] =>
    thickness.map((ice, month) => voyageIn(route, ice, storms.shares[month] * Math.max(0, 1 - ice / LIGHT_ICE)))
  return {
    route,
    storms,
    planned: voyagesIn(planned),
    hard: voyagesIn(hard),
    byWinter: byWinter.map(voyagesIn),
    bySeverity: SEVERITIES.map((deviations) =>
      voyagesIn({ thickness: planned.thickness.map((ice) => ice * (1 + ICE_SCATTER * deviations)) }),
    ),
  }
}

const SITES = new WeakMap<Setting, LayoutSite>()

export function layoutSiteOf(setting: Setting): LayoutSite {
  const known = SITES.get(setting)
  if (known) return known
  const { study, designBasis, reservoirs } = setting
  const iceYears = once(() => iceYearsOf(setting))
  const iceThickness = designBasis.iceThickness.value ?? iceYears().hard.thickest
  const { open, underIce } = SEABED_TEMPERATURE
  const site = {
    plan: fieldPlanOf(study.field, reservoirs),
    waterDepth: designBasis.waterDepth.value,
    iceThickness,
    hasIcebergs: study.field.hasIcebergs,
    keelDepth: designBasis.keelDepth.value ?? 0,
    seabedTemperature:
      study.field.seabedTemperature ?? open + (underIce - open) * Math.min(1, iceThickness / LIGHT_ICE),
    iceYears,
    seaway: once(() => seawayOf(setting, iceYears())),
  }
  SITES.set(setting, site)
  return site
}
