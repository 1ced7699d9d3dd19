import { choice, keysOf, nonNegative } from '@shared/fields'
import { ICE_CLASSES, type IceClass } from '@shared/study/iceClasses'
import { defineModel, output, symbol } from '../model'
import { assumedInIce } from './common'

/** The cargo of the two ships whose prices are published, in m³. */
const CARGO = { strengthened: 120_000, icebreaking: 45_000 }

/** Against an Aframax of class IA up to IA Super, and against an Arc7 tanker, which is about PC3, from there on. */
const CLASS_FACTORS: Record<IceClass, number> = {
  none: 0.9,
  IC: 0.93,
  IB: 0.96,
  IA: 1,
  IASuper: 1.15,
  PC7: 0.4,
  PC6: 0.5,
  PC5: 0.65,
  PC4: 0.8,
  PC3: 1,
  PC2: 1.25,
  PC1: 1.5,
}

export const fleetSize = defineModel({
  id: 'sizing.fleet',
  title: 'A fleet, counted in ships whose price is known',
  source: 'Our own scaling by cargo and ice class, an assumption',
  range: 'Shuttle tankers of 20 000 to 170 000 m³. Two published orders are all that it stands on.',
  formula: String.raw`N = n\,c\,\sqrt{V / V_0},\qquad V_0 = 120\,000\text{ m}^3\text{, or }45\,000\text{ for a Polar Class}`,
  inputs: {
    tankers: symbol('n', nonNegative('Tankers', '', 1e4)),
    cargo: symbol('V', nonNegative('Cargo', 'm³', 1e7)),
    iceClass: choice('Ice class', keysOf(ICE_CLASSES)),
  },
  outputs: {
    strengthened: output('Ice-strengthened tankers of 110 000 dwt', '', 'N'),
    icebreaking: output('Arc7 tankers of 42 000 dwt', '', 'N'),
  },
  compute({ tankers, cargo, iceClass }) {
    const kind = iceClass.startsWith('PC') ? 'icebreaking' : 'strengthened'
    return {
      strengthened: 0,
      icebreaking: 0,
      [kind]: tankers * CLASS_FACTORS[iceClass] * Math.sqrt(cargo / CARGO[kind]),
    }
  },
  cautions: ({ iceClass }) => [assumedInIce(iceClass !== 'none', "The price of a tanker's ice class")],
})
