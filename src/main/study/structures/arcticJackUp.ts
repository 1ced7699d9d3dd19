import { attempt } from '@shared/errors'
import type { Check } from '@shared/results/structure'
import type { ArcticJackUp, BENDING_METHODS } from '@shared/study/structure'
import { collarTank } from '../../models/structures/jackUp'
import { derive, type Known, once, orReason, type Source, statics, whatever } from '../figures'
import type { Analysis } from './analysis'
import { currentOn, footingOf, iceOn, stormOn, windOnRig } from './arcticLoads'
import { bendingLoads, componentsTable } from './bending'
import { ACTION_FACTORS, check, type Findings, loadCase, stabilityChecks, together } from './checks'
import { allowableAtWorstTide, allowableIce, coneOf } from './collar'
import { clearanceOf, depthAt, designWave, plainWave, stormLevel } from './sea'
import { arcticSketch } from './sketches'
import { validityChart } from './waveCharts'

type JackUp = Analysis<ArcticJackUp>

/** From the seabed up through the hull, the leg is never shorter than its longer section nor longer than both. */
function depthsServed(analysis: JackUp, hullElevation: Known): [Known, Known] {
  const { innerLegLength, outerLegLength, legOverlap, hullDepth, penetration } = analysis.structure
  const from: Source[] = [
    ['z_{\\text{hull}}', hullElevation],
    ['L_i', analysis.input('innerLegLength')],
    ['L_o', analysis.input('outerLegLength')],
    ['\\text{overlap}', analysis.input('legOverlap')],
    ['\\text{hull depth}', analysis.input('hullDepth')],
    ['\\text{penetration}', analysis.input('penetration')],
  ]
  const served = (label: string, length: number, formula: string): Known =>
    derive(
      label,
      'm',
      Math.max(0, length - hullElevation.value - hullDepth - penetration),
      statics(
        'Reach of the telescopic leg',
        String.raw`d = ${formula} - z_{\text{hull}} - \text{hull depth} - \text{penetration}`,
        'After Urycheva (2013), section 3.2',
      ),
      from,
    )
  return [
    served('Minimum water depth', Math.max(innerLegLength, outerLegLength), String.raw`\max(L_i, L_o)`),
    served('Maximum water depth', innerLegLength + outerLegLength - legOverlap, String.raw`L_i + L_o - \text{overlap}`),
  ]
}

function iceLimit(analysis: JackUp, designLoad: Known): Known {
  const value = ACTION_FACTORS[analysis.structure.exposureLevel]
  const method = statics(
    'The design load over the action factor',
    String.raw`F_{\text{design}}/\gamma_E`,
    'Urycheva (2013), section 6.3',
  )
  const factor = { ...analysis.input('exposureLevel'), label: 'Action factor γ_E', value }
  return derive('Ice load allowed on a leg', 'N', designLoad.value / value, method, [
    ['F_{\\text{design}}', designLoad],
    ['\\gamma_E', factor],
  ])
}

