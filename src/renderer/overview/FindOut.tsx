import { keysOf } from '@shared/fields'
import { countOf, formatFixed, formatNumber, formatQuantity } from '@shared/format'
import type { Lever, Levers } from '@shared/results/overview'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { type Display, quantityIn } from '@shared/units/display'
import { shownRate } from '@shared/views/estimate'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { useDisplay } from '../components/display'
import { Answer } from '../components/Notices'
import { Panel } from '../components/Panel'
import { useRoute } from '../shell/route'

const TITLE = 'What to find out first'
const MOST_SHOWN = 6

function assumedValue({ label, path, value, unit }: Lever, display: Display): string {
  const rate = keysOf(COST_LIBRARY).find((id) => path === `costBasis.rates.${id}`)
  // A rate stays as the cost library shows it, where it is typed.
  if (rate) return `${formatNumber(value * shownRate(rate).scale)} ${shownRate(rate).symbol}`
  return quantityIn(display, value, unit, label)
}

function LeverTable({ names, swing, tried, levers }: Levers): ReactNode {
  const { economics } = useProject().study
  const display = useDisplay()
  const { to: currency, rate } = display.exchange ?? { to: economics.currency, rate: 1 }
  const { hrefOfInput } = useRoute()
  const shown = levers.slice(0, MOST_SHOWN)
  const most = Math.max(...shown.map(({ leadChange }) => leadChange), 1)
  const millions = (amount: number): string => formatFixed((amount * rate) / 1e6, most * rate < 1e7 ? 1 : 0)
  const hasRival = names.length > 1
  return (
    <Panel title={TITLE}>
      {shown.length === 0 ? (
        <p className="muted">No assumed input moves the verdict.</p>
      ) : (
        <table className="table levers" data-testid="levers">
          <thead>
            <tr>
              <th>Assumed input</th>
              <th className="number">Taken as</th>
              <th className="number" colSpan={2}>
                Moves the {hasRival ? 'lead' : 'NPV'} by (million {currency})
              </th>
              {hasRival && <th className="number">and the leader’s NPV by</th>}
            </tr>
          </thead>
          <tbody>
            {shown.map((lever) => (
              <tr key={lever.path}>
                <th scope="row">
                  <a href={hrefOfInput(lever.path)} title={`Assumed: ${lever.why}`}>
                    {lever.label}
                  </a>
                  {lever.overturns && <span className="overturns">Can overturn the verdict</span>}
                </th>
                <td className="number">{assumedValue(lever, display)}</td>
                <td className="reach">
                  <span style={{ width: `${(100 * lever.leadChange) / most}%` }} />
                </td>
                <td className="number">{millions(lever.leadChange)}</td>
                {hasRival && <td className="number">{millions(lever.npvChange)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {tried > 0 && (
        <p className="note">
          Each of {countOf(tried, 'assumed input')} was moved {formatQuantity(swing, 'fraction')} up and down, alone,
          with the wells as planned.{hasRival && ` The lead is that of “${names[0]}” over “${names[1]}”.`}
        </p>
      )}
    </Panel>
  )
}

/** The assumed inputs that move the verdict most. */
export function FindOut(): ReactNode {
  const levers = useProjectQuery(['levers'], (project) => api.overview.levers.query({ project }), { isCostly: true })
  if (levers.isPending)
    return (
      <Panel title={TITLE}>
        <p className="muted">Trying each assumed input…</p>
      </Panel>
    )
  return <Answer to={levers}>{(found) => found && <LeverTable {...found} />}</Answer>
}
