import { countOf, formatQuantity } from '../../format'
import type { FieldPlan, LaidLine, Layout, PlacedReservoir, PlanePoint } from '../../results/layout'
import type { LineService } from '../../results/lines'
import { ICE_CLASSES } from '../../study/iceClasses'
import type { FacilityKind } from '../../study/layout'
import type { Coordinates } from '../../study/place'
import { routeFrom } from '../../study/routes'
import { type Facility, type Scenario, templatesOf, wellsAt, withSlots } from '../../study/scenario'
import { boreText } from '../layout'
import { COLOURS, seriesColour } from '../palette'
import { kilometres } from './words'

/** `facility` is one of no kind. */
export type MapSymbol = FacilityKind | 'facility' | 'landfall'

export interface Mark extends PlanePoint {
  id: string
  name: string
  symbol: MapSymbol
  /** Under its name. */
  notes: string[]
  /** Of its wells, about where the evaluation has it. */
  reach: (PlanePoint & { radius: number }) | null
  /** What is said of its tankers, if it loads any. */
  tankers: string | null
  problem: string | null
  /** It has no place, and is drawn where its lines can be seen. */
  isSketched: boolean
  /** A host or a landfall that the scenario does not use. */
  isAside: boolean
  /** Of the input that holds its place, if it can be moved on this map. */
  path: string | null
}

export interface Link {
  fromId: string
  toId: string
  /** Null for a line that has not been sized. */
  service: LineService | null
  label: string
  hint: string
  state: 'works' | 'limits' | 'fails'
  /** Where its length is typed, in m, with the path of that input. */
  typed: { length: number; path: string | null } | null
}

/** What a map shows, in metres on the field's plane. */
export interface MapScene {
  title: string
  centre: Coordinates | null
  /** False where nothing has a place or a size, and only the connections mean anything. */
  isToScale: boolean
  colour: string
  reservoirs: PlacedReservoir[]
  marks: Mark[]
  links: Link[]
}

const PLAIN = { notes: [], reach: null, tankers: null, problem: null, isSketched: false, isAside: false, path: null }
const SKETCHED_LENGTH = 12_000

const CARRIES: Record<LineService, string> = {
  oilStream: 'Well stream',
  gasStream: 'Well stream',
  oilExport: 'Oil',
  gasExport: 'Gas',
  waterInjection: 'Water',
  gasInjection: 'Gas injection',
}

const landmarksOf = ({ landmarks }: FieldPlan): Mark[] =>
  landmarks.map(({ id, name, kind, east, north }) => ({
    ...PLAIN,
    id: `${kind}:${id}`,
    name,
    east,
    north,
    symbol: kind === 'host' ? 'existingHost' : 'landfall',
    path: `field.${kind}s.${id}.place`,
  }))

export function fieldScene(plan: FieldPlan): MapScene {
  const { centre, reservoirs } = plan
  const marks = landmarksOf(plan)
  return { title: 'The field', centre, isToScale: true, colour: COLOURS.grey, reservoirs, marks, links: [] }
}

/** Old projects list a pipeline among the facilities, as a cost between two others. */
const isPipeline = (scenario: Scenario, { id, kind, hostId }: Facility): boolean =>
  kind === null &&
  hostId !== null &&
  wellsAt(scenario, id) === 0 &&
  scenario.facilities.some((other) => other.hostId === id) &&
  scenario.facilities.some((each) => each.id === id && each.costs.every(({ line }) => line === 'pipeline'))

function markOf(scenario: Scenario, layout: Layout | null, facility: Facility): Mark {
  const { id, name, kind, atId } = facility
  const placed = layout?.facilities.find((each) => each.id === id)
  const shipping = layout?.exports.find(({ facilityId }) => facilityId === id)
  const wells = wellsAt(scenario, id)
  const templates = kind === 'template' ? templatesOf(withSlots(facility, scenario)) : 0
  const counts = [templates > 1 && countOf(templates, 'template'), wells > 0 && countOf(wells, 'well')].filter(Boolean)
  const { east, north } = placed ?? { east: 0, north: 0 }
  const liesAway = kind === 'existingHost' || kind === 'landTerminal'
  const isFixed = liesAway && layout?.landmarks.some((landmark) => landmark.id === atId)
  const iceClass = shipping && shipping.iceClass !== 'none' ? `, ${ICE_CLASSES[shipping.iceClass]}` : ''
  return {
    id,
    name,
    east,
    north,
    symbol: kind ?? 'facility',
    notes: counts.length > 0 ? [counts.join(', ')] : [],
    reach: placed?.reach ? { east, north, radius: placed.reach } : null,
    tankers: shipping ? countOf(shipping.tankers, 'tanker') + iceClass : facility.loadsTankers ? 'Tankers' : null,
    problem: placed?.obstacle ?? null,
    isSketched: !placed || (!placed.isPlaced && liesAway),
    isAside: false,
    path: placed && !isFixed ? `scenarios.${scenario.id}.facilities.${id}.place` : null,
  }
}

