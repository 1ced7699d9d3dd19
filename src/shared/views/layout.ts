import { MONTHS } from '../calendar'
import { formatNumber } from '../format'
import type { ExportResult, ExportYear, LayoutResult, LineResult } from '../results/layout'
import { LINE_MACHINES, LINE_PROTECTIONS, type ProfilePoint } from '../results/lines'
import { ICE_CLASSES } from '../study/iceClasses'
import { FACILITY_KINDS } from '../study/layout'
import { type ChartSeries, type ChartSpec, dashed, seriesOf } from './chart'
import { COLOURS } from './palette'
import { type Cell, muted, num, type TableSpec } from './table'

const FROM_AUGUST = [...MONTHS.slice(7), ...MONTHS.slice(0, 7)]
const METRES_PER_INCH = 0.0254

export const SMALL_PIPE_NOTE =
  "Gas and liquid flow together by Beggs and Brill's correlation, which was fitted to pipe of 1 and 1.5 inches."

export const isTwoPhase = ({ duty }: LineResult): boolean => duty.gasPerDay > 0 && duty.oilPerDay + duty.waterPerDay > 0

/** As an engineer says it: 2 × 10″. */
export const boreText = ({ size: { count, bore } }: Pick<LineResult, 'size'>): string =>
  `${count > 1 ? `${count} × ` : ''}${formatNumber(bore / METRES_PER_INCH)}″`

function remedies({ size }: LineResult): Cell {
  if (size.reason !== null) return { text: 'Cannot work', tone: 'bad', hint: `The line cannot work: ${size.reason}.` }
  const needs = [
    ...(size.protection === 'none' ? [] : [LINE_PROTECTIONS[size.protection]]),
    ...(size.machine === 'none' ? [] : [LINE_MACHINES[size.machine]]),
  ]
  return needs.length > 0 ? needs.join('; ') : muted('Nothing')
}

export function linesTable({ lines }: LayoutResult): TableSpec {
  return {
    title: 'Lines',
    headers: [
      'Line',
      'Length (km)',
      'Size',
      'Bore (m)',
      'Wall (mm)',
      'Inlet (MPa)',
      'Arrives at (°C)',
      'Needs',
      'Power (MW)',
      'Trench (m)',
      'Capacity (%)',
    ],
    rows: lines.map((line) => {
      const { length, bore, wall, inletPressure, arrivalTemperature, power, trenchDepth, capacity } = line.figures
      return [
        line.name,
        { figure: length },
        bore.value === null ? null : boreText(line),
        ...[bore, wall, inletPressure, arrivalTemperature].map((figure) => ({ figure })),
        remedies(line),
        ...[power, trenchDepth, capacity].map((figure) => ({ figure })),
      ]
    }),
    note: `Capacity is a share of the design rate, with the most that a pump or compressor could add.${lines.some(isTwoPhase) ? ` ${SMALL_PIPE_NOTE}` : ''}`,
  }
}

export function placesTable({ facilities }: LayoutResult): TableSpec {
  return {
    title: 'Places',
    headers: [
      'Facility',
      'Kind',
      'Latitude (°)',
      'Longitude (°)',
      'From the centre (km)',
      'Water depth (m)',
      'Reach (km)',
    ],
    rows: facilities.map(({ name, kind, coordinates, east, north, isPlaced, waterDepth, reach, obstacle }) => [
      name,
      obstacle ? { text: FACILITY_KINDS[kind], tone: 'bad', hint: obstacle } : FACILITY_KINDS[kind],
      num(isPlaced ? (coordinates?.latitudeDeg ?? null) : null, '', 3),
      num(isPlaced ? (coordinates?.longitudeDeg ?? null) : null, '', 3),
      isPlaced ? num(Math.hypot(east, north) / 1000, '', 1) : muted('unplaced'),
      num(kind === 'landTerminal' ? null : waterDepth),
      num(reach === null ? null : reach / 1000),
    ]),
  }
}

