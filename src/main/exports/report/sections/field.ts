import { assumedTable, propertiesTable, reservesTable } from '@shared/views/field'
import { fieldScene } from '@shared/views/map/scene'
import { reservoirsOf } from '../../../study/field/reservoirs'
import { fieldPlanOf } from '../../../study/layout/plane'
import { doubtsOf } from '../../../study/map/doubts'
import { type Blocks, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { mapBlock } from './layout'

export function fieldSection({ study }: Dossier): Blocks {
  const reservoirs = reservoirsOf(study.field)
  const units = { oil: 'bbl', economics: study.economics } as const
  return (
    reservoirs.length > 0 && [
      mapBlock(fieldScene(fieldPlanOf(study.field, reservoirs))),
      warnings(doubtsOf(study)),
      table(reservesTable(reservoirs, units)),
      table(propertiesTable(reservoirs, units)),
      table(assumedTable(reservoirs, units)),
    ]
  )
}
