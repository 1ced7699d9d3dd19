import { choice, count, nonNegative } from '@shared/fields'
import { CALIBRATION } from '../costs/calibration'
import { defineModel, output, symbol } from '../model'
import { assumedInIce, KILOMETRE, siteInputs, TONNE, topsideInput } from './common'

/** Years that a kind of substructure adds to the building of its topside. Concrete is cast first, and a plant on an island needs no yard to join it. */
const EXTRA_YEARS = { jacket: 0, floater: 0.1, gravityBase: 0.7, island: -0.4, land: 0.2, host: 0 }
const LAID_IN_A_YEAR = 250 * KILOMETRE

export const platformBuildingTime = defineModel({
  id: 'sizing.platformTime',
  title: 'Time to build a platform or a plant',
  source: "Our own rule, scaled by one factor to Norwegian fields in the Norwegian Offshore Directorate's FactPages",
  range: 'From approval until the facility is ready, before any wait for open water.',
  formula: String.raw`t = k\left(t_0\left(\frac{W_t}{15\,000}\right)^{0.15} + t_s\right)(1 + 0.1\,x)\text{ years},\qquad t_0 = 3.2\text{, or 1.8 for modules on a host}`,
  inputs: {
    support: choice('Stands on', ['jacket', 'floater', 'gravityBase', 'island', 'land', 'host']),
    topsideWeight: topsideInput,
    iceExposure: siteInputs.iceExposure,
  },
  outputs: { years: output('Building time', 'years', 't') },
  compute: ({ support, topsideWeight, iceExposure }) => ({
    years:
      CALIBRATION.time.platform *
      ((support === 'host' ? 1.8 : 3.2) * (topsideWeight / (15_000 * TONNE)) ** 0.15 + EXTRA_YEARS[support]) *
      (1 + 0.1 * iceExposure),
  }),
  cautions: ({ iceExposure }) => [assumedInIce(iceExposure > 0, 'The longer building time in ice')],
})

export const subseaBuildingTime = defineModel({
  id: 'sizing.subseaTime',
  title: 'Time to build a subsea system and its lines',
  source: "Our own rule, scaled by one factor to Norwegian fields in the Norwegian Offshore Directorate's FactPages",
  range: 'From approval until the system is ready, before any wait for open water.',
  formula: String.raw`t = k\left(0.5 + \frac{2.9\,n}{n + 3} + \frac{L}{250\text{ km}}\,(1 + x)\right)\text{ years}`,
  inputs: {
    wells: symbol('n', count('Subsea wells', 50_000)),
    length: symbol('L', nonNegative('Longest line', 'm', 2e7).default(0)),
    iceExposure: siteInputs.iceExposure,
  },
  outputs: { years: output('Building time', 'years', 't') },
  compute: ({ wells, length, iceExposure }) => ({
    years:
      CALIBRATION.time.subsea * (0.5 + (2.9 * wells) / (wells + 3) + (length / LAID_IN_A_YEAR) * (1 + iceExposure)),
  }),
  cautions: ({ iceExposure }) => [assumedInIce(iceExposure > 0, 'The slower laying of lines in ice')],
})

/** The share spent by a share of the time: slow through engineering, quick through fabrication, slow in commissioning. */
const spentBy = (share: number): number => share * share * (3 - 2 * share)

/** Shares of the cost in each calendar year that building touches. Times are years with their fractions, as 2027.5. */
export function phasingBetween(start: number, end: number): number[] {
  const shares: number[] = []
  for (let year = Math.floor(start), spent = 0; year < end; year++) {
    const next = spentBy(Math.min(1, (year + 1 - start) / (end - start)))
    shares.push(next - spent)
    spent = next
  }
  return shares.length > 0 ? shares : [1]
}

/**
 * The first day, from `earliest` on, by which marine work of `workDays` can be over, all of it in one season of open
 * water. `opens` is the first day of any one such season. Work longer than a season ends with the season.
 */
export function endOfMarineWork(earliest: number, workDays: number, opens: number, openDays: number): number {
  const year = 365.25
  if (openDays >= 365) return earliest
  const opened = opens + year * Math.floor((earliest - opens) / year)
  const start = earliest - opened > openDays ? opened + year : opened
  return Math.max(earliest, start + Math.min(workDays, openDays))
}
