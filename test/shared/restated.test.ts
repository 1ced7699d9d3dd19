import { figure } from '@shared/figure'
import { decimalsFor, withEvenColumns, withFewDigits } from '@shared/views/evenColumns'
import { chartIn } from '@shared/views/restatedChart'
import { tableIn } from '@shared/views/restatedTable'
import { cellText, num } from '@shared/views/table'
import { expect, test } from 'vitest'

const OILFIELD = { system: 'oilfield' } as const
const IN_KRONER = { system: 'metric', exchange: { from: 'USD', to: 'NOK', rate: 10 } } as const

const textOf = ({ headers, rows }) =>
  [headers, ...rows].map((row) => row.map(cellText).join(' | ').replaceAll('\u00a0', ' '))
const shown = (headers, rows, display = OILFIELD as object, title = '') =>
  textOf(tableIn({ title, headers, rows }, display as never))

test('a column changes with its header', () => {
  expect(
    shown(
      ['Line', 'Length (km)', 'Bore (m)', 'Trench (m)', 'Arrives at (°C)', 'Pumps'],
      [['A', num(16.09344), num(0.4064, 'm'), num(3.048, 'm', 1), num(10, '°C', 0), num(2)]],
    ),
  ).toEqual(['Line | Length (mi) | Bore (in) | Trench (ft) | Arrives at (°F) | Pumps', 'A | 10 | 16 | 10.0 | 50 | 2'])
})

test('a row changes with its label, and its counts stay', () => {
  const rows = [['Keel (m)', num(30), { figure: figure('Keel', 'm', 30.48) }]]
  expect(shown(['', 'Winters', 'Median'], rows)[1]).toBe('Keel (ft) | 30 | 100')
})

test('a unit stays where a number under it cannot follow', () => {
  const rows = [['Keel (m)', num(30.48, 'm'), '+0.2 ± 0.1']]
  expect(shown(['', 'Median', 'Trend'], rows)[1]).toBe('Keel (m) | 30.5 | +0.2 ± 0.1')
  expect(
    shown(
      ['', 'Depth (m)'],
      [
        ['A', '10 to 20'],
        ['B', num(5)],
      ],
    ),
  ).toEqual([' | Depth (m)', 'A | 10 to 20', 'B | 5'])
  expect(shown(['', 'Mean', 'Std. dev.'], [['Air (°C)', num(-10, '°C'), num(5, '°C')]])[1]).toBe('Air (°C) | −10 | 5')
  expect(shown(['', 'A'], [['Depth (m)', num(5)]])[1]).toBe('Depth (m) | 5')
})

test('sums follow the currency, with those that take their unit from a neighbour or the title', () => {
  const rows = [['A', num(2e6, 'money:USD'), num(1e6, 'money:USD'), num(50), num(0.1, 'fraction')]]
  expect(shown(['', 'CAPEX (million USD)', 'Low', 'Break-even (USD/bbl)', 'IRR (%)'], rows, IN_KRONER)).toEqual([
    ' | CAPEX (million NOK) | Low | Break-even (NOK/bbl) | IRR (%)',
    'A | 20 | 10 | 500 | 10',
  ])
  const titled = tableIn(
    { title: 'CAPEX (million USD)', headers: ['', 'Total'], rows: [rows[0].slice(0, 2)] },
    IN_KRONER,
  )
  expect([titled.title, textOf(titled)[1]]).toEqual(['CAPEX (million NOK)', 'A | 20'])
})

test('a chart changes its points and guides with its axis', () => {
  const chart = chartIn(
    {
      title: 'Along the line',
      x: { label: 'Year' },
      y: { label: 'Temperature (°C)' },
      series: [
        {
          name: '',
          colour: '',
          mark: 'line',
          points: [
            [2030, 100],
            [2031, null],
          ],
        },
      ],
      guides: [{ axis: 'y', at: 0, label: 'Freezing' }],
    },
    OILFIELD,
  )
  expect(chart.y.label).toBe('Temperature (°F)')
  expect(chart.series[0].points).toEqual([
    [2030, expect.closeTo(212)],
    [2031, null],
  ])
  expect(chart.guides?.[0].at).toBeCloseTo(32)
})

test('a column has one precision', () => {
  const rows = [
    [num(12), num(123_456)],
    [num(3.456), num(7890)],
  ]
  expect(textOf(withEvenColumns({ title: '', headers: ['Depth (m)', 'Steel (t)'], rows })).slice(1)).toEqual([
    '12.0 | 123 500',
    '3.5 | 7 900',
  ])
  expect([decimalsFor([3, 12]), decimalsFor([1234.5, 0.001]), decimalsFor([0])]).toEqual([0, undefined, undefined])
})

test('a large figure by itself has three digits, but a count and a date have all of theirs', () => {
  const cells = [num(771_202e6, 'money:RUB'), num(1426e6, 'bbl'), num(12_345), num(19_723, 'date')]
  expect(textOf({ headers: cells.map(withFewDigits), rows: [] })).toEqual(['771 000 | 1 426 | 12 345 | 1 Jan 2024'])
})
