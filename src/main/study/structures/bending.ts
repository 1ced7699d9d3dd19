import type { ArcticJackUp, GravityBase } from '@shared/study/structure'
import { num, type TableSpec } from '@shared/views/table'
import { elasticBeam, plasticCone } from '../../models/ice/sloping'
import type { Known } from '../figures'
import type { Analysis } from './analysis'

type WithIce = Analysis<GravityBase | ArcticJackUp>

export interface Cone {
  slopeDeg: number
  direction: 'up' | 'down'
  width: number
  topDiameter: number
}

export function bendingInputs(analysis: WithIce, cone: Cone, thickness: number) {
  return { ...analysis.structure.ice, ...cone, thickness, flexuralStrength: analysis.site('iceFlexuralStrength').value }
}

export function bendingLoads(analysis: WithIce, cone: Cone, thickness: Known) {
  const inputs = {
    ...bendingInputs(analysis, cone, thickness.value),
    thickness,
    flexuralStrength: analysis.site('iceFlexuralStrength'),
  }
  return { elasticBeam: () => analysis.run(elasticBeam, inputs), plasticCone: () => analysis.run(plasticCone, inputs) }
}

export function componentsTable(
  title: string,
  { outputs }: ReturnType<ReturnType<typeof bendingLoads>['elasticBeam']>,
): TableSpec {
  return {
    title,
    headers: ['Component', 'Load (MN)'],
    rows: (Object.keys(outputs) as (keyof typeof outputs)[]).map((key) => [
      elasticBeam.outputs[key].label,
      num(outputs[key], 'N', 3),
    ]),
    note: 'The horizontal load is the sum of the five components, raised for the in-plane force in the ice.',
  }
}
