import { formatQuantity } from '@shared/format'
import type { FacilityKind } from '@shared/study/layout'

/** What decides whether a kind of facility can stand at a place. */
export interface Ground {
  waterDepth: number | null
  /** The design level ice. */
  iceThickness: number
  hasIcebergs: boolean
}

/** Thinner ice is no more than a nuisance to any structure. */
export const LIGHT_ICE = 0.3

interface Limits {
  noun: string
  depths: [least: number, most: number]
  /** Where they differ. */
  depthsInIce?: [least: number, most: number]
  thickestIce: number
  /** What it lacks, where it cannot meet an iceberg. */
  againstIcebergs?: string
}

const NEITHER = 'can neither resist one nor move out of its way'

/** Our assumptions, a little beyond what we recall to have been built. */
export const STANDING_LIMITS: Partial<Record<FacilityKind, Limits>> = {
  gravityBase: { noun: 'a gravity base', depths: [5, 350], depthsInIce: [5, 150], thickestIce: Infinity },
  jacket: { noun: 'a jacket', depths: [5, 200], thickestIce: 0.6, againstIcebergs: NEITHER },
  island: { noun: 'an artificial island', depths: [0, 20], thickestIce: Infinity },
  fpso: { noun: 'an FPSO', depths: [30, 3000], depthsInIce: [60, 3000], thickestIce: 1.5 },
  semi: { noun: 'a semi-submersible', depths: [80, 3000], thickestIce: LIGHT_ICE, againstIcebergs: NEITHER },
  wellheadPlatform: {
    noun: 'a wellhead platform',
    depths: [5, 200],
    depthsInIce: [5, 80],
    thickestIce: Infinity,
    againstIcebergs: NEITHER,
  },
  template: { noun: 'a subsea template', depths: [10, 3000], thickestIce: Infinity },
}

const metres = (length: number): string => formatQuantity(length, 'm')

/** Why a kind of facility cannot stand there, as a sentence, or null if it can. */
export function cannotStand(kind: FacilityKind, { waterDepth, iceThickness, hasIcebergs }: Ground): string | null {
  const limits = STANDING_LIMITS[kind]
  if (!limits) return null
  const { noun, thickestIce, againstIcebergs } = limits
  if (iceThickness > thickestIce)
    return `The design ice is ${metres(iceThickness)} thick, and ${noun} is assumed to take at most ${metres(thickestIce)}.`
  if (hasIcebergs && againstIcebergs) return `Icebergs reach the field, and ${noun} ${againstIcebergs}.`
  const inIce = iceThickness > LIGHT_ICE ? limits.depthsInIce : undefined
  const [least, most] = inIce ?? limits.depths
  if (waterDepth === null || (waterDepth >= least && waterDepth <= most)) return null
  const limit = waterDepth < least ? `need at least ${metres(least)}` : `stand in at most ${metres(most)}`
  return `The water is ${metres(waterDepth)} deep, and ${noun}${inIce ? ' in ice' : ''} is assumed to ${limit}.`
}

/** How far wells reach, in m, unless it is typed. It is an assumption: a rig that stays drills further than one that is hired. */
export const typicalReach = (kind: FacilityKind): number =>
  kind === 'template' || kind === 'wellheadPlatform' ? 4000 : 6000
