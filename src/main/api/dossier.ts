import { today } from '@shared/calendar'
import { type Attempt, attempt, InputError } from '@shared/errors'
import { BASIS_KEYS, BASIS_ROWS } from '@shared/study/designBasis'
import type { SectionKey } from '@shared/study/report'
import type { Study } from '@shared/study/study'
import type { Dossier } from '../exports/report/dossier'
import { shortListOf } from '../exports/report/story/shortList'
import type { Control, Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { outcomesOf, resultsIn, withBuiltScenarios } from '../study/evaluate'
import { wellCountsOf } from '../study/field/wellCounts'
import { operationsView } from '../study/operations/view'
import { type Setting, settingOf } from '../study/setting'
import { datasetCoverage } from '../study/site/coverage'
import { extremesView } from '../study/site/extremeViews'
import { unevenConditionsOf } from '../study/structures/sideBySide'
import { infoOfDriver } from '../study/uncertainty/drivers'
import { type Case, caseIn, WhatIf } from '../study/uncertainty/whatIf'
import { bergyRun } from './bergy'
import { conceptSearchOf } from './concepts'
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

type Surroundings = Pick<Dossier, 'datasets' | 'fits' | 'unevenConditions' | 'operations' | 'bergyBits' | 'simulations'>

function surroundingsOf(project: Project, setting: Setting): Surroundings {
  const [{ study }, { records }] = [setting, project]
  return {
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
    simulations: Object.fromEntries(study.simulations.map(({ id }) => [id, outcomeOf(simulationRun, project, id)])),
  }
}

/** Proposals are estimated, and so cannot be set beside a short list whose costs are all typed. */
function isSearchable({ field, scenarios }: Study): boolean {
  const listed = scenarios.flatMap(({ isInRunning, facilities }) => (isInRunning ? facilities : []))
  return field.reservoirs.length > 0 && (scenarios.length === 0 || listed.some(({ isEstimated }) => isEstimated))
}

/** The analyses that take time, each with the sections that tell of it. */
const TOLD_IN = {
  search: ['summary', 'screening', 'details'],
  sensitivity: ['summary', 'uncertainty', 'details'],
  trials: ['summary', 'comparison', 'uncertainty', 'details', 'assumptions'],
  robustness: ['summary', 'screening', 'comparison', 'details'],
  winnerMap: ['details'],
} satisfies Record<string, SectionKey[]>

/**
 * What some sections need. All that is read from the project is read before the first wait, so that an edit cannot
 * split the report. The sensitivities wait for `threadIsFree`, and so need no further thread.
 */
export async function dossierOf(
  project: Project,
  threads: Threads,
  sections: SectionKey[],
  { signal, onProgress }: Control = {},
  threadIsFree?: Promise<unknown>,
): Promise<Dossier> {
  const study = project.study()
  let finished = 0
  const analyse = <T>(name: keyof typeof TOLD_IN, work: () => Promise<T>): Promise<Attempt<T>> =>
    attemptLater(() => {
      if (TOLD_IN[name].some((key) => sections.includes(key))) return work()
      throw new InputError('It was not asked for.')
    }).finally(() => onProgress?.(++finished / Object.keys(TOLD_IN).length))

  const searched = analyse('search', async () => (isSearchable(study) ? conceptSearchOf(project, threads) : null))
  // Should the evaluation fail first, nothing else would hear of a failed search.
  searched.catch(() => {})
  const setting = settingOf(study, project.records)
  const outcomes = outcomesOf(setting)
  const results = resultsIn(setting, outcomes)
  const shortList = shortListOf(results.scenarios)
  const ids = shortList.slice(0, 2).map(({ id }) => id)
  const given = attempt(() => caseIn(setting, outcomes))
  const built = given.ok ? given.value.scenarios : []
  const varied = (): Case => {
    if (!given.ok || ids.length === 0) throw new InputError(given.ok ? 'No scenario is in the running.' : given.reason)
    return given.value
  }
  const stored = outcomeOf(trialsRun, project, '')
  const drivers = given.ok ? new WhatIf(given.value).drivers.map(infoOfDriver) : []
  // Two lines of work, since a thread for each analysis would cost more than it saves.
  const tried = searched.then(() =>
    analyse('trials', async () =>
      stored && !stored.isStale
        ? stored.result
        : threads.run(
            'quickTrials',
            { given: varied(), ids: built.map(({ id }) => id) },
            { signal, after: 'searchConcepts' },
          ),
    ),
  )
  const inTurn = async () => ({
    sensitivity: await analyse('sensitivity', () =>
      threads.run('sensitivity', { given: varied(), ids }, { signal, after: 'loadWriter' }),
    ),
    robustness: await analyse('robustness', () =>
      threads.run('robustness', { study, screening: results.screening }, { signal }),
    ),
    winnerMap: await analyse('winnerMap', () => {
      if (ids.length < 2 || drivers.length < 2) throw new InputError('A map needs two scenarios and two inputs.')
      return threads.run(
        'winnerMap',
        { given: varied(), ids, axes: [{ id: drivers[0].id }, { id: drivers[1].id }] },
        { signal },
      )
    }),
  })
  const meanwhile = async () => ({
    ...surroundingsOf(project, setting),
    today: today(),
    study,
    results,
    drivers,
    built,
    uncertainInputs: (given.ok ? given.value : study).uncertainty.inputs,
    wellCounts: study.scenarios.flatMap((each) => (ids.includes(each.id) && wellCountsOf(setting, each)) || []),
  })
  const [search, trials, analyses, known] = await Promise.all([
    searched,
    tried,
    Promise.resolve(threadIsFree).then(inTurn),
    meanwhile(),
  ])
  return { ...known, ...analyses, trials, search: search.ok ? search.value : null }
}
