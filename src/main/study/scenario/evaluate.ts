import { attempt, distinctWarnings } from '@shared/errors'
import { asInput, type Figure, figure, withSymbol } from '@shared/figure'
import type { FeasibleScenario, RigResult, ScenarioResult } from '@shared/results/scenario'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { WellGroup } from '@shared/study/wells'
import { internalRates } from '../../models/economics/indicators'
import { explain, methodOf } from '../../models/model'
import { horizontalInflow } from '../../models/production/inflow'
import { subseaAvailability } from '../../models/production/uptime'
import type { SeasonPlan } from '../operations/seasonPlan'
import type { ScenarioSeasons } from '../operations/seasons'
import type { Setting } from '../setting'
import { cashFlowOf, planOf } from './cashFlow'
import { plannedConditions, type Stop } from './conditions'
import { findingsOf, stopOf } from './findings'
import { headlinesOf } from './headlines'
import { type MarineWork, withMarineWork } from './marineWork'
import { cubicMetresPerTonne, daysWithoutRepair, initialRateM3PerDay, uptimeOf } from './production'
import { jackUpWells } from './schedule'
import { ganttOf, presentValuesOf, yearRows } from './tables'

function initialRateOf(study: Study, path: string, group: WellGroup): Figure {
  const rate = initialRateM3PerDay(group, study.economics) / cubicMetresPerTonne(study.economics)
  if (!group.inflow)
    return figure('Initial rate', 't/day', rate, { origin: originAt(study, `${path}.initialRateTonnesPerDay`) })
  const { drawdownBar: _, ...inflow } = group.inflow
  const origins = Object.fromEntries(Object.keys(inflow).map((key) => [key, originAt(study, `${path}.inflow.${key}`)]))
  const index = explain(horizontalInflow, inflow, 'productivityM3PerDayBar', origins)
  const inputs = [
    asInput(index),
    inputAt(study, `${path}.inflow.drawdownBar`),
    ...index.inputs,
    inputAt(study, 'economics.barrelsPerTonne'),
  ]
  return figure('Initial rate', 't/day', rate, { method: index.method, inputs, warnings: index.warnings })
}

function wellFigures(study: Study, scenario: Scenario, iceSeason: Figure): FeasibleScenario['wells'] {
  const conditions = { iceDays: iceSeason.value ?? 0 }
  return scenario.wells
    .filter(({ role }) => role === 'producer')
    .map((group) => {
      const path = `scenarios.${scenario.id}.wells.${group.id}`
      const typed = [
        inputAt(study, `${path}.uptime`),
        withSymbol('\\lambda', inputAt(study, `${path}.failuresPerYear`)),
        withSymbol('T_r', inputAt(study, `${path}.repairDays`)),
      ]
      const waits = daysWithoutRepair(scenario, group, conditions) > 0
      const details =
        group.failuresPerYear === 0
          ? { origin: typed[0].origin }
          : {
              method: methodOf(subseaAvailability),
              inputs: waits ? [...typed, withSymbol('T_{ice}', iceSeason)] : typed,
            }
      return {
        id: group.id,
        initialRate: initialRateOf(study, path, group),
        uptime: figure('Uptime', 'fraction', uptimeOf(scenario, group, conditions), details),
      }
    })
}

export interface EvaluatedScenario {
  /** With the costs that Operations adds. */
  scenario: Scenario
  seasons: SeasonPlan
  result: ScenarioResult
}

export function evaluateScenario(setting: Setting, typed: Scenario): EvaluatedScenario {
  const [work, own] = [withMarineWork(typed, setting), setting.seasons.of(typed)]
  return { scenario: work.scenario, seasons: own.plan, result: resultOf(setting.study, work, own) }
}

function resultOf(study: Study, work: MarineWork, own: ScenarioSeasons): ScenarioResult {
  const { economics } = study
  const { scenario } = work
  const { id, name, colour } = scenario
  const rigs = scenario.rigs.map((rig): RigResult => {
    const season = own.rigs.get(rig.id)?.planned ?? null
    return {
      id: rig.id,
      season,
      wellsPerSeason: season?.value == null ? null : Math.floor(season.value / rig.daysPerWell),
    }
  })
  const seasonWarnings = jackUpWells(scenario).length > 0 ? rigs.flatMap(({ season }) => season?.warnings ?? []) : []
  const stopped = (stop: Stop): ScenarioResult => ({
    id,
    name,
    colour,
    rigs,
    warnings: distinctWarnings(seasonWarnings),
    ...stop,
  })

  const stop = work.stop ?? stopOf(scenario, economics, rigs)
  if (stop) return stopped(stop)
  const needsIceSeason =
    scenario.iceManagementPerDay.amount > 0 || jackUpWells(scenario).some(({ failuresPerYear }) => failuresPerYear > 0)
  if (needsIceSeason && own.iceSeason.value === null) {
    return stopped({
      status: 'incomplete',
      reason: `Subsea repairs and ice management need the ice season. ${own.iceSeason.reason}`,
    })
  }
  const wells = attempt(() => wellFigures(study, scenario, own.iceSeason))
  if (!wells.ok) return stopped({ status: 'incomplete', reason: wells.reason })

  const conditions = plannedConditions(own.plan)
  const plan = planOf(scenario, economics, conditions)
  const flow = cashFlowOf(scenario, economics, plan)
  const years = yearRows(scenario, economics, plan, flow)
  const figures = headlinesOf(study, scenario, plan, flow, years)
  const warnings = distinctWarnings([
    ...seasonWarnings,
    ...work.warnings,
    ...wells.value.flatMap(({ initialRate }) => initialRate.warnings),
    ...findingsOf(scenario, economics, rigs, plan, flow),
  ])
  return {
    id,
    name,
    colour,
    rigs,
    warnings,
    years,
    status: 'feasible',
    figures: { ...figures, npv: { ...figures.npv, warnings } },
    irrs: internalRates(flow.netCashFlow),
    wells: wells.value,
    gantt: [...ganttOf(scenario, plan, conditions), ...work.gantt],
    presentValues: presentValuesOf(years),
  }
}
