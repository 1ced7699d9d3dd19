import { DAYS_PER_YEAR, MS_PER_DAY, winterDayOf } from '@shared/calendar'
import { type Attempt, attempt, InputError, type Warning } from '@shared/errors'
import { quantity } from '@shared/fields'
import { asInput, type Figure, figure, noFigure, withSymbol } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import { BASIS_KEYS, BASIS_ROWS, type BasisKey, GROWN_ICE } from '@shared/study/designBasis'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { type Caution, warningsOf } from '../../models/model'
import { fitConditionalPeriod, medianPeriod } from '../../models/statistics/contour'
import { extent } from '../../models/statistics/descriptive'
import { pairUp } from '../../models/statistics/series'
import { datasetById, type Records, seriesKey, sourceOf } from '../records'
import { clearanceOf } from './clearance'
import { returnLevelFigure } from './extremes'
import { assumedRow } from './typical'

type Derivation = (known: Partial<DesignBasis>, study: Study, records: Records) => Figure

function needed(known: Partial<DesignBasis>, key: BasisKey): Figure & { value: number } {
  const row = known[key]
  if (row?.value == null) throw new InputError(`Type it, or set "${BASIS_ROWS[key].label}" first.`)
  return { ...row, value: row.value }
}

const associatedPeriod: Derivation = (known, study, records) => {
  const height = needed(known, 'significantWaveHeight')
  const variables = ['significantWaveHeight', 'peakPeriod'] as const
  const dataset = [
    datasetById(study, study.site.designBasis.significantWaveHeight.fit?.datasetId),
    sourceOf(study, 'peakPeriod'),
  ].find((candidate) => candidate && variables.every((variable) => records.series(candidate, variable)))
  const [heights, periods] = variables.map((variable) => dataset && records.series(dataset, variable))
  if (!dataset || !heights || !periods)
    throw new InputError('Type it, or use a record with both wave height and peak period.')
  const fit = records.remember(['period', variables.map((variable) => seriesKey(dataset, variable))], () =>
    fitConditionalPeriod(pairUp(heights, periods)),
  )
  const origin = `Dataset "${dataset.name}": median period at that height`
  return figure('', 's', medianPeriod(fit, height.value), {
    origin,
    method: {
      title: 'Associated period',
      formula: String.raw`T_p = \exp(a + b\,H_s^{\,c})`,
      source: 'Least squares on the mean of ln Tp in classes of Hs',
    },
    inputs: [
      withSymbol('H_s', height),
      ...['a', 'b', 'c'].map((label, i) => ({ label, symbol: label, unit: '', value: fit.logMean[i], origin })),
    ],
    warnings: warningsOf([
      height.value > 1.6 * fit.highestClass && {
        code: 'far-extrapolation',
        message: `The period is extrapolated far: the record has few seas above ${formatQuantity(fit.highestClass, 'm')}.`,
      },
    ]),
  })
}

const DERIVATIONS: Partial<Record<BasisKey, Derivation>> = {
  peakPeriod: associatedPeriod,
  designWaveHeight(known, study) {
    const height = needed(known, 'significantWaveHeight')
    const ratio = study.site.designBasis.waveHeightRatio
    return figure('', 'm', ratio * height.value, {
      origin: `${ratio} × the significant height`,
      method: {
        title: 'Individual design wave',
        formula: String.raw`H = k\,H_s`,
        source: 'The highest wave of a three-hour storm; 1.9 as in Urycheva (2013)',
      },
      inputs: [withSymbol('k', inputAt(study, 'site.designBasis.waveHeightRatio')), withSymbol('H_s', height)],
      warnings: height.warnings,
    })
  },
  designWavePeriod(known) {
    const period = needed(known, 'peakPeriod')
    return figure('', 's', period.value, {
      origin: 'The associated peak period',
      inputs: [asInput(period)],
      warnings: period.warnings,
    })
  },
}

/** Where what is measured is not quite what the row is named for. */
const FIT_CAVEATS: Partial<Record<BasisKey, Warning>> = {
  stormSurge: {
    code: 'total-water-level',
    message:
      'This is the water level as recorded. Unless the record is a residual, it includes the tide and the datum.',
  },
  windSpeed: {
    code: 'wind-as-measured',
    message: "The wind keeps the record's own height and averaging time; it is not converted to 10 m.",
  },
}

