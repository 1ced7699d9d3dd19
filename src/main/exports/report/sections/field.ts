import { assumedTable, propertiesTable, reservesTable } from '@shared/views/field'
import { reservoirsOf } from '../../../study/field/reservoirs'
import { type Blocks, table } from '../blocks'
import type { Dossier } from '../dossier'

export function fieldSection({ study }: Dossier): Blocks {
  const reservoirs = reservoirsOf(study.field)
  const units = { oil: 'bbl', economics: study.economics } as const
  return (
    reservoirs.length > 0 && [
      table(reservesTable(reservoirs, units)),
      table(propertiesTable(reservoirs, units)),
      table(assumedTable(reservoirs, units)),
    ]
  )
}
