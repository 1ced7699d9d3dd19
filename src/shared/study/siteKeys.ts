import type { BasisKey } from './designBasis'
import type { Structure } from './structures'

const SEA: BasisKey[] = [
  'waterDepth',
  'tidalRange',
  'stormSurge',
  'currentSpeed',
  'designWaveHeight',
  'designWavePeriod',
  'windSpeed',
]

/** The rows of the design basis that each kind of fixed structure reads. */
export const SITE_KEYS: Record<Exclude<Structure['kind'], 'floatingRig'>, BasisKey[]> = {
  latticeJackUp: SEA,
  arcticJackUp: [...SEA, 'iceFlexuralStrength'],
  gravityBase: [
    ...SEA,
    'iceThickness',
    'iceFlexuralStrength',
    'iceCompressiveStrength',
    'iceStrengthCoefficient',
    'consolidatedLayer',
    'keelDepth',
  ],
}
