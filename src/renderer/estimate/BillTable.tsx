import { Button } from '@mantine/core'
import { moneyUnit, shownUnit } from '@shared/format'
import type { BillResult } from '@shared/results/estimate'
import type { TypedOver } from '@shared/study/costBasis'
import { ACCOUNTS, billTable, shownRate, shownSize } from '@shared/views/estimate'
import { tableValues } from '@shared/views/table'
import { Fragment, type ReactNode } from 'react'
import { set, update } from '../api/edits'
import { useProject } from '../api/project'
import { CopyMenu } from '../components/DataTable'
import { Value } from '../components/Value'
import { OverInput } from './OverInput'

type Part = keyof TypedOver[string]

function withTyped(all: TypedOver, key: string, part: Part, value: number | null): TypedOver {
  const { [key]: { [part]: _was, ...kept } = {}, ...others } = all
  const row = value === null ? kept : { ...kept, [part]: value }
  return Object.keys(row).length > 0 ? { ...others, [key]: row } : others
}

export const typedCountOf = (typedOver: TypedOver): number => Object.values(typedOver).flatMap(Object.keys).length

/** The sizes, rates and costs of a facility or a well, each of which can be typed over. */
export function BillTable({ bill, typedOver }: { bill: BillResult; typedOver: TypedOver }): ReactNode {
  const { tryEdit, edit } = useProject()
  const path = `${bill.path}.typedOver`
  const over = (key: string, label: string, part: Part) => ({
    label: `${label}: ${part}`,
    typed: typedOver[key]?.[part],
    onValue: (value: number | null) =>
      tryEdit(
        update<TypedOver>(path, (all) => withTyped(all, key, part, value)),
        `${bill.name}: ${label}`,
      ),
  })
  return (
    <>
      <table className="table inputs bill">
        <thead>
          <tr>
            <th>Item</th>
            <th>Size</th>
            <th>Rate</th>
            <th>Own cost</th>
            <th className="number">million USD</th>
          </tr>
        </thead>
        <tbody>
          {bill.sizes.map(({ key, size, estimatedSize }) => (
            <tr key={key}>
              <td>{size.label}</td>
              <td>
                <OverInput {...over(key, size.label, 'size')} unit={shownUnit(size.unit)} estimate={estimatedSize} />
              </td>
              <td colSpan={3} className="number">
                <Value figure={size} />
              </td>
            </tr>
          ))}
          {[...Map.groupBy(bill.rows, ({ account }) => account)].map(([account, rows]) => (
            <Fragment key={account}>
              <tr>
                <th colSpan={5} scope="colgroup" className="group">
                  {ACCOUNTS[account]}
                  {rows[0].isReplaced && (
                    <span className="muted"> (not counted: the typed cost stands in its place)</span>
                  )}
                </th>
              </tr>
              {rows.map((row) => (
                <tr key={row.key} className={row.isReplaced ? 'muted' : undefined}>
                  <td>{row.label}</td>
                  <td>
                    <OverInput
                      {...over(row.key, row.label, 'size')}
                      unit={shownSize(row)}
                      estimate={row.estimatedSize}
                    />
                  </td>
                  <td>
                    <OverInput
                      {...over(row.key, row.label, 'rate')}
                      unit={shownRate(row.rateId)}
                      estimate={row.estimatedRate}
                    />
                  </td>
                  <td>
                    <OverInput
                      {...over(row.key, row.label, 'cost')}
                      unit={shownUnit(moneyUnit('USD'))}
                      estimate={null}
                    />
                  </td>
                  <td className="number">
                    <Value figure={row.cost} withUnit={false} />
                  </td>
                </tr>
              ))}
            </Fragment>
          ))}
        </tbody>
      </table>
      <div className="row">
        {typedCountOf(typedOver) > 0 && (
          <Button size="compact-xs" onClick={() => edit([set(path, {})], `${bill.name}: back to the estimate`)}>
            Clear what is typed here
          </Button>
        )}
        <span className="push">
          <CopyMenu title={billTable(bill).title} values={() => tableValues(billTable(bill))} />
        </span>
      </div>
    </>
  )
}
