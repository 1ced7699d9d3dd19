import { nonNegative, positive } from '@shared/fields'
import { defineModel, output, symbol } from '../model'
import { assumedInIce, siteInputs } from '../sizing/common'

export const adjustedRate = defineModel({
  id: 'costs.rate',
  title: 'A library rate, brought to the market and the place',
  source:
    "Our own factors. The calibration is fitted to Norwegian fields in the Norwegian Offshore Directorate's FactPages",
  range:
    'Rates in dollars of 2024, for Norway in a market of 80 dollars a barrel. No factor for ice has been published.',
  formula: String.raw`r = r_0\,m\,g\,k\,f\,(1 + a\,x)`,
  inputs: {
    libraryRate: symbol('r_0', nonNegative('Library rate', '', 1e13)),
    marketLevel: symbol('m', positive('Market level', '', 100).default(1)),
    regionalFactor: symbol('g', positive('Regional factor', '', 100).default(1)),
    calibration: symbol('k', positive('Calibration', '', 100).default(1)),
    ownFactor: symbol('f', positive('Factor from your own projects', '', 100).default(1)),
    arcticExtra: symbol('a', nonNegative('Arctic allowance', 'fraction', 100).default(0)),
    iceExposure: siteInputs.iceExposure,
  },
  outputs: { rate: output('Rate', '', 'r') },
  compute: ({ libraryRate, marketLevel, regionalFactor, calibration, ownFactor, arcticExtra, iceExposure }) => ({
    rate: libraryRate * marketLevel * regionalFactor * calibration * ownFactor * (1 + arcticExtra * iceExposure),
  }),
  cautions: ({ arcticExtra, iceExposure }) => [
    assumedInIce(arcticExtra * iceExposure > 0, 'The Arctic allowance on a rate'),
  ],
})
