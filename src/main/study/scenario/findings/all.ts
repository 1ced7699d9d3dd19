import { asFindings, type Finding, rankFindings } from '@shared/findings'
import { jackUpWells } from '@shared/study/routes'
import type { Scenario } from '@shared/study/scenario'
import { estimateFindings } from '../../estimate/findings'
import { layoutFindings } from '../../layout/findings'
import type { Setting } from '../../setting'
import type { Outcome, Stopped } from '../outcome'
import { moneyFindings } from './money'
import { obstaclesOf } from './obstacles'
import { productionFindings } from './production'
import { scheduleFindings } from './schedule'

/** A scenario's one list, which the verdict, the screens, the report, the workbook and the command line all read. */
export function findingsOf(setting: Setting, typed: Scenario, outcome: Outcome | Stopped): Finding[] {
  const seasons = jackUpWells(typed).length > 0 ? [...outcome.seasons.rigs] : []
  return rankFindings([
    ...obstaclesOf(typed, setting),
    ...layoutFindings(setting, typed, outcome.design),
    ...outcome.design.findings,
    ...(outcome.design.estimate ? estimateFindings(outcome.design.estimate) : []),
    ...seasons.flatMap(([id, { planned }]) =>
      asFindings(planned.warnings, 'note', `scenarios.${typed.id}.rigs.${id}.seasonDays`),
    ),
    ...(outcome.stop ? [] : [...scheduleFindings(outcome), ...productionFindings(outcome), ...moneyFindings(outcome)]),
  ])
}
