import { countOf } from '@shared/format'
import { isProposed } from '@shared/results/concepts'
import type { Study } from '@shared/study/study'
import { assumedTable, conceptsTable, frontChart, robustnessTable } from '@shared/views/concepts'
import {
  acceptabilityTable,
  contributionsChart,
  drawRiskMatrix,
  gatesTable,
  matrixTable,
  risksTable,
  weightSetsTable,
} from '@shared/views/screening'
import { num, type TableSpec } from '@shared/views/table'
import { type Blocks, charts, heading, list, paragraphs, picture, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { consideredTables, overlookedBy, setAsideTable } from '../story/dropped'

function rationalesTable({ concepts, criteria }: Study): TableSpec {
  return {
    title: 'Why the scores are as they are',
    headers: ['Concept', 'Criterion', 'Score', 'Rationale'],
    rows: concepts.flatMap(({ name, scores }) =>
      criteria
        .filter(({ id, link }) => !link && scores[id]?.rationale)
        .map((criterion, i) => [
          i === 0 ? name : '',
          criterion.name,
          num(scores[criterion.id].value),
          scores[criterion.id].rationale,
        ]),
    ),
  }
}

export function screeningSection(dossier: Dossier): Blocks {
  const { study, results, search, robustness } = dossier
  const proposed = search?.concepts.filter(isProposed).length ?? 0
  const ranking = contributionsChart(study, results.screening)
  return [
    search &&
      paragraphs(
        `${countOf(search.concepts.length, 'concept')} ${search.concepts.length > 1 ? 'were' : 'was'} tried on this field, and ${proposed} could be built. For each, the wells, the capacity and the storage were chosen for the highest NPV.`,
      ),
    consideredTables(dossier).map((spec) => table(spec)),
    warnings(overlookedBy(dossier)),
    table(setAsideTable(dossier)),
    ranking.rows.length > 0 && [
      heading('Scores'),
      paragraphs(
        [results.screening.summary, ...(robustness.ok ? robustness.value.sentences.slice(0, 1) : [])].join(' '),
      ),
      spans(ranking),
    ],
    warnings(results.screening.warnings),
  ]
}

export function screeningDetails({ study, results: { screening }, search, robustness }: Dossier): Blocks {
  const proposals = search?.concepts.some(isProposed) && [
    heading('The proposed concepts'),
    [conceptsTable, robustnessTable, assumedTable].map((tableOf) => table(tableOf(search))),
    charts([frontChart(search)]),
  ]
  if (study.concepts.length === 0) return proposals
  const withRisks = study.concepts.filter(({ risks }) => risks.length > 0)
  const gates = gatesTable({
    ...screening,
    concepts: screening.concepts.map((concept) => ({
      ...concept,
      gates: concept.gates.filter(({ status }) => status !== 'passes'),
    })),
  })
  const passed = screening.concepts.flatMap((concept) => concept.gates).length - gates.rows.length
  return [
    proposals,
    heading('Gates and scores'),
    list(
      study.concepts.filter(({ description }) => description).map(({ name, description }) => `${name}. ${description}`),
    ),
    passed > 0 && gates.rows.length === 0 && paragraphs('Every concept passes its gates.'),
    table(
      { ...gates, note: passed > 0 ? `The other ${passed} gates pass.` : undefined },
      'Gates that fail or are not settled',
    ),
    study.criteria.length > 0 && table(matrixTable(study, screening)),
    table(rationalesTable(study)),
    robustness.ok && [
      heading('How much the ranking rests on opinion'),
      list(robustness.value.sentences.slice(1)),
      table(acceptabilityTable(robustness.value)),
    ],
    study.screening.weightSets.length > 0 && table(weightSetsTable(study, screening)),
    withRisks.length > 0 && heading('Risks'),
    withRisks.map((concept) => {
      const { headers, rows, title } = risksTable(concept)
      return [
        table({ title, headers: ['No.', ...headers], rows: rows.map((row, i) => [String(i + 1), ...row]) }),
        concept.risks.some(({ likelihood, consequence }) => likelihood !== null && consequence !== null) &&
          picture(
            () => ({ ...drawRiskMatrix(concept, 340), title: `Risk matrix: ${concept.name}` }),
            'Numbers are rows of the register.',
          ),
      ]
    }),
  ]
}
