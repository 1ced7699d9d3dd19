import { InputError } from '@shared/errors'
import { nonNegative } from '@shared/fields'
import { iceInputs } from '@shared/study/structure'
import { GRAVITY, radians } from '../constants'
import { waterDensity } from '../loads/morison'
import { defineModel, output, symbol } from '../model'
import { waterlineWidth } from './crushing'

export const iceRidge = defineModel({
  id: 'ice.ridge',
  title: 'First-year ridge: consolidated layer plus keel',
  source: "Dolgopolov's passive pressure without surcharge, after ISO 19906; unchecked against the standard's text",
  range:
    "A first-year ridge with a loose keel, on a vertical face. The consolidated layer's load comes from another method; multi-year ridges are not covered.",
  formula: String.raw`F = F_c + \mu_\phi h_k w\Big(\tfrac12 h_k \mu_\phi \gamma_e + 2c\Big)\Big(1 + \frac{h_k}{6w}\Big),\quad \mu_\phi = \tan\big(45^\circ + \tfrac{\phi}{2}\big),\quad \gamma_e = (1 - e)(\rho_w - \rho_i)g`,
  inputs: {
    consolidatedLoad: symbol('F_c', nonNegative('Load of the consolidated layer', 'N').default(0)),
    keelThickness: symbol('h_k', nonNegative('Keel below the consolidated layer', 'm', 100)),
    width: symbol('w', waterlineWidth),
    keelFrictionAngleDeg: symbol('\\phi', iceInputs.keelFrictionAngleDeg),
    keelCohesion: symbol('c', iceInputs.keelCohesion),
    keelPorosity: symbol('e', iceInputs.keelPorosity),
    iceDensity: symbol('\\rho_i', iceInputs.iceDensity),
    waterDensity: symbol('\\rho_w', waterDensity),
  },
  outputs: { keel: output('Keel load', 'N'), horizontal: output('Horizontal load', 'N', 'F') },
  compute({
    consolidatedLoad,
    keelThickness,
    width,
    keelFrictionAngleDeg,
    keelCohesion,
    keelPorosity,
    iceDensity,
    waterDensity,
  }) {
    if (iceDensity >= waterDensity) throw new InputError('The ice must be lighter than the water.', 'iceDensity')
    const passive = Math.tan(radians(45 + keelFrictionAngleDeg / 2))
    const buoyancy = (1 - keelPorosity) * (waterDensity - iceDensity) * GRAVITY
    const keel =
      passive *
      keelThickness *
      width *
      ((keelThickness * passive * buoyancy) / 2 + 2 * keelCohesion) *
      (1 + keelThickness / (6 * width))
    return { keel, horizontal: consolidatedLoad + keel }
  },
  cautions: () => [
    { code: 'unchecked', message: 'The ridge formula has not been checked against the text of ISO 19906.' },
  ],
})
