import { type Case, unlike, within } from '../check'

export const UIKKU = { length: 150, breadth: 21.3, draft: 9.5, bowLength: 39, parallelLength: 65, stemAngleDeg: 30 }

const HU_AND_ZHOU = 'Hu and Zhou (2015), as quoted in the tests of margoengine'

const risk = (name: string, iceClass: string, tenths: object, riskIndex: number): Case => ({
  model: 'ships.polaris',
  name,
  inputs: { iceClass, tenths },
  by: 'MPAS-Analysis',
  claim: within(1e-9),
  theirs: { riskIndex },
})

const course = (
  name: string,
  [fromLatitudeDeg, fromLongitudeDeg, toLatitudeDeg, toLongitudeDeg]: number[],
  distance: number,
  initialBearingDeg: number,
): Case => ({
  model: 'geo.geodesic',
  name,
  inputs: { fromLatitudeDeg, fromLongitudeDeg, toLatitudeDeg, toLongitudeDeg },
  by: 'GeographicLib 2.0 in C++ and PROJ 9.1.1, which use the same method',
  claim: within(1e-6),
  theirs: { distance, initialBearingDeg },
})

export const SHIP_CASES: Case[] = [
  {
    model: 'ships.iceResistance',
    name: "MT Uikku in 0.77 m, by Riska's formula",
    inputs: { ...UIKKU, thickness: 0.77, speed: 0.2 },
    by: HU_AND_ZHOU,
    claim: within(0.015),
    theirs: { resistance: 610e3 },
  },
  {
    model: 'ships.iceResistance',
    name: 'MT Uikku in 0.77 m, in a basin',
    inputs: { ...UIKKU, thickness: 0.77, speed: 0.2 },
    by: HU_AND_ZHOU,
    claim: unlike("This is a model test. Riska's formula lies above it, so our ships are slower than the basin's."),
    theirs: { resistance: 470e3 },
  },
  risk('PC4 in thick and second-year ice', 'PC4', { thickFirstYear: 6, secondYear: 3 }, 9),
  risk('PC7 in thick and second-year ice', 'PC7', { thickFirstYear: 7, secondYear: 2 }, -17),
  course('In the Pechora Sea', [69.6, 55.6, 69.2665, 57.2855], 75_853.9375, 118.578598),
  course('Across 180°', [69.7, 170.3, 71.3, -156.8], 1_223_331.453, 66.388235),
  course('Past the pole', [85, 10, 84, -171], 1_228_548.22, 0.5478154),
]
