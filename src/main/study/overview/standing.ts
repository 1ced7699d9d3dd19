import { asInput, type Figure, figure, noFigure } from '@shared/figure'
import { bestBuildable, type FeasibleScenario, npvOf, rankByNpv, type ScenarioResult } from '@shared/results/scenario'
import { allScenariosOf } from '../evaluate'
import { reservoirInput } from '../field/reservoirFigures'
import type { Setting } from '../setting'

/** The two between which the choice lies: the best that can be built, and the best of the rest. */
export function contendersOf(results: ScenarioResult[]): FeasibleScenario[] {
  const ranked = rankByNpv(results)
  const leader = bestBuildable(results) ?? ranked.at(0)
  if (!leader) return []
  const others = ranked.filter((result) => result !== leader)
  const rival = bestBuildable(others) ?? others.at(0)
  return rival ? [leader, rival] : [leader]
}

function reservesOf({ study, reservoirs }: Setting): Figure[] {
  if (reservoirs.length === 0) return [noFigure('Reserves', '', 'The field has no reservoir with a volume.')]
  return [...Map.groupBy(reservoirs, ({ fluid }) => fluid)].map(([fluid, same]) =>
    figure(
      `Recoverable ${fluid}`,
      `Sm³ ${fluid}`,
      same.reduce((total, { recoverable }) => total + recoverable.middle, 0),
      {
        origin: 'The middle volumes of the reservoirs, added up',
        inputs: same.map((reservoir) => reservoirInput(study, reservoir, 'recoverable.middle')),
      },
    ),
  )
}

const leadOf = (pair: FeasibleScenario[]): Figure =>
  figure('Lead in NPV', pair[0].figures.npv.unit, npvOf(pair[0]) - npvOf(pair[1]), {
    origin: 'The difference between the two NPVs',
    inputs: pair.map(({ name, figures }) => ({ ...asInput(figures.npv), label: `NPV of ${name}` })),
  })

/** Where a study stands: its verdict, and the key figures of the chain that leads to it. */
export function standingOf(setting: Setting) {
  const { scenarios, verdict } = allScenariosOf(setting)
  const pair = contendersOf(scenarios)
  const { waterDepth, iceThickness } = setting.designBasis
  return {
    verdict,
    reserves: reservesOf(setting),
    assumedOfField: setting.reservoirs.flatMap(({ assumed }) => Object.keys(assumed)).length,
    waterDepth,
    iceThickness,
    leader: pair.at(0) ?? null,
    rival: pair.length > 1 ? { id: pair[1].id, lead: leadOf(pair) } : null,
  }
}
