import { formatNumber, listOf } from '@shared/format'
import { backtestTable, comparisonTable, fieldCountOf, ratiosChart } from '@shared/views/costEvidence'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Answer } from '../components/Notices'
import { Columns, Panel } from '../components/Panel'
import { PastProjects } from './PastProjects'

/** How the cost estimate fares against fields that were built. */
export function EvidencePage(): ReactNode {
  const evidence = useQuery({
    queryKey: ['cost evidence'],
    queryFn: () => api.estimate.evidence.query(),
    staleTime: Infinity,
  })
  return (
    <Answer to={evidence}>
      {(found) => (
        <>
          <Panel title="Cost estimates">
            <p>
              An estimate is built from quantities and rates. It is then scaled to what {fieldCountOf(found)} Norwegian
              fields cost and how long they took, by a few factors that all fields share:{' '}
              {listOf(found.factors.map(({ label, value }) => `${label} ${formatNumber(value)}`))}. None of those fields
              stands in sea ice or in less than 65 m, so every Arctic allowance is an assumption.
            </p>
            <p className="note">
              Worked out from data of the Norwegian Offshore Directorate (FactPages), under the Norwegian Licence for
              Open Government Data. The Directorate does not endorse it.
            </p>
          </Panel>
          <Columns>
            <DataTable table={backtestTable(found)} />
            <Chart chart={ratiosChart(found)} height={230} />
          </Columns>
          <DataTable
            table={comparisonTable(
              'Projects in ice',
              'Reported',
              found.iceProjects,
              'Nothing is fitted to these. The reported costs are press figures of unclear scope, ours leave out export and ships, and the ice, the waves and some well counts are our assumptions.',
            )}
          />
          <DataTable
            table={comparisonTable(
              "Egorov's figures for Dolginskoye",
              'Egorov',
              found.egorov,
              'Nothing is fitted to these. Ours are at Norwegian prices, in the market of the three years before his study.',
            )}
          />
          <PastProjects />
        </>
      )}
    </Answer>
  )
}
