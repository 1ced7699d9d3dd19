import { type Figure, figure } from '@shared/figure'
import type { Account } from '@shared/results/estimate'
import { COST_LIBRARY, type RateId, rateOrigin, rateUnit } from '@shared/study/costLibrary'
import { originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { CALIBRATED_LINES, CALIBRATION } from '../../models/costs/calibration'
import { marketLevel } from '../../models/costs/market'
import { adjustedRate } from '../../models/costs/rate'
import { explain } from '../../models/model'
import type { Known } from '../figures'

const AT_SEA: RateId[] = [
  'marineSpread',
  'installation',
  'mooring',
  'loading',
  'template',
  'umbilical',
  'riser',
  'laying',
  'tieIns',
  'trenching',
  'fill',
  'slopeProtection',
  'terminalSite',
  'removal',
]
/** Their prices are already those of the Arctic, and follow the shipyards and not the oil suppliers. */
const SHIPS: RateId[] = ['tanker', 'arcticTanker']
const ALREADY_ARCTIC: RateId[] = [...SHIPS, 'arcticJackUp', 'icebreaker', 'disconnection']

/** The records leave export out, but a plant or a hull for it errs as those of the field do. Lines stand on their own price. */
const groupOf = (id: RateId, account: Account): (typeof CALIBRATED_LINES)[string] =>
  account === 'export' && COST_LIBRARY[id].group !== 'subsea' ? 'facilities' : CALIBRATED_LINES[account]

function arcticAllowanceOf(id: RateId): RateId | null {
  if (ALREADY_ARCTIC.includes(id)) return null
  if (AT_SEA.includes(id)) return 'arcticMarine'
  const { group } = COST_LIBRARY[id]
  return group === 'wells' ? 'arcticDrilling' : group === 'operation' ? 'arcticOperation' : 'arcticFabrication'
}

/** The library's rates for one study: in its market, its region and its ice. All are dollars of 2024. */
export class Prices {
  readonly marketLevel: number
  private readonly study: Study
  private readonly iceExposure: Known
  private readonly kept = new Map<Account, Map<RateId, number>>()

  constructor(study: Study, iceExposure: Known) {
    this.study = study
    this.iceExposure = iceExposure
    this.marketLevel = marketLevel.compute(study.costBasis).level
  }

  /** Before any factor. */
  inLibrary(id: RateId): number {
    return this.study.costBasis.rates[id] ?? COST_LIBRARY[id].value
  }

  private factors(id: RateId, account: Account): Parameters<typeof adjustedRate.compute>[0] {
    const { regionalFactor, ownFactor } = this.study.costBasis
    const [group, allowance, isShip] = [groupOf(id, account), arcticAllowanceOf(id), SHIPS.includes(id)]
    return {
      libraryRate: this.inLibrary(id),
      marketLevel: isShip ? 1 : this.marketLevel,
      regionalFactor: isShip ? 1 : regionalFactor,
      calibration: group ? CALIBRATION.cost[group] : 1,
      ownFactor: group || account === 'export' ? ownFactor : 1,
      arcticExtra: allowance ? this.inLibrary(allowance) : 0,
      iceExposure: this.iceExposure.value,
    }
  }

  rate(id: RateId, account: Account): number {
    const rates = this.kept.get(account) ?? new Map<RateId, number>()
    let rate = rates.get(id)
    if (rate === undefined) {
      rate =
        COST_LIBRARY[id].per === 'fraction' ? this.inLibrary(id) : adjustedRate.compute(this.factors(id, account)).rate
      this.kept.set(account, rates.set(id, rate))
    }
    return rate
  }

  originOf(id: RateId): string {
    return id in this.study.costBasis.rates ? 'Typed in the cost library' : rateOrigin(id)
  }

  explainMarket(): Figure {
    const { marketBrent } = this.study.costBasis
    return explain(marketLevel, { marketBrent }, 'level', {
      marketBrent: originAt(this.study, 'costBasis.marketBrent'),
    })
  }

  explain(id: RateId, account: Account): Figure {
    const [{ name, per }, unit] = [COST_LIBRARY[id], rateUnit(id)]
    if (per === 'fraction') return figure(name, unit, this.inLibrary(id), { origin: this.originOf(id) })
    const [factors, allowance] = [this.factors(id, account), arcticAllowanceOf(id)]
    const unless = (isLeftOut: boolean, origin: string | Figure): string | Figure =>
      isLeftOut ? 'Does not apply to this cost' : origin
    const explained = explain(adjustedRate, factors, 'rate', {
      libraryRate: this.originOf(id),
      marketLevel: unless(SHIPS.includes(id), this.explainMarket()),
      regionalFactor: unless(SHIPS.includes(id), originAt(this.study, 'costBasis.regionalFactor')),
      calibration: unless(
        !groupOf(id, account),
        'Fitted to what Norwegian fields cost. See Methods, under Cost estimates',
      ),
      ownFactor: unless(
        factors.ownFactor !== this.study.costBasis.ownFactor,
        originAt(this.study, 'costBasis.ownFactor'),
      ),
      arcticExtra: allowance ? this.originOf(allowance) : 'The rate is already that of the Arctic',
      iceExposure: this.iceExposure,
    })
    const [library, ...others] = explained.inputs
    return { ...explained, label: name, unit, inputs: [{ ...library, unit }, ...others] }
  }
}
