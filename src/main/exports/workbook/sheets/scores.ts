import { labelWithUnit } from '@shared/format'
import type { ConceptResult, Screening } from '@shared/results/screening'
import { type Concept, type Criterion, DIRECTIONS, RANKING_METHODS } from '@shared/study/screening'
import type { Study } from '@shared/study/study'
import { cellValue } from '@shared/views/table'
import { FORMATS, SHEETS } from '../layout'
import { across, at, band, type Cell, columnName, down, type Row, type Sheet, text } from '../xlsx/sheet'
import { hasCashFlow, type ScenarioSheet } from './scenario'

// These formulas mirror models/screening/ranking.ts.

const FIRST = 4
const HEADER_ROW = 3
const RANKED = 'Ranked'
const ABOUT =
  'Scores run from 0 to 100. A concept that fails a gate, or lacks a score that has weight, is not ranked: a missing score never counts as zero.'

/** The row at which each block's first line stands. */
function rowsOf({ concepts, screening }: Study) {
  const scores = HEADER_ROW + 2
  const method = scores + concepts.length + 1
  const sets = method + 2
  const weight = sets + screening.weightSets.length + 1
  const [better, from, to] = [weight + 1, weight + 2, weight + 3]
  const counted = to + 2
  const low = counted + concepts.length
  return {
    scores,
    method,
    set: method + 1,
    sets,
    weight,
    better,
    from,
    to,
    counted,
    low,
    high: low + 1,
    span: low + 2,
    merits: low + 4,
  }
}

type Rows = ReturnType<typeof rowsOf>

function scoreCell(concept: Concept, result: ConceptResult, criterion: Criterion, scenarios: ScenarioSheet[]): Cell {
  const { id, link, scaleFrom, scaleTo } = criterion
  if (!link) {
    const accepts = scaleFrom === null || scaleTo === null ? undefined : { min: scaleFrom, max: scaleTo }
    return { value: concept.scores[id]?.value ?? undefined, look: 'input', format: FORMATS.general, accepts }
  }
  const scenario = scenarios.filter(hasCashFlow).find((each) => each.result.id === concept.scenarioId)
  const [figure, format] = [result.linked[id], '#,##0.0']
  if (scenario && (link === 'npv' || link === 'capex')) return { formula: scenario.cells(`${link}:total`), format }
  return { value: figure.value === null ? 'No score' : cellValue({ figure }), look: 'fixed', format }
}

/** The rank, score and status of the concept in one row. */
function standingCells(study: Study, rows: Rows, result: ConceptResult, i: number): Cell[] {
  const last = FIRST + study.criteria.length - 1
  const row = rows.scores + i
  const [weights, merits] = [across(rows.weight, FIRST, last), across(rows.merits + i, FIRST, last)]
  const [toBest, toWorst] = [at(1, rows.merits + i), at(2, rows.merits + i)]
  const topsis = `IF(${toBest}+${toWorst}=0,1,${toWorst}/(${toBest}+${toWorst}))`
  const score = `100*IF($B$${rows.method}="${RANKING_METHODS.topsis}",${topsis},SUMPRODUCT(${weights},${merits})/SUM(${weights}))`
  const rank = `1+COUNTIF(${down(2, rows.scores, rows.scores + study.concepts.length - 1)},">"&(C${row}+0.00000001))`
  const isComplete = `SUMPRODUCT((${weights}>0)*ISNUMBER(${across(row, FIRST, last)}))=COUNTIF(${weights},">0")`
  const status = `IF(SUM(${weights})=0,"Every weight is zero",IF(${isComplete},"${RANKED}","A score is missing"))`
  return [
    { formula: `IF($D${row}="${RANKED}",${rank},"")`, format: FORMATS.whole },
    { formula: `IF($D${row}="${RANKED}",${score},"")`, format: FORMATS.tenths },
    result.gates.some((gate) => gate.status === 'fails')
      ? text(result.note, 'muted')
      : { formula: status, look: 'muted', calmText: RANKED },
  ]
}

type EachCriterion = (cell: (criterion: Criterion, column: string) => Cell) => Cell[]
const labelled = (label: string, cells: Cell[]): Row => [text(label, 'plain', FIRST), null, null, null, ...cells]

function settingRows({ screening }: Study, rows: Rows, each: EachCriterion): Row[] {
  const sets = [{ name: 'The matrix’s own', weights: {} as Record<string, number> }, ...screening.weightSets]
  const input = (value: number | null): Cell => ({ value: value ?? undefined, look: 'input', format: FORMATS.general })
  const choice = (value: string, options: Record<string, string>): Cell => ({
    ...text(value, 'input'),
    align: 'right',
    accepts: { options: Object.values(options) },
  })
  return [
    [text('Ranked by'), choice(RANKING_METHODS[screening.method], RANKING_METHODS)],
    [text('Set of weights in use'), { ...input(1), accepts: { min: 1, max: sets.length, whole: true } }],
    ...sets.map(({ name, weights }, i) =>
      labelled(
        `Weights ${i + 1}: ${name}`,
        each(({ id, weight }) => ({ ...input(weights[id] ?? weight), accepts: { min: 0, max: 1000 } })),
      ),
    ),
    labelled(
      'Weight in use',
      each((_, c) => ({
        formula: `INDEX(${c}${rows.sets}:${c}${rows.weight - 1},$B$${rows.set})`,
        format: FORMATS.general,
      })),
    ),
    labelled(
      'Better is',
      each(({ better }) => choice(DIRECTIONS[better], DIRECTIONS)),
    ),
    labelled(
      'Scale from (if empty, it spans the ranked scores)',
      each(({ scaleFrom }) => input(scaleFrom)),
    ),
    labelled(
      'Scale to',
      each(({ scaleTo }) => input(scaleTo)),
    ),
  ]
}

