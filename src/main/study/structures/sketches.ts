import { attempt } from '@shared/errors'
import type { Sketch } from '@shared/results/structure'
import {
  type ArcticJackUp,
  type BottomFounded,
  collarWidthAt,
  type GravityBase,
  type LatticeJackUp,
} from '@shared/study/structure'
import type { Xy } from '@shared/views/drawing'
import { phasesOf } from '../../models/numerics/peak'
import { latticeOf } from '../../models/structures/latticeGeometry'
import { legPositions } from '../../models/structures/layout'
import { elevationAt } from '../../models/waves/kinematics'
import { regularWave } from '../../models/waves/regular'
import type { Analysis } from './analysis'
import { collarSegment } from './collar'
import { depthAt, designWave, highTide, plainWave, stormLevel } from './sea'

const box = (x: number, half: number, bottom: number, top: number, topHalf = half): Xy[] => [
  [x - half, bottom],
  [x + half, bottom],
  [x + topHalf, top],
  [x - topHalf, top],
]

/** The sea around a structure, with as much as is known of it. */
function seaSketch(analysis: Analysis<BottomFounded>): Omit<Sketch, 'solids' | 'struts'> {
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

export function baseSketch(analysis: Analysis<GravityBase>): Sketch {
  const { profile, windArea, windCentre } = analysis.structure
  const sea = seaSketch(analysis)
  const side = profile.map(({ height, diameter }): Xy => [diameter / 2, height - sea.depth])
  const deck = side[side.length - 1][1]
  const [half, top] = [
    windCentre > 0 ? Math.min(windArea / (4 * windCentre), 80) : 0,
    deck + Math.min(2 * windCentre, 16),
  ]
  return {
    ...sea,
    struts: [],
    solids: [[...side, ...side.map(([x, z]): Xy => [-x, z]).reverse()], box(0, half, deck, top)],
    levels: [...sea.levels, { label: 'Deck', elevation: deck }],
  }
}

export function arcticSketch(analysis: Analysis<ArcticJackUp>, hull: number): Sketch {
  const rig = analysis.structure
  const sea = seaSketch(analysis)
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

export function latticeSketch(analysis: Analysis<LatticeJackUp>, hull: number): Sketch {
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
    solids: [box((aft + forward) / 2, (forward - aft) / 2, hull, hull + rig.hullDepth)],
    levels: [...sea.levels, { label: 'Hull', elevation: hull }],
  }
}
