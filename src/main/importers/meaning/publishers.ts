import type { DateOrder } from '@shared/importing'
import type { FileUnit, Variable } from '@shared/variables'
import type { Heading } from '../table/headings'

export interface PublishedColumn {
  /** Its names over the years. */
  names?: string[]
  /** A daily value that is the mean of these two. */
  meanOf?: [string, string]
  unit?: FileUnit
  missing?: number[]
  /** Which comma-separated part of the cell holds the value. */
  part?: number
  flag?: { column: string; part?: number; bad: RegExp }
}

/** One of the sets of units in which a publisher delivers the same columns. */
export interface UnitSystem {
  name: string
  units: Partial<Record<Variable, FileUnit>>
  /** Variables that it gives as whole numbers; the others have decimals. */
  whole: Variable[]
}

export interface Publisher {
  name: string
  /** Each pattern must match one of the column names. */
  signature: RegExp[]
  dateOrder?: DateOrder
  /** Where a variable has no `names`, its column is found by the general vocabulary. */
  columns: Partial<Record<Variable, PublishedColumn>>
  /** It has no variable but those listed, whatever its other columns are called. */
  isComplete?: boolean
  unitSystems?: UnitSystem[]
}

const ghcnFlag = (column: string): PublishedColumn['flag'] => ({ column: `${column}_ATTRIBUTES`, part: 1, bad: /\S/ })
const isdFlag = (column: string, part: number): PublishedColumn['flag'] => ({ column, part, bad: /^[2367]$/ })
const MEDS_FLAG = { column: 'Q_FLAG', bad: /^[346]$/ }

const SI: Publisher['columns'] = {
  airTemperature: { unit: 'degC' },
  seaTemperature: { unit: 'degC' },
  windSpeed: { unit: 'm/s' },
  windDirection: { unit: 'deg' },
  significantWaveHeight: { unit: 'm' },
  maximumWaveHeight: { unit: 'm' },
}

