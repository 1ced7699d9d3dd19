import { outcomeOf } from '@main/study/scenario/outcome'
import { settingOf } from '@main/study/setting'
import { parseStudy } from '@shared/study/study'
import { recordsOf, resultsOf, usd } from './study'

export const M3_PER_BARREL = 42 * 231 * 0.0254 ** 3

export const oilReservoir = (more = {}) => ({
  id: 'main',
  name: 'Main',
  drive: 'depletion',
  recoverable: { middle: 10e6 },
  wellRatePerDay: 1000,
  ...more,
})

export const gasReservoir = (more = {}) => ({
  id: 'main',
  name: 'Main',
  fluid: 'gas',
  recoverable: { middle: 40e9 },
  wellRatePerDay: 3e6,
  ...more,
})

export const group = (id, count, more = {}) => ({
  id,
  name: id,
  facilityId: 'host',
  reservoirId: 'main',
  count,
  cost: usd(0),
  ...more,
})

export const injectors = (count, more = {}) => group('injectors', count, { role: 'injector', ...more })
export const plant = (id, more = {}) => ({ id, name: id, readyDate: '2021-01-01', wellSlots: 200, ...more })

/** A field whose wells are all drilled in 2020, for nothing, and flow from 2021 to 2045 whatever they earn. */
export function fieldStudy({
  reservoirs = [oilReservoir()],
  wells = [group('producers', 4)],
  facility = {},
  economics = {},
  scenario = {},
  rig = {},
  ...rest
} = {}) {
  const rigs = [
    {
      id: 'rig',
      name: 'Rig',
      kind: 'arcticJackUp',
      availableFrom: '2020-01-01',
      daysPerWell: 1,
      seasonDays: 100,
      ...rig,
    },
  ]
  return parseStudy({
    name: 'Field',
    field: { reservoirs },
    // A tonne is then a cubic metre.
    economics: { valuationYear: 2020, lastYear: 2045, barrelsPerTonne: 1 / M3_PER_BARREL, ...economics },
    scenarios: [
      {
        id: 's',
        name: 'Plan',
        stopsAtEconomicLimit: false,
        facilities: [plant('host', facility)],
        wells,
        rigs,
        ...scenario,
      },
    ],
    ...rest,
  })
}

export function outcomeFor(changes) {
  const study = fieldStudy(changes)
  const outcome = outcomeOf(settingOf(study, recordsOf()), study.scenarios[0])
  if (outcome.stop) throw new Error(outcome.stop.reason)
  return outcome
}

/** Standard m³ in each year from 2021 to 2045. */
export function volumesOf(changes) {
  const { oilBarrels, gasM3, waterM3, fromReservoirs } = outcomeFor(changes).plan.production
  const gas = fromReservoirs?.gas
  const all = { oil: oilBarrels.map((barrels) => barrels * M3_PER_BARREL), sold: gasM3, water: waterM3, ...gas }
  return Object.fromEntries(Object.entries(all).map(([key, series]) => [key, series.slice(1, 26)]))
}

export const fieldResult = (changes) => resultsOf(fieldStudy(changes)).scenarios[0]

export function runningTotal(series) {
  let sum = 0
  return series.map((value) => (sum += value))
}
