import { defineModel, output, outside } from '../model'
import { assumedInIce, siteInputs, TONNE, topsideInput } from './common'

/** The height of the deck's underside above still water. */
const AIR_GAP = 20
/** Even in a sheltered sea a jacket must carry its deck and survive its launch. */
const CALM_SHARE = 0.55
const PILES_SHARE = 0.4

export const jacketWeight = defineModel({
  id: 'sizing.jacket',
  title: 'Weight of a steel jacket',
  source:
    'Our own scaling, anchored to the jackets of Johan Sverdrup P2 (Equinor) and Edvard Grieg (Oil & Gas Journal). The exponents are assumptions',
  range: 'Piled jackets in 10 to 250 m, from wellhead platforms to topsides of 35 000 t, in no more than light ice.',
  formula: String.raw`W_j = 13\,300\left(\frac{d + 20}{132}\right)^{1.3}\left(\frac{W_t}{23\,500}\right)^{0.6}\left(0.55 + 0.45\,\frac{H_s}{14}\right)(1 + 0.8\,h)\text{ t},\quad W = 1.4\,W_j`,
  inputs: {
    waterDepth: siteInputs.waterDepth,
    topsideWeight: topsideInput,
    significantWaveHeight: siteInputs.significantWaveHeight,
    iceThickness: siteInputs.iceThickness,
  },
  outputs: { jacket: output('Jacket without piles', 'kg', 'W_j'), weight: output('Jacket with piles', 'kg', 'W') },
  compute({ waterDepth, topsideWeight, significantWaveHeight, iceThickness }) {
    const jacket =
      13_300 *
      TONNE *
      ((waterDepth + AIR_GAP) / 132) ** 1.3 *
      (topsideWeight / (23_500 * TONNE)) ** 0.6 *
      (CALM_SHARE + ((1 - CALM_SHARE) * significantWaveHeight) / 14) *
      (1 + 0.8 * iceThickness)
    return { jacket, weight: jacket * (1 + PILES_SHARE) }
  },
  cautions: ({ waterDepth, topsideWeight, iceThickness }) => [
    outside('The water depth of the jacket', waterDepth, [10, 250], 'm'),
    outside('The topside on the jacket', topsideWeight, [0, 35_000 * TONNE], 'kg'),
    assumedInIce(iceThickness > 0, "A jacket's extra steel against ice"),
  ],
})
