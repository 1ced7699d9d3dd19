import { InputError } from '@shared/errors'
import type { Figure, FigureInput } from '@shared/figure'
import type { Vessel } from '@shared/study/operations'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { explain, methodOf } from '../../models/model'
import { type HeavingHull, heavePeriod, heavePerMetre, heaveResponse } from '../../models/operations/vessels'
import { linspace, quantile } from '../../models/statistics/descriptive'
import { derive, type Known, known, orReason, type Source, statics } from '../figures'
import { seriesKey } from '../records'
import { seriesSourceOf } from './weatherGrid'
import type { WorkSite } from './workSite'

export const vesselInput = (study: Study, { id }: Vessel, key: string, per?: string): FigureInput =>
  inputAt(study, `operations.vessels.${id}.${key}`, { per })
export const liftInput = (study: Study, key: string): FigureInput => inputAt(study, `operations.installation.${key}`)

/** The range of wave periods that a vessel should keep clear of: typed, or the middle half of the site's record. */
export function wavePeriods(
  workSite: WorkSite,
): [FigureInput & { value: number }, FigureInput & { value: number }] | null {
  const { study, records } = workSite
  const dataset = seriesSourceOf(workSite, 'peakPeriod')
  const recorded =
    dataset &&
    records.remember(['periods', seriesKey(dataset, 'peakPeriod')], () => {
      const ascending = records.series(dataset, 'peakPeriod')?.values.toSorted()
      return ascending && [0.25, 0.75].map((share) => quantile(ascending, share))
    })
  const [from, to] = (['shortestPeriod', 'longestPeriod'] as const).map((key, end) => {
    const typed = study.operations.installation[key]
    const input = inputAt(study, `operations.installation.${key}`)
    const value = typed ?? recorded?.[end]
    return value === undefined
      ? null
      : { ...input, value, origin: typed === null ? `Dataset "${dataset?.name}": a quartile` : input.origin }
  })
  return from && to && (from.value <= to.value ? [from, to] : [to, from])
}

function neededPeriods(workSite: WorkSite): NonNullable<ReturnType<typeof wavePeriods>> {
  const range = wavePeriods(workSite)
  if (!range) throw new InputError('Type the wave periods, or give the site a record of peak period.')
  return range
}

export interface Heaving {
  period: Known
  hull: HeavingHull
}

export function heavingOf(vessel: Vessel, study: Study): Heaving {
  const { mass, length, breadth, hulls, draft } = vessel
  const shape = {
    mass,
    length,
    breadth,
    hulls,
    addedMassCoefficient: vessel.addedMassCoefficient ?? undefined,
    waterplaneArea: vessel.waterplaneArea ?? undefined,
  }
  const origins = Object.fromEntries(
    Object.keys(shape).map((key) => [key, originAt(study, `operations.vessels.${vessel.id}.${key}`)]),
  )
  const period = known(explain(heavePeriod, shape, 'period', origins))
  const { addedMass } = heavePeriod.run(shape).outputs
  const hull = {
    naturalPeriod: period.value,
    addedShare: addedMass / (mass + addedMass),
    draft,
    damping: study.operations.installation.damping,
  }
  return { period, hull }
}

export function resonanceMarginOf(period: Known, workSite: WorkSite): Figure {
  return orReason('Margin to resonance', 'fraction', () => {
    const [from, to] = neededPeriods(workSite)
    const method = statics(
      'Distance from the wave periods',
      String.raw`\max\big(T/T_{\max} - 1,\ 1 - T/T_{\min},\ 0\big)`,
      'Egorov (2018), section 3.6.6',
    )
    return derive('', 'fraction', Math.max(0, period.value / to.value - 1, 1 - period.value / from.value), method, [
      ['T', period],
      ['T_{\\min}', from],
      ['T_{\\max}', to],
    ])
  })
}

/** In the working sea, at the worst of the wave periods. `compensation` is the share that a compensator takes out. */
export function heaveOf(
  label: string,
  vessel: Vessel,
  { period, hull }: Heaving,
  compensation: number,
  workSite: WorkSite,
): Figure {
  const { study, records } = workSite
  return orReason(label, 'm', () => {
    const [from, to] = neededPeriods(workSite)
    const worst = records.remember(['heave', hull, from.value, to.value], () =>
      Math.max(...linspace(from.value, to.value, 5).map((peakPeriod) => heavePerMetre(hull, peakPeriod))),
    )
    const compensated: Source[] = compensation > 0 ? [['c', vesselInput(study, vessel, 'compensation')]] : []
    return derive(
      '',
      'm',
      (1 - compensation) * study.operations.installation.workingWaveHeight * worst,
      methodOf(heaveResponse),
      [
        period,
        ['T_d', vesselInput(study, vessel, 'draft')],
        ['\\zeta', liftInput(study, 'damping')],
        liftInput(study, 'workingWaveHeight'),
        from,
        to,
        ...compensated,
      ],
    )
  })
}
