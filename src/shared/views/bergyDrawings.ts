import { formatFixed, formatNumber } from '../format'
import { farthest, radiusOf, type Solid } from '../geometry/convex'
import { type Axes, cross, dot, plus, times, turned, type Vector } from '../geometry/vector'
import { type Frame, MEGAJOULE, type Replay, type Trial } from '../results/bergy'
import { type Layout, type Limits, MEMBER_KINDS, type MemberKind } from '../study/floatingRig'
import { columnsOf, iceAtRest, membersOf } from '../study/floatingRigGeometry'
import { circle, type Drawing, line, polygon, polyline, rect, type Shape, text, type Xy } from './drawing'
import { COLOURS } from './palette'
import { scaleFor } from './scales'

export const MEMBER_COLOURS: Record<MemberKind, string> = {
  column: COLOURS.red,
  pontoon: COLOURS.blue,
  brace: COLOURS.olive,
  riser: COLOURS.pink,
}

const [X, Y, UP]: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]
const MARGIN = { left: 46, right: 8, top: 6, bottom: 36 }
const TALLEST = 200
const OUTLINE_POINTS = 40

function outlineOf(solid: Solid, right: Vector, up: Vector): Xy[] {
  const points = Array.from({ length: OUTLINE_POINTS }, (_, i): Xy => {
    const angle = (2 * Math.PI * (i + 0.5)) / OUTLINE_POINTS
    const direction = plus(times(right, Math.cos(angle)), times(up, Math.sin(angle)))
    const point = plus(farthest(solid, direction), times(direction, radiusOf(solid)))
    return [dot(point, right), dot(point, up)]
  })
  return points.filter(([x, y], i) => i === 0 || x !== points[i - 1][0] || y !== points[i - 1][1])
}

/** A to-scale view along one direction, large enough for some points. */
class View {
  readonly width: number
  readonly height: number
  private readonly right: Vector
  private readonly up: Vector
  private readonly low: Xy
  private readonly high: Xy
  private readonly scale: number

  constructor(right: Vector, up: Vector, held: Xy[], width: number) {
    const ends = (pick: typeof Math.min, pad: number): Xy =>
      [0, 1].map((axis) => pick(...held.map((point) => point[axis])) + pad) as Xy
    const [low, high] = [ends(Math.min, -4), ends(Math.max, 4)]
    const room = Math.max(50, width - MARGIN.left - MARGIN.right)
    this.scale = Math.min(room / (high[0] - low[0]), TALLEST / (high[1] - low[1]))
    const spare = (room / this.scale - (high[0] - low[0])) / 2
    this.right = right
    this.up = up
    this.low = [low[0] - spare, low[1]]
    this.high = [high[0] + spare, high[1]]
    this.width = width
    this.height = Math.ceil((high[1] - low[1]) * this.scale) + MARGIN.top + MARGIN.bottom
  }

  at([x, y]: Xy): Xy {
    return [MARGIN.left + (x - this.low[0]) * this.scale, MARGIN.top + (this.high[1] - y) * this.scale]
  }

  point(place: Vector): Xy {
    return this.at([dot(place, this.right), dot(place, this.up)])
  }

  solid(solid: Solid, fill: string, fillOpacity: number): Shape {
    const points = outlineOf(solid, this.right, this.up).map((point) => this.at(point))
    return polygon(points, fill, { fillOpacity, stroke: 'currentColor', strokeOpacity: 0.5, strokeWidth: 0.8 })
  }

  /** Under a surface that runs from left to right; without one, under still water. */
  water(
    surface: Xy[] = [
      [this.low[0], 0],
      [this.high[0], 0],
    ],
  ): Shape[] {
    const shown = surface.filter(([x]) => x >= this.low[0] && x <= this.high[0])
    const floor = [shown[shown.length - 1], shown[0]].map(([x]) => this.at([x, this.low[1]]))
    const top = shown.map((point) => this.at(point))
    return [polygon([...top, ...floor], COLOURS.sky, { fillOpacity: 0.14 }), polyline(top, COLOURS.blue)]
  }

