// Times that are spread over columns, or that pass for another kind of time.
import { expect, test } from 'vitest'
import { read } from './support'

/** Each line gets a wave height, so that only the time is under test. */
const table = (header, lines) => `${header},Hs (m)\n${lines.map((line) => `${line},1.5\n`).join('')}`

test.each([
  ['Winter,Month,Day', ['1987/88,12,20', '1987/88,2,29'], ['1987-12-20', '1988-02-29']],
  ['Winter,Month', ['1987-1988,8', '1987-1988,7'], ['1987-08-01', '1988-07-01']],
  ['Season,Date', ['1987/88,20-Dec', '1987/88,Jan 14'], ['1987-12-20', '1988-01-14']],
  ['Year,Date', ['1987,20.03.', '1987,21.04.'], ['1987-03-20', '1987-04-21']],
  ['Year,Date', ['1987,20-Mar', '1988,21-Apr'], ['1987-01-01', '1988-01-01']],
  ['Year,Mnth,Date', ['1987,3,20', '1987,3,21'], ['1987-03-20', '1987-03-21']],
  ['YEAR,MO,DA', ['1987,3,20', '1987,3,21'], ['1987-03-20', '1987-03-21']],
  ['Date,Time,AM/PM', ['1987-03-20,12:30,AM', '1987-03-20,1:00,PM'], ['1987-03-20T00:30', '1987-03-20T13:00']],
  ['Date,Hour ending', ['1987-03-20,23', '1987-03-20,24'], ['1987-03-20T23:00', '1987-03-21']],
  ['Date,Time (AKST)', ['1987-03-20,0630'], ['1987-03-20T06:30']],
  [
    'Date,Time',
    ['19870320,0', '19870320,53000', '19870320,63000'],
    ['1987-03-20', '1987-03-20T05:30', '1987-03-20T06:30'],
  ],
  ['Date,Time', ['1987-03-20 00:00:00,1899-12-30 06:30:00'], ['1987-03-20T06:30']],
  ['Time (MJD)', ['51544.25'], ['2000-01-01T06:00']],
  ['datenum', ['730486.25'], ['2000-01-01T06:00']],
  ['Date', ['050320', '050321', '050322'], ['2005-03-20', '2005-03-21', '2005-03-22']],
  ['Date', ['20031987', '1041987'], ['1987-03-20', '1987-04-01']],
  ['Date', ['19030500', '19030501', '19030600'], ['2019-03-05', '2019-03-05T01:00', '2019-03-06']],
  ['YYMMDDHHMM', ['1503200630', '1503210640'], ['2015-03-20T06:30', '2015-03-21T06:40']],
  ['Date', ['40101', '40102'], ['2009-10-15', '2009-10-16']],
  ['Date', ['2001010106', '2001010107'], ['2001-01-01T06:00', '2001-01-01T07:00']],
  ['From date,To date', ['1987-03-01,1987-03-31', '1987-04-01,1987-04-30'], ['1987-03-01', '1987-04-01']],
  ['From date,To date,Day', ['1987-03-19 18:00,1987-03-20 18:00,1987-03-20'], ['1987-03-20']],
])('reads the times under %s: %j', async (header, lines, times) => {
  expect(await read(table(header, lines))).toMatchObject({ times, asked: [] })
})

test('tells short dates from serial days once there are too many for chance', async () => {
  const days = Array.from({ length: 40 }, (_, i) => new Date(Date.UTC(2005, 0, 1 + i)).toISOString().slice(0, 10))
  const lines = days.map((day) => day.replaceAll('-', '').slice(3))
  expect((await read(table('Date', lines))).times).toEqual(days)
})

test('reads hours as hours, though all but midnight would pass for days of 1901', async () => {
  const lines = Array.from({ length: 48 }, (_, i) => String(19010500 + (i < 24 ? i : i + 76)))
  const { times, asked } = await read(table('Date', lines))
  expect([times.length, times.at(-1), asked]).toEqual([48, '2019-01-06T23:00', []])
})

test('says that a winter named by one year is read as a calendar year', async () => {
  const { said } = await read(table('Winter,Month,Day', ['1987,12,20', '1987,1,14']))
  expect(said('time-inferred')).toEqual([expect.stringContaining('calendar year')])
})
