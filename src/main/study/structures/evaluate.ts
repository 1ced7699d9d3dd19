import { attempt, distinctWarnings, InputError } from '@shared/errors'
import type { Figure } from '@shared/figure'
import { noFigure } from '@shared/figure'
import { formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import type { DesignBasis } from '@shared/results/site'
import { outputsOf, type StructureResult } from '@shared/results/structure'
import { applyChange } from '@shared/study/paths'
import type { Structure } from '@shared/study/structures'
import { parseStudy, type Study } from '@shared/study/study'
import { linspace } from '../../models/statistics/descriptive'
import { analyseFloatingRig } from '../bergy/floatingRig'
import type { Records } from '../records'

import { Analysis } from './analysis'
import { analyseArcticJackUp } from './arcticJackUp'
import type { Findings } from './checks'
import { analyseGravityBase } from './gravityBase'
import { analyseLatticeJackUp } from './latticeJackUp'

function analyse(
  structure: Structure,
  study: Study,
  basis: DesignBasis,
  records?: Records,
): Findings & Pick<StructureResult, 'calculations' | 'steps'> {
  const using = <Kind extends Structure>(kind: Kind, work: (analysis: Analysis<Kind>) => Findings) => {
    const analysis = new Analysis(kind, study, basis)
    return { ...work(analysis), calculations: analysis.calculations, steps: analysis.steps }
  }
  if (structure.kind === 'floatingRig') return using(structure, (analysis) => analyseFloatingRig(analysis, records))
  if (structure.kind === 'gravityBase') return using(structure, analyseGravityBase)
  return structure.kind === 'arcticJackUp'
    ? using(structure, analyseArcticJackUp)
    : using(structure, analyseLatticeJackUp)
}

function concluded(
  structure: Structure,
  findings: Findings & Pick<StructureResult, 'calculations' | 'steps'>,
): StructureResult {
  const { cases, checks, figures } = findings
  const [worst] = checks
    .filter(({ utilisation }) => utilisation.value !== null)
    .sort((a, b) => (b.utilisation.value ?? 0) - (a.utilisation.value ?? 0))
  const open = checks.find(({ utilisation }) => utilisation.value === null)
  const highest = worst?.utilisation.value ?? 0
  const verdict = highest > 1 ? 'fails' : open ? 'incomplete' : 'passes'
  const [largest] = cases.toSorted((a, b) => (b.shear.value ?? 0) - (a.shear.value ?? 0))
  const governs =
    largest && cases.every(({ shear }) => shear.value !== null)
      ? `The ${lowerFirst(largest.name)} load is the largest, at ${formatQuantity(largest.shear.value ?? 0, 'N')}. `
      : ''
  const outcome =
    verdict === 'incomplete'
      ? `Not every check can be made. ${open?.utilisation.reason}`
      : `The structure ${verdict}: the highest utilisation is ${formatNumber(highest)}, for ${lowerFirst(worst.name)}.${open ? ` Not every check can be made. ${open.utilisation.reason}` : ''}`
  const all = [
    ...cases.flatMap(({ shear, moment }) => [shear, moment]),
    ...checks.map(({ utilisation }) => utilisation),
    ...Object.values(figures),
  ]
  // Steps were also taken for tides and headings that do not govern.
  const isUsed = ({ value }: Figure, i: number, steps: Figure[]): boolean =>
    all.some(({ inputs }) => inputs.some((input) => input.value === value)) &&
    !all.some((shown) => shown.value === value) &&
    steps.findIndex((step) => step.value === value) === i
  return {
    id: structure.id,
    name: structure.name,
    ...findings,
    steps: findings.steps.filter(isUsed),
    verdict,
    summary: governs + outcome,
    utilisation:
      verdict === 'incomplete'
        ? noFigure('Highest utilisation', '', outcome)
        : { ...worst.utilisation, label: 'Highest utilisation' },
    warnings: distinctWarnings(all.flatMap(({ warnings }) => warnings)),
  }
}

export function evaluateStructure(
  structure: Structure,
  study: Study,
  basis: DesignBasis,
  records?: Records,
): StructureResult {
  const work = (): StructureResult => concluded(structure, analyse(structure, study, basis, records))
  // Its result also depends on a stored run, which no key here could hold.
  if (structure.kind === 'floatingRig') return work()
  const notes = Object.entries(study.provenance).filter(([path]) => path.startsWith(`structures.${structure.id}.`))
  const site = Object.values(basis)
    .filter(({ unit }) => unit !== 'winterDay')
    .map(({ value, origin, warnings }) => [value, origin, warnings])
  return records ? records.remember(['structure', structure, site, notes], work) : work()
}

export type StructureById = (id: string | null) => StructureResult | undefined

/** Each structure is analysed when it is first asked for, and only once. */
export function structuresById(study: Study, basis: DesignBasis, records: Records): StructureById {
  const results = new Map<string | null, StructureResult>()
  return (id) => {
    const found = !results.has(id) && study.structures.find((candidate) => candidate.id === id)
    if (found) results.set(id, evaluateStructure(found, study, basis, records))
    return results.get(id)
  }
}

export interface SweepRequest {
  study: Study
  basis: DesignBasis
  id: string
  /** Of an input, within the structure. */
  path: string
  from: number
  to: number
  steps: number
}

export interface Sweep {
  outputs: { label: string; unit: string }[]
  /** A step that is refused has its reason, and no values. */
  rows: { at: number; values: (number | null)[]; reason?: string }[]
}

export function sweepStructure(
  { study, basis, id, path, from, to, steps }: SweepRequest,
  onProgress: (share: number) => void,
): Sweep {
  const structureIn = (some: Study): Structure => {
    const structure = some.structures.find((candidate) => candidate.id === id)
    if (!structure) throw new InputError('That structure is no longer in the project.')
    return structure
  }
  const labelOf = (label: string): string => label.replace(/^Crest \(.*\)$/, 'Crest')
  const outputs = outputsOf(evaluateStructure(structureIn(study), study, basis)).map(({ label, unit }) => ({
    label: labelOf(label),
    unit,
  }))
  const rows = linspace(from, to, steps).map((at, step) => {
    onProgress(step / steps)
    const found = attempt(() => {
      const draft = structuredClone(study)
      applyChange(draft, { op: 'set', path: `structures.${id}.${path}`, value: at })
      const tried = parseStudy(draft)
      return outputsOf(evaluateStructure(structureIn(tried), tried, basis))
    })
    if (!found.ok) return { at, values: [], reason: found.reason }
    const values = outputs.map(
      ({ label }) => found.value.find((output) => labelOf(output.label) === label)?.value ?? null,
    )
    return { at, values, reason: found.value.find(({ value }) => value === null)?.reason }
  })
  return { outputs, rows }
}
