import { countOf, formatQuantity, listOf } from '@shared/format'
import type { ConceptShape } from '@shared/results/concepts'
import { shapeOfScenario } from '@shared/study/conceptShape'
import { RIG_KINDS, type Scenario } from '@shared/study/scenario'
import { HOSTS } from '@shared/study/search'
import { isTieBack, type Way } from './ways'

/** Of its scenario, or of the way alone where that was ruled out before it had one. */
export function shapeOf({ host, hasDryTrees, hasTankers }: Way, scenario: Scenario | null): ConceptShape {
  const pipesTo = host === 'subseaToShore' ? 'shore' : isTieBack(host) ? 'host' : null
  return (
    (scenario && shapeOfScenario(scenario)) ?? {
      host,
      hasDryTrees,
      hasTankers,
      hasRig: hasDryTrees,
      satellite: null,
      pipesTo,
    }
  )
}

export function nameOf(way: Way, { satellite, pipesTo }: ConceptShape): string {
  const { host, hasDryTrees, hasTankers, pipes } = way
  if (isTieBack(host) || way.obstacle) return HOSTS[host]
  const parts = [host === 'semi' && hasDryTrees ? 'TLP or spar' : HOSTS[host]]
  if (satellite) parts.push(satellite === 'template' ? ' and templates' : ' and wellhead platforms')
  const piped = `pipeline to ${pipesTo === 'host' ? 'a host' : 'shore'}`
  return `${parts.join('')}, ${!hasTankers ? piped : pipes === 'gas' ? `tankers and gas ${piped}` : 'tankers'}`
}

export const wellsIn = ({ wells }: Scenario, role: 'producer' | 'injector'): number =>
  wells.reduce((total, group) => total + (group.role === role ? group.count : 0), 0)

export function descriptionOf(scenario: Scenario): string {
  const { facilities, rigs } = scenario
  const injectors = wellsIn(scenario, 'injector')
  const wells = [
    countOf(wellsIn(scenario, 'producer'), 'producer'),
    ...(injectors ? [countOf(injectors, 'injector')] : []),
  ]
  const centres = facilities.filter(({ atId }) => atId === null).length
  const drillers = [...Map.groupBy(rigs, ({ kind }) => kind)].map(([kind, { length }]) =>
    countOf(length, kind === 'arcticJackUp' ? RIG_KINDS[kind] : RIG_KINDS[kind].toLowerCase()).replace(
      /^1 (?=(A)?)/,
      (_, vowel) => (vowel ? 'an ' : 'a '),
    ),
  )
  const plant = facilities.find((each) => each.oilCapacityTonnesPerDay ?? each.gasCapacityM3PerDay)
  const { oilCapacityTonnesPerDay: oil, gasCapacityM3PerDay: gas, storageM3, compressionYear } = plant ?? facilities[0]
  const sizes = [
    `a capacity of ${oil ? formatQuantity(oil, 't/day') : `${formatQuantity((gas ?? 0) / 1e6, '')} million Sm³/day`}`,
    ...(storageM3 ? [`${formatQuantity(storageM3, 'm³')} of storage`] : []),
    ...(compressionYear ? [`compression from ${compressionYear}`] : []),
  ]
  const from = centres > 1 ? ` at ${centres} drilling centres` : ''
  return `${listOf(wells)}${from}, drilled by ${listOf(drillers)}. It has ${listOf(sizes)}.`
}
