import { DAYS_PER_YEAR, dayInYear, formatMonthDay, winterDayOf, winterStart } from '@shared/calendar'
import { asInput, type Figure, type FigureInput, figure, noFigure } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import type { StructureResult } from '@shared/results/structure'
import { inputAt, originAt } from '@shared/study/provenance'
import { PLANNING_SEASONS, type Rig, type Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { Winter } from '../models/ice/winters'
import { warningsOf } from '../models/model'
import { quantile, sorted } from '../models/statistics/descriptive'
import { type Records, sourceOf } from './records'
import type { Conditions } from './scenario/conditions'
import { jackUpsOf } from './scenario/schedule'
import {
  dateOfThickness,
  growthCautions,
  growthInputs,
  NO_TEMPERATURES,
  recordWarnings,
  usableDay,
  wintersIn,
} from './site/iceClimate'

const WHOLE_YEAR = 365
const PLANNING_QUANTILE = { median: 0.5, cautious: 0.1 }

/** A span of days that starts when the ice clears. */
export interface Season {
  planned: Figure
  /** By winter of the record, null where that has too little data. Empty if the season is typed. */
  byWinter: (number | null)[]
}

export interface ScenarioSeasons {
  /** Days from 1 August to the planned clearance; negative in July. */
  clearance: number
  rigs: Map<string, Season>
  openWater: Season
  iceSeason: Figure
}

export interface Seasons {
  winters: Winter[]
  of(scenario: Scenario): ScenarioSeasons
}

const seasonMethod = (end: string): Figure['method'] => ({
  title: 'Season from ice clearance',
  formula: String.raw`T = t(${end}) - t_{\text{clear}}, \qquad \theta(t) = \sum_{d \le t} \max(0,\ -1.8 - \bar T_d)`,
  source: 'Urycheva (2013), section 7.1, worked out for each winter of the record',
})

/** The lower of an Arctic jack-up's two allowable thicknesses, or the reason why one is missing. */
export function allowableIceOf({ figures }: StructureResult): Figure {
  const both = [figures.allowableElastic, figures.allowablePlastic]
  return both.find(({ value }) => value === null) ?? both.reduce((a, b) => ((b.value ?? 0) < (a.value ?? 0) ? b : a))
}

export function seasonsOf(study: Study, records: Records, structures: StructureResult[] = []): Seasons {
  const { ice, designBasis } = study.site
  const dataset = sourceOf(study, 'airTemperature')
  const winters = dataset ? wintersIn(dataset, ice, records) : []
  const clearance = dayInYear(2001, ice.clearance) - winterStart(2001)
  const clearanceInput = {
    ...inputAt(study, 'site.ice.clearance'),
    value: formatMonthDay(winterStart(2001) + clearance),
  }

  const lengthTo = (day: number, marginDays: number): number =>
    Math.max(0, Math.min(WHOLE_YEAR, day - clearance - marginDays))

  function untilThickness(
    label: string,
    scenario: Scenario,
    thickness: number,
    marginDays: number,
    inputs: FigureInput[],
  ): Season {
    const byWinter = winters
      .map((winter) => usableDay(dateOfThickness(winter, ice.growthMethod, thickness)))
      .map((day) => (day === null ? null : lengthTo(day, marginDays)))
    const used = winters.filter((_, i) => byWinter[i] !== null)
    if (!dataset || used.length === 0) {
      return {
        byWinter: [],
        planned: noFigure(
          label,
          'days',
          dataset ? `No winter of "${dataset.name}" has enough autumn data to date the ice.` : NO_TEMPERATURES,
        ),
      }
    }
    const days = quantile(
      sorted(byWinter.filter((length) => length !== null)),
      PLANNING_QUANTILE[scenario.planningSeason],
    )
    const plansOn = {
      ...inputAt(study, `scenarios.${scenario.id}.planningSeason`),
      value: PLANNING_SEASONS[scenario.planningSeason],
    }
    const planned = figure(label, 'days', days, {
      method: seasonMethod(String.raw`h = h_{\text{stop}}`),
      inputs: [clearanceInput, ...inputs, ...growthInputs(study, dataset, used.length), plansOn],
      warnings: [...recordWarnings(used, winters.length), ...growthCautions(ice)],
    })
    return { planned, byWinter }
  }

  function untilFirstIce(label: string, scenario: Scenario, marginDays: number, inputs: FigureInput[]): Season {
    if (designBasis.firstIce === null) {
      return untilThickness(label, scenario, ice.firstIceThickness, marginDays, [
        inputAt(study, 'site.ice.firstIceThickness'),
        ...inputs,
      ])
    }
    const day = winterDayOf(designBasis.firstIce)
    const firstIce = { ...inputAt(study, 'site.designBasis.firstIce'), value: day, unit: 'winterDay' }
    const method = seasonMethod(String.raw`\text{first ice}`)
    return {
      byWinter: [],
      planned: figure(label, 'days', lengthTo(day, marginDays), {
        method,
        inputs: [clearanceInput, firstIce, ...inputs],
      }),
    }
  }

  function seasonOf(scenario: Scenario, rig: Rig): Season {
    const path = `scenarios.${scenario.id}.rigs.${rig.id}`
    const label = 'Drilling season'
    if (rig.seasonDays !== null) {
      const warnings = [
        { code: 'overridden', message: `The season of ${rig.name} is typed, not taken from the site's data.` },
      ]
      return {
        byWinter: [],
        planned: figure(label, 'days', rig.seasonDays, { origin: originAt(study, `${path}.seasonDays`), warnings }),
      }
    }
    if (rig.kind === 'conventionalJackUp')
      return untilFirstIce(label, scenario, rig.leaveBeforeIceDays, [inputAt(study, `${path}.leaveBeforeIceDays`)])
    const inputs = [inputAt(study, `${path}.stopThickness`)]
    const structure = structures.find(({ id }) => id === rig.structureId)
    if (!structure) return untilThickness(label, scenario, rig.stopThickness, 0, inputs)
    const allowable = allowableIceOf(structure)
    if (allowable.value === null)
      return {
        byWinter: [],
        planned: noFigure(label, 'days', `"${structure.name}" has no allowable ice. ${allowable.reason}`),
      }
    const { planned, byWinter } = untilThickness(label, scenario, Math.min(rig.stopThickness, allowable.value), 0, [
      ...inputs,
      asInput(allowable),
    ])
    const cautions = warningsOf([
      allowable.value < rig.stopThickness && {
        code: 'bounded-by-structure',
        message: `${rig.name} stops at ${formatQuantity(allowable.value, 'm')}, the ice that "${structure.name}" can take, not at ${formatQuantity(rig.stopThickness, 'm')}.`,
      },
      structure.verdict === 'fails' && {
        code: 'structure-fails',
        message: `"${structure.name}" fails its checks on the Structures screen.`,
      },
    ])
    return { byWinter, planned: { ...planned, warnings: [...planned.warnings, ...cautions] } }
  }

  return {
    winters,
    of(scenario) {
      const openWater = untilFirstIce('Open water', scenario, 0, [])
      const { planned } = openWater
      return {
        clearance,
        openWater,
        iceSeason: {
          ...planned,
          label: 'Ice season',
          value: planned.value === null ? null : iceDaysAfter(planned.value),
        },
        rigs: new Map(jackUpsOf(scenario).map((rig) => [rig.id, seasonOf(scenario, rig)])),
      }
    },
  }
}

export const iceDaysAfter = (openWaterDays: number): number =>
  openWaterDays >= WHOLE_YEAR ? 0 : Math.min(DAYS_PER_YEAR, DAYS_PER_YEAR - openWaterDays)

/** Every year has the planned season, lengthened or shortened by `shiftDays`. */
export function plannedConditions({ clearance, rigs, openWater }: ScenarioSeasons, shiftDays = 0): Conditions {
  return {
    iceDays: iceDaysAfter((openWater.planned.value ?? WHOLE_YEAR) + shiftDays),
    seasonOf(rig, year) {
      const start = winterStart(year) + clearance
      return [start, start + Math.max(0, Math.min(WHOLE_YEAR, (rigs.get(rig.id)?.planned.value ?? 0) + shiftDays))]
    },
  }
}
