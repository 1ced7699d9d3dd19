import { InputError } from '@shared/errors'
import type { GravityBase } from '@shared/study/structure'
import type { ChartSpec } from '@shared/views/chart'
import { SEA_WATER_DENSITY } from '../../models/constants'
import { diffractionLoad } from '../../models/loads/diffraction'
import { type CycleLoad, morisonLoad } from '../../models/loads/morison'
import { facesOf, type Profile } from '../../models/loads/profile'
import { currentLoad, ROUGH_CYLINDER_DRAG, roundBodyLoad, slenderShares } from '../../models/loads/roundBody'
import { phasesOf } from '../../models/numerics/peak'
import { derive, type Known, statics } from '../figures'
import type { Analysis } from './analysis'
import { together } from './checks'
import { ABOUT_SEABED, designWave, type Push, plainWave } from './sea'
import { cycleChart, cycleCharts } from './waveCharts'

type Base = Analysis<GravityBase>
type WavePush = Push & { charts: ChartSpec[] }

const profileIn = ({ structure }: Base, depth: Known): Profile =>
  structure.profile.map(({ height, diameter }) => ({ elevation: height - depth.value, diameter }))

export function currentDrag(analysis: Base, depth: Known): Push {
  const speed = analysis.site('currentSpeed')
  const coefficient = analysis.structure.dragCoefficient ?? ROUGH_CYLINDER_DRAG
  const faces = facesOf(profileIn(analysis, depth))
  const { force, moment } = currentLoad(faces, depth.value, speed.value, () => SEA_WATER_DENSITY * coefficient)
  const method = statics(
    'Drag of the current',
    String.raw`F = \int \tfrac12 \rho C_D D\,U_0^2\,(1 + z/d)^{2/7}\,dz`,
    'A 1/7-power profile',
  )
  const shear = derive('Current', 'N', force, method, [
    ['U_0', speed],
    depth,
    ['C_D', { ...analysis.input('dragCoefficient'), value: coefficient }],
  ])
  return { shear, moment: derive('Current', 'N·m', moment, ABOUT_SEABED, [shear]) }
}

function withCurrent(diffracted: Push, current: Push, period: number): WavePush {
  const through = (key: keyof Push) => {
    const inertia = phasesOf(72).map((phase) => diffracted[key].value * Math.cos(phase))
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
    ...together('Wave and current', [diffracted, current]),
    charts: charts.map((chart) => ({ ...chart, x: { label: 'Time from the peak load (s)' } })),
  }
}

interface CycleRun {
  outputs: { cycle: CycleLoad[] }
  figure(key: 'baseShear' | 'overturningMoment', label: string): Known
}

const throughCycle = ({ outputs, figure }: CycleRun, period: number): WavePush => ({
  shear: figure('baseShear', 'Wave and current'),
  moment: figure('overturningMoment', 'Wave and current'),
  charts: cycleCharts('through the cycle', period, outputs.cycle),
})

/** By the plain theory where the body is slender or wide throughout, and otherwise by the model that joins the two. */
export function waveOnBase(analysis: Base, depth: Known): WavePush {
  const { dragCoefficient, inertiaCoefficient, relativeRoughness } = analysis.structure
  const profile = profileIn(analysis, depth)
  if (profile[profile.length - 1].elevation < 0) throw new InputError('The structure does not reach the surface.')
  const wave = designWave(analysis, depth)
  const period = wave.period.value
  const { widest, narrowest } = slenderShares(profile, plainWave(wave))
  if (narrowest === 0) {
    const { figure } = analysis.run(diffractionLoad, { ...wave, profile })
    const label = 'Wave, by diffraction'
    const diffracted = { shear: figure('baseShear', label), moment: figure('overturningMoment', label) }
    return withCurrent(diffracted, currentDrag(analysis, depth), period)
  }
  const surface = {
    dragCoefficient: dragCoefficient ?? undefined,
    inertiaCoefficient: inertiaCoefficient ?? undefined,
    relativeRoughness,
  }
  const flow = { ...wave, surfaceCurrent: analysis.site('currentSpeed') }
  const asSlender = { ...flow, segments: facesOf(profile).map((face) => ({ ...face, ...surface })) }
  if (widest === 1) return throughCycle(analysis.run(morisonLoad, asSlender), period)
  const load = throughCycle(analysis.run(roundBodyLoad, { ...flow, ...surface, profile }), period)
  // A stored Monte Carlo run may follow either plain theory.
  if (widest > 0) analysis.offer(morisonLoad, asSlender)
  else analysis.offer(diffractionLoad, { ...wave, profile })
  return load
}