export const reachTable = ({ reservoirs, reachedFigures }: LayoutResult): TableSpec => ({
  title: 'Within reach of the wells',
  headers: ['Reservoir', 'Within reach (%)'],
  rows: reservoirs
    .filter(({ id }) => id in reachedFigures)
    .map(({ id, name }) => [name, { figure: reachedFigures[id] }]),
})

export function tankersTable({ exports, facilities }: LayoutResult): TableSpec {
  return {
    title: 'Export by tanker',
    headers: [
      'From',
      'Storage (m³)',
      'Tankers',
      'Ice class',
      'Risk index',
      'Icebreakers',
      'Longest round trip (days)',
      'Shut in (%)',
      'In a hard year (%)',
    ],
    rows: exports.map(({ facilityId, iceClass, figures }) => [
      facilities.find(({ id }) => id === facilityId)?.name ?? '',
      { figure: figures.storage },
      { figure: figures.tankers },
      ICE_CLASSES[iceClass],
      ...[figures.iceClass, figures.icebreakers, figures.roundTrip, figures.lost, figures.lostInHardWinter].map(
        (figure) => ({ figure }),
      ),
    ]),
    note: "Oil is shut in while the storage is full. The ships' speed is that in level ice, thickened by an allowance for ridges.",
  }
}

const DISTANCE = { label: 'Distance along the line (km)', include: [0] }

const along = (
  name: string,
  colour: string,
  { profile }: LineResult,
  pick: (point: ProfilePoint) => number | null,
): ChartSeries[] =>
  profile.some((point) => pick(point) !== null)
    ? [seriesOf(name, colour, 'path', profile, (point) => [point.distance / 1000, pick(point)])]
    : []

export const pressureChart = (line: LineResult): ChartSpec => ({
  title: `${line.name}: pressure`,
  x: DISTANCE,
  y: { label: 'Pressure (MPa)', include: [0] },
  series: along('Pressure', COLOURS.blue, line, ({ pressure }) => pressure / 1e6),
  guides: [{ axis: 'y', at: line.duty.supplyPressure / 1e6, label: 'Available without boosting' }],
})

export const temperatureChart = (line: LineResult): ChartSpec => ({
  title: `${line.name}: temperature`,
  x: DISTANCE,
  y: { label: 'Temperature (°C)', include: [0] },
  series: [
    ...along('In the line', COLOURS.red, line, ({ temperature }) => temperature),
    ...along('Hydrates form below', COLOURS.blue, line, ({ hydrateTemperature }) => hydrateTemperature).map(dashed),
    ...along('With glycol', COLOURS.green, line, ({ inhibitedTemperature }) => inhibitedTemperature).map(dashed),
  ],
  guides:
    line.service === 'oilStream' || line.service === 'oilExport'
      ? [{ axis: 'y', at: line.duty.waxTemperature, label: 'Wax appearance temperature' }]
      : [],
})

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1)
const BY_MONTH = { label: 'Month', names: FROM_AUGUST }

export const storageChart = ({ hard, storage }: ExportResult): ChartSpec => ({
  title: `Storage through ${hard.name}`,
  x: BY_MONTH,
  y: { label: 'Oil (thousand m³)', include: [0] },
  series: [
    seriesOf('Shut in during the month', COLOURS.red, 'bar', hard.lost, (lost, month) => [month, lost / 1000]),
    seriesOf('In storage when a tanker arrives', COLOURS.blue, 'line', hard.stored, (stored, month) => [
      month,
      stored / 1000,
    ]),
  ],
  guides: [{ axis: 'y', at: storage / 1000, label: 'Storage' }],
})

export function roundTripChart({ planned, hard }: ExportResult): ChartSpec {
  const trips = ({ name, roundTripDays }: ExportYear, colour: string): ChartSeries =>
    seriesOf(capitalised(name), colour, 'line', roundTripDays, (days, month) => [month, days])
  const isHarder = hard.iceThickness.some((ice, month) => ice !== planned.iceThickness[month])
  return {
    title: 'Round trip by month',
    x: BY_MONTH,
    y: { label: 'Round trip (days)', include: [0] },
    series: [trips(planned, COLOURS.blue), ...(isHarder ? [dashed(trips(hard, COLOURS.orange))] : [])],
  }
}