function typedLengthOf(scenario: Scenario, owner: Facility, input: LaidLine['input']): Link['typed'] {
  const key = owner[input].lengthKm === null && owner.gasToId === null ? 'line' : input
  const { lengthKm } = owner[key]
  const path = `scenarios.${scenario.id}.facilities.${owner.id}.${key}.lengthKm`
  return lengthKm === null ? null : { length: 1000 * lengthKm, path }
}

function sizedLink(scenario: Scenario, line: LaidLine): Link {
  const { fromId, toId, service, name, duty, size } = line
  const owner = scenario.facilities.find(({ id }) => id === line.ownerId)
  const typed = owner ? typedLengthOf(scenario, owner, line.input) : null
  const start = `${CARRIES[service]} ${kilometres(duty.length)}${typed ? ' (typed)' : ''}`
  const link = { fromId, toId, service, typed }
  if (size.reason !== null)
    return { ...link, state: 'fails', label: `${start} cannot work`, hint: `${name} cannot work: ${size.reason}.` }
  const label = `${start}, ${boreText(line)}`
  if (size.carriedShare >= 1) return { ...link, state: 'works', label, hint: name }
  return {
    ...link,
    state: 'limits',
    label: `${label}, carries ${formatQuantity(size.carriedShare, 'fraction', 2)}`,
    hint: name,
  }
}

/** The way from a facility to the next that is drawn, with whatever length is typed for it. */
function plainLink(scenario: Scenario, owner: Facility, input: LaidLine['input']): Link[] {
  const route = routeFrom(scenario, input === 'line' ? owner.hostId : owner.gasToId)
  const end = route.findIndex((each) => !isPipeline(scenario, each))
  if (end < 0) return []
  const through = route.slice(0, end)
  const costed = through.flatMap(({ costs }) => costs).find(({ basis }) => basis === 'km')
  const typed =
    typedLengthOf(scenario, owner, input) ?? (costed ? { length: 1000 * costed.quantity, path: null } : null)
  const label = [...through.map(({ name }) => name), ...(typed ? [kilometres(typed.length)] : [])].join(', ')
  const hint = `From ${owner.name} to ${route[end].name}`
  return [{ fromId: owner.id, toId: route[end].id, service: null, state: 'works', label, hint, typed }]
}

/** Fans the marks that have no place out from those that they are joined to, each at its line's length. */
function sketch(marks: Mark[], links: Link[]): void {
  const settled = marks.filter(({ isSketched }) => !isSketched)
  const eastEdge = (): number => Math.max(-SKETCHED_LENGTH, ...settled.map(({ east }) => east))
  for (let next = 0; next < marks.length; next++) {
    if (next === settled.length) {
      const waiting = marks.filter((mark) => !settled.includes(mark))
      const last = waiting.find(({ id }) => !links.some(({ fromId }) => fromId === id)) ?? waiting[0]
      settled.push(Object.assign(last, { east: eastEdge() + SKETCHED_LENGTH, north: 0 }))
    }
    const from = settled[next]
    const turns = { upstream: 0, downstream: 0 }
    for (const { fromId, toId, typed } of links) {
      const mark = marks.find(({ id }) => id === (fromId === from.id ? toId : toId === from.id ? fromId : null))
      if (!mark || settled.includes(mark)) continue
      const turn = turns[mark.id === toId ? 'downstream' : 'upstream']++
      // Oil flows from left to right, and further lines leave above and below the first in turn.
      const angle = (mark.id === toId ? 0 : Math.PI) + (-1) ** turn * Math.ceil(turn / 2) * 0.6
      const length = typed?.length || SKETCHED_LENGTH
      mark.east = from.east + length * Math.cos(angle)
      mark.north = from.north + length * Math.sin(angle)
      settled.push(mark)
    }
  }
}

/** A scenario's map, or its schematic where no facility has a kind. */
export function scenarioScene(scenario: Scenario, layout: Layout | null): MapScene {
  const shown = scenario.facilities.filter((facility) => !isPipeline(scenario, facility))
  const marks = shown.map((facility) => markOf(scenario, layout, facility))
  const sized = (layout?.lines ?? []).map((line) => sizedLink(scenario, line))
  const plain = shown
    .flatMap((facility) => [...plainLink(scenario, facility, 'line'), ...plainLink(scenario, facility, 'gasLine')])
    .filter((link) => !sized.some((other) => pairOf(other) === pairOf(link)))
  const links = [...sized, ...plain]
  sketch(marks, links)
  const isUsed = ({ id }: Mark): boolean => shown.some(({ atId }) => id === `host:${atId}` || id === `landfall:${atId}`)
  const aside = (layout ? landmarksOf(layout) : []).filter((mark) => !isUsed(mark))
  return {
    title: `Layout: ${scenario.name}`,
    centre: layout?.centre ?? null,
    isToScale: layout !== null,
    colour: seriesColour(scenario.colour),
    reservoirs: layout?.reservoirs ?? [],
    marks: [
      ...marks.map((mark) => (layout && mark.isSketched ? { ...mark, notes: [...mark.notes, 'not placed'] } : mark)),
      ...aside.map((mark) => ({ ...mark, isAside: true, path: null })),
    ],
    links,
  }
}

/** The same for lines that run side by side, whichever way they flow. */
export const pairOf = ({ fromId, toId }: Link): string => JSON.stringify([fromId, toId].sort())
