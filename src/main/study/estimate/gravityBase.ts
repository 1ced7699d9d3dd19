import { InputError } from '@shared/errors'
import type { FacilityContext } from './context'
import type { Quantity } from './quantity'

export function addGravityBase({ facility }: FacilityContext, _topside: Quantity, _storage: Quantity): void {
  if (facility.isEstimated && !facility.costs.some(({ line }) => line === 'substructure'))
    throw new InputError(`Type the cost of the substructure of ${facility.name}, which cannot be estimated yet.`)
}
