import { SegmentedControl } from '@mantine/core'
import { useLocalStorage } from '@mantine/hooks'
import { keysOf } from '@shared/fields'
import { VOLUME_UNITS, type VolumeUnit } from '@shared/views/volumes'
import type { ReactNode } from 'react'
import { useDisplay } from '../components/display'

/** The unit in which oil is shown on every screen, and a control to change it. */
export function useVolumeUnit(): [VolumeUnit, ReactNode] {
  const [unit, setUnit] = useLocalStorage<VolumeUnit>({
    key: 'volume-unit',
    defaultValue: 'bbl',
    getInitialValueInEffect: false,
  })
  if (useDisplay().system === 'oilfield') return ['bbl', null]
  return [
    unit,
    <SegmentedControl
      key="unit"
      aria-label="Unit of oil"
      value={unit}
      data={keysOf(VOLUME_UNITS)}
      onChange={(value) => setUnit(value as VolumeUnit)}
    />,
  ]
}
