import { InputError } from '@shared/errors'
import { choice, keysOf, nonNegative } from '@shared/fields'
import { ICE_CLASSES, type IceClass } from '@shared/study/iceClasses'
import { z } from 'zod'
import { defineModel, output } from '../model'

const ICE_TYPES = {
  iceFree: 'Ice-free',
  new: 'New ice',
  grey: 'Grey ice',
  greyWhite: 'Grey-white ice',
  thinFirstYear1: 'Thin first-year ice, first stage',
  thinFirstYear2: 'Thin first-year ice, second stage',
  mediumFirstYearUnder1m: 'Medium first-year ice under 1 m',
  mediumFirstYear: 'Medium first-year ice',
  thickFirstYear: 'Thick first-year ice',
  secondYear: 'Second-year ice',
  lightMultiYear: 'Light multi-year ice',
  heavyMultiYear: 'Heavy multi-year ice',
}
const TYPES = keysOf(ICE_TYPES)

/** The thickest ice of each type, in m. Past first-year ice a thickness does not settle the type, so those are assumed. */
const THICKEST = [0, 0.1, 0.15, 0.3, 0.5, 0.7, 1, 1.2, 2, 2.5, 3, Infinity]

/** A value for each type of ice, in their order above. */
const RISK_VALUES: Record<IceClass, number[]> = {
  PC1: [3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 1, 1],
  PC2: [3, 3, 3, 3, 2, 2, 2, 2, 2, 1, 1, 0],
  PC3: [3, 3, 3, 3, 2, 2, 2, 2, 2, 1, 0, -1],
  PC4: [3, 3, 3, 3, 2, 2, 2, 2, 1, 0, -1, -2],
  PC5: [3, 3, 3, 3, 2, 2, 1, 1, 0, -1, -2, -2],
  PC6: [3, 2, 2, 2, 2, 1, 1, 0, -1, -2, -3, -3],
  PC7: [3, 2, 2, 2, 1, 1, 0, -1, -2, -3, -3, -3],
  IASuper: [3, 2, 2, 2, 2, 1, 0, -1, -2, -3, -4, -4],
  IA: [3, 2, 2, 2, 1, 0, -1, -2, -3, -4, -5, -5],
  IB: [3, 2, 2, 1, 0, -1, -2, -3, -4, -5, -6, -6],
  IC: [3, 2, 1, 0, -1, -2, -3, -4, -5, -6, -7, -8],
  none: [3, 1, 0, -1, -2, -3, -4, -5, -6, -7, -8, -8],
}
const CLASSES = keysOf(ICE_CLASSES)

/** The risk index in ten tenths of ice of one thickness. */
export const riskIndexIn = (iceClass: IceClass, thickness: number): number =>
  10 * RISK_VALUES[iceClass][THICKEST.findIndex((limit) => thickness <= limit)]

/** The lightest class that may sail normally in ten tenths of such ice. */
export const iceClassFor = (thickness: number): IceClass =>
  CLASSES.find((iceClass) => riskIndexIn(iceClass, thickness) >= 0) ?? 'PC1'

export const polaris = defineModel({
  id: 'ships.polaris',
  title: 'POLARIS risk index of a ship in ice',
  source:
    "The IMO's circular MSC.1/Circ.1519, as two open programs that agree on all 144 values implement it. The circular itself was not seen",
  range:
    'A ship without escort, in ice that has not decayed. Level 0 is normal operation, 1 is elevated risk, for polar classes only, and 2 needs special consideration.',
  formula: String.raw`\mathrm{RIO} = \sum_i C_i\,\mathrm{RIV}_i, \qquad \text{normal operation where } \mathrm{RIO} \ge 0`,
  inputs: {
    iceClass: choice('Ice class', CLASSES),
    tenths: z
      .strictObject(
        Object.fromEntries(TYPES.map((type) => [type, nonNegative(ICE_TYPES[type], 'tenths', 10).optional()])),
        'Give the tenths of each type of ice, by its name.',
      )
      .meta({ label: 'Ice cover', unit: '' }),
  },
  outputs: { riskIndex: output('Risk index', '', '\\mathrm{RIO}'), level: output('Level of operation') },
  compute({ iceClass, tenths }) {
    const values = RISK_VALUES[iceClass]
    const cover = TYPES.map((type) => tenths[type] ?? 0)
    const rest = cover.reduce((left, each) => left - each, 10)
    if (rest < -1e-9) throw new InputError('The types of ice add up to more than ten tenths.', 'tenths')
    const sum = cover.reduce((total, each, type) => total + each * values[type], rest * values[0])
    // Rounded, so that tenths which cancel exactly do not fall just below a limit.
    const riskIndex = Math.round(sum * 1e9) / 1e9 || 0
    return { riskIndex, level: riskIndex >= 0 ? 0 : riskIndex >= -10 && iceClass.startsWith('PC') ? 1 : 2 }
  },
  cautions: (_, { level }) => [
    level > 0 && {
      code: 'elevated-risk',
      message: `In this ice the ship ${level === 1 ? 'runs an elevated risk, and must slow down' : 'needs special consideration, and should not be planned for'}.`,
    },
  ],
})
