import type { PlanePoint } from '@shared/results/layout'

export interface Circle extends PlanePoint {
  radius: number
}

/** An area as strips from west to east: at each northing, the eastings at which it starts and ends, in turn. */
export interface Strips {
  rows: { north: number; edges: number[] }[]
  length: number
}

const STRIP_WIDTH = 100
const STRIPS = { least: 64, most: 2048 }

function stripsBetween(south: number, north: number, edgesAt: (north: number) => number[]): Strips {
  const count = Math.min(STRIPS.most, Math.max(STRIPS.least, Math.ceil((north - south) / STRIP_WIDTH)))
  const rows = Array.from({ length: count }, (_, i) => {
    const at = south + ((north - south) * (i + 0.5)) / count
    return { north: at, edges: edgesAt(at) }
  })
  const length = rows.flatMap(({ edges }) => edges).reduce((sum, east, i) => sum + (i % 2 === 0 ? -east : east), 0)
  return { rows, length }
}

function chordOf({ east, north, radius }: Circle, at: number): number[] {
  const half = Math.sqrt(radius * radius - (at - north) ** 2)
  return half > 0 ? [east - half, east + half] : []
}

export const stripsOfCircle = (circle: Circle): Strips =>
  stripsBetween(circle.north - circle.radius, circle.north + circle.radius, (at) => chordOf(circle, at))

export function stripsOfOutline(outline: PlanePoint[]): Strips {
  const norths = outline.map(({ north }) => north)
  return stripsBetween(Math.min(...norths), Math.max(...norths), (at) => {
    const edges: number[] = []
    outline.forEach((from, i) => {
      const to = outline[(i + 1) % outline.length]
      if (from.north <= at !== to.north <= at)
        edges.push(from.east + ((to.east - from.east) * (at - from.north)) / (to.north - from.north))
    })
    return edges.sort((a, b) => a - b)
  })
}

/**
 * The share of an area that lies in each set of circles and in no others. Each strip is cut exactly, so the shares
 * change without a jump as a circle moves.
 */
export function sharesWithin({ rows, length }: Strips, circles: Circle[]): { share: number; within: number[] }[] {
  const bits = circles.map((_, i) => 2n << BigInt(i))
  const lengths = new Map<bigint, number>()
  for (const { north, edges } of rows) {
    // The lowest bit is the area itself.
    const crossings = edges.map((east) => ({ east, bit: 1n }))
    circles.forEach((circle, i) => {
      for (const east of chordOf(circle, north)) crossings.push({ east, bit: bits[i] })
    })
    crossings.sort((a, b) => a.east - b.east)
    let inside = 0n
    for (let i = 0; i + 1 < crossings.length; i++) {
      inside ^= crossings[i].bit
      const piece = crossings[i + 1].east - crossings[i].east
      if (inside > 1n && inside & 1n && piece > 0) lengths.set(inside, (lengths.get(inside) ?? 0) + piece)
    }
  }
  return [...lengths].map(([inside, within]) => ({
    share: Math.min(1, Number((within / length).toFixed(12))),
    within: [...bits.keys()].filter((i) => inside & bits[i]),
  }))
}
