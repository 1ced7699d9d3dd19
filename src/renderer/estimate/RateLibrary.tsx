import { keysOf } from '@shared/fields'
import { COST_LIBRARY, RATE_GROUPS, type RateId, rateOrigin } from '@shared/study/costLibrary'
import { shownRate } from '@shared/views/estimate'
import { Fragment, type ReactNode } from 'react'
import { remove, set } from '../api/edits'
import { useProject } from '../api/project'
import { CopyMenu } from '../components/DataTable'
import { Entry, Panel } from '../components/Panel'
import { Fields } from '../fields/Field'
import { useRoute } from '../shell/route'
import { OverInput } from './OverInput'
import './estimate.css'

const RATE_IDS = keysOf(COST_LIBRARY)

function Rates({ ids }: { ids: RateId[] }): ReactNode {
  const { study, tryEdit } = useProject()
  return (
    <table className="table inputs rates">
      <tbody>
        {ids.map((id) => {
          const { name, value } = COST_LIBRARY[id]
          const path = `costBasis.rates.${id}`
          return (
            <Fragment key={id}>
              <tr>
                <th scope="row">{name}</th>
                <td style={{ width: 200 }} data-path={path}>
                  <OverInput
                    label={name}
                    unit={shownRate(id)}
                    estimate={value}
                    typed={study.costBasis.rates[id]}
                    onValue={(typed) => tryEdit([typed === null ? remove(path) : set(path, typed)], name)}
                  />
                </td>
              </tr>
              <tr>
                <td colSpan={2} className="note">
                  {rateOrigin(id)}.
                </td>
              </tr>
            </Fragment>
          )
        })}
      </tbody>
    </table>
  )
}

/** The built-in rates that price every estimate, and the factors that bring them to this study. */
export function RateLibrary(): ReactNode {
  const { rates } = useProject().study.costBasis
  const { href } = useRoute()
  const values = (): (number | string)[][] => [
    ['Rate', 'Value', 'Unit', 'Source'],
    ...RATE_IDS.map((id) => [
      COST_LIBRARY[id].name,
      (rates[id] ?? COST_LIBRARY[id].value) * shownRate(id).scale,
      shownRate(id).symbol,
      id in rates ? 'Typed' : rateOrigin(id),
    ]),
  ]
  return (
    <>
      <Panel title="Market and region" actions={<CopyMenu title="Cost library" values={values} />}>
        <div className="fields">
          <Fields at="costBasis" keys={['marketBrent', 'regionalFactor', 'ownFactor']} />
        </div>
        <p className="note">
          The rates below are dollars of 2024, for Norway after three years at 80 dollars a barrel. These factors, the
          calibration and the ice then scale them, also where you type your own.{' '}
          <a className="value" href={href('methods', 'estimates')}>
            Try the estimate on your own past projects.
          </a>
        </p>
      </Panel>
      {keysOf(RATE_GROUPS).map((group) => {
        const ids = RATE_IDS.filter((id) => COST_LIBRARY[id].group === group)
        const typed = ids.filter((id) => id in rates).length
        const assumed = ids.filter((id) => COST_LIBRARY[id].isAssumed && !(id in rates)).length
        return (
          <Entry
            key={group}
            name={RATE_GROUPS[group]}
            brief={`${assumed} of ${ids.length} assumed${typed > 0 ? `, ${typed} typed` : ''}`}
          >
            <Rates ids={ids} />
          </Entry>
        )
      })}
    </>
  )
}
