import { Button } from '@mantine/core'
import { TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import type { Operation } from '@shared/study/operations'
import { STEP_KEYS } from '@shared/study/operations'
import { windowsChart, windowsTable } from '@shared/views/operations'
import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { add, freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings } from '../components/Notices'
import { Columns, Empty, Panel } from '../components/Panel'
import { Field } from '../fields/Field'
import { byId, Choice } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { RemoveEntry } from '../scenarios/inputs'
import type { ViewProps } from './viewProps'

function Steps({ operation }: { operation: Operation }): ReactNode {
  const at = `operations.plans.${operation.id}`
  return (
    <Panel>
      <div className="row bottom">
        <Field path={`${at}.name`} label="Name" width={280} />
        <Field path={`${at}.forecastMargin`} width={130} />
        <Field path={`${at}.typedAvailability`} width={200} placeholder="if there is no series" />
        <RemoveEntry
          path={at}
          name="this operation"
          also={({ operations }) =>
            operations.installation.operationId === operation.id
              ? [set('operations.installation.operationId', null)]
              : []
          }
        />
      </div>
      <InputTable
        path={`${at}.steps`}
        noun="step"
        create={() => ({ id: newId(), name: freeName('Step', operation.steps), durationHours: 12 })}
        columns={[{ key: 'name', header: 'Step' }, ...STEP_KEYS.map((key) => ({ key, width: 110 }))]}
      />
      <p className="note">
        Each step needs one unbroken window, and the work may wait between steps. An empty limit does not apply. The
        margin tightens the limits on waves and wind.
      </p>
    </Panel>
  )
}

export function WindowsPage({ view }: ViewProps<'windows'>): ReactNode {
  const { study, edit } = useProject()
  const { plans } = study.operations
  const [chosen, choose] = useState('')
  const operation = plans.find(({ id }) => id === chosen) ?? plans[0]
  const create = async (): Promise<void> => {
    const fresh = { ...TEMPLATE_INSTALLATION, id: newId(), name: freeName(TEMPLATE_INSTALLATION.name, plans) }
    if (
      await edit(
        ({ operations }) => [
          add('operations.plans', fresh),
          ...(operations.installation.operationId ? [] : [set('operations.installation.operationId', fresh.id)]),
        ],
        'Add an operation',
      )
    )
      choose(fresh.id)
  }
  const adder = (
    <Button variant={operation ? 'default' : 'filled'} leftSection={<Plus size={14} />} onClick={create}>
      Add an operation
    </Button>
  )
  if (!operation)
    return (
      <Empty
        title="No operations yet"
        advice="An operation is a list of steps with weather limits. It is run from every start in the site's record, to see how long it takes."
      >
        {adder}
      </Empty>
    )
  const result = view.windows.find(({ id }) => id === operation.id)?.result
  return (
    <>
      <div className="row">
        <Choice hideLabel width={280} label="Operation" value={operation.id} options={byId(plans)} onValue={choose} />
        {adder}
      </div>
      <Steps operation={operation} />
      {result?.ok === false && (
        <Empty
          title="There is no time to give"
          advice={`${result.reason}${result.reason.includes('no series') ? ' Import one, drop that limit, or type an availability.' : ''}`}
        />
      )}
      {result?.ok && (
        <>
          <Warnings warnings={result.value.warnings} />
          <Columns shares={[3, 2]}>
            <DataTable table={windowsTable(operation.name, result.value)} />
            {result.value.from === 'record' && <Chart chart={windowsChart(result.value)} height={320} />}
          </Columns>
        </>
      )}
    </>
  )
}
