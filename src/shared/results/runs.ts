import { z } from 'zod'
import { keysOf } from '../fields'
import { bergySpecSchema, MEMBER_KINDS } from '../study/floatingRig'
import { type BergyResult, MISSES } from './bergy'
import type { Trials } from './uncertainty'

// Far beyond any result, and small enough that a chart can take the difference or the square of two.
const number = z.number().min(-1e100).max(1e100)
const numbers = z.array(number)
const whole = z.int().min(0)
const share = z.number().min(0).max(1)
const warnings = z.array(z.object({ code: z.string(), message: z.string() }))

const three = <S extends z.ZodType>(each: S) => z.tuple([each, each, each])
const atBothLimits = <S extends z.ZodType>(each: S) => z.object({ zero: each, infinite: each })

const vector = three(number)
const memberKind = z.enum(keysOf(MEMBER_KINDS))
const estimate = z.object({ value: number, low: number, high: number })

const drift = z.object({
  start: whole,
  seed: whole,
  outcome: z.union([memberKind, z.enum(keysOf(MISSES))]),
  time: number,
  impact: z
    .object({
      kind: memberKind,
      member: z.string(),
      point: vector,
      normal: vector,
      speed: number,
      addedMass: number,
      energy: number,
    })
    .nullable(),
})

const hitSpread = z
  .object({
    min: number,
    max: number,
    mean: number,
    gumbel: z.object({ scale: number, mode: estimate, median: estimate, mean: estimate, p90: estimate }).nullable(),
  })
  .refine(({ min, max }) => min <= max)

const frame = z.object({
  time: number,
  ice: z.object({ centre: vector, axes: three(vector) }),
  rig: z.object({ shift: vector, turn: vector }),
  surface: numbers.min(2),
})

const bergy: z.ZodType<BergyResult> = z
  .object({
    spec: bergySpecSchema,
    mass: number,
    timeStep: number,
    addedMasses: z
      .object({
        alone: atBothLimits(vector),
        inertia: vector,
        gaps: numbers.min(1),
        gains: atBothLimits(three(z.array(vector))),
      })
      .refine(({ gaps, gains }) => [...gains.zero, ...gains.infinite].every(({ length }) => length === gaps.length)),
    trials: z.array(drift).min(1),
    members: z.array(
      z.object({
        kind: memberKind,
        hits: whole,
        meanAddedMass: number,
        speed: hitSpread,
        height: hitSpread,
        energy: hitSpread,
      }),
    ),
    hardest: z
      .object({
        trial: drift,
        view: vector,
        reach: number,
        path: z.array(z.tuple([number, number, number, number])),
        frames: z.array(frame).min(1),
      })
      .nullable(),
    warnings,
  })
  .refine(({ spec, trials }) => trials.every(({ start }) => start < spec.starts.length))
  // With its members lost, a rig that was struck would pass its check.
  .refine(({ trials, members }) =>
    keysOf(MEMBER_KINDS).every(
      (kind) =>
        trials.filter(({ impact }) => impact?.kind === kind).length ===
        (members.find((member) => member.kind === kind)?.hits ?? 0),
    ),
  )

const curve = z.array(z.object({ value: number, share }))

const simulation = z.object({
  subject: z.object({ label: z.string(), unit: z.string() }),
  outputs: z
    .object({
      accepted: whole,
      refused: whole,
      refusals: z.array(z.object({ field: z.string(), count: whole, example: z.string() })),
      mean: number,
      standardDeviation: number,
      levels: numbers.min(1),
      intervals: z.array(z.tuple([number, number])),
      histogram: curve,
      exceedanceCurve: curve,
      convergence: z.array(z.object({ samples: whole.min(1), levels: z.array(number.nullable()) })),
    })
    .refine(({ levels, intervals, convergence }) =>
      [intervals, ...convergence.map((early) => early.levels)].every(({ length }) => length === levels.length),
    ),
  warnings,
})

const npvSpread = z.object({
  mean: number,
  p90: number,
  p50: number,
  p10: number,
  curve: numbers.length(50),
  drivers: z.array(z.object({ label: z.string(), correlation: number, effect: number })),
})

const trials: z.ZodType<Trials> = z
  .object({
    trials: whole,
    seed: whole,
    currency: z.string(),
    scenarios: z
      .array(
        npvSpread.extend({ id: z.string(), name: z.string(), colour: whole, chanceOfLoss: share, chanceOfBest: share }),
      )
      .min(1),
    pairs: z.array(npvSpread.extend({ first: z.string(), second: z.string(), firstWins: share, secondWins: share })),
    winters: z.string(),
    warnings,
  })
  .refine(({ scenarios, pairs }) =>
    pairs.flatMap(({ first, second }) => [first, second]).every((id) => scenarios.some((each) => each.id === id)),
  )

export interface RunResults {
  bergy: BergyResult
  simulation: z.output<typeof simulation>
  trials: Trials
}
export type RunKind = keyof RunResults

const SCHEMAS: { [Kind in RunKind]: z.ZodType<RunResults[Kind]> } = { bergy, simulation, trials }

/** The result of a long run, or null if it is not one that the screens and the report can rely on. */
export const soundResult = <Kind extends RunKind>(kind: Kind, result: unknown): RunResults[Kind] | null =>
  SCHEMAS[kind].safeParse(result).data ?? null
