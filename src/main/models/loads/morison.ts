import { InputError } from '@shared/errors'
import { nonNegative, quantity } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { z } from 'zod'
import { SEA_WATER_DENSITY } from '../constants'
import { defineModel, output, symbol } from '../model'
import { peakOverCycle, phasesOf } from '../numerics/peak'
import { gaussLegendre } from '../numerics/quadrature'
import { elevationAt, flowField, linearWavelength, stillFlow, type Wave } from '../waves/kinematics'
import { regularWave, waveCautions, waveInputs } from '../waves/regular'
import { coefficientsFor, surfaceInputs } from './coefficients'
import { diameterOn } from './profile'

/** Above this diameter over wavelength, a body scatters the wave and Morison's equation fails. */
export const DIFFRACTION_RATIO = 0.2
const CYCLE_STEPS = 72
const RULE = gaussLegendre(8)

export const waterDensity = quantity('Water density', 'kg/m³', { min: 900, max: 1300 }).default(SEA_WATER_DENSITY)
export const surfaceCurrent = nonNegative('Surface current', 'm/s', 11).default(0)

const segmentSchema = z.strictObject({
  bottom: quantity('Bottom', 'm'),
  top: quantity('Top', 'm'),
  bottomDiameter: nonNegative('Bottom diameter', 'm'),
  topDiameter: nonNegative('Top diameter', 'm'),
  dragCoefficient: nonNegative('Drag coefficient', '', 10).optional(),
  inertiaCoefficient: nonNegative('Inertia coefficient', '', 10).optional(),
  ...surfaceInputs,
})
export type Segment = z.output<typeof segmentSchema>

export interface CycleLoad {
  drag: number
  inertia: number
  dragMoment: number
  inertiaMoment: number
}

export const shearOf = ({ drag, inertia }: CycleLoad): number => drag + inertia
export const momentOf = ({ dragMoment, inertiaMoment }: CycleLoad): number => dragMoment + inertiaMoment

/** Those typed, and the usual ones for the rest. `stroke` is the KC number times the diameter. */
function coefficientsOf(segment: Segment, stroke: number, diameter: number): [drag: number, inertia: number] {
  const { dragCoefficient, inertiaCoefficient, relativeRoughness, rackWidthRatio } = segment
  if (dragCoefficient !== undefined && inertiaCoefficient !== undefined) return [dragCoefficient, inertiaCoefficient]
  const usual = coefficientsFor(stroke / diameter, relativeRoughness, rackWidthRatio)
  return [dragCoefficient ?? usual.dragCoefficient, inertiaCoefficient ?? usual.inertiaCoefficient]
}

/** The load on a vertical stack at a phase, up to the instantaneous surface. `shareAt` weighs each level by its diameter. */
export function stackLoad(
  wave: Wave,
  segments: Segment[],
  density: number,
  current: number,
  shareAt?: (diameter: number) => number,
): (phase: number) => CycleLoad {
  const field = flowField(wave, current)
  const flow = stillFlow()
  const stroke = field(0, 0, flow).u * wave.period

  function addPanel(load: CycleLoad, segment: Segment, phase: number, top: number, span: number): void {
    for (const [at, weight] of RULE) {
      const elevation = top - at * span
      const diameter = diameterOn(segment, elevation)
      const [dragCoefficient, inertiaCoefficient] = coefficientsOf(segment, stroke, diameter)
      const { u, du } = field(phase, elevation, flow)
      const perArea = density * weight * span * (shareAt ? shareAt(diameter) : 1)
      const drag = 0.5 * perArea * dragCoefficient * diameter * u * Math.abs(u)
      const inertia = (Math.PI / 4) * perArea * inertiaCoefficient * diameter ** 2 * du
      load.drag += drag
      load.inertia += inertia
      load.dragMoment += drag * (elevation + wave.depth)
      load.inertiaMoment += inertia * (elevation + wave.depth)
    }
  }

  return (phase) => {
    const load = { drag: 0, inertia: 0, dragMoment: 0, inertiaMoment: 0 }
    const surface = elevationAt(wave, phase)
    for (const segment of segments) {
      let top = Math.min(segment.top, surface)
      // Panels grow with depth, as the motion dies away.
      for (let length = 1 / wave.wavenumber; top > segment.bottom; length *= 2) {
        addPanel(load, segment, phase, top, Math.min(length, top - segment.bottom))
        top -= length
      }
    }
    return load
  }
}

