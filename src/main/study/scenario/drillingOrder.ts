import type { BuiltWells } from '@shared/study/built'

/** A sensitivity can make a count fractional. */
const wellsOf = (group: BuiltWells): BuiltWells[] => new Array<BuiltWells>(Math.round(group.count)).fill(group)

/** Each kind of well is spread evenly through the queue. Groups that differ only in name are one kind. */
function inStep(groups: BuiltWells[]): BuiltWells[] {
  if (groups.length === 1) return wellsOf(groups[0])
  const kinds = Map.groupBy(groups, (group) => JSON.stringify({ ...group, id: '', name: '', count: 0 }))
  return [...kinds.values()]
    .flatMap((alike) => alike.flatMap(wellsOf).map((group, i, { length }) => ({ group, place: (i + 0.5) / length })))
    .sort((a, b) => a.place - b.place)
    .map(({ group }) => group)
}

/**
 * The wells to drill, each as its group. In step, a facility's producers are one queue and its injectors another, so
 * that the order does not depend on how the same wells are split into groups.
 */
export function drillingQueuesOf(groups: BuiltWells[], isInStep: boolean): BuiltWells[][] {
  const queues: BuiltWells[][] = []
  for (const group of groups) {
    if (group.count < 0.5) continue
    const queue =
      isInStep && queues.find(([first]) => first.facilityId === group.facilityId && first.role === group.role)
    if (queue) queue.push(group)
    else queues.push([group])
  }
  return queues.map(inStep)
}
