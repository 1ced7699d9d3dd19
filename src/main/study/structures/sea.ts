import { type BottomFounded, WAVE_THEORIES } from '@shared/study/structure'
import { airGap } from '../../models/structures/jackUp'
import { regularWaveModel } from '../../models/waves/regular'
import { derive, type Known, statics } from '../figures'
import type { Analysis } from './analysis'

type Any = Analysis<BottomFounded>

const CLEARANCE_CAP = 1.2

export const highTide = (analysis: Any): Known => {
  const range = analysis.site('tidalRange')
  return derive(
    'High tide',
    'm',
    range.value / 2,
    statics('Half the tidal range', String.raw`h_{\text{tide}} = \text{range}/2`),
    [range],
  )
}

export type Level = 'low' | 'high' | 'surge'

export function depthAt(analysis: Any, level: Level): Known {
  const [depth, tide] = [analysis.site('waterDepth'), highTide(analysis)]
  const surge = level === 'surge' ? [analysis.site('stormSurge')] : []
  const value = depth.value + (level === 'low' ? -tide.value : tide.value) + (surge[0]?.value ?? 0)
  const title = { low: 'Depth at low tide', high: 'Depth at high tide', surge: 'Depth at high tide with surge' }[level]
  return derive(
    title,
    'm',
    value,
    statics(
      title,
      String.raw`d = d_0 ${level === 'low' ? '-' : '+'} h_{\text{tide}}${surge[0] ? String.raw` + h_{\text{surge}}` : ''}`,
    ),
    [depth, tide, ...surge],
  )
}

export const stormLevel = ({ structure }: Any): Level => (structure.surgeInWaveLoad ? 'surge' : 'high')

export function designWave(analysis: Any, depth: Known) {
  return {
    theory: analysis.structure.waveTheory,
    height: analysis.site('designWaveHeight'),
    period: analysis.site('designWavePeriod'),
    depth,
  }
}

export function plainWave({ theory, height, period, depth }: ReturnType<typeof designWave>) {
  return { theory, height: height.value, period: period.value, depth: depth.value }
}

/** The crest, and how high the hull or deck must be to clear it. */
export function clearanceOf(analysis: Any): Record<'wavelength' | 'crest' | 'airGap' | 'hullElevation', Known> {
  const wave = analysis.run(regularWaveModel, designWave(analysis, depthAt(analysis, stormLevel(analysis))))
  const crest = wave.figure('crest', `Crest (${WAVE_THEORIES[wave.outputs.theory]})`)
  const clearanceCap = analysis.structure.capsClearance ? CLEARANCE_CAP : undefined
  const gap = analysis.run(airGap, {
    highTide: highTide(analysis),
    stormSurge: analysis.site('stormSurge'),
    crest,
    clearanceCap,
  })
  return {
    wavelength: wave.figure('wavelength'),
    crest,
    airGap: gap.figure('airGap'),
    hullElevation: gap.figure('hullElevation', 'Least hull or deck level'),
  }
}

export interface Push {
  shear: Known
  /** About the seabed. */
  moment: Known
}

export const ABOUT_SEABED = statics('Moment about the seabed', String.raw`M = \sum F\,(z + d)`)
