import type { FieldInfo } from '@shared/fields'
import { labelWithUnit, shownUnit } from '@shared/format'
import { seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { tidy } from '@shared/views/scales'
import { muted, num } from '@shared/views/table'
import { type ReactNode, useState } from 'react'
import { numberCodec } from '../fields/codecs'
import { Choice, TypedInput } from '../fields/Inputs'
import { Chart } from './Chart'
import { DataTable } from './DataTable'

export interface SweptInput extends FieldInfo {
  key: string
  value: number
}

export interface SweepChoice {
  input: SweptInput
  from: number
  to: number
  controls: ReactNode
}

/** Which input to sweep and over what range; at first a third to either side of its value. */
export function useSweepChoice(inputs: SweptInput[], first?: string): SweepChoice {
  const [chosen, choose] = useState<{ key?: string; from?: number; to?: number }>({ key: first })
  const input = inputs.find(({ key }) => key === chosen.key) ?? inputs[0]
  const { from = tidy(input.value * 0.7), to = tidy(input.value * 1.3) || 1 } = chosen
  const codec = numberCodec(shownUnit(input.unit))
  const controls = (
    <>
      <Choice
        label="Sweep"
        width={250}
        value={input.key}
        options={inputs.map(({ key, label }) => ({ value: key, label }))}
        onValue={(key) => choose({ key })}
      />
      <TypedInput
        label="From"
        width={120}
        value={from}
        codec={codec}
        onValue={(value) => choose({ key: input.key, from: value as number, to })}
      />
      <TypedInput
        label="To"
        width={120}
        value={to}
        codec={codec}
        onValue={(value) => choose({ key: input.key, from, to: value as number })}
      />
    </>
  )
  return { input, from, to, controls }
}

interface Props {
  input: FieldInfo
  output: FieldInfo
  rows: { at: number; value: number | null; reason?: string }[]
}

export function SweepView({ input, output, rows }: Props): ReactNode {
  const [x, y] = [input, output].map(({ label, unit }) => ({
    label: labelWithUnit(label, unit),
    scale: shownUnit(unit).scale,
  }))
  return (
    <>
      <Chart
        height={300}
        chart={{
          title: `${output.label} against ${input.label}`,
          x,
          y,
          series: [
            seriesOf(output.label, COLOURS.blue, 'line', rows, ({ at, value }) => [
              at * x.scale,
              value === null ? null : value * y.scale,
            ]),
          ],
        }}
      />
      <DataTable
        maxHeight={300}
        table={{
          title: 'Each step',
          headers: [x.label, y.label, ''],
          rows: rows.map(({ at, value, reason = '' }) => [
            num(at, input.unit),
            num(value, output.unit),
            value === null ? muted(reason) : '',
          ]),
        }}
      />
    </>
  )
}
