import { NOT_CERTIFIED, tallyOf } from '@shared/views/checks'
import type { ReactNode } from 'react'
import { Answer, Problem, Warnings } from '../components/Notices'
import { Panel } from '../components/Panel'
import { PaneTabs } from '../components/ScreenTabs'
import { Formula } from '../components/Value'
import { Calculator, type CalculatorProps } from './Calculator'
import { ChecksTable } from './ChecksTable'
import { MethodSimulations } from './MethodSimulations'
import { MethodSweep } from './MethodSweep'
import { type Checks, MONTE_CARLO, SIMULATION } from './queries'
import { SimulatedChecks } from './SimulatedChecks'

export function MethodPage({ checks, ...props }: CalculatorProps & { checks: Checks }): ReactNode {
  const { sheet, inputs } = props
  const rows = checks.data?.filter(({ model }) => model === sheet.id) ?? []
  const checksPage = (
    <>
      <Answer to={checks}>
        {() =>
          rows.length > 0 ? (
            <ChecksTable title="Checks" groups={[{ rows }]} />
          ) : (
            sheet.id !== SIMULATION && (
              <p className="panel muted">There is no published or outside value to set beside this method.</p>
            )
          )
        }
      </Answer>
      {sheet.id === SIMULATION && <SimulatedChecks />}
    </>
  )
  return (
    <>
      <Panel title={sheet.title}>
        <Formula tex={sheet.formula} />
        <dl className="facts">
          <dt>Source</dt>
          <dd>{sheet.source}.</dd>
          <dt>Range</dt>
          <dd>{sheet.range}</dd>
          {!sheet.unchecked && (
            <>
              <dt>Checks</dt>
              <dd>{checks.error?.message ?? (checks.data ? tallyOf(rows) : 'Working…')}</dd>
            </>
          )}
        </dl>
        {sheet.unchecked && <Warnings warnings={[{ message: `No outside check. ${sheet.unchecked}` }]} />}
        {rows.some(({ verdict }) => verdict === 'disagrees') && (
          <Problem>A check that should agree does not. Do not rely on this method.</Problem>
        )}
      </Panel>
      <PaneTabs
        pages={{
          calculator: ['Calculator', <Calculator key="calculator" {...props} />],
          ...(sheet.id !== MONTE_CARLO && {
            sweep: ['Sweep', <MethodSweep key="sweep" sheet={sheet} inputs={inputs} />],
            monteCarlo: ['Monte Carlo', <MethodSimulations key="monteCarlo" sheet={sheet} inputs={inputs} />],
          }),
          checks: ['Checks', checksPage],
        }}
      />
      <p className="note">{NOT_CERTIFIED}</p>
    </>
  )
}
