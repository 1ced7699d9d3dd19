import { attempt, InputError } from '@shared/errors'
import type { GravityBase } from '@shared/study/structure'
import type { ChartSpec } from '@shared/views/chart'
import { GRAVITY, SEA_WATER_DENSITY } from '../../models/constants'
import { diffractionLoad } from '../../models/loads/diffraction'
import { DIFFRACTION_RATIO, morisonLoad } from '../../models/loads/morison'
import { type Face, facesOf, overWidth } from '../../models/loads/profile'
import { phasesOf } from '../../models/numerics/peak'
import { currentAt, linearWavelength } from '../../models/waves/kinematics'
import { derive, type Known, once, orReason, statics, whatever } from '../figures'
import type { Analysis } from './analysis'
import { check, type Findings, type Footing, loadCase, stabilityChecks, together } from './checks'
import { type IcePush, iceTables, levelIce, ridge, worstOver } from './gravityIce'
import { ABOUT_SEABED, clearanceOf, depthAt, designWave, type Push, plainWave, stormLevel } from './sea'
import { baseSketch } from './sketches'
import { cycleChart, cycleCharts, validityChart } from './waveCharts'
import { ROUND_IN_WIND, windOn } from './wind'

type Base = Analysis<GravityBase>

const ROUGH_CYLINDER_DRAG = 1.05

function currentDrag(analysis: Base, faces: Face[], depth: Known): Push {
  const speed = analysis.site('currentSpeed')
  const coefficient = analysis.structure.dragCoefficient ?? ROUGH_CYLINDER_DRAG
  const pressure = (z: number): number =>
    0.5 * SEA_WATER_DENSITY * coefficient * currentAt(speed.value, depth.value, z - depth.value) ** 2
  const method = statics(
    'Drag of the current',
    String.raw`F = \int \tfrac12 \rho C_D D\,U_0^2\,(1 + z/d)^{2/7}\,dz`,
    'A 1/7-power profile',
  )
  const shear = derive('Current', 'N', overWidth(faces, 0, depth.value, pressure), method, [
    speed,
    depth,
    { ...analysis.input('dragCoefficient'), value: coefficient },
  ])
  return {
    shear,
    moment: derive(
      'Current',
      'N·m',
      overWidth(faces, 0, depth.value, (z) => z * pressure(z)),
      ABOUT_SEABED,
      [shear],
    ),
  }
}

function waveAt(analysis: Base, faces: Face[], depth: Known): Push & { charts: ChartSpec[] } {
  const { profile, dragCoefficient, inertiaCoefficient, relativeRoughness } = analysis.structure
  if (profile[profile.length - 1].height < depth.value)
    throw new InputError('The structure does not reach the surface.')
  const wave = designWave(analysis, depth)
  const period = wave.period.value
  const widest = Math.max(
    ...faces.filter(({ bottom }) => bottom < depth.value).flatMap((face) => [face.bottomDiameter, face.topDiameter]),
  )
  if (widest > DIFFRACTION_RATIO * linearWavelength(period, depth.value)) {
    const load = analysis.run(diffractionLoad, {
      ...wave,
      profile: profile.map(({ height, diameter }) => ({ elevation: height - depth.value, diameter })),
    })
    const push = {
      shear: load.figure('baseShear', 'Wave, by diffraction'),
      moment: load.figure('overturningMoment', 'Wave, by diffraction'),
    }
    const current = currentDrag(analysis, faces, depth)
    const through = (key: keyof Push) => {
      const inertia = phasesOf(72).map((phase) => push[key].value * Math.cos(phase))
      return {
        Total: inertia.map((value) => value + current[key].value),
        'Drag of the current': inertia.map(() => current[key].value),
        'Inertia, by diffraction': inertia,
      }
    }
    const charts = [
      cycleChart('Base shear through the cycle', 'Shear (MN)', period, through('shear')),
      cycleChart('Overturning moment through the cycle', 'Moment (MN·m)', period, through('moment')),
    ]
    return {
      ...together('Wave and current', [push, current]),
      charts: charts.map((chart) => ({ ...chart, x: { label: 'Time from the peak load (s)' } })),
    }
  }
  const coefficients = {
    dragCoefficient: dragCoefficient ?? undefined,
    inertiaCoefficient: inertiaCoefficient ?? undefined,
    relativeRoughness,
  }
  const segments = faces.map((face) => ({
    ...face,
    bottom: face.bottom - depth.value,
    top: face.top - depth.value,
    ...coefficients,
  }))
  const load = analysis.run(morisonLoad, { ...wave, segments, surfaceCurrent: analysis.site('currentSpeed') })
  return {
    shear: load.figure('baseShear', 'Wave and current'),
    moment: load.figure('overturningMoment', 'Wave and current'),
    charts: cycleCharts('through the cycle', period, load.outputs.cycle),
  }
}

