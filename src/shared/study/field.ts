import { z } from 'zod'
import { identifier, name, nonNegative, orEmpty, positive, quantity, toggle } from '../fields'
import { money, yearlySeries } from './economics'
import { latitude, longitude, placeSchema } from './place'
import { reservoirSchema } from './reservoir'

/** Someone else's platform, to which a development can be tied back. */
const hostSchema = z.strictObject({
  id: identifier,
  name,
  place: placeSchema,
  /** Standard m³ of oil equivalent a day, held before its first year and after its last. Left empty, there is no limit. */
  spareCapacity: orEmpty(yearlySeries('Spare capacity', 0)),
  /** For a barrel of oil equivalent. This and the rebuilding are estimated where they are left empty. */
  tariff: orEmpty(money('Tariff')),
  rebuilding: orEmpty(money('Cost of rebuilding')),
})
export type ExistingHost = z.output<typeof hostSchema>

const landfallSchema = z.strictObject({ id: identifier, name, place: placeSchema })
export type Landfall = z.output<typeof landfallSchema>

/** What there is to develop, and what lies around it. All scenarios share it. */
export const fieldSchema = z.strictObject({
  /** Of the field's centre. */
  latitudeDeg: orEmpty(latitude),
  longitudeDeg: orEmpty(longitude),
  reservoirs: z.array(reservoirSchema).max(30).default([]),
  hosts: z.array(hostSchema).max(30).default([]),
  landfalls: z.array(landfallSchema).max(30).default([]),
  marketKm: orEmpty(nonNegative('Distance by sea to the market', 'km', 25_000)),
  /** Along the way to the market. This and the three below are assumed where they are left empty. */
  iceEdgeKm: orEmpty(positive('Distance to the ice edge', 'km', 25_000)),
  /** Added to the level ice that a ship meets. */
  ridgeAllowance: orEmpty(nonNegative('Allowance for ridges', 'fraction', 3)),
  seabedTemperature: orEmpty(quantity('Seabed temperature', '°C', { min: -2, max: 35 })),
  waxTemperature: orEmpty(quantity('Wax appearance temperature', '°C', { min: -2, max: 70 })),
  hasIcebergs: toggle('Icebergs reach the field').default(false),
})
export type Field = z.output<typeof fieldSchema>
