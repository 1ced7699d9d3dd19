import { InputError } from '@shared/errors'
import { nonNegative, positive, quantity } from '@shared/fields'
import { type Caution, defineModel, output, symbol } from '../model'
import { findRoot } from '../numerics/roots'

export interface Hull {
  length: number
  breadth: number
  draft: number
  bowLength: number
  parallelLength: number
  stemAngleDeg: number
}

export interface Ship extends Hull {
  bollardPull: number
  openWaterSpeed: number
}

/** Riska's C1, in N. */
function breakingResistance({ breadth, draft, bowLength, parallelLength, stemAngleDeg }: Hull, h: number): number {
  const sides = (0.23 * breadth * parallelLength * h) / ((2 * draft) / breadth + 1)
  const bow = (4.58 * breadth + 1.47 * bowLength) * h * h + 0.29 * breadth * bowLength * h
  return 1000 * (sides + (1 + 0.021 * stemAngleDeg) * bow)
}

/** Riska's C2, in N per m/s. */
function resistancePerSpeed({ length, breadth, draft, stemAngleDeg }: Hull, h: number): number {
  const bow = (1 + 0.063 * stemAngleDeg) * (18.9 * h * Math.sqrt(h) + 0.67 * breadth * h)
  return 1000 * (bow + (1.55 * h * (1 + (1.2 * draft) / breadth) * breadth * breadth) / Math.sqrt(length))
}

/** Where the net thrust meets the resistance; 0 for a ship that is stuck. */
export function speedInIce(ship: Ship, thickness: number): number {
  const spare = 1 - breakingResistance(ship, thickness) / ship.bollardPull
  if (spare <= 0) return 0
  const linear = 1 / 3 + (resistancePerSpeed(ship, thickness) * ship.openWaterSpeed) / ship.bollardPull
  return (ship.openWaterSpeed * 2 * spare) / (linear + Math.sqrt(linear * linear + (8 / 3) * spare))
}

const resistanceInIce = (hull: Hull, thickness: number, speed: number): number =>
  breakingResistance(hull, thickness) + resistancePerSpeed(hull, thickness) * speed

const hullInputs = {
  length: symbol('L', quantity('Length', 'm', { min: 10, max: 500 })),
  breadth: symbol('B', quantity('Breadth', 'm', { min: 3, max: 100 })),
  draft: symbol('T', positive('Draft', 'm', 35)),
  bowLength: symbol('L_b', positive('Length of the bow', 'm', 250)),
  parallelLength: symbol('L_p', nonNegative('Length of the parallel midbody', 'm', 500)),
  stemAngleDeg: symbol('\\phi', positive('Stem angle', '°', 90)),
  thickness: symbol('h', nonNegative('Level ice thickness', 'm', 10)),
}

function checkHull({ length, bowLength, parallelLength }: Hull): void {
  if (bowLength + parallelLength > length)
    throw new InputError('The bow and the parallel midbody together cannot be longer than the ship.', 'parallelLength')
}

export const THICKEST_BALTIC_ICE = 1.2
const beyondTheBaltic = ({ thickness }: { thickness: number }): Caution[] => [
  thickness > THICKEST_BALTIC_ICE && {
    code: 'outside-range',
    message: `Riska's formula was fitted to Baltic ships, so ice thicker than about ${THICKEST_BALTIC_ICE} m is an extrapolation.`,
  },
]

const RESISTANCE = String.raw`C_1 &= \frac{0.23\,B L_p h}{2T/B + 1} + (1 + 0.021\phi)(4.58\,B h^2 + 1.47\,L_b h^2 + 0.29\,B L_b h)\\ C_2 &= (1 + 0.063\phi)(18.9\,h^{1.5} + 0.67\,B h) + 1.55\,h\,(1 + 1.2\,T/B)\,\frac{B^2}{\sqrt L} \qquad (\text{kN})`

export const iceResistance = defineModel({
  id: 'ships.iceResistance',
  title: 'Resistance of a ship in level ice',
  source: 'Riska and others (1997), as two open programs implement it. The report itself was not seen',
  range:
    'Merchant ships going ahead in Baltic level ice, which we take to end at 1.2 m. It knows nothing of ridges, channels or the strength of the ice, and lies 18% to 30% above two basin tests.',
  formula: String.raw`\begin{aligned}R &= C_1 + C_2\,v\\ ${RESISTANCE}\end{aligned}`,
  inputs: { ...hullInputs, speed: symbol('v', nonNegative('Speed', 'm/s', 20)) },
  outputs: { resistance: output('Resistance', 'N', 'R') },
  compute(inputs) {
    checkHull(inputs)
    return { resistance: resistanceInIce(inputs, inputs.thickness, inputs.speed) }
  },
  cautions: beyondTheBaltic,
})

export const iceSpeed = defineModel({
  id: 'ships.iceSpeed',
  title: 'Speed of a ship in level ice',
  source:
    "Riska's resistance against the net thrust. The thrust curve is recalled from Riska and others (1997), and was not checked",
  range:
    'Merchant ships going ahead in Baltic level ice, which we take to end at 1.2 m. It knows nothing of ridges, channels or the strength of the ice.',
  formula: String.raw`\begin{aligned}C_1 + C_2\,v &= F\left[1 - \frac{v}{3v_{ow}} - \frac23\left(\frac{v}{v_{ow}}\right)^2\right]\\ ${RESISTANCE}\end{aligned}`,
  inputs: {
    ...hullInputs,
    bollardPull: symbol('F', positive('Bollard pull', 'N', 20e6)),
    openWaterSpeed: symbol('v_{ow}', positive('Speed in open water', 'm/s', 20)),
  },
  outputs: {
    speed: output('Speed in the ice', 'm/s', 'v'),
    limitThickness: output('Thickness that stops the ship', 'm'),
  },
  compute(ship) {
    checkHull(ship)
    return {
      speed: speedInIce(ship, ship.thickness),
      limitThickness: findRoot((h) => breakingResistance(ship, h) - ship.bollardPull, 0, 100),
    }
  },
  cautions: (ship, { speed }) => [
    ...beyondTheBaltic(ship),
    speed === 0 && { code: 'stuck', message: 'The ship cannot move through this ice without an icebreaker.' },
  ],
})
