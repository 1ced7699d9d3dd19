import { MONTHS } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { type FigureInput, withSymbol } from '@shared/figure'
import { formatQuantity, moneyUnit } from '@shared/format'
import type { VesselChoice, VesselResult } from '@shared/results/operations'
import { inProjectCurrency } from '@shared/study/economics'
import type { Vessel } from '@shared/study/operations'
import { inputAt, originAt } from '@shared/study/provenance'
import { explain, methodOf } from '../../models/model'
import {
  type HeavingHull,
  heavePeriod,
  heavePerMetre,
  heaveRatio,
  heaveResponse,
} from '../../models/operations/vessels'
import { weatherWindow } from '../../models/operations/windows'
import { linspace, quantile } from '../../models/statistics/descriptive'
import { derive, known, orReason, statics } from '../figures'
import { seriesKey } from '../records'
import { seriesSourceOf } from './weatherGrid'
import { type HeaveLimit, windowsOf } from './windows'
import type { WorkSite } from './workSite'

const PERIOD_STEP = 0.5

/** The range of wave periods that a vessel should keep clear of: typed, or the middle half of the site's record. */
function wavePeriods(workSite: WorkSite): [FigureInput & { value: number }, FigureInput & { value: number }] | null {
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

function heaveLimitOf(hull: HeavingHull, allowed: number): HeaveLimit {
  const limits: number[] = []
  const at = (step: number): number => {
    limits[step] ??= allowed / heavePerMetre(hull, Math.max(1, step * PERIOD_STEP))
    return limits[step]
  }
  return {
    key: [hull, allowed],
    heightAt: (period) => Math.min(at(Math.floor(period / PERIOD_STEP)), at(Math.ceil(period / PERIOD_STEP))),
  }
}

function assess(vessel: Vessel, workSite: WorkSite, templates: number): Omit<VesselResult, 'rank'> {
  const { study } = workSite
  const { installation, plans } = study.operations
  const own = (key: string, per?: string): FigureInput =>
    inputAt(study, `operations.vessels.${vessel.id}.${key}`, { per })
  const lift = (key: string): FigureInput => inputAt(study, `operations.installation.${key}`)
  const { mass, length, breadth, hulls, draft, compensation, craneCapacity } = vessel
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
    damping: installation.damping,
  }
  const periods = () => {
    const range = wavePeriods(workSite)
    if (!range) throw new InputError('Type the wave periods, or give the site a record of peak period.')
    return range
  }

  const resonanceMargin = orReason('Margin to resonance', 'fraction', () => {
    const [from, to] = periods()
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
  const heaveWith = (label: string, share: number) =>
    orReason(label, 'm', () => {
      const [from, to] = periods()
      const worst = workSite.records.remember(['heave', hull, from.value, to.value], () =>
        Math.max(...linspace(from.value, to.value, 5).map((peakPeriod) => heavePerMetre(hull, peakPeriod))),
      )
      return derive('', 'm', (1 - share) * installation.workingWaveHeight * worst, methodOf(heaveResponse), [
        period,
        ['T_d', own('draft')],
        ['\\zeta', lift('damping')],
        lift('workingWaveHeight'),
        from,
        to,
        ...(share > 0 ? [withSymbol('c', own('compensation'))] : []),
      ])
    })
  const compensatedHeave = heaveWith('Heave at the hook', compensation)
  const craneUtilisation = orReason('Crane utilisation', '', () => {
    if (craneCapacity === 0) throw new InputError('It has no crane.')
    const method = statics('The lift against the crane', String.raw`u = \text{DAF}\cdot m/\text{capacity}`)
    return derive('', '', (installation.dynamicFactor * installation.templateMass) / craneCapacity, method, [
      ['\\text{DAF}', lift('dynamicFactor')],
      ['m', lift('templateMass')],
      ['\\text{capacity}', own('craneCapacity')],
    ])
  })
  const days = orReason('Days, waiting included', 'days', () => {
    const operation = plans.find(({ id }) => id === installation.operationId)
    if (!operation) throw new InputError('Not timed yet: no operation is picked for the lift.')
    const windows = windowsOf(
      operation,
      workSite,
      templates,
      heaveLimitOf(hull, installation.allowedHeave / (1 - compensation)),
    )
    const month = MONTHS[installation.startMonth - 1]
    const { durations, beforeIce } = windows.months[installation.startMonth - 1]
    if (!durations) throw new InputError(`No start in ${month} finishes within the record.`)
    const listed = (label: string, value: number, unit = 'days'): FigureInput => ({
      label,
      unit,
      value,
      origin: `"${operation.name}" × ${templates}`,
    })
    const found = derive(
      '',
      'days',
      durations.meanDays,
      { ...methodOf(weatherWindow), source: `The mean of the starts in ${month}. ${windows.basis}` },
      [
        listed('Without waiting', windows.netDays),
        ...(windows.from === 'record'
          ? [listed('P90', durations.p90Days), lift('allowedHeave')]
          : [inputAt(study, `operations.plans.${operation.id}.typedAvailability`)]),
      ],
    )
    const isLate = beforeIce !== null && beforeIce < 0.9
    const late = isLate
      ? [
          {
            code: 'ice-first',
            message: `Only ${formatQuantity(beforeIce, 'fraction', 2)} of the installations started in ${month} are done in open water.`,
          },
        ]
      : []
    return { ...found, warnings: [...windows.warnings, ...late] }
  })
  const cost = orReason('Cost', moneyUnit(study.economics.currency), () => {
    const [hire, mobilisation] = [vessel.dayRate, vessel.mobilisation].map((money) =>
      inProjectCurrency(money, study.economics),
    )
    if (hire === 0) throw new InputError('Type its day rate.')
    const method = statics(
      'Hire and mobilisation',
      String.raw`\text{days} \times \text{day rate} + \text{mobilisation}`,
      'As typed',
    )
    return derive('', moneyUnit(study.economics.currency), known(days).value * hire + mobilisation, method, [
      ['\\text{days}', days],
      ['\\text{day rate}', own('dayRate', '/day')],
      ['\\text{mobilisation}', own('mobilisation')],
    ])
  })
  const faults = [
    craneUtilisation.reason ?? ((craneUtilisation.value ?? 0) > 1 && 'The lift is too heavy for its crane.'),
    resonanceMargin.reason ??
      (compensation === 0 &&
        (resonanceMargin.value ?? 0) < installation.resonanceMargin &&
        'It heaves too near the wave periods, and has no compensator.'),
    (compensatedHeave.value ?? 0) > installation.allowedHeave && 'It heaves more than is allowed.',
    cost.reason,
  ]
  return {
    id: vessel.id,
    name: vessel.name,
    heavePeriod: period,
    resonanceMargin,
    compensatedHeave,
    craneUtilisation,
    days,
    cost,
    heave: heaveWith('Heave', 0),
    faults: [...new Set(faults.filter((fault) => typeof fault === 'string'))],
    response: linspace(4, 24, 81).map((wavePeriod) => [wavePeriod, Number(heaveRatio(hull, wavePeriod).toFixed(4))]),
  }
}

function choose(workSite: WorkSite, templates: number): VesselChoice {
  const assessed = workSite.study.operations.vessels.map((vessel) => assess(vessel, workSite, templates))
  const able = assessed
    .filter(({ faults }) => faults.length === 0)
    .sort((a, b) => (a.cost.value ?? 0) - (b.cost.value ?? 0))
  const periods = wavePeriods(workSite)
  return {
    templates,
    periods: periods && [periods[0].value, periods[1].value],
    vessels: [
      ...able.map((vessel, i) => ({ ...vessel, rank: i + 1 })),
      ...assessed.filter(({ faults }) => faults.length > 0).map((vessel) => ({ ...vessel, rank: null })),
    ],
  }
}

/** Scenarios often have the same number of templates. */
const choices = new WeakMap<WorkSite, VesselChoice[]>()

/** The vessels that can install so many templates, cheapest first, and then the others. */
export function vesselChoice(workSite: WorkSite, templates: number): VesselChoice {
  const made = choices.get(workSite) ?? []
  const choice = made.find((earlier) => earlier.templates === templates) ?? choose(workSite, templates)
  if (!made.includes(choice)) choices.set(workSite, [...made, choice])
  return choice
}
