import { Button } from '@mantine/core'
import { MONTHS } from '@shared/calendar'
import { formatQuantity } from '@shared/format'
import { egorovVessels } from '@shared/study/operationPresets'
import { BEST_VESSEL, type Vessel } from '@shared/study/operations'
import type { Change } from '@shared/study/paths'
import type { Study } from '@shared/study/study'
import { responseChart, vesselsTable } from '@shared/views/operations'
import type { ReactNode } from 'react'
import { add, freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Columns, Empty, Entry, Panel } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { byId, Choice } from '../fields/Inputs'
import { RemoveEntry, useStartsOpen } from '../scenarios/inputs'
import type { ViewProps } from './viewProps'

const briefOf = ({ craneCapacity, compensation }: Vessel): string =>
  `${craneCapacity > 0 ? `${formatQuantity(craneCapacity, 'kg')} crane` : 'no crane'}${compensation > 0 ? ', compensated' : ''}`

function VesselFields({ vessel }: { vessel: Vessel }): ReactNode {
  const at = `operations.vessels.${vessel.id}`
  const rehired = ({ scenarios }: Study): Change[] =>
    scenarios.flatMap(({ id, facilities }) =>
      facilities
        .filter(({ installedBy }) => installedBy === vessel.id)
        .map((facility) => set(`scenarios.${id}.facilities.${facility.id}.installedBy`, BEST_VESSEL)),
    )
  return (
    <>
      <div className="fields">
        <Field path={`${at}.name`} label="Name" />
        <Field path={`${at}.dayRate`} per="/day" />
        <Field path={`${at}.mobilisation`} millions />
        <Fields at={at} keys={['craneCapacity', 'compensation', 'mass', 'length', 'breadth', 'hulls', 'draft']} />
        <Field path={`${at}.addedMassCoefficient`} placeholder="a flat plate's" />
        <Field path={`${at}.waterplaneArea`} placeholder="the hulls' plan" />
      </div>
      <RemoveEntry path={at} name={vessel.name} also={rehired} />
    </>
  )
}

export function VesselsPage({ view }: ViewProps<'vessels'>): ReactNode {
  const { study, edit, tryEdit } = useProject()
  const { vessels, plans, installation } = study.operations
  const startsOpen = useStartsOpen(vessels)
  const library = egorovVessels(study.economics)
  const absent = library.filter(({ id }) => !vessels.some((vessel) => vessel.id === id))
  const at = 'operations.installation'
  const create = (): Promise<boolean> =>
    edit(
      [
        add('operations.vessels', {
          id: newId(),
          name: freeName('Vessel', vessels),
          mass: 10e6,
          length: 120,
          breadth: 25,
          draft: 7,
          craneCapacity: 400e3,
        }),
      ],
      'Add a vessel',
    )
  return (
    <>
      {vessels.length > 0 ? (
        <DataTable table={vesselsTable(view.vessels)} />
      ) : (
        <Empty title="No vessels yet" advice="Add some below, to rank them for installing the templates." />
      )}
      <Columns>
        <div className="stack">
          {vessels.map((vessel) => (
            <Entry
              key={vessel.id}
              name={vessel.name}
              brief={briefOf(vessel)}
              startsOpen={startsOpen(vessel.id) && !library.some(({ id }) => id === vessel.id)}
            >
              <VesselFields vessel={vessel} />
            </Entry>
          ))}
          <div className="row">
            <Button onClick={create}>Add a vessel</Button>
            {absent.length > 0 && (
              <Button
                variant={vessels.length === 0 ? 'filled' : 'default'}
                onClick={() =>
                  edit(
                    absent.map((vessel) => add('operations.vessels', vessel)),
                    "Add Egorov's vessels",
                  )
                }
              >
                Add Egorov's vessels
              </Button>
            )}
          </div>
          {vessels.length > 0 && <Chart chart={responseChart(view.vessels)} />}
        </div>
        <Panel title="The lift">
          <div className="fields">
            <Field path={`${at}.operationId`} label="Operation for each template" options={byId(plans, 'None yet')} />
            <Choice
              label="Starts in"
              value={String(installation.startMonth)}
              options={MONTHS.map((label, i) => ({ value: String(i + 1), label }))}
              onValue={(month) => tryEdit([set(`${at}.startMonth`, Number(month))])}
            />
            <Fields
              at={at}
              keys={[
                'templateMass',
                'dynamicFactor',
                'allowedHeave',
                'workingWaveHeight',
                'damping',
                'resonanceMargin',
              ]}
            />
            {['shortestPeriod', 'longestPeriod'].map((key) => (
              <Field key={key} path={`${at}.${key}`} placeholder="from the record" />
            ))}
          </div>
          <p className="note">
            With a wave record, each vessel's heave also limits the step with the tightest wave limit. To carry the days
            and cost into a scenario, set “Templates installed by” on its subsea facility.
          </p>
        </Panel>
      </Columns>
    </>
  )
}
