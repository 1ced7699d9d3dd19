import { dayOf, formatWinterDay, MONTHS, winterName, winterStart } from '../calendar'
import { formatNumber, formatQuantity, labelWithUnit, listOf } from '../format'
import {
  ICING_CLASSES,
  type Icing,
  type MonthWindows,
  type OperationsView,
  type RigSeasons,
  type VesselChoice,
  type Windows,
} from '../results/operations'
import { type ChartSpec, seriesOf } from './chart'
import type { Span, SpanChart } from './drawing'
import { COLOURS, RAMP, seriesColour } from './palette'
import { type Cell, muted, num, type TableSpec } from './table'

/** Days from 1 August to the start of a month of the same calendar year. */
const monthStart = (month: number): number =>
  dayOf(2001 + Math.floor(month / 13), ((month - 1) % 12) + 1, 1) - winterStart(2001)
const [NEW_YEAR, YEAR_END] = [monthStart(1), monthStart(13)]

/** A span that runs past the year's end goes on from its start. */
function inYear(from: number, to: number, colour: string, name: string): Span[] {
  const hint = `${name}: ${formatWinterDay(from)} to ${formatWinterDay(to)}`
  return [0, -365]
    .map((shift) => ({ from: Math.max(NEW_YEAR, from + shift), to: Math.min(YEAR_END, to + shift), colour, hint }))
    .filter((span) => span.to > span.from)
}

const WORKABILITY = [
  { from: 0.75, colour: COLOURS.green },
  { from: 0.5, colour: COLOURS.olive },
  { from: 0.25, colour: COLOURS.orange },
  { from: 0, colour: COLOURS.red },
]

const workabilityColour = (share: number): string => WORKABILITY.find(({ from }) => share >= from)?.colour ?? ''

/** Where ice stops the work, a month is drawn over its usual open water alone, and coloured by the weather there. */
function monthSpans({ month, workability, icedShare }: MonthWindows, openWater: Span[] | null): Span[] {
  if (workability === null || icedShare === 1) return []
  const share = workability / (1 - icedShare)
  const hint = `${MONTHS[month - 1]}: workable ${formatQuantity(share, 'fraction', 2)} of the time${icedShare > 0 ? ' in open water' : ''}`
  return (openWater ?? [{ from: NEW_YEAR, to: YEAR_END }])
    .map(({ from, to }) => ({
      from: Math.max(from, monthStart(month)),
      to: Math.min(to, monthStart(month + 1)),
      colour: workabilityColour(share),
      hint,
    }))
    .filter(({ from, to }) => to > from)
}

export function calendarChart({
  iceDates: { clearance, firstIce },
  rigs,
  windows,
}: Pick<OperationsView, 'iceDates' | 'rigs' | 'windows'>): SpanChart {
  const seasons = rigs.map(({ name, planned: { value }, demobilisationDays }) => ({
    label: name,
    note: value === null ? 'not known' : `${Math.round(value)} days`,
    spans:
      value === null
        ? []
        : [
            ...inYear(clearance, clearance + value, COLOURS.blue, 'Drilling'),
            ...inYear(
              clearance + value,
              clearance + Math.min(365, value + demobilisationDays),
              COLOURS.grey,
              'Moving off',
            ),
          ],
  }))
  const workability = windows.map(({ name, result }) => {
    if (!result.ok) return { label: name, note: 'no answer', spans: [] }
    const { from, months } = result.value
    const share = months[0].workability ?? 0
    // A typed availability says nothing of the months under ice.
    if (from === 'typed' && firstIce !== null)
      return {
        label: name,
        note: `typed, ${formatQuantity(share, 'fraction', 2)}`,
        spans: inYear(clearance, firstIce, workabilityColour(share), 'The typed availability, in open water'),
      }
    const openWater =
      firstIce !== null && months.some(({ icedShare }) => icedShare > 0) ? inYear(clearance, firstIce, '', '') : null
    const note = from === 'typed' ? 'typed' : openWater ? 'open water' : ''
    return { label: name, note, spans: months.flatMap((month) => monthSpans(month, openWater)) }
  })
  const ice = {
    label: 'Ice',
    note: firstIce === null ? 'not known' : `${Math.round(365 + clearance - firstIce)} days`,
    spans: firstIce === null ? [] : inYear(firstIce, clearance + 365, COLOURS.sky, 'Ice'),
  }
  return {
    title: 'The year',
    axis: { label: 'Date', kind: 'winterDay', include: [NEW_YEAR, YEAR_END] },
    rows: [ice, ...seasons, ...workability],
    legend: [
      { name: 'Ice', colour: COLOURS.sky },
      { name: 'Drilling', colour: COLOURS.blue },
      { name: 'Moving off', colour: COLOURS.grey },
      ...(windows.length > 0
        ? WORKABILITY.map(({ from, colour }) => ({ name: `Workable ${100 * from}–${100 * from + 25}%`, colour }))
        : []),
    ],
  }
}

