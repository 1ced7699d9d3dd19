import { type BergyResult, MEGAJOULE, type MemberStatistics } from '@shared/results/bergy'
import {
  type BergySpec,
  bergySpecSchema,
  type FloatingRig,
  type MemberKind,
  PUBLISHED_SEAS,
} from '@shared/study/floatingRig'
import { newFloatingRig } from '@shared/study/floatingRigPreset'
import { sameValue } from '@shared/study/paths'
import { impactEnergy } from '../../models/bergy/encounter'

/** In the order of `MEASURES`. */
type Figures = [mean: number, max: number, mode: number, median: number, p90: number]
const MEASURES = ['mean', 'largest', 'Gumbel mode', 'Gumbel median', 'Gumbel 90th percentile']

interface PublishedCase {
  number: number
  approach: keyof typeof APPROACHES
  seeds: number
  hasRepulsion: boolean
  struck: Partial<Record<MemberKind, { speeds: Figures; energies: Figures }>>
}

/** Their locations 3 and 8, from table 4. */
const APPROACHES = {
  head: { waveDirectionDeg: 180, start: { id: 'location-3', x: 70, y: 34, headingDeg: 0 } },
  beam: { waveDirectionDeg: 270, start: { id: 'location-8', x: 0, y: 80, headingDeg: 90 } },
}

/** Ommani et al., tables 5, 7 (m/s) and 8 (MJ). */
const CASES: PublishedCase[] = [
  {
    number: 1,
    approach: 'head',
    seeds: 20,
    hasRepulsion: false,
    struck: {
      column: { speeds: [1.66, 3.9, 1.15, 1.47, 3.13], energies: [3.8, 21.2, 1.8, 3.0, 13.6] },
    },
  },
  {
    number: 2,
    approach: 'head',
    seeds: 20,
    hasRepulsion: true,
    struck: {
      column: { speeds: [1.07, 2.64, 0.77, 0.96, 1.95], energies: [1.6, 9.7, 0.8, 1.3, 5.3] },
    },
  },
  {
    number: 3,
    approach: 'beam',
    seeds: 40,
    hasRepulsion: false,
    struck: {
      riser: { speeds: [1.27, 2.46, 1.04, 1.18, 1.92], energies: [1.8, 6.8, 1.2, 1.6, 4.1] },
      pontoon: { speeds: [0.92, 1.82, 0.68, 0.83, 1.65], energies: [1.0, 3.9, 0.5, 0.8, 3.2] },
    },
  },
  {
    number: 4,
    approach: 'beam',
    seeds: 120,
    hasRepulsion: true,
    struck: {
      riser: { speeds: [1.53, 3.54, 1.21, 1.41, 2.46], energies: [2.6, 14.0, 1.6, 2.2, 6.8] },
      pontoon: { speeds: [1.01, 3.42, 0.7, 0.9, 1.91], energies: [1.2, 13.6, 0.6, 0.9, 4.3] },
    },
  },
  {
    number: 5,
    approach: 'beam',
    seeds: 40,
    hasRepulsion: true,
    struck: {
      riser: { speeds: [1.4, 2.57, 1.13, 1.3, 2.21], energies: [2.2, 7.4, 1.4, 1.9, 5.5] },
      pontoon: { speeds: [1, 2.01, 0.72, 0.89, 1.8], energies: [1.2, 4.7, 0.6, 0.9, 3.8] },
    },
  },
]

const ADDED_MASSES: Partial<Record<MemberKind, [published: number, remark: string]>> = {
  column: [
    1350e3,
    'Ours is held at a gap of a tenth of the ice length, an assumption that largely sets it. They state no gap.',
  ],
  riser: [810e3, 'Open water in both. Ours counts the pitch of the ice and a little from the pontoons.'],
  pontoon: [
    900e3,
    'Theirs is for ice at its still-water level, 4.5 m over the pontoon. Ours is for ice that has come down onto it, and traps more water.',
  ],
}

const CAUSES: Partial<Record<MemberKind, string>> = {
  column: 'Our mean drift is an approximation, and our speed is that of the touching point, pitch included.',
  riser: 'They give no sizes or places for the risers, so ours are assumed; our mean drift is an approximation.',
  pontoon: 'Our speed is that of the corner that touches, pitch included, and our rig moves by strip theory.',
}
const REPULSION =
  "Our repelling force follows Lagrange's equation, which head-on gives half of theirs; it moves the speeds less than another set of seeds does."

