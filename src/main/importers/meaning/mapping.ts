import { InputError } from '@shared/errors'
import { listOf, lowerFirst } from '@shared/format'
import { NO_COLUMN } from '@shared/importing'
import { type FileUnit, VARIABLE_NAMES, VARIABLES, type Variable } from '@shared/variables'
import { type Reading, sameText } from '../reading'
import type { Heading } from '../table/heading'
import { between, columnOf } from '../table/sample'
import type { Columns } from '../table/table'
import { turnedByNotes, unitInNotes } from './notes'
import type { PublishedColumn } from './profile'
import { ALONG_GRID, IN_WATER } from './terms'
import { type Meaning, meaningOf, yearlyMeaningOf } from './vocabulary'

/** Where a variable's values come from: one column, or two that give it together. */
interface Source {
  label: string
  headings: Heading[]
  combine: 'single' | 'mean' | 'fallback' | 'speed' | 'fromDirection' | 'towardDirection'
}

export interface Mapping extends Source {
  variable: Variable
  published: PublishedColumn
  /** The unit that a line above the table gives. */
  notedUnit?: FileUnit
}

/** The variable whose unit the columns are in: a direction from components is read in units of speed. */
export const measuredAs = ({ combine, variable }: Mapping): Variable =>
  combine.endsWith('Direction') ? 'windSpeed' : variable

interface Candidate extends Source {
  confidence: Meaning['confidence']
  height: number | null
  note?: string
  /** The publisher's profile names it, so its unit and codes apply. */
  isProfiled?: boolean
}

const STANDARD_HEIGHT: Partial<Record<Variable, number>> = { airTemperature: 2, windSpeed: 10, windDirection: 10 }
const COLDEST_SEA = -2.5
const FROM_COMPONENTS: Partial<Record<Variable, [of: Variable, Source['combine']]>> = {
  windSpeed: ['windSpeed', 'speed'],
  windDirection: ['windSpeed', 'fromDirection'],
  currentSpeed: ['currentSpeed', 'speed'],
  currentDirection: ['currentSpeed', 'towardDirection'],
}

const single = (heading: Heading, confidence: Meaning['confidence'], height: number | null = null): Candidate => ({
  label: heading.label,
  headings: [heading],
  combine: 'single',
  confidence,
  height,
})

function meanOf(highest: Heading, lowest: Heading, confidence: Meaning['confidence']): Candidate {
  const label = `(${highest.label}+${lowest.label})/2`
  const note = `The daily mean air temperature is taken as ${label}.`
  return { label, headings: [highest, lowest], combine: 'mean', confidence, height: null, note }
}

function publishedCandidates(
  { headings }: Columns,
  { names = [], meanOf: pair, takesFirst, fallback }: PublishedColumn,
): Candidate[] {
  const named = (name: string): Heading[] =>
    headings.filter(({ code, isEmpty }) => !isEmpty && sameText(code.replace(/_([\d.]+m|level\d+)$/, ''), name))
  const [highest, lowest] = (pair ?? []).map((name) => named(name)[0])
  const singles = names.flatMap(named)
  const [spare] = fallback ? named(fallback) : []
  if (highest && lowest)
    return [meanOf(highest, lowest, 'sure'), ...singles.map((heading) => single(heading, 'possible'))]
  if (spare && singles.length === 0) return [single(spare, 'sure')]
  if (spare) return [{ ...single(singles[0], 'sure'), headings: [singles[0], spare], combine: 'fallback' }]
  return singles.map((heading, i) => single(heading, takesFirst && i > 0 ? 'possible' : 'sure'))
}

