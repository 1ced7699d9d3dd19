import { Button } from '@mantine/core'
import { countOf } from '@shared/format'
import type { FieldPlan } from '@shared/results/layout'
import type { ExistingHost, Landfall } from '@shared/study/field'
import type { Reservoir } from '@shared/study/reservoir'
import { coordinatesText, courseText } from '@shared/views/map/words'
import type { ReactNode } from 'react'
import { add, freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { AddMenu } from '../components/EntryChips'
import { Entry, More, Panel } from '../components/Panel'
import { Field } from '../fields/Field'
import { SeriesField } from '../fields/SeriesField'
import { RemoveEntry, useStartsOpen } from '../scenarios/inputs'
import { PlaceFields } from './PlaceFields'

interface Planned {
  plan: FieldPlan
}

/** For a reservoir's own fields. */
export function ReservoirPlace({ reservoir, plan }: Planned & { reservoir: Reservoir }): ReactNode {
  const { edit } = useProject()
  const { id, name, outline } = reservoir
  const at = `field.reservoirs.${id}`
  const spot = plan.reservoirs.find((each) => each.id === id)
  if (!outline) return <PlaceFields path={`${at}.place`} spot={spot} centre={plan.centre} placeholder="at the centre" />
  return (
    <div className="row" style={{ gridColumn: '1 / -1' }}>
      <span className="note">
        Its outline has {countOf(outline.length, 'corner')}
        {spot?.coordinates && `, around ${coordinatesText(spot.coordinates)}`}.
      </span>
      <Button
        className="push"
        size="compact-xs"
        onClick={() => edit([set(`${at}.outline`, null)], `Remove the outline of ${name}`)}
      >
        Remove the outline
      </Button>
    </div>
  )
}

function HostFields({ host }: { host: ExistingHost }): ReactNode {
  const { tryEdit } = useProject()
  const at = `field.hosts.${host.id}`
  return (
    <>
      <Field path={`${at}.tariff`} per="/boe" placeholder="estimated" />
      <Field path={`${at}.rebuilding`} millions placeholder="estimated" />
      <SeriesField
        label="Spare capacity by year"
        unit={{ symbol: 'Sm³ oe/day', scale: 1 }}
        value={host.spareCapacity}
        onValue={(series) => tryEdit([set(`${at}.spareCapacity`, series)])}
      />
      <p className="note field wide">
        The first and last years' capacity holds before and after them. Left empty, there is no limit.
      </p>
    </>
  )
}

function Landmark({ kind, entry, plan, startsOpen, children }: LandmarkProps): ReactNode {
  const at = `field.${kind}s.${entry.id}`
  const spot = plan.landmarks.find((each) => each.kind === kind && each.id === entry.id)
  return (
    <Entry name={entry.name} brief={`${kind}, ${spot ? courseText(spot) : 'not placed'}`} startsOpen={startsOpen}>
      <div className="fields">
        <Field path={`${at}.name`} label="Name" wide />
        <PlaceFields path={`${at}.place`} spot={spot} centre={plan.centre} placeholder="not placed" />
        {children}
      </div>
      <RemoveEntry path={at} name={entry.name} />
    </Entry>
  )
}

interface LandmarkProps extends Planned {
  kind: 'host' | 'landfall'
  entry: Landfall
  startsOpen: boolean
  children?: ReactNode
}

/** Where the field is, and what lies around it. */
export function Surroundings({ plan }: Planned): ReactNode {
  const { study, edit } = useProject()
  const { hosts, landfalls } = study.field
  const startsOpen = useStartsOpen([...hosts, ...landfalls])
  const create = (list: 'hosts' | 'landfalls', name: string) => () =>
    edit(
      ({ field }) => [add(`field.${list}`, { id: newId(), name: freeName(name, field[list]) })],
      `Add a ${name.toLowerCase()}`,
    )
  const derived = (key: 'latitudeDeg' | 'longitudeDeg'): string | undefined => plan.centre?.[key].toFixed(3)
  return (
    <>
      <Panel title="Where the field is">
        <div className="fields">
          <Field path="field.latitudeDeg" label="Latitude, north" placeholder={derived('latitudeDeg')} />
          <Field path="field.longitudeDeg" label="Longitude, east" placeholder={derived('longitudeDeg')} />
          <Field path="field.marketKm" label="By sea to the market" placeholder="assumed" />
        </div>
        <p className="note">Distances and bearings run from this centre. South and west are negative.</p>
        <More label="The sea and the way through it">
          <div className="fields">
            {['iceEdgeKm', 'ridgeAllowance', 'seabedTemperature', 'waxTemperature'].map((key) => (
              <Field key={key} path={`field.${key}`} placeholder="assumed" />
            ))}
            <Field path="operations.protection.gougeDepth" />
            <Field path="field.hasIcebergs" />
          </div>
        </More>
      </Panel>
      {hosts.map((host) => (
        <Landmark key={host.id} kind="host" entry={host} plan={plan} startsOpen={startsOpen(host.id)}>
          <HostFields host={host} />
        </Landmark>
      ))}
      {landfalls.map((landfall) => (
        <Landmark key={landfall.id} kind="landfall" entry={landfall} plan={plan} startsOpen={startsOpen(landfall.id)} />
      ))}
      <AddMenu
        label="Add a host or a landfall"
        choices={[
          ['An existing host', create('hosts', 'Host')],
          ['A landfall', create('landfalls', 'Landfall')],
        ]}
      />
    </>
  )
}
