import { formatFixed, formatNumber } from '../format'
import type { ConceptResult, Robustness, Screening, Standing } from '../results/screening'
import { type Concept, type Criterion, fixedScaleOf, RANKING_METHODS } from '../study/screening'
import type { Study } from '../study/study'
import { type Drawing, rect, type SpanChart, text } from './drawing'
import { COLOURS, seriesColour } from './palette'
import { type Cell, muted, num, type TableSpec } from './table'

const placeOf = ({ rank, score }: Standing): string => `No. ${rank} (${formatFixed(100 * score, 1)})`

const byRank = ({ concepts }: Screening): ConceptResult[] =>
  concepts.toSorted((a, b) => (a.standing?.rank ?? 1e9) - (b.standing?.rank ?? 1e9))

/** With the project's currency, a scale of money names its unit. */
export function scaleInWords(criterion: Criterion, currency?: string): string {
  const { link, fromWords, toWords } = criterion
  const unit =
    link === 'season' ? ' days' : (link === 'npv' || link === 'capex') && currency ? ` million ${currency}` : ''
  const ends = fixedScaleOf(criterion)?.map((end, i) => {
    const words = [fromWords, toWords][i]
    return `${formatNumber(end)}${i === 1 ? unit : ''}${words && ` (${words})`}`
  })
  return ends ? ends.join(' to ') : 'No fixed scale'
}

/** By concept, then criterion: whether no score is better. Where all are the same, none is marked. */
export function bestScores({ concepts, criteria }: Study, results: Screening): boolean[][] {
  const columns = criteria.map(({ id, link, better }) => {
    const values = concepts.map(({ scores }, i) => (link ? results.concepts[i].linked[id] : scores[id])?.value ?? null)
    const known = values.filter((value) => value !== null)
    const best = better === 'higher' ? Math.max(...known) : Math.min(...known)
    const differ = known.some((value) => value !== best)
    return values.map((value) => differ && value === best)
  })
  return concepts.map((_, i) => columns.map((column) => column[i]))
}

/** With more criteria than colours, they are shown by their groups. */
export function contributionsChart({ criteria, screening }: Study, results: Screening): SpanChart {
  const weighted = [...criteria.keys()].filter((j) => criteria[j].weight > 0)
  const parts = [
    ...Map.groupBy(weighted, (j) => (weighted.length > 8 ? criteria[j].group || 'No group' : criteria[j].name)),
  ]
  return {
    title: `Ranking by ${screening.method === 'topsis' ? RANKING_METHODS.topsis : 'weighted sum'}`,
    axis: { label: 'Score out of 100', include: [0, 100] },
    rows: byRank(results).flatMap(({ name, standing, dominatedBy }) => {
      if (!standing) return []
      let reached = 0
      const spans = parts.map(([part, members], i) => {
        const points = 100 * members.reduce((total, j) => total + standing.contributions[j], 0)
        reached += points
        return {
          from: reached - points,
          to: reached,
          colour: seriesColour(i),
          hint: `${part}: ${formatFixed(points, 1)}`,
        }
      })
      return {
        label: name,
        spans: spans.filter(({ from, to }) => to > from),
        note: `${dominatedBy ? 'dominated, ' : ''}${placeOf(standing)}`,
      }
    }),
    legend: parts.map(([name], i) => ({ name, colour: seriesColour(i) })),
  }
}

export function matrixTable({ concepts, criteria, economics }: Study, results: Screening): TableSpec {
  const cell = ({ scores }: Concept, { linked }: ConceptResult, { id, link }: Criterion): Cell =>
    link ? { figure: linked[id] } : (num(scores[id]?.value ?? null) ?? muted('missing'))
  return {
    title: 'Score matrix',
    headers: ['Concept', ...criteria.map(({ name }) => name), 'Score', 'Rank', ''],
    rows: [
      ['Weight', ...criteria.map(({ weight }) => num(weight)), '', '', ''],
      ...concepts.map((concept, i) => {
        const result = results.concepts[i]
        const { standing, note, dominatedBy } = result
        return [
          concept.name,
          ...criteria.map((criterion) => cell(concept, result, criterion)),
          num(standing && 100 * standing.score, '', 1),
          num(standing?.rank ?? null),
          muted(note || (dominatedBy ? `Dominated by ${dominatedBy}.` : '')),
        ]
      }),
    ],
    note: criteria
      .map(
        (criterion) =>
          `${criterion.name}: ${scaleInWords(criterion, economics.currency)}; ${criterion.better} is better.`,
      )
      .join(' '),
  }
}

export function weightSetsTable({ screening }: Study, results: Screening): TableSpec {
  const cell = (standing: ConceptResult['bySet'][number]): Cell =>
    standing
      ? {
          text: placeOf(standing),
          tone: standing.rank === 1 ? 'good' : undefined,
        }
      : muted('not ranked')
  return {
    title: 'Rank and score under each set of weights',
    headers: ['Concept', 'The matrix', ...screening.weightSets.map(({ name }) => name)],
    rows: byRank(results).map(({ name, standing, bySet }) => [name, ...[standing, ...bySet].map(cell)]),
    note: 'A concept is not ranked under a set that weights a score it lacks.',
  }
}

const MOST_RANKS_SHOWN = 10