/** A typed extreme that the row's fitted record, or else the site's own, has already passed. */
function typedBelowRecord(key: BasisKey, typed: number, study: Study, records: Records): Caution {
  const [{ unit, fits }, { fit, returnPeriodYears }] = [BASIS_ROWS[key], study.site.designBasis[key]]
  const variable = fit?.variable ?? fits.at(0)
  // A recorded water level holds the tide and the datum too, so it says little about a typed surge.
  if (!variable || variable === GROWN_ICE || variable === 'waterLevel') return null
  const dataset = fit ? datasetById(study, fit.datasetId) : sourceOf(study, variable)
  const read = attempt(() => dataset && records.series(dataset, variable))
  if (!dataset || !read.ok || !read.value) return null
  const { times, values } = read.value
  if (returnPeriodYears * DAYS_PER_YEAR * MS_PER_DAY < times[times.length - 1] - times[0]) return null
  const [least, most] = records.remember(['extent', seriesKey(dataset, variable)], () => extent(values))
  const [isPassed, side, reached] =
    key === 'lowestAirTemperature' ? [least < typed, 'above', least] : [most > typed, 'below', most]
  return (
    isPassed && {
      code: 'passed-in-record',
      message: `The typed ${formatQuantity(typed, unit)} is ${side} the ${formatQuantity(reached, unit)} that "${dataset.name}" reached.`,
    }
  )
}

function unfittedRow(key: BasisKey, known: Partial<DesignBasis>, study: Study, records: Records): Figure {
  const derived = attempt(() => DERIVATIONS[key]?.(known, study, records))
  if (derived.ok && derived.value) return derived.value
  const { assumesTheRest, [key]: entry } = study.site.designBasis
  // What is only assumed is not worth a warning that a typed value has replaced it.
  if (assumesTheRest && entry.value === null) return assumedRow(key, known, study, records)
  throw new InputError(derived.ok ? 'Not set.' : derived.reason)
}

const BOUNDS: Partial<Record<BasisKey, ReturnType<typeof quantity>>> = {}

/** Kept, since a schema is slow to make. */
function boundsOf(key: BasisKey): ReturnType<typeof quantity> {
  const { label, unit, bounds } = BASIS_ROWS[key]
  BOUNDS[key] ??= quantity(label, unit, bounds)
  return BOUNDS[key]
}

function rowOf(key: BasisKey, known: Partial<DesignBasis>, study: Study, records: Records): Figure {
  const { label, unit } = BASIS_ROWS[key]
  const { value, fit, returnPeriodYears } = study.site.designBasis[key]
  const computed = attempt(() => {
    const row = fit
      ? returnLevelFigure(label, fit, returnPeriodYears, study, records)
      : unfittedRow(key, known, study, records)
    const checked = boundsOf(key).safeParse(row.value)
    if (!checked.success)
      throw new InputError(
        `It comes out as ${formatQuantity(row.value ?? Number.NaN, unit)}. ${checked.error.issues[0].message}`,
      )
    return { ...row, label, warnings: warningsOf([...row.warnings, fit && FIT_CAVEATS[key]]) }
  })
  if (value === null) return computed.ok ? computed.value : noFigure(label, unit, computed.reason)
  const overrides = computed.ok &&
    computed.value.value !== value && {
      code: 'overridden',
      message: `${label} is typed, in place of ${formatQuantity(computed.value.value ?? Number.NaN, unit)} (${computed.value.origin}).`,
    }
  return figure(label, unit, value, {
    origin: originAt(study, `site.designBasis.${key}.value`),
    warnings: warningsOf([overrides, typedBelowRecord(key, value, study, records)]),
  })
}

export function designBasisOf(study: Study, records: Records, iceClimate: Attempt<IceClimate>): DesignBasis {
  const rows: Partial<DesignBasis> = {}
  for (const key of BASIS_KEYS) rows[key] = rowOf(key, rows, study, records)
  const typedDate = (label: string, monthDay: string, path: string): Figure =>
    figure(label, 'winterDay', winterDayOf(monthDay), { origin: originAt(study, path) })
  const { firstIce } = study.site.designBasis
  const dated = iceClimate.ok
    ? {
        ...iceClimate.value.spreads.firstIce.median,
        label: 'First ice',
        origin: `Dataset "${iceClimate.value.datasetName}": median of the winters`,
      }
    : noFigure('First ice', 'winterDay', iceClimate.reason)
  return {
    ...(rows as Record<BasisKey, Figure>),
    iceClearance: clearanceOf(study, records).usual,
    firstIce: firstIce === null ? dated : typedDate('First ice', firstIce, 'site.designBasis.firstIce'),
  }
}
