import { attempt } from '@shared/errors'
import type { CostComparison, CostEvidence } from '@shared/results/estimate'
import { inDollarsOf2024 } from '@shared/study/moneyYear'
import type { CapexLine } from '@shared/study/scenario'
import { CALIBRATION } from '../models/costs/calibration'
import { sum } from '../models/statistics/descriptive'
import { planAsBuilt, recordedCostOf } from '../study/concepts/asBuilt'
import backtest from './studies/backtest.json'
import { DOLGINSKOYE_PLATFORM, ICE_PROJECTS } from './studies/iceProjects'

/** Egorov's rate of exchange. */
const ROUBLES_PER_DOLLAR = 60

function egorovComparisons(): CostComparison[] {
  const { capexByLine, producers, injectors } = planAsBuilt(DOLGINSKOYE_PLATFORM)
  const ofLines = (...lines: CapexLine[]): number => sum(lines.map((line) => capexByLine[line] ?? 0))
  const row = (name: string, dollars: number, ours: number, note: string): CostComparison => ({
    name,
    theirs: inDollarsOf2024(dollars, 2018),
    ours,
    range: null,
    note,
  })
  return [
    row(
      'Process topside',
      1640e6,
      ofLines('topside', 'installation'),
      "Wood Mackenzie's figure, installed. He gives no weight or capacity.",
    ),
    row(
      'Gravity base',
      1110e6,
      ofLines('substructure'),
      "Wood Mackenzie's figure. Ours is for 25 m of water and 1.2 m of ice.",
    ),
    row(
      'A platform well',
      1315e6 / ROUBLES_PER_DOLLAR,
      ofLines('wells', 'rigHire') / (producers + injectors),
      'His is a Russian price in roubles, which a regional factor would allow for.',
    ),
  ]
}

/** The backtest is that of the last calibration. The rest is computed now. */
export function costEvidence(): CostEvidence {
  const { cost, marketExponent, time } = CALIBRATION
  return {
    ...backtest,
    factors: [
      { label: 'topsides and substructures', value: cost.facilities },
      { label: 'subsea systems and lines', value: cost.subsea },
      { label: 'wells', value: cost.wells },
      { label: 'the power of the Brent price', value: marketExponent },
      { label: "a platform's building time", value: time.platform },
      { label: "a subsea system's", value: time.subsea },
    ],
    iceProjects: ICE_PROJECTS.map(({ brief, cost: theirs, note }) => {
      const plan = attempt(() => planAsBuilt(brief))
      const { name } = brief
      return plan.ok
        ? { name, theirs, ...recordedCostOf(plan.value), note }
        : { name, theirs, ours: null, range: null, note: plan.reason }
    }),
    egorov: egorovComparisons(),
  }
}