export function analyseArcticJackUp(analysis: JackUp): Findings {
  const rig = analysis.structure
  const [clearance, storm, ice] = [
    once(() => clearanceOf(analysis, rig.direction === 'up')),
    once(() => stormOn(analysis)),
    once(() => iceOn(analysis)),
  ]
  const tank = once(() => analysis.run(collarTank, { ...rig, wallThickness: analysis.own('collarWall') }))
  const reach = once(() => depthsServed(analysis, clearance().hullElevation))
  const wind = once(() => windOnRig(analysis, clearance().hullElevation))
  const designLoad = (): Known => (rig.designLoad === null ? storm().legLoad : analysis.own('designLoad'))
  const allowable = (method: keyof typeof BENDING_METHODS) => (): Known =>
    allowableIce(analysis, method, iceLimit(analysis, designLoad()))
  const checks: Check[] = [
    check(analysis, 'Ice on a collar', () => ({
      value: (ACTION_FACTORS[rig.exposureLevel] * ice().perLeg.value) / designLoad().value,
      formula: String.raw`u = \gamma_E F_{\text{ice}}/F_{\text{design}}`,
      from: [['F_{\\text{ice}}', ice().perLeg], ['F_{\\text{design}}', designLoad()], analysis.input('exposureLevel')],
      source: 'Urycheva (2013), section 6.3',
    })),
    ...stabilityChecks(analysis, 'storm', () => ({ ...together('Storm', [storm(), wind()]), ...footingOf(analysis) })),
    ...stabilityChecks(analysis, 'level ice', () => ({
      ...together('Level ice', [ice(), currentOn(analysis), wind()]),
      ...footingOf(analysis, ice().uplift),
    })),
    check(analysis, 'Collar height', () => ({
      value: (analysis.site('tidalRange').value + 2 * rig.operatingThickness) / rig.collarHeight,
      formula: String.raw`u = (\text{tidal range} + 2h)/\text{collar height}`,
      from: [
        ['\\text{tidal range}', analysis.site('tidalRange')],
        ['h', analysis.input('operatingThickness')],
        ['\\text{collar height}', analysis.input('collarHeight')],
      ],
    })),
    check(analysis, 'Leg reach', () => {
      const [depth, [least, most]] = [analysis.site('waterDepth'), reach()]
      return {
        value: Math.max(least.value / depth.value, depth.value / Math.max(0.01, most.value)),
        formula: String.raw`u = \max(d_{\min}/d,\ d/d_{\max})`,
        from: [
          ['d', depth],
          ['d_{\\min}', least],
          ['d_{\\max}', most],
        ],
      }
    }),
  ]
  const sketch = attempt(() => arcticSketch(analysis, whatever(() => [clearance().hullElevation.value])[0] ?? 10))
  return {
    cases: [loadCase('Wave and current', storm), loadCase('Level ice', ice), loadCase('Wind', wind)],
    checks,
    figures: {
      allowableElastic: orReason('Allowable ice, elastic beam', 'm', allowable('elasticBeam')),
      allowablePlastic: orReason('Allowable ice, plastic', 'm', allowable('plasticCone')),
      legLoad: orReason('Wave load on one leg', 'N', () => storm().legLoad),
      collarLoad: orReason('Ice on one collar', 'N', () => ice().perLeg),
      allowableAtTide: orReason('Allowable ice, worst tide', 'm', () =>
        allowableAtWorstTide(analysis, iceLimit(analysis, designLoad())),
      ),
      bestAngleFrom: orReason('Best cone angle, from', '°', () => storm().sweep().best[0]),
      bestAngleTo: orReason('Best cone angle, to', '°', () => storm().sweep().best[1]),
      crest: whatever(() => [clearance().crest])[0] ?? orReason('Crest', 'm', () => clearance().crest),
      airGap: orReason('Air gap', 'm', () => clearance().airGap),
      hullElevation: orReason('Hull above mean level', 'm', () => clearance().hullElevation),
      shallowest: orReason('Minimum water depth', 'm', () => reach()[0]),
      deepest: orReason('Maximum water depth', 'm', () => reach()[1]),
      collarSteel: orReason('Collar steel', 'm³', () => tank().figure('steelVolume')),
      tankVolume: orReason('Buoyancy tank', 'm³', () => tank().figure('tankVolume')),
      tankHeight: orReason('Tank height', 'm', () => tank().figure('tankHeight')),
    },
    sketch: sketch.ok ? sketch.value : null,
    tables: whatever(() => [
      componentsTable(
        'Elastic beam on one collar, by component',
        bendingLoads(analysis, coneOf(rig), analysis.own('operatingThickness')).elasticBeam(),
      ),
    ]),
    charts: [
      ...whatever(() => [storm().sweep().chart]),
      ...whatever(() => storm().charts),
      ...whatever(() => [validityChart(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis)))))]),
    ],
  }
}
