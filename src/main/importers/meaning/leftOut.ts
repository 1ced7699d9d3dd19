// Columns that look like one of our variables and are not taken. The user is told of each, and why.
import { listOf, lowerFirst } from '@shared/format'
import { NO_COLUMN } from '@shared/importing'
import { VARIABLES } from '@shared/variables'
import { type Reading, warn } from '../reading'
import type { Heading } from '../table/heading'
import type { Columns } from '../table/table'
import type { Mapping } from './mapping'
import * as terms from './terms'
import { isKnownName, meaningOf } from './vocabulary'

export interface LeftOut {
  label: string
  reason: string
}

const MOST_NAMED = 100
const SUBJECTS = [
  terms.TEMPERATURE,
  terms.WIND,
  terms.WAVE,
  terms.WAVE_SYMBOL,
  terms.PART_OF_SEA,
  terms.CURRENT,
  terms.ICE,
  terms.LEVEL,
  terms.SPEED,
  terms.DIRECTION,
  terms.THICKNESS,
  /(^| )(gust\S*|gst|gspd|dewp\S*|predicted|preliminary|residual)( |$)/,
]
const NO_READING = /(^| )(flagg?|qc|qf|fl|quality|attributes?|code|source|time|date|method|indicateur)( |$)/
const OTHER_QUANTITY = /pressure|humid|trykk|druck|precip|sigma t/
const REASONS: [RegExp, string][] = [
  [terms.PART_OF_SEA, 'swell or another part of the sea state'],
  [terms.NOT_A_READING, 'a statistic or a prediction, not a reading'],
  [terms.ALOFT, 'at a pressure level'],
  [/(^| )(gust\S*|gst|gspd)( |$)/, 'gusts'],
  [terms.HIGHEST, 'a highest or lowest value'],
  [terms.LOWEST, 'a highest or lowest value'],
  [terms.ELECTRIC, 'an electric current'],
]

function whyUnknown(heading: Heading): string | null {
  const name = `${heading.words} ${heading.context}`.trim()
  const looksAlike =
    SUBJECTS.some((subject) => subject.test(name)) ||
    [heading.words, ...heading.words.split(' ')].some((word) => word.length > 1 && isKnownName(word))
  if (!looksAlike || NO_READING.test(heading.words) || OTHER_QUANTITY.test(name)) return null
  const isTemperature = terms.TEMPERATURE.test(name) || /dew/.test(name)
  if (isTemperature && terms.NOT_AIR.test(name)) return 'not the temperature of the air or the sea'
  const reason = REASONS.find(([pattern]) => pattern.test(name))?.[1]
  if (reason) return reason
  if (/chill/.test(name)) return 'not the temperature of the air or the sea'
  const isUnitWrong = heading.unitText && meaningOf({ ...heading, unitText: '', unit: null })
  return isUnitWrong ? `in ${heading.unitText}, which is no unit of that variable` : 'not clearly one of the variables'
}

function whyNotTaken(heading: Heading, mappings: Mapping[], { publisher }: Columns, reading: Reading): string | null {
  const meaning = meaningOf(heading)
  const isProfiled = Object.entries(publisher?.columns ?? {}).find(([, { names }]) =>
    names?.includes(heading.code),
  )?.[0]
  const variable = meaning?.variable ?? mappings.find((mapping) => mapping.variable === isProfiled)?.variable
  if (!variable) return whyUnknown(heading)
  const name = lowerFirst(VARIABLES[variable].label)
  if (reading.choices.columns?.[variable] === NO_COLUMN) return 'left out by your choice'
  // Whoever named a column has seen its rivals.
  if (reading.choices.columns?.[variable] !== undefined) return null
  if (heading.isEmpty) return 'no values'
  const taken = mappings.find((mapping) => mapping.variable === variable)
  if (taken) return `the ${name} is taken from "${taken.label}"`
  if (meaning?.part === 'east' || meaning?.part === 'north') return 'one component, without the other'
  return publisher ? `not where this publisher gives the ${name}` : 'not clearly one of the variables'
}

/** `others` are those that never became columns, or turned out to be empty. */
export function warnOfLeftOut(columns: Columns, mappings: Mapping[], others: LeftOut[], reading: Reading): void {
  const used = [
    ...columns.timeSources.flatMap((source) => source.columns),
    ...mappings.flatMap(({ headings }) => headings.map(({ column }) => column)),
  ]
  const asked = reading.questions.flatMap(({ about, options }) =>
    about === 'columns' ? options.map(({ value }) => value) : [],
  )
  const leftOut = columns.headings
    .filter(({ column, label }) => !used.includes(column) && !asked.includes(label))
    .flatMap((heading): LeftOut[] => {
      const reason = whyNotTaken(heading, mappings, columns, reading)
      return reason ? [{ label: heading.label, reason }] : []
    })
  const all = [...others, ...leftOut]
  const groups = [...Map.groupBy(all.slice(0, MOST_NAMED), ({ reason }) => reason)].map(
    ([reason, group]) => `${listOf(group.map(({ label }) => `"${label}"`))} (${reason})`,
  )
  if (all.length > MOST_NAMED) groups.push(`and ${all.length - MOST_NAMED} more`)
  if (all.length > 0) warn(reading, 'columns-left-out', `Not taken: ${groups.join('; ')}.`)
}
