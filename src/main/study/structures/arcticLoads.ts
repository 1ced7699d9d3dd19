import { InputError } from '@shared/errors'
import type { ArcticJackUp } from '@shared/study/structure'
import { GRAVITY, radians, SEA_WATER_DENSITY } from '../../models/constants'
import { multiLegIce } from '../../models/ice/legs'
import { coefficientsFor } from '../../models/loads/coefficients'
import { type CycleLoad, momentOf, morisonLoad, type Segment, shearOf } from '../../models/loads/morison'
import { integrate } from '../../models/numerics/quadrature'
import { linspace } from '../../models/statistics/descriptive'
import { legPositions, rightingArm, turned } from '../../models/structures/layout'
import { regularWave } from '../../models/waves/regular'
import { derive, type Known, once, statics } from '../figures'
import type { Analysis } from './analysis'
import { bendingLoads } from './bending'
import type { Footing } from './checks'
import { collarSegment, coneOf, coneSweep } from './collar'
import { ABOUT_SEABED, depthAt, designWave, type Push, plainWave, stormLevel } from './sea'
import { cycleCharts } from './waveCharts'
import { ROUND_IN_WIND, windOn } from './wind'

type JackUp = Analysis<ArcticJackUp>

const HEADINGS = linspace(0, 180, 37).map(radians)

const rackWidthRatio = ({ rackHeight, legDiameter }: ArcticJackUp): number => 1 + rackHeight / legDiameter

function legStack(rig: ArcticJackUp, depth: number, raised: number): Segment[] {
  const collar = collarSegment(rig, raised)
  const leg = {
    bottomDiameter: rig.legDiameter,
    topDiameter: rig.legDiameter,
    dragCoefficient: rig.dragCoefficient ?? undefined,
    inertiaCoefficient: rig.inertiaCoefficient ?? undefined,
    relativeRoughness: rig.relativeRoughness,
    rackWidthRatio: rackWidthRatio(rig),
  }
  return [
    { ...leg, bottom: -depth, top: collar.bottom },
    collar,
    // Above the crest of any wave that the water can carry, since a Monte Carlo run may draw a higher one.
    { ...leg, bottom: collar.top, top: Math.max(depth, collar.top + 1) },
  ]
}

/** The legs feel the wave at different phases. Takes the worst heading and instant. */
function onAllLegs(
  rig: ArcticJackUp,
  cycle: CycleLoad[],
  wavelength: number,
  pick: (load: CycleLoad) => number,
): number {
  const values = cycle.map(pick)
  const at = (step: number): number => {
    const [index, share] = [
      ((Math.floor(step) % values.length) + values.length) % values.length,
      step - Math.floor(step),
    ]
    return values[index] * (1 - share) + values[(index + 1) % values.length] * share
  }
  return Math.max(
    ...HEADINGS.flatMap((heading) => {
      const lags = legPositions(rig).map((position) => (values.length * turned(position, heading)[0]) / wavelength)
      return values.map((_, step) => Math.abs(lags.reduce((total, lag) => total + at(step + lag), 0)))
    }),
  )
}

export function stormOn(analysis: JackUp) {
  const rig = analysis.structure
  const depth = depthAt(analysis, stormLevel(analysis))
  const raised = depth.value - analysis.site('waterDepth').value
  const [wave, current] = [designWave(analysis, depth), analysis.site('currentSpeed')]
  const leg = analysis.run(morisonLoad, {
    ...wave,
    surfaceCurrent: current,
    segments: legStack(rig, depth.value, raised),
  })
  const solved = regularWave(plainWave(wave))
  const method = statics(
    'All legs, each at its own phase, from the worst heading',
    String.raw`F = \max_{\beta,\,t} \sum_i F_1(kx_i - \omega t)`,
  )
  const all = (one: Known, pick: (load: CycleLoad) => number): Known =>
    derive(
      'Wave and current',
      one.unit,
      onAllLegs(rig, leg.outputs.cycle, (2 * Math.PI) / solved.wavenumber, pick),
      method,
      [one, ...['legs', 'lengthSpacing', 'widthSpacing'].map((key) => analysis.input(key))],
    )
  const legLoad = leg.figure('baseShear', 'Wave load on one leg')
  return {
    legLoad,
    shear: all(legLoad, shearOf),
    moment: all(leg.figure('overturningMoment', 'Moment on one leg'), momentOf),
    charts: cycleCharts('on one leg', solved.period, leg.outputs.cycle),
    sweep: once(() => coneSweep(analysis, solved, raised, current.value)),
  }
}

