import { type Figure, type FigureInput, figure, type Method, noFigure } from '@shared/figure'
import { formatQuantity, moneyUnit } from '@shared/format'
import { HEADLINES, type Headline, type YearRow } from '@shared/results/scenario'
import { currencyOf } from '@shared/study/economics'
import { GAS_SHARE_OF_OIL, gasPricesOf } from '@shared/study/prices'
import { inputAt } from '@shared/study/provenance'
import { barrelsOfGas } from '@shared/study/reservoir'
import type { YearlyKey } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { sum } from '../../../models/statistics/descriptive'
import type { Outcome } from '../outcome'

/** A scenario with everything that its headline figures are read from. */
export interface Evaluated extends Outcome {
  study: Study
  rows: YearRow[]
}

export const tex = String.raw
export const NO_OIL = 'Nothing is produced.'

export const defined = (title: string, formula: string, source = 'The usual definition'): Method => ({
  title,
  formula,
  source,
})

export const headline = (key: Headline, unit: string, value: number, method: Method, inputs: FigureInput[]): Figure =>
  figure(HEADLINES[key], unit, value, { method, inputs })

export const noHeadline = (key: Headline, unit: string, reason: string): Figure =>
  noFigure(HEADLINES[key], unit, reason)

export const computed = (label: string, value: number, unit: string): FigureInput => ({
  label,
  value,
  unit,
  origin: 'Computed: the yearly table',
})

export const moneyOf = ({ study }: Evaluated): string => moneyUnit(study.economics.currency)
export const perBarrelOf = ({ study: { economics } }: Evaluated): string =>
  `${currencyOf(economics.oilPrice, economics)}/bbl`

export const economicInput = ({ study }: Evaluated, key: string, per?: string): FigureInput =>
  inputAt(study, `economics.${key}`, { per })

export const scenarioInput = ({ study, scenario }: Evaluated, path: string, label?: string): FigureInput =>
  inputAt(study, `scenarios.${scenario.id}.${path}`, label === undefined ? {} : { label })

export const priceInput = (of: Evaluated): FigureInput =>
  of.study.economics.oilPrices
    ? { label: 'Oil price', unit: '', value: 'a yearly series', origin: 'The base deck' }
    : economicInput(of, 'oilPrice', '/bbl')

export const oilInput = ({ flow }: Evaluated): FigureInput => computed('Oil', sum(flow.oilBarrels), 'bbl')

export const gasInput = ({ flow }: Evaluated): FigureInput => computed('Gas sold', sum(flow.gasM3), 'Sm³ gas')
export const oilEquivalentOf = ({ flow }: Evaluated): number => sum(flow.oilBarrels) + barrelsOfGas(sum(flow.gasM3))

/** Nothing, where no gas is sold. */
export function gasPriceInputs(of: Evaluated): FigureInput[] {
  const { economics } = of
  if (!of.flow.gasM3.some(Boolean)) return []
  const { values } = gasPricesOf(economics)
  const origin = economics.gasPrices
    ? 'The base deck'
    : `Assumed: ${formatQuantity(GAS_SHARE_OF_OIL, 'fraction')} of the price of its equivalent in oil`
  const unit = `${currencyOf(economics.oilPrice, economics)}/Sm³`
  return [
    {
      label: 'Gas price',
      origin,
      ...(values.length > 1 ? { unit: '', value: 'a yearly series' } : { unit, value: values[0] }),
    },
  ]
}

/** The sum of a yearly series. A pasted one has no method to show. */
export function totalOf(
  { scenario, flow }: Evaluated,
  key: Headline,
  series: YearlyKey,
  unit: string,
  method: Method,
  inputs: FigureInput[],
): Figure {
  return scenario.overrides[series]
    ? figure(HEADLINES[key], unit, sum(flow[series]), {
        origin: 'The sum of a pasted series, over the years that count',
      })
    : headline(key, unit, sum(flow[series]), method, inputs)
}
