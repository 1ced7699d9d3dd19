import { isContainer } from './paths'
import type { Study } from './studySchema'

/** Gives every sum that is tied to the cost library its rate's amount. One whose rate is gone keeps what it had. */
export function followCostRates(study: Study): void {
  const visit = (node: unknown): void => {
    if (!isContainer(node)) return
    if (typeof node.rateId !== 'string') {
      for (const child of Object.values(node)) visit(child)
      return
    }
    const rate = study.costRates.find(({ id }) => id === node.rateId)
    if (rate) Object.assign(node, { amount: rate.cost.amount, currency: rate.cost.currency })
    else delete node.rateId
  }
  visit(study.scenarios)
  visit(study.economics)
}
