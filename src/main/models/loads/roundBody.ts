import { nonNegative } from '@shared/fields'
import { defineModel, output } from '../model'
import { peakOverCycle, phasesOf } from '../numerics/peak'
import { airyWave, currentAt, linearWavelength, type WaveSize } from '../waves/kinematics'
import { regularWave, waveCautions, waveInputs } from '../waves/regular'
import { surfaceInputs } from './coefficients'
import { diffractionAmplitudes, diffractionLoad } from './diffraction'
import {
  type CycleLoad,
  DIFFRACTION_RATIO,
  momentOf,
  type Segment,
  shearOf,
  stackLoad,
  surfaceCurrent,
  waterDensity,
} from './morison'
import { diameterOn, type Face, faceAt, facesOf, overWidth, type Profile } from './profile'

export const ROUGH_CYLINDER_DRAG = 1.05
/** Below this diameter over wavelength a body hardly disturbs the wave. */
const SLENDER_RATIO = 0.1
const CYCLE_STEPS = 72

/** How far a diameter belongs to Morison's equation: wholly when slender, and not at all where diffraction governs. */
export const slenderShare = (diameter: number, wavelength: number): number =>
  Math.min(1, Math.max(0, (DIFFRACTION_RATIO - diameter / wavelength) / (DIFFRACTION_RATIO - SLENDER_RATIO)))

/** The slender shares of the widest part under water, and of the narrowest that the wave can reach. */
export function slenderShares(
  profile: Profile,
  { height, period, depth }: WaveSize,
): { widest: number; narrowest: number } {
  const diametersBelow = (level: number): number[] =>
    facesOf(profile)
      .filter(({ bottom }) => bottom < level)
      .flatMap((face) => [face.bottomDiameter, diameterOn(face, Math.min(face.top, height))])
  const wavelength = linearWavelength(period, depth)
  return {
    widest: slenderShare(Math.max(...diametersBelow(0)), wavelength),
    narrowest: slenderShare(Math.min(...diametersBelow(height)), wavelength),
  }
}

/** The steady drag of a current, and its moment about the seabed. `faces` have elevations from still water. */
export function currentLoad(
  faces: Face[],
  depth: number,
  speed: number,
  dragPerSpeed: (elevation: number) => number,
): { force: number; moment: number } {
  const pressure = (z: number): number => 0.5 * dragPerSpeed(z) * currentAt(speed, depth, z) ** 2
  return {
    force: overWidth(faces, -depth, 0, pressure),
    moment: overWidth(faces, -depth, 0, (z) => (z + depth) * pressure(z)),
  }
}

export const roundBodyLoad = defineModel({
  id: 'loads.roundBody',
  title: 'Wave load on a body with wide and slender parts',
  source:
    "Linear diffraction for the whole body, with the linear inertia of its slender parts replaced by Morison's load up to the moving surface. The passage from one theory to the other is our own",
  range:
    'A fixed, round body of any width that stands on the seabed and pierces the surface, in an unbroken wave. The diffraction load is taken in phase with the inertia, and slender parts feel the undisturbed wave.',
  formula: String.raw`\begin{gathered}F = \max_t \Big|s_0 F_{\text{Morison}} + (1 - s_0)\Big[F_{\text{diffraction}} + \int \big(s\,(f_{\text{Morison}} - f_{\text{linear}}) + (1 - s)\,f_{\text{current}}\big)\,dz\Big]\Big|\\ s = 2 - 10\,D/L \text{ between 0 and 1}, \qquad s_0 = s \text{ of the widest part}\end{gathered}`,
  inputs: {
    ...waveInputs,
    waterDensity,
    surfaceCurrent,
    profile: diffractionLoad.inputs.profile,
    dragCoefficient: nonNegative('Drag coefficient', '', 10).optional(),
    inertiaCoefficient: nonNegative('Inertia coefficient', '', 10).optional(),
    relativeRoughness: surfaceInputs.relativeRoughness,
  },
  outputs: {
    baseShear: output('Base shear', 'N', 'F'),
    overturningMoment: output('Overturning moment', 'N·m'),
    cycle: output('Loads at every 5° of phase'),
  },
  compute(inputs) {
    const {
      profile,
      depth,
      waterDensity: density,
      surfaceCurrent: current,
      dragCoefficient,
      inertiaCoefficient,
      relativeRoughness,
    } = inputs
    const scattered = diffractionAmplitudes(inputs)
    const [faces, wavelength] = [facesOf(profile), linearWavelength(inputs.period, depth)]
    const segmentsWith = (coefficients: Partial<Segment>): Segment[] =>
      faces.map((face) => ({ ...face, relativeRoughness, rackWidthRatio: 1, ...coefficients }))
    const { widest } = slenderShares(profile, inputs)
    const slender = (diameter: number): number => slenderShare(diameter, wavelength)
    const morisonAt = stackLoad(
      regularWave(inputs),
      segmentsWith({ dragCoefficient, inertiaCoefficient }),
      density,
      current,
      (diameter) => widest + (1 - widest) * slender(diameter),
    )
    // What diffraction already holds of the slender parts. It peaks a quarter of a cycle from the crest.
    const counted = stackLoad(
      airyWave(inputs),
      segmentsWith({ dragCoefficient: 0, inertiaCoefficient: 2 }),
      density,
      0,
      slender,
    )(Math.PI / 2)
    const steady = currentLoad(
      faces,
      depth,
      current,
      (z) =>
        density * (dragCoefficient ?? ROUGH_CYLINDER_DRAG) * (1 - slender(diameterOn(faceAt(faces, z) ?? faces[0], z))),
    )
    const loadAt = (phase: number): CycleLoad => {
      const { drag, inertia, dragMoment, inertiaMoment } = morisonAt(phase)
      const swing = (1 - widest) * Math.sin(phase)
      return {
        drag: drag + (1 - widest) * steady.force,
        inertia: inertia + swing * (scattered.force - counted.inertia),
        dragMoment: dragMoment + (1 - widest) * steady.moment,
        inertiaMoment: inertiaMoment + swing * (scattered.moment - counted.inertiaMoment),
      }
    }
    const cycle = phasesOf(CYCLE_STEPS).map(loadAt)
    const largest = (pick: (load: CycleLoad) => number): number =>
      peakOverCycle(
        (phase) => Math.abs(pick(loadAt(phase))),
        cycle.map((load) => Math.abs(pick(load))),
        8,
      ).value
    return { baseShear: largest(shearOf), overturningMoment: largest(momentOf), cycle }
  },
  cautions(inputs) {
    const wavelength = linearWavelength(inputs.period, inputs.depth)
    const ofDiffraction = diffractionLoad.cautions?.(inputs, { baseShear: 0, overturningMoment: 0, wavelength }) ?? []
    const { widest, narrowest } = slenderShares(inputs.profile, inputs)
    // Drag and the crest are counted on the slender parts.
    const holds = (code: string): boolean =>
      widest < 1 && (code === 'shoal' || (code === 'outside-range' && narrowest < 0.5))
    return [...waveCautions(inputs), ...ofDiffraction.filter((caution) => caution && holds(caution.code))]
  },
})
