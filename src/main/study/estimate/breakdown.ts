import type { CostColumn } from '@shared/results/estimate'
import { inProjectCurrency } from '@shared/study/economics'
import { quantityOf } from '@shared/study/scenario'
import { sum } from '../../models/statistics/descriptive'
import type { Outcome } from '../scenario/outcome'

/** The CAPEX of each facility with its wells, typed or estimated, in the valuation year's money. */
export function breakdownOf({ scenario, economics, plan }: Outcome): CostColumn[] {
  const { wells } = plan.schedule
  const rigDays = (spells: [number, number][]): number => sum(spells.map(([from, to]) => to - from))
  // Mobilisation and standby are shared out as the day rates are.
  const hireWeights = wells.map(
    ({ rig, spells }) => rigDays(spells) * (inProjectCurrency(rig.dayRate, economics) || 1e-9),
  )
  const hirePerWeight = sum(plan.costs.capexByLine.get('rigHire') ?? []) / sum(hireWeights)
  return scenario.facilities.map((facility) => {
    const byLine: CostColumn['byLine'] = {}
    const add = (line: keyof typeof byLine, amount: number): void => {
      if (amount > 0) byLine[line] = (byLine[line] ?? 0) + amount
    }
    for (const item of facility.costs)
      add(item.line, inProjectCurrency(item.cost, economics) * quantityOf(item, facility))
    wells.forEach(({ group }, i) => {
      if (group.facilityId !== facility.id) return
      add('wells', inProjectCurrency(group.cost, economics))
      add('rigHire', hireWeights[i] * hirePerWeight)
    })
    add('contingency', scenario.contingency * sum(Object.values(byLine)))
    return { name: facility.name, byLine }
  })
}
