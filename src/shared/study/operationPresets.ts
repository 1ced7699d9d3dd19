import type { z } from 'zod'
import type { Economics, Money } from './economics'
import type { operationSchema, vesselSchema } from './operations'

/** A sum that we assumed in dollars, or nothing in a project that has no dollars. */
export function dollars(
  amount: number,
  { currency, secondCurrency }: Pick<Economics, 'currency' | 'secondCurrency'>,
): Money {
  return secondCurrency === 'USD'
    ? { amount, currency: 'second' }
    : { amount: currency === 'USD' ? amount : 0, currency: 'main' }
}

/** What Egorov (2018), section 3.6, gives of each vessel, and what is ours because it does not. */
export const EGOROV_VESSELS = [
  {
    published: {
      id: 'boa-deep-c',
      name: 'BOA Deep C',
      mass: 9e6,
      length: 119.3,
      breadth: 27.32,
      draft: 8.8,
      addedMassCoefficient: 0.872,
      craneCapacity: 250e3,
    },
    assumed: {},
    hire: [150e3, 1.5e6],
  },
  {
    published: {
      id: 'thialf',
      name: 'Thialf',
      mass: 129.221e6,
      length: 200,
      breadth: 25,
      hulls: 2,
      addedMassCoefficient: 0.934,
      craneCapacity: 14.2e6,
    },
    // Eight columns. The study takes one pontoon's plan, 5000 m², which is not what cuts the surface.
    assumed: { draft: 22, waterplaneArea: 3400 },
    hire: [700e3, 10e6],
  },
  {
    published: {
      id: 'seven-arctic',
      name: 'Seven Arctic',
      mass: 13.574e6,
      length: 162.3,
      breadth: 32,
      addedMassCoefficient: 0.897,
      craneCapacity: 1e6,
    },
    assumed: { draft: 8.5, compensation: 0.9 },
    hire: [300e3, 3e6],
  },
  {
    published: {
      id: 'boa-barge',
      name: 'BOA Barge 43/44',
      mass: 10.866e6,
      length: 91,
      breadth: 30,
      addedMassCoefficient: 0.83,
    },
    assumed: { draft: 4, craneCapacity: 0 },
    hire: [30e3, 0.5e6],
  },
]

export function egorovVessels(economics: Parameters<typeof dollars>[1]): z.input<typeof vesselSchema>[] {
  return EGOROV_VESSELS.map(
    ({ published, assumed, hire }) =>
      ({
        ...published,
        ...assumed,
        dayRate: dollars(hire[0], economics),
        mobilisation: dollars(hire[1], economics),
      }) as z.input<typeof vesselSchema>,
  )
}

export const TEMPLATE_INSTALLATION = {
  id: 'template',
  name: 'Install one template',
  steps: [
    { id: 'position', name: 'Take position and prepare', durationHours: 12, maxWaveHeight: 3, maxWindSpeed: 15 },
    { id: 'lift', name: 'Lift and land', durationHours: 12, maxWaveHeight: 2, maxWindSpeed: 12 },
    { id: 'level', name: 'Level and survey', durationHours: 24, maxWaveHeight: 3 },
  ],
} satisfies z.input<typeof operationSchema>
