import {
  dateParts,
  dayOf,
  dayOfTime,
  formatDate,
  formatWinterDay,
  isoTime,
  MONTHS,
  MS_PER_DAY,
  winterDayOf,
  yearOf,
} from '../calendar'
import { formatNumber } from '../format'

export type AxisKind = 'number' | 'log' | 'year' | 'time' | 'winterDay'

export interface Scale {
  domain: [number, number]
  ticks: number[]
  label(value: number): string
  /** From 0 at the domain's start to 1 at its end. */
  position(value: number): number
}

/** 1, 2 or 5 times a power of ten, giving about that many classes. */
export function roundStep(span: number, classes: number): number {
  const rough = (span || 1) / classes
  const power = 10 ** Math.floor(Math.log10(rough))
  return ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10) * power
}

/** Takes the binary noise off a multiple of a decimal step. */
export const tidy = (value: number): number => Number(value.toPrecision(12))

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step - 1e-9)
  return Array.from({ length: Math.max(0, Math.floor(to / step + 1e-9) - first + 1) }, (_, i) =>
    tidy((first + i) * step),
  )
}

function timeTicks(from: number, to: number, count: number): Pick<Scale, 'ticks' | 'label'> {
  const days = (to - from) / MS_PER_DAY
  if (days < 3)
    return {
      ticks: multiples(MS_PER_DAY / (days < 1 ? 8 : 2), from, to),
      label: (time) => isoTime(time).slice(5).replace('T', ' '),
    }
  if (days < 120)
    return {
      ticks: multiples(Math.ceil(days / count) * MS_PER_DAY, from, to),
      label: (time) => formatDate(dayOfTime(time)),
    }
  const months = days / 30.4 / count
  const step = [1, 2, 3, 6].find((size) => size >= months) ?? 12 * roundStep(Math.max(1, months / 12), 1)
  const [first, last] = [yearOf(dayOfTime(from)), yearOf(dayOfTime(to)) + 1]
  const ticks = multiples(step, first * 12, last * 12).map(
    (index) => dayOf(Math.floor(index / 12), (index % 12) + 1, 1) * MS_PER_DAY,
  )
  return {
    ticks: ticks.filter((time) => time >= from && time <= to),
    label(time) {
      const { year, month } = dateParts(dayOfTime(time))
      return step >= 12 ? String(year) : `${MONTHS[month - 1]} ${year}`
    },
  }
}

/** `tight` keeps the data's own ends, where otherwise they are rounded outward. */
export function scaleFor(kind: AxisKind, values: number[], count: number, tight = false): Scale {
  const usable = values.filter((value) => Number.isFinite(value) && (kind !== 'log' || value > 0))
  let [low, high] =
    usable.length > 0 ? [usable.reduce((a, b) => Math.min(a, b)), usable.reduce((a, b) => Math.max(a, b))] : [1, 1]
  if (high - low <= 1e-9 * Math.abs(high)) [low, high] = kind === 'log' ? [low / 2, high * 2] : [low - 1, high + 1]
  const linear = (domain: [number, number], marks: Pick<Scale, 'ticks' | 'label'>): Scale => ({
    domain,
    ...marks,
    position: (value) => (value - domain[0]) / (domain[1] - domain[0]),
  })
  if (kind === 'time') return linear([low, high], timeTicks(low, high, count))
  if (kind === 'year')
    return linear([low, high], {
      ticks: multiples(Math.max(1, roundStep(high - low, count)), low, high),
      label: String,
    })
  if (kind === 'winterDay') {
    const starts = MONTHS.map((_, month) => winterDayOf(`${String(month + 1).padStart(2, '0')}-01`)).sort(
      (a, b) => a - b,
    )
    const all = [...starts.map((day) => day - 365), ...starts, ...starts.map((day) => day + 365)]
    const domain: [number, number] = [all.findLast((day) => day <= low) ?? low, all.find((day) => day >= high) ?? high]
    const ticks = all.filter((day) => day >= domain[0] && day <= domain[1])
    return linear(domain, {
      ticks: ticks.filter((_, i) => i % Math.ceil(ticks.length / (count + 2)) === 0),
      label: (day) => formatWinterDay((day + 365) % 365),
    })
  }
  if (kind === 'log') {
    const [first, last] = [Math.floor(Math.log10(low) + 1e-9), Math.ceil(Math.log10(high) - 1e-9)]
    return {
      domain: [10 ** first, 10 ** last],
      ticks: multiples(Math.ceil((last - first) / (count + 2)), first, last).map((power) => tidy(10 ** power)),
      label: (value) => formatNumber(value),
      position: (value) => (Math.log10(value) - first) / (last - first),
    }
  }
  const step = roundStep(high - low, count)
  const domain: [number, number] = tight
    ? [low, high]
    : [tidy(Math.floor(low / step + 1e-9) * step), tidy(Math.ceil(high / step - 1e-9) * step)]
  return linear(domain, { ticks: multiples(step, ...domain), label: (value) => formatNumber(value, 6) })
}

/** A position on an axis as a spreadsheet should get it. */
export function plainValue(value: number, kind: AxisKind | undefined): number | string {
  if (kind === 'time') return isoTime(value).replace('T', ' ').replace(' 00:00', '')
  return kind === 'winterDay' ? formatWinterDay(value) : tidy(value)
}
