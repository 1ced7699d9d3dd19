import { attempt } from '@shared/errors'
import type { FigureInput } from '@shared/figure'
import { formatNumber } from '@shared/format'
import type { LatticeJackUp } from '@shared/study/structure'
import { warningsOf } from '../../models/model'
import { derive, type Known, once, orReason, statics, whatever } from '../figures'
import type { Analysis } from './analysis'
import {
  check,
  combinationsOf,
  type Factors,
  type Findings,
  type Footing,
  loadCase,
  stabilityChecks,
  together,
  type Utilisation,
} from './checks'
import { largestBy, stormOn } from './latticeStorm'
import { clearanceOf, depthAt, designWave, type Push, plainWave, stormLevel } from './sea'
import { latticeSketch } from './sketches'
import { validityChart } from './waveCharts'

type JackUp = Analysis<LatticeJackUp>

/** Of critical, as is usual for a jack-up in a storm. */
const DAMPING = 0.07
const FRAME =
  'A linear space frame, pinned at the seabed and clamped to a rigid hull, with sway amplified by the weight'

const computed = (label: string, unit: string, value: number | string): FigureInput => ({
  label,
  unit,
  value,
  origin: 'The frame analysis',
})

type Storm = ReturnType<typeof stormOn>

function naturalPeriodOf(analysis: JackUp, storm: Storm): Known {
  const period = storm.frame().naturalPeriod
  const ratio = period / analysis.site('designWavePeriod').value
  const amplification = 1 / Math.hypot(1 - ratio ** 2, 2 * DAMPING * ratio)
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

/** The shear from the strongest heading, and the moment from the one in which it is largest. */
const waveLoadOf = ({ waveFrom, strongest, headings }: Storm): Push => ({
  shear: waveFrom(strongest).shear,
  moment: waveFrom(largestBy(headings, ({ moment }) => moment.value)).moment,
})

function stabilityOf(analysis: JackUp, storm: Storm, wave: Push): Push & Footing {
  const { headings, frame, waveFrom, windFrom, strongest } = storm
  const { shear } = together('Storm', [wave, windFrom(strongest)])
  const worst = largestBy(headings, ({ stormMoment, arm }) => stormMoment / arm)
  const weight = derive(
    'Weight',
    'N',
    frame().weight,
    statics('Hull and legs, less buoyancy', String.raw`W = g\sum m`),
    [analysis.input('hullMass')],
  )
  const sway = frame().swayUnder(worst.frameLoad)
  const push = together('Storm', [waveFrom(worst), windFrom(worst)])
  return {
    shear,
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
}

function memberStressOf(analysis: JackUp, storm: Storm, factors: Factors): Utilisation {
  const stresses = combinationsOf(factors).flatMap((combination) =>
    storm.headings.map(({ frameLoad, headingDeg }) => ({
      headingDeg,
      combination,
      ...storm.frame().worstMember(frameLoad, combination),
    })),
  )
  const { utilisation, member, axialStress, bendingStress, axialStrength, headingDeg, combination } = largestBy(
    stresses,
    (stress) => stress.utilisation,
  )
  return {
    value: utilisation,
    factors: combination,
    uses: ['environment', 'weight', 'steel'],
    formula: String.raw`u = \gamma_R\left(\frac{|\sigma_a|}{\sigma_{cr}} + \frac{\sigma_b}{f_y}\right) \text{ under } \gamma_G W + \gamma_E E`,
    from: [
      computed('Worst member', '', `${member.role}, leg ${member.leg + 1}, bay ${member.bay + 1}`),
      computed('Heading', '°', headingDeg),
      ['\\sigma_a', computed('Axial stress σ_a', 'Pa', axialStress)],
      ['\\sigma_b', computed('Bending stress σ_b', 'Pa', bendingStress)],
      ['\\sigma_{cr}', computed('Buckling or yield stress σ_cr', 'Pa', axialStrength)],
      ['f_y', analysis.input('yieldStrength')],
      naturalPeriodOf(analysis, storm),
    ],
  }
}

function legLengthOf(analysis: JackUp, hullElevation: Known): Utilisation {
  const [{ hullDepth, legLength }, depth] = [analysis.structure, analysis.site('waterDepth')]
  return {
    value: (depth.value + hullElevation.value + hullDepth) / legLength,
    formula: String.raw`u = (d + z_{\text{hull}} + \text{hull depth})/L`,
    from: [
      ['d', depth],
      ['z_{\\text{hull}}', hullElevation],
      ['\\text{hull depth}', analysis.input('hullDepth')],
      ['L', analysis.input('legLength')],
    ],
  }
}

function swayOf(analysis: JackUp, { headings, frame }: Storm, wave: Push): Known {
  return derive(
    'Hull sway',
    'm',
    Math.max(...headings.map(({ frameLoad }) => frame().swayUnder(frameLoad))),
    statics('Under the unfactored storm', String.raw`\Delta = \Delta_0/(1 - W/P_E)`, FRAME),
    [wave.shear, analysis.input('hullMass')],
  )
}

export function analyseLatticeJackUp(analysis: JackUp): Findings {
  const clearance = once(() => clearanceOf(analysis))
  const storm = once(() => stormOn(analysis, clearance().hullElevation))
  const wave = once(() => waveLoadOf(storm()))
  const stability = once(() => stabilityOf(analysis, storm(), wave()))
  const checks = [
    check(analysis, 'Member stress', (factors) => memberStressOf(analysis, storm(), factors)),
    ...stabilityChecks(analysis, 'storm', stability),
    check(analysis, 'Leg length', () => legLengthOf(analysis, clearance().hullElevation)),
  ]
  const sketch = attempt(() => latticeSketch(analysis, whatever(() => [clearance().hullElevation.value])[0] ?? 10))
  return {
    cases: [loadCase('Wave and current', wave), loadCase('Wind', () => storm().windFrom(storm().strongest))],
    checks,
    figures: {
      wavelength: orReason('Wavelength', 'm', () => clearance().wavelength),
      crest: whatever(() => [clearance().crest])[0] ?? orReason('Crest', 'm', () => clearance().crest),
      hullElevation: orReason('Hull above mean level', 'm', () => clearance().hullElevation),
      sway: orReason('Hull sway', 'm', () => swayOf(analysis, storm(), wave())),
      naturalPeriod: orReason('Natural period', 's', () => naturalPeriodOf(analysis, storm())),
    },
    sketch: sketch.ok ? sketch.value : null,
    tables: whatever(() => [storm().table]),
    charts: [
      ...whatever(() => storm().charts),
      ...whatever(() => [validityChart(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis)))))]),
    ],
  }
}
