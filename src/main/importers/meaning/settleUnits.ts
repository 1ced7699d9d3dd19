import { InputError } from '@shared/errors'
import { formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import type { Question, VariableSummary } from '@shared/importing'
import { FILE_UNITS, type FileUnit, isDirection, toStored, VARIABLES, type Variable } from '@shared/variables'
import { quantile, sorted } from '../../models/statistics/descriptive'
import type { Reading } from '../reading'
import { isUsualMissingCode } from '../values/missing'
import type { RawVariable } from '../values/raw'
import { type Mapping, measuredAs } from './mapping'
import type { UnitSystem } from './profile'
import { isReversed, statedUnit } from './units'

const SAMPLE_SIZE = 20_000

/** The bulk of a column's values, so that a few wild ones decide nothing. */
interface Spread {
  low: number
  middle: number
  high: number
  isWhole: boolean
}

export interface SettledUnit {
  unit: FileUnit
  origin: VariableSummary['unitOrigin']
}

function spreadOf({ columns, mapping }: RawVariable): Spread | null {
  const sample: number[] = []
  const isComponent = !['single', 'mean', 'fallback'].includes(mapping.combine)
  for (const { values } of columns) {
    const stride = Math.ceil(values.length / SAMPLE_SIZE)
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(values[i]) || isUsualMissingCode(values[i])) continue
      sample.push(isComponent ? Math.abs(values[i]) : values[i])
      i += stride - 1
    }
  }
  if (sample.length === 0) return null
  const [low, middle, high] = [0.02, 0.5, 0.98].map(quantile.bind(null, sorted(sample)))
  return { low, middle, high, isWhole: sample.every(Number.isInteger) }
}

function isPossible(variable: Variable, unit: FileUnit, ...values: number[]): boolean {
  const [least, most] = VARIABLES[variable].possible
  return values.every((value) => toStored(value, unit) >= least && toStored(value, unit) <= most)
}

function plausibleUnits(variable: Variable, { low, middle, high, isWhole }: Spread): FileUnit[] {
  const isPeriod = VARIABLES[variable].unit === 's'
  const possible = VARIABLES[variable].fileUnits.filter(
    (unit) => isPossible(variable, unit, isPeriod ? middle : low, high) && (isWhole || !/^(0\.1|10) /.test(unit)),
  )
  if (isPeriod && possible.includes('s')) return ['s']
  if (isDirection(variable) && high > 36 && high <= 360 && low >= -180) return ['deg']
  return possible.filter((unit) => unit !== 'deg reversed')
}

/** The publisher's unit systems that every column's values allow. */
function fittingSystems(systems: UnitSystem[], spreads: Map<RawVariable, Spread | null>): UnitSystem[] {
  const allows = ({ units, whole }: UnitSystem, variable: Variable, spread: Spread | null): boolean => {
    const unit = units[variable]
    if (!unit || !spread) return true
    return isPossible(variable, unit, spread.low, spread.high) && spread.isWhole === whole.includes(variable)
  }
  return systems.filter((system) =>
    [...spreads].every(([{ mapping }, spread]) => allows(system, mapping.variable, spread)),
  )
}

function chosenUnit(variable: Variable, { choices }: Reading): FileUnit | undefined {
  const { fileUnits, label } = VARIABLES[variable]
  const chosen = choices.units?.[variable]
  if (!chosen || fileUnits.includes(chosen)) return chosen
  throw new InputError(
    `"${chosen}" is not a unit of ${lowerFirst(label)}. Use one of: ${fileUnits.join(', ')}.`,
    `units.${variable}`,
  )
}

/** The unit that the file or its publisher gives. */
function givenUnit({ variable, headings, published, notedUnit }: Mapping): SettledUnit | null {
  const stated = new Set(headings.map((heading) => statedUnit(heading, variable)))
  if (stated.size > 1) return null
  const inFile = [...stated][0] ?? notedUnit
  if (inFile) return { unit: inFile, origin: 'file' }
  return published.unit ? { unit: published.unit, origin: 'publisher' } : null
}

