import { attempt, InputError } from '@shared/errors'
import type { FigureInput } from '@shared/figure'
import { formatNumber } from '@shared/format'
import type { Sketch } from '@shared/results/structure'
import type { LatticeJackUp } from '@shared/study/structure'
import { type ChartSpec, seriesOf } from '@shared/views/chart'
import type { Xy } from '@shared/views/drawing'
import { COLOURS } from '@shared/views/palette'
import { num, type TableSpec } from '@shared/views/table'
import { radians, SEA_WATER_DENSITY } from '../../models/constants'
import { windPressure } from '../../models/loads/wind'
import { warningsOf } from '../../models/model'
import { phasesOf } from '../../models/numerics/peak'
import { linspace } from '../../models/statistics/descriptive'
import { latticePeaks, latticeShear, latticeWaveLoad } from '../../models/structures/lattice'
import { type Lattice, latticeOf } from '../../models/structures/latticeGeometry'
import { addLegWind, waveLoader } from '../../models/structures/latticeLoads'
import { type FrameLoad, latticeFrame } from '../../models/structures/latticeStrength'
import { rightingArm } from '../../models/structures/layout'
import { regularWave } from '../../models/waves/regular'
import { type Analysis, derive, type Known, orReason, statics } from './analysis'
import { check, type Findings, loadCase, once, stabilityChecks, together, whatever } from './checks'
import {
  clearanceOf,
  cycleChart,
  depthAt,
  designWave,
  plainWave,
  seaSketch,
  stormLevel,
  validityChart,
  windOn,
} from './sea'

type JackUp = Analysis<LatticeJackUp>

const HEADINGS_DEG = linspace(0, 180, 13)
const FRAME =
  'A linear space frame, pinned at the seabed and clamped to a rigid hull, with sway amplified by the weight'

const computed = (label: string, unit: string, value: number | string): FigureInput => ({
  label,
  unit,
  value,
  origin: 'The frame analysis',
})

