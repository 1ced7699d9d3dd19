import { nonNegative, positive, quantity } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { legLayoutInputs } from '@shared/study/structure'
import { radians } from '../constants'
import { defineModel, output, symbol } from '../model'
import { linspace } from '../statistics/descriptive'
import { type LegLayout, legPositions, turned } from '../structures/layout'

const JAMMING_SPACING = 4

/** Each leg counts by the share of its width that is not in the channel cut by one upstream. */
function exposedLegs(layout: LegLayout, width: number, driftDeg: number): number {
  const across = legPositions(layout)
    .map((position) => turned(position, radians(driftDeg))[1])
    .sort((a, b) => a - b)
  return across.reduce((legs, offset, i) => legs + (i === 0 ? 1 : Math.min(1, (offset - across[i - 1]) / width)), 0)
}

export const multiLegIce = defineModel({
  id: 'ice.multiLeg',
  title: 'Ice load on several legs',
  source:
    'Sheltering by the overlap of the channels that the legs cut, with all legs peaking at once. Jamming is flagged as in IceFloe, and not modelled',
  range: 'Three or four like legs in level ice, at least four widths apart. Any closer, ice may jam between them.',
  formula: String.raw`F = F_1 \cdot \frac{\text{width of ice that meets a leg}}{w}`,
  inputs: {
    legLoad: symbol('F_1', nonNegative('Load on one leg', 'N')),
    width: symbol('w', positive('Width of a leg at the ice', 'm')),
    ...legLayoutInputs,
    driftDeg: quantity('Drift direction, if not the worst', '°').optional(),
  },
  outputs: {
    effectiveLegs: output('Effective legs'),
    leastEffectiveLegs: output('Effective legs, best heading'),
    horizontal: output('Horizontal load', 'N', 'F'),
  },
  compute({ legLoad, width, driftDeg, ...layout }) {
    const all = linspace(0, 180, 181).map((heading) => exposedLegs(layout, width, heading))
    const effectiveLegs = driftDeg === undefined ? Math.max(...all) : exposedLegs(layout, width, driftDeg)
    return { effectiveLegs, leastEffectiveLegs: Math.min(...all), horizontal: legLoad * effectiveLegs }
  },
  cautions(inputs) {
    const positions = legPositions(inputs)
    const nearest = Math.min(
      ...positions.flatMap(([x, y], i) => positions.slice(0, i).map((other) => Math.hypot(x - other[0], y - other[1]))),
    )
    const ratio = nearest / inputs.width
    return [
      ratio < JAMMING_SPACING && {
        code: 'jamming',
        message: `The legs are ${formatNumber(ratio, 2)} widths apart. Under ${JAMMING_SPACING}, ice may jam between them and load the rig as one body.`,
      },
    ]
  },
})
