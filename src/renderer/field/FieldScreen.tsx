import { assumedTable, reservesTable } from '@shared/views/field'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Scroll } from '../components/Panel'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import { Reservoirs } from './Reservoirs'

export function FieldScreen(): ReactNode {
  const { economics } = useProject().study
  const [oil, unitControl] = useVolumeUnit()
  const units = { oil, economics }
  const reservoirs = useResults('field').reservoirs.filter(({ recoverable }) => recoverable.middle > 0)
  const assumed = assumedTable(reservoirs, units)
  return (
    <div className="workbench">
      <div className="stack">
        <Reservoirs units={units} unitControl={unitControl} />
      </div>
      <Scroll label="The field" className="stack">
        {reservoirs.length > 0 && <DataTable table={reservesTable(reservoirs, units)} />}
        {assumed.rows.length > 0 && <DataTable table={assumed} />}
      </Scroll>
    </div>
  )
}
