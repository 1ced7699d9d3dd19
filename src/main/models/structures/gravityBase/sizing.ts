import { positive, quantity } from '@shared/fields'
import { formatQuantity, moneyUnit } from '@shared/format'
import { baseDutyInputs } from '@shared/study/baseSizing'
import { BASIS_ROWS, type BasisKey } from '@shared/study/designBasis'
import type { z } from 'zod'
import { defineModel, output, symbol } from '../../model'
import { highestUnbroken } from '../../waves/regular'
import { profileOf } from './body'
import { cheapestBase, DEEPEST_WATER, WIDEST_BASE } from './search'
import { CONCRETE_DENSITY } from './weights'

/** Troll A's. */
const DEEPEST_BUILT = 303
const WIDEST_BUILT = 150

const row = (key: BasisKey): z.ZodNumber =>
  quantity(BASIS_ROWS[key].label, BASIS_ROWS[key].unit, BASIS_ROWS[key].bounds)

export const gravityBaseSizing = defineModel({
  id: 'sizing.gravityBase',
  title: 'Gravity base, sized for its site and duty',
  source:
    'Our own search over three shapes, against sliding, overturning and deck clearance, under closed forms that lie a little above the full loads. Wall thicknesses, proportions and the height of rubble are assumed, and set by the weights of bases that have been built',
  range: `A round concrete base up to ${WIDEST_BASE} m wide, on a firm seabed in up to ${DEEPEST_WATER} m of water, under waves and first-year ice. Icebergs, earthquakes, soft soil and the draught of the tow are left out.`,
  formula: String.raw`\begin{gathered}\min_{\text{shape},\ D,\ \text{height of cells}} C = p_c V_c + p_b m_b, \qquad V_c = V_{\text{cells}} + V_{\text{shaft}} + V_{\text{ice wall}}\\ W = \frac{\gamma}{g}\max\Big(\frac{F}{\mu},\ \frac{2M}{D}\Big), \qquad 0.77\,m_b = W - 1575\,V_c + 175\,V_o\\ V_o \text{ and } m_b \text{ fit in the cells}, \qquad q_{\text{edge}} \le q\end{gathered}`,
  inputs: {
    waterDepth: row('waterDepth'),
    tidalRange: row('tidalRange').default(0),
    stormSurge: row('stormSurge').default(0),
    currentSpeed: row('currentSpeed').default(0),
    designWaveHeight: row('designWaveHeight'),
    designWavePeriod: row('designWavePeriod'),
    windSpeed: row('windSpeed').default(30),
    iceThickness: row('iceThickness').default(0),
    consolidatedLayer: row('consolidatedLayer').default(0),
    keelDepth: row('keelDepth').default(0),
    iceFlexuralStrength: row('iceFlexuralStrength').default(0.5e6),
    iceStrengthCoefficient: row('iceStrengthCoefficient').default(2.8e6),
    ...baseDutyInputs,
    storageVolume: symbol('V_o', baseDutyInputs.storageVolume),
    concretePrice: symbol('p_c', baseDutyInputs.concretePrice),
    ballastPrice: symbol('p_b', baseDutyInputs.ballastPrice),
    seabedFriction: symbol('\\mu', positive('Seabed friction', '', 2).default(0.5)),
    bearingStrength: symbol('q', positive('Pressure that the seabed may bear', 'Pa').default(8e5)),
    stabilityFactor: symbol(
      '\\gamma',
      quantity('Factors on stability, together', '', { min: 1, max: 50 }).default(1.875),
    ),
  },
  outputs: {
    shape: output('Shape'),
    concreteVolume: output('Concrete', 'm³', 'V_c'),
    solidBallast: output('Solid ballast', 'kg', 'm_b'),
    towOutMass: output('Tow-out weight', 'kg'),
    cost: output('Concrete and ballast', moneyUnit('USD'), 'C'),
    onBottomMass: output('Submerged on-bottom weight', 'kg'),
    baseDiameter: output('Diameter of the base', 'm', 'D'),
    deckHeight: output('Deck above the seabed', 'm'),
    governingLoad: output('Governing shear', 'N', 'F'),
    governingMoment: output('Governing moment', 'N·m', 'M'),
    stormLoad: output('Shear in the storm', 'N'),
    iceLoad: output('Shear in ice', 'N'),
    cellConcrete: output('Concrete in the cells', 'm³', 'V_{\\text{cells}}'),
    shaftConcrete: output('Concrete in the shaft', 'm³', 'V_{\\text{shaft}}'),
    iceWallConcrete: output('Concrete in the ice wall', 'm³', 'V_{\\text{ice wall}}'),
    rubbleHeight: output('Rubble height', 'm'),
    profile: output('Profile, from the seabed up'),
  },
  compute(inputs) {
    const { body, storm, ice, moment, concrete, ballast, onBottomMass, cost, exposure } = cheapestBase(inputs)
    return {
      shape: body.shape,
      concreteVolume: concrete.volume,
      solidBallast: ballast,
      // It is towed out bare. The ballast and the topside come at the site.
      towOutMass: concrete.volume * CONCRETE_DENSITY,
      cost,
      onBottomMass,
      baseDiameter: body.baseDiameter,
      deckHeight: body.deck,
      governingLoad: Math.max(storm.shear, ice.shear),
      governingMoment: moment,
      stormLoad: storm.shear,
      iceLoad: ice.shear,
      cellConcrete: concrete.cells,
      shaftConcrete: concrete.shaft,
      iceWallConcrete: concrete.iceWall,
      rubbleHeight: exposure.rubble,
      profile: profileOf(body),
    }
  },
  cautions({ waterDepth, tidalRange, stormSurge, designWaveHeight, designWavePeriod }, { baseDiameter }) {
    const highest = highestUnbroken(designWavePeriod, waterDepth + tidalRange / 2 + stormSurge)
    return [
      designWaveHeight > highest && {
        code: 'depth-limited',
        message: `The design wave of ${formatQuantity(designWaveHeight, 'm')} would break here, so the base is sized for ${formatQuantity(highest, 'm')}. The slam of a breaking wave is not included.`,
      },
      (waterDepth > DEEPEST_BUILT || baseDiameter > WIDEST_BUILT) && {
        code: 'outside-range',
        message: `A base ${formatQuantity(baseDiameter, 'm')} wide in ${formatQuantity(waterDepth, 'm')} of water is beyond those that its proportions come from.`,
      },
    ]
  },
})
