import { asUpstream, distinctWarnings, InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { Figure } from '@shared/figure'
import type { DesignBasis } from '@shared/results/site'
import { BASE_SHAPES, type BaseDuty } from '@shared/study/baseSizing'
import { type GravityBase, gravityBaseSchema } from '@shared/study/structure'
import { ROUGH_CYLINDER_DRAG } from '../../models/loads/roundBody'
import { explainResult, type Origin } from '../../models/model'
import { type BaseSite, windageOf } from '../../models/structures/gravityBase/quickLoads'
import { gravityBaseSizing } from '../../models/structures/gravityBase/sizing'

export type SizedOutputs = ReturnType<typeof gravityBaseSizing.compute>
type SizingInputs = Parameters<typeof gravityBaseSizing.compute>[0]

const SEA_KEYS = [
  'waterDepth',
  'tidalRange',
  'stormSurge',
  'currentSpeed',
  'designWaveHeight',
  'designWavePeriod',
  'windSpeed',
  'iceThickness',
] as const
const ICE_KEYS = ['consolidatedLayer', 'keelDepth', 'iceFlexuralStrength', 'iceStrengthCoefficient'] as const

/** The rows that a base is sized for. It refuses where the checks would lack one; a site without ice needs no ice's. */
export function baseSiteOf(basis: DesignBasis): Partial<BaseSite> {
  const hasIce = [basis.iceThickness, basis.consolidatedLayer, basis.keelDepth].some(({ value }) => value)
  const hasNoRidge = basis.keelDepth.value === 0 && basis.consolidatedLayer.value === null
  const needed = [...SEA_KEYS, ...ICE_KEYS.filter((key) => hasIce && !(key === 'consolidatedLayer' && hasNoRidge))]
  const missing = needed.find((key) => basis[key].value === null)
  if (missing)
    throw new InputError(
      `The design basis has no value for "${basis[missing].label}". Set it on the Site screen.`,
      `site.designBasis.${missing}.value`,
    )
  return Object.fromEntries(needed.map((key) => [key, basis[key].value]))
}

const up = (value: number, step: number): number => Number((Math.ceil(value / step) * step).toPrecision(12))

/** What sizing settles of a structure. Lengths are rounded to the centimetre and the weight up to 100 t. */
export function sizedParts({ profile, onBottomMass, rubbleHeight }: SizedOutputs, topsideMass: number) {
  const { windArea, windCentre } = windageOf(topsideMass)
  return {
    profile: profile.map(({ height, diameter }, i) => ({
      id: `point-${i + 1}`,
      height: up(height, 0.01),
      diameter: up(diameter, 0.01),
    })),
    onBottomMass: up(onBottomMass, 1e5),
    windArea: Math.round(windArea),
    windCentre: Math.round(windCentre),
    limitsWaveHeight: true,
    rubbleHeight: Math.floor(100 * rubbleHeight) / 100,
  }
}

export interface SizedBase {
  outputs: SizedOutputs
  /** Each opens onto the rows of the design basis, and onto the figures that were given as origins. */
  figures: Record<Exclude<keyof SizedOutputs, 'shape' | 'profile'>, Figure>
  /** An ordinary gravity base, which passes on the Structures screen. */
  structure: GravityBase
}

/** The cheapest base for a duty under the design basis. Hot loops call `gravityBaseSizing.compute` instead. */
export function sizedBase(
  basis: DesignBasis,
  duty: Pick<BaseDuty, 'topsideMass'> & Partial<SizingInputs>,
  origins: Partial<Record<keyof SizingInputs, Origin>> = {},
): SizedBase {
  const site = baseSiteOf(basis)
  const inputs = { ...site, ...duty }
  const { outputs, warnings } = gravityBaseSizing.run(inputs)
  const rows = keysOf(site).filter((key) => !(key in duty))
  const from = { ...Object.fromEntries(rows.map((key) => [key, basis[key]])), ...origins }
  const result = {
    outputs,
    warnings: distinctWarnings([...warnings, ...rows.flatMap((key) => asUpstream(basis[key].warnings))]),
  }
  const figures = Object.fromEntries(
    keysOf(outputs)
      .filter((key) => typeof outputs[key] === 'number')
      .map((key) => [key, explainResult(gravityBaseSizing, inputs, result, key, from)]),
  ) as SizedBase['figures']
  const { rubbleHeight, ...parts } = sizedParts(outputs, duty.topsideMass)
  const structure = gravityBaseSchema.parse({
    id: 'sized',
    name: BASE_SHAPES[outputs.shape],
    kind: 'gravityBase',
    ...parts,
    basis: Object.fromEntries(keysOf(site).flatMap((key) => (key in duty ? [[key, duty[key]]] : []))),
    seabedFriction: duty.seabedFriction,
    dragCoefficient: ROUGH_CYLINDER_DRAG,
    inertiaCoefficient: 2,
    ice: { rubbleHeight },
  })
  return { outputs, figures, structure }
}
