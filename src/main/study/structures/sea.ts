import { attempt } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { Sketch } from '@shared/results/structure'
import { type BottomFounded, WAVE_THEORIES } from '@shared/study/structure'
import { type ChartSpec, dashed, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { GRAVITY } from '../../models/constants'
import { windLoad, windPressure } from '../../models/loads/wind'
import { methodOf } from '../../models/model'
import { phasesOf } from '../../models/numerics/peak'
import { findRoot } from '../../models/numerics/roots'
import { linspace } from '../../models/statistics/descriptive'
import { airGap } from '../../models/structures/jackUp'
import { elevationAt, type WaveSize } from '../../models/waves/kinematics'
import { breakingHeight, type ChosenTheory, regularWave, regularWaveModel, theoryFor } from '../../models/waves/regular'
import { type Analysis, derive, type Known, statics } from './analysis'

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

/** Wind on hull and topside, whose underside is `underside` above the seabed, and on what `exposed` integrates below it. */
export function windOn(
  analysis: Any,
  depth: number,
  underside: number,
  exposed: (pressure: (aboveSeabed: number) => number) => number,
): Push {
  const { windArea, windCentre } = analysis.structure
  const speed = analysis.site('windSpeed')
  const pressure = (aboveSeabed: number): number => windPressure(speed.value, aboveSeabed - depth)
  const centre = underside + windCentre
  const force = windArea * pressure(centre)
  const onLegs = {
    label: 'On the exposed legs or shaft',
    unit: 'N',
    value: exposed(pressure),
    origin: 'Computed with a shape coefficient of 0.7',
  }
  const height = {
    label: 'Height of the centre above the sea',
    unit: 'm',
    value: centre - depth,
    origin: 'From the structure',
  }
  const shear = derive('Wind', 'N', force + onLegs.value, methodOf(windLoad), [
    speed,
    analysis.input('windArea'),
    height,
    onLegs,
  ])
  return {
    shear,
    moment: derive('Wind', 'N·m', force * centre + exposed((z) => pressure(z) * z), ABOUT_SEABED, [shear, height]),
  }
}

export const ROUND_IN_WIND = 0.7

/** The sea around a structure, with as much as is known of it. */
export function seaSketch(analysis: Any): Omit<Sketch, 'solids' | 'struts'> {
  const optional = <T>(work: () => T): T | null => {
    const found = attempt(work)
    return found.ok ? found.value : null
  }
  const depth = analysis.site('waterDepth').value
  const [tide, surge] = [optional(() => highTide(analysis).value), optional(() => analysis.site('stormSurge').value)]
  const raised = (tide ?? 0) + (surge ?? 0)
  const wave = optional(() => regularWave(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis))))))
  const thickness = optional(() => analysis.site('iceThickness').value)
  return {
    depth,
    levels: [
      ...(wave ? [{ label: 'Crest', elevation: raised + elevationAt(wave, 0) }] : []),
      ...(surge ? [{ label: 'Surge', elevation: raised }] : []),
      ...(tide
        ? [
            { label: 'High tide', elevation: tide },
            { label: 'Low tide', elevation: -tide },
          ]
        : [{ label: 'Mean level', elevation: 0 }]),
    ],
    wave: wave && {
      length: (2 * Math.PI) / wave.wavenumber,
      elevations: phasesOf(180).map((phase) => Math.round(100 * (raised + elevationAt(wave, phase))) / 100),
    },
    ice: thickness ? { thickness, keel: optional(() => analysis.site('keelDepth').value) ?? 0 } : null,
  }
}

const ORDER: ChosenTheory[] = ['airy', 'stokes3', 'stokes5', 'streamFunction']
let boundaries: ChartSpec['series'] | undefined

/** Where each theory stops being chosen, in the usual dimensionless plane. */
function theoryBoundaries(): ChartSpec['series'] {
  const depths = linspace(-2.5, 0, 26).map((power) => 10 ** power)
  const limitOf = (theory: ChosenTheory, depth: number): number => {
    const isPast = (logHeight: number): number =>
      ORDER.indexOf(theoryFor({ height: GRAVITY * Math.exp(logHeight), period: 1, depth: GRAVITY * depth })) >
      ORDER.indexOf(theory)
        ? 1
        : -1
    return Math.exp(findRoot(isPast, -20, 0, 1e-3))
  }
  const limit = (theory: ChosenTheory, colour: string) =>
    dashed(
      seriesOf(`${WAVE_THEORIES[theory]} up to`, colour, 'line', depths, (depth) => [
        depth,
        limitOf(theory, depth) > 1e-4 ? limitOf(theory, depth) : null,
      ]),
    )
  boundaries ??= [
    seriesOf('Breaking; stream function below', COLOURS.red, 'line', depths, (depth) => [
      depth,
      breakingHeight(1, GRAVITY * depth) / GRAVITY,
    ]),
    limit('stokes5', COLOURS.pink),
    limit('stokes3', COLOURS.green),
    limit('airy', COLOURS.sky),
  ]
  return boundaries
}

export function validityChart({ height, period, depth }: WaveSize): ChartSpec {
  const scale = GRAVITY * period ** 2
  return {
    title: 'Which wave theory holds',
    x: { label: 'Depth, d / gT²', kind: 'log' },
    y: { label: 'Height, H / gT²', kind: 'log' },
    series: [
      ...theoryBoundaries(),
      {
        name: `This wave: ${formatQuantity(height, 'm')}, ${formatQuantity(period, 's')}`,
        colour: COLOURS.ink,
        mark: 'points',
        points: [[depth / scale, height / scale]],
      },
    ],
  }
}

/** Loads at even steps of phase, drawn against time with the crest in the middle. */
export function cycleChart(title: string, unit: string, period: number, lines: Record<string, number[]>): ChartSpec {
  const colours = [COLOURS.ink, COLOURS.orange, COLOURS.blue]
  return {
    title,
    x: { label: 'Time from the crest (s)' },
    y: { label: unit },
    series: Object.entries(lines).map(([name, values], line) =>
      seriesOf(name, colours[line], 'line', [...values, 0], (_, i) => [
        period * (i / values.length - 0.5),
        values[(1.5 * values.length - i) % values.length] / 1e6,
      ]),
    ),
  }
}

/** Base shear and moment through the cycle, drag and inertia apart. */
export function cycleCharts(
  subject: string,
  period: number,
  cycle: { drag: number; inertia: number; dragMoment: number; inertiaMoment: number }[],
): ChartSpec[] {
  const parts = (drag: number[], inertia: number[]) => ({
    Total: drag.map((value, i) => value + inertia[i]),
    Drag: drag,
    Inertia: inertia,
  })
  return [
    cycleChart(
      `Base shear ${subject}`,
      'Shear (MN)',
      period,
      parts(
        cycle.map(({ drag }) => drag),
        cycle.map(({ inertia }) => inertia),
      ),
    ),
    cycleChart(
      `Overturning moment ${subject}`,
      'Moment (MN·m)',
      period,
      parts(
        cycle.map(({ dragMoment }) => dragMoment),
        cycle.map(({ inertiaMoment }) => inertiaMoment),
      ),
    ),
  ]
}
