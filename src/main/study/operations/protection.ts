import { InputError } from '@shared/errors'
import { asInput, type Figure, figure } from '@shared/figure'
import { moneyUnit } from '@shared/format'
import type { Protection } from '@shared/results/operations'
import { inProjectCurrency } from '@shared/study/economics'
import { inputAt, originAt } from '@shared/study/provenance'
import { explain } from '../../models/model'
import { subseaProtection } from '../../models/operations/protection'
import { derive, type Known, orReason, statics } from '../figures'
import type { WorkSite } from './workSite'

function needed(row: Figure): Known {
  if (row.value === null)
    throw new InputError(`The design basis has no value for "${row.label}". Type it on the Site screen.`)
  return { ...row, value: row.value }
}

function workOut({ study, designBasis }: WorkSite, name: string, ownDepth: number | null): Protection {
  const { deepestHole, diggingCost, coverCost, ...geometry } = study.operations.protection
  const mean = needed(
    ownDepth === null ? designBasis.waterDepth : figure('Water depth', 'm', ownDepth, { origin: `Typed for ${name}` }),
  )
  const [keel, tide] = [needed(designBasis.keelDepth), needed(designBasis.tidalRange)]
  const depth = derive(
    'Depth at low tide',
    'm',
    mean.value - tide.value / 2,
    statics('Low tide', String.raw`d = d_0 - \text{range}/2`),
    [
      ['d_0', mean],
      ['\\text{range}', tide],
    ],
  )
  const inputs = { ...geometry, waterDepth: depth.value, keelDepth: keel.value }
  const origins = {
    ...Object.fromEntries(Object.keys(geometry).map((key) => [key, originAt(study, `operations.protection.${key}`)])),
    waterDepth: asInput(depth).origin,
    keelDepth: asInput(keel).origin,
  }
  const { need, holeDepth, volume } = subseaProtection.run(inputs).outputs
  const dug = explain(subseaProtection, inputs, 'volume', origins)
  const unit = moneyUnit(study.economics.currency)
  const cost = orReason('Cost for a template', unit, () => {
    const rate = inProjectCurrency(need === 'hole' ? diggingCost : coverCost, study.economics)
    if (need !== 'none' && rate === 0)
      throw new InputError(`Type the cost of ${need === 'hole' ? 'digging' : 'a cover'} on the Operations screen.`)
    const from =
      need === 'hole'
        ? [dug, inputAt(study, 'operations.protection.diggingCost', { per: '/m³' })]
        : [inputAt(study, 'operations.protection.coverCost')]
    return derive(
      '',
      unit,
      { none: 0, cover: rate, hole: rate * volume }[need],
      statics('The hole or the cover', String.raw`V \times \text{rate, or one cover}`, 'As typed'),
      need === 'none' ? [] : from,
    )
  })
  return {
    name,
    need,
    depth,
    keel,
    cost,
    isPossible: holeDepth <= deepestHole,
    holeDepth: explain(subseaProtection, inputs, 'holeDepth', origins),
    volume: dug,
  }
}

/** Most templates and concepts stand at the site's depth, and so need the same. */
const atSiteDepth = new WeakMap<WorkSite, Protection>()

/** What one template needs against ice keels, at its own depth or else the site's. */
export function protectionOf(workSite: WorkSite, name: string, ownDepth: number | null): Protection {
  if (ownDepth !== null) return workOut(workSite, name, ownDepth)
  const protection = atSiteDepth.get(workSite) ?? workOut(workSite, name, null)
  atSiteDepth.set(workSite, protection)
  return { ...protection, name }
}
