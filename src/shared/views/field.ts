import { keysOf } from '../fields'
import { formatNumber, type ShownUnit, shownUnit } from '../format'
import type { FilledReservoir, ReservoirProperty } from '../results/field'
import type { Economics } from '../study/economics'
import { valueAt } from '../study/paths'
import { fieldAt } from '../study/provenance'
import { DRIVES, type Fluid, RESERVE_CASES } from '../study/reservoir'
import { muted, num, type TableSpec } from './table'
import { type VolumeUnit, volumeUnitOf } from './volumes'

export interface Units {
  oil: VolumeUnit
  economics: Economics
}

/** The unit in which an engineer would quote one of a reservoir's numbers. */
export function reservoirUnit(fluid: Fluid, path: string, { oil, economics }: Units): ShownUnit {
  const volume = volumeUnitOf(fluid, oil, economics)
  if (/^(recoverable|inPlace)\./.test(path)) return volume
  if (path === 'pressure') return { symbol: 'bar', scale: 1e-5 }
  if (path === 'condensateRatio') return { symbol: 'Sm³/million Sm³', scale: 1 }
  if (path !== 'wellRatePerDay') return shownUnit(fieldAt(`field.reservoirs.any.${path}`).unit)
  return fluid === 'gas'
    ? { symbol: 'million Sm³/day', scale: 1e-6, of: 'gas' }
    : { symbol: `${oil}/day`, scale: 1e6 * volume.scale, of: 'oil' }
}

export function reservesTable(reservoirs: FilledReservoir[], units: Units): TableSpec {
  const cases = keysOf(RESERVE_CASES)
  return {
    title: 'Recoverable volumes',
    headers: ['Reservoir', 'Drive', 'In', ...Object.values(RESERVE_CASES), 'Middle in place', 'Recovery (%)'],
    rows: reservoirs.map(({ name, fluid, drive, recoverable, inPlace, recoveryFactor }) => {
      const { symbol, scale } = volumeUnitOf(fluid, units.oil, units.economics)
      return [
        name,
        DRIVES[drive],
        muted(`${symbol} of ${fluid}`),
        ...cases.map((key) => num(recoverable[key] * scale)),
        num(inPlace.middle * scale),
        num(recoveryFactor, 'fraction'),
      ]
    }),
    note: 'Scenarios are planned on the middle volume. The Monte Carlo analysis takes the low and the high as P90 and P10.',
  }
}

const PROPERTIES: ReservoirProperty[] = [
  'depth',
  'areaKm2',
  'pressure',
  'temperature',
  'apiGravity',
  'gasGravity',
  'gasOilRatio',
  'condensateRatio',
  'wellRatePerDay',
  'injectorsPerProducer',
]

const labelAt = (path: string): string => fieldAt(`field.reservoirs.any.${path}`).label

function valueInWords(reservoir: FilledReservoir, path: string, units: Units): string {
  if (path === 'drive') return DRIVES[reservoir.drive]
  const { symbol, scale } = reservoirUnit(reservoir.fluid, path, units)
  const number = formatNumber(Number(valueAt(reservoir, path)) * scale)
  return ['', '%'].includes(symbol) ? number + symbol : `${number} ${symbol}`.replaceAll(' ', '\u00a0')
}

/** What is typed. The rest is in `assumedTable`. */
export const propertiesTable = (reservoirs: FilledReservoir[], units: Units): TableSpec => ({
  title: 'What is known of the reservoirs',
  headers: ['Reservoir', 'Input', 'Value'],
  rows: reservoirs.flatMap((reservoir) =>
    PROPERTIES.filter((key) => reservoir[key] > 0 && !reservoir.assumed[key]).map((key) => [
      reservoir.name,
      labelAt(key),
      valueInWords(reservoir, key, units),
    ]),
  ),
})

export function assumedTable(reservoirs: FilledReservoir[], units: Units): TableSpec {
  const rows = reservoirs.flatMap((reservoir) =>
    Object.entries(reservoir.assumed).map(([path, why]) => [
      ...(reservoirs.length > 1 ? [reservoir.name] : []),
      labelAt(path),
      valueInWords(reservoir, path, units),
      muted(why[0].toUpperCase() + why.slice(1)),
    ]),
  )
  return {
    title: 'What is assumed of the reservoirs',
    headers: [...(reservoirs.length > 1 ? ['Reservoir'] : []), 'Input', 'Assumed', 'Why'],
    rows,
  }
}
