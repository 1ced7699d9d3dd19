import { dayOf, MS_PER_DAY, MS_PER_HOUR, winterStart } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { countOf, formatNumber, formatQuantity, listOf } from '@shared/format'
import type { MonthWindows, Windows } from '@shared/results/operations'
import type { Operation, Step } from '@shared/study/operations'
import type { Variable } from '@shared/variables'
import { warningsOf } from '../../models/model'
import {
  LONG_GAP_HOURS,
  longGaps,
  monthSpans,
  samplesToLastStep,
  UNFINISHED,
  WaitTally,
  type WindowStep,
} from '../../models/operations/windows'
import { sum } from '../../models/statistics/descriptive'
import { seriesSourceOf, type WeatherGrid, weatherGrid, weatherKey } from './weatherGrid'
import type { WorkSite } from './workSite'

const LIMITED = {
  maxWaveHeight: 'significantWaveHeight',
  maxPeriod: 'peakPeriod',
  maxWindSpeed: 'windSpeed',
  minTemperature: 'airTemperature',
  maxIceThickness: 'iceThickness',
  maxIceConcentration: 'iceConcentration',
} satisfies Partial<Record<keyof Step, Variable>>

/** A vessel's heave bounds the wave height too, by a limit that depends on the period. */
export interface HeaveLimit {
  /** Everything that `heightAt` depends on. */
  key: unknown
  heightAt(peakPeriod: number): number
}

/** The crane works in the steps with the tightest limit on waves. */
function liftSteps(steps: Step[]): Step[] {
  const tightest = Math.min(...steps.map(({ maxWaveHeight }) => maxWaveHeight ?? Infinity))
  return steps.filter(({ maxWaveHeight }) => (maxWaveHeight ?? Infinity) === tightest)
}

/** `sign` is −1 for a lower limit. */
function keepWithin(workable: Uint8Array, column: Float64Array, limit: number, sign: number): void {
  for (let i = 0; i < column.length; i++) if (!(sign * column[i] < sign * limit)) workable[i] = 0
}

function workableFor(step: Step, { forecastMargin }: Operation, grid: WeatherGrid, heave?: HeaveLimit): Uint8Array {
  const workable = grid.hasData.slice()
  for (const key of keysOf(LIMITED)) {
    const [typed, column] = [step[key], grid.columns[LIMITED[key]]]
    if (typed === null || !column) continue
    const share = key === 'maxWaveHeight' || key === 'maxWindSpeed' ? 1 - forecastMargin : 1
    keepWithin(workable, column, typed * share, key === 'minTemperature' ? -1 : 1)
  }
  const { significantWaveHeight: heights, peakPeriod: periods } = grid.columns
  if (heave && heights && periods) {
    for (let i = 0; i < heights.length; i++)
      if (workable[i] && !(heights[i] < (1 - forecastMargin) * heave.heightAt(periods[i]))) workable[i] = 0
  }
  return workable
}

/** The open water of a year, as times: from the record's own winter where it has one, else the design basis's dates. */
function openWaterIn(year: number, { study, seasons, designBasis }: WorkSite): [number, number] | null {
  const winter =
    study.site.designBasis.firstIce === null ? seasons.winters.find(({ startYear }) => startYear === year) : undefined
  const firstIce =
    (winter && seasons.dayOfThickness(winter, study.site.ice.firstIceThickness)) ?? designBasis.firstIce.value
  const clearance = seasons.clearance.byYear.get(year) ?? seasons.clearance.usual.value
  if (firstIce === null || clearance === null) return null
  return [clearance, firstIce].map((day) => (winterStart(year) + day) * MS_PER_DAY) as [number, number]
}

function fromRecord(
  steps: WindowStep[],
  grid: WeatherGrid,
  openWater: (year: number) => [number, number] | null,
  worksInIce: boolean,
): Omit<Windows, 'netDays'> {
  const { stepHours, hasData } = grid
  const lastHours = steps[steps.length - 1].durationHours
  const waits = samplesToLastStep(steps, hasData, stepHours)
  const allWorkable = hasData.slice()
  for (const { workable } of new Set(steps)) for (let i = 0; i < workable.length; i++) allWorkable[i] &= workable[i]
  const blocked = longGaps(hasData, stepHours)
  const timeAt = (i: number): number => grid.start + i * stepHours * MS_PER_HOUR
  let knownUntil = 0
  const overall = new WaitTally()
  const months = Array.from({ length: 12 }, () => ({
    tally: new WaitTally(),
    workable: 0,
    iced: 0,
    judged: 0,
    inTime: 0,
  }))
  for (const { year, month, from, to } of monthSpans(grid)) {
    const totals = months[month - 1]
    const seasons = [openWater(year - 1), openWater(year)]
    for (let i = from; i < to; i++) {
      if (!hasData[i]) continue
      overall.add(waits[i])
      totals.tally.add(waits[i])
      const time = timeAt(i)
      const iceComes = seasons[0] && seasons[1] && (time >= seasons[1][0] ? seasons[1] : seasons[0])[1]
      if (!worksInIce && iceComes !== null && time >= iceComes) totals.iced++
      else totals.workable += allWorkable[i]
      if (iceComes === null) continue
      if (waits[i] === UNFINISHED) {
        // It has failed if the record runs on to the ice. Otherwise there is no telling.
        while (knownUntil < i || (knownUntil < grid.length && !blocked[knownUntil])) knownUntil++
        if (timeAt(knownUntil) < iceComes) continue
      }
      totals.judged++
      if (waits[i] !== UNFINISHED && time + (waits[i] * stepHours + lastHours) * MS_PER_HOUR <= iceComes)
        totals.inTime++
    }
  }
  const durations = overall.durations(stepHours, lastHours)
  if (!durations)
    throw new InputError(`It never finds a window in ${listOf(grid.datasets)}: the limits are not met for long enough.`)
  const { starts, unfinished } = overall
  const isRounded = ({ durationHours }: WindowStep): boolean =>
    Math.ceil(durationHours / stepHours - 1e-9) * stepHours > 1.1 * durationHours
  return {
    from: 'record',
    overall: durations,
    unfinished,
    basis: `Started at each of ${formatNumber(starts + unfinished)} readings of ${listOf(grid.datasets)}, ${countOf(stepHours, 'hour')} apart. A gap is never good weather.`,
    months: months.map(
      ({ tally, workable, iced, judged, inTime }, i): MonthWindows => ({
        month: i + 1,
        workability: tally.starts + tally.unfinished > 0 ? workable / (tally.starts + tally.unfinished) : null,
        icedShare: iced > 0 ? iced / (tally.starts + tally.unfinished) : 0,
        durations: tally.durations(stepHours, lastHours),
        unfinished: tally.unfinished,
        beforeIce: judged > 0 ? inTime / judged : null,
      }),
    ),
    warnings: warningsOf([
      unfinished > 0 && {
        code: 'unfinished-starts',
        message: `${countOf(unfinished, 'start')} (${formatQuantity(unfinished / (starts + unfinished), 'fraction', 2)}) ran off the end of the record or into a gap of over ${LONG_GAP_HOURS} hours. They are left out, which flatters the times.`,
      },
      steps.some(isRounded) && {
        code: 'coarse-record',
        message: `The readings are ${countOf(stepHours, 'hour')} apart. Each step is given whole readings, which lengthens the times.`,
      },
    ]),
  }
}

