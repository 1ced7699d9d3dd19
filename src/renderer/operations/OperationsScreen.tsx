import {
  calendarChart,
  icingChart,
  icingTable,
  protectionTable,
  rigWintersTable,
  seasonsChart,
  seasonsTable,
  stationsTable,
} from '@shared/views/operations'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings, Working } from '../components/Notices'
import { Columns, Empty, Panel } from '../components/Panel'
import { Spans } from '../components/Picture'
import { ScreenTabs } from '../components/ScreenTabs'
import { Field, Fields } from '../fields/Field'
import { VesselsPage } from './VesselsPage'
import type { ViewProps } from './viewProps'
import { WindowsPage } from './WindowsPage'

function CalendarPage({ view }: ViewProps<'calendar'>): ReactNode {
  const { operations, site } = useProject().study
  const { rigs, areTypical, stations } = view
  const withWinters = rigs.filter(({ winters }) => winters.length > 0)
  return (
    <>
      <Spans
        chart={calendarChart(view)}
        note={areTypical ? 'No scenario has a jack-up yet, so two typical ones are shown.' : undefined}
      />
      <div className="row bottom">
        <Field
          path="site.ice.clearanceFrom"
          width={200}
          options={{ typed: 'A typed date', observed: 'Ice observations' }}
        />
        {site.ice.clearanceFrom === 'typed' && <Field path="site.ice.clearance" width={150} isMonthDay />}
        <Field path="operations.reliefWellDays" width={160} />
        <p className="note" style={{ marginBottom: 5 }}>
          A rig's own limits are under Scenarios › Rigs.
        </p>
      </div>
      <Warnings
        warnings={rigs.flatMap(({ planned }) => (planned.reason ? [{ message: planned.reason }] : planned.warnings))}
      />
      <DataTable table={seasonsTable(rigs, operations.reliefWellDays)} />
      {withWinters.some(({ winters }) => winters.length > 2) && <Chart chart={seasonsChart(withWinters)} />}
      {stations.length > 1 && <DataTable table={stationsTable(view, site.ice.thicknessOfInterest)} />}
      {withWinters.map((rig) => (
        <DataTable key={rig.name} table={rigWintersTable(rig)} maxHeight={300} />
      ))}
    </>
  )
}

function ProtectionPage({ view }: ViewProps<'protection'>): ReactNode {
  const { currency } = useProject().study.economics
  const at = 'operations.protection'
  return (
    <Columns shares={[1, 2]}>
      <Panel title="Template and excavation">
        <div className="fields">
          <Fields
            at={at}
            keys={[
              'equipmentHeight',
              'clearance',
              'gougeDepth',
              'floorLength',
              'floorWidth',
              'sideSlope',
              'deepestHole',
            ]}
          />
          <Field path={`${at}.diggingCost`} per="/m³" />
          <Field path={`${at}.coverCost`} millions />
        </div>
        <p className="note">
          The keel depth comes from the design basis. To cost this in a scenario, tick it on the subsea facility; a
          concept with a subsea system is gated by it.
        </p>
      </Panel>
      <DataTable table={protectionTable(view, currency)} />
    </Columns>
  )
}

function IcingPage({ view: { icing } }: ViewProps<'icing'>): ReactNode {
  return (
    <>
      <div className="row">
        <Field path="operations.salinityPsu" width={140} />
        <Field path="operations.seaTemperature" width={180} placeholder="from the record" />
      </div>
      {icing.ok ? (
        <>
          <Warnings warnings={icing.value.warnings} />
          <Columns>
            <Chart chart={icingChart(icing.value)} height={320} />
            <DataTable table={icingTable(icing.value)} />
          </Columns>
        </>
      ) : (
        <Empty title="Icing needs wind, air and sea temperature" advice={icing.reason} />
      )}
    </>
  )
}

export function OperationsScreen(): ReactNode {
  const { calendar, windows, vessels, protection, icing } = useResults('operations')
  return (
    <ScreenTabs
      screen="operations"
      pages={{
        calendar: ['Calendar', calendar ? <CalendarPage view={calendar} /> : <Working />],
        windows: ['Weather windows', windows ? <WindowsPage view={windows} /> : <Working />],
        vessels: ['Vessels', vessels ? <VesselsPage view={vessels} /> : <Working />],
        protection: ['Subsea protection', protection ? <ProtectionPage view={protection} /> : <Working />],
        icing: ['Spray icing', icing ? <IcingPage view={icing} /> : <Working />],
      }}
    />
  )
}
