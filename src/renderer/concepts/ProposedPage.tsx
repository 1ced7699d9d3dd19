import { Anchor, Button, FileButton } from '@mantine/core'
import { countOf } from '@shared/format'
import { type ConceptSearch, isProposed } from '@shared/results/concepts'
import { assumedTable, frontChart, robustnessTable, ruledOutTable } from '@shared/views/concepts'
import { Upload } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable, Grid } from '../components/DataTable'
import { Answer } from '../components/Notices'
import { Columns, Empty, Entry, Panel } from '../components/Panel'
import { useRoute } from '../shell/route'
import { ImportDialog, type ImportSource } from '../site/import/ImportDialog'
import { ConceptRows } from './ConceptRows'
import { Limits } from './Limits'
import { useSearch } from './useSearch'

/** A search that knows of no ice must say so where the answer is read. */
function SiteRecord({ hasIce }: Pick<ConceptSearch, 'hasIce'>): ReactNode {
  const { site } = useProject().study
  const [source, setSource] = useState<ImportSource | null>(null)
  const reset = useRef<() => void>(null)
  const isIceGiven =
    site.sources.airTemperature || site.sources.iceThickness || site.designBasis.iceThickness.value !== null
  function importFiles(files: File[]): void {
    if (files.length > 0) setSource({ files })
    reset.current?.()
  }
  return (
    <>
      {!hasIce && !isIceGiven && <strong>No ice is assumed.</strong>}
      {!site.sources.airTemperature && (
        <FileButton multiple resetRef={reset} inputProps={{ 'aria-label': 'Data files' }} onChange={importFiles}>
          {({ onClick }) => (
            <Button leftSection={<Upload size={14} />} onClick={onClick}>
              Import air temperatures, ice or waves…
            </Button>
          )}
        </FileButton>
      )}
      {source && <ImportDialog source={source} onClose={() => setSource(null)} />}
    </>
  )
}

function Verdict({ search }: { search: ConceptSearch }): ReactNode {
  const { study } = useProject()
  const { href } = useRoute()
  return (
    <Panel>
      <p className="verdict" data-testid="concept-verdict">
        {search.verdict}
      </p>
      {search.caveats.length > 0 && <p>{search.caveats.join(' ')}</p>}
      <div className="row">
        <SiteRecord hasIce={search.hasIce} />
        <span className="note">
          {countOf(search.evaluations, 'scenario')} were tried, on {countOf(search.assumed.length, 'assumed value')}.
        </span>
        {study.scenarios.length > 1 && (
          <Anchor className="push" inherit underline="always" href={href('compare')}>
            Compare the {study.scenarios.length} scenarios
          </Anchor>
        )}
      </div>
    </Panel>
  )
}

/** The search's answer, or what the field still lacks for one. */
function Searched({ children }: { children(search: ConceptSearch): ReactNode }): ReactNode {
  const search = useSearch()
  const { href } = useRoute()
  if (search.error)
    return (
      <Empty title="No concepts can be proposed yet" advice={search.error.message}>
        <Button component="a" variant="filled" href={href('field')}>
          Go to Field
        </Button>
        <Button component="a" href={href('site')}>
          Go to Site
        </Button>
      </Empty>
    )
  return <Answer to={search}>{children}</Answer>
}

export function ProposedPage(): ReactNode {
  return (
    <Searched>
      {(search) => {
        const [isAny, ruledOut] = [search.concepts.some(isProposed), ruledOutTable(search)]
        return (
          <>
            <Verdict search={search} />
            {isAny && <ConceptRows search={search} />}
            {ruledOut.rows.length > 0 && <DataTable table={ruledOut} />}
            <Columns shares={[3, 2]}>
              {isAny && (
                <Chart
                  chart={frontChart(search)}
                  height={240}
                  note="The front is the highest NPV that each budget buys. A concept below it is beaten on both NPV and CAPEX."
                />
              )}
              <Limits />
            </Columns>
            <Entry
              name="What is assumed"
              brief={`${countOf(search.assumed.length, 'value')}, each of which can be typed on the Field, Site or Economics screen`}
            >
              <Grid table={assumedTable(search)} />
            </Entry>
          </>
        )
      }}
    </Searched>
  )
}

export function RobustnessPage(): ReactNode {
  return (
    <Searched>
      {(search) => (
        <>
          <Verdict search={search} />
          {search.concepts.some(isProposed) && <DataTable table={robustnessTable(search)} />}
        </>
      )}
    </Searched>
  )
}
