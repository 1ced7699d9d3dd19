import { z } from 'zod'
import { choice, count, keysOf, nonNegative, positive } from '../fields'

export const BASE_SHAPES = { monocone: 'Monocone', monopod: 'Monopod', caisson: 'Caisson' }
export type BaseShape = keyof typeof BASE_SHAPES

/** What a gravity base must carry and hold, and the prices by which its shape is chosen. Both prices are assumed. */
export const baseDutyInputs = {
  topsideMass: positive('Topside weight', 'kg', 150e6),
  wellSlots: count('Well slots', 400).default(0),
  storageVolume: nonNegative('Oil storage', 'm³', 2e6).default(0),
  concretePrice: positive('Concrete in place', 'USD/m³').default(9000),
  ballastPrice: nonNegative('Solid ballast in place', 'USD/t').default(40),
  shape: choice('Shape', ['cheapest', ...keysOf(BASE_SHAPES)]).default('cheapest'),
}
export const baseDutySchema = z.strictObject(baseDutyInputs)
export type BaseDuty = z.output<typeof baseDutySchema>
