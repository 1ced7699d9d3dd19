import { keysOf } from '@shared/fields'
import type { Figure } from '@shared/figure'
import { byGravity, type Finding } from '@shared/findings'
import { countOf } from '@shared/format'
import type { ConceptSearch, FeasibleConcept } from '@shared/results/concepts'
import { byMainProduct } from '@shared/results/scenario'
import { keysIn } from '@shared/study/paths'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { View } from '../api/client'

export type Standing = NonNullable<View['results']['overview']>

export const LINKS = {
  field: 'Field',
  site: 'Site',
  concept: 'Concept',
  costs: 'Costs',
  schedule: 'Schedule',
  production: 'Production',
  cashFlow: 'Cash flow',
  ranking: 'Ranking',
}
export type LinkId = keyof typeof LINKS

/** The path of an input, or a screen with a place in it. */
export type Target = string | [screen: string, place?: string]

export interface Lack extends Pick<Finding, 'message' | 'severity'> {
  target: Target
}

export interface Link {
  target: Target
  /** Its key figures, or words where it has none. */
  shows: (Figure | string)[]
  lacks: Lack[]
}

const lack = (message: string, target: Target, severity: Lack['severity'] = 'serious'): Lack[] => [
  { message, target, severity },
]

/** A finding belongs to the link whose input mends it. */
export function linkOf({ path, code }: Finding): LinkId {
  const [part, , list] = keysIn(path)
  if (part === 'field' || part === 'site') return part
  if (part === 'economics' || list === 'overrides') return 'cashFlow'
  if (part === 'costBasis' || /\.(costs?|fixedOpex|abandonment|contingency)$/.test(path)) return 'costs'
  if (code !== 'rig-depth' && (list === 'rigs' || path.endsWith('.readyDate'))) return 'schedule'
  return list === 'wells' || list === 'reservesTonnes' ? 'production' : 'concept'
}

function groundLinks(study: Study, standing: Standing): Record<'field' | 'site', Link> {
  const { reserves, assumedOfField, waterDepth, iceThickness } = standing
  const assumed = `The reservoirs rest on ${countOf(assumedOfField, 'typical value')}.`
  const row = (key: string): string => `site.designBasis.${key}.value`
  const isGiven = ({ value, origin }: Figure): boolean => value !== null && !origin?.startsWith('Assumed')
  return {
    field: {
      target: ['field'],
      shows: reserves.filter(({ value }) => value !== null),
      lacks: [
        ...(reserves[0].value === null ? lack('Add a reservoir and its volume.', 'field.reservoirs') : []),
        ...(assumedOfField > 0 ? lack(assumed, ['field'], 'note') : []),
      ],
    },
    site: {
      target: ['site'],
      shows: [{ ...waterDepth, label: 'Water depth' }, iceThickness].filter(({ value }) => value !== null),
      lacks: [
        ...(waterDepth.value === null ? lack('Type the water depth.', row('waterDepth')) : []),
        ...(isGiven(iceThickness)
          ? []
          : lack(
              iceThickness.value
                ? 'The ice thickness is assumed. Type it, or fit it to a record.'
                : 'No ice is assumed. Type its thickness, or import air temperatures.',
              row('iceThickness'),
              iceThickness.value ? 'note' : 'serious',
            )),
        ...(study.datasets.length === 0 ? lack('No record of the site is imported.', ['site'], 'note') : []),
      ],
    },
  }
}

function wellsOf({ wells }: Scenario): string {
  const count = (role: string): number => wells.reduce((sum, each) => sum + (each.role === role ? each.count : 0), 0)
  return `${countOf(count('producer'), 'producer')} and ${countOf(count('injector'), 'injector')}`
}

function scenarioLinks(study: Study, { leader, rival }: Standing): Partial<Record<LinkId, Link>> {
  const scenario = study.scenarios.find(({ id }) => id === leader?.id)
  if (!leader || !scenario) return {}
  const { figures, id } = leader
  const [product, breakEven] = byMainProduct(['oil', 'breakEvenPrice'], [leader])
  const link = (target: Target, ...shows: Link['shows']): Link => ({ target, shows, lacks: [] })
  return {
    concept: link(['scenarios', id], wellsOf(scenario)),
    costs: link(['economics', 'library'], figures.capex),
    schedule: link(`scenarios.${id}.rigs`, figures.firstOil),
    production: link(`scenarios.${id}.wells`, figures[product]),
    cashFlow: link(['economics'], figures.npv, figures[breakEven]),
    ranking: rival
      ? link(['compare'], rival.lead)
      : { ...link(['compare']), lacks: lack('It has no rival. Keep another concept.', ['screening', 'proposed']) },
  }
}

function conceptLinks(concept: FeasibleConcept, search: ConceptSearch): Partial<Record<LinkId, Link>> {
  const { figures, scenario } = concept
  const target: Target = ['screening', 'proposed']
  const link = (...shows: Link['shows']): Link => ({ target, shows, lacks: [] })
  const feasible = search.concepts.filter(({ status }) => status === 'feasible')
  return {
    concept: link(wellsOf(scenario)),
    costs: link(figures.capex),
    schedule: link(figures.firstProduction),
    production: link(figures.recovery),
    cashFlow: { ...link(figures.npv, figures.breakEven), target: ['economics'] },
    ranking: {
      ...link(`The best of ${countOf(feasible.length, 'concept')}`),
      lacks: lack('Keep the best two as scenarios, to compare and report them.', target, 'note'),
    },
  }
}

/** The chain of the leading scenario or, before there is one, of the search's best concept. */
export function linksOf(
  study: Study,
  standing: Standing,
  findings: Finding[],
  proposed?: { concept: FeasibleConcept; search: ConceptSearch },
): [LinkId, Link | null][] {
  const links: Partial<Record<LinkId, Link>> = {
    ...groundLinks(study, standing),
    concept: {
      target: ['screening'],
      shows: [],
      lacks:
        study.scenarios.length > 0 ? [] : lack('Have concepts proposed, or build a scenario.', ['screening'], 'note'),
    },
    ...(proposed ? conceptLinks(proposed.concept, proposed.search) : scenarioLinks(study, standing)),
  }
  // A proposed concept has no inputs of its own until it is kept.
  const targetOf = ({ path }: Finding): Target =>
    proposed && path.startsWith('scenarios.') ? ['screening', 'proposed'] : path
  return keysOf(LINKS).map((id) => {
    const link = links[id]
    const found = findings.filter((each) => linkOf(each) === id).map((each) => ({ ...each, target: targetOf(each) }))
    const lacks = [...(link?.lacks ?? []), ...found].sort(byGravity)
    return [id, link || lacks.length > 0 ? { target: lacks[0]?.target, shows: [], ...link, lacks } : null]
  })
}
