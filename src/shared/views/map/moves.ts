import type { PlanePoint } from '../../results/layout'
import type { Change } from '../../study/paths'
import type { MapScene, Mark } from './scene'
import { placeAt } from './words'

/**
 * What moving a mark changes. Where a line's end had no place and was only sketched at the typed length, that end now
 * stays where it was drawn and the length follows the map.
 */
export function changesToMove({ marks, links }: MapScene, moved: Mark, to: PlanePoint): Change[] {
  const values = new Map<string | null, unknown>([[moved.path, placeAt(to)]])
  for (const { fromId, toId, typed } of links) {
    const other = marks.find(({ id }) => id === (fromId === moved.id ? toId : toId === moved.id ? fromId : null))
    if (!other || !(moved.isSketched || (other.isSketched && other.path !== null))) continue
    if (other.isSketched) values.set(other.path, placeAt(other))
    if (typed) values.set(typed.path, null)
  }
  return [...values].flatMap(([path, value]) => (path === null ? [] : { op: 'set', path, value }))
}

/** The scene with one mark where the pointer has it, ahead of the project. */
export function withMarkAt(scene: MapScene, id: string, to: PlanePoint): MapScene {
  const move = (mark: Mark): Mark => ({ ...mark, ...to, reach: mark.reach && { ...mark.reach, ...to } })
  return { ...scene, marks: scene.marks.map((mark) => (mark.id === id ? move(mark) : mark)) }
}
