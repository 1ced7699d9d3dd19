import type { LaidLine, Layout, TankerExport } from '@shared/results/layout'
import type { FacilityKind } from '@shared/study/layout'
import type { Facility, Scenario } from '@shared/study/scenario'
import type { Known } from '../figures'
import type { DesignNotes } from '../scenario/conditions'
import type { Duty } from '../scenario/duty'
import type { Setting } from '../setting'
import type { Bill } from './bill'
import { Prices } from './prices'
import { type Quantity, stated } from './quantity'
import { type EstimateSite, estimateSiteOf } from './site'

/** What all the estimates of one study share. */
export interface Basis {
  setting: Setting
  site: EstimateSite
  prices: Prices
}

const BASES = new WeakMap<Setting, Basis>()

export function basisOf(setting: Setting): Basis {
  let basis = BASES.get(setting)
  if (!basis) {
    const site = estimateSiteOf(setting)
    basis = { setting, site, prices: new Prices(setting.study, site.iceExposure) }
    BASES.set(setting, basis)
  }
  return basis
}

export interface ScenarioContext extends Basis {
  scenario: Scenario
  duties: Map<string, Duty>
  layout: Layout | null
  notes: DesignNotes
}

/** A facility that is being sized and priced. */
export interface FacilityContext extends ScenarioContext {
  facility: Facility
  kind: FacilityKind
  duty: Duty
  waterDepth: () => Known
  /** The lines that it pays for. */
  lines: LaidLine[]
  shipping: TankerExport | undefined
  bill: Bill
}

export const FROM_DUTY = "The facility's duty: its typed capacity, or else the plateau of its wells"
export const FROM_SCENARIO = 'The scenario'
export const FROM_LAYOUT = 'The layout'

export const one = (label: string): Quantity => stated(label, '', 1, 'One for the facility')

/** A floater's own wells are on the seabed, unless it carries a rig and so has dry trees. */
export const hasSubseaWells = (kind: FacilityKind | null, { hasRig }: Pick<Duty, 'hasRig'>): boolean =>
  kind === 'template' || kind === 'fpso' || ((kind === 'semi' || kind === null) && !hasRig)
