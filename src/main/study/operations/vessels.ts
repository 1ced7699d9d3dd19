import { MONTHS } from '@shared/calendar'
import { InputError } from '@shared/errors'
import type { Figure, FigureInput } from '@shared/figure'
import { formatQuantity, moneyUnit } from '@shared/format'
import type { VesselChoice, VesselResult } from '@shared/results/operations'
import { inProjectCurrency } from '@shared/study/economics'
import type { Vessel } from '@shared/study/operations'
import { inputAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { methodOf } from '../../models/model'
import { type HeavingHull, heavePerMetre, heaveRatio } from '../../models/operations/vessels'
import { weatherWindow } from '../../models/operations/windows'
import { linspace } from '../../models/statistics/descriptive'
import { derive, known, orReason, statics } from '../figures'
import { heaveOf, heavingOf, liftInput, resonanceMarginOf, vesselInput, wavePeriods } from './vesselHeave'
import { type HeaveLimit, windowsOf } from './windows'
import type { WorkSite } from './workSite'

const PERIOD_STEP = 0.5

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

function craneUtilisationOf(vessel: Vessel, study: Study): Figure {
  const [{ installation }, { craneCapacity }] = [study.operations, vessel]
  return orReason('Crane utilisation', '', () => {
    if (craneCapacity === 0) throw new InputError('It has no crane.')
    const method = statics('The lift against the crane', String.raw`u = \text{DAF}\cdot m/\text{capacity}`)
    return derive('', '', (installation.dynamicFactor * installation.templateMass) / craneCapacity, method, [
      ['\\text{DAF}', liftInput(study, 'dynamicFactor')],
      ['m', liftInput(study, 'templateMass')],
      ['\\text{capacity}', vesselInput(study, vessel, 'craneCapacity')],
    ])
  })
}

function daysOf({ compensation }: Vessel, hull: HeavingHull, workSite: WorkSite, templates: number): Figure {
  const { study } = workSite
  const { installation, plans } = study.operations
  return orReason('Duration with waiting on weather', 'days', () => {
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
          ? [listed('90th percentile', durations.p90Days), liftInput(study, 'allowedHeave')]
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
}

function costOf(vessel: Vessel, days: Figure, study: Study): Figure {
  return orReason('Cost', moneyUnit(study.economics.currency), () => {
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
      ['\\text{day rate}', vesselInput(study, vessel, 'dayRate', '/day')],
      ['\\text{mobilisation}', vesselInput(study, vessel, 'mobilisation')],
    ])
  })
}

function assess(vessel: Vessel, workSite: WorkSite, templates: number): Omit<VesselResult, 'rank'> {
  const { study } = workSite
  const [{ installation }, { compensation }] = [study.operations, vessel]
  const heaving = heavingOf(vessel, study)
  const { period, hull } = heaving
  const resonanceMargin = resonanceMarginOf(period, workSite)
  const compensatedHeave = heaveOf('Heave at the hook', vessel, heaving, compensation, workSite)
  const craneUtilisation = craneUtilisationOf(vessel, study)
  const days = daysOf(vessel, hull, workSite, templates)
  const cost = costOf(vessel, days, study)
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
    heave: heaveOf('Heave', vessel, heaving, 0, workSite),
    faults: [...new Set(faults.filter((fault) => typeof fault === 'string'))],
    response: workSite.records.remember(['heave response', hull], () =>
      linspace(4, 24, 81).map((wavePeriod) => [wavePeriod, Number(heaveRatio(hull, wavePeriod).toFixed(4))]),
    ),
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
