import { InputError } from '@shared/errors'
import { formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import type { VariableSummary } from '@shared/importing'
import { FILE_UNITS, type FileUnit, isDirection, toStored, VARIABLES, type Variable } from '@shared/variables'
import { quantile, sorted } from '../../models/statistics/descriptive'
import type { Reading } from '../reading'
import type { RawVariable } from '../table/readRows'
import { isUsualMissingCode } from '../values/missing'
import type { UnitSystem } from './publishers'
import { statedUnit } from './vocabulary'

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

/** The variable whose unit the columns are in: a direction from components is read in units of speed. */
export const measuredAs = ({ mapping }: RawVariable): Variable =>
  mapping.combine.endsWith('Direction') ? 'windSpeed' : mapping.variable

function spreadOf({ columns, mapping }: RawVariable): Spread | null {
  const sample: number[] = []
  const isComponent = mapping.combine !== 'single' && mapping.combine !== 'mean'
  for (const values of columns) {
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
  if (isDirection(variable) && high > 36) return possible.slice(0, 1)
  return possible
}

/** The publisher's unit systems that every column's values allow. */
function fittingSystems(systems: UnitSystem[], spreads: Map<RawVariable, Spread | null>): UnitSystem[] {
  return systems.filter(({ units, whole }) =>
    [...spreads].every(([{ mapping }, spread]) => {
      const unit = units[mapping.variable]
      return (
        !unit ||
        !spread ||
        (isPossible(mapping.variable, unit, spread.low, spread.high) &&
          spread.isWhole === whole.includes(mapping.variable))
      )
    }),
  )
}

function settle(
  raw: RawVariable,
  spread: Spread | null,
  systems: UnitSystem[] | undefined,
  reading: Reading,
): SettledUnit | null {
  const { variable, label, headings, published } = raw.mapping
  const measured = measuredAs(raw)
  const { fileUnits, unit: storedUnit } = VARIABLES[measured]
  const name = lowerFirst(VARIABLES[variable].label)
  // The ratio of two components is the same in any unit.
  if (measured !== variable) return { unit: 'm/s', origin: 'file' }

  const chosen = reading.choices.units?.[variable]
  if (chosen && !fileUnits.includes(chosen)) {
    throw new InputError(
      `"${chosen}" is not a unit of ${name}. Use one of: ${fileUnits.join(', ')}.`,
      `units.${variable}`,
    )
  }
  if (chosen) return { unit: chosen, origin: 'user' }

  const stated = new Set(headings.map((heading) => statedUnit(heading, variable)))
  const inFile = stated.size === 1 ? [...stated][0] : null
  const known = inFile ?? (stated.size === 1 ? published.unit : undefined)
  const say = (message: string): number => reading.warnings.push({ code: 'unit-inferred', message })
  if (known && (!spread || isPossible(variable, known, spread.middle))) {
    if (!inFile)
      say(`"${label}" states no unit. It is read in ${FILE_UNITS[known].label}, as this publisher delivers it.`)
    return { unit: known, origin: inFile ? 'file' : 'publisher' }
  }
  if (!spread) return null

  const bySystem = [...new Set(systems?.flatMap(({ units }) => units[variable] ?? []))]
  const plausible = bySystem.length > 0 ? bySystem : plausibleUnits(variable, spread)
  const range = `Most values lie between ${formatNumber(spread.low)} and ${formatNumber(spread.high)}`
  if (plausible.length === 1 && !known) {
    say(
      `"${label}" states no unit. It is inferred to be in ${FILE_UNITS[plausible[0]].label}: ${lowerFirst(range)}, and no other unit fits the file.`,
    )
    return { unit: plausible[0], origin: 'inferred' }
  }
  const suggestion = plausible[0] ?? fileUnits[0]
  const meaning = (unit: FileUnit): string =>
    `${formatQuantity(toStored(spread.low, unit), storedUnit)} to ${formatQuantity(toStored(spread.high, unit), storedUnit)} if in ${FILE_UNITS[unit].label}`
  const conflict = known ? `, which is impossible in the stated ${FILE_UNITS[known].label}` : ''
  reading.questions.push({
    about: 'units',
    variable,
    text: `In which unit is "${label}" (${name})?`,
    options: [...new Set([...plausible, ...fileUnits])].map((value) => ({ value, label: FILE_UNITS[value].label })),
    suggestion,
    evidence: `${range}${conflict}. ${plausible.length > 0 ? `That is ${plausible.slice(0, 3).map(meaning).join(', or ')}.` : 'No usual unit fits them.'}`,
  })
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
