import { type Figure, type FigureInput, withSymbol } from '@shared/figure'
import type { FilledReservoir } from '@shared/results/field'
import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { methodOf } from '../../../models/model'
import { arpsDecline } from '../../../models/production/decline'
import { fuelAndFlare } from '../../../models/reservoir/fuel'
import { gasTank } from '../../../models/reservoir/gasTank'
import { oilTank } from '../../../models/reservoir/oilTank'
import { sum } from '../../../models/statistics/descriptive'
import { reservoirInput } from '../../field/reservoirFigures'
import {
  computed,
  defined,
  type Evaluated,
  economicInput,
  gasInput,
  headline,
  noHeadline,
  oilEquivalentOf,
  oilInput,
  scenarioInput,
  tex,
  totalOf,
} from './context'

const drawnOn = ({ reservoirs, scenario }: Evaluated): FilledReservoir[] =>
  reservoirs.filter(({ id }) =>
    scenario.wells.some(({ role, reservoirId }) => role === 'producer' && reservoirId === id),
  )

const untilClosing = ({ flow }: Evaluated, series: number[]): number => sum(series.slice(0, flow.lastProducing + 1))

function wellInputs(of: Evaluated): FigureInput[] {
  return of.scenario.wells.flatMap(({ id, name, inflow, role, reservoirId }) => {
    const own = [inflow ? 'inflow.drawdownBar' : 'initialRateTonnesPerDay', 'declinePerYear']
    const keys = role === 'producer' ? ['count', ...(reservoirId ? [] : own), 'uptime'] : reservoirId ? ['count'] : []
    return keys.map((key) => {
      const input = scenarioInput(of, `wells.${id}.${key}`)
      return { ...input, label: `${name}: ${input.label}` }
    })
  })
}

function volumeInputs(of: Evaluated): FigureInput[] {
  const reservoirs = drawnOn(of).flatMap((reservoir) =>
    (
      ['recoverable.middle', 'wellRatePerDay', reservoir.fluid === 'gas' ? 'condensateRatio' : 'gasOilRatio'] as const
    ).map((path) => reservoirInput(of.study, reservoir, path)),
  )
  return [...reservoirs, ...wellInputs(of), economicInput(of, 'barrelsPerTonne'), economicInput(of, 'lastYear')]
}

function methodFor(of: Evaluated) {
  const [first] = drawnOn(of)
  return methodOf(!first ? arpsDecline : first.fluid === 'gas' ? gasTank : oilTank)
}

function gasOf(of: Evaluated): Figure {
  const gas = of.plan.production.fromReservoirs?.gas
  const part = (label: string, series: number[] = []): FigureInput =>
    computed(label, untilClosing(of, series), 'Sm³ gas')
  const method = defined('Gas sold', tex`\text{produced} - \text{fuel} - \text{flared} - \text{reinjected}`)
  const uses = [
    part('Gas produced', gas?.produced),
    part('Fuel', gas?.fuel),
    part('Flared', gas?.flared),
    part('Reinjected', gas?.reinjected),
  ]
  return totalOf(of, 'gas', 'gasM3', 'Sm³ gas', method, gas ? [...uses, ...volumeInputs(of)] : [])
}

/** Of each reservoir's main fluid, in oil equivalent. */
function recoveryOf(of: Evaluated): Figure {
  const draws = of.plan.production.fromReservoirs?.draws
  if (!draws || of.scenario.overrides.oilBarrels)
    return noHeadline('recovery', 'fraction', 'The production comes from no reservoir.')
  const asOil = ({ fluid }: FilledReservoir, volume: number): number =>
    volume / (fluid === 'gas' ? GAS_PER_OIL_EQUIVALENT : 1)
  const taken = sum(draws.map((draw) => asOil(draw.reservoir, untilClosing(of, draw[draw.reservoir.fluid]))))
  const reserves = sum(of.reservoirs.map((reservoir) => asOil(reservoir, reservoir.recoverable.middle)))
  const method = defined(
    'Share of the reserves produced',
    tex`N_p / R`,
    "Of all the field's reservoirs, until production stops",
  )
  return headline('recovery', 'fraction', taken / reserves, method, [
    withSymbol('N_p', computed('Produced', taken / CUBIC_METRES_PER_BARREL, 'boe')),
    withSymbol('R', {
      label: 'Middle reserves',
      value: reserves / CUBIC_METRES_PER_BARREL,
      unit: 'boe',
      origin: 'The Field screen',
    }),
  ])
}

function co2Of(of: Evaluated): Figure {
  const gas = of.scenario.co2KgPerBarrel === 0 && of.plan.production.fromReservoirs?.gas
  if (gas)
    return totalOf(of, 'co2', 'co2Tonnes', 't', methodOf(fuelAndFlare), [
      computed('Fuel', untilClosing(of, gas.fuel), 'Sm³ gas'),
      computed('Flared', untilClosing(of, gas.flared), 'Sm³ gas'),
      ...drawnOn(of).map((reservoir) => reservoirInput(of.study, reservoir, 'gasGravity')),
    ])
  return totalOf(of, 'co2', 'co2Tonnes', 't', defined('Emissions', tex`\text{intensity} \times \text{barrels}`), [
    withSymbol('\\text{intensity}', scenarioInput(of, 'co2KgPerBarrel')),
    withSymbol('\\text{barrels}', oilInput(of)),
  ])
}

/** What is produced over the life of the field. */
export const volumeFigures = (of: Evaluated) => ({
  oil: totalOf(of, 'oil', 'oilBarrels', 'bbl', methodFor(of), volumeInputs(of)),
  gas: gasOf(of),
  oilEquivalent: headline(
    'oilEquivalent',
    'boe',
    oilEquivalentOf(of),
    defined('Oil equivalent', tex`\text{oil} + \text{gas} / 1000`, 'A thousand standard m³ of gas count as one of oil'),
    [oilInput(of), gasInput(of)],
  ),
  recovery: recoveryOf(of),
  co2: co2Of(of),
})