function rigOf({ number, approach, seeds, hasRepulsion }: PublishedCase): FloatingRig {
  const { waveDirectionDeg, start } = APPROACHES[approach]
  const name = `Case ${number}: ${approach} sea${hasRepulsion ? ', repelled' : ''}`
  const run = { seeds, hasRepulsion }
  return newFloatingRig(`case-${number}`, name, { sea: { waveDirectionDeg }, starts: [start], run })
}

/** The cases of their table 5. Each takes its seeds from 1, so case 5 is the first third of case 4. */
export const PUBLISHED_RIGS: FloatingRig[] = CASES.map(rigOf)

/** What to run for one of them, with no project. */
export const publishedSpec = ({ sea, starts, run }: FloatingRig): BergySpec =>
  bergySpecSchema.parse({ ...PUBLISHED_SEAS.ommani1, waveDirectionDeg: sea.waveDirectionDeg, starts, run })

export interface ComparisonRow {
  quantity: string
  unit: string
  published: number
  /** Null where too few of our runs struck that member. */
  ours: number | null
  source: string
  remark: string
}

function ourSpeeds(member?: MemberStatistics): (number | null)[] {
  const { mean, max, gumbel } = member?.speed ?? {}
  return [mean, max, gumbel?.mode.value, gumbel?.median.value, gumbel?.p90.value].map((speed) => speed ?? null)
}

function speedRemark(measure: number, published: number, causes: string, member?: MemberStatistics): string {
  const fit = member?.speed.gumbel
  if (!fit) return `Only ${member?.hits ?? 0} of our runs struck it.`
  const estimate = [fit.mean, null, fit.mode, fit.median, fit.p90][measure]
  if (!estimate) return 'The largest of a few random seas, and theirs are not ours.'
  const interval = `our 95% interval of ${estimate.low.toFixed(2)} to ${estimate.high.toFixed(2)} m/s`
  if (published >= estimate.low && published <= estimate.high) return `Within ${interval}.`
  return `Outside ${interval}; theirs has a like scatter. ${causes}`
}

function memberRows(result: BergyResult, published: PublishedCase, kind: MemberKind): ComparisonRow[] {
  const [theirs, added] = [published.struck[kind], ADDED_MASSES[kind]]
  if (!theirs || !added) return []
  const member = result.members.find((each) => each.kind === kind)
  const speeds = ourSpeeds(member)
  const causes = `${CAUSES[kind]}${published.hasRepulsion ? ` ${REPULSION}` : ''}`
  const named = (what: string): string => `Case ${published.number}, ${kind}: ${what}`
  const [table7, table8] = ['Ommani et al., table 7', 'Ommani et al., table 8']
  return [
    ...MEASURES.map((measure, i) => ({
      quantity: named(`${measure} speed`),
      unit: 'm/s',
      published: theirs.speeds[i],
      ours: speeds[i],
      source: table7,
      remark: speedRemark(i, theirs.speeds[i], causes, member),
    })),
    {
      quantity: named('added mass'),
      unit: 'kg',
      published: added[0],
      ours: member?.meanAddedMass ?? null,
      source: table8,
      remark: added[1],
    },
    ...speeds.map((speed, i) => ({
      quantity: named(`energy at the ${MEASURES[i]} speed`),
      unit: 'MJ',
      published: theirs.energies[i],
      ours: member && speed !== null ? impactEnergy(result.mass, member.meanAddedMass, speed) / MEGAJOULE : null,
      source: table8,
      remark: 'From the speed and added mass above, as they work it out, so a gap in speed counts twice.',
    })),
  ]
}

/** No rows unless the run was of one of their cases; only its seeds, step and mesh may differ. */
export function comparisonRows(result: BergyResult, rig: FloatingRig): ComparisonRow[] {
  const published = CASES.find(({ number }) => rig.id === `case-${number}`)
  if (!published) return []
  const expected = publishedSpec(rigOf(published))
  const { seeds, firstSeed, timeStep, meshDivisions } = expected.run
  const ran = {
    ...result.spec,
    waterDepth: null,
    run: { ...result.spec.run, seeds, firstSeed, timeStep, meshDivisions },
  }
  if (!sameValue(ran, expected)) return []
  return (['column', 'riser', 'pontoon'] as const).flatMap((kind) => memberRows(result, published, kind))
}
