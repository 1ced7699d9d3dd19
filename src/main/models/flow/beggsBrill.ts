import { InputError, type Warning } from '@shared/errors'
import { nonNegative, positive, quantity } from '@shared/fields'
import { GRAVITY, radians } from '../constants'
import { absolutePressure } from '../fluids/gas'
import { defineModel, output, symbol } from '../model'
import { boreArea, frictionFactor } from './friction'
import { boreInput, roughnessInput } from './inputs'

/** Gas and liquid at one place in a line. Rates are in m³/s at that place. */
export interface TwoPhases {
  liquidRate: number
  gasRate: number
  pressure: number
  liquidDensity: number
  gasDensity: number
  liquidViscosity: number
  gasViscosity: number
  surfaceTension: number
}

type Pattern = 'segregated' | 'transition' | 'intermittent' | 'distributed'
type PurePattern = Exclude<Pattern, 'transition'>

export interface TwoPhaseFlow {
  /** Infinite where the flow chokes. */
  gradient: number
  holdup: number
  pattern: Pattern
  /** Before it is held between the liquid's share of the flow, or nothing downhill, and a full pipe. */
  fittedHoldup: number
}

const LARGEST_FITTED_BORE = 0.0381

export const SMALL_PIPE: Warning = {
  code: 'outside-range',
  message:
    "Beggs and Brill's correlation was fitted to air and water in pipe of 1 and 1.5 inches, so a flowline is an extrapolation.",
}

// The fits are products of powers, so they are held and used as logarithms.
const LEVEL: Record<PurePattern, number[]> = {
  segregated: [Math.log(0.98), 0.4846, 0.0868],
  intermittent: [Math.log(0.845), 0.5351, 0.0173],
  distributed: [Math.log(1.065), 0.5824, 0.0609],
}
const UPHILL: Record<PurePattern, number[]> = {
  segregated: [Math.log(0.011), -3.768, 3.539, -1.614],
  intermittent: [Math.log(2.96), 0.305, -0.4473, 0.0978],
  distributed: [0, 0, 0, 0],
}
const DOWNHILL = [Math.log(4.7), -0.3692, 0.1244, -0.5056]

const lnL1 = (lnShare: number): number => Math.log(316) + 0.302 * lnShare
const lnL2 = (lnShare: number): number => Math.log(0.0009252) - 2.4684 * lnShare
const lnL3 = (lnShare: number): number => Math.log(0.1) - 1.4516 * lnShare
const lnL4 = (lnShare: number): number => Math.log(0.5) - 6.738 * lnShare

function patternOf(share: number, lnShare: number, lnFroude: number): Pattern {
  if (share < 0.01) return lnFroude < lnL1(lnShare) ? 'segregated' : 'distributed'
  if (lnFroude < lnL2(lnShare)) return 'segregated'
  if (lnFroude <= lnL3(lnShare)) return 'transition'
  return lnFroude <= (share < 0.4 ? lnL1(lnShare) : lnL4(lnShare)) ? 'intermittent' : 'distributed'
}

function holdupIn(
  pattern: PurePattern,
  share: number,
  lnShare: number,
  lnFroude: number,
  lnVelocityNumber: number,
  angle: number,
): number {
  const fit = LEVEL[pattern]
  const level = Math.max(share, Math.exp(fit[0] + fit[1] * lnShare - fit[2] * lnFroude))
  if (angle === 0) return level
  const slope = angle > 0 ? UPHILL[pattern] : DOWNHILL
  const c = (1 - share) * (slope[0] + slope[1] * lnShare + slope[2] * lnVelocityNumber + slope[3] * lnFroude)
  const sine = Math.sin(1.8 * angle)
  return level * (1 + Math.max(0, c) * (sine - (sine * sine * sine) / 3))
}

/** The two-phase friction factor over that without slip. */
function slipFriction(share: number, holdup: number): number {
  const y = share / (holdup * holdup)
  if (y > 1 && y < 1.2) return 2.2 * y - 1.2
  // The fit has poles at both ends, far outside its data.
  const x = Math.log(Math.min(Math.max(y, 0.01), 100))
  return Math.exp(x / (-0.0523 + 3.182 * x - 0.8725 * x * x + 0.01853 * x * x * x * x))
}

/** The span of ln Fr over which a smoothed holdup goes over to that of distributed flow. */
const SMOOTHED_OVER = 0.7

/**
 * `angle` is in radians, upward. The correlation jumps where the flow becomes distributed. A smoothed holdup goes over
 * gradually before that, so that what is sized from it does not jump.
 */
