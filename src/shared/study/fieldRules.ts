import { InputError } from '../errors'
import { keysOf } from '../fields'
import { RESERVE_CASES, type Reservoir, recoverableOf } from './reservoir'
import type { Study } from './studySchema'

const CASES = keysOf(RESERVE_CASES)

function checkVolumes(reservoir: Reservoir): void {
  const refuse = (message: string, path: string): never => {
    throw new InputError(`${reservoir.name}: ${message}`, `field.reservoirs.${reservoir.id}.${path}`)
  }
  for (const list of ['recoverable', 'inPlace'] as const) {
    const given = CASES.flatMap((key) => (reservoir[list][key] === null ? [] : { key, volume: reservoir[list][key] }))
    const above = given.findIndex(({ volume }, i) => i + 1 < given.length && volume > given[i + 1].volume)
    if (above >= 0)
      refuse(
        `the ${given[above].key} volume cannot be above the ${given[above + 1].key} one.`,
        `${list}.${given[above].key}`,
      )
  }
  for (const [i, key] of CASES.entries()) {
    const inPlace = Math.min(...CASES.slice(i).map((higher) => reservoir.inPlace[higher] ?? Infinity))
    if ((reservoir.recoverable[key] ?? 0) > inPlace)
      refuse(`the ${key} recoverable volume cannot be more than the volume in place.`, `recoverable.${key}`)
  }
  // One case may be typed as recoverable and the next as a volume in place.
  const known = CASES.flatMap((key) => {
    const volume = recoverableOf(reservoir, key)
    return volume === null ? [] : { key, volume }
  })
  const above = known.findIndex(({ volume }, i) => i + 1 < known.length && volume > known[i + 1].volume * (1 + 1e-9))
  if (above < 0) return
  const { key } = known[above]
  refuse(
    `with its recovery factor, the ${key} case would recover more than the ${known[above + 1].key} one.`,
    `${reservoir.recoverable[key] === null ? 'inPlace' : 'recoverable'}.${key}`,
  )
}

/** The field's own rules, and the scenarios' ties to it. */
export function checkField({ field, scenarios }: Study): void {
  field.reservoirs.forEach(checkVolumes)
  for (const scenario of scenarios) {
    const stray = scenario.wells.find(
      ({ reservoirId }) => reservoirId !== null && !field.reservoirs.some(({ id }) => id === reservoirId),
    )
    if (stray)
      throw new InputError(
        `"${stray.name}" of "${scenario.name}" needs its reservoir. Move or remove those wells first.`,
        `scenarios.${scenario.id}.wells.${stray.id}.reservoirId`,
      )
  }
}
