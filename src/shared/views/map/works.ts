import { between, boxAround, clipSegment, holds } from '../../geometry/clip'
import { circle, line, polygon, type Shape, type Xy } from '../drawing'
import { LINE_LOOKS, type MapColours } from './colours'
import { around, type LabelRow, type Stance } from './labels'
import { type Link, type Mark, pairOf } from './scene'
import { grown, headingOf, type Sheet, stepped } from './sheet'
import { drawFault, drawSymbol, SYMBOL_NAMES, SYMBOL_RADIUS, stamp, TANKER } from './symbols'
import { courseText } from './words'

/** A mark, where it is drawn. */
export interface Pin {
  mark: Mark
  at: Xy
  /** Where it really is. It is drawn elsewhere when that is off the map, or under another mark. */
  truly: Xy
  isOffMap: boolean
}

const APART = 2 * SYMBOL_RADIUS + 4
const TANKER_DISTANCE = 62

const distance = (a: Xy, b: Xy): number => Math.hypot(a[0] - b[0], a[1] - b[1])

/** One that is off the map waits at the edge, where its line leaves, and above the scale bar. */
export function pinsOf({ scene, page, pixelOf, scale, width, height }: Sheet): Pin[] {
  const inner = grown(page, -(SYMBOL_RADIUS + 4) * scale)
  const edge = { ...grown(page, -34 * scale), bottom: height - 44 * scale }
  const pins: Pin[] = []
  for (const mark of scene.marks) {
    const truly = pixelOf(mark)
    const isOffMap = !holds(inner, truly)
    if (isOffMap && mark.isAside) continue
    const joined = scene.links.flatMap(({ fromId, toId }) =>
      toId === mark.id ? fromId : fromId === mark.id ? toId : [],
    )
    const start = scene.marks
      .filter(({ id }) => joined.includes(id))
      .map(pixelOf)
      .find((at) => holds(edge, at))
    const wanted = (isOffMap && clipSegment(start ?? [width / 2, height / 2], truly, edge)?.[1]) || truly
    const isFree = (at: Xy): boolean => holds(inner, at) && pins.every((pin) => distance(pin.at, at) >= APART * scale)
    const beside = around(wanted, [APART + 8, 2 * APART + 8]).map(({ towards: [x, y], gap }) =>
      stepped(wanted, [y, x], gap * scale),
    )
    pins.push({ mark, truly, isOffMap, at: [wanted, ...beside].find(isFree) ?? wanted })
  }
  return pins
}

export function drawReservoirs({ scene, pixelOf, frame, colours }: Sheet): Shape[] {
  return scene.reservoirs.map((reservoir) => {
    const { name, fluid, outline, radius } = reservoir
    const look = { fillOpacity: 0.17, stroke: colours[fluid], strokeOpacity: 0.65, strokeLinejoin: 'round' }
    return outline
      ? { ...polygon(outline.map(pixelOf), colours[fluid], look), hint: name }
      : {
          ...circle(pixelOf(reservoir), Math.max(2, radius / frame.metresPerPixel), colours[fluid], look),
          hint: `${name}, as a circle of its area`,
        }
  })
}

export function nameReservoirs({ scene, pixelOf, frame, colours, labels }: Sheet): void {
  for (const reservoir of scene.reservoirs) {
    const [at, radius] = [pixelOf(reservoir), reservoir.radius / frame.metresPerPixel]
    const rim = reservoir.outline?.map(pixelOf).filter((_, i, { length }) => i % Math.ceil(length / 24) === 0)
    const outside =
      rim?.map((corner) => ({ at: corner, towards: headingOf(at, corner), gap: 4 })) ?? around(at, [radius + 3])
    const inside: Stance[] = radius > 30 ? [{ at, towards: [0, 0], gap: 0 }, ...around(at, [0.55 * radius])] : []
    const row = { words: reservoir.name, colour: colours[reservoir.fluid], style: { fontStyle: 'italic' } }
    labels.set([row], [...inside, ...outside])
  }
}

export const REACH_LOOK = { fillOpacity: 0.07, strokeOpacity: 0.8, strokeDasharray: '3 3' }

