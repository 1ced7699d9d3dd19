import { formatNumber } from '@shared/format'
import { type ChartSeries, type ChartSpec, halfBarWidth, overhangOf, scalesOf, stackedBars } from '@shared/views/chart'
import { textWidth } from '@shared/views/drawing'
import { chartIn } from '@shared/views/restatedChart'
import { type AxisKind, plainValue } from '@shared/views/scales'
import { drawChart, legendOf } from '@shared/views/svg'
import { type ReactNode, useDeferredValue, useState } from 'react'
import {
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  ReferenceLine,
  Scatter,
  Tooltip,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from 'recharts'
import { useDisplay } from './display'
import { memoByValue } from './memoByValue'
import { PictureFrame } from './Picture'

interface Props {
  chart: ChartSpec
  height?: number
  actions?: ReactNode
  note?: string
  /** Dragging across the chart picks a range of x, which must then have no unit that could be restated. */
  onRange?(from: number, to: number): void
}

type PlotProps = Pick<Props, 'chart' | 'onRange'> & { width: number; height: number }

const INK = { fill: 'currentColor', fontSize: 11 }
const TOOLTIP = {
  background: 'var(--panel)',
  border: '1px solid var(--rule)',
  borderRadius: 5,
  padding: '4px 8px',
  fontSize: 12,
}

function inWords(value: number, kind: AxisKind | undefined): string {
  const plain = plainValue(value, kind)
  return typeof plain === 'string' || kind === 'year' ? String(plain) : formatNumber(plain, 4)
}

/** One row for each x, with a key for each series. */
function sharedRows({ series }: ChartSpec): Record<string, number | null>[] {
  const rows = new Map<number, Record<string, number | null>>()
  series.forEach(({ points }, index) => {
    for (const [x, y] of points) rows.set(x, { ...rows.get(x), x, [`y${index}`]: y })
  })
  return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row)
}

/** One path for each colour. Recharts' own bars are several components each, and take longer than the rest of an edit. */
function Bars({ chart }: { chart: ChartSpec }): ReactNode {
  const [across, up] = [useXAxisScale(), useYAxisScale()]
  if (!across || !up) return null
  const half = halfBarWidth(chart)
  return [...Map.groupBy(stackedBars(chart), ({ colour }) => colour)].map(([colour, bars]) => (
    <path
      key={colour}
      fill={colour}
      d={bars
        .map(({ x, from, to }) => `M${across(x - half)} ${up(from)}H${across(x + half)}V${up(to)}H${across(x - half)}Z`)
        .join('')}
    />
  ))
}

function markOf(series: ChartSeries, index: number, isShared: boolean): ReactNode {
  const { name, colour, mark, dashed, points } = series
  const common = { name, isAnimationActive: false }
  const stroke = {
    stroke: colour,
    strokeWidth: points.length > 400 ? 1 : 1.8,
    strokeDasharray: dashed ? '5 3' : undefined,
  }
  // Unseen, and there for the tooltip.
  if (mark === 'bar')
    return <Line key={index} {...common} dataKey={`y${index}`} stroke="none" dot={false} activeDot={false} />
  const hasGaps = points.some(([, y]) => y === null)
  const dot = points.length < 2 || (hasGaps && points.length < 100) ? { r: 2, fill: colour, strokeWidth: 0 } : false
  if (isShared)
    return <Line key={index} {...common} {...stroke} dataKey={`y${index}`} dot={dot} connectNulls={!hasGaps} />
  const data = points.filter(([, y]) => y !== null).map(([x, y]) => ({ x, y }))
  if (mark !== 'points')
    return <Line key={index} {...common} {...stroke} data={data} dataKey="y" dot={false} activeDot={false} />
  const shape = ({ cx, cy }: { cx?: number; cy?: number }) => (
    <circle cx={cx} cy={cy} r={points.length > 300 ? 1.5 : 2.8} fill={colour} fillOpacity={0.75} />
  )
  return <Scatter key={index} {...common} data={data} dataKey="y" shape={shape} />
}

