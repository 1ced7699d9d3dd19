export interface LegLayout {
  legs: number
  /** Between the legs' centres, fore and aft and across. */
  lengthSpacing: number
  widthSpacing: number
}

type Plan = [x: number, y: number]

/** About their centroid, with x forward. Three legs stand one forward and two aft. */
export function legPositions({ legs, lengthSpacing: length, widthSpacing: width }: LegLayout): Plan[] {
  const pair = (x: number): Plan[] => [
    [x, width / 2],
    [x, -width / 2],
  ]
  return legs === 3 ? [[(2 * length) / 3, 0], ...pair(-length / 3)] : [...pair(length / 2), ...pair(-length / 2)]
}

/** A point's distance along a heading and across it. */
export const turned = ([x, y]: Plan, heading: number): Plan => [
  x * Math.cos(heading) + y * Math.sin(heading),
  y * Math.cos(heading) - x * Math.sin(heading),
]

/** The arm of the weight against a push along a heading: how far the centre may move before it leaves the legs' polygon. */
export function rightingArm(layout: LegLayout, heading: number): number {
  const corners = legPositions(layout).map((position) => turned(position, heading))
  const crossings = corners.flatMap(([x1, y1]) =>
    corners.filter(([, y2]) => y1 <= 0 && y2 > 0).map(([x2, y2]) => x1 - (y1 * (x2 - x1)) / (y2 - y1)),
  )
  return Math.max(...crossings)
}
