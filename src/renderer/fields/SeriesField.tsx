import { InputError } from '@shared/errors'
import type { ShownUnit } from '@shared/format'
import type { YearlySeries } from '@shared/study/economics'
import { restatementOf } from '@shared/units/display'
import type { ReactNode } from 'react'
import { useDisplay } from '../components/display'
import { type Codec, numberCodec, optional } from './codecs'
import { TypedInput } from './Inputs'

/** A year and a value on each line, or a row of years above a row of values. */
function seriesCodec(unit: ShownUnit): Codec {
  const [number, plain] = [numberCodec(unit), numberCodec({ symbol: '', scale: 1 })]
  return optional({
    symbol: '',
    isNumeric: false,
    holdsNumbers: true,
    show: (series) =>
      (series as YearlySeries).values
        .map((value, i) => `${(series as YearlySeries).firstYear + i}\t${number.show(value)}`)
        .join('\n'),
    read(text) {
      const lines = text
        .split(/\r?\n/)
        .filter((line) => /\d/.test(line))
        .map((line) => (/[\t;]/.test(line) ? line.trim().split(/[\t;]/) : line.trim().split(/\s+(.*)/, 2)))
      const pairs =
        lines.length === 2 && lines[0].length > 2 ? lines[0].map((year, i) => [year, lines[1][i] ?? '']) : lines
      if (pairs.length === 0 || pairs.some(({ length }) => length !== 2))
        throw new InputError('Give a year and a value on each line.')
      const years = pairs.map(([year]) => plain.read(year) as number)
      const skipped = years.findIndex((year, i) => year !== years[0] + i)
      if (skipped >= 0)
        throw new InputError(
          `The years must follow one another, but ${years[skipped]} comes after ${years[skipped - 1]}.`,
        )
      return { firstYear: years[0], values: pairs.map(([, value]) => number.read(value)) }
    },
  })
}

interface Props {
  label: string
  unit: ShownUnit
  value: YearlySeries | null
  onValue(series: YearlySeries | null): unknown
}

export function SeriesField({ label, unit: usual, value, onValue }: Props): ReactNode {
  const restated = restatementOf(usual.symbol, usual.of ?? label, { system: useDisplay().system })
  const unit = restated ? { symbol: restated.symbol, scale: usual.scale * restated.scale } : usual
  return (
    <TypedInput
      wide
      multiline
      label={`${label} (${unit.symbol})`}
      placeholder="Paste years and values from Excel"
      value={value}
      codec={seriesCodec(unit)}
      onValue={(series) => onValue(series as YearlySeries | null)}
    />
  )
}
