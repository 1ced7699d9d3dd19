import { infoOf, unwrap } from '@shared/fields'
import { currencyOf, type Economics, type Money, type YearlySeries } from '@shared/study/economics'
import { isContainer } from '@shared/study/paths'
import { type Family, type Stage, type Variation, variationOf } from '@shared/study/varying'
import type { z } from 'zod'

/** One number of a working copy of the study. */
export interface Target {
  holder: Record<string, number>
  key: string
  /** What it cannot pass, however it is driven. */
  most: number
  unit: string
  moves: Stage
  /** The scenario that it belongs to. Without one, all share it. */
  owner?: object
}

/** An input that the schema marks as one that can vary, with the numbers that it holds in one entry. */
export interface Varying {
  id: string
  label: string
  /** The entry's own key under which it lies. */
  key: string
  shift: Variation['shift']
  family: Family | undefined
  /** It is a rate for each of several things, or one of several items, and so is not the entry's whole cost. */
  isPart: boolean
  isPartOfFamily: boolean
  targets: Target[]
}

type Entry = Record<string, unknown>

function numbersIn(holder: Entry, key: string, ownUnit: string, variation: Variation, economics: Economics): Target[] {
  const { most = Infinity, moves } = variation
  const unit = typeof variation.unit === 'function' ? variation.unit(economics) : variation.unit
  const at = (inside: unknown, name: string, shown: string): Target => ({
    holder: inside as Target['holder'],
    key: name,
    most,
    moves,
    unit: shown,
  })
  const value = holder[key]
  if (typeof value === 'number') return [at(holder, key, unit ?? ownUnit)]
  if (!isContainer(value)) return []
  if ('values' in value) {
    const { values } = value as unknown as YearlySeries
    return values.map((_, i) => at(values, String(i), currencyOf(economics.oilPrice, economics) + unit))
  }
  const currency = currencyOf(value as unknown as Money, economics)
  return [at(value, 'amount', unit ? currency + unit : `money:${currency}`)]
}

/** Looks through an entry, and the objects and lists within it, for what its schema says can vary. */
export function varyingIn(
  entry: object,
  schema: z.core.$ZodType,
  economics: Economics,
  skipped: string[] = [],
): Varying[] {
  function visit(node: unknown, nodeSchema: z.core.$ZodType, topKey: string | null): Varying[] {
    const { def } = (unwrap(nodeSchema) as z.core.$ZodTypes)._zod
    if (def.type === 'array' && Array.isArray(node)) {
      const found = node.flatMap((item) => visit(item, def.element, topKey))
      const counted = found.filter(({ targets }) => targets.some(({ holder, key }) => holder[key] > 0))
      return counted.length > 1 ? found.map((each) => ({ ...each, isPart: true })) : found
    }
    if (def.type !== 'object' || !isContainer(node)) return []
    return Object.entries(def.shape).flatMap(([key, child]): Varying[] => {
      if (topKey === null && skipped.includes(key)) return []
      const variation = variationOf(child)
      if (!variation) return visit(node[key], child, topKey ?? key)
      if (variation.when?.(entry as never) === false) return []
      const { label, unit } = infoOf(child)
      return [
        {
          id: variation.id ?? key,
          label: variation.label ?? label,
          key: topKey ?? key,
          shift: variation.shift,
          family: variation.isInFamily?.(entry as never) === false ? undefined : variation.family,
          isPart: variation.isPart?.(node as never) ?? false,
          isPartOfFamily: variation.isForEach ?? false,
          targets: numbersIn(node, key, unit, variation, economics),
        },
      ]
    })
  }
  return visit(entry, schema, null)
}
