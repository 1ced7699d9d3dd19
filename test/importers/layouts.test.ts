// Made-up readings in the layouts that agencies and colleagues use.
import { expect, test } from 'vitest'
import { read } from './support'

const DAYS = ['2020-01-13', '2020-01-14']
const HOURS = ['2020-01-13T06:00', '2020-01-13T07:00']
const air = { airTemperature: [-5.2, -7.1] }
const wind = { windSpeed: [4.5, 12.3] }
const from = { windDirection: [270, 40] }
const hs = { significantWaveHeight: [1.5, 2.25] }
const tp = { peakPeriod: [8.5, 9.1] }
const level = { waterLevel: [0.5, -0.25] }

const LAYOUTS = {
  'DWD daily': [
    `STATIONS_ID;MESS_DATUM;QN_3;  FX;  FM;QN_4; TMK; TXK; TNK;eor
        44;20200113;   10;  9.0;   4.5;    3;  -5.2;  -1.0;  -9.0;eor
        44;20200114;   10; -999;  -999;    3;  -7.1;  -2.0; -11.0;eor`,
    DAYS,
    { ...air, windSpeed: [4.5, null] },
  ],
  'DWD hourly wind': [
    `STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n 44;2020011306; 10; 4.5; 270;eor\n 44;2020011307; 10; 12.3; 40;eor`,
    HOURS,
    { ...wind, ...from },
  ],
  'KNMI daily, in tenths': [
    `# TG        : Daily mean temperature in (0.1 degrees Celsius)
# FG        : Daily mean windspeed (in 0.1 m/s)
#
# STN,YYYYMMDD,DDVEC,FHVEC,   FG,  FHX,   TG,   TN,   TX

  235,20200113,  270,   40,   45,   90,  -52,  -80,  -10
  235,20200114,   40,  110,  123,  150,  -71,  -90,  -30`,
    DAYS,
    { ...air, ...wind, ...from },
  ],
  'KNMI hourly, where 990 is a variable wind': [
    `# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    T,  T10N,   TD
  235,20200113,    6,  270,   45,   50,   90,  -52,     ,  -80
  235,20200113,    7,  990,  123,  120,  150,  -71,     ,  -90`,
    HOURS,
    { ...air, ...wind, windDirection: [270, null] },
  ],
  'SMHI, with notes beside the first rows': [
    `Stationsnamn;Stationsnummer;Stationsnät;Mäthöjd (meter över marken)
Skär A;162790;SMHIs stationsnät;2.0

Parameternamn;Beskrivning;Enhet
Lufttemperatur;momentanvärde, 1 gång/tim;celsius

Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet);Latitud (decimalgrader);Longitud (decimalgrader)
1995-08-01 00:00:00;2020-02-01 06:00:00;3.0;65.3;22.7

Datum;Tid (UTC);Lufttemperatur;Kvalitet;;Tidsutsnitt:
2020-01-13;06:00:00;-5.2;G;;En anmärkning
2020-01-13;07:00:00;-7.1;G`,
    HOURS,
    air,
  ],
  'FMI, with m and d for month and day': [
    `Year,m,d,Time,Time zone,Air temperature (degC),Dew-point temperature (degC),Wind direction (deg),Gust speed (m/s),Wind speed (m/s)
2020,1,13,06:00,UTC,-5.2,-8,270,9,4.5\n2020,1,13,07:00,UTC,-7.1,-9,40,15,12.3`,
    HOURS,
    { ...air, ...wind, ...from },
  ],
  'Meteostat, in km/h': [
    `date,tavg,tmin,tmax,prcp,snow,wdir,wspd,wpgt,pres,tsun
2020-01-13,-5.2,-9,-1,0,,270,16.2,30,1010,\n2020-01-14,-7.1,-9,-2,0,,40,44.28,60,1000,`,
    DAYS,
    { ...air, ...wind, ...from },
  ],
  'NASA POWER, by day of the year': [
    `-BEGIN HEADER-
Dates (month/day/year): 01/13/2020 through 01/14/2020
Location: Latitude  69.5   Longitude 57.3
Parameter(s):
T2M         Temperature at 2 Meters (C)
T2M_MAX     Temperature at 2 Meters Maximum (C)
WS2M        Wind Speed at 2 Meters (m/s)
WS10M       Wind Speed at 10 Meters (m/s)
-END HEADER-
YEAR,DOY,T2M,T2M_MAX,WS2M,WS10M,WD10M\n2020,13,-5.2,-1,3,4.5,270\n2020,14,-7.1,-2,9,-999,40`,
    DAYS,
    { ...air, windSpeed: [4.5, null], ...from },
  ],
  'Copernicus in situ': [
    `TIME,DEPH,VHM0,VHM0_QC,VTPK,VTPK_QC,WSPD,WSPD_QC,TEMP,DRYT
2020-01-13T06:00:00Z,0,1.5,1,8.5,1,4.5,1,2.5,-5.2\n2020-01-13T07:00:00Z,0,2.25,1,9.1,1,12.3,1,2.4,-7.1`,
    HOURS,
    { ...air, ...hs, ...tp, ...wind, seaTemperature: [2.5, 2.4] },
  ],
  'CO-OPS tides, measured beside predicted': [
    `"Date","Time (GMT)","Predicted (m)","Preliminary (m)","Verified (m)"
"2020/01/13","06:00","0.4","-","0.5"\n"2020/01/13","07:00","-0.2","-","-0.25"`,
    HOURS,
    level,
  ],
  'ERDDAP, with a row of units': [
    `station,time,latitude,wd,wspd,gst,wvht,dpd,atmp,dewp
,UTC,degrees_north,degrees_true,m s-1,m s-1,m,s,degree_C,degree_C
46035,2020-01-13T06:00:00Z,57.0,270,4.5,6,1.5,8.5,-5.2,NaN\n46035,2020-01-13T07:00:00Z,57.0,40,12.3,15,2.25,9.1,-7.1,NaN`,
    HOURS,
    { ...air, ...wind, ...from, ...hs, ...tp },
  ],
  'NORA10, with each name once for every part of the sea': [
    ` WAM WIND AND WAVES
 LATITUDE: 72.02, LONGITUDE: 22.10
                 ATMOSPHERE                WIND                 TOTAL SEA                   WIND SEA          SWELL
 YEAR  M  D  H   T2m  RH2m   MSLP   W10   W50   D10  D100    HS    TP    TM  DIRP  DIRM    HS    TP  DIRP    HS    TP  DIRP
 2020  1 13  6  -5.2  80.0 1010.0   4.5   5.5  270.  275.   1.5   8.5   6.0  200.  210.   0.5   3.0  270.   1.4   8.5  200.
 2020  1 13  7  -7.1  80.0 1010.0  12.3  14.0   40.   45.  2.25   9.1   6.5  205.  215.   1.5   5.0   40.   1.6   9.1  205.`,
    HOURS,
    { ...air, ...wind, ...from, ...hs, ...tp, waveDirection: [210, 215] },
  ],
  'AISORI, with a header added': [
    `Индекс ВМО;Год;Месяц;День;Общий признак качества температур;Минимальная температура воздуха, °C;Средняя температура воздуха, °C;Максимальная температура воздуха, °C
23022;2020; 1;13;0; -9.0; -5.2; -1.0\n23022;2020; 1;14;0; -9.5; -7.1; -2.0`,
    DAYS,
    air,
  ],
  'Frost, one element a row': [
    `sourceId,referenceTime,elementId,value,unit
SN99840:0,2020-01-13T06:00:00.000Z,air_temperature,-5.2,degC\nSN99840:0,2020-01-13T06:00:00.000Z,wind_speed,4.5,m/s
SN99840:0,2020-01-13T07:00:00.000Z,air_temperature,-7.1,degC\nSN99840:0,2020-01-13T07:00:00.000Z,wind_speed,12.3,m/s`,
    [HOURS[0], HOURS[0], HOURS[1], HOURS[1]],
    { airTemperature: [-5.2, null, -7.1, null], windSpeed: [null, 4.5, null, 12.3] },
  ],
  'ECA&D, in tenths': [
    `FILE FORMAT (MISSING VALUE CODE IS -9999):\n\n24-28 TG   : mean temperature in 0.1 &#176;C\n
 STAID, SOUID,    DATE,   TG, Q_TG\n   194,100001,20200113,  -52,    0\n   194,100001,20200114,  -71,    0`,
    DAYS,
    air,
  ],
  'Iowa airport reports, in °F and knots': [
    `station,valid,tmpf,dwpf,drct,sknt,gust\nPABR,2020-01-13 06:00,14.0,10,270,18,M\nPABR,2020-01-13 07:00,-4.0,-9,40,9,M`,
    HOURS,
    { airTemperature: [-10, -20], windSpeed: [9.26, 4.63], ...from },
  ],
  'a logger, with rows of units and of processing': [
    `"TOA5","Mast","CR1000","1234"\n"TIMESTAMP","RECORD","AirTemp_Avg","WindSpeed_Avg"\n"TS","RN","Deg C","meters/second"\n"","","Avg","Avg"
"2020-01-13 06:00:00",1,-5.2,4.5\n"2020-01-13 07:00:00",2,-7.1,12.3`,
    HOURS,
    { ...air, ...wind },
  ],
  'two header rows with merged cells': [
    `;Wind;;Total sea;;Swell;\nDate;Speed (m/s);Direction (°);Hs (m);Tp (s);Hs (m);Tp (s)
13.01.2020;4,5;270;1,5;8,5;1,0;12\n14.01.2020;12,3;40;2,25;9,1;1,1;13`,
    DAYS,
    { ...wind, ...from, ...hs, ...tp },
  ],
  'a pasted table with units in its cells': [
    `Date\tAir temperature\tWind speed\tHs\n13 Jan 2020\t−5.2 °C\t4.5 m/s\t1.5 m\n14 Jan 2020\t−7.1°C\t12.3 m/s\t225 cm`,
    DAYS,
    { ...air, ...wind, ...hs },
  ],
  'remarks with awkward quotes': [
    'Remark,Date,Hs (m)\n"a ""big"", steep sea",2020-01-13,"1.5"\n 6" of slush,2020-01-14, "2.25"',
    DAYS,
    hs,
  ],
  'a quote that is never closed': ['Note,Date,Hs (m),Remark\n,2020-01-13,1.5,"steep\n,2020-01-14,2.25,', DAYS, hs],
  'a Markdown table': [`| Date | Hs (m) |\n|---|---|\n| 2020-01-13 | 1.5 |\n| 2020-01-14 | 2.25 |`, DAYS, hs],
  'aligned columns with a gap': [
    `Date        Time   Wind speed (m/s)  Hs (m)\n2020-01-13  06:00                      1.50\n2020-01-13  07:00              12.3    2.25`,
    HOURS,
    { windSpeed: [null, 12.3], ...hs },
  ],
  'German headers': [
    `Datum;Uhrzeit;Lufttemperatur [°C];Taupunkt [°C];Windgeschwindigkeit [m/s];Windböe [m/s];Signifikante Wellenhöhe [m];Wasserstand [cm]
13.01.2020;06:00;-5,2;-8;4,5;9;1,5;50\n13.01.2020;07:00;-7,1;-9;12,3;15;2,25;-25`,
    HOURS,
    { ...air, ...wind, ...hs, ...level },
  ],
  'Russian headers': [
    `Дата;Температура воздуха, °С;Скорость ветра, м/с;Направление ветра;Толщина льда, см;Сплочённость льда, баллы
13 января 2020;-5,2;4,5;З;99;9\n14 января 2020;-7,1;12,3;СВ;101;10`,
    DAYS,
    { ...air, ...wind, windDirection: [270, 45], iceThickness: [0.99, 1.01], iceConcentration: [0.9, 1] },
  ],
  'Norwegian headers': [
    `Dato;Sjøtemperatur (°C);Strømhastighet (cm/s);Strømretning (grader);Maksimal bølgehøyde (m)\n13.01.2020;2,5;25;90;3\n14.01.2020;2,4;31;100;4`,
    DAYS,
    { seaTemperature: [2.5, 2.4], currentSpeed: [0.25, 0.31], currentDirection: [90, 100], maximumWaveHeight: [3, 4] },
  ],
  'annual maxima with a summary below': [
    `Year,Hs (m)\n2001,1.5\n2002,2.25\nMean,1.875`,
    ['2001-01-01', '2002-01-01'],
    hs,
  ],
  'annual maxima that say so': [
    'Year,Maximum Hs (m),Max wind speed (m/s)\n2001,1.5,4.5\n2002,2.25,12.3',
    ['2001-01-01', '2002-01-01'],
    { ...hs, ...wind },
  ],
  winters: [
    'Winter,Max ice thickness (cm)\n1987/88,150\n1988/89,160',
    ['1987-01-01', '1988-01-01'],
    { iceThickness: [1.5, 1.6] },
  ],
  'a calm': [
    'Date,Wind speed (m/s),Wind direction\n2020-01-13,calm,calm\n2020-01-14,4,NNW',
    DAYS,
    { windSpeed: [0, 4], windDirection: [null, 337.5] },
  ],
  'units in a title': [
    `Air temperature in °F\n\nDate,Air temperature\n2020-01-13,14\n2020-01-14,-4`,
    DAYS,
    { airTemperature: [-10, -20] },
  ],
  'a column of units': [`Date,Wind speed,Unit\n2020-01-13,18,kn\n2020-01-14,9,kn`, DAYS, { windSpeed: [9.26, 4.63] }],
  'a missing code that the file declares': [
    `# Missing value: -9\nDate,Air temperature (°C)\n2020-01-13,-9\n2020-01-14,-7.1`,
    DAYS,
    { airTemperature: [null, -7.1] },
  ],
  'a direction that the waves go toward': [
    `Date,Hs (m),Wave direction going to (deg)\n2020-01-13,1.5,90\n2020-01-14,2.25,220`,
    DAYS,
    { ...hs, waveDirection: [270, 40] },
  ],
  'a station renamed under one number': [
    `Station ID,Station name,Date,Hs (m)\n7,Kolguyev,2020-01-13,1.5\n7,Kolguev North,2020-01-14,2.25`,
    DAYS,
    hs,
  ],
  'hours in a column called H': [`Year,Month,Day,H,Hs (m)\n2020,1,13,6,1.5\n2020,1,13,7,2.25`, HOURS, hs],
  'hours counted from a stated start': [`Time (hours since 2020-01-13 00:00),Hs (m)\n6,1.5\n7,2.25`, HOURS, hs],
  'a date written only on the first row of its day': [
    `Date;Time;Hs (m);Tp (s)\n13.01.2020;06:00;1,5;8,5\n;07:00;2,25;9,1`,
    HOURS,
    { ...hs, ...tp },
  ],
}

