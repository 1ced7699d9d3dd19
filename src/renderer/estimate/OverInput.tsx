import { formatNumber, type ShownUnit } from '@shared/format'
import type { ReactNode } from 'react'
import { numberCodec, optional } from '../fields/codecs'
import { TypedInput } from '../fields/Inputs'

interface Props {
  label: string
  unit: ShownUnit
  /** It shows, faintly, while nothing is typed. */
  estimate: number | null
  typed: number | undefined
  /** Given null when the field is cleared. */
  onValue(value: number | null): unknown
}

/** A figure that can be typed over, and cleared again. */
export function OverInput({ label, unit, estimate, typed, onValue }: Props): ReactNode {
  return (
    <div className={typed === undefined ? undefined : 'typed-over'}>
      <TypedInput
        label={label}
        hideLabel
        value={typed}
        codec={optional(numberCodec(unit))}
        placeholder={estimate === null ? undefined : formatNumber(estimate * unit.scale)}
        onValue={(value) => onValue(value as number | null)}
      />
    </div>
  )
}
