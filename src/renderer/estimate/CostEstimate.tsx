import { countOf, formatMoney } from '@shared/format'
import type { BillResult, EstimateResult } from '@shared/results/estimate'
import type { FeasibleScenario } from '@shared/results/scenario'
import type { TypedOver } from '@shared/study/costBasis'
import { valueAt } from '@shared/study/paths'
import { breakdownTable, isCapex, paidIn } from '@shared/views/estimate'
import { tableIn } from '@shared/views/restatedTable'
import { tableValues } from '@shared/views/table'
import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { CopyMenu, Grid } from '../components/DataTable'
import { useDisplay } from '../components/display'
import { Entry, Panel } from '../components/Panel'
import { Value } from '../components/Value'
import { BillTable, typedCountOf } from './BillTable'
import './estimate.css'

function BillEntry({ bill, ready }: { bill: BillResult; ready?: EstimateResult['readyDates'][string] }): ReactNode {
  const typedOver = (valueAt(useProject().study, `${bill.path}.typedOver`) ?? {}) as TypedOver
  const [paid, typed] = [paidIn(bill, isCapex), typedCountOf(typedOver)]
  const cost =
    paid > 0 ? `${formatMoney(paid, 'USD')}${bill.isPerWell ? ' a well, without the rig' : ''}` : 'its cost is typed'
  return (
    <Entry name={bill.name} brief={typed > 0 ? `${cost}; ${countOf(typed, 'figure')} typed over` : cost}>
      {ready && (
        <p>
          It is ready on <Value figure={ready} />.
        </p>
      )}
      <BillTable bill={bill} typedOver={typedOver} />
    </Entry>
  )
}

/** Where the money goes, how sure that is, and the quantities behind it. */
export function CostEstimate({ result }: { result: FeasibleScenario }): ReactNode {
  const table = tableIn(breakdownTable(result, useProject().study.economics.currency), useDisplay())
  const { estimate } = result
  if (table.rows.length < 2) return null
  return (
    <Panel title={table.title} actions={<CopyMenu title={table.title} values={() => tableValues(table)} />}>
      {estimate && (
        <p data-testid="cost-range">
          Eight times in ten, the CAPEX should lie between <Value figure={estimate.low} /> and{' '}
          <Value figure={estimate.high} />.
          {estimate.crossCheck && (
            <>
              {' '}
              Without export and ships it is <Value figure={estimate.crossCheck.ours} />, where a plain regression on
              Norwegian fields gives <Value figure={estimate.crossCheck.regression} />.
            </>
          )}
        </p>
      )}
      <Grid table={table} />
      {estimate && estimate.bills.length > 0 && (
        <>
          <h3>Quantities and rates</h3>
          <p className="note">
            In US dollars of 2024. Type over any size, rate or cost, and clear it to get the estimate back.
          </p>
          {estimate.bills.map((bill) => (
            <BillEntry key={bill.path} bill={bill} ready={estimate.readyDates[bill.path]} />
          ))}
        </>
      )}
    </Panel>
  )
}
