import { nonNegative, positive } from '@shared/fields'
import { protectionInputs } from '@shared/study/operations'
import { defineModel, output, symbol } from '../model'

export const subseaProtection = defineModel({
  id: 'operations.subseaProtection',
  title: 'Protection of a template against ice keels',
  source:
    'Geometry, after the excavated holes of Egorov (2018), section 3.2. A keel within the clearance calls for a cover, and one that reaches the equipment for a hole',
  range:
    'One design keel over a flat seabed, and a rectangular hole with even sides. Soil that moves beneath a gouge is left out.',
  formula: String.raw`\text{where a hole is needed, } z = \min(K,\ d + g) + c - (d - h), \qquad V = LWz + s(L + W)z^2 + \tfrac43 s^2 z^3`,
  inputs: {
    waterDepth: symbol('d', positive('Water depth at low tide', 'm')),
    keelDepth: symbol('K', nonNegative('Keel depth', 'm')),
    ...protectionInputs,
    equipmentHeight: symbol('h', protectionInputs.equipmentHeight),
    clearance: symbol('c', protectionInputs.clearance),
    gougeDepth: symbol('g', protectionInputs.gougeDepth),
    floorLength: symbol('L', protectionInputs.floorLength),
    floorWidth: symbol('W', protectionInputs.floorWidth),
    sideSlope: symbol('s', protectionInputs.sideSlope),
  },
  outputs: {
    need: output('Protection needed'),
    holeDepth: output('Depth of the hole', 'm', 'z'),
    volume: output('Volume to dig', 'm³', 'V'),
  },
  compute({ waterDepth, keelDepth, equipmentHeight, clearance, gougeDepth, floorLength, floorWidth, sideSlope }) {
    // A deeper keel grounds, and can only gouge.
    const gap = waterDepth - equipmentHeight - Math.min(keelDepth, waterDepth + gougeDepth)
    const need: 'none' | 'cover' | 'hole' = gap >= clearance ? 'none' : gap > 0 ? 'cover' : 'hole'
    const z = need === 'hole' ? clearance - gap : 0
    return {
      need,
      holeDepth: z,
      volume:
        floorLength * floorWidth * z +
        sideSlope * (floorLength + floorWidth) * z ** 2 +
        (4 / 3) * sideSlope ** 2 * z ** 3,
    }
  },
})
