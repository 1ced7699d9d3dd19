import type { LineMachine, LineProtection, LineService } from '@shared/results/lines'

// The rules by which a line is sized. All are our assumptions, and docs/layout.md lists them.

export const INCH = 0.0254
const STANDARD_INCHES = [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 36, 40, 42, 44, 48]
const MOST_LINES = 6

/** Some equal lines side by side. */
export interface Lay {
  bore: number
  count: number
}

/** From the least to the most, in both flow area and capacity. A further line is laid only past the largest bore. */
function laysUpTo(largestInches: number): Lay[] {
  const lays: Lay[] = []
  for (let count = 1; count <= MOST_LINES; count++) {
    const least = largestInches * ((count - 1) / count) ** 0.4
    for (const inches of STANDARD_INCHES)
      if (inches > least && inches <= largestInches) lays.push({ bore: inches * INCH, count })
  }
  return lays
}

interface ServiceRule {
  lays: Lay[]
  machine: LineMachine
  efficiency: number
  /** The most that its machine adds. */
  largestBoost: number
  /** Below this speed at the inlet, a well stream drops its liquid and slugs. */
  slowest: number
  corrosionAllowance: number
}

export const SERVICE_RULES: Record<LineService, ServiceRule> = {
  oilStream: {
    lays: laysUpTo(20),
    machine: 'multiphasePump',
    efficiency: 0.5,
    largestBoost: 10e6,
    slowest: 1,
    corrosionAllowance: 0.003,
  },
  gasStream: {
    lays: laysUpTo(36),
    machine: 'wetGasCompressor',
    efficiency: 0.75,
    largestBoost: 10e6,
    slowest: 2,
    corrosionAllowance: 0.003,
  },
  oilExport: {
    lays: laysUpTo(42),
    machine: 'pump',
    efficiency: 0.75,
    largestBoost: 12e6,
    slowest: 0,
    corrosionAllowance: 0.001,
  },
  gasExport: {
    lays: laysUpTo(48),
    machine: 'compressor',
    efficiency: 0.78,
    largestBoost: 6e6,
    slowest: 0,
    corrosionAllowance: 0,
  },
  waterInjection: {
    lays: laysUpTo(20),
    machine: 'pump',
    efficiency: 0.75,
    largestBoost: 5e6,
    slowest: 0,
    corrosionAllowance: 0.003,
  },
  gasInjection: {
    lays: laysUpTo(20),
    machine: 'compressor',
    efficiency: 0.78,
    largestBoost: 3e6,
    slowest: 0,
    corrosionAllowance: 0,
  },
}

export const isWellStream = (service: LineService): boolean => service === 'oilStream' || service === 'gasStream'

export const FASTEST_LIQUID = 3.5
/** Over the root of the density it is the speed that erodes: a C of 150 in field units. */
export const EROSION_CONSTANT = 183
/** A line that carries less of its duty than this does not work. */
export const LEAST_SHARE = 0.02

interface Coating {
  thickness: number
  conductivity: number
  /** An oil line that stops must be flushed before it cools, or be heated, and either reaches only so far. */
  reach: number
}

const BARE = { thickness: 0.003, conductivity: 0.3, reach: 3000 }
const PIPE_IN_PIPE = { thickness: 0.03, conductivity: 0.03, reach: 55_000 }

export const COATINGS: Record<LineProtection, Coating> = {
  none: BARE,
  glycol: BARE,
  insulated: { thickness: 0.06, conductivity: 0.17, reach: 30_000 },
  pipeInPipe: PIPE_IN_PIPE,
  heated: { ...PIPE_IN_PIPE, reach: 80_000 },
}
/** Of the glycol, power and control that a gas well stream needs from its host. */
export const GAS_STREAM_REACH = 300_000

/** The share of its rate at which an oil line must still arrive warm. */
export const TURNDOWN = 0.5
export const HYDRATE_MARGIN = 3
export const LEAN_GLYCOL = 0.9
export const HEATING_EFFICIENCY = 0.7
/** Between the deepest gouge and the top of the line, for the soil that a keel drags with it. */
export const COVER_BELOW_GOUGE = 1
/** A thinner wall than this share of the diameter, or than this, cannot be laid. */
export const THINNEST_WALL = { share: 1 / 45, thickness: 0.008 }
