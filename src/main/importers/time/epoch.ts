import { dayOf, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'

const COUNTED_SINCE =
  /(sec|min|hour|hr|day)[a-z]* since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ T]+(\d\d?)(?::(\d\d?))?(?::(\d\d?))?)?/i
const STEP_MS: Record<string, number> = { sec: 1000, min: 60_000, hour: MS_PER_HOUR, hr: MS_PER_HOUR, day: MS_PER_DAY }

export interface Epoch {
  year: number
  timeOf(count: number): number
}

/** Reads a unit such as "hours since 1900-01-01". */
export function epochIn(text: string): Epoch | null {
  const match = COUNTED_SINCE.exec(text)
  if (!match) return null
  const [year, month, day, hour, minute, second] = match.slice(2).map((part) => Number(part ?? 0))
  const origin = dayOf(year, month, day) * MS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000
  const step = STEP_MS[match[1].toLowerCase()]
  // Fractions of a day are rounded in the file, which would put 06:00 at 05:59:58.
  const precision = step === MS_PER_DAY ? 10_000 : 1000
  return { year, timeOf: (count) => Math.round((origin + count * step) / precision) * precision }
}
