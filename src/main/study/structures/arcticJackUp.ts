import { attempt } from '@shared/errors'
import type { Check, Sketch } from '@shared/results/structure'
import { type ArcticJackUp, collarWidthAt } from '@shared/study/structure'
import type { Xy } from '@shared/views/drawing'
import { GRAVITY, radians, SEA_WATER_DENSITY } from '../../models/constants'
import { multiLegIce } from '../../models/ice/legs'
import { type CycleLoad, momentOf, morisonLoad, type Segment, shearOf } from '../../models/loads/morison'
import { integrate } from '../../models/numerics/quadrature'
import { linspace } from '../../models/statistics/descriptive'
import { collarTank } from '../../models/structures/jackUp'
import { legPositions, rightingArm, turned } from '../../models/structures/layout'
import { regularWave } from '../../models/waves/regular'
import { type Analysis, derive, type Known, orReason, statics } from './analysis'
import { bendingLoads, componentsTable } from './bending'
import {
  ACTION_FACTORS,
  check,
  type Findings,
  type Footing,
  loadCase,
  once,
  stabilityChecks,
  together,
  whatever,
} from './checks'
import { allowableIce, collarSegment, coneOf, coneSweep } from './collar'
import {
  ABOUT_SEABED,
  clearanceOf,
  cycleCharts,
  depthAt,
  designWave,
  type Push,
  plainWave,
  ROUND_IN_WIND,
  seaSketch,
  stormLevel,
  validityChart,
  windOn,
} from './sea'

type JackUp = Analysis<ArcticJackUp>

const HEADINGS = linspace(0, 180, 37).map(radians)

function legStack(rig: ArcticJackUp, depth: number, raised: number, top: number): Segment[] {
  const collar = collarSegment(rig, raised)
  const leg = {
    bottomDiameter: rig.legDiameter,
    topDiameter: rig.legDiameter,
    dragCoefficient: rig.dragCoefficient ?? undefined,
    inertiaCoefficient: rig.inertiaCoefficient ?? undefined,
    relativeRoughness: rig.relativeRoughness,
    rackWidthRatio: 1 + rig.rackHeight / rig.legDiameter,
  }
  return [
    { ...leg, bottom: -depth, top: collar.bottom },
    collar,
    { ...leg, bottom: collar.top, top: Math.max(top, collar.top + 1) },
  ]
}

/** The legs feel the wave at different phases. Takes the worst heading and instant. */
function onAllLegs(
  rig: ArcticJackUp,
  cycle: CycleLoad[],
  wavelength: number,
  pick: (load: CycleLoad) => number,
): number {
  const values = cycle.map(pick)
  const at = (step: number): number => {
    const [index, share] = [
      ((Math.floor(step) % values.length) + values.length) % values.length,
      step - Math.floor(step),
    ]
    return values[index] * (1 - share) + values[(index + 1) % values.length] * share
  }
  return Math.max(
    ...HEADINGS.flatMap((heading) => {
      const lags = legPositions(rig).map((position) => (values.length * turned(position, heading)[0]) / wavelength)
      return values.map((_, step) => Math.abs(lags.reduce((total, lag) => total + at(step + lag), 0)))
    }),
  )
}

function stormOn(analysis: JackUp) {
  const rig = analysis.structure
  const depth = depthAt(analysis, stormLevel(analysis))
  const raised = depth.value - analysis.site('waterDepth').value
  const [wave, current] = [designWave(analysis, depth), analysis.site('currentSpeed')]
  const leg = analysis.run(morisonLoad, {
    ...wave,
    surfaceCurrent: current,
    segments: legStack(rig, depth.value, raised, wave.height.value),
  })
  const solved = regularWave(plainWave(wave))
  const method = statics(
    'All legs, each at its own phase, from the worst heading',
    String.raw`F = \max_{\beta,\,t} \sum_i F_1(kx_i - \omega t)`,
  )
  const all = (one: Known, pick: (load: CycleLoad) => number): Known =>
    derive(
      'Wave and current',
      one.unit,
      onAllLegs(rig, leg.outputs.cycle, (2 * Math.PI) / solved.wavenumber, pick),
      method,
      [one, ...['legs', 'lengthSpacing', 'widthSpacing'].map((key) => analysis.input(key))],
    )
  const legLoad = leg.figure('baseShear', 'Wave load on one leg')
  return {
    legLoad,
    shear: all(legLoad, shearOf),
    moment: all(leg.figure('overturningMoment', 'Moment on one leg'), momentOf),
    charts: cycleCharts('on one leg', solved.period, leg.outputs.cycle),
    sweep: once(() => coneSweep(analysis, solved, raised, current.value)),
  }
}

