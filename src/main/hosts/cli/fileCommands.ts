import { formatWinterDay, isoDate, winterName, winterStart } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf, parseOrRefuse } from '@shared/fields'
import { countOf, formatFixed, formatQuantity, formatValue, labelWithUnit } from '@shared/format'
import type { ImportReport, VariableSummary } from '@shared/importing'
import type { WinterDate } from '@shared/results/site'
import { VARIABLES } from '@shared/variables'
import { type ImportedData, readDataset } from '../../importers/dataset'
import { usableSeries } from '../../importers/usable'
import type { ImportOptions } from './importFlags'
import { asked, choicesFrom, loadFiles, settled } from './importing'
import { printJson, printTable, printWarnings } from './terminal'

async function read(paths: string[], options: ImportOptions): Promise<ImportedData> {
  const data = await readDataset(loadFiles(paths), choicesFrom(options))
  return { ...data, report: settled(data.report) }
}

function printReport({ rows, first, last, format, publisher, variables, skipped }: ImportReport): void {
  console.log(`${countOf(rows, 'row')} from ${first} to ${last}. ${[format, publisher].filter(Boolean).join('; ')}.\n`)
  const lines = keysOf(variables).map((variable) => {
    const { column, unitInFile, count, min, mean, max, suspect } = variables[variable] as VariableSummary
    const { label, unit } = VARIABLES[variable]
    return [
      labelWithUnit(label, unit),
      column,
      unitInFile,
      String(count),
      ...[min, mean, max].map((value) => formatValue(value, unit)),
      String(suspect),
    ]
  })
  if (lines.length > 0)
    printTable([['Variable', 'Column', 'In file', 'Count', 'Min', 'Mean', 'Max', 'Suspect'], ...lines])
  if (skipped.length > 0) console.log('\nSkipped lines:')
  for (const { file, reason, count, lines: runs } of skipped) {
    const numbers = runs
      .slice(0, 8)
      .map(([from, to]) => (from === to ? from : `${from}-${to}`))
      .join(', ')
    console.log(`  ${count} in ${file}, since ${reason}: ${numbers}${runs.length > 8 ? ', …' : ''}`)
  }
}

export async function inspect(paths: string[], options: ImportOptions & { json?: boolean }): Promise<void> {
  const { report } = await read(paths, options)
  printWarnings(report.warnings)
  const { preview: _preview, alternatives: _alternatives, ...described } = report
  if (options.json) printJson(described)
  else printReport(report)
}

export async function season(
  paths: string[],
  options: ImportOptions & { json?: boolean; method?: string; thickness?: string },
): Promise<void> {
  const [{ iceSettingsSchema }, { monthlyMeansWarning, wintersOf }, { summariseWinter }] = await Promise.all([
    import('@shared/study/site'),
    import('../../models/ice/winters'),
    import('../../study/site/iceClimate'),
  ])
  const settings = parseOrRefuse(iceSettingsSchema, {
    growthMethod: options.method,
    thicknessOfInterest: options.thickness && Number(options.thickness),
  })
  const { report, times, columns } = await read(paths, options)
  const series = columns.airTemperature && usableSeries(times, columns.airTemperature, 'estimates')
  if (!series) {
    const question = report.questions.find(({ variable }) => variable === 'airTemperature')
    throw new InputError(
      question
        ? asked(question)
        : 'The file has no air temperature. Name its column with --column airTemperature=HEADER.',
    )
  }
  const days = wintersOf(series, settings.longestFilledGapDays)
  const winters = days.map((winter) => summariseWinter(winter, settings))
  const warnings = [
    ...report.warnings,
    ...monthlyMeansWarning(days),
    ...winters.flatMap(({ startYear, shortfall, filledDays }) => [
      ...(shortfall
        ? [
            {
              code: 'incomplete-winter',
              message: `The totals of ${winterName(startYear)} are only lower bounds: ${shortfall}.`,
            },
          ]
        : []),
      ...(filledDays > 0
        ? [{ code: 'filled-gaps', message: `${countOf(filledDays, 'day')} of ${winterName(startYear)} interpolated.` }]
        : []),
    ]),
  ]
  printWarnings(warnings)
  if (options.json) {
    const dated = (startYear: number, { day, shortfall }: WinterDate): string | null =>
      day === null || shortfall ? null : isoDate(winterStart(startYear) + day)
    const listed = winters.map(({ firstIce, chosenThickness, ...winter }) => ({
      ...winter,
      firstIceDate: dated(winter.startYear, firstIce),
      thicknessDate: dated(winter.startYear, chosenThickness),
    }))
    printJson({ method: settings.growthMethod, thickness: settings.thicknessOfInterest, winters: listed, warnings })
    return
  }
  const shown = ({ day, shortfall }: WinterDate): string =>
    shortfall ? 'too little data' : day === null ? 'never' : formatWinterDay(day)
  printTable([
    ['Winter', 'Coverage', 'Degree-days', 'Thickness (m)', 'First ice', `${settings.thicknessOfInterest} m`],
    ...winters.map((winter) => {
      const bound = winter.complete ? '' : '≥ '
      return [
        winterName(winter.startYear),
        formatQuantity(winter.coverage, 'fraction'),
        bound + formatFixed(winter.freezingDegreeDays, 0),
        bound + formatFixed(winter.maxThickness, 2),
        shown(winter.firstIce),
        shown(winter.chosenThickness),
      ]
    }),
  ])
}