test.each(Object.entries(LAYOUTS))('reads %s', async (_, [text, times, values]) => {
  const record = await read(`${text}\n`)
  expect({ times: record.times, values: record.values, asked: record.asked }).toEqual({ times, values, asked: [] })
})

test.each([
  ['Year,m,d,Hs (m)\n2020,3,13,1.5', '2020-03-13'],
  ['Year,Kk,Day,Hs (m)\n2020,3,13,1.5', '2020-03-13'],
  ['Year,Day,Hs (m)\n2020,73,1.5', '2020-03-13'],
  ['Date,Std,Hs (m)\n2020-03-13,0.25,1.5', '2020-03-13'],
  ['Date,Hour,Hs (m),Min\n2020-03-13,6,1.5,1', '2020-03-13T06:00'],
  ['Date,Time,Hs (m)\n20200313,630,1.5', '2020-03-13T06:30'],
  ['Date,Tide (m),Hs (m)\n2020-03-13,0.5,1.5', '2020-03-13'],
])('finds the time in %j', async (text, time) => {
  expect((await read(`${text}\n`)).times).toEqual([time])
})

test('joins yearly buoy files whose headers differ', async () => {
  const { times, values, said } = await read([
    `#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD\n#yr  mo dy hr mn degT m/s  m/s     m   sec\n2008 01 01 00 50  40 12.3 15.0 99.00 99.00\n`,
    `YY MM DD hh WD   WSPD GST  WVHT  DPD\n97 01 01 03 270 04.5 06.0  1.50 08.50\n`,
    `YYYY MM DD hh WD   WSPD GST  WVHT  DPD\n2000 01 01 06 999 99.0 99.0  2.25  9.10\n`,
  ])
  expect(times).toEqual(['1997-01-01T03:00', '2000-01-01T06:00', '2008-01-01T00:50'])
  expect(values).toEqual({
    windSpeed: [4.5, null, 12.3],
    windDirection: [270, null, 40],
    significantWaveHeight: [1.5, 2.25, null],
    peakPeriod: [8.5, 9.1, null],
  })
  expect(said('unit-inferred')).toHaveLength(1)
})

