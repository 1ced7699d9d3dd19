import { infoOf, unwrap } from '@shared/fields'
import { LINE_SERVICES } from '@shared/results/lines'
import type { InputShape } from '@shared/results/methods'
import {
  FREQUENCY_LIMITS,
  ICE_SHAPES,
  MODES,
  PRESSURE_METHODS,
  RIG_MOTIONS,
  TUBE_KINDS,
} from '@shared/study/floatingRig'
import { ICE_CLASSES } from '@shared/study/iceClasses'
import { DIRECTIONS, RANKING_METHODS } from '@shared/study/screening'
import { GROWTH_METHODS } from '@shared/study/site'
import { BRACINGS, CRUSHING_METHODS, LEG_SHAPES, WAVE_THEORIES } from '@shared/study/structure'
import { JOSHI_VARIANTS } from '@shared/study/wells'
import type { z } from 'zod'
import { GAS_LINE_METHODS } from '../models/flow/gasLine'
import { HYDRATE_METHODS, INHIBITORS } from '../models/flow/hydrates'
import { Z_METHODS } from '../models/fluids/gas'
import { SAFETY_CLASSES } from '../models/pipe/wall'

/** A schema knows its choices' keys, and not the words that the screens use for them. */
const WORDINGS: Record<string, string>[] = [
  BRACINGS,
  CRUSHING_METHODS,
  DIRECTIONS,
  GROWTH_METHODS,
  JOSHI_VARIANTS,
  LEG_SHAPES,
  RANKING_METHODS,
  WAVE_THEORIES,
  FREQUENCY_LIMITS,
  ICE_SHAPES,
  MODES,
  PRESSURE_METHODS,
  RIG_MOTIONS,
  TUBE_KINDS,
  Z_METHODS,
  GAS_LINE_METHODS,
  HYDRATE_METHODS,
  INHIBITORS,
  SAFETY_CLASSES,
  ICE_CLASSES,
  LINE_SERVICES,
  { gev: 'GEV', gumbel: 'Gumbel' },
  { up: 'Upward', down: 'Downward' },
]

function optionsOf(keys: string[]): Record<string, string> {
  const words = WORDINGS.find((wording) => keys.every((key) => key in wording))
  return Object.fromEntries(keys.map((key) => [key, words?.[key] ?? key]))
}

function whenEmpty({ _zod: { def } }: z.core.$ZodType): InputShape['whenEmpty'] {
  if (def.type === 'optional') return 'absent'
  if (def.type === 'nullable') return 'null'
  return 'innerType' in def ? whenEmpty(def.innerType as z.core.$ZodType) : undefined
}

function shapeOf(schema: z.core.$ZodType): InputShape {
  const inner = unwrap(schema) as z.core.$ZodTypes
  const { def } = inner._zod
  const info = { ...infoOf(schema), whenEmpty: whenEmpty(schema) }
  switch (def.type) {
    case 'number':
      return { ...info, kind: 'number', isWhole: (inner as z.ZodNumber).isInt }
    case 'enum':
      return { ...info, kind: 'choice', options: optionsOf(Object.values(def.entries).map(String)) }
    case 'boolean':
      return { ...info, kind: 'toggle' }
    case 'array':
      return { ...info, kind: 'list', of: shapeOf(def.element) }
    case 'tuple': {
      const items = def.items.map(shapeOf)
      return { ...info, label: info.label || items.map(({ label }) => label).join('; '), kind: 'list', of: items[0] }
    }
    case 'object':
      return { ...info, kind: 'group', fields: shapesOf(def.shape) }
    default:
      return { ...info, kind: 'text' }
  }
}

export const shapesOf = (inputs: z.core.$ZodShape): Record<string, InputShape> =>
  Object.fromEntries(Object.entries(inputs).map(([key, schema]) => [key, shapeOf(schema)]))