function Plot({ chart, width, height, onRange }: PlotProps): ReactNode {
  const [drag, setDrag] = useState<[number, number] | null>(null)
  const { x, y } = scalesOf(chart, width)
  const isShared = chart.series.every(({ mark }) => mark === 'line' || mark === 'bar')
  const axis = { type: 'number', tick: INK, allowDataOverflow: true, interval: 0, niceTicks: 'none' } as const
  return (
    <ComposedChart
      title={chart.title}
      width={width}
      height={height}
      data={isShared ? sharedRows(chart) : undefined}
      margin={{
        top: chart.guides?.length ? 18 : 8,
        right: Math.max(22, 4 + overhangOf(x)),
        bottom: 0,
        left: 0,
      }}
      onMouseDown={({ activeLabel }) =>
        onRange && activeLabel !== undefined && setDrag([Number(activeLabel), Number(activeLabel)])
      }
      onMouseMove={({ activeLabel }) => drag && activeLabel !== undefined && setDrag([drag[0], Number(activeLabel)])}
      onMouseUp={() => {
        if (drag && drag[0] !== drag[1]) onRange?.(Math.min(...drag), Math.max(...drag))
        setDrag(null)
      }}
    >
      <CartesianGrid stroke="var(--rule)" vertical={!isShared} />
      <XAxis
        {...axis}
        dataKey="x"
        scale={chart.x.kind === 'log' ? 'log' : 'linear'}
        domain={x.domain}
        ticks={x.ticks}
        tickFormatter={x.label}
        stroke="var(--muted)"
        height={38}
        label={{ value: chart.x.label, position: 'insideBottom', offset: 2, ...INK }}
      />
      <YAxis
        {...axis}
        scale={chart.y.kind === 'log' ? 'log' : 'linear'}
        domain={y.domain}
        ticks={y.ticks}
        tickFormatter={y.label}
        axisLine={false}
        tickLine={false}
        width={34 + Math.max(0, ...y.ticks.map((tick) => textWidth(y.label(tick))))}
        label={{
          value: chart.y.label,
          angle: -90,
          position: 'insideLeft',
          offset: 8,
          style: { textAnchor: 'middle' },
          ...INK,
        }}
      />
      {isShared && (
        <Tooltip
          isAnimationActive={false}
          separator=": "
          contentStyle={TOOLTIP}
          itemStyle={{ padding: 0, color: 'inherit' }}
          labelFormatter={(value) => chart.x.names?.[Number(value)] ?? inWords(Number(value), chart.x.kind)}
          formatter={(value) => inWords(Number(value), chart.y.kind)}
        />
      )}
      <Bars chart={chart} />
      {chart.series.map((series, index) => markOf(series, index, isShared))}
      {chart.guides?.map(({ axis: along, at, label }) => (
        <ReferenceLine
          key={label}
          {...{ [along]: at }}
          stroke="currentColor"
          strokeDasharray="2 3"
          label={{ value: label, position: along === 'x' ? 'insideTopLeft' : 'insideBottomLeft', ...INK }}
        />
      ))}
      {drag && <ReferenceArea x1={drag[0]} x2={drag[1]} />}
    </ComposedChart>
  )
}

const SettledPlot = memoByValue(Plot)

/** Drawing is slow, so the numbers beside a chart are painted first, and its width is known by then. */
function LatePlot(props: PlotProps): ReactNode {
  const drawn = useDeferredValue<PlotProps | null>(props, null)
  return <div style={{ height: props.height }}>{drawn && drawn.width > 0 && <SettledPlot {...drawn} />}</div>
}

export function Chart({ chart: given, height = 220, actions, note, onRange }: Props): ReactNode {
  const chart = chartIn(given, useDisplay())
  const values = (): (number | string)[][] => [
    ['Series', chart.x.label, chart.y.label],
    ...chart.series.flatMap(({ name, points }) =>
      points.map(([x, y]) => [
        name,
        chart.x.names?.[x] ?? plainValue(x, chart.x.kind),
        y === null ? '' : plainValue(y, chart.y.kind),
      ]),
    ),
  ]
  return (
    <PictureFrame
      title={chart.title}
      draw={(width) => drawChart(chart, width, 340)}
      values={values}
      legend={legendOf(chart)}
      actions={actions}
      note={note}
    >
      {(width) => <LatePlot chart={chart} width={width} height={height} onRange={onRange} />}
    </PictureFrame>
  )
}
