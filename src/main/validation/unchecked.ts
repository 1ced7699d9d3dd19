import { PUBLISHED_SEAS } from '@shared/study/floatingRig'
import { STRUCTURE_PRESETS } from '@shared/study/structurePresets'
import { UNCHECKED_ESTIMATES } from './cases/estimate'
import { UIKKU } from './cases/ships'
import type { Unchecked } from './check'

const {
  kind: _kind,
  hullDepth: _depth,
  ...publishedLegs
} = STRUCTURE_PRESETS.latticeJackUp.published as Record<string, unknown>

/** The models that no outside value confirms. */
export const UNCHECKED: Record<string, Unchecked> = {
  ...UNCHECKED_ESTIMATES,
  'loads.coefficients': {
    why: "The curves have not been compared with the recommended practice's text, or with another program.",
    name: 'A leg with racks',
    inputs: { keuleganCarpenter: 12, rackWidthRatio: 1.05 },
  },
  'loads.roundBody': {
    why: 'Its two parts are checked, but the way in which they are joined has not been compared with model tests.',
    name: 'An 8 m shaft on a 36 m footing',
    inputs: {
      height: 16,
      period: 12,
      depth: 30,
      profile: [
        [-30, 36],
        [-22, 36],
        [-22, 8],
        [20, 8],
      ].map(([elevation, diameter]) => ({ elevation, diameter })),
    },
  },
  'sizing.gravityBase': {
    why: 'Its proportions were chosen with the weights of the real bases in view, so those cannot confirm it.',
    name: 'A base in 45 m, in 2 m of ice',
    inputs: {
      waterDepth: 45,
      designWaveHeight: 12,
      designWavePeriod: 11,
      iceThickness: 2,
      keelDepth: 20,
      topsideMass: 25e6,
    },
  },
  'loads.lattice': {
    why: "Its one source leaves out the leg's width, its bracing and the current, so its loads cannot be rebuilt.",
    name: "Jusoh's rig, with an assumed leg width and bracing",
    inputs: {
      ...publishedLegs,
      legShape: 'square',
      bracing: 'K',
      legWidth: 7,
      height: 13,
      period: 14.05,
      depth: 70,
      hullHeight: 78,
    },
  },
  'loads.wind': {
    why: 'None of the sources works out a wind load.',
    name: 'A topside in a storm',
    inputs: { windSpeed: 26, area: 4000, height: 40 },
  },
  'ice.ridge': {
    why: "It has not been compared with the standard's text, or with a worked example.",
    name: 'A ridge on a 35 m shaft',
    inputs: { consolidatedLoad: 120e6, keelThickness: 10, width: 35 },
  },
  'ice.multiLeg': {
    why: 'The sheltering is our own geometry, and has not been compared with model tests.',
    name: 'Four collared legs',
    inputs: { legLoad: 1.1e6, width: 6.4, legs: 4, lengthSpacing: 70, widthSpacing: 50 },
  },
  'ice.bergyBitImpacts': {
    why: "The paper's speeds come from other random seas, too few to converge, so they can be set beside ours but cannot confirm them.",
    name: "The paper's head sea, with 10 seeds",
    inputs: { ...PUBLISHED_SEAS.ommani1, run: { seeds: 10 } },
  },
  'production.subseaAvailability': {
    why: 'The formula is our own. The source names the risk and puts no number on it.',
    name: 'A failure in five years, under seven months of ice',
    inputs: { failuresPerYear: 0.2, repairDays: 20, iceDays: 210 },
  },
  'flow.lineSizing': {
    why: 'Its pressure, heat loss, hydrate curve and wall are each checked by themselves. No other program chooses a line by these rules.',
    name: 'An oil tie-back of 20 km',
    inputs: {
      service: 'oilStream',
      length: 20_000,
      inletDepth: 50,
      outletDepth: 50,
      oilPerDay: 5000,
      gasPerDay: 500_000,
      waterPerDay: 3000,
      supplyPressure: 8e6,
      deliveryPressure: 2e6,
      shutInPressure: 15e6,
      seabedTemperature: -1.5,
    },
  },
  'ships.tankerCycle': {
    why: 'No outside program checks this cycle. It is tested against its limits: with no ice the round trip is the distance over the speed, with endless storage only what the fleet cannot carry in a year is lost, and with no storage every storm shuts the wells in.',
    name: 'A field in first-year ice, 1 100 km from its market',
    inputs: {
      oilPerDay: 20_000,
      storage: 180_000,
      distance: 1_100_000,
      iceThickness: [0, 0, 0, 0.3, 0.6, 0.8, 1, 1.1, 1.2, 1.2, 0.7, 0],
    },
  },
  'ships.iceSpeed': {
    why: "Its resistance is checked, but its thrust curve is recalled, and no other program solves for a ship's speed.",
    name: 'MT Uikku in 0.5 m',
    inputs: { ...UIKKU, thickness: 0.5, bollardPull: 1.2e6, openWaterSpeed: 8.7 },
  },
  'vessels.heaveResponse': {
    why: "It has not been compared with a vessel's measured or computed response.",
    name: 'A construction vessel in a 2 m sea',
    inputs: { naturalPeriod: 10, addedShare: 0.85, draft: 8.5, significantWaveHeight: 2, peakPeriod: 9 },
  },
  'operations.subseaProtection': {
    why: 'It is plain geometry, and the source gives no dimensions to compare with.',
    name: 'A template in 20 m, under an 18 m keel',
    inputs: { waterDepth: 20, keelDepth: 18 },
  },
}