test('reads a table with no header once its columns are named', async () => {
  const text = '23022;2020; 1;13;0; -9.0; -5.2\n23022;2020; 1;14;0; -9.5; -7.1\n'
  const record = await read(text, { columns: { airTemperature: 'Column 7' }, units: { airTemperature: 'degC' } })
  expect([record.times, record.values]).toEqual([DAYS, air])
})

test.each([
  'Dew point temperature (°C)',
  'Wind gust (m/s)',
  'Max wind speed (m/s)',
  'Swell height (m)',
  'Hs swell (m)',
  'Hs_windsea (m)',
  'Significant height of total swell (m)',
  'Wind chill (°C)',
  'Soil temperature (°C)',
  'Snow depth on ice (cm)',
  'tp (mm)',
  'Sea level pressure (hPa)',
  'Температура точки росы, °C',
  'Vindkast (m/s)',
  'Wind speed 850 hPa (m/s)',
  'Air temperature at 500hPa (°C)',
  'Wind sea significant wave height (m)',
  'Ice drift speed (m/s)',
  'Battery current (A)',
  'Wave energy period (s)',
  'Predicted water level (m)',
  'Hs 1st partition (m)',
  'Высота волн 3% обеспеченности, м',
  'Wave height H1/10 (m)',
  'Ridge ice thickness (m)',
])('does not take the look-alike "%s" unasked', async (header) => {
  expect((await read(`Date;${header}\n2020-01-13;3.5\n2020-01-14;4.5\n`)).values).toEqual({})
})

