import { InputError } from '@shared/errors'
import type { LatticeJackUp } from '@shared/study/structure'
import { type ChartSpec, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { num, type TableSpec } from '@shared/views/table'
import { radians, SEA_WATER_DENSITY } from '../../models/constants'
import { windPressure } from '../../models/loads/wind'
import { phasesOf } from '../../models/numerics/peak'
import { linspace } from '../../models/statistics/descriptive'
import { latticePeaks, latticeShear, latticeWaveLoad } from '../../models/structures/lattice'
import { type Lattice, latticeOf } from '../../models/structures/latticeGeometry'
import { addLegWind, type LatticeLoad, waveLoader, windAboveDeck } from '../../models/structures/latticeLoads'
import { type FrameLoad, latticeFrame } from '../../models/structures/latticeStrength'
import { rightingArm } from '../../models/structures/layout'
import { regularWave } from '../../models/waves/regular'
import { derive, type Known, once, statics } from '../figures'
import type { Analysis } from './analysis'
import { together } from './checks'
import { depthAt, designWave, plainWave, stormLevel } from './sea'
import { cycleChart } from './waveCharts'
import { windOn } from './wind'

type JackUp = Analysis<LatticeJackUp>

const HEADINGS_DEG = linspace(0, 180, 13)

export function largestBy<T>(items: T[], size: (item: T) => number): T {
  return items.reduce((a, b) => (size(b) > size(a) ? b : a))
}

function levelTable({ members, levels }: Lattice, forces: Float64Array, headingDeg: number, legs: number): TableSpec {
  const [cos, sin] = [Math.cos(radians(headingDeg)), Math.sin(radians(headingDeg))]
  const totals = levels.slice(1).map(() => new Array<number>(legs).fill(0))
  members.forEach(({ bay, leg }, i) => {
    totals[bay][leg] += (forces[3 * i] * cos + forces[3 * i + 1] * sin) / 1000
  })
  return {
    title: 'Wave and current, level by level (kN)',
    headers: ['Bay', 'Top, above seabed (m)', ...totals[0].map((_, leg) => `Leg ${leg + 1}`)],
    rows: totals
      .map((row, bay) => [String(bay + 1), num(levels[bay + 1], 'm', 1), ...row.map((force) => num(force, '', 1))])
      .filter((_, bay) => totals[bay].some(Boolean))
      .reverse(),
    note: `At the largest base shear, with the wave heading ${headingDeg}°. Leg 1 is forward.`,
  }
}

function stormCharts(
  period: number,
  cycle: LatticeLoad[],
  headings: { headingDeg: number; shear: { value: number } }[],
): ChartSpec[] {
  const byHeading: ChartSpec = {
    title: 'Base shear by heading',
    x: { label: 'Heading of the wave, from forward (°)' },
    y: { label: 'Shear (MN)', include: [0] },
    series: [
      seriesOf('Wave and current', COLOURS.blue, 'line', headings, ({ headingDeg, shear }) => [
        headingDeg,
        shear.value / 1e6,
      ]),
    ],
  }
  return [
    cycleChart('Base shear through the cycle', 'Shear (MN)', period, {
      Total: cycle.map(latticeShear),
      Drag: cycle.map(({ drag }) => drag),
      Inertia: cycle.map(({ inertia }) => inertia),
    }),
    cycleChart('Overturning moment through the cycle', 'Moment (MN·m)', period, {
      Total: cycle.map(({ moment }) => moment),
      Drag: cycle.map(({ dragMoment }) => dragMoment),
      Inertia: cycle.map(({ moment, dragMoment }) => moment - dragMoment),
    }),
    byHeading,
  ]
}

export function stormOn(analysis: JackUp, hullElevation: Known) {
  const rig = analysis.structure
  const depth = depthAt(analysis, stormLevel(analysis))
  const hullHeight = analysis.site('waterDepth').value + hullElevation.value
  if (hullHeight < rig.spudcanHeight + rig.bayHeight || hullHeight > 300)
    throw new InputError('The water depth is outside what lattice legs can serve.')
  const [wave, current, windSpeed] = [
    designWave(analysis, depth),
    analysis.site('currentSpeed'),
    analysis.site('windSpeed').value,
  ]
  const lattice = latticeOf(rig, hullHeight)
  const loadAt = waveLoader(lattice, {
    ...rig,
    wave: regularWave(plainWave(wave)),
    surfaceCurrent: current.value,
    waterDensity: SEA_WATER_DENSITY,
  })
  const hullForce = rig.windArea * windPressure(windSpeed, hullHeight + rig.windCentre - depth.value)
  const headings = HEADINGS_DEG.map((headingDeg) => {
    const heading = radians(headingDeg)
    const peaks = latticePeaks((phase) => loadAt(heading, phase))
    const memberForces = new Float64Array(3 * lattice.members.length)
    loadAt(heading, peaks.moment.phase, memberForces)
    const below = addLegWind(lattice, depth.value, windSpeed, heading, memberForces)
    const above = windAboveDeck(lattice, [hullHeight + rig.hullDepth, rig.legLength], depth.value, windSpeed, heading)
    const legWind = { force: below.force + above.force, moment: below.moment + above.moment }
    const frameLoad: FrameLoad = {
      heading,
      memberForces,
      hullForce: hullForce + above.force,
      hullMoment: hullForce * rig.windCentre + above.moment - above.force * hullHeight,
    }
    const stormMoment = peaks.moment.value + legWind.moment + hullForce * (hullHeight + rig.windCentre)
    return { headingDeg, ...peaks, legWind, frameLoad, stormMoment, arm: rightingArm(rig, heading) }
  })
  type Heading = (typeof headings)[number]
  const waveFrom = ({ headingDeg }: Heading) => {
    const load = analysis.besides(() =>
      analysis.run(latticeWaveLoad, { ...rig, ...wave, surfaceCurrent: current, headingDeg, hullHeight }),
    )
    return {
      shear: load.figure('baseShear', 'Wave and current'),
      moment: load.figure('overturningMoment', 'Wave and current'),
    }
  }
  const windFrom = ({ legWind }: Heading) => {
    const onHull = windOn(analysis, depth.value, hullHeight, () => 0)
    const method = statics(
      'Wind on the members below the hull and above its deck',
      String.raw`F = \sum 0.7\,D\,l\,\sin^3\!\psi\;q(z)`,
      'The same height profile as on the hull',
    )
    const onLegs = (unit: string, value: number): Known =>
      derive('Wind on the legs', unit, value, method, [analysis.site('windSpeed')])
    return together('Wind', [onHull, { shear: onLegs('N', legWind.force), moment: onLegs('N·m', legWind.moment) }])
  }
  const strongest = largestBy(headings, ({ shear }) => shear.value)
  const forces = new Float64Array(3 * lattice.members.length)
  loadAt(radians(strongest.headingDeg), strongest.shear.phase, forces)
  return {
    headings,
    lattice,
    waveFrom,
    windFrom,
    strongest,
    frame: once(() => latticeFrame(lattice, rig, depth.value, SEA_WATER_DENSITY)),
    table: levelTable(lattice, forces, strongest.headingDeg, rig.legs),
    charts: stormCharts(
      wave.period.value,
      phasesOf(36).map((phase) => loadAt(radians(strongest.headingDeg), phase)),
      headings,
    ),
  }
}
