import { InputError } from '@shared/errors'
import { asInput, type Figure, figure } from '@shared/figure'
import { BASIS_ROWS, type BasisKey } from '@shared/study/designBasis'
import { type Facility, scenarioSchema } from '@shared/study/scenario'
import { ARCTIC_ICE_DAYS, iceExposureOf } from '../../models/sizing/common'
import type { Known } from '../figures'
import { WHOLE_YEAR } from '../operations/seasonPlan'
import type { Setting } from '../setting'

/** What the site means for sizes, dates and rates. */
export interface EstimateSite {
  iceThickness: Known
  iceDays: Known
  iceExposure: Known
  /** The first day of open water, counted from 1 August, and how many follow. */
  clearance: number
  openDays: number
  /** What the design basis does not give, and was taken as it is here. */
  guessed: 'ice' | 'season' | null
}

const NO_RIGS = scenarioSchema.parse({ id: 'site', name: 'Site' })
const withValue = (source: Figure, value: number): Known => ({ ...source, value })
const taken = (label: string, unit: string, value: number, why: string): Known =>
  withValue(figure(label, unit, value, { origin: `Assumed: ${why}` }), value)

export function estimateSiteOf({ designBasis, seasons }: Setting): EstimateSite {
  const { iceSeason, plan } = seasons.of(NO_RIGS)
  const thickness = designBasis.iceThickness.value
  const days = iceSeason.value ?? (thickness ? ARCTIC_ICE_DAYS : 0)
  const iceDays =
    iceSeason.value === null
      ? taken('Ice season', 'days', days, 'the site gives no ice season')
      : withValue(iceSeason, days)
  const exposure = figure('Exposure to ice', 'fraction', iceExposureOf(days), {
    method: {
      title: 'Exposure to ice',
      formula: String.raw`x = \min(1,\ T / ${ARCTIC_ICE_DAYS}\text{ days})`,
      source: 'Our own measure, an assumption. Every Arctic allowance grows in proportion to it',
    },
    inputs: [{ ...asInput(iceDays), symbol: 'T' }],
  })
  return {
    iceThickness:
      thickness === null
        ? taken('Level ice thickness', 'm', 0, 'the design basis gives no ice')
        : withValue(designBasis.iceThickness, thickness),
    iceDays,
    iceExposure: withValue(exposure, iceExposureOf(days)),
    clearance: plan.clearance,
    openDays: iceSeason.value === null ? WHOLE_YEAR - days : plan.openWaterDays,
    guessed: thickness === null ? 'ice' : thickness > 0 && iceSeason.value === null ? 'season' : null,
  }
}

/** A row of the design basis that a facility cannot be sized without. */
export function neededFor({ name }: Pick<Facility, 'name'>, { designBasis }: Setting, key: BasisKey): Known {
  const row = designBasis[key]
  if (row.value !== null) return row as Known
  throw new InputError(
    `${name} cannot be sized without the "${BASIS_ROWS[key].label}". Set it on the Site screen.`,
    `site.designBasis.${key}.value`,
  )
}

export const waterDepthAt = (facility: Facility, setting: Setting): Known =>
  facility.waterDepth === null
    ? neededFor(facility, setting, 'waterDepth')
    : withValue(
        figure('Water depth', 'm', facility.waterDepth, { origin: `Typed for ${facility.name}` }),
        facility.waterDepth,
      )
