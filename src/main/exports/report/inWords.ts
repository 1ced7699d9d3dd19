import { describeValue } from '@shared/study/differences'
import { isContainer, valueAt } from '@shared/study/paths'
import { fieldAt, originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import type { TableSpec } from '@shared/views/table'

const PER: Record<string, string> = {
  oilPrice: '/bbl',
  opexPerBarrel: '/bbl',
  opexPerGas: '/Sm³',
  opexPerWater: '/m³',
  extractionPerGas: '/Sm³',
  gasTariff: '/Sm³',
  co2Price: '/t',
  extractionPerTonne: '/t',
  iceManagementPerDay: '/day',
  diggingCost: '/m³',
  tariffPerBarrel: '/bbl',
  fixedOpex: '/year',
}

function isSet(study: Study, path: string): boolean {
  const value = valueAt(study, path) ?? null
  // Where an input can be left empty, a zero is a value like any other.
  if (value === null || fieldAt(path).nullable) return value !== null
  return (isContainer(value) && 'amount' in value ? value.amount : value) !== 0
}

export const valueInWords = (study: Study, path: string): string =>
  describeValue(study, path) + (PER[path.split('.').at(-1) ?? ''] ?? '')

/** Inputs that are empty or zero are left out. */
export function inputsTable(study: Study, title: string, paths: string[]): TableSpec {
  return {
    title,
    headers: ['Input', 'Value', 'From'],
    rows: paths
      .filter((path) => isSet(study, path))
      .map((path) => [fieldAt(path).label, valueInWords(study, path), originAt(study, path)]),
  }
}

/** A list of the study's entries, a row each. A column that no entry fills is left out. */
export function entriesTable(study: Study, path: string, title: string, keys: string[]): TableSpec {
  const entries = valueAt(study, path) as { id: string; name: string }[]
  const filled = keys.filter((key) => entries.some(({ id }) => isSet(study, `${path}.${id}.${key}`)))
  return {
    title,
    headers: ['', ...filled.map((key) => fieldAt(`${path}.any.${key}`).label)],
    rows: entries.map(({ id, name }) => [
      name,
      ...filled.map((key) =>
        valueAt(study, `${path}.${id}.${key}`) === null ? null : valueInWords(study, `${path}.${id}.${key}`),
      ),
    ]),
  }
}
