import { formatQuantity } from '@shared/format'
import { type BottomFounded, WAVE_THEORIES } from '@shared/study/structure'
import { airGap } from '../../models/structures/jackUp'
import { highestUnbroken, regularWaveModel, UNBROKEN_SHARE } from '../../models/waves/regular'
import { derive, type Known, statics } from '../figures'
import type { Analysis } from './analysis'

type Any = Analysis<BottomFounded>

const CLEARANCE_CAP = 1.2
const LEAST_LEVEL = 'Least hull or deck level'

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

/** The design wave, or where the structure asks for it, the highest that the water can carry. */
function heightIn(analysis: Any, depth: Known): Known {
  const [height, period] = [analysis.site('designWaveHeight'), analysis.site('designWavePeriod')]
  const limit = highestUnbroken(period.value, depth.value)
  if (!analysis.structure.limitsWaveHeight || height.value <= limit) return height
  const method = statics(
    'Wave limited by breaking',
    String.raw`H = \min\big(H_0,\ ${UNBROKEN_SHARE}\,H_b(T, d)\big)`,
    "Fenton's (1990) fit to Williams' highest waves",
  )
  const limited = derive('Wave height', 'm', limit, method, [
    ['H_0', height],
    ['T', period],
    ['d', depth],
  ])
  const message = `The design wave of ${formatQuantity(height.value, 'm')} would break here, so the highest unbroken wave is taken. The slam of a breaking wave is not included.`
  return { ...limited, warnings: [...limited.warnings, { code: 'depth-limited', message }] }
}

export function designWave(analysis: Any, depth: Known) {
  return {
    theory: analysis.structure.waveTheory,
    height: heightIn(analysis, depth),
    period: analysis.site('designWavePeriod'),
    depth,
  }
}

export function plainWave({ theory, height, period, depth }: ReturnType<typeof designWave>) {
  return { theory, height: height.value, period: period.value, depth: depth.value }
}

/** The level that clears a pile of rubble at high tide, by the same air gap as a crest. */
function aboveRubble(analysis: Any, clearanceCap: number | undefined): Known {
  const [tide, rubble] = [highTide(analysis), analysis.own('ice.rubbleHeight')]
  const { airGap: gap, hullElevation } = airGap.compute({
    highTide: tide.value,
    stormSurge: 0,
    crest: rubble.value,
    clearanceCap,
  })
  const method = statics(
    'Clear of the ice rubble',
    String.raw`z = h_{\text{tide}} + h_r + a`,
    'The air gap is that over a crest',
  )
  return derive(LEAST_LEVEL, 'm', hullElevation, method, [
    ['h_{\\text{tide}}', tide],
    ['h_r', rubble],
    ['a', { label: 'Air gap', unit: 'm', value: gap, origin: 'A tenth of tide and rubble, unless capped' }],
  ])
}

/** The crest, and how high the hull or deck must be to clear it and any ice rubble. */
export function clearanceOf(
  analysis: Any,
  hasRubble = false,
): Record<'wavelength' | 'crest' | 'airGap' | 'hullElevation', Known> {
  const wave = analysis.run(regularWaveModel, designWave(analysis, depthAt(analysis, stormLevel(analysis))))
  const crest = wave.figure('crest', `Crest (${WAVE_THEORIES[wave.outputs.theory]})`)
  const clearanceCap = analysis.structure.capsClearance ? CLEARANCE_CAP : undefined
  const gap = analysis.run(airGap, {
    highTide: highTide(analysis),
    stormSurge: analysis.site('stormSurge'),
    crest,
    clearanceCap,
  })
  const overRubble = hasRubble ? aboveRubble(analysis, clearanceCap) : null
  return {
    wavelength: wave.figure('wavelength'),
    crest,
    airGap: gap.figure('airGap'),
    hullElevation:
      overRubble && overRubble.value > gap.outputs.hullElevation
        ? overRubble
        : gap.figure('hullElevation', LEAST_LEVEL),
  }
}

export interface Push {
  shear: Known
  /** About the seabed. */
  moment: Known
}

export const ABOUT_SEABED = statics('Moment about the seabed', String.raw`M = \sum F\,(z + d)`)
