import { formatQuantity } from '@shared/format'
import { subseaProtection } from '../../models/operations/protection'
import type { FacilityContext } from './context'
import { byRule, inputOf, type Quantity, sizedBy } from './quantity'

/** Holes or covers for templates that ice keels can reach, unless Operations is asked to cost them. */
export function addProtection(
  { bill, facility, setting, waterDepth, notes }: FacilityContext,
  templates: Quantity,
): void {
  const { keelDepth, tidalRange } = setting.designBasis
  if (facility.isProtected || !keelDepth.value) return
  const { deepestHole, diggingCost: _digging, coverCost: _cover, ...geometry } = setting.study.operations.protection
  const inputs = {
    ...geometry,
    waterDepth: waterDepth().value - (tidalRange.value ?? 0) / 2,
    keelDepth: keelDepth.value,
  }
  const sized = sizedBy(subseaProtection, inputs, () => ({
    ...Object.fromEntries(Object.keys(geometry).map((key) => [key, 'The Operations screen'])),
    waterDepth: 'The water depth, less half of the tidal range',
    keelDepth,
  }))
  const { need, holeDepth, volume } = sized.outputs
  if (need === 'none') return
  if (need === 'cover') return void bill.add('protection', 'cover', templates)
  if (holeDepth > deepestHole && facility.isEstimated)
    notes.stop ??= {
      status: 'infeasible',
      reason: `${facility.name} would need holes ${formatQuantity(holeDepth, 'm')} deep against ice keels, more than can be dug.`,
    }
  const dug = byRule('Volume to dig', 'm³', volume * templates.value, 'One hole for each template.', () => [
    inputOf(sized('volume')),
    inputOf(templates),
  ])
  bill.add('protection', 'trenching', dug, { key: 'holes', label: 'Holes against ice keels' })
}