  drawing(title: string, [across, upward]: string[], shapes: Shape[], legend?: Drawing['legend']): Drawing {
    const [[left, bottom], [right, top]] = [this.at(this.low), this.at(this.high)]
    const ticks = (axis: number, count: number): number[] =>
      scaleFor('number', [this.low[axis], this.high[axis]], Math.max(3, Math.round(count))).ticks.filter(
        (tick) => tick >= this.low[axis] && tick <= this.high[axis],
      )
    const middle = (top + bottom) / 2
    const frame = [
      rect(left, top, right - left, bottom - top, 'none', { stroke: 'currentColor', strokeOpacity: 0.25 }),
      ...ticks(0, this.width / 70).map((x) => text([this.at([x, 0])[0], bottom + 10], formatNumber(x), 'middle')),
      ...ticks(1, this.height / 45).map((y) => text([left - 5, this.at([0, y])[1]], formatNumber(y), 'end')),
      text([(left + right) / 2, bottom + 26], across, 'middle'),
      text([9, middle], upward, 'middle', { transform: `rotate(-90 9 ${middle.toFixed(1)})` }),
    ]
    return { title, width: this.width, height: this.height, shapes: [...shapes, ...frame], legend }
  }
}

const PLAN_LABELS = ['x (m)', 'y (m)']
const sideLabels = (right: Vector): string[] => [
  `${right[0] > 0.9999 ? 'x' : right[1] > 0.9999 ? 'y' : 'Along the waves'} (m)`,
  'Height (m)',
]

export interface RigScene extends Pick<Layout, 'hull' | 'tubes' | 'berg' | 'starts'> {
  waveDirectionDeg: number
}

export const describeTrial = ({ seed, impact }: Trial): string =>
  impact
    ? `Seed ${seed}: ${impact.member.toLowerCase()} at ${formatFixed(impact.point[2], 1)} m, ${formatFixed(impact.speed, 2)} m/s, ${formatNumber(impact.energy / MEGAJOULE)} MJ`
    : `Seed ${seed}`

function impactMarks(view: View, trials: Trial[]): Shape[] {
  const largest = Math.max(1, ...trials.map(({ impact }) => impact?.energy ?? 0))
  return trials.flatMap((trial) => {
    if (!trial.impact) return []
    const { point, energy, kind } = trial.impact
    const mark = circle(view.point(point), 1.5 + 3.5 * Math.sqrt(energy / largest), MEMBER_COLOURS[kind], {
      fillOpacity: 0.65,
    })
    return { ...mark, hint: describeTrial(trial) }
  })
}

const struckLegend = (trials: Trial[]): NonNullable<Drawing['legend']> =>
  [...new Set(trials.flatMap(({ impact }) => impact?.kind ?? []))].map((kind) => ({
    name: `${MEMBER_KINDS[kind]} hit`,
    colour: MEMBER_COLOURS[kind],
  }))

function atRest(scene: RigScene, right: Vector, up: Vector, width: number): { view: View; shapes: Shape[] } {
  const rig = membersOf(scene).map(({ solid }) => solid)
  const ice = scene.starts.map((start) => iceAtRest(scene.berg, start))
  const view = new View(
    right,
    up,
    [...rig, ...ice].flatMap((solid) => outlineOf(solid, right, up)),
    width,
  )
  const shapes = [
    ...rig.map((solid) => view.solid(solid, COLOURS.grey, 0.25)),
    ...ice.map((solid) => view.solid(solid, COLOURS.sky, 0.6)),
  ]
  return { view, shapes }
}

const waveDirectionOf = ({ waveDirectionDeg }: RigScene): Vector =>
  turned(X, [0, 0, (waveDirectionDeg * Math.PI) / 180])

function waveArrow({ height }: View, direction: Vector): Shape[] {
  const at = (forward: number, aside = 0): Xy => {
    const [x, y] = plus(times(direction, forward), times(cross(UP, direction), aside))
    return [12 + x, height - 10 - y]
  }
  const stroke = { stroke: COLOURS.blue, strokeWidth: 1.5 }
  return [
    line(at(-8), at(8), stroke),
    polyline([at(3, 4), at(8), at(3, -4)], COLOURS.blue, stroke),
    text([25, height - 10], 'Waves'),
  ]
}

const ICE_AT_START = { name: 'Ice at its start', colour: COLOURS.sky }

