import { formatFixed, formatNumber, formatQuantity, formatValue, labelWithUnit, moneyUnit, shownUnit } from '../format'
import { NOTHING_UNCERTAIN, type Sensitivity, type Swing, type Trials, type WinnerMap } from '../results/uncertainty'
import type { Scenario } from '../study/scenario'
import { type ChartSpec, seriesOf } from './chart'
import { circle, type Drawing, rect, type SpanChart, text } from './drawing'
import { COLOURS, seriesColour } from './palette'
import { scaleFor } from './scales'
import { num, type TableSpec } from './table'

const MOST_IN_A_TORNADO = 12
const MOST_IN_A_SPIDER = 6

/** Which of a pair's NPVs is studied, or their difference. */
export type Measure = 0 | 1 | 'difference'

function measured(npvs: (number | null)[], measure: Measure): number | null {
  const [first, second] = npvs
  const value = measure !== 'difference' ? npvs[measure] : first === null || second === null ? null : first - second
  return value === null ? null : value / 1e9
}

const titleOf = ({ pair }: Sensitivity, measure: Measure): string =>
  measure === 'difference' ? `“${pair[0].name}” less “${pair[1].name}”` : `“${pair[measure].name}”`

const axisOf = (measure: Measure, currency: string): string =>
  `${measure === 'difference' ? 'Difference in NPV' : 'NPV'} (billion ${currency})`

/** An input that makes a scenario infeasible counts as taking away the whole of what is measured. */
function widest({ swings, npvs }: Sensitivity, measure: Measure, most: number): Swing[] {
  const base = measured(npvs, measure) ?? 0
  const reach = ({ points }: Swing): number =>
    Math.max(...points.map((point) => Math.abs((measured(point.npvs, measure) ?? 0) - base)))
  return swings
    .filter((swing) => reach(swing) > 1e-9)
    .sort((a, b) => reach(b) - reach(a))
    .slice(0, most)
}

export function tornadoChart(sensitivity: Sensitivity, measure: Measure, currency: string): SpanChart {
  const base = measured(sensitivity.npvs, measure) ?? 0
  const colours = [COLOURS.sky, COLOURS.red]
  return {
    title: `Tornado: ${titleOf(sensitivity, measure)}`,
    axis: { label: axisOf(measure, currency), include: measure === 'difference' ? [0] : [] },
    guide: base,
    rows: widest(sensitivity, measure, MOST_IN_A_TORNADO).map(({ driver, points }) => {
      const ends = [points[0], points[points.length - 1]]
      const { scale } = shownUnit(driver.unit)
      const [low, high] = ends.map(({ value }) => Number((value * scale).toPrecision(3)) / scale)
      const range = `${formatValue(low, driver.unit)} to ${formatQuantity(high, driver.unit)}${driver.isShare ? ' of the plan' : ''}`
      const spans = ends.flatMap(({ value, npvs }, end) => {
        const npv = measured(npvs, measure)
        return npv === null
          ? []
          : {
              from: base,
              to: npv,
              colour: colours[end],
              hint: `${formatQuantity(value, driver.unit)}: ${formatNumber(npv)}`,
            }
      })
      const note =
        spans.length < 2 ? `${range}; infeasible at the ${spans[0]?.colour === colours[0] ? 'high' : 'low'} end` : range
      return {
        label: driver.label.replace(/, against the plan$/, ''),
        note,
        spans: spans.sort((a, b) => Math.abs(b.to - base) - Math.abs(a.to - base)),
      }
    }),
    legend: [
      { name: 'Input low', colour: colours[0] },
      { name: 'Input high', colour: colours[1] },
    ],
  }
}