export function iceOn(analysis: JackUp): Push & { perLeg: Known; uplift: number } {
  const rig = analysis.structure
  const [cone, depth] = [coneOf(rig), depthAt(analysis, 'high')]
  const loads = Object.values(bendingLoads(analysis, cone, analysis.own('operatingThickness'))).map((load) => load())
  const worstIn = (key: 'horizontal' | 'vertical' | 'resultant') =>
    loads.reduce((a, b) => (b.outputs[key] > a.outputs[key] ? b : a))
  const all = analysis.run(multiLegIce, {
    ...rig,
    legLoad: worstIn('horizontal').figure('horizontal', 'On one collar'),
    width: cone.width,
  })
  const shear = all.figure('horizontal', 'Level ice, at the working thickness')
  return {
    shear,
    moment: derive(shear.label, 'N·m', shear.value * depth.value, ABOUT_SEABED, [shear, depth]),
    perLeg: worstIn('resultant').figure('resultant', 'Ice on one collar'),
    uplift: rig.direction === 'down' ? rig.legs * worstIn('vertical').outputs.vertical : 0,
  }
}

export function windOnRig(analysis: JackUp, hullElevation: Known): Push {
  const { legs, legDiameter } = analysis.structure
  const depth = depthAt(analysis, 'high').value
  const underside = analysis.site('waterDepth').value + hullElevation.value
  return windOn(
    analysis,
    depth,
    underside,
    (pressure) => ROUND_IN_WIND * legs * legDiameter * integrate(pressure, depth, underside),
  )
}

export function currentOn(analysis: JackUp): Push {
  const rig = analysis.structure
  const [speed, depth] = [analysis.site('currentSpeed'), depthAt(analysis, 'high')]
  const drag =
    rig.dragCoefficient ?? coefficientsFor(Infinity, rig.relativeRoughness, rackWidthRatio(rig)).dragCoefficient
  const perMetre = 0.5 * SEA_WATER_DENSITY * drag * rig.legs * rig.legDiameter * speed.value ** 2
  const shear = derive(
    'Current',
    'N',
    (7 / 9) * perMetre * depth.value,
    statics('Drag of a 1/7-power current', String.raw`F = \tfrac79\cdot\tfrac12\rho C_D n D U_0^2 d`),
    [speed, depth, analysis.input('legDiameter')],
  )
  return { shear, moment: derive('Current', 'N·m', (7 / 16) * perMetre * depth.value ** 2, ABOUT_SEABED, [shear]) }
}

export function footingOf(analysis: JackUp, uplift = 0): Footing {
  const rig = analysis.structure
  if (uplift >= GRAVITY * rig.hullMass) throw new InputError('The ice would lift the rig off the seabed.')
  return {
    weight: derive(
      'Weight',
      'N',
      GRAVITY * rig.hullMass - uplift,
      statics("Elevated weight, less any uplift from the ice; the legs' own is left out", 'W = mg - F_V'),
      [analysis.input('hullMass')],
    ),
    arm: derive(
      'Least arm of the weight',
      'm',
      Math.min(...HEADINGS.map((heading) => rightingArm(rig, heading))),
      statics('To the nearest line between two legs', 'a'),
      [analysis.input('lengthSpacing'), analysis.input('widthSpacing')],
    ),
  }
}