function checkStack(segments: Segment[], depth: number): void {
  const rising = segments.toSorted((a, b) => a.bottom - b.bottom)
  rising.forEach((segment, i) => {
    const field = `segments.${segments.indexOf(segment)}`
    if (segment.top <= segment.bottom) throw new InputError("A segment's top must be above its bottom.", `${field}.top`)
    if (segment.bottom < -depth - 1e-6)
      throw new InputError(
        'A segment reaches below the seabed. Elevations are from still water, upward.',
        `${field}.bottom`,
      )
    if (i > 0 && segment.bottom < rising[i - 1].top - 1e-6)
      throw new InputError('Two segments overlap.', `${field}.bottom`)
  })
}

export const morisonLoad = defineModel({
  id: 'loads.morison',
  title: "Wave load on a slender stack, by Morison's equation",
  source:
    'Morison et al. (1950), integrated to the instantaneous surface with local acceleration; 1/7-power current as in Jusoh',
  range:
    'A fixed, upright member less than 0.2 wavelengths wide, in an unbroken wave within the range of its theory. Slamming and dynamic response are left out.',
  formula: String.raw`F = \int_{-d}^{\eta} \left(\tfrac12 \rho C_D D\,u|u| + \rho C_M \tfrac{\pi D^2}{4}\,\frac{\partial u}{\partial t}\right) dz`,
  inputs: {
    ...waveInputs,
    waterDensity: symbol('\\rho', waterDensity),
    surfaceCurrent,
    segments: z
      .array(segmentSchema, 'Segments must be a list.')
      .min(1, 'Give at least one segment.')
      .max(200)
      .meta({ label: 'Segments', unit: '' }),
  },
  outputs: {
    baseShear: output('Base shear', 'N', 'F'),
    overturningMoment: output('Overturning moment', 'N·m'),
    largestDrag: output('Largest drag', 'N'),
    largestInertia: output('Largest inertia', 'N'),
    cycle: output('Loads at every 5° of phase'),
  },
  compute(inputs) {
    checkStack(inputs.segments, inputs.depth)
    const loadAt = stackLoad(regularWave(inputs), inputs.segments, inputs.waterDensity, inputs.surfaceCurrent)
    const cycle = phasesOf(CYCLE_STEPS).map(loadAt)
    const largest = (pick: (load: CycleLoad) => number): number =>
      peakOverCycle(
        (phase) => Math.abs(pick(loadAt(phase))),
        cycle.map((load) => Math.abs(pick(load))),
        8,
      ).value
    return {
      baseShear: largest(shearOf),
      overturningMoment: largest(momentOf),
      largestDrag: largest(({ drag }) => drag),
      largestInertia: largest(({ inertia }) => inertia),
      cycle,
    }
  },
  cautions(inputs) {
    const wetted = inputs.segments.filter(({ bottom }) => bottom < inputs.height / 2)
    const ratio =
      Math.max(0, ...wetted.flatMap(({ bottomDiameter, topDiameter }) => [bottomDiameter, topDiameter])) /
      linearWavelength(inputs.period, inputs.depth)
    return [
      ...waveCautions(inputs),
      ratio > DIFFRACTION_RATIO && {
        code: 'diffraction',
        message: `The diameter is ${formatNumber(ratio, 2)} wavelengths. Above ${DIFFRACTION_RATIO}, diffraction governs and Morison's equation does not hold.`,
      },
    ]
  },
})