function namedCandidates(meanings: [Heading, Meaning][], variable: Variable): Candidate[] {
  const having = (of: Variable, part: Meaning['part']): [Heading, Meaning][] =>
    meanings.filter(([, meaning]) => meaning.variable === of && meaning.part === part)
  const found = having(variable, 'whole').map(([heading, { confidence, height }]) =>
    single(heading, confidence, height),
  )
  if (found.some(({ confidence }) => confidence !== 'possible')) return found

  const [highest, lowest] = [having(variable, 'highest'), having(variable, 'lowest')]
  if (highest.length === 1 && lowest.length === 1) found.push(meanOf(highest[0][0], lowest[0][0], 'usual'))
  else found.push(...[...lowest, ...highest].map(([heading]) => single(heading, 'possible')))

  const [of, combine] = FROM_COMPONENTS[variable] ?? []
  if (!of || !combine) return found
  for (const [east, { height }] of having(of, 'east')) {
    const north = having(of, 'north').find(([, meaning]) => meaning.height === height)?.[0]
    if (north)
      found.push({
        label: `${east.label} & ${north.label}`,
        headings: [east, north],
        combine,
        confidence: 'sure',
        height,
      })
    // With no partner, U10 is the usual symbol for the speed at 10 m.
    else if (combine === 'speed' && /^u ?(10|wind)$/.test(east.words)) found.push(single(east, 'possible'))
  }
  return found
}

/** Beside a salinity, or on a wave buoy with no anemometer, a bare "Temperature" is hardly the air's, and is asked about. */
function doubtBareTemperature(meanings: [Heading, Meaning][], { headings, sample }: Columns): void {
  const has = (variable: Variable): boolean => meanings.some(([, meaning]) => meaning.variable === variable)
  const isSubmerged = headings.some(({ words }) => IN_WATER.test(words))
  const isAfloat = has('currentSpeed') || (has('significantWaveHeight') && has('waveDirection'))
  if (!(isSubmerged || isAfloat) || has('windSpeed') || has('seaTemperature')) return
  for (const [{ column }, meaning] of meanings) {
    const isBare = meaning.variable === 'airTemperature' && meaning.confidence === 'usual' && meaning.height === null
    const mayBeWater = isSubmerged || !columnOf(sample, column).some(between(-60, COLDEST_SEA))
    if (isBare && mayBeWater) meaning.confidence = 'possible'
  }
}

/** The columns that could hold each variable. */
export function candidatesOf(table: Columns): Map<Variable, Candidate[]> {
  const timeColumns = table.timeSources.flatMap(({ columns }) => columns)
  const interpret = table.timeSources[0]?.resolution === 'year' ? yearlyMeaningOf : meaningOf
  const meanings = table.headings.flatMap((heading): [Heading, Meaning][] => {
    const meaning = timeColumns.includes(heading.column) || heading.isEmpty ? null : interpret(heading)
    return meaning ? [[heading, meaning]] : []
  })
  doubtBareTemperature(meanings, table)
  const entries = VARIABLE_NAMES.map((variable): [Variable, Candidate[]] => {
    const published = table.publisher?.columns[variable]
    if (published?.names) {
      const profiled = publishedCandidates(table, published).map((candidate) => ({ ...candidate, isProfiled: true }))
      // Publishers rename their columns, and a name that is plain in itself still holds.
      const plain = namedCandidates(meanings, variable).filter(({ confidence }) => confidence === 'sure')
      return [variable, profiled.length > 0 ? profiled : plain]
    }
    return [variable, table.publisher?.isComplete && !published ? [] : namedCandidates(meanings, variable)]
  })
  return new Map(entries.filter(([, candidates]) => candidates.length > 0))
}

function answered(table: Columns, variable: Variable, candidates: Candidate[], reading: Reading): Source | undefined {
  const answer = reading.choices.columns?.[variable]
  if (answer === undefined) return undefined
  const all = [...candidates, ...table.headings.map((heading) => single(heading, 'sure'))]
  const byCode = table.headings.filter(({ code }) => sameText(code, answer))
  const found =
    all.find(({ label }) => label === answer) ??
    all.find(({ label }) => sameText(label, answer)) ??
    (byCode.length === 1 ? single(byCode[0], 'sure') : undefined)
  if (found) return found
  const columns = table.headings.map(({ label }) => `"${label}"`).join(', ')
  const absence = new InputError(`It has no column "${answer}". Its columns are ${columns}.`, `columns.${variable}`)
  if (!reading.absentColumns) throw absence
  reading.absentColumns.set(variable, absence)
  return undefined
}

