import { attempt, InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { asInput } from '@shared/figure'
import { formatNumber } from '@shared/format'
import { type ArcticJackUp, BENDING_METHODS, collarWidthAt } from '@shared/study/structure'
import { type ChartSpec, seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { SEA_WATER_DENSITY } from '../../models/constants'
import { elasticBeam, plasticCone } from '../../models/ice/sloping'
import { type Segment, shearOf, stackLoad } from '../../models/loads/morison'
import { methodOf } from '../../models/model'
import { peakOverCycle, phasesOf } from '../../models/numerics/peak'
import { findRoot } from '../../models/numerics/roots'
import { linspace } from '../../models/statistics/descriptive'
import type { Wave } from '../../models/waves/kinematics'
import { derive, type Known, statics } from '../figures'
import type { Analysis } from './analysis'
import { bendingInputs, bendingLoads, type Cone } from './bending'

type JackUp = Analysis<ArcticJackUp>
type Method = keyof typeof BENDING_METHODS

const THICKEST_ICE_SOUGHT = 10
/** An angle is among the best if its load is within this of the least. */
const NEARLY_LEAST = 1.15

/** The ice meets the collar at its mid-height. */
export function coneOf(rig: ArcticJackUp): Cone {
  return {
    slopeDeg: rig.slopeDeg,
    direction: rig.direction,
    width: collarWidthAt(rig, rig.collarHeight / 2),
    topDiameter: collarWidthAt(rig, 0),
  }
}

/** The collar is centred on mean sea level, which lies `raised` below still water. */
export function collarSegment(rig: ArcticJackUp, raised: number): Segment {
  const ends = [collarWidthAt(rig, rig.collarHeight), collarWidthAt(rig, 0)]
  const [bottomDiameter, topDiameter] = rig.direction === 'up' ? ends : ends.reverse()
  return {
    bottom: -raised - rig.collarHeight / 2,
    top: -raised + rig.collarHeight / 2,
    bottomDiameter,
    topDiameter,
    dragCoefficient: rig.collarDragCoefficient ?? undefined,
    inertiaCoefficient: rig.collarInertiaCoefficient ?? undefined,
    relativeRoughness: rig.relativeRoughness,
    rackWidthRatio: 1,
  }
}

function resultantOf(analysis: JackUp, method: Method, cone: Cone, thickness: number): number {
  const inputs = { ...bendingInputs(analysis, cone, thickness), waterDensity: SEA_WATER_DENSITY }
  return (method === 'elasticBeam' ? elasticBeam.compute(inputs) : plasticCone.compute(inputs)).resultant
}

/** The thickness at which the resultant on a collar reaches the load that a leg may take. */
export function allowableIce(analysis: JackUp, method: Method, limit: Known, cone = coneOf(analysis.structure)): Known {
  const excess = (thickness: number): number => resultantOf(analysis, method, cone, thickness) - limit.value
  if (excess(THICKEST_ICE_SOUGHT) < 0)
    throw new InputError(`Not even ${THICKEST_ICE_SOUGHT} m of ice reaches the design load.`)
  const value = excess(1e-4) > 0 ? 0 : findRoot(excess, 1e-4, THICKEST_ICE_SOUGHT, 1e-9)
  const { formula, source } = methodOf(method === 'elasticBeam' ? elasticBeam : plasticCone)
  const solved = statics(
    'The thickness whose resultant load equals the limit',
    String.raw`\begin{gathered}\sqrt{F_H(h)^2 + F_V(h)^2} = F_{\text{design}}/\gamma_E\\ ${formula}\end{gathered}`,
    source,
  )
  const { inputs, warnings } = bendingLoads(analysis, cone, analysis.own('operatingThickness'))
    [method]()
    .figure('resultant')
  const allowed = derive(`Allowable ice, ${BENDING_METHODS[method].toLowerCase()}`, 'm', value, solved, [
    limit,
    ...inputs.filter(({ label }) => !/thickness/i.test(label)),
  ])
  return { ...allowed, warnings: [...allowed.warnings, ...warnings] }
}

/** The lower allowable thickness once the tide has carried the ice towards the wide end of a collar that stays put. */
export function allowableAtWorstTide(analysis: JackUp, limit: Known): Known {
  const [rig, range] = [analysis.structure, analysis.site('tidalRange')]
  const width = collarWidthAt(rig, Math.min(rig.collarHeight, (rig.collarHeight + range.value) / 2))
  const both = keysOf(BENDING_METHODS).map((method) => allowableIce(analysis, method, limit, { ...coneOf(rig), width }))
  const lower = both.reduce((a, b) => (b.value < a.value ? b : a))
  return { ...lower, inputs: [...lower.inputs, asInput(range)] }
}

export function coneSweep(
  analysis: JackUp,
  wave: Wave,
  raised: number,
  current: number,
): { chart: ChartSpec; best: [Known, Known] } {
  const rig = analysis.structure
  const rows = linspace(20, 80, 25).map((slopeDeg) => {
    const tried = { ...rig, slopeDeg }
    const loadAt = stackLoad(wave, [collarSegment(tried, raised)], SEA_WATER_DENSITY, current)
    const shear = (phase: number): number => Math.abs(shearOf(loadAt(phase)))
    const [elastic, plastic] = (['elasticBeam', 'plasticCone'] as const).map((method) => {
      const load =
        slopeDeg > rig.ice.rubbleAngleBelowSlopeDeg
          ? attempt(() => resultantOf(analysis, method, coneOf(tried), rig.operatingThickness))
          : null
      return load?.ok ? load.value : null
    })
    const waveLoad = peakOverCycle(shear, phasesOf(24).map(shear), 5).value
    return {
      slopeDeg,
      waveLoad,
      elastic,
      plastic,
      governing: Math.max(waveLoad, elastic ?? Infinity, plastic ?? Infinity),
    }
  })
  const least = Math.min(...rows.map(({ governing }) => governing))
  if (least === Infinity) throw new InputError('At no angle can the ice load be worked out.')
  const good = rows.filter(({ governing }) => governing <= NEARLY_LEAST * least).map(({ slopeDeg }) => slopeDeg)
  const method = statics(
    'Sweep of the cone angle from 20° to 80°',
    String.raw`\max(F_{\text{wave}}, F_{\text{elastic}}, F_{\text{plastic}}) \le ${NEARLY_LEAST}\,F_{\text{least}}`,
    'After Urycheva (2013), section 5.2',
  )
  const from = [
    analysis.input('operatingThickness'),
    { label: 'Least governing load on a collar', unit: 'N', value: least, origin: 'The sweep' },
  ]
  const [low, high] = [good[0], good[good.length - 1]]
  const line = (name: string, colour: string, key: 'waveLoad' | 'elastic' | 'plastic') =>
    seriesOf(name, colour, 'line', rows, (row) => [
      row.slopeDeg,
      row[key] === null || row[key] > 5 * least ? null : row[key] / 1e6,
    ])
  return {
    best: [
      derive('Best cone angle, from', '°', low, method, from),
      derive('Best cone angle, to', '°', high, method, from),
    ],
    chart: {
      title: `Load on one collar by its angle, in ${formatNumber(rig.operatingThickness)} m of ice`,
      x: { label: 'Cone angle (°)' },
      y: { label: 'Load (MN)', include: [0] },
      series: [
        line('Wave', COLOURS.blue, 'waveLoad'),
        line('Ice, elastic beam', COLOURS.red, 'elastic'),
        line('Ice, plastic', COLOURS.green, 'plastic'),
      ],
      guides: [
        { axis: 'x', at: low, label: 'Best range' },
        { axis: 'x', at: high, label: '' },
      ],
    },
  }
}
