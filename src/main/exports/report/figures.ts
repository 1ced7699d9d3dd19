import type { Figure } from '@shared/figure'
import { isContainer } from '@shared/study/paths'

const isFigure = (value: object): value is Figure => 'label' in value && 'inputs' in value && 'warnings' in value

/** Every figure that a result holds, however deep, so that a new one cannot be forgotten here. */
export function figuresIn(value: unknown): Figure[] {
  if (!isContainer(value)) return []
  return isFigure(value) ? [value] : Object.values(value).flatMap(figuresIn)
}
