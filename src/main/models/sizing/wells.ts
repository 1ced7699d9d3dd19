import { nonNegative, positive, toggle } from '@shared/fields'
import { defineModel, output, outside, symbol } from '../model'

/** The length drilled along the reservoir. */
const DRAIN = 600
const COMPLETION_DAYS = { dry: 12, subsea: 20 }
/** Metres of water for each day spent in running the riser and the blowout preventer. */
const RISER_METRES_A_DAY = 150

export const wellDuration = defineModel({
  id: 'sizing.well',
  title: 'Length of a well, and the time to drill and complete it',
  source:
    "Drilling days are fitted to 1953 development wells in the Norwegian Offshore Directorate's FactPages. The path and the days of completion are our assumptions",
  range:
    'Measured depths of 1500 to 9000 m. These are calendar days of a typical well: one real well in five is out by more than a factor of 2.5.',
  formula: String.raw`L = \sqrt{z^2 + r^2} + 600,\qquad t = 64\left(\frac{L}{4000}\right)^{0.38} + \begin{cases}12 & \text{dry tree}\\ 20 + d/150 & \text{subsea}\end{cases}`,
  inputs: {
    reservoirDepth: symbol('z', positive('Reservoir depth', 'm', 15_000)),
    reach: symbol('r', nonNegative('Mean reach', 'm', 50_000).default(0)),
    isSubsea: toggle('Subsea well').default(false),
    waterDepth: symbol('d', nonNegative('Water depth', 'm', 4000).default(0)),
  },
  outputs: {
    measuredDepth: output('Measured depth', 'm', 'L'),
    drillingDays: output('Drilling', 'days'),
    days: output('Drilling time per well', 'days', 't'),
  },
  compute({ reservoirDepth, reach, isSubsea, waterDepth }) {
    const measuredDepth = Math.hypot(reservoirDepth, reach) + DRAIN
    const drillingDays = 64 * (measuredDepth / 4000) ** 0.38
    const completion = isSubsea ? COMPLETION_DAYS.subsea + waterDepth / RISER_METRES_A_DAY : COMPLETION_DAYS.dry
    return { measuredDepth, drillingDays, days: drillingDays + completion }
  },
  cautions: (_, { measuredDepth }) => [outside("A well's measured depth", measuredDepth, [1500, 9000], 'm')],
})
