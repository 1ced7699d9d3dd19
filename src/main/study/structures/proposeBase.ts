import { type Attempt, attempt, InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { type Figure, figure } from '@shared/figure'
import type { DesignBasis } from '@shared/results/site'
import type { BaseProposal, StructureResult } from '@shared/results/structure'
import { BASE_SHAPES, type BaseDuty, type BaseShape } from '@shared/study/baseSizing'
import { BASIS_KEYS } from '@shared/study/designBasis'
import { type GravityBase, geometryFault } from '@shared/study/structure'
import type { Study } from '@shared/study/study'
import { factorsOf, stabilityFactorOf } from './checks'
import { evaluateStructure } from './evaluate'
import { DECK_CLEARANCE } from './gravityBase'
import { type SizedBase, sizedBase, sizedParts } from './sizedBase'

const MOST_ROUNDS = 6
const TYPED = Object.fromEntries(
  ['topsideMass', 'wellSlots', 'storageVolume'].map((key) => [key, 'Typed for the sizing']),
)
const ORIGINS = {
  ...TYPED,
  concretePrice: 'Assumed, unless typed for the sizing',
  ballastPrice: 'Assumed, unless typed for the sizing',
}

function withOwnConditions(basis: DesignBasis, { basis: own }: GravityBase): DesignBasis {
  const rows = BASIS_KEYS.flatMap((key) => {
    const [{ label, unit }, value] = [basis[key], own[key]]
    return value === null ? [] : [[key, figure(label, unit, value, { origin: "This structure's own" })]]
  })
  return { ...basis, ...Object.fromEntries(rows) }
}

interface Checked extends SizedBase {
  result: StructureResult
}

/** An existing base keeps its methods and its ice, which may load it more than the sizing allows for. It is then sized again. */
function sizedAndChecked(study: Study, basis: DesignBasis, duty: BaseDuty, existing?: GravityBase): Checked {
  const conditions = existing ? withOwnConditions(basis, existing) : basis
  let foundation = existing && {
    seabedFriction: existing.seabedFriction,
    stabilityFactor: stabilityFactorOf(factorsOf(existing, existing.designMethod)),
  }
  for (let round = 1; ; round++) {
    const sized = sizedBase(conditions, { ...duty, ...foundation }, ORIGINS)
    const { rubbleHeight, ...parts } = sizedParts(sized.outputs, duty.topsideMass)
    const structure = existing ? { ...existing, ...parts, ice: { ...existing.ice, rubbleHeight } } : sized.structure
    const fault = geometryFault(structure)
    if (fault) throw new InputError(fault[0])
    const result = evaluateStructure(structure, { ...study, structures: [structure] }, basis)
    if (result.verdict === 'passes') return { ...sized, structure, result }
    if (!foundation || result.utilisation.value === null || round === MOST_ROUNDS) throw new InputError(result.summary)
    // The topside helps in the check and not in the sizing, so the excess is taken twice.
    foundation = { ...foundation, stabilityFactor: foundation.stabilityFactor * result.utilisation.value ** 2 * 1.02 }
  }
}

/** The deck is always set just clear, so it is these checks that tell the shapes apart. */
function stabilityOf({ checks }: StructureResult): Figure {
  const { utilisation } = checks
    .filter(({ name }) => name !== DECK_CLEARANCE)
    .reduce((a, b) => ((b.utilisation.value ?? 0) > (a.utilisation.value ?? 0) ? b : a))
  return { ...utilisation, label: 'Utilisation in sliding or overturning' }
}

/** Each shape sized for a duty and put through the full checks, and the one to take. `id` names a base to size anew. */
export function proposeBase(study: Study, basis: DesignBasis, duty: BaseDuty, id: string | null): BaseProposal {
  const existing = study.structures.find((structure) => structure.id === id)
  if (id !== null && existing?.kind !== 'gravityBase')
    throw new InputError('That gravity base is no longer in the project.')
  const tried = keysOf(BASE_SHAPES).map((shape): [BaseShape, Attempt<Checked>] => [
    shape,
    attempt(() => sizedAndChecked(study, basis, { ...duty, shape }, existing as GravityBase | undefined)),
  ])
  const wanted = tried.filter(([shape]) => duty.shape === 'cheapest' || duty.shape === shape).map(([, found]) => found)
  const [best] = wanted
    .flatMap((found) => (found.ok ? found.value : []))
    .sort((a, b) => a.outputs.cost - b.outputs.cost)
  if (!best) throw new InputError([...new Set(wanted.map((found) => (found.ok ? '' : found.reason)))].join(' '))
  return {
    shape: best.outputs.shape,
    structure: best.structure,
    sketch: best.result.sketch,
    summary: best.result.summary,
    warnings: best.figures.cost.warnings,
    options: tried.map(([shape, found]) => ({
      shape,
      figures: found.ok
        ? { ok: true, value: { ...found.value.figures, utilisation: stabilityOf(found.value.result) } }
        : found,
    })),
  }
}
