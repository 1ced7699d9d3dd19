import { keysOf } from '@shared/fields'
import type { ConceptShape } from '@shared/results/concepts'
import type { FacilityKind } from '@shared/study/layout'
import { HOSTS, type HostKind, type Only } from '@shared/study/search'
import { cannotStand } from '../layout/standing'
import type { Ground } from './ground'

/** One way to develop a field, before it is sized. */
export interface Way extends Pick<ConceptShape, 'host' | 'hasDryTrees' | 'hasTankers'> {
  id: string
  /** What drills the parts of the field that the first centre cannot reach. */
  satellite: NonNullable<ConceptShape['satellite']>
  fewestCentres: number
  /** What leaves a host of its own by pipeline. */
  pipes: 'nothing' | 'gas' | 'all'
  /** Why it is out, whatever its size. */
  obstacle: string | null
}

export const KIND_OF: Record<HostKind, FacilityKind> = {
  gravityBase: 'gravityBase',
  jacket: 'jacket',
  island: 'island',
  fpso: 'fpso',
  semi: 'semi',
  wellheadTieBack: 'wellheadPlatform',
  subseaTieBack: 'template',
  subseaToShore: 'template',
}

export const isTieBack = (host: HostKind): boolean => KIND_OF[host] === 'template' || host === 'wellheadTieBack'

export function exportOf({ hasTankers, pipes }: Pick<Way, 'hasTankers' | 'pipes'>): string {
  return !hasTankers ? 'pipeline' : pipes === 'gas' ? 'tankers and gas pipeline' : 'tankers'
}

function obstacleTo(host: HostKind, ground: Ground): string | null {
  if (ground.setting.study.search.barredHosts.includes(host)) return 'You have barred this kind of host.'
  const needs = host === 'subseaToShore' ? 'landTerminal' : isTieBack(host) ? 'existingHost' : null
  if (needs && !ground.outlets.some(({ kind }) => kind === needs))
    return needs === 'existingHost' ? 'There is no host to tie back to.' : 'There is no landfall to pipe to.'
  return cannotStand(KIND_OF[host], ground.site)
}

type Export = Pick<Way, 'hasTankers' | 'pipes'>

function exportsFor(host: HostKind, { hasOil, hasGas, mustSellGas, outlets }: Ground): Export[] {
  if (isTieBack(host)) return [{ hasTankers: false, pipes: 'all' }]
  const canPipe = outlets.length > 0
  const all: (Export | false)[] = [
    !mustSellGas && { hasTankers: true, pipes: 'nothing' },
    canPipe && hasOil && hasGas && { hasTankers: true, pipes: 'gas' },
    // An FPSO is built for its tanks, so its oil is piped only where that is a gas field's condensate.
    canPipe && (host !== 'fpso' || mustSellGas) && { hasTankers: false, pipes: 'all' },
  ]
  return all.filter((each) => each !== false)
}

function waysFor(host: HostKind, ground: Ground): Way[] {
  const isFloating = host === 'fpso' || host === 'semi'
  const isWide = ground.centresNeeded(KIND_OF[host], 'template') > 1
  const trees = host === 'semi' ? [false, true] : [!isFloating && KIND_OF[host] !== 'template']
  const canAddPlatforms = !isFloating && KIND_OF[host] !== 'template' && !cannotStand('wellheadPlatform', ground.site)
  const satellites: Way['satellite'][] =
    host === 'wellheadTieBack' || (canAddPlatforms && cannotStand('template', ground.site))
      ? ['wellheadPlatform']
      : ['template', ...(isWide && canAddPlatforms ? (['wellheadPlatform'] as const) : [])]
  const obstacle = obstacleTo(host, ground)
  const exports = exportsFor(host, ground)
  const stranded = exports.length === 0 ? 'The gas has no host or landfall to be piped to.' : null
  return (stranded ? [{ hasTankers: false, pipes: 'all' } as const] : exports).flatMap((leaving) =>
    trees.flatMap((hasDryTrees) =>
      satellites.map((satellite, i) => ({
        id: [
          host,
          hasDryTrees ? 'dry' : 'subsea',
          satellite,
          leaving.hasTankers ? 'tankers' : 'piped',
          leaving.pipes,
        ].join('-'),
        host,
        hasDryTrees,
        satellite,
        // A second kind of satellite is a concept of its own only if it is there.
        fewestCentres: i + 1,
        ...leaving,
        obstacle: obstacle ?? stranded,
      })),
    ),
  )
}

/** "tankers" asks for the oil to go by ship, "pipeline" for no ships, and both words for ships and a gas line. */
function isAskedFor(way: Way, wanted: string): boolean {
  const [tankers, pipeline] = [/tanker/i.test(wanted), /pipe/i.test(wanted)]
  return way.hasTankers === tankers && (!tankers || (way.pipes === 'gas') === pipeline)
}

/** Every sensible pairing of host, wells and export. A host that is out is there once, with its reason. */
export function waysToDevelop(ground: Ground, only: Only = {}): Way[] {
  return keysOf(HOSTS)
    .filter((host) => (only.host ?? host) === host)
    .flatMap((host) => {
      const all = waysFor(host, ground)
      const asked = all.filter((way) => only.export === undefined || isAskedFor(way, only.export))
      const byShip = all.filter(({ hasTankers }) => hasTankers && /tanker/i.test(only.export ?? ''))
      const ways = asked.length > 0 ? asked : byShip
      if (ways.length === 0)
        return [{ ...all[0], obstacle: all[0].obstacle ?? `It cannot export this field by ${only.export}.` }]
      return ways[0].obstacle ? [ways[0]] : ways
    })
}
