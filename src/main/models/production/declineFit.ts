import { DAYS_PER_YEAR } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { count, numbers } from '@shared/fields'
import { countOf, formatQuantity } from '@shared/format'
import { defineModel, output } from '../model'
import { minimise } from '../numerics/minimise'
import { extent, mean, standardDeviation } from '../statistics/descriptive'
import { arpsRate, cumulativeYears } from './decline'

const FEWEST_YEARS = 4
const POOR = { rSquared: 0.9, error: 0.2, years: 8 }

/** Whether the producing years differ by no more than rounding. */
function isFlat(history: number[]): boolean {
  const [least, most] = extent(history.filter((volume) => volume > 0))
  return most - least <= 1e-9 * most
}

export const declineFit = defineModel({
  id: 'production.declineFit',
  title: 'Arps decline fitted to a history',
  source:
    'Least squares on the logarithm of the yearly volumes from the peak on, with the exponent held between 0 and 1',
  range:
    'At least four whole producing years from the peak on, and eight to fix the exponent, with no new wells or long stops among them.',
  formula: String.raw`\min_{q_i, D_i, b} \sum_y \Big(\ln Q_y - \ln\!\int_y^{y+1} \frac{q_i\,dt}{(1 + bD_i t)^{1/b}}\Big)^2`,
  inputs: {
    annualVolumes: numbers('Yearly volumes', '', 1, 200, { min: 0 }),
    fromIndex: count('First year to fit, counted from 0', 199).optional(),
    toIndex: count('Last year to fit, counted from 0', 199).optional(),
  },
  outputs: {
    initialRatePerDay: output('Initial rate', 'a day'),
    nominalDeclinePerYear: output('Nominal decline', 'a year'),
    firstYearDecline: output('First-year decline', 'fraction'),
    exponent: output('Exponent b'),
    rSquared: output('R²'),
    typicalError: output('Typical error', 'fraction'),
    fromIndex: output('First year fitted'),
    fitted: output('Fitted volumes'),
  },
  compute({ annualVolumes, fromIndex: from, toIndex = annualVolumes.findLastIndex((volume) => volume > 0) }) {
    const fromIndex = from ?? annualVolumes.indexOf(Math.max(...annualVolumes.slice(0, toIndex + 1)))
    if (from !== undefined && toIndex >= 0 && from > toIndex)
      throw new InputError('The fit would end before it starts.', 'fromIndex')
    const history = annualVolumes.slice(Math.max(0, fromIndex), toIndex + 1)
    const years = [...history.keys()].filter((year) => history[year] > 0)
    if (years.length < FEWEST_YEARS) {
      throw new InputError(
        `A fit needs ${FEWEST_YEARS} producing years from ${from === undefined ? 'the peak' : 'its first year'} on, and the history has ${years.length}.`,
        'annualVolumes',
      )
    }
    const logs = years.map((year) => Math.log(history[year]))
    const declineOf = ([logDecline, angle]: number[]) => ({
      nominal: Math.exp(Math.max(-12, Math.min(3, logDecline))),
      exponent: Math.sin(angle) ** 2,
      terminal: 0,
    })
    const shapeIn = (free: number[], year: number): number =>
      cumulativeYears(declineOf(free), year + 1) - cumulativeYears(declineOf(free), year)
    const gaps = (free: number[]): number[] => years.map((year, i) => logs[i] - Math.log(shapeIn(free, year)))
    const best = minimise((free) => standardDeviation(gaps(free)) ** 2, [Math.log(0.15), 0.6], 0.3)
    const { nominal, exponent } = declineOf(best.at)
    const yearly = Math.exp(mean(gaps(best.at)))
    return {
      initialRatePerDay: yearly / DAYS_PER_YEAR,
      nominalDeclinePerYear: nominal,
      firstYearDecline: 1 - arpsRate(nominal, exponent, 1),
      exponent,
      // No decline at all is the limit of the fit, so it explains at least nothing.
      rSquared: isFlat(history) ? 0 : Math.max(0, 1 - best.value / standardDeviation(logs) ** 2),
      typicalError: Math.expm1(Math.sqrt(best.value)),
      fromIndex,
      fitted: history.map((_, year) => yearly * shapeIn(best.at, year)),
    }
  },
  cautions: ({ annualVolumes }, { rSquared, typicalError, fitted, fromIndex }) => [
    (rSquared < POOR.rSquared || typicalError > POOR.error) && {
      code: 'poor-fit',
      message: isFlat(annualVolumes.slice(fromIndex, fromIndex + fitted.length))
        ? 'The history is flat, so it shows no decline to fit. A plateau says nothing of the decline after it.'
        : `The fit is poor: it explains ${formatQuantity(rSquared, 'fraction', 2)} of the variation, and a year is typically ${formatQuantity(typicalError, 'fraction', 2)} off. New wells, stops or a part year may be in the history.`,
    },
    fitted.some((_, year) => annualVolumes[fromIndex + year] === 0) && {
      code: 'idle-years',
      message: 'Years with no production are left out of the fit, but the decline runs on through them.',
    },
    fitted.length < POOR.years && {
      code: 'short-record',
      message: `${countOf(fitted.length, 'year')} of decline is too few to fix the exponent.`,
    },
  ],
})
