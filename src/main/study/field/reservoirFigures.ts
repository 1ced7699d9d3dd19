import type { FigureInput } from '@shared/figure'
import type { FilledReservoir, ReservoirPath } from '@shared/results/field'
import { valueAt } from '@shared/study/paths'
import { inputAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'

/** A reservoir's value as a figure lists it, whether it is typed, assumed or follows from the recovery factor. */
export function reservoirInput(study: Study, reservoir: FilledReservoir, path: ReservoirPath): FigureInput {
  const at = `field.reservoirs.${reservoir.id}.${path}`
  const input = inputAt(study, at)
  const why = reservoir.assumed[path]
  const origin = why
    ? `Assumed: ${why}`
    : valueAt(study, at) === null
      ? 'The volume in place and the recovery factor'
      : input.origin
  const unit = input.unit === 'Sm³' ? `Sm³ ${reservoir.fluid}` : input.unit
  return { label: `${reservoir.name}: ${input.label}`, unit, value: Number(valueAt(reservoir, path)), origin }
}