function unanswered(variable: Variable, candidates: Candidate[], reading: Reading): Source | null {
  const name = lowerFirst(VARIABLES[variable].label)
  const [best] = (['sure', 'usual', 'possible'] as const)
    .map((level) => candidates.filter(({ confidence }) => confidence === level))
    .filter(({ length }) => length > 0)
  const standard = STANDARD_HEIGHT[variable]
  const atStandard = best.filter(({ height }) => height === standard)
  const finalists = atStandard.length > 0 && best.every(({ height }) => height !== null) ? atStandard : best
  const [first] = finalists
  if (finalists.length > 1 || first.confidence === 'possible') {
    reading.questions.push({
      about: 'columns',
      variable,
      text: finalists.length > 1 ? `Which column is the ${name}?` : `Is "${first.label}" the ${name}?`,
      options: [
        ...candidates.map(({ label }) => ({ value: label, label })),
        { value: NO_COLUMN, label: 'Leave it out' },
      ],
      suggestion: first.label,
      evidence:
        finalists.length > 1
          ? `${listOf(finalists.map(({ label }) => `"${label}"`))} fit equally well; the suggestion is only the first.`
          : 'Its name could also mean something else.',
    })
    return null
  }
  const say = (code: string, message: string): number => reading.warnings.push({ code, message })
  if (
    first.combine.endsWith('Direction') &&
    first.headings.some(({ words, context }) => ALONG_GRID.test(`${words} ${context}`))
  ) {
    say(
      'grid-direction',
      `The ${name} from "${first.label}" is measured from the grid's y axis, which may not point north.`,
    )
  }
  if (first.note) say('derived-column', first.note)
  if (variable === 'significantWaveHeight' && first.confidence === 'usual') {
    say('column-inferred', `"${first.label}" is taken as the significant wave height, not that of single waves.`)
  }
  if (variable === 'airTemperature' && first.confidence === 'usual' && !first.note && first.height === null) {
    say('column-inferred', `"${first.label}" is taken as the temperature of the air, not of the sea.`)
  }
  if (variable === 'windSpeed' && first.height !== null && first.height !== standard) {
    say('wind-height', `"${first.label}" is at ${first.height} m, and is not adjusted to ${standard} m.`)
  }
  return first
}

function withNotedSense(source: Source, variable: Variable, { notes }: Columns, reading: Reading): Source {
  const turned = source.combine === 'single' && turnedByNotes(source.headings[0], variable, notes)
  if (!turned || reading.choices.units?.[variable]) return source
  const message = `"${source.label}" is turned by 180°, since a note in the file gives it the opposite sense.`
  reading.warnings.push({ code: 'direction-turned', message })
  return { ...source, headings: [turned] }
}

/** Settles which column holds each variable, and asks where it cannot. */
export function mapColumns(table: Columns, reading: Reading): Mapping[] {
  const candidates = candidatesOf(table)
  const answers = reading.choices.columns ?? {}
  const isTaken = ({ label }: Candidate): boolean =>
    !table.publisher && Object.values(answers).some((answer) => sameText(answer, label))
  return VARIABLE_NAMES.flatMap((variable) => {
    const answer = answers[variable]
    const own = candidates.get(variable) ?? []
    const free = own.filter((candidate) => !isTaken(candidate))
    if (answer === NO_COLUMN) return []
    const source = answered(table, variable, own, reading) ?? (free.length > 0 && unanswered(variable, free, reading))
    if (!source) return []
    const published = table.publisher?.columns[variable] ?? {}
    // A profile's unit for one column says nothing of another that the user picks.
    const isProfiled =
      !published.names ||
      own.some(({ label, isProfiled }) => isProfiled && label === source.label) ||
      source.headings[0].code === published.fallback
    const notedUnit = table.publisher ? undefined : unitInNotes(table.notes, variable)
    return {
      ...withNotedSense(source, variable, table, reading),
      variable,
      notedUnit,
      published: isProfiled
        ? { ...published, unit: published.unitByName?.[source.headings[0].code] ?? published.unit }
        : { missing: published.missing },
    }
  })
}