/** Why the values cannot be in the given unit, if they cannot. */
function objection(variable: Variable, unit: FileUnit, { middle, high }: Spread): string | null {
  // A spreadsheet holds a cell that it shows as 90% as 0.9.
  if (unit === '%' && high > 0 && high <= 1) return 'unlikely'
  return isDirection(variable) || isPossible(variable, unit, middle) ? null : 'impossible'
}

const rangeOf = ({ low, high }: Spread): string =>
  `most values lie between ${formatNumber(low)} and ${formatNumber(high)}`

function unitQuestion({ variable, label }: Mapping, spread: Spread, plausible: FileUnit[], conflict: string): Question {
  const { fileUnits, unit: storedUnit, label: name } = VARIABLES[variable]
  const meaning = (unit: FileUnit): string => {
    const ends = [spread.low, spread.high].map((value) => formatQuantity(toStored(value, unit), storedUnit))
    return `${ends.join(' to ')} if in ${FILE_UNITS[unit].label}`
  }
  const meanings =
    plausible.length > 0 ? `That is ${plausible.slice(0, 3).map(meaning).join(', or ')}.` : 'No usual unit fits them.'
  return {
    about: 'units',
    variable,
    text: `In which unit is "${label}" (${lowerFirst(name)})?`,
    options: [...new Set([...plausible, ...fileUnits])].map((value) => ({ value, label: FILE_UNITS[value].label })),
    suggestion: plausible[0] ?? fileUnits[0],
    evidence: `Here ${rangeOf(spread)}${conflict}. ${meanings}`,
  }
}

function settle(
  { mapping, columns }: RawVariable,
  spread: Spread | null,
  systems: UnitSystem[] | undefined,
  reading: Reading,
): SettledUnit | null {
  const { variable, label, headings } = mapping
  // The ratio of two components is the same in any unit.
  if (measuredAs(mapping) !== variable) return { unit: 'm/s', origin: 'file' }
  // The unit given for a column says nothing of the one that stands in for it in another file.
  const chosen = reading.absentColumns?.has(variable) ? undefined : chosenUnit(variable, reading)
  if (chosen) return { unit: chosen, origin: 'user' }

  const given = givenUnit(mapping)
  const inCells = columns[0].stated?.unit
  if (!spread) return given ?? (inCells ? { unit: inCells, origin: 'file' } : null)
  const fault = given && objection(variable, given.unit, spread)
  if (given && !fault) return given

  const bySystem = [...new Set(systems?.flatMap(({ units }) => units[variable] ?? []))]
  const plausible = bySystem.length > 0 ? bySystem : plausibleUnits(variable, spread)
  if (plausible.length === 1 && !given) {
    const unit = plausible[0] === 'deg' && isReversed(variable, headings[0]) ? 'deg reversed' : plausible[0]
    const message = `"${label}" states no unit. It is inferred to be in ${FILE_UNITS[unit].label}: ${rangeOf(spread)}, and no other unit fits the file.`
    reading.warnings.push({ code: 'unit-inferred', message })
    return { unit, origin: 'inferred' }
  }
  const conflict = given ? `, which is ${fault} in the stated ${FILE_UNITS[given.unit].label}` : ''
  reading.questions.push(unitQuestion(mapping, spread, plausible, conflict))
  return null
}

/** Each variable's unit: the user's, the file's, the publisher's, or the only one that its values allow. Else it is asked. */
export function settleUnits(
  raws: RawVariable[],
  systems: UnitSystem[] | undefined,
  reading: Reading,
): (SettledUnit | null)[] {
  const spreads = new Map(raws.map((raw) => [raw, spreadOf(raw)]))
  const fitting = systems && fittingSystems(systems, spreads)
  return raws.map((raw) => settle(raw, spreads.get(raw) ?? null, fitting, reading))
}
