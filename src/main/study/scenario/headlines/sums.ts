import { type FigureInput, figure, opening } from '@shared/figure'
import { type BuiltCost, type BuiltFacility, ESTIMATED_ITEM, REBUILDING_ITEM } from '@shared/study/built'
import { inProjectCurrency } from '@shared/study/economics'
import { CAPEX_LINES, quantityOf } from '@shared/study/scenario'
import { sum } from '../../../models/statistics/descriptive'
import { hireInputs, tariffInput } from '../../estimate/charges'
import { sumInput } from '../../estimate/sums'
import { computed, type Evaluated, moneyOf, scenarioInput } from './context'

/** A total that opens on the inputs that it follows from. */
export const opensOn = (total: FigureInput, origin: string, inputs: () => FigureInput[]): FigureInput =>
  opening(total, () => figure(total.label, total.unit, Number(total.value), { origin, inputs: inputs() }))

function itemInput(of: Evaluated, facility: BuiltFacility, item: BuiltCost): FigureInput {
  const { estimate } = of.design
  const bill = estimate?.facilities.get(facility.id)?.bill
  const name = `${facility.name}: ${CAPEX_LINES[item.line]}`
  if (estimate && bill && item.id.startsWith(ESTIMATED_ITEM))
    return sumInput(estimate, bill, item.year ? `${name} in ${item.year}` : name, item.cost, item.line, item.year)
  const label = `${name} × ${quantityOf(item, facility)}`
  const added = (origin: string): FigureInput => ({
    label,
    unit: moneyOf(of),
    value: inProjectCurrency(item.cost, of.economics),
    origin,
  })
  if (item.id === REBUILDING_ITEM) return added("The host's cost of rebuilding, typed on the Field screen")
  if (item.id.startsWith('computed-'))
    return added(`The ${item.id.slice('computed-'.length)}, computed on the Operations screen`)
  return scenarioInput(of, `facilities.${facility.id}.costs.${item.id}.cost`, label)
}

/** Each cost of a facility, and that of one well of each group, typed or estimated. */
export function capexInputs(of: Evaluated): FigureInput[] {
  const { scenario, design, plan } = of
  const wells = scenario.wells.map((group, i) => {
    const label = `${group.name} × ${plan.schedule.wells.filter((well) => well.group === group).length}`
    const estimated = design.estimate?.wells[i]
    return design.estimate && estimated?.group.cost === null
      ? sumInput(design.estimate, estimated.bill, label, group.cost, 'wells')
      : scenarioInput(of, `wells.${group.id}.cost`, label)
  })
  return [
    ...scenario.facilities.flatMap((facility) => facility.costs.map((item) => itemInput(of, facility, item))),
    ...wells,
  ]
}

/** Each facility's yearly fixed OPEX, or its abandonment. */
export function facilitySums(of: Evaluated, key: 'fixedOpex' | 'abandonment'): FigureInput[] {
  const { estimate } = of.design
  return of.scenario.facilities.map((facility) => {
    const own = estimate?.facilities.get(facility.id)
    return estimate && own?.facility[key] === null
      ? sumInput(estimate, own.bill, facility.name, facility[key], key === 'fixedOpex' ? 'opex' : key)
      : scenarioInput(of, `facilities.${facility.id}.${key}`, facility.name)
  })
}

export function rigHireInput(of: Evaluated): FigureInput {
  const { scenario, plan, rows, design } = of
  const total = computed('Rig hire', sum(rows.map(({ capexByLine }) => capexByLine.rigHire ?? 0)), moneyOf(of))
  return opensOn(total, "Each rig's days at its day rate, with its standby and its mobilisations.", () =>
    scenario.rigs.flatMap((rig, i) => {
      const spells = plan.schedule.wells.flatMap((well) => (well.rig === rig ? well.spells : []))
      const estimated = design.estimate
        ? hireInputs(design.estimate.context, design.estimate.context.scenario.rigs[i])
        : {}
      const rates = (['dayRate', 'standbyRate', 'mobilisation'] as const).map(
        (key) => estimated[key] ?? scenarioInput(of, `rigs.${rig.id}.${key}`),
      )
      const days = {
        label: 'Drilling',
        unit: 'days',
        value: sum(spells.map(([from, to]) => to - from)),
        origin: 'The schedule',
      }
      return [days, ...rates].map((input) => ({ ...input, label: `${rig.name}: ${input.label}` }))
    }),
  )
}

export const tariffInputs = (of: Evaluated): FigureInput[] =>
  of.scenario.facilities
    .filter(({ tariffPerBarrel }) => tariffPerBarrel.amount > 0)
    .map(
      (facility) =>
        (of.design.estimate && tariffInput(of.design.estimate.context, facility.id)) ??
        scenarioInput(of, `facilities.${facility.id}.tariffPerBarrel`, facility.name),
    )
