import { type ShownUnit, shownUnit } from '../format'
import { CUBIC_METRES_PER_BARREL, type Economics } from '../study/economics'
import type { Fluid } from '../study/reservoir'

export const VOLUME_UNITS = { bbl: 'barrels', t: 'tonnes', 'm³': 'm³' }
export type VolumeUnit = keyof typeof VOLUME_UNITS

export const millionsPerBarrel = (unit: VolumeUnit, { barrelsPerTonne }: Economics): number =>
  ({ bbl: 1, t: 1 / barrelsPerTonne, 'm³': CUBIC_METRES_PER_BARREL })[unit] / 1e6

/** For standard cubic metres of a fluid. Oil is in the unit that the user has picked. */
export const volumeUnitOf = (fluid: Fluid, oil: VolumeUnit, economics: Economics): ShownUnit =>
  fluid === 'gas'
    ? shownUnit('Sm³ gas')
    : { symbol: `million ${oil}`, scale: millionsPerBarrel(oil, economics) / CUBIC_METRES_PER_BARREL, of: 'oil' }