/** A season's change or a delay is planned at zero, so it has no percentage and is in the tornado only. */
export function spiderChart(sensitivity: Sensitivity, measure: Measure, currency: string): ChartSpec {
  const swings = sensitivity.swings.filter(({ driver }) => driver.base > 0)
  return {
    title: `Spider: ${titleOf(sensitivity, measure)}`,
    x: { label: 'Change in the input (%)' },
    y: { label: axisOf(measure, currency) },
    series: widest({ ...sensitivity, swings }, measure, MOST_IN_A_SPIDER).map(({ driver, points }, i) => ({
      // A rate and an uptime give the same line, and one must show through the other.
      dashed: i % 2 === 1,
      ...seriesOf(
        driver.label,
        seriesColour(i),
        'path',
        points.toSorted((a, b) => a.value - b.value),
        ({ value, npvs }) => [100 * (value / driver.base - 1), measured(npvs, measure)],
      ),
    })),
  }
}

export function drawWinnerMap({ scenarios, x, y, xs, ys, cells }: WinnerMap, width: number, height = 330): Drawing {
  const [left, right, top, bottom] = [58, width - 14, 8, height - 40]
  const [across, up] = (
    [
      [x, xs],
      [y, ys],
    ] as const
  ).map(([driver, values]) => {
    const { scale } = shownUnit(driver.unit)
    const half = (values[1] - values[0]) / 2
    const axis = scaleFor('number', [(values[0] - half) * scale, (values[values.length - 1] + half) * scale], 6, true)
    return { ...axis, at: (value: number) => axis.position(value * scale) }
  })
  const [cellWidth, cellHeight] = [(right - left) / xs.length, (bottom - top) / ys.length]
  const point = (xShare: number, yShare: number): [number, number] => [
    left + xShare * (right - left),
    bottom - yShare * (bottom - top),
  ]
  const tiles = cells.flatMap((row, j) =>
    row.flatMap((cell, i) => {
      if (!cell) return []
      const [centreX, centreY] = point(across.at(xs[i]), up.at(ys[j]))
      const tile = rect(
        centreX - cellWidth / 2,
        centreY - cellHeight / 2,
        cellWidth - 0.5,
        cellHeight - 0.5,
        seriesColour(scenarios[cell.winner].colour),
        { fillOpacity: cell.npv < 0 ? 0.3 : 0.9 },
      )
      return {
        ...tile,
        hint: `${formatQuantity(xs[i], x.unit)}, ${formatQuantity(ys[j], y.unit)}: ${scenarios[cell.winner].name}`,
      }
    }),
  )
  const [baseX, baseY] = [across.at(x.base), up.at(y.base)]
  return {
    title: 'The winner over two inputs',
    width,
    height,
    shapes: [
      ...tiles,
      ...([baseX, baseY].every((share) => share >= 0 && share <= 1)
        ? [circle(point(baseX, baseY), 5, '#fff', { stroke: '#000', strokeWidth: 2 })]
        : []),
      ...across.ticks.map((tick) =>
        text([point(across.position(tick), 0)[0], bottom + 11], across.label(tick), 'middle'),
      ),
      ...up.ticks.map((tick) => text([left - 5, point(0, up.position(tick))[1]], up.label(tick), 'end')),
      text([(left + right) / 2, height - 9], labelWithUnit(x.label, x.unit), 'middle'),
      text([0, 0], labelWithUnit(y.label, y.unit), 'middle', {
        transform: `translate(8 ${(top + bottom) / 2}) rotate(-90)`,
      }),
    ],
    legend: scenarios
      .filter((_, i) => cells.flat().some((cell) => cell?.winner === i))
      .map(({ name, colour }) => ({ name, colour: seriesColour(colour) })),
  }
}

export const WINNER_MAP_NOTE =
  'The ring is the plan. A faint cell is one where even the winner has a negative NPV, and an empty one where nothing is feasible.'