/** `openWater` is the usual one, in days from 1 August. */
function fromAvailability(
  netDays: number,
  availability: number,
  lacking: string,
  openWater: [number, number] | null,
): Omit<Windows, 'netDays'> {
  const days = netDays / availability
  const durations = { starts: 0, meanDays: days, p50Days: days, p90Days: days }
  const inTime = (month: number): number | null => {
    const starts = Array.from(
      { length: dayOf(month === 12 ? 2002 : 2001, (month % 12) + 1, 1) - dayOf(2001, month, 1) },
      (_, day) => dayOf(2001, month, day + 1) - winterStart(2001),
    )
    return (
      openWater &&
      starts.filter((day) => [day, day + 365].some((from) => from >= openWater[0] && from + days <= openWater[1]))
        .length / starts.length
    )
  }
  return {
    from: 'typed',
    overall: durations,
    unfinished: 0,
    basis: `${lacking} The typed availability of ${formatQuantity(availability, 'fraction')} serves, with no spread.`,
    months: Array.from({ length: 12 }, (_, i) => ({
      month: i + 1,
      workability: availability,
      icedShare: 0,
      durations,
      unfinished: 0,
      beforeIce: inTime(i + 1),
    })),
    warnings: [
      {
        code: 'typed-availability',
        message: 'The waiting on weather comes from a typed availability, not from a record.',
      },
    ],
  }
}

/** The operation done `repeats` times in a row. Refuses, with a plain statement, where there is no answer. */
export function windowsOf(operation: Operation, workSite: WorkSite, repeats = 1, heave?: HeaveLimit): Windows {
  const { steps, typedAvailability } = operation
  if (steps.length === 0) throw new InputError('It has no steps yet.')
  const netDays = (repeats * sum(steps.map(({ durationHours }) => durationHours))) / 24
  const limited: Variable[] = keysOf(LIMITED)
    .filter((key) => steps.some((step) => step[key] !== null))
    .map((key) => LIMITED[key])
  if (limited.length === 0 && typedAvailability === null)
    throw new InputError('None of its steps has a limit, so it never waits.')
  const hasSeries = (variable: Variable): boolean => seriesSourceOf(workSite, variable) !== undefined
  if (typedAvailability !== null && (limited.length === 0 || !limited.every(hasSeries))) {
    const [clearance, firstIce] = [workSite.seasons.clearance.usual.value, workSite.designBasis.firstIce.value]
    return {
      netDays,
      ...fromAvailability(
        netDays,
        typedAvailability,
        limited.length === 0 ? 'No step has a limit.' : 'The site has no record to test its limits against.',
        clearance === null || firstIce === null ? null : [clearance, firstIce],
      ),
    }
  }
  const seas: Variable[] = ['significantWaveHeight', 'peakPeriod']
  const usesHeave = heave !== undefined && seas.every(hasSeries)
  const variables = [...new Set([...limited, ...(usesHeave ? seas : [])])]
  const { study, seasons, designBasis } = workSite
  const iceKey = [
    study.site.ice,
    study.site.sources,
    designBasis.firstIce.value,
    designBasis.firstIce.origin,
    [...seasons.clearance.byYear],
    weatherKey(workSite, ['airTemperature']),
  ]
  return workSite.records.remember(
    ['windows', operation, repeats, heave?.key, weatherKey(workSite, variables), iceKey],
    () => {
      const grid = weatherGrid(workSite, variables)
      const lifts = liftSteps(steps)
      const once = steps.map((step) => ({
        durationHours: step.durationHours,
        workable: workableFor(step, operation, grid, usesHeave && lifts.includes(step) ? heave : undefined),
      }))
      const years = new Map<number, [number, number] | null>()
      const openWater = (year: number) =>
        years.get(year) ?? years.set(year, openWaterIn(year, workSite)).get(year) ?? null
      const worksInIce = limited.includes('iceThickness') || limited.includes('iceConcentration')
      return { netDays, ...fromRecord(Array.from({ length: repeats }, () => once).flat(), grid, openWater, worksInIce) }
    },
  )
}