function largestBy<T>(items: T[], size: (item: T) => number): T {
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

function stormOn(analysis: JackUp, hullElevation: Known) {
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
    const legWind = addLegWind(lattice, depth.value, windSpeed, heading, memberForces)
    const frameLoad: FrameLoad = { heading, memberForces, hullForce, hullMoment: hullForce * rig.windCentre }
    return { headingDeg, ...peaks, legWind, frameLoad, arm: rightingArm(rig, heading) }
  })
  type Heading = (typeof headings)[number]
  const waveFrom = ({ headingDeg }: Heading) => {
    const load = analysis.run(latticeWaveLoad, { ...rig, ...wave, surfaceCurrent: current, headingDeg, hullHeight })
    return {
      shear: load.figure('baseShear', 'Wave and current'),
      moment: load.figure('overturningMoment', 'Wave and current'),
    }
  }
  const windFrom = ({ legWind }: Heading) => {
    const onHull = windOn(analysis, depth.value, hullHeight, () => 0)
    const method = statics(
      'Wind on the members below the hull',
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
  const cycle = phasesOf(36).map((phase) => loadAt(radians(strongest.headingDeg), phase))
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
  const period = wave.period.value
  return {
    headings,
    lattice,
    waveFrom,
    windFrom,
    strongest,
    frame: once(() => latticeFrame(lattice, rig, depth.value, SEA_WATER_DENSITY)),
    table: levelTable(lattice, forces, strongest.headingDeg, rig.legs),
    charts: [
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
    ],
  }
}

function sketchOf(analysis: JackUp, hull: number): Sketch {
  const rig = analysis.structure
  const sea = seaSketch(analysis)
  const { nodes, members, links, feet } = latticeOf(rig, Math.max(rig.legLength, rig.spudcanHeight + rig.bayHeight))
  const side = (node: number): Xy => [
    Math.round(100 * nodes[node][0]) / 100,
    Math.round(100 * (nodes[node][2] - sea.depth)) / 100,
  ]
  const struts = [...members, ...links.filter(({ from }) => feet.includes(from))].map(({ from, to }): [Xy, Xy] => [
    side(from),
    side(to),
  ])
  const xs = feet.map((foot) => nodes[foot][0])
  const [aft, forward] = [Math.min(...xs) - 1.3 * rig.legWidth, Math.max(...xs) + 1.3 * rig.legWidth]
  return {
    ...sea,
    ice: null,
    struts: [...new Map(struts.map((strut) => [strut.join(), strut])).values()],
    solids: [
      [
        [aft, hull],
        [forward, hull],
        [forward, hull + rig.hullDepth],
        [aft, hull + rig.hullDepth],
      ],
    ],
    levels: [...sea.levels, { label: 'Hull', elevation: hull }],
  }
}

export function analyseLatticeJackUp(analysis: JackUp): Findings {
  const rig = analysis.structure
  const clearance = once(() => clearanceOf(analysis))
  const storm = once(() => stormOn(analysis, clearance().hullElevation))
  const wave = once(() => ({
    shear: storm().waveFrom(storm().strongest).shear,
    moment: storm().waveFrom(largestBy(storm().headings, ({ moment }) => moment.value)).moment,
  }))
  const naturalPeriod = (): Known => {
    const period = storm().frame().naturalPeriod
    const amplification =
      1 /
      Math.hypot(
        1 - (period / analysis.site('designWavePeriod').value) ** 2,
        0.14 * (period / analysis.site('designWavePeriod').value),
      )
    const message = `The rig sways with a period of ${formatNumber(period, 2)} s, which would amplify the wave load about ${formatNumber(amplification, 2)} times. The checks are static and leave that out.`
    const found = derive(
      'Natural period',
      's',
      period,
      statics('Sway of the hull', String.raw`T_n = 2\pi\sqrt{m/k}`, FRAME),
      [analysis.input('hullMass')],
    )
    return { ...found, warnings: warningsOf([amplification > 1.1 && { code: 'dynamics', message }]) }
  }
  const stability = once(() => {
    const { headings, frame, waveFrom, windFrom, strongest } = storm()
    const worst = largestBy(headings, ({ moment, arm }) => moment.value / arm)
    const weight = derive(
      'Weight',
      'N',
      frame().weight,
      statics('Hull and legs, less buoyancy', String.raw`W = g\sum m`),
      [analysis.input('hullMass')],
    )
    const sway = frame().swayUnder(worst.frameLoad)
    const push = together('Storm', [worst === strongest ? wave() : waveFrom(worst), windFrom(worst)])
    return {
      shear: together('Storm', [wave(), windFrom(strongest)]).shear,
      moment: derive(
        'Overturning moment',
        'N·m',
        push.moment.value + weight.value * sway,
        statics('With the weight moved by the sway', String.raw`M + W\Delta`),
        [push.moment, weight, computed('Sway Δ', 'm', sway)],
      ),
      weight,
      arm: derive(
        'Arm of the weight',
        'm',
        worst.arm,
        statics('To the line between two legs, along the worst heading', 'a'),
        [computed('Heading', '°', worst.headingDeg)],
      ),
    }
  })
  const checks = [
    check(analysis, 'Member stress', (factors) => {
      const stresses = storm().headings.map(({ frameLoad, headingDeg }) => ({
        headingDeg,
        ...storm().frame().worstMember(frameLoad, factors),
      }))
      const { utilisation, member, axialStress, bendingStress, axialStrength, headingDeg } = largestBy(
        stresses,
        (stress) => stress.utilisation,
      )
      return {
        value: utilisation,
        uses: ['environment', 'weight', 'steel'],
        formula: String.raw`u = \gamma_R\left(\frac{|\sigma_a|}{\sigma_{cr}} + \frac{\sigma_b}{f_y}\right) \text{ under } \gamma_G W + \gamma_E E`,
        from: [
          computed('Worst member', '', `${member.role}, leg ${member.leg + 1}, bay ${member.bay + 1}`),
          computed('Heading', '°', headingDeg),
          computed('Axial stress σ_a', 'Pa', axialStress),
          computed('Bending stress σ_b', 'Pa', bendingStress),
          computed('Buckling or yield stress σ_cr', 'Pa', axialStrength),
          analysis.input('yieldStrength'),
          naturalPeriod(),
        ],
      }
    }),
    ...stabilityChecks(analysis, 'storm', stability),
    check(analysis, 'Leg length', () => {
      const [depth, { hullElevation }] = [analysis.site('waterDepth'), clearance()]
      const from = [depth, hullElevation, analysis.input('hullDepth'), analysis.input('legLength')]
      return {
        value: (depth.value + hullElevation.value + rig.hullDepth) / rig.legLength,
        formula: String.raw`u = (d + z_{\text{hull}} + \text{hull depth})/L`,
        from,
      }
    }),
  ]
  const sway = (): Known =>
    derive(
      'Hull sway',
      'm',
      Math.max(...storm().headings.map(({ frameLoad }) => storm().frame().swayUnder(frameLoad))),
      statics('Under the unfactored storm', String.raw`\Delta = \Delta_0/(1 - W/P_E)`, FRAME),
      [wave().shear, analysis.input('hullMass')],
    )
  const sketch = attempt(() => sketchOf(analysis, whatever(() => [clearance().hullElevation.value])[0] ?? 10))
  return {
    cases: [loadCase('Wave and current', wave), loadCase('Wind', () => storm().windFrom(storm().strongest))],
    checks,
    figures: {
      wavelength: orReason('Wavelength', 'm', () => clearance().wavelength),
      crest: whatever(() => [clearance().crest])[0] ?? orReason('Crest', 'm', () => clearance().crest),
      hullElevation: orReason('Hull above mean level', 'm', () => clearance().hullElevation),
      sway: orReason('Hull sway', 'm', sway),
      naturalPeriod: orReason('Natural period', 's', naturalPeriod),
    },
    sketch: sketch.ok ? sketch.value : null,
    tables: whatever(() => [storm().table]),
    charts: [
      ...whatever(() => storm().charts),
      ...whatever(() => [validityChart(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis)))))]),
    ],
  }
}
