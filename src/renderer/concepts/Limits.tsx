import { keysOf } from '@shared/fields'
import { HOSTS, type HostKind } from '@shared/study/search'
import type { ReactNode } from 'react'
import { update } from '../api/edits'
import { useProject } from '../api/project'
import { Panel } from '../components/Panel'
import { Field } from '../fields/Field'
import { Toggle } from '../fields/Inputs'

/** What the concepts must keep within. Each is sized anew to fit. */
export function Limits(): ReactNode {
  const { study, edit } = useProject()
  const allow = (host: HostKind, isAllowed: boolean): Promise<boolean> =>
    edit(
      update<HostKind[]>('search.barredHosts', (barred) => [
        ...barred.filter((each) => each !== host),
        ...(isAllowed ? [] : [host]),
      ]),
      `${isAllowed ? 'Allow' : 'Bar'} ${HOSTS[host]}`,
    )
  return (
    <Panel title="Limits on the concepts">
      <div className="fields">
        <Field path="search.maxCapex" label="CAPEX of at most" millions placeholder="no cap" />
        <Field path="search.latestFirstProduction" label="First production by the end of" placeholder="any year" />
      </div>
      <fieldset className="allowed-hosts">
        <legend className="note">Hosts that are allowed</legend>
        <div>
          {keysOf(HOSTS).map((host) => (
            <Toggle
              key={host}
              label={HOSTS[host]}
              checked={!study.search.barredHosts.includes(host)}
              onValue={(isAllowed) => allow(host, isAllowed)}
            />
          ))}
        </div>
      </fieldset>
    </Panel>
  )
}
