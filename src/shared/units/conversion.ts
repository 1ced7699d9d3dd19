import { areAlike, combined, type Phase, parseUnit, type Unit } from './definitions'

/** The new number is the old one times `scale`, plus `offset`. */
export interface Conversion {
  scale: number
  offset: number
}

/** What a unit alone does not say. */
export interface Subject {
  /** Of the field, column or axis. It tells oil from gas, and a temperature from a difference of two. */
  label: string
  /** Of the project's oil, where there is a project. */
  barrelsPerTonne?: number
}

export const converted = (number: number, { scale, offset }: Conversion): number => number * scale + offset

const FLUID = /\b(?:(gas|fuel)|oil|condensate|liquid|water|storage|stored|cargo)\b/i
const DIFFERENCE =
  /\b(excess|dev|deviation|sd|spread|scale|margin|difference|change|error|rise|drop|bias|step|trend|range|swing|anomaly)\b/i

/** A difference of temperatures converts without the offset, so where the words suggest one, none is converted. */
export const suggestsDifference = (words: string): boolean => DIFFERENCE.test(words)

/** By the fluid that is named first, so that a gas-oil ratio counts gas. */
export function phaseNamedIn(label: string): Phase | undefined {
  const found = FLUID.exec(label)
  return found ? (found[1] ? 'gas' : 'liquid') : undefined
}

/** Only oil is counted in tonnes a day. */
const isOil = (symbol: string, label: string): boolean =>
  !/CO₂|gas|steel/i.test(label) && (symbol === 't/day' || /\b(oil|reserves|producer)\b/i.test(label))

export const phaseOf = (symbol: string, label: string): Phase | undefined =>
  parseUnit(symbol)?.phase ?? (symbol === 't/day' ? 'liquid' : phaseNamedIn(label))

/** A mass of oil as its volume, or the reverse, whichever makes `unit` like `other`. */
function throughDensity(unit: Unit, other: Unit, barrelsPerTonne: number): Unit | undefined {
  const barrelPerTonne = parseUnit('bbl/t') as Unit
  const volumePerMass = { ...barrelPerTonne, size: barrelPerTonne.size * barrelsPerTonne }
  return [combined(unit, volumePerMass, 1), combined(unit, volumePerMass, -1)].find((each) => areAlike(each, other))
}

/** Between a field's own unit and another, in that direction. Null where they do not measure the same thing. */
export function conversionOf(own: string, other: string, { label, barrelsPerTonne }: Subject): Conversion | null {
  const [stated, to] = [parseUnit(own), parseUnit(other)]
  if (!stated || !to) return null
  const phase = phaseOf(own, label)
  if (phase && to.phase && phase !== to.phase) return null
  if (stated.zero !== to.zero && suggestsDifference(label)) return null
  const from = areAlike(stated, to)
    ? stated
    : barrelsPerTonne && isOil(own, label) && throughDensity(stated, to, barrelsPerTonne)
  return from ? { scale: from.size / to.size, offset: ((from.zero ?? 0) - (to.zero ?? 0)) / to.size } : null
}
