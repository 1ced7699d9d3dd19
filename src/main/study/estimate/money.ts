import { fromDollars } from '@shared/study/dollars'
import { type Economics, inProjectCurrency, type Money } from '@shared/study/economics'
import type { ExistingHost } from '@shared/study/field'
import { MONEY_YEAR } from '@shared/study/moneyYear'
import type { Facility } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'

/** A study's costs are in the money of its valuation year, to which its own inflation carries the library's. */
export const asMoney = (dollarsOf2024: number, economics: Economics): Money =>
  fromDollars(dollarsOf2024 * (1 + economics.inflation) ** (economics.valuationYear - MONEY_YEAR), economics)

/** What a dollar of 2024 is in the project's currency. */
export const dollarWorth = (economics: Economics): number => inProjectCurrency(asMoney(1, economics), economics)

export const hostOf = ({ kind, atId }: Facility, { field }: Study): ExistingHost | undefined =>
  kind === 'existingHost' ? field.hosts.find(({ id }) => id === atId) : undefined

/** As typed for the field's host, unless the scenario types a topside cost of its own. */
export const rebuildingOf = (facility: Facility, study: Study): Money | null =>
  facility.costs.some(({ line }) => line === 'topside') ? null : (hostOf(facility, study)?.rebuilding ?? null)
