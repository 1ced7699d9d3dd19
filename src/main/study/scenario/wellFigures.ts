import { asInput, type Figure, figure, withSymbol } from '@shared/figure'
import type { FeasibleScenario } from '@shared/results/scenario'
import type { BuiltWells } from '@shared/study/built'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { explain, methodOf } from '../../models/model'
import { horizontalInflow } from '../../models/production/inflow'
import { subseaAvailability } from '../../models/production/uptime'
import type { Outcome } from './outcome'
import { availabilityOf, cubicMetresPerTonne, daysWithoutRepair, initialRateOf } from './production/wells'

function rateFigure(study: Study, path: string, group: BuiltWells, { reservoirs, economics }: Outcome): Figure {
  const reservoir = reservoirs.find(({ id }) => id === group.reservoirId)
  const volume = initialRateOf(group, economics, reservoir)
  const rate = volume / cubicMetresPerTonne(economics)
  if (reservoir?.fluid === 'gas')
    return figure('Initial rate', 'million Sm³/day', volume / 1e6, { origin: `That of ${reservoir.name}` })
  if (!group.inflow) {
    const isOwn = !reservoir || group.initialRateTonnesPerDay > 0
    const origin = isOwn ? originAt(study, `${path}.initialRateTonnesPerDay`) : `That of ${reservoir.name}`
    return figure('Initial rate', 't/day', rate, { origin })
  }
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

function uptimeFigure(
  study: Study,
  path: string,
  group: BuiltWells,
  { scenario, seasons, conditions }: Outcome,
): Figure {
  const typed = [
    inputAt(study, `${path}.uptime`),
    withSymbol('\\lambda', inputAt(study, `${path}.failuresPerYear`)),
    withSymbol('T_r', inputAt(study, `${path}.repairDays`)),
  ]
  const waits = daysWithoutRepair(scenario, group, conditions) > 0
  const inputs = waits ? [...typed, withSymbol('T_{ice}', seasons.iceSeason)] : typed
  const details =
    group.failuresPerYear === 0 ? { origin: typed[0].origin } : { method: methodOf(subseaAvailability), inputs }
  return figure('Uptime', 'fraction', group.uptime * availabilityOf(scenario, group, conditions), details)
}

export const wellFigures = (study: Study, outcome: Outcome): FeasibleScenario['wells'] =>
  outcome.scenario.wells
    .filter(({ role }) => role === 'producer')
    .map((group) => {
      const path = `scenarios.${outcome.scenario.id}.wells.${group.id}`
      return {
        id: group.id,
        initialRate: rateFigure(study, path, group, outcome),
        uptime: uptimeFigure(study, path, group, outcome),
      }
    })
