import type { FilledReservoir } from '@shared/results/field'
import type { LineDuty, LineService } from '@shared/results/lines'
import { reservoirSchema } from '@shared/study/reservoir'
import { GRAVITY, SEA_WATER_DENSITY } from '../../models/constants'
import { filledReservoir } from '../field/reservoirs'
import { once } from '../figures'
import type { Duty } from '../scenario/duty'

// What is at each end of a line. The constants are our assumptions, and docs/layout.md lists them.

/** At the inlet of a plant or a terminal. */
const DELIVERY = { oilStream: 2e6, gasStream: 7e6, oilExport: 0.5e6, gasExport: 7e6 }
/** As a plant gives them. */
const PLANT = { oil: 0.5e6, gas: 13e6, water: 15e6, temperature: 40 }
/** Of the initial pressure, what is left at the foot of an oil well and at the head of a gas well as the plateau ends. */
const FLOWING_SHARE = { supported: 0.8, depleting: 0.7, gas: 0.5 }
const COLUMN_DENSITY = { oil: 650, gas: 200 }
/** Wells that would give less are lifted. */
const LEAST_WELLHEAD_PRESSURE = 2.5e6
/** Of a reservoir's warmth above the sea, what reaches the wellhead. */
const WARMTH_KEPT = 0.75
/** In m³ for each standard m³ of gas. */
const CONDENSED_WATER = 15e-6
/** Gas goes back in at this much above what holds it in the reservoir. */
const INJECTION_MARGIN = 3e6

/** For wells that have no reservoir. */
const typicalOil = once(() =>
  filledReservoir(reservoirSchema.parse({ id: 'typical', name: 'A typical oil', recoverable: { middle: 2e7 } })),
)

export const fluidsOf = ({ reservoir }: Duty): FilledReservoir => reservoir ?? typicalOil()

export type Path = Pick<
  LineDuty,
  | 'length'
  | 'inletDepth'
  | 'outletDepth'
  | 'hasInletRiser'
  | 'hasOutletRiser'
  | 'seabedTemperature'
  | 'waxTemperature'
  | 'keelDepth'
  | 'gougeDepth'
  | 'bore'
>

/** The weight of a well's contents, up to a wellhead at some depth. */
const columnOf = ({ depth }: FilledReservoir, density: number, wellheadDepth: number): number =>
  density * GRAVITY * Math.max(0, depth - wellheadDepth)

type Contents = Omit<LineDuty, keyof Path | 'service' | 'apiGravity' | 'gasGravity'>

function wellStream(duty: Duty, path: Path): Contents {
  const reservoir = fluidsOf(duty)
  const { fluid, drive, pressure, temperature } = reservoir
  const column = columnOf(reservoir, COLUMN_DENSITY[fluid], path.hasInletRiser ? 0 : path.inletDepth)
  const flowing =
    fluid === 'gas'
      ? FLOWING_SHARE.gas * pressure
      : FLOWING_SHARE[drive === 'depletion' ? 'depleting' : 'supported'] * pressure - column
  const gasPerDay = duty.reservoir ? duty.gasPerDay : duty.oilPerDay * reservoir.gasOilRatio
  return {
    oilPerDay: duty.oilPerDay,
    gasPerDay,
    waterPerDay: Math.max(0, duty.liquidPerDay - duty.oilPerDay) + CONDENSED_WATER * gasPerDay,
    supplyPressure: Math.max(LEAST_WELLHEAD_PRESSURE, flowing),
    deliveryPressure: DELIVERY[fluid === 'gas' ? 'gasStream' : 'oilStream'],
    shutInPressure: Math.max(0, pressure - column),
    inletTemperature: path.seabedTemperature + WARMTH_KEPT * Math.max(0, temperature - path.seabedTemperature),
  }
}

function fromPlant(
  oilPerDay: number,
  gasPerDay: number,
  waterPerDay: number,
  supplyPressure: number,
  deliveryPressure: number,
): Contents {
  return {
    oilPerDay,
    gasPerDay,
    waterPerDay,
    supplyPressure,
    deliveryPressure,
    shutInPressure: 0,
    inletTemperature: PLANT.temperature,
  }
}

function contentsOf(service: LineService, duty: Duty, path: Path, withLiquids: boolean): Contents {
  const wellheadDepth = path.hasOutletRiser ? 0 : path.outletDepth
  switch (service) {
    case 'oilExport':
      return fromPlant(duty.oilPerDay, 0, 0, PLANT.oil, DELIVERY.oilExport)
    case 'gasExport':
      return fromPlant(withLiquids ? duty.oilPerDay : 0, duty.salesGasPerDay, 0, PLANT.gas, DELIVERY.gasExport)
    case 'waterInjection':
      return fromPlant(
        0,
        0,
        duty.waterInjectionPerDay,
        PLANT.water,
        PLANT.water + SEA_WATER_DENSITY * GRAVITY * wellheadDepth,
      )
    case 'gasInjection': {
      const reservoir = fluidsOf(duty)
      const wellhead = Math.max(
        PLANT.gas,
        reservoir.pressure - columnOf(reservoir, COLUMN_DENSITY.gas, wellheadDepth) + INJECTION_MARGIN,
      )
      return fromPlant(0, duty.gasInjectionPerDay, 0, wellhead, wellhead)
    }
    default:
      return wellStream(duty, path)
  }
}

/** Written out key by key, so that all duties have one shape and the sizing stays quick. */
export function lineDutyOf(service: LineService, duty: Duty, path: Path, withLiquids = false): LineDuty {
  const { apiGravity, gasGravity } = fluidsOf(duty)
  const contents = contentsOf(service, duty, path, withLiquids)
  return {
    service,
    length: path.length,
    inletDepth: path.inletDepth,
    outletDepth: path.outletDepth,
    hasInletRiser: path.hasInletRiser,
    hasOutletRiser: path.hasOutletRiser,
    oilPerDay: contents.oilPerDay,
    gasPerDay: contents.gasPerDay,
    waterPerDay: contents.waterPerDay,
    apiGravity,
    gasGravity,
    supplyPressure: contents.supplyPressure,
    deliveryPressure: contents.deliveryPressure,
    shutInPressure: contents.shutInPressure,
    inletTemperature: contents.inletTemperature,
    seabedTemperature: path.seabedTemperature,
    waxTemperature: path.waxTemperature,
    keelDepth: path.keelDepth,
    gougeDepth: path.gougeDepth,
    bore: path.bore,
  }
}