function iceOn(analysis: JackUp): Push & { perLeg: Known; uplift: number } {
  const rig = analysis.structure
  const [cone, depth] = [coneOf(rig), depthAt(analysis, 'high')]
  const loads = Object.values(bendingLoads(analysis, cone, analysis.own('operatingThickness'))).map((load) => load())
  const worst = loads.reduce((a, b) => (b.outputs.resultant > a.outputs.resultant ? b : a))
  const all = analysis.run(multiLegIce, {
    ...rig,
    legLoad: worst.figure('horizontal', 'On one collar'),
    width: cone.width,
  })
  const shear = all.figure('horizontal', 'Level ice, at the working thickness')
  return {
    shear,
    moment: derive(shear.label, 'N·m', shear.value * depth.value, ABOUT_SEABED, [shear, depth]),
    perLeg: worst.figure('resultant', 'Ice on one collar'),
    uplift: rig.direction === 'down' ? rig.legs * worst.outputs.vertical : 0,
  }
}

/** From the seabed up through the hull, the leg is never shorter than its longer section nor longer than both. */
function depthsServed(analysis: JackUp, hullElevation: Known): [Known, Known] {
  const { innerLegLength, outerLegLength, legOverlap, hullDepth, penetration } = analysis.structure
  const from = [
    hullElevation,
    ...['innerLegLength', 'outerLegLength', 'legOverlap', 'hullDepth', 'penetration'].map((key) => analysis.input(key)),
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
    served('Shallowest water served', Math.max(innerLegLength, outerLegLength), String.raw`\max(L_i, L_o)`),
    served(
      'Deepest water served',
      innerLegLength + outerLegLength - legOverlap,
      String.raw`L_i + L_o - \text{overlap}`,
    ),
  ]
}

function sketchOf(analysis: JackUp, hull: number): Sketch {
  const rig = analysis.structure
  const sea = seaSketch(analysis)
  const box = (x: number, half: number, bottom: number, top: number, topHalf = half): Xy[] => [
    [x - half, bottom],
    [x + half, bottom],
    [x + topHalf, top],
    [x - topHalf, top],
  ]
  const xs = [...new Set(legPositions(rig).map(([x]) => x))]
  const { bottom, top, bottomDiameter, topDiameter } = collarSegment(rig, 0)
  const legs = xs.flatMap((x) => [
    box(x, rig.legDiameter / 2, -sea.depth, hull + rig.hullDepth + 3),
    box(x, bottomDiameter / 2, bottom, top, topDiameter / 2),
  ])
  return {
    ...sea,
    struts: [],
    solids: [
      ...legs,
      box((xs[0] + xs[1]) / 2, rig.lengthSpacing / 2 + collarWidthAt(rig, 0) + 4, hull, hull + rig.hullDepth),
    ],
    levels: [...sea.levels, { label: 'Hull', elevation: hull }],
    ice: { thickness: rig.operatingThickness, keel: 0 },
  }
}

