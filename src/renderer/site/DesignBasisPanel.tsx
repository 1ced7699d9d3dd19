import { Button, Modal } from '@mantine/core'
import type { Figure } from '@shared/figure'
import {
  BASIS_KEYS,
  BASIS_ROWS,
  type BasisKey,
  type ExtremeFit,
  extremeFitSchema,
  GROWN_ICE,
} from '@shared/study/designBasis'
import { tableIn } from '@shared/views/restatedTable'
import { designBasisTable } from '@shared/views/site'
import { tableValues } from '@shared/views/table'
import { Fragment, type ReactNode, useState } from 'react'
import { set } from '../api/edits'
import { type OpenProject, useProject, useResults } from '../api/project'
import { CopyMenu } from '../components/DataTable'
import { useDisplay } from '../components/display'
import { Panel } from '../components/Panel'
import { Value } from '../components/Value'
import { Field } from '../fields/Field'
import { Choice } from '../fields/Inputs'
import { Extremes } from './statistics/Extremes'

/** The records that a row could be fitted to, the site's own first. */
function fitsFor(key: BasisKey, { study, readings }: OpenProject): { label: string; fit: ExtremeFit }[] {
  return BASIS_ROWS[key].fits.flatMap((variable) => {
    const measured = variable === GROWN_ICE ? 'airTemperature' : variable
    return study.datasets
      .filter(({ id }) => readings[id].report.variables[measured])
      .sort((a, b) => Number(b.id === study.site.sources[measured]) - Number(a.id === study.site.sources[measured]))
      .map(({ id, name }) => ({
        label: variable === GROWN_ICE ? `Grown from ${name}` : name,
        fit: extremeFitSchema.parse({
          datasetId: id,
          variable,
          tail: key === 'lowestAirTemperature' ? 'minima' : 'maxima',
        }),
      }))
  })
}

function FitDialog({ row, onClose }: { row: BasisKey; onClose(): void }): ReactNode {
  const open = useProject()
  const options = fitsFor(row, open)
  const stored = open.study.site.designBasis[row].fit
  const [fit, setFit] = useState(stored ?? options[0].fit)
  const chosen = options.findIndex(
    (option) => option.fit.datasetId === fit.datasetId && option.fit.variable === fit.variable,
  )
  const path = `site.designBasis.${row}`
  const { label } = BASIS_ROWS[row]
  const save = (next: ExtremeFit | null): Promise<unknown> =>
    open
      .edit([set(`${path}.fit`, next), ...(next ? [set(`${path}.value`, null)] : [])], `Fit of ${label}`)
      .then((saved) => saved && onClose())
  return (
    <Modal opened size={1140} yOffset={20} title={`${label}, from a record`} onClose={onClose}>
      <div className="stack">
        <div className="row bottom">
          <Choice
            label="Record"
            width={380}
            value={String(chosen)}
            options={options.map((option, i) => ({ value: String(i), label: option.label }))}
            onValue={(i) => setFit(options[Number(i)].fit)}
          />
          <span className="push" />
          {stored && <Button onClick={() => save(null)}>Remove the fit</Button>}
          <Button variant="filled" onClick={() => save(fit)}>
            Use this fit
          </Button>
        </div>
        <Extremes fit={fit} onFit={setFit} />
      </div>
    </Modal>
  )
}

function Row({
  figure,
  typed,
  period,
  action,
}: {
  figure: Figure
  typed: ReactNode
  period?: ReactNode
  action?: ReactNode
}): ReactNode {
  const origin = figure.origin ?? figure.reason
  return (
    <tr>
      <th scope="row" style={{ whiteSpace: 'nowrap' }}>
        {figure.label}
      </th>
      <td className="number">
        <strong>
          <Value figure={figure} />
        </strong>
      </td>
      <td>{typed}</td>
      <td>{period}</td>
      <td className={origin?.startsWith('Assumed') ? 'provenance assumption' : 'note'} style={{ fontSize: 12 }}>
        {origin}
      </td>
      <td>{action}</td>
    </tr>
  )
}

export function DesignBasisPanel(): ReactNode {
  const open = useProject()
  const { study } = open
  const basis = useResults('site').designBasis
  const display = useDisplay()
  const [fitting, setFitting] = useState<BasisKey | null>(null)
  const rowOf = (key: BasisKey): ReactNode => {
    const { label, hasReturnPeriod, derived } = BASIS_ROWS[key]
    const { value, fit } = study.site.designBasis[key]
    const path = `site.designBasis.${key}`
    const followsHs = key === 'designWaveHeight' && value === null && !fit
    const period = followsHs ? (
      <Field hideLabel path="site.designBasis.waveHeightRatio" shownAs={{ symbol: '× Hs', scale: 1 }} />
    ) : (
      hasReturnPeriod && <Field hideLabel path={`${path}.returnPeriodYears`} label={`Return period of ${label}`} />
    )
    const action = (fit || fitsFor(key, open).length > 0) && (
      <Button size="compact-xs" aria-label={`Fit ${label}`} onClick={() => setFitting(key)}>
        Fit…
      </Button>
    )
    return (
      <Row
        key={key}
        figure={basis[key]}
        period={period}
        action={action}
        typed={<Field hideLabel path={`${path}.value`} placeholder={fit ? 'fitted' : derived && 'derived'} />}
      />
    )
  }
  return (
    <Panel
      title="Design basis"
      actions={
        <CopyMenu title="Design basis" values={() => tableValues(tableIn(designBasisTable(study, basis), display))} />
      }
    >
      <table className="table">
        <thead>
          <tr>
            <th>Quantity</th>
            <th className="number">In&nbsp;use</th>
            <th style={{ width: 122 }}>Typed</th>
            <th style={{ width: 116 }}>Return period</th>
            <th>From</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {[...Map.groupBy(BASIS_KEYS, (key) => BASIS_ROWS[key].group)].map(([group, keys]) => (
            <Fragment key={group}>
              <tr>
                <th className="group" colSpan={6}>
                  {group}
                </th>
              </tr>
              {keys.map(rowOf)}
            </Fragment>
          ))}
          <Row figure={basis.iceClearance} typed={<Field hideLabel isMonthDay path="site.ice.clearance" />} />
          <Row
            figure={basis.firstIce}
            typed={<Field hideLabel isMonthDay path="site.designBasis.firstIce" placeholder="derived" />}
          />
        </tbody>
      </table>
      <p className="note">
        A typed value overrides a fitted or derived one; clear it to get that back. Loads use the individual design
        wave.
      </p>
      {fitting && <FitDialog row={fitting} onClose={() => setFitting(null)} />}
    </Panel>
  )
}
