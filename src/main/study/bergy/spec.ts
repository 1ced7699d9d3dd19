import { attempt } from '@shared/errors'
import { parseOrRefuse } from '@shared/fields'
import { type BergySpec, bergySpecSchema, type FloatingRig, PUBLISHED_SEAS } from '@shared/study/floatingRig'
import { refuseImpossible } from '../../models/bergy/cautions'
import type { Analysis } from '../structures/analysis'

export const BERGY_RUN = 'bergy'

/** What a rig's run depends on. Its limits are not part of it, so they can change without a new run. */
export function bergySpecOf(analysis: Analysis<FloatingRig>): BergySpec {
  const { sea, hull, tubes, responses, berg, starts, run } = analysis.structure
  const depth = attempt(() => analysis.site('waterDepth').value)
  const spec = parseOrRefuse(bergySpecSchema, {
    ...(sea.state === 'basis'
      ? {
          significantWaveHeight: analysis.site('significantWaveHeight').value,
          peakPeriod: analysis.site('peakPeriod').value,
          gamma: sea.gamma,
        }
      : PUBLISHED_SEAS[sea.state]),
    waveDirectionDeg: sea.waveDirectionDeg,
    ...(sea.hasCurrent && {
      currentSpeed: analysis.site('currentSpeed').value,
      currentDirectionDeg: sea.currentDirectionDeg,
    }),
    waterDepth: depth.ok ? depth.value : null,
    responses: hull.motion === 'table' ? responses : [],
    hull,
    tubes,
    berg,
    starts,
    run,
  })
  refuseImpossible(spec)
  return spec
}
