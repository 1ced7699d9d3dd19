import { labelWithUnit, shownUnit } from '@shared/format'
import type { FeasibleScenario } from '@shared/results/scenario'
import type { Display } from '@shared/units/display'
import { type DecidingRow, decidingRows } from '@shared/views/deciding'
import { seriesColour } from '@shared/views/palette'
import { tableIn } from '@shared/views/restatedTable'
import { cellText, tableValues } from '@shared/views/table'
import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { CopyMenu, contentOf } from '../components/DataTable'
import { useDisplay } from '../components/display'
import { Panel, Swatch } from '../components/Panel'
import './compare.css'

const TITLE = 'The deciding figures'

function rowsIn(rows: DecidingRow[], display: Display): DecidingRow[] {
  return rows.map((row) => {
    const table = { title: TITLE, headers: [], rows: [[row.label, row.difference, ...row.cells]] }
    const [label, difference, ...cells] = tableIn(table, display).rows[0]
    return { ...row, label: cellText(label), difference, cells }
  })
}

export function DecidingFigures({ pair }: { pair: FeasibleScenario[] }): ReactNode {
  const rows = rowsIn(decidingRows(pair), useDisplay())
  const isPair = pair.length > 1
  const values = (): (number | string)[][] =>
    tableValues({
      title: TITLE,
      headers: ['', ...pair.map(({ name }) => name), ...(isPair ? ['Difference'] : [])],
      rows: rows.map(({ label, unit, cells, difference }) => [
        labelWithUnit(label, unit),
        ...cells,
        ...(isPair ? [difference] : []),
      ]),
    })
  return (
    <Panel title={TITLE} actions={<CopyMenu title={TITLE} values={values} />}>
      <table className="table deciding" aria-label={TITLE}>
        <thead>
          <tr>
            <td />
            {pair.map(({ id, name, colour }) => (
              <th key={id} className="number">
                <Swatch colour={seriesColour(colour)} />
                {name}
              </th>
            ))}
            {isPair && <th className="number">Difference</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, unit, cells, difference, better }) => (
            <tr key={label}>
              <th scope="row">
                {label} <div className="note">{shownUnit(unit).symbol}</div>
              </th>
              {cells.map((cell, i) => (
                <td key={pair[i].id} className={i === better ? 'number better' : 'number'}>
                  {i === better && <Check size={14} role="img" aria-label="Better" />}
                  {contentOf(cell)}
                </td>
              ))}
              {isPair && <td className="number muted">{contentOf(difference)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {isPair && (
        <p className="note">A tick marks the better of the two. The difference is the first less the second.</p>
      )}
    </Panel>
  )
}
