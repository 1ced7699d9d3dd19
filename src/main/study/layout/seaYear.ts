import { dateParts, dayOfTime, winterDayOf, winterName } from '@shared/calendar'
import { attempt } from '@shared/errors'
import { asInput } from '@shared/figure'
import { countOf, formatQuantity } from '@shared/format'
import { grownThickness } from '../../models/ice/growth'
import { shortfallOfTotal, type Winter } from '../../models/ice/winters'
import { zeros } from '../../models/numerics/zeros'
import { DAYS_PER_MONTH } from '../../models/ships/voyage'
import { WHOLE_YEAR } from '../operations/seasonPlan'
import { seriesSourceOf } from '../operations/weatherGrid'
import type { WorkSite } from '../operations/workSite'
import { seriesKey, sourceOf } from '../records'
import { typedThicknessOn } from '../site/typedIce'

// The year at sea as a tanker meets it, by month from August. The constants are our assumptions.

/** An ordinary winter's ice over the design thickness. */
const ORDINARY_WINTER = 0.75
const USUAL_FIRST_ICE = '11-01'
/** The significant height above which a tanker does not load. */
export const LOADING_LIMIT = 4.5
/** A month's mean significant height over the design one: in the year as a whole, and how far January is above that. */
const MEAN_WAVES = { share: 0.17, swing: 0.06, weibullShape: 1.8, weibullScale: 1.125 }
const FEWEST_READINGS_A_MONTH = 20

export interface IceYear {
  name: string
  thickness: number[]
  thickest: number
}

export interface IceYears {
  planned: IceYear
  hard: IceYear
  /** In the order of the record. One with too little data is the planned one. */
  byWinter: IceYear[]
  origin: string
}

/** Day 0 is 1 August, and ice that lasts into the next August is counted in this one. */
function iceYear(name: string, thicknessOn: (day: number) => number): IceYear {
  const thickness = zeros(12)
  let thickest = 0
  for (let month = 0; month < 12; month++) {
    for (let step = 0; step < 30; step++) {
      const day = DAYS_PER_MONTH * (month + (step + 0.5) / 30)
      const ice = Math.max(thicknessOn(day), thicknessOn(day + WHOLE_YEAR))
      thickness[month] += ice / 30
      thickest = Math.max(thickest, ice)
    }
  }
  return { name, thickness, thickest }
}

function recordedYear({ study, seasons }: WorkSite, winter: Winter): IceYear {
  const { degreeDays, startYear } = winter
  const clears = WHOLE_YEAR + seasons.clearanceBefore({ ...winter, startYear: startYear + 1 })
  return iceYear(`the winter of ${winterName(startYear)}`, (day) =>
    day >= clears
      ? 0
      : grownThickness(study.site.ice.growthMethod, degreeDays[Math.min(degreeDays.length - 1, Math.floor(day))]),
  )
}

function typedYears({ study, designBasis, seasons }: WorkSite): IceYears {
  const { iceThickness } = designBasis
  const typedFirstIce = study.site.designBasis.firstIce
  const dates = {
    firstIce: winterDayOf(typedFirstIce ?? USUAL_FIRST_ICE),
    clearance: WHOLE_YEAR + (seasons.clearance.usual.value ?? 0),
  }
  const year = (name: string, share: number): IceYear =>
    iceYear(name, (day) => typedThicknessOn({ ...dates, thickness: share * (iceThickness.value ?? 0) }, day))
  const origin = iceThickness.value
    ? `An ordinary winter is assumed to reach ${formatQuantity(ORDINARY_WINTER, 'fraction')} of the design ice, and a hard one all of it${typedFirstIce ? '' : ', from an assumed first ice on 1 November'}. ${asInput(iceThickness).origin}`
    : 'The design basis has no ice'
  return {
    planned: year('an ordinary winter', ORDINARY_WINTER),
    hard: year('the design winter', 1),
    byWinter: [],
    origin,
  }
}

/** From the site's winters where there is a record, and from the typed ice otherwise. */
export function iceYearsOf(site: WorkSite): IceYears {
  const { study, records, seasons } = site
  const dataset = sourceOf(study, 'airTemperature')
  if (!dataset || seasons.winters.length === 0) return typedYears(site)
  const key = [
    'iceYears',
    seriesKey(dataset, 'airTemperature'),
    study.site.ice,
    seasons.clearance.usual.value,
    [...seasons.clearance.byYear],
  ]
  const recorded = records.remember(key, () =>
    seasons.winters.map((winter) => (shortfallOfTotal(winter) === null ? recordedYear(site, winter) : null)),
  )
  const rising = recorded.filter((year) => year !== null).sort((a, b) => a.thickest - b.thickest)
  if (rising.length === 0) return typedYears(site)
  const planned = rising[Math.floor(rising.length / 2)]
  return {
    planned,
    hard: rising[rising.length - 1],
    byWinter: recorded.map((year) => year ?? planned),
    origin: `Dataset "${dataset.name}": grown in ${countOf(rising.length, 'winter')}, of which the median is planned on`,
  }
}

/** The share of each month in which open water is too rough to load in. */
export interface Storms {
  shares: number[]
  origin: string
}

function recordedStorms({ study, records }: WorkSite): Storms | null {
  const variable = 'significantWaveHeight'
  const dataset = seriesSourceOf({ study, records }, variable)
  if (!dataset) return null
  const shares = records.remember(['storms', seriesKey(dataset, variable)], () => {
    const series = records.series(dataset, variable)
    const [readings, rough] = [zeros(12), zeros(12)]
    let [lastDay, month] = [Number.NaN, 0]
    series?.times.forEach((time, i) => {
      if (dayOfTime(time) !== lastDay) {
        lastDay = dayOfTime(time)
        month = (dateParts(lastDay).month + 4) % 12
      }
      readings[month]++
      if (series.values[i] > LOADING_LIMIT) rough[month]++
    })
    return readings.map((count, i) => (count < FEWEST_READINGS_A_MONTH ? null : rough[i] / count))
  })
  const known = shares.filter((share) => share !== null)
  if (known.length === 0) return null
  // A buoy is taken in for the winter, which is no sign of a calm one.
  const worst = Math.max(...known)
  const filled = known.length < 12 ? ', with its worst month for those that it lacks' : ''
  return { shares: shares.map((share) => share ?? worst), origin: `Dataset "${dataset.name}"${filled}` }
}

export function stormsOf(site: WorkSite): Storms {
  const recorded = attempt(() => recordedStorms(site))
  if (recorded.ok && recorded.value) return recorded.value
  const design = site.designBasis.significantWaveHeight.value
  if (design === null) return { shares: zeros(12), origin: 'The design basis has no waves, so none are counted' }
  const { share, swing, weibullShape, weibullScale } = MEAN_WAVES
  return {
    shares: zeros(12).map((_, month) => {
      const mean = design * (share + swing * Math.cos((Math.PI * (month - 5)) / 6))
      return Math.exp(-((LOADING_LIMIT / (weibullScale * mean)) ** weibullShape))
    }),
    origin: `Assumed from the design wave of ${formatQuantity(design, 'm')}, since the site has no wave record`,
  }
}