export const PUBLISHERS: Publisher[] = [
  {
    name: 'NOAA NCEI, Global Historical Climatology Network, daily',
    signature: [/^STATION$/i, /^DATE$/i, /^(TMAX|TMIN|TAVG|AWND)$/i],
    isComplete: true,
    columns: {
      airTemperature: { meanOf: ['TMAX', 'TMIN'], names: ['TAVG'], flag: ghcnFlag('{}') },
      windSpeed: { names: ['AWND'], flag: ghcnFlag('{}') },
    },
    unitSystems: [
      { name: 'US standard', units: { airTemperature: 'degF', windSpeed: 'mph' }, whole: ['airTemperature'] },
      { name: 'metric', units: { airTemperature: 'degC', windSpeed: 'm/s' }, whole: [] },
      {
        name: 'archive',
        units: { airTemperature: '0.1 degC', windSpeed: '0.1 m/s' },
        whole: ['airTemperature', 'windSpeed'],
      },
    ],
  },
  {
    name: 'NOAA NCEI, Global Summary of the Day',
    signature: [/^TEMP$/i, /^WDSP$/i, /^(FRSHTT|MXSPD)$/i],
    isComplete: true,
    columns: {
      airTemperature: { names: ['TEMP'], unit: 'degF', missing: [9999.9] },
      windSpeed: { names: ['WDSP'], unit: 'kn', missing: [999.9] },
    },
  },
  {
    name: 'NOAA NCEI, Integrated Surface Database',
    signature: [/^REPORT_TYPE$/i, /^(TMP|WND)$/i],
    isComplete: true,
    columns: {
      airTemperature: { names: ['TMP'], part: 0, unit: '0.1 degC', missing: [9999], flag: isdFlag('TMP', 1) },
      windSpeed: { names: ['WND'], part: 3, unit: '0.1 m/s', missing: [9999], flag: isdFlag('WND', 4) },
      windDirection: { names: ['WND'], part: 0, unit: 'deg', missing: [999], flag: isdFlag('WND', 1) },
    },
  },
  {
    name: 'NOAA National Data Buoy Center',
    signature: [/^YY(YY)?$/i, /^(WVHT|WSPD)$/i, /^(DPD|GST|ATMP)$/i],
    isComplete: true,
    columns: {
      airTemperature: { names: ['ATMP'], unit: 'degC', missing: [999, 99] },
      seaTemperature: { names: ['WTMP'], unit: 'degC', missing: [999, 99] },
      windSpeed: { names: ['WSPD'], unit: 'm/s', missing: [99] },
      windDirection: { names: ['WDIR', 'WD'], unit: 'deg', missing: [999] },
      significantWaveHeight: { names: ['WVHT'], unit: 'm', missing: [99] },
      peakPeriod: { names: ['DPD'], unit: 's', missing: [99] },
      zeroCrossingPeriod: { names: ['APD'], unit: 's', missing: [99] },
      waveDirection: { names: ['MWD'], unit: 'deg', missing: [999] },
      waterLevel: { names: ['TIDE'], unit: 'ft', missing: [99] },
    },
  },
  {
    name: 'Environment and Climate Change Canada',
    signature: [/^Climate ID$/i, /^Date\/Time/i],
    columns: {},
  },
  {
    name: 'Canadian Ice Service',
    signature: [/^Ice Thickness\//i, /^Station ID\//i],
    columns: { iceThickness: { unit: 'cm' } },
  },
  {
    name: 'Fisheries and Oceans Canada (MEDS)',
    signature: [/^STN_ID$/i, /^Q_FLAG$/i, /^VCAR$/i],
    dateOrder: 'mdy',
    isComplete: true,
    columns: {
      significantWaveHeight: { names: ['VCAR'], unit: 'm', flag: MEDS_FLAG },
      maximumWaveHeight: { names: ['VCMX'], unit: 'm', flag: MEDS_FLAG },
      peakPeriod: { names: ['VTPK'], unit: 's', flag: MEDS_FLAG },
      windSpeed: { names: ['WSPD'], unit: 'm/s' },
      windDirection: { names: ['WDIR'], unit: 'deg' },
      airTemperature: { names: ['DRYT'], unit: 'degC' },
      seaTemperature: { names: ['SSTP'], unit: 'degC' },
    },
  },
  {
    name: 'rp5.ru',
    signature: [/^(Местное время|Local time)/i, /^T$/i, /^(Po|P0)$/i, /^Ff$/i],
    dateOrder: 'dmy',
    isComplete: true,
    columns: {
      airTemperature: { names: ['T'], unit: 'degC' },
      windSpeed: { names: ['Ff'], unit: 'm/s' },
      windDirection: { names: ['DD'], unit: 'deg' },
    },
  },
  {
    name: 'MET Norway, Seklima',
    signature: [/^(Station|Stasjon)$/i, /^(Time|Tid) ?\((norwegian|norsk)/i],
    dateOrder: 'dmy',
    columns: SI,
  },
  {
    name: 'MET Norway, eKlima',
    signature: [/^St\.?(no|nr)$/i, /^(TAM?|TAN|TAX|FFM?)$/i],
    dateOrder: 'dmy',
    columns: {
      airTemperature: { unit: 'degC', flag: { column: 'f{}', bad: /^[7-9]$/ } },
      windSpeed: { unit: 'm/s', flag: { column: 'f{}', bad: /^[7-9]$/ } },
    },
  },
  {
    name: 'MET Norway, NORA3 hindcast',
    signature: [/^time$/i, /^(hs_swell|thq|wind_speed_750m)$/i],
    columns: SI,
  },
  {
    name: 'Deutscher Wetterdienst',
    signature: [/^STATIONS_ID$/i, /^MESS_DATUM$/i],
    isComplete: true,
    columns: {
      airTemperature: { names: ['TMK', 'TT_TU', 'TT_10'], unit: 'degC', missing: [-999] },
      windSpeed: { names: ['FM', 'F', 'FF_10'], unit: 'm/s', missing: [-999] },
      windDirection: { names: ['D', 'DD_10'], unit: 'deg', missing: [-999, 990] },
    },
  },
]

export function identifyPublisher(headings: Heading[]): Publisher | null {
  const isNamed = (pattern: RegExp): boolean =>
    headings.some(({ label, code }) => pattern.test(label) || pattern.test(code))
  return PUBLISHERS.find(({ signature }) => signature.every(isNamed)) ?? null
}
