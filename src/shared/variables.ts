import { keysOf } from './fields'

interface UnitInfo {
  label: string
  /** The stored value is (value in the file + offset) × scale. */
  scale: number
  offset?: number
}

/** Units that a data file can be in, by the name that `--unit` takes. */
export const FILE_UNITS = {
  degC: { label: '°C', scale: 1 },
  degF: { label: '°F', scale: 5 / 9, offset: -32 },
  K: { label: 'K', scale: 1, offset: -273.15 },
  '0.1 degC': { label: 'tenths of °C', scale: 0.1 },
  'm/s': { label: 'm/s', scale: 1 },
  kn: { label: 'knots', scale: 1852 / 3600 },
  'km/h': { label: 'km/h', scale: 1 / 3.6 },
  mph: { label: 'mph', scale: 0.44704 },
  '0.1 m/s': { label: 'tenths of m/s', scale: 0.1 },
  'cm/s': { label: 'cm/s', scale: 0.01 },
  'mm/s': { label: 'mm/s', scale: 0.001 },
  'ft/s': { label: 'ft/s', scale: 0.3048 },
  m: { label: 'm', scale: 1 },
  dm: { label: 'dm', scale: 0.1 },
  cm: { label: 'cm', scale: 0.01 },
  mm: { label: 'mm', scale: 0.001 },
  ft: { label: 'feet', scale: 0.3048 },
  in: { label: 'inches', scale: 0.0254 },
  s: { label: 's', scale: 1 },
  '0.1 s': { label: 'tenths of s', scale: 0.1 },
  deg: { label: 'degrees', scale: 1 },
  'deg reversed': { label: 'degrees, turned by 180°', scale: 1, offset: 180 },
  '10 deg': { label: 'tens of degrees', scale: 10 },
  rad: { label: 'radians', scale: 180 / Math.PI },
  fraction: { label: 'fraction of 1', scale: 1 },
  '%': { label: 'per cent', scale: 0.01 },
  tenths: { label: 'tenths', scale: 0.1 },
} satisfies Record<string, UnitInfo>

export type FileUnit = keyof typeof FILE_UNITS

export function toStored(value: number, unit: FileUnit): number {
  const { scale, offset = 0 }: UnitInfo = FILE_UNITS[unit]
  return (value + offset) * scale
}

interface VariableInfo {
  label: string
  unit: string
  /** Likeliest first. */
  fileUnits: FileUnit[]
  /** Values outside this have never been measured on Earth, and analyses leave them out. */
  possible: [number, number]
}

const TEMPERATURE: FileUnit[] = ['degC', 'degF', 'K', '0.1 degC']
const SPEED: FileUnit[] = ['m/s', 'kn', 'km/h', 'mph', '0.1 m/s', 'cm/s', 'mm/s', 'ft/s']
const LENGTH: FileUnit[] = ['m', 'cm', 'ft', 'dm', 'mm', 'in']
const PERIOD: FileUnit[] = ['s', '0.1 s']
const ANGLE: FileUnit[] = ['deg', '10 deg', 'rad', 'deg reversed']

const describe = (label: string, unit: string, fileUnits: FileUnit[], low: number, high: number): VariableInfo => ({
  label,
  unit,
  fileUnits,
  possible: [low, high],
})

/** Wind and waves are stored by where they come from, currents by where they go. */
export const VARIABLES = {
  airTemperature: describe('Air temperature', '°C', TEMPERATURE, -90, 57),
  seaTemperature: describe('Sea temperature', '°C', TEMPERATURE, -3, 40),
  windSpeed: describe('Wind speed', 'm/s', SPEED, 0, 85),
  windDirection: describe('Wind direction', '°', ANGLE, 0, 360),
  significantWaveHeight: describe('Significant wave height', 'm', LENGTH, 0, 22),
  maximumWaveHeight: describe('Maximum wave height', 'm', LENGTH, 0, 40),
  peakPeriod: describe('Peak period', 's', PERIOD, 0.5, 35),
  zeroCrossingPeriod: describe('Zero-crossing period', 's', PERIOD, 0.5, 30),
  waveDirection: describe('Wave direction', '°', ANGLE, 0, 360),
  currentSpeed: describe('Current speed', 'm/s', SPEED, 0, 11),
  currentDirection: describe('Current direction', '°', ANGLE, 0, 360),
  waterLevel: describe('Water level', 'm', LENGTH, -20, 20),
  iceThickness: describe('Ice thickness', 'm', LENGTH, 0, 12),
  iceConcentration: describe('Ice concentration', 'fraction', ['fraction', '%', 'tenths'], 0, 1),
}

export type Variable = keyof typeof VARIABLES
export const VARIABLE_NAMES = keysOf(VARIABLES)
export const isDirection = (variable: Variable): boolean => VARIABLES[variable].unit === '°'
