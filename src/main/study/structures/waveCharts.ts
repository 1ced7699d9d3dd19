import { formatQuantity } from '@shared/format'
import { WAVE_THEORIES } from '@shared/study/structure'
import { type ChartSpec, dashed, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { GRAVITY } from '../../models/constants'
import { findRoot } from '../../models/numerics/roots'
import { linspace } from '../../models/statistics/descriptive'
import type { WaveSize } from '../../models/waves/kinematics'
import { breakingHeight, type ChosenTheory, theoryFor } from '../../models/waves/regular'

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
