import type { Heading } from '../table/heading'
import type { PublishedColumn, Publisher } from './profile'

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

const PUBLISHERS: Publisher[] = [
  {
    name: 'NOAA NCEI, Global Historical Climatology Network',
    signature: [/^(STATION|station|ID)$/, /^(DATE|date)$/, /^(TMAX|TMIN|TAVG|AWND)$/],
    // Any letter in the quality flag names a check that the value failed.
    flags: [
      { column: '{}_ATTRIBUTES', part: 1, bad: /\S/ },
      { column: 'attributes', part: 1, bad: /\S/ },
      { column: 'fl_q', bad: /^[A-Z]$/ },
      { column: 'Q_FLAG', bad: /^[A-Z]$/ },
    ],
    isComplete: true,
    columns: {
      airTemperature: { meanOf: ['TMAX', 'TMIN'], names: ['TAVG'] },
      windSpeed: { names: ['AWND'] },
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
    // In the fixed-width files a count of observations follows each value, under the same name.
    columns: {
      airTemperature: { names: ['TEMP'], part: 0, partedBy: ' ', unit: 'degF', missing: [9999.9] },
      windSpeed: { names: ['WDSP'], part: 0, partedBy: ' ', unit: 'kn', missing: [999.9] },
    },
  },
  {
    name: 'NOAA NCEI, Local Climatological Data in both scales',
    signature: [/^REPORT_?TY?PY?E$/i, /^HourlyDryBulbTemp(erature)?[CF]$/i],
    isComplete: true,
    letters: { s: 'flagged' },
    columns: {
      airTemperature: {
        names: ['HourlyDryBulbTemperatureC', 'HOURLYDRYBULBTEMPC', 'HourlyDryBulbTemperatureF', 'HOURLYDRYBULBTEMPF'],
        takesFirst: true,
        unitByName: { HOURLYDRYBULBTEMPC: 'degC', HOURLYDRYBULBTEMPF: 'degF' },
      },
      windSpeed: { names: ['HourlyWindSpeed'], unit: 'mph' },
      windDirection: { names: ['HourlyWindDirection'], unit: 'deg', missing: [0] },
    },
  },
  {
    name: 'NOAA NCEI, Local Climatological Data',
    signature: [/^REPORT_?TYPE$/i, /^HourlyDryBulbTemperature$/],
    letters: { s: 'flagged' },
    isComplete: true,
    columns: {
      airTemperature: { names: ['HourlyDryBulbTemperature'] },
      windSpeed: { names: ['HourlyWindSpeed'] },
      // North is 360, and 0 is a calm.
      windDirection: { names: ['HourlyWindDirection'], unit: 'deg', missing: [0] },
    },
    unitSystems: [
      {
        name: 'US standard',
        units: { airTemperature: 'degF', windSpeed: 'mph' },
        whole: ['airTemperature', 'windSpeed'],
      },
      { name: 'metric', units: { airTemperature: 'degC', windSpeed: 'm/s' }, whole: [] },
    ],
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
    signature: [/^YY(YY)?$/i, /^(WVHT|WSPD)$/i, /^(DPD|APD|GST|ATMP)$/i],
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
    hasHarmlessFlags: true,
    // North is 36, and 0 is a calm.
    columns: { windDirection: { missing: [0] } },
  },
  {
    name: 'Environment and Climate Change Canada, in French',
    signature: [/^ID climatologique$/i, /^Date\/Heure/i],
    hasHarmlessFlags: true,
    isComplete: true,
    columns: {
      airTemperature: { names: ['Temp', 'Temp moy.'] },
      windSpeed: { names: ['Vit. du vent'] },
      windDirection: { names: ['Dir. du vent'], missing: [0] },
    },
  },
  {
    name: 'Environment and Climate Change Canada, GeoMet',
    signature: [/^CLIMATE_IDENTIFIER$/, /^LOCAL_DATE$/],
    hasHarmlessFlags: true,
    isComplete: true,
    columns: {
      airTemperature: { names: ['TEMP', 'MEAN_TEMPERATURE'], unit: 'degC' },
      windSpeed: { names: ['WIND_SPEED'], unit: 'km/h' },
      windDirection: { names: ['WIND_DIRECTION'], unit: '10 deg', missing: [0] },
    },
  },
  {
    name: 'Canadian Ice Service',
    signature: [/^Ice Thickness\//i, /^Station ID\//i],
    columns: { iceThickness: { unit: 'cm' } },
  },
  {
    name: 'Fisheries and Oceans Canada (MEDS)',
    signature: [/^STN_ID$/i, /^Q_FLAG$/i, /^(VCAR|VWH\$?)$/i],
    dateOrder: 'mdy',
    isComplete: true,
    columns: {
      // Since 2 April 2020 it no longer works these two out from the spectra, and gives only the buoy's own.
      significantWaveHeight: { names: ['VCAR'], fallback: 'VWH$', unit: 'm', flag: MEDS_FLAG },
      maximumWaveHeight: { names: ['VCMX'], unit: 'm', flag: MEDS_FLAG },
      peakPeriod: { names: ['VTPK'], fallback: 'VTP$', unit: 's', flag: MEDS_FLAG },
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
    // Levels 5 and 6 are very uncertain, and from 7 on erroneous.
    flags: [{ column: 'f{}', estimated: /^[56]$/, bad: /^[7-9]$/ }],
    dateOrder: 'dmy',
    columns: {
      airTemperature: { unit: 'degC' },
      windSpeed: { unit: 'm/s' },
    },
  },
  {
    name: 'MET Norway, Frost',
    signature: [/^source[ _]?id$/i, /^reference[ _]?time$/i],
    // The same levels as eKlima's.
    flags: [{ column: 'qualityCode', estimated: /^[56](\.0)?$/, bad: /^7(\.0)?$/ }],
    columns: SI,
  },
  {
    name: 'SMHI',
    signature: [/^Kvalitet$/, /^Tidsutsnitt:?$/],
    // The units are in a legend above the table.
    columns: {
      windDirection: { names: ['Vindriktning'], missing: [0] },
      waterLevel: { names: ['Havsvattenstånd'] },
    },
  },
  {
    name: 'Finnish Meteorological Institute, in Finnish',
    signature: [/^Vuosi$/, /^(Kk|Kuukausi)$/, /^(Aikavyöhyke|Havaintoasema)$/],
    isComplete: true,
    columns: {
      airTemperature: { names: ['Ilman lämpötila', 'Ilman keskilämpötila', 'Lämpötilan keskiarvo'] },
      windSpeed: { names: ['Tuulen nopeus', 'Keskituulen nopeus'] },
      windDirection: { names: ['Tuulen suunta', 'Tuulen suunnan keskiarvo'] },
    },
  },
  {
    name: 'MET Norway, NORA3 hindcast',
    signature: [/^time$/i, /^(hs_swell|thq|wind_speed_750m)$/i],
    // Its wave model gives the direction that waves travel toward.
    columns: { ...SI, waveDirection: { names: ['thq'], unit: 'deg reversed' } },
  },
  {
    name: 'Deutscher Wetterdienst',
    signature: [/^STATIONS_ID$/i, /^MESS_DATUM(_BEGINN)?$/i],
    hasHarmlessFlags: true,
    isComplete: true,
    columns: {
      airTemperature: {
        names: ['TMK', 'TT_TU', 'TT_10', 'TT_TER', 'MO_TT', 'JA_TT', 'LUFTTEMPERATUR'],
        unit: 'degC',
        missing: [-999],
      },
      windSpeed: { names: ['FM', 'F', 'FF_10', 'FF', 'WINDGESCHWINDIGKEIT'], unit: 'm/s', missing: [-999] },
      windDirection: { names: ['D', 'DD_10', 'DD', 'WINDRICHTUNG'], unit: 'deg', missing: [-999, 990] },
    },
  },
  {
    name: 'MET Norway, NORA10 hindcast',
    signature: [/^W10$/, /^D10$/, /^HS$/, /^DIRM$/],
    isComplete: true,
    // The total sea comes first, then wind sea and swell under the same names.
    columns: {
      airTemperature: { names: ['T2m'], unit: 'degC' },
      windSpeed: { names: ['W10'], unit: 'm/s' },
      windDirection: { names: ['D10'], unit: 'deg' },
      significantWaveHeight: { names: ['HS'], takesFirst: true, unit: 'm' },
      peakPeriod: { names: ['TP'], takesFirst: true, unit: 's' },
      waveDirection: { names: ['DIRM'], takesFirst: true, unit: 'deg' },
    },
  },
  {
    name: 'KNMI',
    signature: [/^STN$/, /^YYYYMMDD$/],
    isComplete: true,
    columns: {
      airTemperature: { names: ['TG', 'T'], unit: '0.1 degC' },
      windSpeed: { names: ['FG', 'FH', 'FF'], takesFirst: true, unit: '0.1 m/s' },
      // North is 360; 0 is a calm and 990 a variable wind.
      windDirection: { names: ['DDVEC', 'DD'], unit: 'deg', missing: [0, 990] },
    },
  },
  {
    name: 'European Climate Assessment & Dataset',
    signature: [/^SOUID$/, /^DATE$/, /^Q_[A-Z]{2}$/],
    flags: [{ column: 'Q_{}', bad: /^1$/ }],
    isComplete: true,
    columns: {
      airTemperature: { names: ['TG'], unit: '0.1 degC', missing: [-9999] },
      windSpeed: { names: ['FG'], unit: '0.1 m/s', missing: [-9999] },
      windDirection: { names: ['DD'], unit: 'deg', missing: [-9999] },
    },
  },
  {
    name: 'Meteostat',
    signature: [/^wspd$/, /^(wpgt|wspd_source)$/, /^(tavg|temp)$/],
    isComplete: true,
    columns: {
      airTemperature: { names: ['tavg', 'temp'], unit: 'degC' },
      windSpeed: { names: ['wspd'], unit: 'km/h' },
      windDirection: { names: ['wdir'], unit: 'deg' },
    },
  },
  {
    name: 'NASA POWER',
    signature: [/^YEAR$/, /^(DOY|DY)$/, /^(T2M(_MAX)?|WS\d+M)$/],
    isComplete: true,
    columns: {
      airTemperature: { unit: 'degC', missing: [-999] },
      windSpeed: { unit: 'm/s', missing: [-999] },
      windDirection: { unit: 'deg', missing: [-999] },
    },
  },
  {
    name: 'Copernicus Marine, in situ',
    signature: [
      /^((VHM0|VAVH|VTDH|VGHS|SLEV|HCSP|EWCT|DRYT|WSPD)_QC|value_?[qQ]c)$/,
      /^(VHM0|VAVH|VTDH|VGHS|SLEV|HCSP|EWCT|DRYT|WSPD|TEMP)(_|$)/,
    ],
    // Probably bad, and bad.
    flags: ['{}_QC', 'value_qc'].map((column) => ({ column, bad: /^[34](\.0)?$/ })),
    isComplete: true,
    columns: {
      airTemperature: { names: ['DRYT'], unit: 'degC' },
      seaTemperature: { names: ['TEMP'], unit: 'degC' },
      windSpeed: { names: ['WSPD'], unit: 'm/s' },
      windDirection: { names: ['WDIR'], unit: 'deg' },
      significantWaveHeight: { names: ['VHM0', 'VTDH', 'VAVH', 'VGHS'], takesFirst: true, unit: 'm' },
      maximumWaveHeight: { names: ['VZMX', 'VCMX'], takesFirst: true, unit: 'm' },
      peakPeriod: { names: ['VTPK'], unit: 's' },
      zeroCrossingPeriod: { names: ['VTM02', 'VTZA'], takesFirst: true, unit: 's' },
      waveDirection: { names: ['VMDR', 'VDIR'], takesFirst: true, unit: 'deg' },
      currentSpeed: { names: ['HCSP'], unit: 'm/s' },
      currentDirection: { names: ['HCDT'], unit: 'deg' },
      waterLevel: { names: ['SLEV'], unit: 'm' },
    },
  },
  {
    name: 'ECMWF, ERA5',
    signature: [/^valid_time$/, /^(t2m|u10|swh)$/],
    columns: { windSpeed: { unit: 'm/s' }, significantWaveHeight: { unit: 'm' }, maximumWaveHeight: { unit: 'm' } },
  },
  {
    name: 'NOAA Tides and Currents',
    signature: [/^Predicted$/, /^Verified$/],
    isComplete: true,
    columns: { waterLevel: { names: ['Verified'] } },
  },
  {
    name: 'NOAA Tides and Currents, wind',
    signature: [/^Date Time$/, /^Speed$/, /^Gust$/, /^X$/],
    isComplete: true,
    // The speed is in knots or m/s as it was ordered, and the file does not say which.
    columns: {
      windSpeed: { names: ['Speed'] },
      windDirection: { names: ['Direction'], takesFirst: true, unit: 'deg' },
    },
  },
  {
    name: 'Iowa Environmental Mesonet',
    signature: [/^valid$/, /^(tmp[fc]|sknt|sped)$/],
    isComplete: true,
    columns: {
      airTemperature: { names: ['tmpf', 'tmpc'], takesFirst: true, unit: 'degF', unitByName: { tmpc: 'degC' } },
      windSpeed: { names: ['sknt', 'sped'], takesFirst: true, unit: 'kn', unitByName: { sped: 'mph' } },
      // As in the airport reports that it comes from, north is 360 and 0 is a calm.
      windDirection: { names: ['drct'], unit: 'deg', missing: [0] },
    },
  },
  {
    name: 'British Oceanographic Data Centre',
    signature: [/^Cycle/, /^ASLV[A-Z]{2}\d\d$/],
    // Improbable, null and interpolated.
    letters: { M: 'flagged', N: 'missing', T: 'good' },
    columns: { waterLevel: { unit: 'm' } },
  },
]

export function identifyPublisher(headings: Heading[]): Publisher | null {
  const isNamed = (pattern: RegExp): boolean =>
    headings.some(({ label, code }) => pattern.test(label) || pattern.test(code))
  return PUBLISHERS.find(({ signature }) => signature.every(isNamed)) ?? null
}
