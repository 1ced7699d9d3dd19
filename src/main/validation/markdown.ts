import { keysOf } from '@shared/fields'
import { labelWithUnit, listOf } from '@shared/format'
import { type CheckRow, VERDICTS } from '@shared/results/methods'
import {
  differenceOf,
  NOT_CERTIFIED,
  runsOf,
  tallyOf,
  VERDICT_MEANINGS,
  valueText,
  verdictText,
  WHOLE_STUDIES,
} from '@shared/views/checks'
import type { MethodSheet } from './methods'

/** Padded as Biome would pad it, so that formatting leaves the page current. */
function tableOf(headers: string[], rows: string[][]): string {
  const lines = [headers, ...rows].map((cells) => cells.map((cell) => cell.replace(/[|<]/g, '\\$&')))
  const widths = headers.map((_, column) => Math.max(...lines.map((cells) => cells[column].length)))
  return lines
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n')
}

const linkTo = ({ title }: MethodSheet): string =>
  `[${title}](#${title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`

const checksOf = (rows: CheckRow[]): string =>
  tableOf(
    ['Check', 'Theirs', 'Ours', 'Difference', 'Verdict', 'Given by, and why'],
    runsOf(rows).flatMap((run) =>
      run.map((row, i) => [
        row.quantity,
        valueText(row.theirs, row.unit),
        valueText(row.ours, row.unit),
        differenceOf(row),
        verdictText(row),
        i === 0 ? `${row.by}. ${row.reason}`.trim() : 'As above.',
      ]),
    ),
  )

function sectionOf(sheet: MethodSheet, rows: CheckRow[]): string[] {
  const { id, title, formula, source, range, shapes, outputs, unchecked } = sheet
  const listed = (fields: MethodSheet['outputs']): string =>
    Object.values(fields)
      .map(({ label, unit }) => labelWithUnit(label, unit))
      .join('; ')
  return [
    `### ${title}`,
    `\`\`\`math\n${formula}\n\`\`\``,
    [
      `- **Model:** \`${id}\``,
      `- **Source:** ${source}.`,
      `- **Range:** ${range}`,
      `- **Inputs:** ${listed(shapes)}.`,
      `- **Outputs:** ${listed(outputs)}.`,
      ...(unchecked ? [`- **No outside check.** ${unchecked}`] : []),
    ].join('\n'),
    ...(rows.length > 0 ? [checksOf(rows)] : []),
  ]
}

/** The text of docs/methods.md. */
export function methodsMarkdown(sheets: MethodSheet[], rows: CheckRow[]): string {
  const rowsOf = (id: string | null): CheckRow[] => rows.filter(({ model }) => model === id)
  const blocks = [
    '# Methods',
    "Each method's formula, source, range and checks. `npm run docs` writes this page from the model declarations and `src/main/validation`, so edit those. The Methods screen has the same checks, computed on the spot, and a calculator for each method.",
    NOT_CERTIFIED,
    'Units are those of the screens. `polynya calc` takes and gives SI values and fractions, under the keys that `polynya models` lists.',
    '## Reading the checks',
    `${tallyOf(rows)} A difference is ours less theirs, as a share of theirs. Agreement shows that a formula is coded as others code it, not that it suits your site. Of the five bergy-bit simulations, this page has cases 1 and 3; the screen runs them all on request.`,
    tableOf(
      ['Verdict', 'Meaning'],
      keysOf(VERDICTS).map((verdict) => [VERDICTS[verdict], VERDICT_MEANINGS[verdict]]),
    ),
    `No outside value confirms ${listOf(sheets.filter(({ unchecked }) => unchecked).map(linkTo), 'or')}.`,
    ...[...Map.groupBy(sheets, ({ subject }) => subject)].flatMap(([subject, members]) => [
      `## ${subject}`,
      ...members.flatMap((sheet) => sectionOf(sheet, rowsOf(sheet.id))),
    ]),
    `## ${WHOLE_STUDIES}`,
    'Figures that take several methods, computed through the examples.',
    checksOf(rowsOf(null)),
  ]
  return `${blocks.join('\n\n')}\n`
}
