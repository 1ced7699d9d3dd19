import { integrate } from '../numerics/quadrature'

/** A body of revolution, from the bottom up. Two points at one elevation make a ledge. */
export type Profile = { elevation: number; diameter: number }[]

export interface Face {
  bottom: number
  top: number
  bottomDiameter: number
  topDiameter: number
}

/** The cylinders and cones, without the ledges. */
export function facesOf(profile: Profile): Face[] {
  return profile
    .slice(1)
    .map((point, i) => ({
      bottom: profile[i].elevation,
      top: point.elevation,
      bottomDiameter: profile[i].diameter,
      topDiameter: point.diameter,
    }))
    .filter(({ bottom, top }) => top > bottom)
}

export const diameterOn = ({ bottom, top, bottomDiameter, topDiameter }: Face, elevation: number): number =>
  bottomDiameter + ((topDiameter - bottomDiameter) * (elevation - bottom)) / (top - bottom)

/** At a ledge, the face below it. */
export const faceAt = (faces: Face[], elevation: number): Face | undefined => faces.find(({ top }) => top >= elevation)

export function cutAt(profile: Profile, elevation: number): Profile {
  const face = faceAt(facesOf(profile), elevation)
  if (!face) return profile
  return [
    ...profile.filter((point) => point.elevation < elevation),
    { elevation, diameter: diameterOn(face, elevation) },
  ]
}

/** The integral of the diameter times a function of elevation, between two elevations. */
export function overWidth(faces: Face[], from: number, to: number, perArea: (elevation: number) => number): number {
  return faces.reduce((total, face) => {
    const [low, high] = [Math.max(from, face.bottom), Math.min(to, face.top)]
    return high > low
      ? total + integrate((elevation) => diameterOn(face, elevation) * perArea(elevation), low, high, 2)
      : total
  }, 0)
}

/** The depth of the water above a body cut at still water, at a radius; endless beside the body and under an overhang. */
export function waterOver(profile: Profile, radius: number): number {
  const i = profile.findLastIndex(({ diameter }) => diameter > 2 * radius)
  if (i < 0 || i === profile.length - 1) return Infinity
  const [low, high] = [profile[i], profile[i + 1]]
  const share = (low.diameter - 2 * radius) / (low.diameter - high.diameter)
  return -(low.elevation + share * (high.elevation - low.elevation))
}