export function seasonsTable(rigs: RigSeasons[], reliefWellDays: number): TableSpec {
  const chances = (shares: number[] | undefined): string =>
    shares?.map((share) => `${Math.round(100 * share)}%`).join(' / ') ?? '–'
  const weeks = (value: number): string => formatNumber(Math.round(10 * value) / 10)
  return {
    title: 'Drilling seasons',
    headers: [
      'Rig',
      'Planned (days)',
      'A well (days)',
      'Winters',
      'Chance of 1 / 2 / 3 wells',
      'With a relief well',
      'Weeks gained: median (10% to 90%)',
    ],
    rows: rigs.map(({ name, planned, winters, daysPerWell, chances: of, gainedWeeks: gain }) => [
      name,
      { figure: planned },
      num(daysPerWell),
      num(winters.filter(({ days }) => days !== null).length),
      chances(of?.plain),
      chances(of?.withRelief),
      gain &&
        `${weeks(gain.median)} (${winters.filter(({ gainedDays }) => gainedDays !== null).length > 1 ? `${weeks(gain.p10)} to ${weeks(gain.p90)}` : 'one winter'})`,
    ]),
    note: `A chance is the share of the record's winters with time enough. A relief well keeps ${reliefWellDays} days free at the season's end. The gain is over a conventional jack-up.`,
  }
}

export function rigWintersTable({ name, winters, isArctic, designThickness }: RigSeasons): TableSpec {
  const date = (day: number | null): Cell => num(day, 'winterDay')
  return {
    title: `${name}, winter by winter`,
    headers: [
      'Winter',
      'Ice clears',
      'First ice',
      'Drilling ends',
      'Off location',
      'Season (days)',
      ...(designThickness === null ? [] : [`Design ice, ${formatQuantity(designThickness, 'm', 2)}`, 'Days to spare']),
      ...(isArctic ? ['Weeks gained'] : []),
    ],
    rows: winters.map(({ startYear, clearance, firstIce, stop, gone, design, isDesignUnknown, days, gainedDays }) => {
      const spare = design !== null && gone !== null ? design - gone : null
      const margin = [
        date(design) ?? muted(isDesignUnknown ? 'too little data' : 'never'),
        spare !== null && spare < 0 ? { text: formatNumber(spare), tone: 'bad' as const } : num(spare),
      ]
      return [
        winterName(startYear),
        ...[clearance, firstIce, stop, gone].map(date),
        days === null ? muted('too little data') : num(days),
        ...(designThickness === null ? [] : margin),
        ...(isArctic ? [num(gainedDays && gainedDays / 7, '', 1)] : []),
      ]
    }),
    note:
      isArctic && designThickness === null
        ? 'For the days to spare after it has gone, give the rig a design ice thickness or a structure.'
        : undefined,
  }
}

