import { InputError } from '../errors'
import { type Economics, type TaxRegime, taxSchema } from './economics'

export const TAX_PRESETS = {
  dolginskoye: taxSchema.parse({
    name: 'Dolginskoye study (2018)',
    notes:
      'As in Egorov (2018), section 4.1.5: a flat extraction tax of 3000 RUB a tonne, property tax on residual value and payroll tax. It has no profit tax or export duty. The study gives no wage fund or asset life, so wages are set to nothing and ten years is assumed.',
    extractionPerTonne: { amount: 3000, currency: 'main' },
    propertyRate: 0.022,
    payrollRate: 0.3,
  }),
  royaltyAndProfit: taxSchema.parse({
    name: 'Royalty and profit tax (generic, 2026)',
    notes:
      'No country in particular: 10% royalty and 30% profit tax, with ten-year depreciation from first oil. The field is taxed alone, losses are carried forward without limit or interest, and tax is paid in the year it arises.',
    royaltyRate: 0.1,
    profitRate: 0.3,
  }),
  norway: taxSchema.parse({
    name: 'Norway (since 2022)',
    notes:
      'The cash-flow tax in force from 2022: 22% company tax with six-year depreciation, and 71.8% special tax with immediate expensing, on a base from which a calculated company tax is deducted. The field is taxed alone, 71.8% of a loss is paid out and the other 6.2% is carried forward, and tax is paid or refunded in the year it arises. Financing, norm prices, area fees and the NOx tax are left out.',
    profitRate: 0.22,
    depreciationYears: 6,
    depreciationStart: 'spending',
    specialRate: 0.718,
  }),
}
export type TaxPreset = keyof typeof TAX_PRESETS

/** The Dolginskoye tax is a sum in roubles, so the project must have them as one of its currencies. */
export function taxPresetFor(preset: TaxPreset, { currency, secondCurrency }: Economics): TaxRegime {
  const regime = structuredClone(TAX_PRESETS[preset])
  if (preset !== 'dolginskoye' || currency === 'RUB') return regime
  if (secondCurrency !== 'RUB')
    throw new InputError('This preset is in roubles. Make RUB one of the two currencies first.', 'economics.tax')
  return { ...regime, extractionPerTonne: { ...regime.extractionPerTonne, currency: 'second' } }
}