/** The run's comparison of two scenarios, turned so that `first` comes first. */
export function pairIn({ pairs }: Trials, first: string, second: string): Trials['pairs'][number] | undefined {
  const pair = pairs.find(
    (each) => [each.first, each.second].includes(first) && [each.first, each.second].includes(second),
  )
  if (!pair || pair.first === first) return pair
  return {
    first,
    second,
    firstWins: pair.secondWins,
    secondWins: pair.firstWins,
    mean: -pair.mean,
    p90: -pair.p10,
    p50: -pair.p50,
    p10: -pair.p90,
    curve: pair.curve.map((value) => -value).reverse(),
    drivers: pair.drivers.map(({ label, correlation, effect }) => ({
      label,
      correlation: -correlation,
      effect: -effect,
    })),
  }
}

/** Never rounds a chance up to certainty. */
export const formatChance = (chance: number): string =>
  chance > 0.99 && chance < 1
    ? 'over 99%'
    : chance > 0 && chance < 0.01
      ? 'under 1%'
      : formatQuantity(Math.round(100 * chance) / 100, 'fraction')

export function chanceSentence(trials: Trials, first: string, second: string): string | null {
  const pair = pairIn(trials, first, second)
  const [a, b] = [first, second].map((id) => trials.scenarios.find((scenario) => scenario.id === id)?.name)
  const held = trials.warnings.some(({ code }) => code === NOTHING_UNCERTAIN)
    ? ', with prices, costs and well rates held fixed'
    : ''
  return pair
    ? `“${a}” beats “${b}” in ${formatChance(pair.firstWins)} of ${formatNumber(trials.trials)} trials${held}.`
    : null
}

/** A run holds every scenario, but only those in the running are shown, with any that are being compared. */
export const amongRunning = (trials: Trials, scenarios: Scenario[], compared: string[]): Trials => ({
  ...trials,
  scenarios: trials.scenarios.filter(
    ({ id }) => compared.includes(id) || scenarios.some((each) => each.id === id && each.isInRunning),
  ),
})

export function trialsTable(trials: Trials, currency: string, pair?: Trials['pairs'][number]): TableSpec {
  const nameOf = (id: string) => trials.scenarios.find((scenario) => scenario.id === id)?.name
  const money = (value: number) => num(value, moneyUnit(currency), 0)
  const spread = ({ p90, p50, p10, mean }: Trials['scenarios'][number] | Trials['pairs'][number]) =>
    [p90, p50, p10, mean].map(money)
  return {
    title: `NPV over the trials, in million ${currency}`,
    headers: ['', 'P90 (low)', 'P50', 'P10 (high)', 'Mean', 'Below zero (%)', 'Best (%)'],
    rows: [
      ...trials.scenarios.map((each) => [
        { text: each.name, colour: seriesColour(each.colour) },
        ...spread(each),
        num(each.chanceOfLoss, 'fraction', 1),
        num(each.chanceOfBest, 'fraction', 1),
      ]),
      ...(pair ? [['The difference', ...spread(pair), num(pair.secondWins, 'fraction', 1), '']] : []),
    ],
    note: `Nine trials in ten are above P90. ${pair ? `The difference is “${nameOf(pair.first)}” less “${nameOf(pair.second)}”, trial by trial. ` : ''}Every scenario gets the same draws, from seed ${trials.seed}. ${trials.winters}`,
  }
}

export function trialsChart({ scenarios }: Trials, currency: string): ChartSpec {
  return {
    title: 'Chance of at least this NPV',
    x: { label: `NPV (billion ${currency})` },
    y: { label: 'Chance (%)', include: [0, 100] },
    series: scenarios.map(({ name, colour, curve }) =>
      seriesOf(name, seriesColour(colour), 'path', curve, (npv, i) => [npv / 1e9, 99 - 2 * i]),
    ),
  }
}

export function driversChart(title: string, { drivers }: Pick<Trials['pairs'][number], 'drivers'>): SpanChart {
  return {
    title,
    axis: { label: 'Standardised regression coefficient' },
    guide: 0,
    rows: drivers.slice(0, MOST_IN_A_TORNADO).map(({ label, effect }) => ({
      label,
      note: formatFixed(effect, 2),
      spans: [{ from: 0, to: effect, colour: effect > 0 ? COLOURS.green : COLOURS.red }],
    })),
  }
}
