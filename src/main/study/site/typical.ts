import { InputError } from '@shared/errors'
import { asInput, type Figure, figure } from '@shared/figure'
import type { DesignBasis } from '@shared/results/site'
import { BASIS_ROWS, type BasisKey, extremeFitSchema, GROWN_ICE } from '@shared/study/designBasis'
import type { Study } from '@shared/study/study'
import { type Records, sourceOf } from '../records'
import { returnLevelFigure } from './extremes'

interface Rule {
  why: string
  /** The rows that it follows, which come before it. */
  from?: BasisKey[]
  value(given: number[], hasIce: boolean): number
}

const always = (value: number, why = 'a typical value'): Rule => ({ why, value: () => value })

/** What a row is taken to be when nothing gives it. All are assumptions. */
const RULES: Partial<Record<BasisKey, Rule>> = {
  tidalRange: always(1.5),
  stormSurge: always(1),
  currentSpeed: always(0.8),
  significantWaveHeight: {
    why: 'an open northern sea, or half of that where there is ice, and at most half the depth',
    from: ['waterDepth'],
    value: ([depth], hasIce) => Math.min(hasIce ? 7 : 14, depth / 2),
  },
  peakPeriod: {
    why: 'a storm sea, whose period in seconds is 4.3 times the root of its height in metres',
    from: ['significantWaveHeight'],
    value: ([height]) => 4.3 * Math.sqrt(height),
  },
  windSpeed: always(33),
  iceThickness: always(0, 'no ice is typed, and the site has no record of ice or air temperature'),
  iceCompressiveStrength: always(1.415e6, 'that of the Pechora Sea in Egorov (2018)'),
  iceFlexuralStrength: always(0.5e6, 'that of the Pechora Sea in Egorov (2018)'),
  iceStrengthCoefficient: always(2.8e6, 'the value for Arctic seas'),
  consolidatedLayer: {
    why: 'twice the level ice, as in Egorov (2018)',
    from: ['iceThickness'],
    value: ([ice]) => 2 * ice,
  },
  keelDepth: {
    why: 'ten times the level ice, and at most 30 m',
    from: ['iceThickness'],
    value: ([ice]) => Math.min(30, 10 * ice),
  },
}

/** The site's own record of a row, if it has one. A water level is no surge, so that is never fitted unasked. */
function fitFor(key: BasisKey, study: Study) {
  const variable = BASIS_ROWS[key].fits.find(
    (each) =>
      each !== 'waterLevel' &&
      each !== 'maximumWaveHeight' &&
      sourceOf(study, each === GROWN_ICE ? 'airTemperature' : each),
  )
  const dataset = variable && sourceOf(study, variable === GROWN_ICE ? 'airTemperature' : variable)
  const tail = key === 'lowestAirTemperature' ? 'minima' : 'maxima'
  return dataset && extremeFitSchema.parse({ datasetId: dataset.id, variable, tail })
}

/** A row that is neither typed, fitted nor derived: from the site's record where that will bear a fit, and else typical. */
export function assumedRow(key: BasisKey, known: Partial<DesignBasis>, study: Study, records: Records): Figure {
  const { label, unit } = BASIS_ROWS[key]
  const { designBasis } = study.site
  const fit = fitFor(key, study)
  try {
    if (fit) return returnLevelFigure(label, fit, designBasis[key].returnPeriodYears, study, records)
  } catch (error) {
    // To assume no ice beside a record that may show some would be the unsafe side.
    if (!(error instanceof InputError) || key === 'iceThickness') throw error
  }
  const rule = RULES[key]
  if (!rule) throw new InputError('Not set.')
  const rows = (rule.from ?? []).flatMap((each) => known[each] ?? [])
  const lacking = rows.find(({ value }) => value === null)
  if (lacking) throw new InputError(`Type it, or set "${lacking.label}" first.`)
  const hasIce = (designBasis.iceThickness.value ?? (fitFor('iceThickness', study) ? 1 : 0)) > 0
  const value = rule.value(
    rows.map((row) => row.value ?? 0),
    hasIce,
  )
  return figure(label, unit, value, { origin: `Assumed: ${rule.why}`, inputs: rows.map(asInput) })
}