export function twoPhaseFlow(
  phases: TwoPhases,
  bore: number,
  roughness: number,
  angle: number,
  isSmoothed = false,
): TwoPhaseFlow {
  const { liquidRate, gasRate, liquidDensity, gasDensity } = phases
  const speed = (liquidRate + gasRate) / boreArea(bore)
  const share = liquidRate / (liquidRate + gasRate)
  let pattern: Pattern = 'distributed'
  let fittedHoldup = share
  if (share > 0 && share < 1) {
    const lnShare = Math.log(share)
    const froude = (speed * speed) / (GRAVITY * bore)
    const lnFroude = Math.log(froude)
    const lnNumber =
      angle === 0
        ? 0
        : Math.log(speed * share * Math.sqrt(Math.sqrt(liquidDensity / (GRAVITY * phases.surfaceTension))))
    pattern = patternOf(share, lnShare, lnFroude)
    if (pattern === 'transition') {
      const upper = Math.exp(lnL3(lnShare))
      const weight = (upper - froude) / (upper - Math.exp(lnL2(lnShare)))
      fittedHoldup =
        weight * holdupIn('segregated', share, lnShare, lnFroude, lnNumber, angle) +
        (1 - weight) * holdupIn('intermittent', share, lnShare, lnFroude, lnNumber, angle)
    } else fittedHoldup = holdupIn(pattern, share, lnShare, lnFroude, lnNumber, angle)
    const nearness = 1 + (lnFroude - Math.min(lnL1(lnShare), lnL4(lnShare))) / SMOOTHED_OVER
    if (isSmoothed && pattern !== 'distributed' && nearness > 0)
      fittedHoldup +=
        Math.min(1, nearness) * (holdupIn('distributed', share, lnShare, lnFroude, lnNumber, angle) - fittedHoldup)
  }
  const holdup = Math.min(1, Math.max(0, fittedHoldup))
  const flowingDensity = gasDensity + share * (liquidDensity - gasDensity)
  const heldDensity = gasDensity + holdup * (liquidDensity - gasDensity)
  const viscosity = phases.gasViscosity + share * (phases.liquidViscosity - phases.gasViscosity)
  const friction =
    frictionFactor((flowingDensity * speed * bore) / viscosity, roughness / bore) *
    (share > 0 && share < 1 ? slipFriction(share, holdup) : 1)
  const weight = angle === 0 ? 0 : heldDensity * GRAVITY * Math.sin(angle)
  const unaccelerated = 1 - (heldDensity * speed * speed * (1 - share)) / phases.pressure
  const loss = weight + (friction * flowingDensity * speed * speed) / (2 * bore)
  return { gradient: unaccelerated > 0 ? loss / unaccelerated : Infinity, holdup, pattern, fittedHoldup }
}

export const beggsBrill = defineModel({
  id: 'flow.beggsBrill',
  title: 'Pressure gradient of gas and liquid in one line',
  source: "Beggs and Brill's correlation, as the fluids 1.3.1 library implements it, without Payne's correction",
  range:
    'Steady flow at any slope. It was fitted to air and water in pipe of 1 and 1.5 inches, as recalled, so a flowline is an extrapolation. A holdup that the fit puts outside 0 to 1 is cut.',
  formula: String.raw`-\frac{dp}{dx} = \frac{\rho_s g\sin\theta + f_n e^S\,\dfrac{\rho_n v_m^2}{2D}}{1 - \rho_s v_m v_{sg}/p}, \qquad H = \frac{a\lambda^b}{\mathrm{Fr}^c}\left[1 + C\left(\sin 1.8\theta - \tfrac13\sin^3 1.8\theta\right)\right]`,
  inputs: {
    liquidRate: nonNegative('Liquid rate in the line', 'm³/s', 100),
    gasRate: nonNegative('Gas rate in the line', 'm³/s', 1000),
    bore: boreInput,
    roughness: roughnessInput,
    angleDeg: symbol('\\theta', quantity('Slope, upward', '°', { min: -90, max: 90 }).default(0)),
    pressure: symbol('p', absolutePressure('Pressure')),
    liquidDensity: positive('Liquid density', 'kg/m³', 3000),
    gasDensity: positive('Gas density', 'kg/m³', 1000),
    liquidViscosity: positive('Liquid viscosity', 'Pa·s', 1000),
    gasViscosity: positive('Gas viscosity', 'Pa·s', 1e-3),
    surfaceTension: positive('Surface tension', 'N/m', 1),
  },
  outputs: {
    gradient: output('Pressure gradient', 'Pa/m'),
    holdup: output('Liquid holdup', 'fraction', 'H'),
    pattern: output('Flow pattern'),
    fittedHoldup: output('Holdup before it is cut', 'fraction'),
  },
  compute({ bore, roughness, angleDeg, ...phases }) {
    if (phases.liquidRate + phases.gasRate === 0)
      throw new InputError('Nothing flows: give a liquid rate or a gas rate.', 'liquidRate')
    if (phases.gasDensity >= phases.liquidDensity)
      throw new InputError('The gas must be lighter than the liquid.', 'gasDensity')
    const flow = twoPhaseFlow(phases, bore, roughness, radians(angleDeg))
    if (flow.gradient === Infinity) throw new InputError('The mixture is so fast that the line chokes.', 'bore')
    return flow
  },
  cautions: ({ bore }, { holdup, fittedHoldup }) => [
    bore > LARGEST_FITTED_BORE && SMALL_PIPE,
    holdup !== fittedHoldup && {
      code: 'outside-range',
      message: `The correlation gives a holdup ${holdup === 1 ? 'above 1' : 'below 0'}, which was cut to ${holdup}.`,
    },
  ],
})