test.each([
  ['19470101', '1947-01-01'],
  ['1947010106', '1947-01-01T06:00'],
  ['194701010630', '1947-01-01T06:30'],
  ['20200113T0630Z', '2020-01-13T06:30'],
  ['2020-01-13 24:00', '2020-01-14'],
  ['2020-01-13T06:30:00+03:00', '2020-01-13T06:30'],
  ['2020-01-13T06:30:00.000Z', '2020-01-13T06:30'],
  ['2020-01-13-06', '2020-01-13T06:00'],
  ['1/13/2020 12:30 AM', '2020-01-13T00:30'],
  ['1/13/2020 6:30:00 PM', '2020-01-13T18:30'],
  ['13-Jan-98', '1998-01-13'],
  ['13JAN2020:06:30:00', '2020-01-13T06:30'],
  ['January 13, 2020', '2020-01-13'],
  ['Mon, 13 Jan 2020 06:30:00 GMT', '2020-01-13T06:30'],
  ['13. März 2020', '2020-03-13'],
  ['13. desember 2020 kl. 06.30', '2020-12-13T06:30'],
  ['13 мая 2020 г.', '2020-05-13'],
  ['43843.25', '2020-01-13T06:00'],
  ['1578895200', '2020-01-13T06:00'],
  ['2020-01', '2020-01-01'],
  ['202001', '2020-01-01'],
  ['06:30 13.01.2020', '2020-01-13T06:30'],
])('reads the time %s', async (cell, time) => {
  expect((await read(`Date;Hs (m)\n${cell};1.5\n`)).times).toEqual([time])
})
