// Made-up readings in publishers' less common layouts.
import { expect, test } from 'vitest'
import { read } from './support'

const air = { airTemperature: [-10, -20] }
const wind = { windSpeed: [5, 0] }
const calm = { windDirection: [270, null] }

const LAYOUTS = {
  'GSOD in fixed columns': [
    `STN--- WBAN   YEARMODA    TEMP       WDSP     MXSPD   FRSHTT
123450 99999  20200113    14.0 24   18.0 24   29.1   010000
123450 99999  20200114    -4.0  8  999.9  0   19.0   000000`,
    { ...air, windSpeed: [9.26, null] },
  ],
  'Local Climatological Data': [
    `STATION,DATE,REPORT_TYPE,DailyAverageWindSpeed,HourlyDryBulbTemperature,HourlyWindDirection,HourlyWindSpeed
1,2020-01-13T00:00:00,FM-15,,14,270,10\n1,2020-01-14T00:00:00,FM-15,,-4,000,0`,
    { ...air, ...calm, windSpeed: [4.47, 0] },
  ],
  'NDBC wave summaries': [
    `#YY  MM DD hh mm WVHT  SwH  APD\n2020 01 13 00 00  1.5  1.0  5.0\n2020 01 14 00 00  2.5  2.0  6.0`,
    { significantWaveHeight: [1.5, 2.5], zeroCrossingPeriod: [5, 6] },
  ],
  'Environment Canada, with a calm': [
    `Climate ID,Date/Time (LST),Wind Dir (10s deg),Wind Spd (km/h)\n1,2020-01-13 00:00,27,18\n1,2020-01-14 00:00,0,0`,
    { ...wind, ...calm },
  ],
  'Environment Canada in French': [
    `ID climatologique,Date/Heure (HNL),Temp (°C),Dir. du vent (10s deg),Vit. du vent (km/h)
1,2020-01-13 00:00,"-10,0",27,18\n1,2020-01-14 00:00,"-20,0",0,0`,
    { ...air, ...wind, ...calm },
  ],
  GeoMet: [
    `CLIMATE_IDENTIFIER,LOCAL_DATE,TEMP,WIND_DIRECTION,WIND_SPEED\n1,2020-01-13,-10,27,18\n1,2020-01-14,-20,0,0`,
    { ...air, ...wind, ...calm },
  ],
  'Frost, a column for each element': [
    `sourceId,referenceTime,air_temperature,wind_speed\nSN1:0,2020-01-13,-10,5\nSN1:0,2020-01-14,-20,0`,
    { ...air, ...wind },
  ],
  'SMHI wind': [
    `Parameternamn;Enhet\nVindriktning;grader\nVindhastighet;meter per sekund\n
Datum;Vindriktning;Kvalitet;Vindhastighet;Kvalitet;;Tidsutsnitt:\n2020-01-13;270;G;5;G;;Text\n2020-01-14;0;G;0;G`,
    { ...wind, ...calm },
  ],
  'SMHI sea level': [
    `Parameternamn;Enhet\nHavsvattenstånd;cm\n\nDatum;Havsvattenstånd;Kvalitet;;Tidsutsnitt:\n2020-01-13;50;G\n2020-01-14;-25;G`,
    { waterLevel: [0.5, -0.25] },
  ],
  'FMI in Finnish': [
    `Vuosi,Kk,Pv,Klo,Aikavyöhyke,Ilman lämpötila (degC),Puuskanopeus (m/s),Tuulen nopeus (m/s)
2020,1,13,00:00,UTC,-10,9,5\n2020,1,14,00:00,UTC,-20,1,0`,
    { ...air, ...wind },
  ],
  'DWD, by periods': [
    `STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;MO_TT;MO_TX\n1;20200113;20200113;-10;-5\n1;20200114;20200114;-20;-9`,
    air,
  ],
  'Meteostat, with sources': [
    `year,month,day,temp,temp_source,wspd,wspd_source\n2020,1,13,-10,metar,18,metar\n2020,1,14,-20,metar,0,metar`,
    { ...air, ...wind },
  ],
  'NASA POWER, with extremes and wind at 50 m': [
    `YEAR,MO,DY,T2M_MAX,T2M_MIN,WS50M,WS50M_RANGE\n2020,1,13,-8,-12,5,2\n2020,1,14,-15,-25,0,0`,
    { ...air, ...wind },
  ],
}

test.each(Object.entries(LAYOUTS))('reads %s', async (_, [text, values]) => {
  const record = await read(`${text}\n`)
  expect([record.times, record.values, record.asked]).toEqual([['2020-01-13', '2020-01-14'], values, []])
  expect(record.said('short-rows')).toEqual([])
})

test('asks for the unit of CO-OPS wind, which is as it was ordered', async () => {
  const record = await read(
    'Date Time, Speed, Direction, Direction, Gust, X, R\n2020-01-13 06:00,4.50,270.00,W,6.00,0,0\n',
  )
  expect([record.values, record.asked]).toEqual([{ windDirection: [270] }, ['units windSpeed']])
})
