import { today } from '@shared/calendar'
import { type Attempt, attempt, InputError } from '@shared/errors'
import { rankByNpv } from '@shared/results/scenario'
import { BASIS_KEYS, BASIS_ROWS } from '@shared/study/designBasis'
import type { Dossier } from '../exports/report/dossier'
import type { Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { outcomesOf, resultsIn, withBuiltScenarios } from '../study/evaluate'
import { wellCountsOf } from '../study/field/wellCounts'
import { operationsView } from '../study/operations/view'
import { settingOf } from '../study/setting'
import { datasetCoverage } from '../study/site/coverage'
import { extremesView } from '../study/site/extremeViews'
import { unevenConditionsOf } from '../study/structures/sideBySide'
import { infoOfDriver } from '../study/uncertainty/drivers'
import { type Case, caseIn, WhatIf } from '../study/uncertainty/whatIf'
import { bergyRun } from './bergy'
import { outcomeOf } from './longRuns'
import { simulationRun } from './structures'
import { trialsRun } from './uncertainty'

async function attemptLater<T>(work: () => Promise<T>): Promise<Attempt<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    if (error instanceof InputError) return { ok: false, reason: error.message }
    throw error
  }
}

/** All that is read from the project is read before the first wait, so that an edit cannot split the report. */
export async function dossierOf(project: Project, threads: Threads): Promise<Dossier> {
  const { records } = project
  const study = project.study()
  const setting = settingOf(study, records)
  const outcomes = outcomesOf(setting)
  const results = resultsIn(setting, outcomes)
  const given = attempt(() => caseIn(setting, outcomes))
  const drivers = given.ok ? new WhatIf(given.value).drivers.map(infoOfDriver) : []
  const ids = rankByNpv(results.scenarios)
    .slice(0, 2)
    .map(({ id }) => id)
  const known = {
    today: today(),
    study,
    results,
    drivers,
    uncertainInputs: (given.ok ? given.value : study).uncertainty.inputs,
    wellCounts: study.scenarios.flatMap((each) => (ids.includes(each.id) && wellCountsOf(setting, each)) || []),
    datasets: study.datasets.map((dataset) =>
      datasetCoverage(dataset, records.info(dataset.reading).report, study, records),
    ),
    fits: BASIS_KEYS.flatMap((key) => {
      const { fit, value } = study.site.designBasis[key]
      const view =
        fit && value === null
          ? attempt(() =>
              records.remember(['extremes view', fit, study.datasets, study.site.ice], () =>
                extremesView(fit, study, records),
              ),
            )
          : null
      return view?.ok ? { label: BASIS_ROWS[key].label, view: view.value } : []
    }),
    unevenConditions: unevenConditionsOf(study, setting.designBasis, records),
    operations: operationsView(withBuiltScenarios(setting)),
    bergyBits: Object.fromEntries(
      study.structures
        .filter(({ kind }) => kind === 'floatingRig')
        .map(({ id }) => [id, outcomeOf(bergyRun, project, id)]),
    ),
    trials: outcomeOf(trialsRun, project, ''),
    simulations: Object.fromEntries(study.simulations.map(({ id }) => [id, outcomeOf(simulationRun, project, id)])),
  }
  const varied = (): Case => {
    if (!given.ok) throw new InputError(given.reason)
    return given.value
  }
  const mapped = attemptLater(() => {
    if (ids.length < 2 || drivers.length < 2) throw new InputError('A map needs two scenarios and two inputs.')
    return threads.run('winnerMap', { given: varied(), ids, axes: [{ id: drivers[0].id }, { id: drivers[1].id }] })
  })
  const [sensitivity, winnerMap, robustness] = await Promise.all([
    attemptLater(() => threads.run('sensitivity', { given: varied(), ids })),
    mapped,
    // After the map and on its thread, since starting another costs more than this does.
    mapped.then(() => attemptLater(() => threads.run('robustness', { study, screening: results.screening }))),
  ])
  return { ...known, robustness, sensitivity, winnerMap }
}
