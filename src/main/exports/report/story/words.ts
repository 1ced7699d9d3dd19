import { dateParts, MONTHS } from '@shared/calendar'
import { formatMoney } from '@shared/format'
import type { FeasibleScenario } from '@shared/results/scenario'
import { seriesColour } from '@shared/views/palette'
import type { TextCell } from '@shared/views/table'
import type { Dossier } from '../dossier'

export const quoted = ({ name }: { name: string }): string => `“${name}”`
export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const moneyIn =
  ({ study }: Dossier) =>
  (amount: number): string =>
    formatMoney(Number(amount.toPrecision(3)), study.economics.currency)

export const capexOf = ({ figures }: FeasibleScenario): number => figures.capex.value ?? Number.NaN

export const nameCell = ({ name, colour }: { name: string; colour: number }): TextCell => ({
  text: name,
  colour: seriesColour(colour),
})

/** A screening study does not know the day. */
export function monthOf(day: number): string {
  const { year, month } = dateParts(day)
  return `${MONTHS[month - 1]} ${year}`
}

/** A driver's name, where its values show by themselves that they are shares of the plan. */
export const plainLabel = (label: string): string => label.replace(/, against the plan$/, '')
