import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { FLUIDS, type Fluid, hasVolume } from '@shared/study/reservoir'
import type { Units } from '@shared/views/field'
import { volumeUnitOf } from '@shared/views/volumes'
import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { add, freeName, newId } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { Empty, Entry } from '../components/Panel'
import { ReservoirPlace } from '../map/Surroundings'
import { useStartsOpen } from '../scenarios/inputs'
import { ReservoirInputs } from './ReservoirInputs'

function AddButtons(): ReactNode {
  const { edit } = useProject()
  const create = (fluid: Fluid): Promise<boolean> =>
    edit(
      ({ field }) => [
        add('field.reservoirs', { id: newId(), name: freeName(`${FLUIDS[fluid]} reservoir`, field.reservoirs), fluid }),
      ],
      'Add a reservoir',
    )
  return keysOf(FLUIDS).map((fluid) => (
    <Button key={fluid} leftSection={<Plus size={14} />} onClick={() => create(fluid)}>
      Add {fluid === 'oil' ? 'an oil' : 'a gas'} reservoir
    </Button>
  ))
}

export function Reservoirs({ units, unitControl }: { units: Units; unitControl: ReactNode }): ReactNode {
  const { reservoirs } = useProject().study.field
  const results = useResults('field')
  const startsOpen = useStartsOpen(reservoirs)
  if (reservoirs.length === 0)
    return (
      <Empty
        title="No reservoirs yet"
        advice="A reservoir limits what its wells can produce, and sizes the facilities. One volume is enough to start: all else gets a typical value."
      >
        <AddButtons />
      </Empty>
    )
  return (
    <>
      {reservoirs.map((typed, i) => {
        const filled = results.reservoirs[i]
        const { symbol, scale } = volumeUnitOf(typed.fluid, units.oil, units.economics)
        const volume = `${formatNumber(filled.recoverable.middle * scale)} ${symbol} of ${typed.fluid}`
        return (
          <Entry
            key={typed.id}
            name={typed.name}
            brief={hasVolume(typed) ? volume : 'needs a volume'}
            startsOpen={i === 0 || startsOpen(typed.id)}
          >
            <ReservoirInputs typed={typed} filled={filled} units={units}>
              <ReservoirPlace reservoir={typed} plan={results.plan} />
            </ReservoirInputs>
          </Entry>
        )
      })}
      <div className="row">
        <AddButtons />
        {reservoirs.some(({ fluid }) => fluid === 'oil') && <span className="push">{unitControl}</span>}
      </div>
    </>
  )
}
