import { assumedTable, reservesTable } from '@shared/views/field'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Scroll } from '../components/Panel'
import { FieldMap } from '../map/FieldMap'
import { Surroundings } from '../map/Surroundings'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import { Reservoirs } from './Reservoirs'

export function FieldScreen(): ReactNode {
  const { economics } = useProject().study
  const [oil, unitControl] = useVolumeUnit()
  const units = { oil, economics }
  const results = useResults('field')
  const reservoirs = results.reservoirs.filter(({ recoverable }) => recoverable.middle > 0)
  const assumed = assumedTable(reservoirs, units)
  return (
    <div className="workbench">
      <div className="stack">
        <Reservoirs units={units} unitControl={unitControl} />
        <Surroundings plan={results.plan} />
      </div>
      <Scroll label="The field" className="stack">
        <FieldMap plan={results.plan} />
        {reservoirs.length > 0 && <DataTable table={reservesTable(reservoirs, units)} />}
        {assumed.rows.length > 0 && <DataTable table={assumed} />}
      </Scroll>
    </div>
  )
}