export function acceptabilityTable({ concepts, rankShares, samples, method }: Robustness): TableSpec {
  const ranks = concepts.slice(0, MOST_RANKS_SHOWN).map((_, rank) => rank)
  return {
    title: 'How often each concept takes each rank (%)',
    headers: ['Concept', ...ranks.map((rank) => `No. ${rank + 1}`)],
    rows: [...concepts.keys()]
      .sort((a, b) => rankShares[b][0] - rankShares[a][0] || rankShares[b][1] - rankShares[a][1])
      .map((i) => [
        concepts[i],
        ...ranks.map((rank) => ({
          number: rankShares[i][rank],
          unit: 'fraction',
          decimals: 0,
          shade: rankShares[i][rank],
        })),
      ]),
    note: `${RANKING_METHODS[method]} under ${formatNumber(samples)} random weightings of the criteria that have a weight, with each score drawn from its range.`,
  }
}

const GATE_RESULTS = {
  passes: { sign: '✓', text: 'passes', tone: 'good' },
  fails: { sign: '✗', text: 'fails', tone: 'bad' },
  open: { sign: '?', text: 'not known', tone: 'muted' },
} as const

/** Concepts down, gates across. A gate of the user's may share a name with another, and then the worse result stands. */
export function gatesGrid({ concepts }: Screening): TableSpec {
  const names = [...new Set(concepts.flatMap(({ gates }) => gates.map(({ name }) => name)))]
  const cell = ({ gates }: ConceptResult, name: string): Cell => {
    const [gate] = (['fails', 'open', 'passes'] as const).flatMap((status) =>
      gates.filter((each) => each.name === name && each.status === status),
    )
    if (!gate) return muted('–', 'This gate does not apply.')
    const { sign, text, tone } = GATE_RESULTS[gate.status]
    return { text: `${sign}\u00a0${text}`, tone, hint: gate.reason }
  }
  return {
    title: 'Gates',
    headers: ['Concept', ...names],
    rows: concepts.map((concept) => [concept.name, ...names.map((name) => cell(concept, name))]),
    note: 'A concept that fails a gate is not ranked. A dash is a gate that does not apply to it.',
  }
}

export function gatesTable({ concepts }: Screening): TableSpec {
  return {
    title: 'Gates',
    headers: ['Concept', 'Gate', 'Result', 'Why'],
    rows: concepts.flatMap(({ name, gates }) =>
      gates.map((gate, i): Cell[] => [
        i === 0 ? name : '',
        gate.name,
        { text: GATE_RESULTS[gate.status].text, tone: GATE_RESULTS[gate.status].tone },
        gate.reason,
      ]),
    ),
  }
}

export function risksTable({ name, risks }: Concept): TableSpec {
  return {
    title: `Risks of ${name}`,
    headers: ['Hazard', 'Likelihood', 'Consequence', 'Mitigation'],
    rows: risks.map((risk) => [
      risk.name,
      num(risk.likelihood) ?? muted('not rated'),
      num(risk.consequence) ?? muted('not rated'),
      risk.mitigation,
    ]),
  }
}

/** By likelihood times consequence. A rare disaster is not a low risk. */
const RISK_LEVELS = [
  { from: 15, name: 'High (15 and over)', colour: COLOURS.red },
  { from: 5, name: 'Medium (5 to 12)', colour: COLOURS.orange },
  { from: 1, name: 'Low', colour: COLOURS.green },
]

/** Each cell lists the register's rows that fall in it, by number. */
export function drawRiskMatrix({ risks }: Concept, width: number): Drawing {
  const levels = [1, 2, 3, 4, 5]
  const [left, cell, row] = [36, (Math.min(width, 420) - 38) / 5, 44]
  const tiles = levels.flatMap((likelihood) =>
    levels.flatMap((consequence) => {
      const [x, y, size] = [left + (consequence - 1) * cell, (5 - likelihood) * row, likelihood * consequence]
      const numbers = risks.flatMap((risk, i) =>
        risk.likelihood === likelihood && risk.consequence === consequence ? i + 1 : [],
      )
      const lines = [numbers.slice(0, 3), numbers.slice(3, 6), numbers.slice(6)].filter(({ length }) => length > 0)
      return [
        rect(x, y, cell - 2, row - 2, RISK_LEVELS.find(({ from }) => size >= from)?.colour ?? '', {
          fillOpacity: size >= RISK_LEVELS[0].from ? 0.7 : 0.3,
        }),
        ...lines.map((line, i) =>
          text([x + cell / 2, y + row / 2 + 12 * (i - (lines.length - 1) / 2)], line.join(', '), 'middle', {
            fontWeight: 650,
          }),
        ),
      ]
    }),
  )
  return {
    title: 'Risk matrix',
    width,
    height: 5 * row + 36,
    legend: RISK_LEVELS,
    shapes: [
      ...tiles,
      ...levels.flatMap((level) => [
        text([left - 6, (5.5 - level) * row], String(level), 'end'),
        text([left + (level - 0.5) * cell, 5 * row + 8], String(level), 'middle'),
      ]),
      text([left + 2.5 * cell, 5 * row + 26], 'Consequence', 'middle'),
      text([0, 0], 'Likelihood', 'middle', { transform: `translate(8 ${2.5 * row}) rotate(-90)` }),
    ],
  }
}