export function analyseArcticJackUp(analysis: JackUp): Findings {
  const rig = analysis.structure
  const [clearance, storm, ice] = [
    once(() => clearanceOf(analysis)),
    once(() => stormOn(analysis)),
    once(() => iceOn(analysis)),
  ]
  const tank = once(() => analysis.run(collarTank, { ...rig, wallThickness: analysis.own('collarWall') }))
  const reach = once(() => depthsServed(analysis, clearance().hullElevation))
  const wind = once(() => {
    const depth = depthAt(analysis, 'high').value
    const underside = analysis.site('waterDepth').value + clearance().hullElevation.value
    return windOn(
      analysis,
      depth,
      underside,
      (pressure) => ROUND_IN_WIND * rig.legs * rig.legDiameter * integrate(pressure, depth, underside),
    )
  })
  const current = (): Push => {
    const [speed, depth] = [analysis.site('currentSpeed'), depthAt(analysis, 'high')]
    const perMetre =
      0.5 * SEA_WATER_DENSITY * (rig.dragCoefficient ?? 2) * rig.legs * rig.legDiameter * speed.value ** 2
    const shear = derive(
      'Current',
      'N',
      (7 / 9) * perMetre * depth.value,
      statics('Drag of a 1/7-power current', String.raw`F = \tfrac79\cdot\tfrac12\rho C_D n D U_0^2 d`),
      [speed, depth, analysis.input('legDiameter')],
    )
    return { shear, moment: derive('Current', 'N·m', (7 / 16) * perMetre * depth.value ** 2, ABOUT_SEABED, [shear]) }
  }
  const footing = (uplift = 0): Footing => ({
    weight: derive(
      'Weight',
      'N',
      Math.max(1, GRAVITY * rig.hullMass - uplift),
      statics("Elevated weight, less any uplift from the ice; the legs' own is left out", 'W = mg - F_V'),
      [analysis.input('hullMass')],
    ),
    arm: derive(
      'Least arm of the weight',
      'm',
      Math.min(...HEADINGS.map((heading) => rightingArm(rig, heading))),
      statics('To the nearest line between two legs', 'a'),
      [analysis.input('lengthSpacing'), analysis.input('widthSpacing')],
    ),
  })
  const designLoad = (): Known => (rig.designLoad === null ? storm().legLoad : analysis.own('designLoad'))
  const allowable = (method: 'elasticBeam' | 'plasticCone') => (): Known => {
    const factor = {
      ...analysis.input('exposureLevel'),
      label: 'Action factor γ_E',
      value: ACTION_FACTORS[rig.exposureLevel],
    }
    const limit = derive(
      'Ice load allowed on a leg',
      'N',
      designLoad().value / factor.value,
      statics(
        'The design load over the action factor',
        String.raw`F_{\text{design}}/\gamma_E`,
        'Urycheva (2013), section 6.3',
      ),
      [designLoad(), factor],
    )
    return allowableIce(analysis, method, limit)
  }
  const checks: Check[] = [
    check(analysis, 'Ice on a collar', () => ({
      value: (ACTION_FACTORS[rig.exposureLevel] * ice().perLeg.value) / designLoad().value,
      formula: String.raw`u = \gamma_E F_{\text{ice}}/F_{\text{design}}`,
      from: [ice().perLeg, designLoad(), analysis.input('exposureLevel')],
    })),
    ...stabilityChecks(analysis, 'storm', () => ({ ...together('Storm', [storm(), wind()]), ...footing() })),
    ...stabilityChecks(analysis, 'level ice', () => ({
      ...together('Level ice', [ice(), current(), wind()]),
      ...footing(ice().uplift),
    })),
    check(analysis, 'Collar height', () => ({
      value: (analysis.site('tidalRange').value + 2 * rig.operatingThickness) / rig.collarHeight,
      formula: String.raw`u = (\text{tidal range} + 2h)/\text{collar height}`,
      from: [analysis.site('tidalRange'), analysis.input('operatingThickness'), analysis.input('collarHeight')],
    })),
    check(analysis, 'Leg reach', () => {
      const [depth, [least, most]] = [analysis.site('waterDepth'), reach()]
      return {
        value: Math.max(least.value / depth.value, depth.value / Math.max(0.01, most.value)),
        formula: String.raw`u = \max(d_{\min}/d,\ d/d_{\max})`,
        from: [depth, least, most],
      }
    }),
  ]
  const figure = (label: string, unit: string, work: () => Known) => orReason(label, unit, work)
  const sketch = attempt(() => sketchOf(analysis, whatever(() => [clearance().hullElevation.value])[0] ?? 10))
  return {
    cases: [loadCase('Wave and current', storm), loadCase('Level ice', ice), loadCase('Wind', wind)],
    checks,
    figures: {
      allowableElastic: figure('Allowable ice, elastic beam', 'm', allowable('elasticBeam')),
      allowablePlastic: figure('Allowable ice, plastic', 'm', allowable('plasticCone')),
      legLoad: figure('Wave load on one leg', 'N', () => storm().legLoad),
      collarLoad: figure('Ice on one collar', 'N', () => ice().perLeg),
      bestAngleFrom: figure('Best cone angle, from', '°', () => storm().sweep().best[0]),
      bestAngleTo: figure('Best cone angle, to', '°', () => storm().sweep().best[1]),
      crest: whatever(() => [clearance().crest])[0] ?? figure('Crest', 'm', () => clearance().crest),
      airGap: figure('Air gap', 'm', () => clearance().airGap),
      hullElevation: figure('Hull above mean level', 'm', () => clearance().hullElevation),
      shallowest: figure('Shallowest water served', 'm', () => reach()[0]),
      deepest: figure('Deepest water served', 'm', () => reach()[1]),
      collarSteel: figure('Collar steel', 'm³', () => tank().figure('steelVolume')),
      tankVolume: figure('Buoyancy tank', 'm³', () => tank().figure('tankVolume')),
      tankHeight: figure('Tank height', 'm', () => tank().figure('tankHeight')),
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
