import { formatQuantity } from '../format'
import type { DriverInfo } from '../results/uncertainty'
import type { Distribution } from '../study/distributions'
import { measureOf, type UncertainInput } from '../study/uncertainty'

export function distributionInWords({ distribution, ...parameters }: Distribution, unit: string): string {
  const parts = Object.entries(parameters).map(
    ([key, value]) => `${key} ${formatQuantity(value, key === 'shape' ? '' : unit)}`,
  )
  return distribution === 'lowMiddleHigh' ? parts.join(', ') : `${distribution}: ${parts.join(', ')}`
}

/** In the unit in which it was typed, which need not be the input's today. */
export function uncertainInputInWords(input: UncertainInput, drivers: DriverInfo[]): string {
  const driver = drivers.find(({ id }) => id === input.id)
  const measure = driver ? measureOf(input, driver) : input.typedAbout
  const words = distributionInWords(input.distribution, measure?.unit ?? '')
  return driver && measure && measure !== driver
    ? `${words}; typed about ${formatQuantity(measure.base, measure.unit)}, and applied in proportion to the plan`
    : words
}

/** Where a spread that nobody typed comes from. */
export const spreadOrigin = (id: string): string =>
  id.startsWith('reservoir_') ? "The reservoir's low, middle and high volumes" : 'The error of the cost estimate'
