import { asFindings, type Found, note, serious } from '@shared/findings'
import { formatQuantity } from '@shared/format'
import { marketLevel } from '../../models/costs/market'
import { warningsOf } from '../../models/model'
import type { Bill } from './bill'
import type { Estimate } from './estimate'

/** Of the fields that the estimate is calibrated on. */
const SHALLOWEST_FIELD = 65

function outsideRanges(bill: Bill, name: string, path: string): Found[] {
  const used = [...bill.sizes, ...bill.rows.filter(({ isReplaced }) => !isReplaced)]
  return used
    .flatMap(({ size }) => size.cautions?.() ?? [])
    .filter(({ code }) => code !== 'arctic-assumption')
    .map(({ code, message }) => serious(code, path, `${name}: ${message}`))
}

export function estimateFindings({ context, facilities, wells, share }: Estimate): Found[] {
  const { scenario, site, setting, prices } = context
  const path = `scenarios.${scenario.id}`
  const depth = setting.designBasis.waterDepth.value
  const market = warningsOf(marketLevel.cautions?.(setting.study.costBasis, { level: prices.marketLevel }) ?? [])
  return [
    ...[...facilities.values()].flatMap(({ bill, facility }) =>
      outsideRanges(bill, facility.name, `${path}.facilities.${facility.id}.kind`),
    ),
    ...wells.flatMap(({ bill, group }) => outsideRanges(bill, group.name, `${path}.wells.${group.id}.cost`)),
    ...asFindings(market, 'serious', 'costBasis.marketBrent'),
    site.guessed === 'ice' &&
      serious(
        'estimate-without-ice',
        'site.designBasis.iceThickness.value',
        'The design basis gives no ice thickness, so the facilities are sized for none. Type 0 if the water is always open.',
      ),
    site.guessed === 'season' &&
      serious(
        'estimate-without-season',
        'site.designBasis.firstIce',
        `The site has ice but no ice season, so the estimate takes ${formatQuantity(site.iceDays.value, 'days')}.`,
      ),
    share > 0 &&
      (site.iceExposure.value > 0
        ? note(
            'arctic-assumption',
            'costBasis.regionalFactor',
            'The estimate is calibrated on Norwegian fields, and none of them stands in ice. Its Arctic allowances are assumptions, and its range is wider for that.',
          )
        : depth !== null &&
          depth < SHALLOWEST_FIELD &&
          note(
            'shallower-than-calibration',
            'costBasis.regionalFactor',
            `The estimate is calibrated on Norwegian fields, and none of them stands in less than ${SHALLOWEST_FIELD} m.`,
          )),
    share > 0.5 &&
      scenario.contingency > 0 &&
      note(
        'contingency-twice',
        `${path}.contingency`,
        'The estimate is scaled to what fields cost in the end, overruns included. The contingency comes on top of that.',
      ),
  ]
}
