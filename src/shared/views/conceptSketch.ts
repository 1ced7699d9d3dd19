import type { ConceptShape } from '../results/concepts'
import type { HostKind } from '../study/search'
import { HOST_COLOURS } from './concepts'
import { circle, type Drawing, polygon, polyline, rect, type Shape, type Xy } from './drawing'
import { COLOURS } from './palette'

// Drawn in a box of 200 by 80, from the side and not to scale.
const [WIDTH, HEIGHT, SEA, SEABED] = [200, 80, 34, 70]
const [HOST_AT, SATELLITE_AT, TANKER_AT] = [68, 20, 132]
const SAND = '#b9a078'
const THIN = { strokeWidth: 1, strokeLinejoin: 'round', strokeLinecap: 'round' }

type Pen = ReturnType<typeof penAt>

/** Its points are offsets from `x`, and heights in the box. */
function penAt(x: number, colour: string, scale: number) {
  const placed = (points: Xy[]): Xy[] => points.map(([across, down]) => [(x + across) * scale, down * scale])
  return {
    solid: (points: Xy[], fill = colour): Shape => polygon(placed(points), fill),
    stroke: (points: Xy[], stroke = colour, more = {}): Shape =>
      polyline(placed(points), stroke, { ...THIN, strokeWidth: 1.1 * scale, ...more }),
    box: (left: number, top: number, width: number, height: number, fill = colour, more = {}): Shape =>
      rect((x + left) * scale, top * scale, width * scale, height * scale, fill, more),
    dot: (across: number, down: number, radius: number, fill = colour): Shape =>
      circle(placed([[across, down]])[0], radius * scale, fill),
  }
}

/** A deck with its plant and flare, standing on `top`. */
function topside({ box, stroke, dot }: Pen, top: number, half: number, hasRig: boolean, hasPlant = true): Shape[] {
  const derrick: Xy[] = [
    [-4, top - 4],
    [0, top - 20],
    [4, top - 4],
    [-2, top - 11],
    [2, top - 11],
  ]
  return [
    box(-half, top - 4, 2 * half, 4),
    ...(hasPlant
      ? [
          box(-half + 1, top - 10, half / 2, 6),
          box(half / 3, top - 8, half / 2, 4),
          stroke([
            [half - 1, top - 4],
            [half + 7, top - 17],
          ]),
          dot(half + 8, top - 19, 1.6, COLOURS.orange),
        ]
      : []),
    ...(hasRig ? [stroke(derrick)] : []),
  ]
}

const wells = ({ stroke }: Pen): Shape[] =>
  [-1, 0, 1].map((side) =>
    stroke(
      [
        [2 * side, SEABED],
        [9 * side, HEIGHT - 1],
      ],
      COLOURS.ink,
      { strokeOpacity: 0.55 },
    ),
  )

const template = (pen: Pen): Shape[] => [
  pen.solid([
    [-9, SEABED],
    [-6, SEABED - 6],
    [6, SEABED - 6],
    [9, SEABED],
  ]),
  ...wells(pen),
]

function lattice({ stroke }: Pen, top: number, foot: number): Shape[] {
  const levels = [SEA - 8, SEA + 6, SEA + 20, SEABED]
  const side = (sign: number, level: number): Xy => [
    sign * (top + ((foot - top) * (level - levels[0])) / (SEABED - levels[0])),
    level,
  ]
  return [1, -1].flatMap((sign) => [
    stroke(levels.map((level) => side(sign, level))),
    stroke(levels.map((level, i) => side(i % 2 ? -sign : sign, level))),
  ])
}

const cone = ({ solid }: Pen, neck: number, foot: number): Shape =>
  solid([
    [-neck, SEA - 8],
    [neck, SEA - 8],
    [neck, SEA - 3],
    [foot * 0.7, SEA + 14],
    [foot, SEA + 14],
    [foot, SEABED],
    [-foot, SEABED],
    [-foot, SEA + 14],
    [-foot * 0.7, SEA + 14],
    [-neck, SEA - 3],
  ])

const wellheadPlatform = (pen: Pen, hasIce: boolean, hasRig: boolean): Shape[] => [
  ...(hasIce ? [cone(pen, 3, 10)] : lattice(pen, 4, 8)),
  ...topside(pen, SEA - 8, 8, hasRig, false),
  ...wells(pen),
]

const mooring = ({ stroke }: Pen, from: number, depth: number): Shape[] =>
  [-1, 1].map((side) =>
    stroke(
      [
        [side * from, depth],
        [side * (from + 8), SEABED - 10],
        [side * (from + 22), SEABED],
      ],
      COLOURS.grey,
    ),
  )

const seabedWells = (pen: Pen, from: number): Shape[] => [
  pen.stroke([
    [0, from],
    [0, SEABED - 6],
  ]),
  ...template(pen),
]