export function analyseGravityBase(analysis: Base): Findings {
  const { profile, onBottomMass } = analysis.structure
  const faces = facesOf(profile.map(({ height, diameter }) => ({ elevation: height, diameter })))
  const deck = profile[profile.length - 1].height
  const clearance = once(() => clearanceOf(analysis))
  const wave = once(() => {
    const [high, low] = [depthAt(analysis, stormLevel(analysis)), depthAt(analysis, 'low')]
    return worstOver(analysis, high.value === low.value ? [high] : [high, low], (depth) =>
      waveAt(analysis, faces, depth),
    )
  })
  const wind = once(() => {
    const depth = depthAt(analysis, 'low').value
    return windOn(
      analysis,
      depth,
      Math.max(deck, depth),
      (pressure) => ROUND_IN_WIND * overWidth(faces, depth, deck, pressure),
    )
  })
  const footing = (uplift: number): Footing => {
    if (uplift >= GRAVITY * onBottomMass) throw new InputError('The ice would lift the structure off the seabed.')
    const lifted = { label: 'Uplift from the ice', unit: 'N', value: uplift, origin: 'Computed with the ice load' }
    return {
      weight: derive('Weight on the seabed', 'N', GRAVITY * onBottomMass - uplift, statics('Weight', 'W = mg - F_V'), [
        analysis.input('onBottomMass'),
        lifted,
      ]),
      arm: derive("The base's radius", 'm', profile[0].diameter / 2, statics('Half its diameter', 'a = D/2'), [
        analysis.input(`profile.${profile[0].id}.diameter`),
      ]),
    }
  }
  const isAbsent = (key: 'iceThickness' | 'keelDepth'): boolean => whatever(() => [analysis.site(key).value])[0] === 0
  const iceCases: [string, () => IcePush][] = isAbsent('iceThickness')
    ? []
    : [['Level ice', once(() => levelIce(analysis, faces))]]
  if (iceCases.length > 0 && !isAbsent('keelDepth')) iceCases.push(['Ridge', once(() => ridge(analysis, faces))])

  const checks = [
    ...stabilityChecks(analysis, 'storm', () => ({ ...together('Storm', [wave(), wind()]), ...footing(0) })),
    ...iceCases.flatMap(([name, ice]) =>
      stabilityChecks(analysis, name.toLowerCase(), () => ({
        ...together(name, [ice(), currentDrag(analysis, faces, depthAt(analysis, 'high')), wind()]),
        ...footing(ice().uplift),
      })),
    ),
    check(analysis, 'Deck clearance', () => {
      const [depth, { hullElevation }] = [analysis.site('waterDepth'), clearance()]
      // A deck under water has no height above the sea to compare with, so that one is measured from the seabed.
      const isDry = deck > depth.value
      return {
        value: isDry ? hullElevation.value / (deck - depth.value) : (depth.value + hullElevation.value) / deck,
        formula: isDry
          ? String.raw`u = z_{\text{least}}/(\text{height of the deck} - d)`
          : String.raw`u = (d + z_{\text{least}})/\text{height of the deck}`,
        from: [
          ['d', depth],
          ['z_{\\text{least}}', hullElevation],
          [
            '\\text{height of the deck}',
            { label: 'Deck above the seabed', unit: 'm', value: deck, origin: 'The top of the profile' },
          ],
        ],
      }
    }),
  ]
  const sketch = attempt(() => baseSketch(analysis))
  return {
    cases: [
      loadCase('Wave and current', wave),
      ...iceCases.map(([name, ice]) => loadCase(name, ice)),
      loadCase('Wind', wind),
    ],
    checks,
    figures: {
      wavelength: orReason('Wavelength', 'm', () => clearance().wavelength),
      crest: whatever(() => [clearance().crest])[0] ?? orReason('Crest', 'm', () => clearance().crest),
      hullElevation: orReason('Least deck level', 'm', () => clearance().hullElevation),
    },
    sketch: sketch.ok ? sketch.value : null,
    tables: whatever(() => (iceCases.length > 0 ? iceTables(analysis, faces) : [])),
    charts: [
      ...whatever(() => wave().charts),
      ...whatever(() => [validityChart(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis)))))]),
    ],
  }
}
