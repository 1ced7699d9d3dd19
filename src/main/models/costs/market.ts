import { positive } from '@shared/fields'
import { REFERENCE_BRENT } from '@shared/study/costLibrary'
import { defineModel, output, outside, symbol } from '../model'
import { CALIBRATION } from './calibration'

export const marketBrentInput = symbol('B', positive('Recent Brent price', 'USD/bbl', 1000))

export const marketLevel = defineModel({
  id: 'costs.market',
  title: 'Level of the supplier market',
  source: "Fitted to Norwegian fields' investment in the Norwegian Offshore Directorate's FactPages",
  range: 'A mean Brent price of 32 to 143 dollars of 2024 over the three years before approval.',
  formula: String.raw`m = \left(\frac{B}{${REFERENCE_BRENT}}\right)^{${CALIBRATION.marketExponent}}`,
  inputs: { marketBrent: marketBrentInput },
  outputs: { level: output('Market level', '', 'm') },
  compute: ({ marketBrent }) => ({ level: (marketBrent / REFERENCE_BRENT) ** CALIBRATION.marketExponent }),
  cautions: ({ marketBrent }) => [outside('The Brent price that sets the market', marketBrent, [32, 143], 'USD/bbl')],
})
