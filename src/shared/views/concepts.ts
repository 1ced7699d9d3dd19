import { keysOf } from '../fields'
import { formatQuantity, labelWithUnit, moneyUnit } from '../format'
import { type ConceptSearch, type FeasibleConcept, isProposed } from '../results/concepts'
import { PRICE_DECKS } from '../study/economics'
import { DECK_SHARES } from '../study/prices'
import { RESERVE_CASES } from '../study/reservoir'
import { HOSTS, type HostKind } from '../study/search'
import { type ChartSpec, dashed, seriesOf } from './chart'
import { COLOURS } from './palette'
import { type Cell, num, type TableSpec } from './table'

type Ranked = Pick<ConceptSearch, 'concepts' | 'currency' | 'robustId'>

export const HOST_COLOURS: Record<HostKind, string> = {
  gravityBase: COLOURS.blue,
  jacket: COLOURS.olive,
  island: COLOURS.orange,
  fpso: COLOURS.green,
  semi: COLOURS.sky,
  wellheadTieBack: COLOURS.pink,
  subseaTieBack: COLOURS.red,
  subseaToShore: COLOURS.grey,
}

const named = ({ name, host }: FeasibleConcept): Cell => ({ text: name, colour: HOST_COLOURS[host] })

/** To the nearest ten million, or to three digits of the largest if that is coarser: a screening estimate has no more. */
export function roundingFor(concepts: FeasibleConcept[]): (amount: number) => number {
  const largest = Math.max(1, ...concepts.map(({ capex }) => capex))
  const step = Math.max(1e6, 10 ** (Math.floor(Math.log10(largest)) - 2))
  return (amount) => step * Math.round(amount / step)
}

export function conceptsTable({ concepts, currency }: Ranked): TableSpec {
  const proposed = concepts.filter(isProposed)
  const [money, rounded] = [moneyUnit(currency), roundingFor(proposed)]
  const sum = (amount: number): Cell => num(rounded(amount), money, 0)
  const breakEvenUnit = proposed[0]?.figures.breakEven.unit ?? ''
  return {
    title: 'The concepts, best first',
    headers: [
      'Concept',
      labelWithUnit('NPV', money),
      labelWithUnit('CAPEX', money),
      'Low',
      'High',
      labelWithUnit('Break-even', breakEvenUnit),
      'Years to production',
      'Producers',
      'Injectors',
      'Recovery (%)',
      'CO₂ (million t)',
    ],
    rows: proposed.map((concept) => {
      const { breakEven, recovery, co2 } = concept.figures
      return [
        named(concept),
        ...[concept.npv, concept.capex, ...concept.capexRange].map(sum),
        num(breakEven.value, '', breakEvenUnit.endsWith('bbl') ? 0 : 2),
        num(concept.yearsToFirstProduction, '', 1),
        num(concept.producers),
        num(concept.injectors),
        num(recovery.value, 'fraction', 0),
        num((co2.value ?? 0) / 1e6, '', 1),
      ]
    }),
    note: 'Low and high are the ends of the 80% range of the CAPEX. Recovery is the share of the middle reserves that is produced.',
  }
}

export function ruledOutTable({ concepts }: Ranked): TableSpec {
  return {
    title: 'Ruled out',
    headers: ['Concept', 'Why'],
    rows: concepts.flatMap((concept) => (isProposed(concept) ? [] : [[concept.name, concept.reason]])),
  }
}

export function frontChart({ concepts, currency }: Ranked): ChartSpec {
  const proposed = concepts.filter(isProposed)
  const point = ({ capex, npv }: FeasibleConcept): [number, number] => [capex / 1e9, npv / 1e9]
  const front = proposed.filter(({ isOnFront }) => isOnFront).sort((a, b) => a.capex - b.capex)
  const dearest = Math.max(...proposed.map((each) => point(each)[0]))
  // The best NPV that each budget buys, which holds until a better concept can be afforded.
  const steps = front.map(point).flatMap(([capex, npv], i, all): [number, number][] => [
    [capex, npv],
    [all[i + 1]?.[0] ?? dearest, npv],
  ])
  return {
    title: 'NPV against CAPEX',
    x: { label: `CAPEX (billion ${currency})`, include: [0] },
    y: { label: `NPV (billion ${currency})`, include: [0] },
    series: [
      dashed(seriesOf('The front', COLOURS.ink, 'path', steps, (corner) => corner)),
      ...[...Map.groupBy(proposed, ({ host }) => host)].map(([host, own]) =>
        seriesOf(HOSTS[host], HOST_COLOURS[host], 'points', own, point),
      ),
    ],
  }
}

/** Each concept as it is sized for the middle reserves, with the best of each case marked. */
export function robustnessTable({ concepts, currency, robustId }: Ranked): TableSpec {
  const proposed = concepts.filter(isProposed)
  const [money, rounded] = [moneyUnit(currency), roundingFor(proposed)]
  const cases = keysOf(RESERVE_CASES).flatMap((reserves) => keysOf(PRICE_DECKS).map((deck) => ({ reserves, deck })))
  const columns: [header: string, pick: (concept: FeasibleConcept) => number, best: typeof Math.max][] = [
    ['Expected NPV', ({ expectedNpv }) => expectedNpv, Math.max],
    ['Greatest regret', ({ regret }) => regret, Math.min],
    ...cases.map(({ reserves, deck }): (typeof columns)[number] => [
      `${RESERVE_CASES[reserves]} reserves, ${deck} price`,
      ({ npvs }) => npvs[reserves][deck],
      Math.max,
    ]),
  ]
  const robust = proposed.find(({ id }) => id === robustId)
  return {
    title: labelWithUnit('NPV under other reserves and prices', money),
    headers: ['Concept', ...columns.map(([header]) => header)],
    rows: proposed.map((concept) => [
      named(concept),
      ...columns.map(
        ([, pick, best]): Cell => ({
          number: rounded(pick(concept)),
          unit: money,
          decimals: 0,
          shade: pick(concept) === best(...proposed.map(pick)) ? 0.6 : undefined,
        }),
      ),
    ]),
    note: `Each is built for the middle reserves, and the best of each column is shaded. Unless they are typed on Economics, the low and high prices are ${formatQuantity(DECK_SHARES.low, 'fraction')} and ${formatQuantity(DECK_SHARES.high, 'fraction')} of the base. The expected NPV weighs low, middle and high as ${[0.3, 0.4, 0.3].map((weight) => formatQuantity(weight, 'fraction')).join(', ')}. Regret is how far a concept falls behind the best of a case.${robust ? ` “${robust.name}” has the least.` : ''}`,
  }
}

export const assumedTable = ({ assumed }: Pick<ConceptSearch, 'assumed'>): TableSpec => ({
  title: 'What is assumed',
  headers: ['Input', 'Value', 'Why'],
  rows: assumed.map(({ label, value, unit, why }) => [
    label,
    formatQuantity(value, unit),
    why[0].toUpperCase() + why.slice(1),
  ]),
})
