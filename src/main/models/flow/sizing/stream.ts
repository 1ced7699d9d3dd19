import type { LineDuty } from '@shared/results/lines'
import { SEA_WATER_DENSITY } from '../../constants'
import { oilViscosity, oilVolumeFactor, saturatedGasOilRatio, stockTankDensity } from '../../fluids/blackOil'
import { gasDensity, gasViscosity, standardGasDensity, zFactor } from '../../fluids/gas'
import { SECONDS_PER_DAY } from '../../fluids/units'
import type { TwoPhases } from '../beggsBrill'

/** J/kg·K. */
const HEAT_CAPACITY = { oil: 2000, gas: 2700, water: 4000 }
/** K for each Pa that a gas loses. */
const JOULE_THOMSON = 4e-6
const WATER_VISCOSITY = 1.2e-3
const SURFACE_TENSION = 0.02
/** Over about this length a bare line takes the temperature of the sea. */
const BARE_COOLING_LENGTH = 5000

/** One temperature stands for the line, so that its bore does not depend on its insulation. */
function meanTemperature({ service, inletTemperature, seabedTemperature, waxTemperature, length }: LineDuty): number {
  if (service === 'oilStream') return (inletTemperature + waxTemperature) / 2
  return (
    seabedTemperature + ((inletTemperature - seabedTemperature) * BARE_COOLING_LENGTH) / (BARE_COOLING_LENGTH + length)
  )
}

/** A line's contents, as a black oil with its gas and water. Rates are those of the whole duty, in a second. */
export class Stream {
  readonly duty: LineDuty
  readonly temperature: number
  readonly massRate: number
  /** W/K. */
  readonly heatRate: number
  /** K for each Pa lost. */
  readonly expansionCooling: number
  private readonly oil: number
  private readonly gas: number
  private readonly water: number
  private readonly gasOilRatio: number
  /** Written over by each call of `at`, which a search makes a hundred thousand times a second. */
  private readonly phases: TwoPhases

  constructor(duty: LineDuty) {
    const { apiGravity, gasGravity } = duty
    this.duty = duty
    this.temperature = meanTemperature(duty)
    this.oil = duty.oilPerDay / SECONDS_PER_DAY
    this.gas = duty.gasPerDay / SECONDS_PER_DAY
    this.water = duty.waterPerDay / SECONDS_PER_DAY
    this.gasOilRatio = this.oil > 0 ? this.gas / this.oil : 0
    const oilMass = this.oil * stockTankDensity(apiGravity)
    const gasMass = this.gas * standardGasDensity(gasGravity)
    const waterMass = this.water * SEA_WATER_DENSITY
    this.massRate = oilMass + gasMass + waterMass
    this.heatRate = oilMass * HEAT_CAPACITY.oil + gasMass * HEAT_CAPACITY.gas + waterMass * HEAT_CAPACITY.water
    this.expansionCooling = (JOULE_THOMSON * gasMass * HEAT_CAPACITY.gas) / this.heatRate

    const middle = (duty.supplyPressure + duty.deliveryPressure) / 2
    const ofOil = this.oil > 0 ? this.oil * oilViscosity(apiGravity, this.temperature, this.dissolvedAt(middle)) : 0
    const liquid = this.oil + this.water
    this.phases = {
      liquidRate: 0,
      gasRate: 0,
      pressure: middle,
      liquidDensity: SEA_WATER_DENSITY,
      gasDensity: 0,
      liquidViscosity: liquid > 0 ? (ofOil + this.water * WATER_VISCOSITY) / liquid : WATER_VISCOSITY,
      gasViscosity: this.gas > 0 ? gasViscosity(this.gasDensityAt(middle), this.temperature, gasGravity) : 0,
      surfaceTension: SURFACE_TENSION,
    }
  }

  private dissolvedAt(pressure: number): number {
    if (this.gasOilRatio === 0) return 0
    const { apiGravity, gasGravity } = this.duty
    return Math.min(this.gasOilRatio, saturatedGasOilRatio(apiGravity, gasGravity, this.temperature, pressure))
  }

  private gasDensityAt(pressure: number): number {
    const { gasGravity } = this.duty
    return gasDensity(pressure, this.temperature, gasGravity, zFactor(pressure, this.temperature, gasGravity))
  }

  /** `share` of the duty at a pressure. The answer holds until the next call. */
  at(pressure: number, share: number): TwoPhases {
    const { phases, oil } = this
    const { apiGravity, gasGravity } = this.duty
    const dissolved = this.dissolvedAt(pressure)
    const swelling = oil > 0 ? Math.max(1, oilVolumeFactor(apiGravity, gasGravity, this.temperature, dissolved)) : 1
    const liquid = oil * swelling + this.water
    const freeMass =
      dissolved === this.gasOilRatio && oil > 0 ? 0 : (this.gas - oil * dissolved) * standardGasDensity(gasGravity)
    phases.pressure = pressure
    phases.liquidRate = share * liquid
    phases.liquidDensity = liquid > 0 ? (this.massRate - freeMass) / liquid : SEA_WATER_DENSITY
    phases.gasDensity = freeMass > 0 ? this.gasDensityAt(pressure) : 0
    phases.gasRate = freeMass > 0 ? (share * freeMass) / phases.gasDensity : 0
    return phases
  }

  /** Of the whole duty, in m³/s. */
  volumeAt(pressure: number): number {
    const { liquidRate, gasRate } = this.at(pressure, 1)
    return liquidRate + gasRate
  }
}