export function seasonsChart(rigs: RigSeasons[]): ChartSpec {
  return {
    title: 'Season in each winter',
    x: { label: 'Winter, by the year it starts', kind: 'year' },
    y: { label: 'Days', include: [0] },
    series: rigs.map(({ name, winters }, i) =>
      seriesOf(name, seriesColour(i), 'line', winters, ({ startYear, days }) => [startYear, days]),
    ),
    guides: (rigs.every(({ daysPerWell }) => daysPerWell === rigs[0].daysPerWell) ? [1, 2, 3] : []).map((wells) => ({
      axis: 'y',
      at: wells * rigs[0].daysPerWell,
      label: `${wells} well${wells > 1 ? 's' : ''}`,
    })),
  }
}

export function stationsTable({ stations }: Pick<OperationsView, 'stations'>, thickness: number): TableSpec {
  return {
    title: 'Ice dates by station',
    headers: ['Record', 'First ice', formatQuantity(thickness, 'm')],
    rows: stations.map(({ name, firstIce, chosenThickness }) => [
      name,
      { figure: firstIce },
      { figure: chosenThickness },
    ]),
    note: 'Days between readings are interpolated, and a date can fall on any day. A table that lets each reading stand for the days before it, and dates the ice only on days with a reading, can differ by a few days either way.',
  }
}

/** With no record there is no spread, so there are no quantiles to show. */
function typedWindowsTable(name: string, { months, overall, netDays, basis }: Windows): TableSpec {
  const possible = months.filter(({ beforeIce }) => beforeIce !== 0)
  const leftOut =
    possible.length === 0
      ? ' It is too long for the open water.'
      : possible.length < 12
        ? ' Months from which it cannot be done in open water are left out.'
        : ''
  return {
    title: `${name}: days to finish, waiting included`,
    headers: ['Start in', 'Workable (%)', 'Days', 'Done in open water (%)'],
    rows: (possible.length > 0 ? possible : months).map(({ month, workability, beforeIce }) => [
      MONTHS[month - 1],
      num(workability, 'fraction', 0),
      num(overall.meanDays, '', 1),
      num(beforeIce, 'fraction', 0),
    ]),
    note: `The work itself takes ${formatNumber(netDays)} days. ${basis}${leftOut}`,
  }
}

export function windowsTable(name: string, windows: Windows): TableSpec {
  if (windows.from === 'typed') return typedWindowsTable(name, windows)
  const { months, overall, unfinished, netDays, basis } = windows
  const times = (durations: Windows['overall'] | null): Cell[] =>
    durations
      ? [durations.meanDays, durations.p50Days, durations.p90Days].map((days) => num(days, '', 1))
      : [muted('none finishes'), null, null]
  return {
    title: `${name}: days to finish, waiting included`,
    headers: [
      'Start in',
      'Workable (%)',
      'Mean',
      'Median',
      '90th percentile',
      'Done in open water (%)',
      'Unfinished starts',
    ],
    rows: [
      ...months
        .filter(({ workability }) => workability !== null)
        .map((row) => [
          MONTHS[row.month - 1],
          { number: row.workability ?? 0, unit: 'fraction', decimals: 0, shade: row.workability ?? 0 },
          ...(row.icedShare === 1 ? [muted('under ice'), null, null] : times(row.durations)),
          num(row.beforeIce, 'fraction', 0),
          num(row.unfinished),
        ]),
      ['Any month', '', ...times(overall), '', num(unfinished)],
    ],
    note: `The work itself takes ${formatNumber(netDays)} days; nine starts in ten are done within the 90th percentile. With no limit on ice, nothing counts as workable in the ice season, and the days are those of the weather alone. ${basis}`,
  }
}