export const drawReaches = ({ scene, pixelOf, frame }: Sheet): Shape[] =>
  scene.marks.flatMap(({ reach }) =>
    reach
      ? circle(pixelOf(reach), reach.radius / frame.metresPerPixel, scene.colour, {
          ...REACH_LOOK,
          stroke: scene.colour,
        })
      : [],
  )

export function strokeOf({ service, state }: Pick<Link, 'service' | 'state'>, colours: MapColours, scale = 1) {
  const { colour, width, dashes } = service
    ? LINE_LOOKS[service]
    : { colour: 'other' as const, width: 2.4, dashes: undefined }
  if (state === 'fails') return { stroke: colours.bad, strokeWidth: 2.8 * scale, strokeDasharray: '7 4' }
  return { stroke: colours[colour], strokeWidth: width * scale, ...(dashes && { strokeDasharray: dashes }) }
}

/** Lines that run side by side between two pins. */
export interface Bundle {
  from: Pin
  to: Pin
  links: Link[]
}

export function bundlesOf({ scene }: Sheet, pins: Pin[]): Bundle[] {
  return [...Map.groupBy(scene.links, pairOf).values()].flatMap((links) => {
    const [from, to] = [links[0].fromId, links[0].toId].map((id) => pins.find(({ mark }) => mark.id === id))
    return from && to ? { from, to, links } : []
  })
}

/** Two slashes, which say that a line is longer than it is drawn. */
function drawBreak(at: Xy, [x, y]: Xy, { colours, scale }: Sheet): Shape[] {
  const transform = `translate(${at[0].toFixed(1)} ${at[1].toFixed(1)}) rotate(${((Math.atan2(y, x) * 180) / Math.PI).toFixed(1)}) scale(${scale})`
  return [
    { tag: 'path', attributes: { d: 'M0-10h6l-6 20h-6z', transform, fill: colours.sea } },
    { tag: 'path', attributes: { d: 'M0-10l-6 20M6-10l-6 20', transform, stroke: colours.muted, strokeWidth: 1.2 } },
  ]
}

export function drawBundle(sheet: Sheet, { from, to, links }: Bundle): Shape[] {
  const { colours, scale, labels } = sheet
  const [x, y] = headingOf(from.at, to.at)
  const isRoomy = distance(from.at, to.at) > 80 * scale
  const strokes = links.flatMap((link, i) => {
    const [start, end] = [from, to].map(({ at }) => stepped(at, [-y, x], (i - (links.length - 1) / 2) * 6 * scale))
    const look = strokeOf(link, colours, scale)
    const way = link.fromId === from.mark.id ? 1 : -1
    const tip = stepped(between(start, end, 0.5 + 0.12 * way), [x, y], 5 * way * scale)
    const barbs = [-4.5, 4.5].map((side) => stepped(stepped(tip, [x, y], -10 * way * scale), [-y, x], side * scale))
    labels.avoid(start, end)
    return [
      { ...line(start, end, look), hint: link.hint },
      ...(isRoomy && link.state !== 'fails' ? [polygon([tip, ...barbs], look.stroke)] : []),
    ]
  })
  const far = [to, from].find(({ isOffMap }) => isOffMap)
  const middle = between(from.at, to.at, 0.5)
  const fails = links.some(({ state }) => state === 'fails')
  if (fails) labels.keepClear(boxAround(middle, 9 * scale))
  return [
    ...strokes,
    ...(far && isRoomy ? drawBreak(stepped(far.at, [x, y], (far === to ? -32 : 32) * scale), [x, y], sheet) : []),
    ...(fails ? drawFault(middle, scale, colours) : []),
  ]
}

export function nameBundle({ colours, labels }: Sheet, { from, to, links }: Bundle): void {
  const rows = links
    .filter(({ label }) => label !== '')
    .map((link): LabelRow => {
      const colour =
        link.state === 'limits' ? colours.warn : link.service ? strokeOf(link, colours).stroke : colours.muted
      return { words: link.label, colour, style: { fontWeight: link.state === 'works' ? 500 : 650 } }
    })
  const [x, y] = headingOf(from.at, to.at)
  const up: Xy = x > 0 ? [y, -x] : [-y, x]
  const stances = [6, 20, 44].flatMap((gap) =>
    [0.5, 0.35, 0.65].flatMap((share) =>
      [up, [-up[0], -up[1]] as Xy].map((towards) => ({
        at: between(from.at, to.at, share),
        towards,
        gap: gap + 3 * links.length,
      })),
    ),
  )
  if (rows.length > 0 && !labels.set(rows, stances)) labels.set(rows.slice(0, 1), stances)
}

