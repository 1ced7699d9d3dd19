import type { FeasibleScenario, StoppedScenario } from '@shared/results/scenario'
import { seriesColour } from '@shared/views/palette'
import { type Case, givenOf } from '../cashFlow/given'
import { resultLines } from '../cashFlow/results'
import { type Line, TOTAL, timelineOf, YEAR_ROW } from '../cashFlow/timeline'
import { workingsOf } from '../cashFlow/workings'
import { onSheet, type Sheet, text } from '../xlsx/sheet'
import { irrCellsOf } from './irr'

export interface CashFlowSheet {
  result: FeasibleScenario
  sheet: Sheet
  lines: Line[]
  years: number
  /** How another sheet refers to `npv:total` or `net:all`. */
  cells(key: string): string
}

export type ScenarioSheet = CashFlowSheet | { result: StoppedScenario; sheet: Sheet }

export const hasCashFlow = (scenario: ScenarioSheet): scenario is CashFlowSheet => 'cells' in scenario
export const whyStopped = ({ status, reason }: StoppedScenario): string =>
  `${status === 'infeasible' ? 'Infeasible' : 'Incomplete'}. ${reason}`

export function stoppedSheet(name: string, result: StoppedScenario): ScenarioSheet {
  const rows = [[text(result.name, 'title')], [text('It has no cash flow.')], [text(whyStopped(result), 'alert')]]
  return { result, sheet: { name, rows, widths: [120], tabColour: seriesColour(result.colour) } }
}

/** `place` counts the scenarios with a cash flow that come before it. */
export function cashFlowSheet(name: string, place: number, of: Case, result: FeasibleScenario): CashFlowSheet {
  const { firstYear, years } = of.plan.schedule
  const given = givenOf(of)
  const lines = [...resultLines(of, result, irrCellsOf(place)), ...given.lines, ...workingsOf(of, given)]
  const { rows, resolve } = timelineOf(firstYear, years, lines)
  const sheet: Sheet = {
    name,
    widths: [46, 14, 17, 1.5, ...Array<number>(Math.max(10, years)).fill(11)],
    rows: [
      [text(result.name, 'title', TOTAL + 1)],
      [text('Costs and taxes are shown positive, and subtracted.', 'note', TOTAL + 1)],
      ...rows,
    ],
    frozen: { rows: YEAR_ROW, columns: TOTAL + 1 },
    tabColour: seriesColour(result.colour),
    pages: { across: Math.ceil(years / 14) },
  }
  return { result, sheet, lines, years, cells: (key) => onSheet(name, resolve(`{${key}}`)) }
}
