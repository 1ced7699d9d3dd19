import { choice, count, positive } from '@shared/fields'
import { moneyUnit } from '@shared/format'
import { defineModel, output, outside, symbol } from '../model'
import { siteInputs } from '../sizing/common'
import { marketBrentInput } from './market'

const COST_SHIFT = { platform: 0, subsea: -0.25, wellheadPlatform: -0.486 }
const TIME_SHIFT = { platform: 0, subsea: -0.274, wellheadPlatform: -0.266 }

export const costRegression = defineModel({
  id: 'costs.regression',
  title: 'Plain regression on Norwegian fields',
  source: "Least squares on 53 fields in the Norwegian Offshore Directorate's FactPages, in dollars of 2024",
  range:
    'Fields of 1.5 to 370 million Sm³ oe in 65 to 1270 m, with no sea ice. It leaves out export pipelines, land plants and ships.',
  formula: String.raw`\begin{aligned}\ln C &= 2.187 + 0.236\ln R + 0.620\ln n + 0.108\ln d + 0.714\ln B - 0.250\,[\text{subsea}] - 0.486\,[\text{wellhead}]\\ \ln t &= 0.617 + 0.167\ln R - 0.274\,[\text{subsea}] - 0.266\,[\text{wellhead}]\end{aligned}`,
  inputs: {
    concept: choice('Concept', ['platform', 'subsea', 'wellheadPlatform']),
    reserves: positive('Reserves', 'Sm³ oe', 1e12),
    wells: symbol('n', count('Wells', 50_000, 1)),
    waterDepth: siteInputs.waterDepth,
    marketBrent: marketBrentInput,
  },
  outputs: {
    cost: output('Cost by the regression', moneyUnit('USD')),
    years: output('Time to first production', 'years'),
  },
  compute({ concept, reserves, wells, waterDepth, marketBrent }) {
    const millions = reserves / 1e6
    const size = millions ** 0.236 * wells ** 0.62 * waterDepth ** 0.108 * marketBrent ** 0.714
    return {
      cost: 1e6 * Math.exp(2.187 + COST_SHIFT[concept]) * size,
      years: Math.exp(0.617 + TIME_SHIFT[concept]) * millions ** 0.167,
    }
  },
  cautions: ({ reserves, waterDepth }) => [
    outside('The volume of reserves', reserves / 1e6, [1.5, 370], 'million Sm³ oe'),
    outside('The water depth', waterDepth, [65, 1270], 'm'),
  ],
})
