import { dayOf, isoTime, MS_PER_DAY } from '@shared/calendar'
import { Random } from '../models/reliability/random'
import type { ExampleDataset } from './example'

const [FIRST_YEAR, YEARS, READINGS_A_DAY] = [2010, 10, 4]
const SEED = 2010

/** A standard normal series that forgets itself over some days. */
function drifting(random: Random, days: number): () => number {
  const kept = Math.exp(-1 / (days * READINGS_A_DAY))
  let value = random.normal()
  return () => {
    value = kept * value + Math.sqrt(1 - kept ** 2) * random.normal()
    return value
  }
}

/** Ten years of weather for a sea that freezes: seasons, mild and hard winters, and storms that the ice stills. */
function madeUpWeather(): string {
  const random = new Random(SEED, 0)
  const [winters, spells, storms] = [200, 5, 1.5].map((days) => drifting(random, days))
  const start = dayOf(FIRST_YEAR, 8, 1)
  const count = (dayOf(FIRST_YEAR + YEARS, 8, 1) - start) * READINGS_A_DAY
  const rows = Array.from({ length: count }, (_, step) => {
    const days = step / READINGS_A_DAY
    const cold = (1 - Math.cos((2 * Math.PI * (days - 5)) / 365.25)) / 2
    const air = 8 - 24 * cold + (0.5 + 1.8 * cold) * winters() + (1.5 + 3 * cold) * spells()
    const wind = (6 + 2.5 * cold) * Math.exp(0.38 * storms())
    const dayOfWinter = days % 365.25
    const calmed = dayOfWinter > 120 && dayOfWinter < 320 ? 0.15 : 1
    const waves = calmed * 0.075 * wind ** 1.4
    const period = 3.2 + 2.6 * Math.sqrt(waves) * Math.exp(0.08 * random.normal())
    return [
      isoTime((start + days) * MS_PER_DAY),
      air.toFixed(1),
      wind.toFixed(1),
      waves.toFixed(2),
      period.toFixed(1),
    ].join()
  })
  return ['Time,Air temperature (°C),Wind speed (m/s),Hs (m),Tp (s)', ...rows, ''].join('\n')
}

export const madeUpRecord: ExampleDataset = {
  id: 'made-up',
  name: 'Made-up weather, ten years',
  credit: 'Made up by Polynya with a seeded random generator. It is no measurement, and must not be used for design',
  fileName: 'made-up-weather.csv',
  get text() {
    return madeUpWeather()
  },
  choices: {},
}
