import type { Warning } from '@shared/errors'
import { SEVERITIES } from '@shared/findings'
import { rankByNpv } from '@shared/results/scenario'
import type { Study } from '@shared/study/study'
import { designBasisTable } from '@shared/views/site'
import { cellValue } from '@shared/views/table'
import { verdictCaveats } from '@shared/views/verdict'
import type { StudyResults } from '../../../study/evaluate'
import { FORMATS, SHEETS } from '../layout'
import { type Cell, type Row, type Sheet, text } from '../xlsx/sheet'

const FROZEN = { rows: 3, columns: 0 }
const AS_EXPORTED = 'As exported from Polynya. Nothing here follows a change made in the workbook.'

export function designBasisSheet(study: Study, { designBasis }: StudyResults): Sheet {
  const { title, headers, rows } = designBasisTable(study, designBasis)
  const number = (value: number | string): Cell => ({
    value,
    look: 'fixed',
    format: Number.isInteger(value) ? '#,##0' : Math.abs(Number(value)) < 0.1 ? FORMATS.general : FORMATS.price,
  })
  const unknown = Object.values(designBasis).filter(({ value }) => value === null)
  return {
    name: SHEETS.designBasis,
    widths: [42, 14, 21, 90],
    rows: [
      [text(title, 'title')],
      [text(AS_EXPORTED, 'note', 4)],
      headers.map((header, i) => ({ value: cellValue(header), look: 'header', align: i % 3 === 0 ? 'left' : 'right' })),
      ...rows.map((row): Row => {
        const [label, value, period, origin] = row.map(cellValue)
        return [{ value: label }, number(value), number(period), { value: origin, look: 'muted' }]
      }),
      ...unknown.map(
        ({ label, reason = '' }): Row => [text(label), number('Not known'), number(''), text(reason, 'muted')],
      ),
    ],
    frozen: FROZEN,
  }
}

export function warningsSheet({ iceClimate, designBasis, structures, scenarios, screening }: StudyResults): Sheet {
  const about = (area: string, subject: string, warnings: Pick<Warning, 'message'>[]): Row[] =>
    [...new Set(warnings.map(({ message }) => message))].map((message) => [text(area), text(subject), text(message)])
  const rows = [
    ...scenarios.flatMap((result) => [
      ...about('Scenario', result.name, result.status === 'feasible' ? [] : [{ message: result.reason }]),
      ...result.warnings.flatMap((finding) => about(SEVERITIES[finding.severity], result.name, [finding])),
      ...about(
        'Scenario',
        result.name,
        result.status === 'feasible'
          ? Object.values({ ...result.figures, npv: { warnings: [] } }).flatMap(({ warnings }) => warnings)
          : [],
      ),
    ]),
    ...about('Comparison', 'Verdict', verdictCaveats(rankByNpv(scenarios))),
    ...about('Screening', 'Ranking', screening.warnings),
    ...about('Site', 'Ice climate', iceClimate.ok ? iceClimate.value.warnings : []),
    ...Object.values(designBasis).flatMap(({ label, warnings }) => about('Site', label, warnings)),
    ...structures.flatMap(({ name, warnings }) => about('Structure', name, warnings)),
  ]
  return {
    name: SHEETS.warnings,
    widths: [24, 36, 115],
    rows: [
      [text('Warnings', 'title', 2)],
      [text(AS_EXPORTED, 'note', 3)],
      ['Area', 'Subject', 'Warning'].map((header) => text(header, 'header')),
      ...(rows.length > 0 ? rows : [[text('There are none.', 'plain', 3)]]),
    ],
    frozen: FROZEN,
  }
}
