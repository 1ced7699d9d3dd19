import { presetProvenance } from '@shared/study/floatingRigPreset'
import { noteProvenance } from '@shared/study/provenance'
import { parseStudy } from '@shared/study/study'
import { PUBLISHED_RIGS } from '../study/bergy/comparison'
import type { Example } from './example'

const description =
  'Where a 15 m piece of glacial ice strikes a semi-submersible in a storm, and how hard: the five cases of Ommani et al.'

export const bergyBit: Example = {
  title: 'Bergy bit and a drilling rig',
  description,
  kind: 'example',
  opensAt: 'structures',
  datasets: [],
  build() {
    const study = parseStudy({
      name: 'Bergy bit and a drilling rig',
      description,
      structures: PUBLISHED_RIGS,
      provenance: Object.assign({}, ...PUBLISHED_RIGS.map(presetProvenance)),
    })
    const paths = PUBLISHED_RIGS.flatMap(({ id }) =>
      ['sea.state', 'sea.waveDirectionDeg', 'run.seeds'].map((key) => `structures.${id}.${key}`),
    )
    noteProvenance(study, 'source', 'Ommani et al., table 5', paths)
    return study
  },
}
