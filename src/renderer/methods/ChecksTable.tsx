import { shownUnit } from '@shared/format'
import type { CheckRow, Verdict } from '@shared/results/methods'
import { differenceOf, runsOf, valueText, verdictText } from '@shared/views/checks'
import { cellValue, num } from '@shared/views/table'
import { Fragment, type ReactNode } from 'react'
import { CopyMenu } from '../components/DataTable'
import { Panel } from '../components/Panel'

export interface CheckGroup {
  title?: string
  href?: string
  rows: CheckRow[]
}

const TONES: Partial<Record<Verdict, string>> = { agrees: 'good', disagrees: 'bad', sourceAtFault: 'at-fault' }

const valuesOf = (groups: CheckGroup[]): (number | string)[][] => [
  ['Method', 'Check', 'Unit', 'Theirs', 'Ours', 'Verdict', 'Given by', 'Reason'],
  ...groups.flatMap(({ title = '', rows }) =>
    rows.map((row) => [
      title,
      row.quantity,
      shownUnit(row.unit).symbol,
      ...[row.theirs, row.ours].map((value) => cellValue(num(value, row.unit))),
      verdictText(row),
      row.by,
      row.reason,
    ]),
  ),
]

function Run({ rows }: { rows: CheckRow[] }): ReactNode {
  return rows.map((row, i) => (
    <tr key={i}>
      <td>{row.quantity}</td>
      <td className="number">{valueText(row.theirs, row.unit)}</td>
      <td className="number">{valueText(row.ours, row.unit)}</td>
      <td className="number">{differenceOf(row)}</td>
      <td className={TONES[row.verdict]}>{verdictText(row)}</td>
      {i === 0 && (
        <td rowSpan={rows.length}>
          <span className="muted">{row.by}.</span> {row.reason}
        </td>
      )}
    </tr>
  ))
}

export function ChecksTable({
  title,
  groups,
  actions,
}: {
  title: string
  groups: CheckGroup[]
  actions?: ReactNode
}): ReactNode {
  return (
    <Panel
      title={title}
      actions={
        <>
          {actions}
          <CopyMenu title={title} values={() => valuesOf(groups)} />
        </>
      }
    >
      <table className="table checks">
        <thead>
          <tr>
            <th>Check</th>
            <th className="number" style={{ width: 92 }}>
              Theirs
            </th>
            <th className="number" style={{ width: 92 }}>
              Ours
            </th>
            <th className="number" style={{ width: 82 }}>
              Difference
            </th>
            <th style={{ width: 130 }}>Verdict</th>
            <th>Given by, and why</th>
          </tr>
        </thead>
        <tbody>
          {groups.map(({ title: heading, href, rows }, group) => (
            <Fragment key={group}>
              {heading && (
                <tr>
                  <th className="group" colSpan={6}>
                    {href ? <a href={href}>{heading}</a> : heading}
                  </th>
                </tr>
              )}
              {runsOf(rows).map((run, i) => (
                <Run key={i} rows={run} />
              ))}
            </Fragment>
          ))}
        </tbody>
      </table>
      <p className="note">A difference is ours less theirs, as a share of theirs.</p>
    </Panel>
  )
}
