export const LINE_SERVICES = {
  oilStream: 'Oil well stream',
  gasStream: 'Gas well stream',
  oilExport: 'Oil export',
  gasExport: 'Gas export',
  waterInjection: 'Water injection',
  gasInjection: 'Gas injection',
}
export type LineService = keyof typeof LINE_SERVICES

/** Against hydrates and wax. A heated line is a pipe in a pipe too. */
export const LINE_PROTECTIONS = {
  none: 'None',
  glycol: 'Glycol',
  insulated: 'Insulated',
  pipeInPipe: 'Pipe in pipe',
  heated: 'Heated pipe in pipe',
}
export type LineProtection = keyof typeof LINE_PROTECTIONS

export const LINE_MACHINES = {
  none: 'None',
  pump: 'Pump',
  compressor: 'Compressor',
  multiphasePump: 'Multiphase pump',
  wetGasCompressor: 'Wet-gas compressor',
}
export type LineMachine = keyof typeof LINE_MACHINES

/** What a line must carry, and where. Rates are standard m³ a day, and pressures are absolute. */
export interface LineDuty {
  service: LineService
  length: number
  /** Of the water, which changes evenly between the two. */
  inletDepth: number
  outletDepth: number
  /** Whether that end is on a deck at sea level, and not on the seabed. */
  hasInletRiser: boolean
  hasOutletRiser: boolean
  oilPerDay: number
  gasPerDay: number
  waterPerDay: number
  apiGravity: number
  gasGravity: number
  /** Before any pump or compressor. */
  supplyPressure: number
  deliveryPressure: number
  /** Of the wells, which the wall must hold. */
  shutInPressure: number
  inletTemperature: number
  seabedTemperature: number
  waxTemperature: number
  keelDepth: number
  gougeDepth: number
  /** Null to have it chosen. */
  bore: number | null
}

/** Lengths are of one line; masses, rates and powers are of all that lie side by side. */
export interface LineSize {
  bore: number
  count: number
  wall: number
  steelMass: number
  /** After any pump or compressor. */
  inletPressure: number
  designPressure: number
  /** The share of the duty that gets through: below 1 it holds production back, and it is 0 where nothing works. */
  carriedShare: number
  protection: LineProtection
  uValue: number
  arrivalTemperature: number
  /** At the inlet pressure. Null for a line that carries no wet gas. */
  hydrateTemperature: number | null
  /** Lean glycol, in kg/s. */
  glycolRate: number
  /** In flow, and what is installed to keep the whole line warm while it stands still. */
  heatingPower: number
  installedHeating: number
  machine: LineMachine
  machinePower: number
  /** Standard m³ a day, for the machine and the heating. */
  fuelPerDay: number
  buriedLength: number
  /** To the bottom of the trench. */
  trenchDepth: number
  /** Why the line cannot work, or null. The sizes are then those of the best try. */
  reason: string | null
}

export interface ProfilePoint {
  /** Along the seabed. The top of a riser shares its foot's. */
  distance: number
  pressure: number
  temperature: number
  /** Without and with the line's glycol. Null for a line that carries no wet gas. */
  hydrateTemperature: number | null
  inhibitedTemperature: number | null
}
