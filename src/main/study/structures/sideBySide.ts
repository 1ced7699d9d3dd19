import { formatNumber, formatQuantity, listOf, lowerFirst } from '@shared/format'
import type { DesignBasis } from '@shared/results/site'
import type { StructureResult, UnevenConditions } from '@shared/results/structure'
import { BASIS_KEYS, BASIS_ROWS, type BasisKey } from '@shared/study/designBasis'
import { SITE_KEYS } from '@shared/study/siteKeys'
import type { Structure } from '@shared/study/structures'
import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import { evaluateStructure } from './evaluate'

type Conditions = Partial<Record<BasisKey, number>>

const MOST_NAMED = 3
const WAVES_FIRST = BASIS_KEYS.toSorted(
  (a, b) => Number(BASIS_ROWS[b].group === 'Waves') - Number(BASIS_ROWS[a].group === 'Waves'),
)

function conditionsOf(structure: Structure, basis: DesignBasis): Conditions {
  const keys = structure.kind === 'floatingRig' ? [] : SITE_KEYS[structure.kind]
  return Object.fromEntries(keys.map((key) => [key, structure.basis[key] ?? basis[key].value ?? undefined]))
}

/** The sea that goes with the highest wave, and the worst of the ice. Neither of two depths is the more severe. */
function mostSevere(all: Conditions[], differing: BasisKey[]): Conditions {
  const highestIn = (key: BasisKey, among: Conditions[]): number =>
    Math.max(...among.flatMap((each) => each[key] ?? []))
  const roughest = all.filter(({ designWaveHeight }) => designWaveHeight === highestIn('designWaveHeight', all))
  return Object.fromEntries(
    differing
      .filter((key) => key !== 'waterDepth')
      .map((key) => [key, highestIn(key, BASIS_ROWS[key].group === 'Ice' || roughest.length === 0 ? all : roughest)])
      .filter(([, value]) => Number.isFinite(value)),
  )
}

function underConditions(
  structure: Structure,
  conditions: [string, number][],
  study: Study,
  basis: DesignBasis,
  records?: Records,
): StructureResult {
  const tried = { ...structure, basis: { ...structure.basis, ...Object.fromEntries(conditions) } }
  const notes = conditions.map(([key, value]) => [
    `structures.${structure.id}.basis.${key}`,
    { kind: 'source', text: 'The most severe among the structures', value },
  ])
  const provenance = { ...study.provenance, ...Object.fromEntries(notes) }
  return evaluateStructure(tried, { ...study, structures: [tried], provenance }, basis, records)
}

function rangeInWords({ label, unit, values }: UnevenConditions['rows'][number]): string {
  const known = values.filter((value) => value !== null)
  return `${lowerFirst(label)} (${[Math.min(...known), Math.max(...known)].map((value) => formatQuantity(value, unit, 4)).join(' to ')})`
}

function changeInWords(own: StructureResult, severe: StructureResult): string {
  const [before, after] = [own.utilisation.value, severe.utilisation.value]
  if (after === null) return `“${own.name}” cannot be fully checked`
  const was = before === null ? '' : ` in place of ${formatNumber(before, 2)}`
  return `“${own.name}” ${severe.verdict === 'fails' ? 'fails with' : 'has'} a utilisation of ${formatNumber(after, after > 0.99 ? 3 : 2)}${was}`
}

/** Null where every structure stands in the same conditions, so that their results compare as they are. */
export function unevenConditionsOf(study: Study, basis: DesignBasis, records?: Records): UnevenConditions | null {
  const all = study.structures.map((structure) => conditionsOf(structure, basis))
  const differing = WAVES_FIRST.filter((key) => new Set(all.flatMap((each) => each[key] ?? [])).size > 1)
  if (differing.length === 0) return null
  const severe = mostSevere(all, differing)
  const pairs = study.structures.map((structure, i) => {
    if (structure.kind === 'floatingRig') return null
    const changed = Object.entries(severe).filter(([key, value]) => key in all[i] && all[i][key as BasisKey] !== value)
    const own = evaluateStructure(structure, study, basis, records)
    const other = changed.length > 0 ? underConditions(structure, changed, study, basis, records) : own
    // Its own conditions are among those compared, and may be the worst for it.
    return { own, severe: (other.utilisation.value ?? Infinity) < (own.utilisation.value ?? 0) ? own : other }
  })
  const rows = differing.map((key) => ({
    label: BASIS_ROWS[key].label,
    unit: BASIS_ROWS[key].unit,
    values: all.map((each) => each[key] ?? null),
  }))
  const changes = pairs
    .flatMap((pair) => (pair && pair.own.utilisation.value !== pair.severe.utilisation.value ? pair : []))
    .sort((a, b) => (b.severe.utilisation.value ?? 1) - (a.severe.utilisation.value ?? 1))
    .slice(0, MOST_NAMED)
    .map(({ own, severe: result }) => changeInWords(own, result))
  return {
    rows,
    underSevere: pairs.map((pair) => pair && { verdict: pair.severe.verdict, utilisation: pair.severe.utilisation }),
    summary: [
      `The structures are not checked under the same conditions: they differ in ${rangeInWords(rows[0])}${rows.length > 1 ? ` and ${rows.length - 1} more` : ''}.`,
      ...(changes.length > 0 ? [`Under the most severe, ${listOf(changes)}.`] : []),
    ].join(' '),
  }
}
