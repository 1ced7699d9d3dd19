import type { ConceptShape } from '../results/concepts'
import { gasRouteFrom, platformRigsAt, routeFrom } from './routes'
import { type Facility, type Scenario, wellsAt } from './scenario'
import type { HostKind } from './search'

const isOutlet = ({ kind }: Facility): boolean => kind === 'existingHost' || kind === 'landTerminal'

/** What kind of development a scenario is, for its sketch. Null where its facilities have no kinds. */
export function shapeOfScenario(scenario: Scenario): ConceptShape | null {
  const own = scenario.facilities.filter((facility) => facility.kind !== null && !isOutlet(facility))
  // The one furthest downstream is what the others are built around.
  const [main] = own.toSorted((a, b) => routeFrom(scenario, a.id).length - routeFrom(scenario, b.id).length)
  if (!main?.kind) return null
  const outlet = [...routeFrom(scenario, main.id), ...gasRouteFrom(scenario, main.id)].find(isOutlet)?.kind
  const tieBack = outlet === 'landTerminal' ? 'subseaToShore' : 'subseaTieBack'
  const host =
    main.kind === 'template' ? tieBack : main.kind === 'wellheadPlatform' ? 'wellheadTieBack' : (main.kind as HostKind)
  const hasRig = platformRigsAt(scenario, main.id).length > 0
  const satellite = own.find((other) => other !== main && wellsAt(scenario, other.id) > 0)?.kind
  return {
    host,
    hasRig,
    hasDryTrees: host === 'semi' ? hasRig : main.kind !== 'template' && host !== 'fpso',
    satellite: satellite ? (satellite === 'template' ? satellite : 'wellheadPlatform') : null,
    hasTankers: own.some(({ loadsTankers }) => loadsTankers),
    pipesTo: outlet ? (outlet === 'existingHost' ? 'host' : 'shore') : null,
  }
}