/** The way to the market is not known, so the ship leaves wherever there is most room. */
export function berthOf({ page, scale }: Sheet, pin: Pin, pins: Pin[], bundles: Bundle[]): Xy {
  const others = [
    ...pins.filter((other) => other !== pin).map(({ at }) => at),
    ...bundles.flatMap(({ from, to }) => [0.1, 0.25, 0.5, 0.75, 0.9].map((share) => between(from.at, to.at, share))),
  ]
  const berths = [-35, 215, 35, 145, 0, 180, -90, 90]
    .map((degrees) => (degrees * Math.PI) / 180)
    .map((angle) => stepped(pin.at, [Math.cos(angle), Math.sin(angle)], TANKER_DISTANCE * scale))
  const roomAt = (at: Xy): number =>
    holds(grown(page, -26 * scale), at)
      ? Math.min(0.95 * TANKER_DISTANCE * scale, ...others.map((other) => distance(at, other)))
      : 0
  return berths.reduce((best, at) => (roomAt(at) > roomAt(best) ? at : best))
}

export function drawTanker({ colours, scale, labels }: Sheet, { at }: Pin, berth: Xy): Shape[] {
  labels.keepClear(boxAround(berth, 14 * scale, 7 * scale))
  labels.avoid(at, berth)
  const end = stepped(berth, headingOf(berth, at), 15 * scale)
  return [
    line(at, end, {
      stroke: colours.muted,
      strokeWidth: 1.8 * scale,
      strokeDasharray: '0.1 4',
      strokeLinecap: 'round',
    }),
    stamp(TANKER, berth, scale, { fill: colours.muted }),
  ]
}

export function drawPin({ scene, colours, scale, labels }: Sheet, { mark, at, truly, isOffMap }: Pin): Shape[] {
  const size = mark.isAside ? 0.75 * scale : scale
  labels.keepClear(boxAround(at, SYMBOL_RADIUS * size))
  const hint = [`${mark.name}: ${SYMBOL_NAMES[mark.symbol]}.`, mark.problem].filter(Boolean).join(' ')
  const [x, y] = headingOf(at, truly)
  const foot = stepped(at, [x, y], (SYMBOL_RADIUS + 4) * scale)
  const pointer = isOffMap
    ? [
        polygon(
          [stepped(foot, [x, y], 7 * scale), ...[-5, 5].map((side) => stepped(foot, [-y, x], side * scale))],
          colours.muted,
        ),
      ]
    : distance(at, truly) > 1
      ? [line(truly, at, { stroke: colours.muted, strokeWidth: 0.8 }), circle(truly, 1.6, colours.muted)]
      : []
  return [
    ...pointer,
    ...drawSymbol(mark.symbol, at, size, scene.colour, colours).map((shape) => ({ ...shape, hint })),
    ...(mark.problem ? drawFault(stepped(at, [1, -1], 11 * scale), 0.85 * scale, colours) : []),
  ]
}

export function namePin({ colours, labels }: Sheet, { mark, at, isOffMap }: Pin): void {
  const name = { words: mark.name, colour: mark.isAside ? colours.muted : colours.ink, style: { fontWeight: 620 } }
  const notes = [...mark.notes, ...(isOffMap && !mark.isSketched ? [courseText(mark)] : [])]
  const rows = [
    name,
    ...notes.map((words) => ({ words, colour: colours.muted })),
    ...(mark.problem ? [{ words: 'cannot stand here', colour: colours.bad, style: { fontWeight: 650 } }] : []),
  ]
  const stances = around(at, [SYMBOL_RADIUS + 4, SYMBOL_RADIUS + 9, SYMBOL_RADIUS + 22])
  if (!labels.set(rows, stances)) labels.set([name], stances)
}