function workingRows({ concepts, criteria }: Study, rows: Rows, each: EachCriterion): Row[] {
  const last = FIRST + criteria.length - 1
  const ifRanked = (i: number, formula: string): string => `IF($D${rows.scores + i}="${RANKED}",${formula},"")`
  const counted = (c: string): string => `${c}$${rows.counted}:${c}$${rows.low - 1}`
  const ifScaled = (c: string, fixed: string, relative: string): string =>
    `IF(COUNT(${c}${rows.from}:${c}${rows.to})=2,${fixed},${relative})`
  const numbers = (formula: (c: string) => string, format = FORMATS.price): Cell[] =>
    each((_, c) => ({ formula: formula(c), format }))
  const merit = (c: string, i: number): string => {
    const [score, low, high] = [`${c}${rows.counted + i}`, `${c}$${rows.low}`, `${c}$${rows.high}`]
    const lead = `IF(${c}$${rows.better}="${DIRECTIONS.higher}",${score}-${low},${high}-${score})`
    return `IF(${c}$${rows.weight}>0,IF(${high}>${low},MAX(0,MIN(1,${lead}/(${high}-${low}))),1),0)`
  }
  const distance = (i: number, merits: string): Cell => ({
    formula: ifRanked(
      i,
      `SQRT(SUMPRODUCT((${across(rows.weight, FIRST, last)}*${across(rows.span, FIRST, last)}*${merits})^2))`,
    ),
    format: FORMATS.factor,
  })
  const span = (c: string): string =>
    ifScaled(
      c,
      '1',
      `IF(${c}${rows.high}>${c}${rows.low},(${c}${rows.high}-${c}${rows.low})/SQRT(SUMSQ(${counted(c)})),0)`,
    )
  return [
    band('Workings: the scores that count', last + 1),
    ...concepts.map(({ name }, i) =>
      labelled(
        name,
        numbers((c) => ifRanked(i, `IF(${c}$${rows.weight}>0,${c}${rows.scores + i},"")`)),
      ),
    ),
    labelled(
      'Low end of the scale',
      numbers((c) => ifScaled(c, `${c}${rows.from}`, `MIN(${counted(c)})`)),
    ),
    labelled(
      'High end of the scale',
      numbers((c) => ifScaled(c, `${c}${rows.to}`, `MAX(${counted(c)})`)),
    ),
    labelled('Span, for TOPSIS', numbers(span, FORMATS.factor)),
    band('Workings: merit, from 0 to 1', last + 1).toSpliced(
      1,
      2,
      ...['TOPSIS: to best', 'to worst'].map((words): Cell => ({ ...text(words, 'section'), align: 'right' })),
    ),
    ...concepts.map(({ name }, i): Row => {
      const merits = across(rows.merits + i, FIRST, last)
      const cells = numbers((c) => ifRanked(i, merit(c, i)), FORMATS.factor)
      return [text(name), distance(i, `(1-${merits})`), distance(i, merits), null, ...cells]
    }),
  ]
}

function reasonRows({ concepts, criteria }: Study, results: ConceptResult[], width: number): Row[] {
  const reasons = concepts.flatMap(({ name, scores }, i) =>
    criteria.flatMap(({ id, link, name: criterion }): Row[] => {
      const reason = link ? results[i].linked[id].reason : scores[id]?.rationale
      return reason ? [[text(name), text(`${criterion}: ${reason}`, 'muted', Math.min(8, width - 1))]] : []
    }),
  )
  return reasons.length > 0 ? [band('Reasons for the scores', width), ...reasons] : []
}

/** It needs at least one concept and one criterion. */
export function scoresSheet(study: Study, { concepts: results }: Screening, scenarios: ScenarioSheet[]): Sheet {
  const { concepts, criteria } = study
  const [rows, width] = [rowsOf(study), FIRST + criteria.length]
  const each: EachCriterion = (cell) => criteria.map((criterion, j) => cell(criterion, columnName(FIRST + j)))
  const right = (words: string): Cell => ({ ...text(words, 'header'), align: 'right' })
  const unitOf = ({ id }: Criterion): string => results.find(({ linked }) => linked[id]?.unit)?.linked[id].unit ?? ''
  return {
    name: SHEETS.scores,
    widths: [38, 15, 10, 34, ...criteria.map(() => 17)],
    rows: [
      [text('Score matrix', 'title')],
      [text(ABOUT, 'note', Math.min(8, width))],
      [
        text('Concept', 'header'),
        right('Rank'),
        right('Score'),
        text('Status', 'header'),
        ...each((criterion) => right(labelWithUnit(criterion.name, unitOf(criterion)))),
      ],
      band('Scores', width),
      ...concepts.map((concept, i) => [
        text(concept.name),
        ...standingCells(study, rows, results[i], i),
        ...each((criterion) => scoreCell(concept, results[i], criterion, scenarios)),
      ]),
      band('Method, weights and scales', width),
      ...settingRows(study, rows, each),
      ...workingRows(study, rows, each),
      ...reasonRows(study, results, width),
    ],
    frozen: { rows: HEADER_ROW, columns: 1 },
    pages: { across: Math.ceil(criteria.length / 10) },
  }
}
