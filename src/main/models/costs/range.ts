import { nonNegative } from '@shared/fields'
import { defineModel, output } from '../model'
import { assumedInIce, siteInputs } from '../sizing/common'
import { CALIBRATION } from './calibration'

/** Standard deviations to each side of the middle 80% of a normal distribution. */
export const EIGHTY_PERCENT_MARGIN = 1.281_551_565_545
/** The further scatter of ln(cost) in a full Arctic winter. */
const ARCTIC_SCATTER = 0.3

export const costRange = defineModel({
  id: 'costs.range',
  title: 'The 80% range of an estimate',
  source:
    "A lognormal spread, from the estimate's cross-validated errors on Norwegian fields. The widening in ice is our assumption",
  range: 'A whole development at the screening stage. A single line or facility is less certain than the total.',
  formula: String.raw`\sigma = \sqrt{${CALIBRATION.scatter}^2 + (${ARCTIC_SCATTER}\,x)^2},\qquad C_{10},\,C_{90} = C\,e^{\mp1.28\,\sigma}`,
  inputs: { cost: nonNegative('Estimate', '', 1e18), iceExposure: siteInputs.iceExposure },
  outputs: {
    scatter: output('Standard deviation of the logarithm'),
    low: output('Low end'),
    high: output('High end'),
  },
  compute({ cost, iceExposure }) {
    const scatter = Math.hypot(CALIBRATION.scatter, ARCTIC_SCATTER * iceExposure)
    const factor = Math.exp(EIGHTY_PERCENT_MARGIN * scatter)
    return { scatter, low: cost / factor, high: cost * factor }
  },
  cautions: ({ iceExposure }) => [assumedInIce(iceExposure > 0, 'The wider range in ice')],
})