/** With no trials, it is the rig and the starting ice alone. A mark's area grows with its energy. */
export function drawPlan(scene: RigScene, trials: Trial[], width: number): Drawing {
  const { view, shapes } = atRest(scene, X, Y, width)
  const all = [...shapes, ...waveArrow(view, waveDirectionOf(scene)), ...impactMarks(view, trials)]
  const title = trials.length > 0 ? 'Impact points, in plan' : 'The rig, in plan'
  return view.drawing(title, PLAN_LABELS, all, [ICE_AT_START, ...struckLegend(trials)])
}

/** Seen across whichever of the rig's axes is nearer to the waves. */
export function drawSide(scene: RigScene, limits: Limits, trials: Trial[], width: number): Drawing {
  const [alongX, alongY] = waveDirectionOf(scene)
  const right = Math.abs(alongX) >= Math.abs(alongY) ? X : Y
  const { view, shapes } = atRest(scene, right, UP, width)
  const bottom = Math.max(limits.bandBottom, scene.hull.pontoonHeight - scene.hull.draft)
  const top = Math.min(limits.bandTop, scene.hull.freeboard)
  const bands = (top > bottom ? columnsOf(scene.hull) : []).map(({ centre: [x, y], halfSize: [a, b], ...column }) =>
    view.solid(
      { ...column, centre: [x, y, (top + bottom) / 2], halfSize: [a, b, (top - bottom) / 2] },
      COLOURS.green,
      0.25,
    ),
  )
  const legend = [{ name: 'Strengthened band', colour: COLOURS.green }, ...struckLegend(trials)]
  const title = trials.length > 0 ? 'Impact points, from the side' : 'The rig, from the side'
  return view.drawing(
    title,
    sideLabels(right),
    [...view.water(), ...shapes, ...bands, ...impactMarks(view, trials)],
    legend,
  )
}

const carried = (place: Vector, { shift, turn }: Frame['rig']): Vector => plus(turned(place, turn), shift)

function moved(solid: Solid, rig: Frame['rig']): Solid {
  if (solid.form === 'tube') return { ...solid, from: carried(solid.from, rig), to: carried(solid.to, rig) }
  return {
    ...solid,
    centre: carried(solid.centre, rig),
    axes: solid.axes.map((axis) => turned(axis, rig.turn)) as Axes,
  }
}

/** One instant of a replay, with the way that the ice has come. The view is the same for every instant. */
export function drawFrame(
  scene: RigScene,
  replay: Replay,
  frame: Frame,
  from: 'side' | 'plan',
  width: number,
): Drawing {
  const { path, reach, trial } = replay
  const [right, up] = from === 'side' ? [replay.view, UP] : [X, Y]
  const rig = membersOf(scene).map(({ solid }) => solid)
  const places = path.map(([x, y, z]): Vector => [x, y, z])
  const room = places.flatMap((place) =>
    [-0.6, 0.6].map((share): Xy => [right, up].map((axis) => dot(place, axis) + share * scene.berg.length) as Xy),
  )
  const view = new View(right, up, [...rig.flatMap((solid) => outlineOf(solid, right, up)), ...room], width)
  const surface = frame.surface.map((z, i): Xy => [reach * ((2 * i) / (frame.surface.length - 1) - 1), z])
  const trail = places.filter((_, i) => path[i][3] <= frame.time).map((place) => view.point(place))
  const impact = frame.time >= trial.time && trial.impact
  const shapes = [
    ...(from === 'side' ? view.water(surface) : waveArrow(view, waveDirectionOf(scene))),
    ...rig.map((solid) => view.solid(moved(solid, frame.rig), COLOURS.grey, 0.25)),
    polyline(trail, COLOURS.orange, { strokeOpacity: 0.8 }),
    view.solid({ ...iceAtRest(scene.berg, scene.starts[0]), ...frame.ice }, COLOURS.sky, 0.6),
    ...(impact ? [circle(view.point(carried(impact.point, frame.rig)), 4, COLOURS.red)] : []),
  ]
  const title = `Seed ${trial.seed} at ${formatFixed(frame.time, 1)} s, ${from === 'side' ? 'from the side' : 'in plan'}`
  const legend = [
    { name: "Path of the ice's centre", colour: COLOURS.orange },
    ...(trial.impact ? [{ name: 'Impact', colour: COLOURS.red }] : []),
  ]
  return view.drawing(title, from === 'side' ? sideLabels(right) : PLAN_LABELS, shapes, legend)
}
