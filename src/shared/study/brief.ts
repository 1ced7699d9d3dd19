import { z } from 'zod'
import { InputError } from '../errors'
import { choice, name, nonNegative, parseOrRefuse, positive, quantity } from '../fields'
import { latitude, longitude } from './place'
import { onlySchema } from './search'

/** What a brief is taken to say where it is silent: one rule for all fields. */
export const BRIEF_DEFAULTS = { shoreKm: 150, marketKm: 1000, hostSpareM3PerDay: 12_000, oilPrice: 75 }

export const iceSchema = z.strictObject(
  {
    thickness: nonNegative('Design level ice', 'm', 10),
    keelDepth: nonNegative('Keel depth', 'm', 60).optional(),
    seasonDays: nonNegative('Days of ice in a year', 'days', 365).optional(),
  },
  'The ice must be an object with a thickness.',
)

/** The facts that a study starts from. It needs the water depth and one volume, and the rest is assumed. */
export const briefSchema = z.strictObject(
  {
    name: name.optional(),
    latitudeDeg: latitude.optional(),
    longitudeDeg: longitude.optional(),
    waterDepth: quantity('Water depth', 'm', { min: 1, max: 4000 }),
    reservoirDepth: quantity('Reservoir depth', 'm', { min: 100, max: 10_000 }).optional(),
    oilM3: nonNegative('Recoverable oil', 'Sm³ oil', 2e10).optional(),
    gasM3: nonNegative('Recoverable gas', 'Sm³ gas', 2e13).optional(),
    drive: choice('Drive', ['waterflood', 'natural']).optional(),
    areaKm2: positive('Area to drain', 'km²', 20_000).optional(),
    wellRatePerDay: positive('First rate of a producer', 'Sm³/day', 1e8).optional(),
    hostKm: nonNegative('Distance to a host', 'km', 2000).optional(),
    hostSpareM3PerDay: positive("The host's spare capacity", 'Sm³ oe/day', 1e7).optional(),
    shoreKm: nonNegative('Distance to shore', 'km', 3000).optional(),
    marketKm: nonNegative('Distance by sea to the market', 'km', 25_000).optional(),
    significantWaveHeight: positive('Hs in 100 years', 'm', 25).optional(),
    ice: iceSchema.optional(),
    oilPrice: positive('Oil price', 'USD/bbl', 10_000).optional(),
    gasPrice: nonNegative('Gas price', 'USD/Sm³', 100).optional(),
    marketBrent: quantity('Recent Brent price', 'USD/bbl', { min: 1, max: 1000 }).optional(),
    only: onlySchema.optional(),
  },
  'A brief must be a JSON object.',
)
export type Brief = z.output<typeof briefSchema>

export function parseBrief(input: unknown): Brief {
  const brief = parseOrRefuse(briefSchema, input)
  const { oilM3, gasM3, latitudeDeg, longitudeDeg, reservoirDepth = Infinity } = brief
  if (!oilM3 && !gasM3) throw new InputError('Give the recoverable oil or the recoverable gas.', 'oilM3')
  if ((latitudeDeg === undefined) !== (longitudeDeg === undefined))
    throw new InputError(
      'Give both the latitude and the longitude, or neither.',
      latitudeDeg === undefined ? 'latitudeDeg' : 'longitudeDeg',
    )
  if (reservoirDepth <= brief.waterDepth)
    throw new InputError(
      'The reservoir depth is from sea level, so it must be more than the water depth.',
      'reservoirDepth',
    )
  if (brief.hostSpareM3PerDay !== undefined && brief.hostKm === undefined)
    throw new InputError('A host has spare capacity, but no distance. Give the distance to it.', 'hostKm')
  return brief
}
