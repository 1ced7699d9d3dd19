import { InputError, type Warning } from '@shared/errors'
import { count, nonNegative, numbers, orEmpty, positive, quantity } from '@shared/fields'
import { countOf, formatQuantity } from '@shared/format'
import { defineModel, output, symbol, warningsOf } from '../model'
import { fleetFor, lostShareOf, roundTripDays, type StorageLog } from './fleet'
import { THICKEST_BALTIC_ICE } from './iceResistance'
import { iceClassFor } from './polaris'
import { type Voyage, voyageIn } from './voyage'

export const TYPICAL_SHIPPING = { cargo: 80_000, iceDistance: 500_000, ridgeAllowance: 0.3 }

/** `thickest` is the level ice with its allowance for ridges. */
export function shippingCautions(thickest: number, months: Voyage[]): Warning[] {
  const closed = months.filter(({ escortedDays }) => escortedDays === Infinity).length
  return warningsOf([
    thickest > THICKEST_BALTIC_ICE && {
      code: 'outside-range',
      message: `The ships' speed comes from Riska's formula for Baltic ice, so it is an extrapolation in ${formatQuantity(thickest, 'm', 2)}, ridges included.`,
    },
    closed > 0 && {
      code: 'route-closed',
      message: `For ${countOf(closed, 'month')} the ice stops even an icebreaker.`,
    },
  ])
}

const TWELVE_ZEROS = Array.from({ length: 12 }, () => 0)

export const tankerCycle = defineModel({
  id: 'ships.tankerCycle',
  title: 'Export by shuttle tanker through the year',
  source:
    "Our own balance of storage by month, on Riska's speed in level ice and the POLARIS risk index. The ships, the allowance for ridges, the times in port and the length of a storm are our assumptions",
  range:
    'One field, one market and a year that repeats. The ice thins evenly from the field to its edge, and each icebreaker leads one tanker. Ice pressure, drift at the loading point, and docking are left out.',
  formula: String.raw`\begin{aligned}T &= 2\int_0^L\frac{dx}{v\big((1 + r)\,h(x)\big)} + T_{\text{load}} + T_{\text{port}} + T_{\text{waves}}\\ \Delta V &= \left(q - \frac{N C}{T}\right)\Delta t, \qquad \text{lost where } V > S\end{aligned}`,
  inputs: {
    oilPerDay: symbol('q', quantity('Oil rate', 'Sm³/day', { min: 1, max: 1e6 })),
    storage: symbol('S', nonNegative('Storage at the field', 'm³', 1e12)),
    cargo: symbol(
      'C',
      quantity('Tanker cargo size', 'm³', { min: 1000, max: 400_000 }).default(TYPICAL_SHIPPING.cargo),
    ),
    distance: symbol('L', nonNegative('Distance by sea to the market', 'm', 25e6)),
    iceDistance: positive('Distance to the ice edge', 'm', 25e6).default(TYPICAL_SHIPPING.iceDistance),
    iceThickness: numbers('Level ice at the field, by month', 'm', 12, 12, { min: 0, max: 12 }).default(TWELVE_ZEROS),
    ridgeAllowance: symbol(
      'r',
      nonNegative('Allowance for ridges', 'fraction', 3).default(TYPICAL_SHIPPING.ridgeAllowance),
    ),
    stormShare: numbers('Time with waves too high to load, by month', 'fraction', 12, 12, { min: 0, max: 1 }).default(
      TWELVE_ZEROS,
    ),
    tankers: symbol('N', orEmpty(count('Tankers, if they are given', 200, 1))),
    icebreakers: orEmpty(count('Icebreakers, if they are given', 200)),
  },
  outputs: {
    lostShare: output('Production lost to full storage', 'fraction'),
    tankers: output('Tankers', '', 'N'),
    icebreakers: output('Icebreakers'),
    iceClass: output('Ice class'),
    shortestTripDays: output('Shortest round trip', 'days'),
    longestTripDays: output('Longest round trip that gets through', 'days', 'T'),
    stored: output('Stored at the end of each month', 'm³'),
    lost: output('Lost in each month', 'm³'),
  },
  compute(inputs) {
    const months = inputs.iceThickness.map((ice, month) => voyageIn(inputs, ice, inputs.stormShare[month]))
    const thickest = Math.max(...inputs.iceThickness)
    const fleet = fleetFor(inputs, months, thickest, inputs)
    const trips = months.map((voyage) => roundTripDays(inputs, voyage, fleet.icebreakers)).filter(Number.isFinite)
    if (trips.length === 0) throw new InputError('The ice stops the ships in every month.', 'iceThickness')
    const log: StorageLog = { stored: [], lost: [] }
    return {
      lostShare: lostShareOf(inputs, months, fleet, log),
      ...fleet,
      iceClass: iceClassFor(thickest),
      shortestTripDays: Math.min(...trips),
      longestTripDays: Math.max(...trips),
      ...log,
    }
  },
  cautions: (inputs) =>
    shippingCautions(
      Math.max(...inputs.iceThickness) * (1 + inputs.ridgeAllowance),
      inputs.iceThickness.map((ice) => voyageIn(inputs, ice, 0)),
    ),
})