export function windowsChart({ months }: Windows): ChartSpec {
  const line = (name: string, colour: string, key: 'meanDays' | 'p50Days' | 'p90Days') =>
    seriesOf(name, colour, 'line', months, ({ month, durations, icedShare }) => [
      month - 1,
      icedShare === 1 ? null : (durations?.[key] ?? null),
    ])
  return {
    title: 'Time to finish',
    x: { label: 'Month of the start', names: MONTHS },
    y: { label: 'Days', include: [0] },
    series: [
      line('90th percentile', COLOURS.red, 'p90Days'),
      line('Mean', COLOURS.ink, 'meanDays'),
      line('Median', COLOURS.blue, 'p50Days'),
    ],
  }
}

export function vesselsTable({ vessels, templates }: VesselChoice): TableSpec {
  const columns = [
    'heavePeriod',
    'resonanceMargin',
    'heave',
    'compensatedHeave',
    'craneUtilisation',
    'days',
    'cost',
  ] as const
  return {
    title: `Vessels for installing ${templates} template${templates === 1 ? '' : 's'}`,
    headers: [
      'Vessel',
      'Choice',
      ...columns.map((key) => labelWithUnit(vessels[0]?.[key].label ?? '', vessels[0]?.[key].unit ?? '')),
    ],
    rows: vessels.map((vessel) => [
      vessel.name,
      vessel.rank === null
        ? { text: vessel.faults.join(' '), tone: 'bad' }
        : { text: `No. ${vessel.rank}`, tone: 'good' },
      ...columns.map((key) => ({ figure: vessel[key] })),
    ]),
    note: 'Those that can do the job are ranked by cost. Heave is the significant amplitude at the worst of the wave periods, without and with the compensator.',
  }
}

export function responseChart({ vessels, periods }: VesselChoice): ChartSpec {
  return {
    title: 'Heave in regular waves',
    x: { label: 'Wave period (s)' },
    y: { label: 'Heave over wave amplitude' },
    series: vessels
      .toSorted((a, b) => a.name.localeCompare(b.name))
      .map(({ name, response }, i) => ({ name, colour: seriesColour(i), mark: 'line', points: response })),
    guides: periods?.map((at, end) => ({ axis: 'x', at, label: end === 1 ? "← The site's periods" : '' })),
  }
}

const NEEDS = { none: 'Nothing', cover: 'A cover', hole: 'An excavated hole' }

export function protectionTable({ protection }: Pick<OperationsView, 'protection'>, currency: string): TableSpec {
  return {
    title: 'Protection of templates against ice keels',
    headers: [
      'Where',
      'Needs',
      'Depth at low tide (m)',
      'Keel (m)',
      'Hole (m)',
      'Excavation (m³)',
      `Each (million ${currency})`,
    ],
    rows: protection.map(({ name, result }) => {
      if (!result.ok) return [name, muted(result.reason), null, null, null, null, null]
      const { need, isPossible, depth, keel, holeDepth, volume, cost } = result.value
      return [
        name,
        isPossible ? NEEDS[need] : { text: 'A hole deeper than can be dug', tone: 'bad' },
        ...[depth, keel, holeDepth, volume, cost].map((figure) => ({ figure })),
      ]
    }),
  }
}

export function icingChart({ months }: Icing): ChartSpec {
  const colours = [RAMP[1], RAMP[3], RAMP[4], RAMP[5]]
  return {
    title: 'Spray icing by month',
    x: { label: 'Month', names: MONTHS, include: [-0.5, 11.5] },
    y: { label: 'Share of the time (%)' },
    series: ICING_CLASSES.slice(1).map((name, i) =>
      seriesOf(name, colours[i], 'bar', months, ({ month, shares }) => [month - 1, 100 * shares[i + 1]]),
    ),
  }
}

export function icingTable({ months, datasets }: Icing): TableSpec {
  return {
    title: 'Share of the time in each icing class (%)',
    headers: ['Month', ...ICING_CLASSES],
    rows: months.map(({ month, shares }) => [MONTHS[month - 1], ...shares.map((share) => num(share, 'fraction', 1))]),
    note: `From ${listOf(datasets)}. Overland's classes part at about 0.7, 2 and 4 cm an hour, and were fitted to vessels of 20 to 75 m.`,
  }
}
