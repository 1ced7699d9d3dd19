import { atFault, type Case, within } from '../check'

const LEVELS = { highTide: 1.25, stormSurge: 3.35, crest: 9.91 }
const COLLAR = { legDiameter: 4, collarHeight: 4, wallThickness: 0.05, slopeDeg: 60 }

export const JACK_UP_CASES: Case[] = [
  {
    model: 'jackUp.airGap',
    name: 'Under the published crest, with no cap',
    inputs: LEVELS,
    by: 'Urycheva (2013), section 6.1',
    claim: within(0.005),
    theirs: { airGap: 1.45, hullElevation: 15.96 },
  },
  {
    model: 'jackUp.airGap',
    name: 'Under the published crest, capped',
    inputs: { ...LEVELS, clearanceCap: 1.2 },
    by: 'Urycheva (2013), section 6.1',
    claim: atFault('The thesis quotes a rule that asks for no more than 1.2 m, and then goes past it.'),
    theirs: { airGap: 1.45 },
  },
  {
    model: 'jackUp.buoyancyTank',
    name: '60° collar',
    inputs: COLLAR,
    by: 'Urycheva (2013), section 5.3',
    claim: within(0.005),
    theirs: { steelVolume: 3.99, tankVolume: 25.7 },
  },
  {
    model: 'jackUp.buoyancyTank',
    name: '60° collar',
    inputs: COLLAR,
    by: 'Urycheva (2013), section 5.3',
    claim: atFault('In solving for the height, the thesis lets the cone widen twice as fast as it does.'),
    theirs: { tankHeight: 1.64 },
  },
]
