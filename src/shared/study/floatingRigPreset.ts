import { type FloatingRig, floatingRigSchema } from './floatingRig'
import { valueAt } from './paths'
import type { Provenance } from './study'

export const FLOATING_RIG_NAME = 'Semi-submersible among bergy bits'

export const newFloatingRig = (id: string, name: string, changes: object = {}): FloatingRig =>
  floatingRigSchema.parse({ id, name, kind: 'floatingRig', ...changes })

const within = (group: string, keys: string): string[] => keys.split(' ').map((key) => `${group}.${key}`)

/** Which of the preset's values are published and which are ours, by their path in the study. */
export function presetProvenance(rig: FloatingRig): Record<string, Provenance> {
  const notes = (kind: Provenance['kind'], text: string, paths: string[]) =>
    paths.map((path): [string, Provenance] => [
      `structures.${rig.id}.${path}`,
      { kind, text, value: valueAt(rig, path) as Provenance['value'] },
    ])
  const published = 'pontoonLength pontoonWidth pontoonHeight columnLength columnWidth lengthSpacing widthSpacing draft'
  return Object.fromEntries([
    ...notes('source', 'Ommani et al., table 1', within('hull', published)),
    ...notes('source', 'Ommani et al., table 2', within('berg', 'length density')),
    ...notes('assumption', 'no source gives it', [
      ...within('hull', 'freeboard gravityHeight gyrationRadius dampingRatio'),
      ...within('limits', 'capacityMj bandBottom bandTop'),
      ...rig.tubes.flatMap(({ id }) => within(`tubes.${id}`, 'diameter x1 y1 z1 x2 y2 z2')),
      'run.leastGap',
    ]),
  ])
}