const HOSTS: Record<HostKind, (pen: Pen, shape: ConceptShape, hasIce: boolean) => Shape[]> = {
  gravityBase: (pen, { hasRig }) => [cone(pen, 6, 21), ...topside(pen, SEA - 8, 17, hasRig), ...wells(pen)],
  jacket: (pen, { hasRig }) => [...lattice(pen, 8, 15), ...topside(pen, SEA - 8, 17, hasRig), ...wells(pen)],
  island: (pen, { hasRig }) => [
    pen.solid(
      [
        [-42, SEABED],
        [-22, SEA - 5],
        [22, SEA - 5],
        [42, SEABED],
      ],
      SAND,
    ),
    ...topside(pen, SEA - 5, 17, hasRig),
    ...wells(pen),
  ],
  fpso: (pen) => [
    ...mooring(pen, 3, SEA + 7),
    ...seabedWells(pen, SEA + 7),
    pen.solid([
      [-30, SEA - 5],
      [32, SEA - 5],
      [26, SEA + 7],
      [-27, SEA + 7],
    ]),
    ...topside(pen, SEA - 5, 20, false),
  ],
  semi: (pen, { hasDryTrees, hasRig }) => [
    ...(hasDryTrees
      ? [
          ...[-12, 0, 12].map((x) =>
            pen.stroke(
              [
                [x, SEA + 12],
                [x, SEABED],
              ],
              x ? COLOURS.grey : undefined,
            ),
          ),
          ...wells(pen),
        ]
      : [...mooring(pen, 15, SEA + 10), ...seabedWells(pen, SEA + 12)]),
    pen.box(-15, SEA - 8, 6, 18),
    pen.box(9, SEA - 8, 6, 18),
    pen.box(-18, SEA + 8, 36, 5),
    ...topside(pen, SEA - 8, 17, hasRig),
  ],
  wellheadTieBack: (pen, { hasRig }, hasIce) => wellheadPlatform(pen, hasIce, hasRig),
  subseaTieBack: template,
  subseaToShore: template,
}

function outlet({ pipesTo }: ConceptShape, colour: string, scale: number): Shape[] {
  if (!pipesTo) return []
  const pen = penAt(182, COLOURS.grey, scale)
  const line = (end: Xy[]): Shape =>
    pen.stroke([[HOST_AT - 182, SEABED - 1], ...end], colour, { strokeWidth: 1.8 * scale })
  if (pipesTo === 'host')
    return [
      line([
        [0, SEABED - 1],
        [0, SEA - 8],
      ]),
      pen.box(-5, SEA - 8, 10, SEABED - SEA + 8),
      ...topside(pen, SEA - 8, 9, false),
    ]
  return [
    pen.solid(
      [
        [-30, SEABED],
        [-6, SEA - 4],
        [18, SEA - 6],
        [18, SEABED],
      ],
      SAND,
    ),
    line([
      [-30, SEABED - 1],
      [-6, SEA - 5],
      [0, SEA - 5],
    ]),
    pen.box(-1, SEA - 13, 8, 8),
    pen.box(9, SEA - 16, 7, 10),
  ]
}

const tanker = ({ solid, box }: Pen): Shape[] => [
  solid([
    [-18, SEA - 3],
    [20, SEA - 3],
    [16, SEA + 4],
    [-16, SEA + 4],
  ]),
  box(-15, SEA - 9, 6, 6),
]

/** A concept from the side, in the colour of its kind of host. */
export function drawConcept(shape: ConceptShape, title: string, hasIce: boolean, width: number): Drawing {
  const scale = width / WIDTH
  const colour = HOST_COLOURS[shape.host]
  const [whole, satellite] = [penAt(0, colour, scale), penAt(SATELLITE_AT, colour, scale)]
  const floes = [
    [0, 44],
    [47, 60],
    [110, 42],
    [155, 45],
  ].map(([left, length]) => whole.box(left, SEA - 1, length, 3.5, '#f4fafd', { stroke: COLOURS.sky, strokeWidth: 0.6 }))
  const tiedIn = [
    whole.stroke(
      [
        [SATELLITE_AT, SEABED - 1],
        [HOST_AT, SEABED - 1],
      ],
      colour,
      { strokeWidth: 1.8 * scale },
    ),
    ...(shape.satellite === 'template' ? template(satellite) : wellheadPlatform(satellite, hasIce, shape.hasRig)),
  ]
  return {
    title,
    width,
    height: Math.round(HEIGHT * scale),
    shapes: [
      whole.box(0, SEA, WIDTH, SEABED - SEA, COLOURS.sky, { fillOpacity: 0.22 }),
      whole.box(0, SEABED, WIDTH, HEIGHT - SEABED, SAND, { fillOpacity: 0.55 }),
      ...(hasIce ? floes : []),
      ...outlet(shape, colour, scale),
      ...(shape.satellite ? tiedIn : []),
      ...(shape.hasTankers ? tanker(penAt(TANKER_AT, COLOURS.grey, scale)) : []),
      ...HOSTS[shape.host](penAt(HOST_AT, colour, scale), shape, hasIce),
    ],
  }
}
