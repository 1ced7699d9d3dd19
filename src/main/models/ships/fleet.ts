import { DAYS_PER_YEAR } from '@shared/calendar'
import { DAYS_PER_MONTH, type Voyage } from './voyage'

// Our assumptions, which docs/layout.md lists.
const LOADING_PER_DAY = 120_000
const DAYS_IN_PORT = 1.5
/** To approach, moor and leave. */
const DAYS_TO_CONNECT = 0.25
/** A further ship is worth having if it lifts this many more cargoes in a year. */
export const CARGOES_TO_PAY = 3
const MOST_SHIPS = 80
/** In thicker level ice an icebreaker stands by at each loading. */
const ICE_MANAGED_ABOVE = 0.3

/** Volumes are in m³. */
export interface Terminal {
  oilPerDay: number
  storage: number
  cargo: number
}

export interface Fleet {
  tankers: number
  icebreakers: number
}

/** A tanker waits at the berth for what the storage does not hold. */
const daysAtBerth = ({ oilPerDay, storage, cargo }: Terminal): number =>
  Math.max(cargo / LOADING_PER_DAY, (cargo - storage) / oilPerDay)

const daysAtRest = (terminal: Terminal, { stormShare, stormDays }: Voyage): number =>
  daysAtBerth(terminal) + DAYS_TO_CONNECT + DAYS_IN_PORT + stormShare * stormDays

export const roundTripDays = (terminal: Terminal, voyage: Voyage, icebreakers: number): number =>
  (icebreakers > 0 ? voyage.escortedDays : voyage.aloneDays) + daysAtRest(terminal, voyage)

/** What the fleet can take away in a day. */
function liftOf(terminal: Terminal, voyage: Voyage, { tankers, icebreakers }: Fleet): number {
  const atRest = daysAtRest(terminal, voyage)
  const convoys = voyage.convoyDays > 0 ? icebreakers / voyage.convoyDays : Infinity
  const escorted = Math.min(convoys, tankers / (voyage.escortedDays + atRest))
  return terminal.cargo * Math.max(escorted, tankers / (voyage.aloneDays + atRest))
}

/** What the wells can give in a day, since a storm that outlasts the room in the storage shuts them in. */
function inflowOf({ oilPerDay, storage, cargo }: Terminal, { stormShare, stormDays }: Voyage): number {
  if (stormShare === 0) return oilPerDay
  const room = Math.max(storage / 2, storage - cargo / 2)
  return oilPerDay * (1 - stormShare * Math.exp(-room / (oilPerDay * stormDays)))
}

/** Filled in month by month, for a reader who asks. */
export interface StorageLog {
  stored: number[]
  lost: number[]
}

/** The share of a year's oil that is lost to full storage, when the same year comes again and again. */
export function lostShareOf(terminal: Terminal, months: Voyage[], fleet: Fleet, log?: StorageLog): number {
  const { oilPerDay, storage, cargo } = terminal
  // One cargo gathers between two tankers. Only the rest carries oil from one month to another.
  const working = Math.min(storage, cargo)
  const buffer = storage - working
  const inflows = months.map((voyage) => inflowOf(terminal, voyage))
  const gains = months.map((voyage, month) => DAYS_PER_MONTH * (inflows[month] - liftOf(terminal, voyage, fleet)))
  let held = gains.reduce((sum, gain) => sum + gain, 0) > 0 ? buffer : 0
  // A first year settles what is held as the second begins.
  for (const gain of gains) held = Math.max(0, Math.min(buffer, held + gain))
  let lost = 0
  for (let month = 0; month < gains.length; month++) {
    const shutIn = Math.max(0, gains[month] - (buffer - held)) + DAYS_PER_MONTH * (oilPerDay - inflows[month])
    held = Math.max(0, Math.min(buffer, held + gains[month]))
    lost += shutIn
    log?.stored.push(working + held)
    log?.lost.push(shutIn)
  }
  return Math.min(1, lost / (oilPerDay * DAYS_PER_YEAR))
}

/** As many ships as pay their way. What is given is kept. */
export function fleetFor(
  terminal: Terminal,
  months: Voyage[],
  thickestIce: number,
  given: { tankers: number | null; icebreakers: number | null },
): Fleet {
  const worthwhile = (CARGOES_TO_PAY * terminal.cargo) / (terminal.oilPerDay * DAYS_PER_YEAR)
  const grown = (least: number, lostWith: (ships: number) => number): number => {
    let ships = least
    for (let lost = lostWith(ships); ships < MOST_SHIPS && lost >= worthwhile; ships++) {
      const next = lostWith(ships + 1)
      if (lost - next < worthwhile) break
      lost = next
    }
    return ships
  }
  const escorts = given.icebreakers ?? MOST_SHIPS
  const quickest = months.reduce((least, voyage) => Math.min(least, roundTripDays(terminal, voyage, escorts)), Infinity)
  const busy = Math.floor((quickest * terminal.oilPerDay) / terminal.cargo)
  const fewest = Number.isFinite(busy) ? Math.max(1, Math.min(MOST_SHIPS, busy)) : 1
  const tankers =
    given.tankers ?? grown(fewest, (ships) => lostShareOf(terminal, months, { tankers: ships, icebreakers: escorts }))
  const icebreakers =
    given.icebreakers ??
    (thickestIce > ICE_MANAGED_ABOVE
      ? grown(1, (ships) => lostShareOf(terminal, months, { tankers, icebreakers: ships }))
      : 0)
  return { tankers, icebreakers }
}
