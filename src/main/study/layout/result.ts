import { attempt } from '@shared/errors'
import { type Figure, figure } from '@shared/figure'
import type { LayoutResult, PlacedReservoir } from '@shared/results/layout'
import type { Scenario } from '@shared/study/scenario'
import { statics } from '../figures'
import type { Setting } from '../setting'
import type { Designed } from './layout'
import { input, lineResultOf } from './lineFigures'
import type { Laying } from './lines'
import { placesOf } from './places'
import { exportResultOf } from './tankerFigures'

const WITHIN_REACH = statics(
  'Share of a reservoir within reach',
  String.raw`s = \frac{\operatorname{area}\left(A \cap \bigcup_i \text{reach}_i\right)}{\operatorname{area}(A)}`,
  'Geometry, with the volume spread evenly over the area',
)

function reachedOf({ setting, scenario, layout }: Laying, reservoir: PlacedReservoir): Figure {
  const { id, name, outline, radius, east, north } = reservoir
  const assumed = setting.reservoirs.find((each) => each.id === id)?.assumed.areaKm2
  const area = outline
    ? input('Points of its outline', '', outline.length, 'The Field screen')
    : input('Area, as a circle', 'km²', (Math.PI * radius ** 2) / 1e6, assumed ? `Assumed: ${assumed}` : 'Typed')
  const centres = layout.facilities.flatMap((centre) => {
    if (
      !scenario.wells.some((group) => group.facilityId === centre.id && group.reservoirId === id) ||
      centre.reach === null
    )
      return []
    const isTyped = scenario.facilities.some((facility) => facility.id === centre.id && facility.reachKm !== null)
    return [
      input(`Reach of ${centre.name}`, 'km', centre.reach / 1000, isTyped ? 'Typed' : 'Assumed for its kind'),
      input(
        `From ${centre.name} to the reservoir's centre`,
        'km',
        Math.hypot(centre.east - east, centre.north - north) / 1000,
        'Their places',
      ),
    ]
  })
  return figure(`Share of ${name} within reach`, 'fraction', layout.reached[id], {
    method: WITHIN_REACH,
    inputs: [area, ...centres],
  })
}

/** A layout with its figures, its lines' profiles and its tankers' year. */
export function layoutResultOf(setting: Setting, scenario: Scenario, design: Designed): LayoutResult | null {
  // A scenario with no wells yet is never designed, but can be drawn.
  const placed = attempt(() => design.layout ?? placesOf(setting, scenario))
  if (!placed.ok || !placed.value) return null
  const layout = placed.value
  const laying = { setting, scenario, layout, duties: design.duties }
  const ownersOf = (id: string) => scenario.facilities.filter((facility) => facility.id === id)
  return {
    ...layout,
    lines: layout.lines.flatMap((line) => ownersOf(line.ownerId).map((owner) => lineResultOf(laying, owner, line))),
    exports: layout.exports.flatMap((each) =>
      ownersOf(each.facilityId).map((owner) => exportResultOf(laying, owner, each)),
    ),
    reachedFigures: Object.fromEntries(
      layout.reservoirs
        .filter(({ id }) => id in layout.reached)
        .map((reservoir) => [reservoir.id, reachedOf(laying, reservoir)]),
    ),
  }
}
