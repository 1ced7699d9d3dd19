import { asInput } from '@shared/figure'
import { fleetSize } from '../../models/sizing/fleet'
import { type FacilityContext, FROM_LAYOUT, one } from './context'
import { byRule, sizedBy, stated } from './quantity'
import { addHull } from './substructure'

const NO_TOPSIDE = stated('Topside weight', 'kg', 0, 'A storage ship has no plant')

/** Loading, tankers, and a storage ship where the facility has no tanks. */
export function addShipping(context: FacilityContext): void {
  const { bill, kind, shipping } = context
  if (!shipping) return
  if (shipping.storage > 0 && (kind === 'jacket' || kind === 'semi' || kind === 'wellheadPlatform'))
    addHull(context, 'ship', NO_TOPSIDE, 'export')
  if (kind !== 'fpso' && kind !== 'landTerminal') bill.add('export', 'loading', one('Loading systems'))
  const tankers = bill.size('tankerCount', stated('Tankers', '', shipping.tankers, FROM_LAYOUT))
  const fleet = sizedBy(
    fleetSize,
    { tankers: tankers.value, cargo: shipping.cargo, iceClass: shipping.iceClass },
    () => ({
      tankers,
      cargo: FROM_LAYOUT,
      iceClass: FROM_LAYOUT,
    }),
  )
  bill.add('tankers', 'tanker', fleet('strengthened'))
  bill.add('tankers', 'arcticTanker', fleet('icebreaking'))
  bill.add('opex', 'shipRunning', tankers)
}

/** Those that escort its tankers, and those that keep the ice from it. */
export function addIcebreakers({ bill, kind, site, scenario, shipping }: FacilityContext, isManned: boolean): void {
  if (scenario.iceManagementPerDay.amount > 0) return
  const guards =
    kind === 'fpso' || kind === 'semi' ? 2 : isManned && kind !== 'landTerminal' && kind !== 'island' ? 1 : 0
  const escorts = shipping?.icebreakers ?? 0
  const days = byRule(
    'Icebreaker days',
    'days',
    (guards + escorts) * site.iceDays.value,
    'Assumed: through the ice season, two icebreakers guard a floater and one stands by a manned platform.',
    () => [
      { label: 'Icebreakers at the field', unit: '', value: guards, origin: 'Assumed' },
      { label: 'Icebreakers with the tankers', unit: '', value: escorts, origin: FROM_LAYOUT },
      asInput(site.iceDays),
    ],
  )
  bill.add('opex', 'icebreaker', days)
}
