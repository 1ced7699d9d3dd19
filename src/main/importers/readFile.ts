import { countOf, lowerFirst } from '@shared/format'
import type { ImportReport, VariableSummary } from '@shared/importing'
import { VARIABLES, type Variable } from '@shared/variables'
import { isNetcdf } from './formats/open'
import type { Found } from './found'
import { type LeftOut, warnOfLeftOut } from './meaning/leftOut'
import { measuredAs } from './meaning/mapping'
import { settleUnits } from './meaning/settleUnits'
import { type Reading, warn } from './reading'
import { readTable } from './table/readTable'
import { type Column, convert } from './values/convert'
import type { RawVariable } from './values/raw'

const PREVIEW_ROWS = 6

type ReadVariable = Column & Pick<VariableSummary, 'column' | 'unitInFile' | 'unitOrigin'>

export interface ReadFile
  extends Pick<Found, 'format' | 'timeColumn' | 'timeResolution' | 'times' | 'isLong'>,
    Pick<ImportReport, 'publisher' | 'preview'> {
  reading: Reading
  variables: Map<Variable, ReadVariable>
}

function hasValues({ columns, mapping }: RawVariable): boolean {
  const filled = columns.filter(({ values, stated }) => stated || values.some((value) => !Number.isNaN(value)))
  return filled.length >= (mapping.combine === 'fallback' ? 1 : columns.length)
}

/** Publishers deliver every column, whether or not the station has the sensor, so theirs are only listed. */
function emptyColumns({ raws, columns }: Found, reading: Reading): LeftOut[] {
  return raws
    .filter((raw) => !hasValues(raw))
    .flatMap(({ mapping: { label, variable, combine } }) => {
      if (columns.publisher && combine !== 'mean') return { label, reason: 'no values' }
      warn(
        reading,
        'empty-column',
        `"${label}" has no values, so there is no ${lowerFirst(VARIABLES[variable].label)}.`,
      )
      return []
    })
}

function variablesOf({ raws, columns }: Found, reading: Reading): Map<Variable, ReadVariable> {
  const withValues = raws.filter(hasValues)
  const variables = new Map<Variable, ReadVariable>()
  for (const [i, settled] of settleUnits(withValues, columns.publisher?.unitSystems, reading).entries()) {
    if (!settled) continue
    const { mapping } = withValues[i]
    variables.set(mapping.variable, {
      ...convert(withValues[i], settled.unit, reading),
      column: mapping.label,
      unitInFile: measuredAs(mapping) === mapping.variable ? settled.unit : 'deg',
      unitOrigin: settled.origin,
    })
  }
  return variables
}

/** Weather reports write a calm as no speed from 0°, which is not a wind from the north. */
function dropCalms(variables: Map<Variable, ReadVariable>, reading: Reading): void {
  const [speeds, directions] = [variables.get('windSpeed')?.values, variables.get('windDirection')?.values]
  if (!speeds || !directions) return
  let calms = 0
  for (let row = 0; row < speeds.length; row++) {
    if (speeds[row] !== 0 || directions[row] !== 0) continue
    directions[row] = Number.NaN
    calms++
  }
  if (calms > 0) warn(reading, 'calms', `${countOf(calms, 'calm')} with a direction of 0° given no direction.`)
}

export async function readFile(
  bytes: Uint8Array,
  reading: Reading,
  onProgress: (share: number) => void,
): Promise<ReadFile> {
  const found = isNetcdf(bytes)
    ? await (await import('./netcdf/readNetcdf')).readNetcdf(bytes, reading)
    : await readTable(bytes, reading, onProgress)
  const { columns, raws, unread = [], ...described } = found
  const variables = variablesOf(found, reading)
  dropCalms(variables, reading)
  const mappings = raws.map(({ mapping }) => mapping)
  if (found.times.length > 0) warnOfLeftOut(columns, mappings, [...emptyColumns(found, reading), ...unread], reading)
  return {
    ...described,
    reading,
    variables,
    publisher: columns.publisher?.name ?? null,
    preview: {
      headers: columns.headings.map(({ label }) => label),
      rows: columns.sample
        .slice(0, PREVIEW_ROWS)
        .map((cells) => columns.headings.map(({ column }) => (cells[column] ?? '').slice(0, 60))),
    },
  }
}
