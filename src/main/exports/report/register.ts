import type { Warning } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { BASIS_KEYS, BASIS_ROWS } from '@shared/study/designBasis'
import { describePath, describeValue } from '@shared/study/differences'
import { isContainer, sameValue, valueAt } from '@shared/study/paths'
import { fieldAt, pathInBase, provenanceAt } from '@shared/study/provenance'
import { YEARLY_SERIES } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { VARIABLES } from '@shared/variables'
import { uncertainInputInWords } from '@shared/views/spreads'
import { OUT_OF_DATE } from './blocks'
import type { Dossier, Run } from './dossier'
import { figuresIn } from './figures'
import { valueInWords } from './inWords'

/** Every path under a value, its own first. A list without ids is one input. */
function pathsUnder(value: unknown, path: string): string[] {
  if (!isContainer(value)) return [path]
  const entries = Array.isArray(value)
    ? value.flatMap((entry): [string, unknown][] =>
        isContainer(entry) && typeof entry.id === 'string' ? [[entry.id, entry]] : [],
      )
    : Object.entries(value)
  return [path, ...entries.flatMap(([key, child]) => pathsUnder(child, `${path}.${key}`))]
}

function isInherited(study: Study, path: string): boolean {
  const inBase = pathInBase(study, path)
  return inBase !== null && sameValue(valueAt(study, path), valueAt(study, inBase))
}

function inputInWords({ study, drivers }: Dossier, path: string): [input: string, value: string] {
  const [part, list, id] = path.split('.')
  const uncertain =
    part === 'uncertainty' && study.uncertainty.inputs.find((input) => list === 'inputs' && input.id === id)
  if (uncertain) {
    const { label = id } = drivers.find((driver) => driver.id === id) ?? {}
    return [`Uncertainty › ${label}`, uncertainInputInWords(uncertain, drivers)]
  }
  const name =
    list === 'baseLimits'
      ? `Gate for a ${describeValue(study, `screening.baseLimits.${id}.id`)} base › ${fieldAt(path).label}`
      : describePath(study, path)
  return [name, valueInWords(study, path)]
}

export function assumptionsOf(dossier: Dossier): [input: string, value: string, why: string][] {
  const { study } = dossier
  return keysOf(study)
    .filter((key) => key !== 'provenance' && (key !== 'screening' || study.concepts.length > 0))
    .flatMap((key) => pathsUnder(study[key], key))
    .flatMap((path): [string, string, string][] => {
      const noted = provenanceAt(study, path)
      if (noted?.kind !== 'assumption' || path.endsWith('.id') || isInherited(study, path)) return []
      return [[...inputInWords(dossier, path), noted.text]]
    })
}

export function overridesOf({ study }: Dossier): [input: string, value: string, replaced: string][] {
  const at = (path: string, replaced: string): [string, string, string][] =>
    (valueAt(study, path) ?? null) === null ? [] : [[describePath(study, path), describeValue(study, path), replaced]]
  const basis = study.site.designBasis
  return [
    ...BASIS_KEYS.filter((key) => basis[key].fit).flatMap((key) =>
      at(`site.designBasis.${key}.value`, 'The fit to a record'),
    ),
    ...BASIS_KEYS.filter((key) => !basis[key].fit && BASIS_ROWS[key].derived).flatMap((key) =>
      at(`site.designBasis.${key}.value`, 'The derived value'),
    ),
    ...(study.site.sources.airTemperature ? at('site.designBasis.firstIce', "The record's date") : []),
    ...study.datasets.flatMap(({ name, keepSuspect }) =>
      keepSuspect.map((variable): [string, string, string] => [
        `${name} › ${VARIABLES[variable].label}`,
        'suspect values kept',
        'Leaving them out',
      ]),
    ),
    ...study.structures.flatMap(({ id, basis: own }) =>
      keysOf(own).flatMap((key) => at(`structures.${id}.basis.${key}`, 'The value in the design basis')),
    ),
    ...study.scenarios.flatMap(({ id, name, rigs, overrides }) => [
      ...rigs.flatMap((rig) => at(`scenarios.${id}.rigs.${rig.id}.seasonDays`, "The season from the site's data")),
      ...keysOf(overrides).map((key): [string, string, string] => [
        `${name} › ${YEARLY_SERIES[key]}`,
        'a pasted yearly series',
        'The computed series',
      ]),
    ]),
  ]
}

const ofRun = (run: Run<{ warnings: Warning[] }>): Pick<Warning, 'message'>[] =>
  run ? [...(run.isStale ? [{ message: OUT_OF_DATE }] : []), ...run.result.warnings] : []

/** Each warning once, with all that it concerns. */
export function warningsOf(dossier: Dossier): [message: string, subjects: string][] {
  const { study, results, operations, datasets, trials, simulations } = dossier
  const about = (subject: string, own: Pick<Warning, 'message'>[], holder?: unknown) =>
    [...own, ...figuresIn(holder).flatMap(({ warnings }) => warnings)].map(({ message }) => ({ message, subject }))
  const all = [
    ...datasets.flatMap(({ name, warnings }) => about(name, warnings)),
    ...Object.values(results.designBasis).flatMap(({ label, warnings }) => about(label, warnings)),
    ...about('Ice climate', results.iceClimate.ok ? results.iceClimate.value.warnings : [], results.iceClimate),
    ...results.structures.flatMap((result) => about(result.name, result.warnings, result)),
    ...study.structures.flatMap(({ id, name }) => about(name, ofRun(dossier.bergyBits[id]))),
    ...study.simulations.flatMap(({ id, name }) => about(name, ofRun(simulations[id]))),
    ...(operations.areTypical ? [] : operations.rigs.flatMap(({ name, planned }) => about(name, planned.warnings))),
    ...operations.windows.flatMap(({ name, result }) => about(name, result.ok ? result.value.warnings : [])),
    ...operations.vessels.vessels.flatMap((vessel) => about(vessel.name, [], vessel)),
    ...operations.protection.flatMap(({ name, result }) => about(name, [], result)),
    ...about('Spray icing', operations.icing.ok ? operations.icing.value.warnings : []),
    ...about('Screening', results.screening.warnings),
    ...results.scenarios.flatMap((result) => about(result.name, result.warnings, result)),
    ...about('Monte Carlo on the scenarios', trials.ok ? trials.value.warnings : []),
  ]
  return [...Map.groupBy(all, ({ message }) => message)].map(([message, entries]) => [
    message,
    [...new Set(entries.map(({ subject }) => subject))].join('; '),
  ])
}
